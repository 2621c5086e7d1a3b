//! Finds the encoding from a sample of the bytes.

use super::iscii::is_iscii;
use super::unicode::{unfinished, units};
use super::{Encoding, Fault, windows};
use crate::krutidev::is_krutidev;

/// The Unicode encoding that the first bytes show. Nothing means one byte for each ASCII letter.
pub fn from_start(head: &[u8]) -> Result<Option<Encoding>, Fault> {
    Ok(match head {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => return Err(Fault::Utf32),
        [0xEF, 0xBB, 0xBF, ..] => Some(Encoding::Utf8),
        [0xFF, 0xFE, ..] => Some(Encoding::Utf16Le),
        [0xFE, 0xFF, ..] => Some(Encoding::Utf16Be),
        _ if is_utf32(head) => return Err(Fault::Utf32),
        _ => match utf16_order(head) {
            None if is_binary(head) => return Err(Fault::Binary),
            order => order,
        },
    })
}

/// The encoding of a sample that holds the first bytes outside ASCII, if it is one that we read.
pub fn from_high_bytes(sample: &[u8]) -> Option<Encoding> {
    let whole = &sample[..sample.len() - unfinished(sample)];
    let (mut long_characters, mut faults) = (0, 0);
    for chunk in whole.utf8_chunks() {
        // Two bytes of ISCII often make a UTF-8 character by chance; three rarely do.
        long_characters += chunk.valid().chars().filter(|c| c.len_utf8() > 2).count();
        faults += usize::from(!chunk.invalid().is_empty());
    }
    if (faults == 0 && !whole.is_ascii()) || long_characters > faults {
        Some(Encoding::Utf8)
    } else if is_iscii(sample) {
        Some(Encoding::Iscii)
    } else {
        let text: String = sample.iter().copied().map(windows::character).collect();
        is_krutidev(&text).then_some(Encoding::Windows1252)
    }
}

fn is_utf32(head: &[u8]) -> bool {
    let (quads, _) = head.as_chunks::<4>();
    let fits = |unit: fn([u8; 4]) -> u32| {
        quads
            .iter()
            .all(|&quad| (9..0x2_0000).contains(&unit(quad)))
    };
    !quads.is_empty() && (fits(u32::from_le_bytes) || fits(u32::from_be_bytes))
}

fn utf16_order(head: &[u8]) -> Option<Encoding> {
    let total = head.len() / 2;
    // Any space or line end gives UTF-16 a zero byte. Without one, the bytes may as well be ASCII
    // fields and tabs, since the high byte of Devanagari is a tab, so every unit must fit.
    let has_zero = head.contains(&0);
    if head
        .iter()
        .all(|byte| byte.is_ascii_alphanumeric() || byte.is_ascii_whitespace())
    {
        return None;
    }
    let score = |unit: fn([u8; 2]) -> u16| {
        let indic = units(head, unit).filter(|&unit| is_indic(unit)).count();
        let others = units(head, unit).filter(|&unit| is_usual(unit)).count();
        let fits = match has_zero {
            true => (indic + others) * 4 >= total * 3,
            false => {
                indic + others == total && indic > others.max(1) && head.len().is_multiple_of(2)
            }
        };
        if fits { indic + others } else { 0 }
    };
    match (score(u16::from_le_bytes), score(u16::from_be_bytes)) {
        (0, 0) => None,
        (little, big) if little >= big => Some(Encoding::Utf16Le),
        _ => Some(Encoding::Utf16Be),
    }
}

/// Devanagari, Bengali and Gujarati.
fn is_indic(unit: u16) -> bool {
    matches!(unit, 0x901..=0x9FF | 0xA81..=0xAFF)
}

/// Latin letters, other alphabets up to Arabic, punctuation, the rupee sign and emoji.
fn is_usual(unit: u16) -> bool {
    matches!(
        unit,
        0x9 | 0xA | 0xD | 0x20..=0x7E | 0xA0..=0xFF | 0x101..=0x17F | 0x601..=0x6FF
            | 0x1E01..=0x1EFF | 0x200B..=0x201F | 0x2026 | 0x20B9
            | 0xD83C..=0xD83E | 0xDC00..=0xDFFF | 0xFE0F
    )
}

/// Text may have a stray control character, but not many.
fn is_binary(head: &[u8]) -> bool {
    let is_control = |byte: &&u8| matches!(byte, 0..=0x8 | 0xE..=0x19 | 0x1C..=0x1F);
    let controls = head.iter().filter(is_control).count();
    controls > 1 && controls * 25 > head.len()
}
