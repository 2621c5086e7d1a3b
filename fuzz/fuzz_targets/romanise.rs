//! Any text can be romanised and compared with casual typing.
#![no_main]

use pratyay_script::{casual_distance, casual_key, spoken, spoken_parts, to_wx};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = String::from_utf8_lossy(bytes);
    let (typed, word) = text.split_once(' ').unwrap_or((&text, ""));
    casual_distance(typed, word);
    spoken_parts(&[typed, word]);
    assert!(casual_key(&text).is_ascii());
    for latin in [to_wx(&text), spoken(&text)] {
        assert_eq!(latin.matches('\n').count(), text.matches('\n').count());
    }
});
