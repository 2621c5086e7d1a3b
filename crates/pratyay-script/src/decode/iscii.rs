//! ISCII, the Indian standard of one byte a letter.

use std::sync::LazyLock;

use super::Progress;
use crate::letters::{Class, class, to_devanagari};
use crate::table::rows;

/// The next byte chooses a script or a type style.
const ATTRIBUTE: u8 = 0xEF;
const EXTENSION: u8 = 0xF0;
const DEVANAGARI: u32 = 0x900;

struct Codes {
    singles: [&'static str; 256],
    pairs: Vec<([u8; 2], &'static str)>,
}

static CODES: LazyLock<Codes> = LazyLock::new(|| {
    let (mut singles, mut pairs) = ([""; 256], Vec::new());
    for [hex, text] in rows(include_str!("../../data/iscii.tsv")) {
        match u16::from_str_radix(hex, 16).map(u16::to_be_bytes) {
            Ok([0, byte]) => singles[usize::from(byte)] = text,
            Ok(pair) => pairs.push((pair, text)),
            Err(_) => {}
        }
    }
    Codes { singles, pairs }
});

#[derive(Debug)]
pub struct Iscii {
    /// The start of the Unicode block of the script in force.
    block: u32,
}

impl Iscii {
    pub fn new() -> Self {
        Self { block: DEVANAGARI }
    }

    pub fn decode(&mut self, bytes: &[u8], is_last: bool, out: &mut String) -> Progress {
        let mut at = 0;
        while let Some(&byte) = bytes.get(at) {
            if byte.is_ascii() {
                out.push(char::from(byte));
                at += 1;
                continue;
            }
            let next = bytes.get(at + 1).copied();
            if next.is_none() && (!is_last || matches!(byte, ATTRIBUTE | EXTENSION)) {
                break;
            }
            let pair = [byte, next.unwrap_or(0)];
            let (text, length) = match CODES.pairs.iter().find(|(code, _)| *code == pair) {
                Some((_, text)) => (*text, 2),
                None if byte == ATTRIBUTE && self.set_attribute(pair[1]) => ("", 2),
                None => (CODES.singles[usize::from(byte)], 1),
            };
            if text.is_empty() && length == 1 {
                return Progress::invalid_at(at);
            }
            out.extend(text.chars().map(|c| self.in_script(c)));
            at += length;
        }
        Progress::up_to(at)
    }

    fn set_attribute(&mut self, code: u8) -> bool {
        self.block = match code {
            0x30..=0x3F | 0x41 => self.block,
            0x40 | 0x42 => DEVANAGARI,
            0x43 | 0x46 => 0x980,
            0x44 => 0xB80,
            0x45 => 0xC00,
            0x47 => 0xB00,
            0x48 => 0xC80,
            0x49 => 0xD00,
            0x4A => 0xA80,
            0x4B => 0xA00,
            _ => return false,
        };
        true
    }

    fn in_script(&self, c: char) -> char {
        match c {
            // The dandas and joiners are shared by all the scripts.
            '\u{900}'..='\u{963}' | '\u{966}'..='\u{96F}' => {
                char::from_u32(c as u32 - DEVANAGARI + self.block).unwrap_or(c)
            }
            _ => c,
        }
    }
}

/// Whether the bytes make Indic syllables. Other encodings put signs where no consonant is.
pub fn is_iscii(bytes: &[u8]) -> bool {
    let mut text = String::new();
    if Iscii::new().decode(bytes, true, &mut text).invalid {
        return false;
    }
    let (mut letters, mut signs, mut misplaced) = (0, 0, 0);
    let mut previous = Class::Other;
    for c in text.chars() {
        let current = match c {
            '\u{900}'..='\u{D7F}' => class(to_devanagari(c)),
            _ => Class::Other,
        };
        match current {
            Class::Other => {}
            Class::Consonant | Class::Vowel => letters += 1,
            Class::Nasal | Class::Visarga if previous != Class::Other => signs += 1,
            _ if matches!(previous, Class::Consonant | Class::Nukta) => signs += 1,
            _ => misplaced += 1,
        }
        previous = current;
    }
    letters >= 3 && signs * 5 >= letters && misplaced * 25 <= signs
}
