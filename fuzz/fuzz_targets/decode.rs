//! Any bytes decode the same whole and in pieces, and a fault lies within them.
#![no_main]

use pratyay_script::{Decoder, Encoding, decode, decode_as};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let size = bytes.last().map_or(1, |&byte| usize::from(byte % 7) + 1);
    let in_pieces = |mut decoder: Decoder| {
        let mut text = String::new();
        for piece in bytes.chunks(size) {
            decoder.push(piece, &mut text)?;
        }
        decoder.finish(&mut text).map(|()| text)
    };
    let whole = decode(bytes);
    assert_eq!(in_pieces(Decoder::new()), whole);
    match whole {
        Ok(text) => assert!(!text.contains('\r')),
        Err(error) => assert!(error.byte <= bytes.len() as u64),
    }
    for encoding in [
        Encoding::Utf8,
        Encoding::Utf16Le,
        Encoding::Utf16Be,
        Encoding::Iscii,
    ] {
        assert_eq!(
            in_pieces(Decoder::with_encoding(encoding)),
            decode_as(bytes, encoding)
        );
    }
});
