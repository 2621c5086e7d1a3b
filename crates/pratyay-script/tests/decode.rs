//! Encodings: what is read, what is refused, and that streaming changes nothing.

use fastrand::Rng;
use pratyay_script::{DecodeError, Decoder, Encoding, Fault, decode, decode_as, repair_mojibake};

const TEXT: &str = "लड़कियाँ किताबें पढ़ती हैं।\nबच्चे खेल रहे थे 🙂\n";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

fn in_every_unicode_encoding(text: &str) -> Vec<Vec<u8>> {
    let forms = [text.to_owned(), format!("\u{FEFF}{text}")];
    let encoded = |text: String| {
        [
            utf16(&text, u16::to_le_bytes),
            utf16(&text, u16::to_be_bytes),
            text.into_bytes(),
        ]
    };
    forms.into_iter().flat_map(encoded).collect()
}

fn streamed(bytes: &[u8], rng: &mut Rng) -> Result<String, DecodeError> {
    let (mut decoder, mut text, mut rest) = (Decoder::new(), String::new(), bytes);
    while !rest.is_empty() {
        let (piece, after) = rest.split_at(rng.usize(1..40).min(rest.len()));
        decoder.push(piece, &mut text)?;
        rest = after;
    }
    decoder.finish(&mut text).map(|()| text)
}

fn fault(bytes: &[u8]) -> (Fault, u64, u64) {
    let error = decode(bytes).unwrap_err();
    (error.fault, error.line, error.byte)
}

#[test]
fn unicode_is_read_with_or_without_a_mark() {
    let others = [
        "राम",
        "किताब",
        "plain English",
        "a\n",
        "",
        "ગુજરાતી",
        "বাংলা ভাষা",
        "laṛkī hai",
    ];
    for text in others.into_iter().chain([TEXT]) {
        for bytes in in_every_unicode_encoding(text) {
            assert_eq!(decode(&bytes).as_deref(), Ok(text), "{bytes:02X?}");
        }
    }
}

#[test]
fn every_line_end_becomes_a_newline() {
    for end in ["\r\n", "\r"] {
        for bytes in in_every_unicode_encoding(&TEXT.replace('\n', end)) {
            assert_eq!(decode(&bytes).as_deref(), Ok(TEXT));
        }
    }
    assert_eq!(decode(b"a\r\r\nb\n\rc").as_deref(), Ok("a\n\nb\n\nc"));
}

#[test]
fn short_fields_and_tabs_are_not_utf16() {
    for text in [
        "a\tb\tc\t",
        "1\t2\t3\n4\t5\t6\n",
        "\ta\tb\tc",
        "a b c d ",
        "    ",
        "\t\t\t\t",
        "\t\t\t\t\n\t",
    ] {
        assert_eq!(decode(text.as_bytes()).as_deref(), Ok(text));
    }
}

#[test]
fn iscii_is_detected_even_after_a_long_english_start() {
    let iscii = b"\xB6\xCF \xB8\xD1\xE5\xEA";
    assert_eq!(decode(iscii).as_deref(), Ok("घर चलो।"));
    let english = "Some English. ".repeat(1000);
    assert_eq!(
        decode(&[english.as_bytes(), iscii].concat()),
        Ok(english + "घर चलो।")
    );
}

#[test]
fn iscii_pairs_and_scripts() {
    let read = |bytes: &[u8]| decode_as(bytes, Encoding::Iscii).unwrap();
    assert_eq!(
        read(b"\xD1\xBF\xE9\xB3\xDC \xA1\xE9\xEA\xEA\xF2"),
        "लड़की ॐ॥१"
    );
    assert_eq!(read(b"\xB3\xE8\xE8\xD6"), "क्\u{200C}ष");
    assert_eq!(read(b"\xEF\x4A\xB6\xCF\xEA\xEF\x42\xB6\xCF"), "ઘર।घर");
}

#[test]
fn windows_1252_is_read_only_for_krutidev() {
    assert_eq!(
        decode(b"eSa ;gk\xA1 gw\xA1A").as_deref(),
        Ok("eSa ;gk¡ gw¡A")
    );
    assert_eq!(fault(b"one\ncaf\xE9 two"), (Fault::CodePage(0xE9), 2, 8));
    assert_eq!(fault(b"caf\xE9").0, Fault::CodePage(0xE9));
    let russian = b"\xCF\xF0\xE8\xE2\xE5\xF2, \xEA\xE0\xEA \xE4\xE5\xEB\xE0";
    assert_eq!(fault(russian).0, Fault::CodePage(0xCF));
}

#[test]
fn faults_name_their_cause_and_place() {
    let damaged = ["घर\r\nघर".as_bytes(), b"\xFF", "घर".as_bytes()].concat();
    assert_eq!(
        fault(&damaged),
        (Fault::Invalid(Encoding::Utf8, 0xFF), 2, 15)
    );
    assert_eq!(
        fault(&"घर".as_bytes()[..5]),
        (Fault::Truncated(Encoding::Utf8), 1, 4)
    );
    assert_eq!(
        fault(b"\xFF\xFEa\0b"),
        (Fault::Truncated(Encoding::Utf16Le), 1, 5)
    );
    assert_eq!(
        fault(b"\xFF\xFE\0\xD8a\0").0,
        Fault::Invalid(Encoding::Utf16Le, 0)
    );
    for bytes in [u32::to_le_bytes, u32::to_be_bytes] {
        for text in [TEXT, "\u{FEFF}घर"] {
            let utf32: Vec<u8> = text.chars().map(u32::from).flat_map(bytes).collect();
            assert_eq!(fault(&utf32).0, Fault::Utf32);
        }
    }
    assert_eq!(fault(b"\x7FELF\x02\x01\x01\0\0\0\0\0\0\0").0, Fault::Binary);
}

#[test]
fn mojibake_is_repaired() {
    let garbled = decode_as(TEXT.as_bytes(), Encoding::Windows1252).unwrap();
    assert_eq!(repair_mojibake(&garbled).as_deref(), Some(TEXT));
    assert_eq!(repair_mojibake("à¤? à¤"), None);
}

#[test]
fn any_cutting_gives_the_same_text_or_error() {
    let mut rng = Rng::with_seed(6);
    let pieces = ["घर", "में", " ", "\r\n", "\r", "\n", "word", "🙂", "।"];
    for _ in 0..30 {
        let text: String = (0..rng.usize(20..3000))
            .filter_map(|_| rng.choice(pieces))
            .collect();
        let expected = text.replace("\r\n", "\n").replace('\r', "\n");
        for mut bytes in in_every_unicode_encoding(&text) {
            assert_eq!(streamed(&bytes, &mut rng).as_ref(), Ok(&expected));
            let at = rng.usize(..bytes.len());
            bytes[at] = rng.u8(..);
            bytes.truncate(bytes.len() - rng.usize(..3));
            assert_eq!(streamed(&bytes, &mut rng), decode(&bytes));
        }
    }
}

#[test]
fn a_fault_in_random_bytes_lies_within_them() {
    let mut rng = Rng::with_seed(7);
    for _ in 0..2000 {
        let lowest = rng.choice([0, 0x20, 0xA1]).unwrap();
        let bytes: Vec<u8> = (0..rng.usize(..30)).map(|_| rng.u8(lowest..)).collect();
        let result = decode(&bytes);
        assert_eq!(streamed(&bytes, &mut rng), result);
        assert!(
            result
                .err()
                .is_none_or(|error| error.byte <= bytes.len() as u64)
        );
    }
}
