//! Kruti Dev, WX, ITRANS and ISO 15919 read any text, and keep its lines.
#![no_main]

use pratyay_script::{Scheme, identify, repair_mojibake, to_unicode};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = String::from_utf8_lossy(bytes);
    identify(&text);
    repair_mojibake(&text);
    for scheme in [
        Scheme::KrutiDev,
        Scheme::Wx,
        Scheme::Itrans,
        Scheme::Iso15919,
    ] {
        let hindi = to_unicode(&text, scheme);
        assert_eq!(hindi.matches('\n').count(), text.matches('\n').count());
    }
});
