//! The languages that the page can load, and which of them a text is in.

use serde::{Deserialize, Serialize};

const LETTERS_LOOKED_AT: usize = 3000;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Language {
    #[default]
    Hindi,
    Gujarati,
    Bengali,
}

impl Language {
    pub const ALL: [Self; 3] = [Self::Hindi, Self::Gujarati, Self::Bengali];

    pub fn code(self) -> &'static str {
        ["hi", "gu", "bn"][self as usize]
    }

    /// The language of the script that most of the text's first letters are in.
    pub fn of(text: &str) -> Option<Self> {
        let mut counts = [0; 3];
        text.chars()
            .filter_map(Self::of_letter)
            .take(LETTERS_LOOKED_AT)
            .for_each(|language| counts[language as usize] += 1);
        Self::ALL
            .into_iter()
            .rev()
            .filter(|&language| counts[language as usize] > 0)
            .max_by_key(|&language| counts[language as usize])
    }

    pub fn of_letter(letter: char) -> Option<Self> {
        match letter {
            // The dandas serve all three scripts.
            '\u{900}'..='\u{963}' | '\u{966}'..='\u{97f}' => Some(Self::Hindi),
            '\u{a80}'..='\u{aff}' => Some(Self::Gujarati),
            '\u{980}'..='\u{9ff}' => Some(Self::Bengali),
            _ => None,
        }
    }
}

/// Whether a letter needs another before it to sit on. The three scripts share one layout.
pub fn is_sign(letter: char) -> bool {
    Language::of_letter(letter).is_some()
        && matches!(letter as u32 % 128, 0x00..=0x03 | 0x3a..=0x3c | 0x3e..=0x4f | 0x51..=0x57 | 0x62 | 0x63)
}
