//! The letters of a language, and the look-up keys that its spelling variants share.

use serde::{Deserialize, Serialize};

/// A word at one byte a letter: ASCII as it is, the script's block from 128 up.
pub type Key = Vec<u8>;

const BLOCK: u8 = 128;
/// Stands in a key for any character outside ASCII and the block.
const FOREIGN: u8 = b'?';

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Letter {
    #[default]
    None,
    Consonant,
    Vowel,
    /// A vowel written on a consonant.
    Sign,
    Virama,
    /// Nukta, nasal signs and visarga.
    Diacritic,
    Digit,
}

/// Rewrites `from` as `to` in a key.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Fold {
    pub from: Key,
    pub to: Key,
    /// If not empty, one of these letters must come next.
    pub before: Key,
    /// Not at the start of a word.
    pub inner: bool,
    /// Writers often leave this distinction out, but where they make it, it counts.
    pub telling: bool,
}

#[derive(Default, Serialize, Deserialize)]
pub struct Script {
    /// The first code point of the script's block of 128.
    pub start: u32,
    pub letters: Vec<Letter>,
    /// Faulty sequences and what was meant.
    pub repairs: Vec<(String, String)>,
    pub folds: Vec<Fold>,
    /// For each key byte, whether a fold starts with it.
    pub starts_fold: Vec<bool>,
    /// For each key byte, one bit for each repair that may have it as its last letter, and as the one before.
    pub repair_ends: Vec<[u128; 2]>,
    pub sentence_ends: String,
    pub abbreviation_signs: String,
    /// Signs written left of their consonant, which text from a PDF has in that order.
    pub left_signs: String,
    /// Letters written above the next syllable, which text from a PDF has after that syllable.
    pub late_letters: Vec<String>,
    /// What a last character may stand for, if that makes a known word.
    pub final_repairs: Vec<(String, String)>,
}

/// A word with its key.
#[derive(Clone, Default)]
pub struct Folded {
    /// The word without invisible characters and faulty sequences.
    pub text: String,
    pub key: Key,
    /// One bit for each letter of the key that was written with a telling mark.
    pub marks: u64,
    /// Where in `text` each letter of the key comes from.
    origins: Vec<u32>,
}

impl Script {
    pub const BLOCK_SIZE: usize = BLOCK as usize;

    /// Joiners, soft hyphens, direction marks and the like, which change no word.
    pub fn is_invisible(c: char) -> bool {
        matches!(c, '\u{ad}' | '\u{34f}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}')
    }

    #[inline]
    pub fn letter(&self, c: char) -> Letter {
        let place = (c as u32).wrapping_sub(self.start) as usize;
        self.letters.get(place).copied().unwrap_or_default()
    }

    pub fn letter_of_byte(&self, byte: u8) -> Letter {
        self.letter(self.decode_byte(byte))
    }

    #[inline]
    pub fn encode_char(&self, c: char) -> u8 {
        match u8::try_from((c as u32).wrapping_sub(self.start)) {
            _ if c.is_ascii() => c as u8,
            Ok(place) if place < BLOCK => BLOCK + place,
            _ => FOREIGN,
        }
    }

    pub fn encode(&self, text: &str) -> Key {
        text.chars().map(|c| self.encode_char(c)).collect()
    }

    fn decode_byte(&self, byte: u8) -> char {
        let code = byte
            .checked_sub(BLOCK)
            .map_or(byte.into(), |place| self.start + u32::from(place));
        char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER)
    }

    pub fn decode(&self, key: &[u8]) -> String {
        let mut text = String::with_capacity(key.len() * 3 + 9);
        text.extend(key.iter().map(|&byte| self.decode_byte(byte)));
        text
    }

    /// The word as it was meant: no invisible characters, doubled signs or look-alike sequences.
    pub fn clean(&self, word: &str) -> String {
        let (mut text, mut previous) = (String::with_capacity(word.len()), '\0');
        for c in word.chars().filter(|&c| !Self::is_invisible(c)) {
            if c == previous
                && matches!(
                    self.letter(c),
                    Letter::Sign | Letter::Virama | Letter::Diacritic
                )
            {
                continue;
            }
            text.push(c);
            let ends = |c| self.repair_ends[usize::from(self.encode_char(c))];
            if ends(c)[0] & ends(previous)[1] == 0 {
                previous = c;
                continue;
            }
            if let Some((from, to)) = self.repairs.iter().find(|repair| text.ends_with(&repair.0)) {
                text.truncate(text.len() - from.len());
                text.push_str(to);
            }
            previous = text.chars().next_back().unwrap_or_default();
        }
        text
    }

    pub fn key(&self, word: &str) -> Key {
        self.fold(word).key
    }

    /// The key of a suffix, which is not at the start of a word.
    pub fn suffix_key(&self, suffix: &str) -> Key {
        self.fold_from(suffix, true).key
    }

    pub fn fold(&self, word: &str) -> Folded {
        self.fold_from(word, false)
    }

    fn fold_from(&self, word: &str, inner: bool) -> Folded {
        let text = self.clean(word);
        let capacity = text.len() / 2 + 1;
        let (mut key, mut origins) = (Vec::with_capacity(capacity), Vec::with_capacity(capacity));
        let (mut marks, mut taken) = (0, 0);
        for (at, c) in text.char_indices() {
            if taken > 0 {
                taken -= 1;
                continue;
            }
            let byte = self.encode_char(c);
            let applies = |fold: &&Fold| {
                let mut rest = text[at..].chars().map(|c| self.encode_char(c));
                fold.from.iter().all(|&byte| rest.next() == Some(byte))
                    && (!fold.inner || inner || at > 0)
                    && (fold.before.is_empty()
                        || rest.next().is_some_and(|next| fold.before.contains(&next)))
            };
            let folds = if self.starts_fold[usize::from(byte)] {
                &self.folds[..]
            } else {
                &[]
            };
            match folds.iter().find(applies) {
                Some(fold) => {
                    key.extend(&fold.to);
                    taken = fold.from.len() - 1;
                    if fold.telling && (1..=64).contains(&key.len()) {
                        marks |= 1 << (key.len() - 1);
                    }
                }
                None => key.push(byte),
            }
            origins.resize(key.len(), at as u32);
        }
        Folded {
            text,
            key,
            marks,
            origins,
        }
    }

    /// The spelling of the first `length` letters of a word's key.
    pub fn spell_start(&self, word: &Folded, length: usize) -> String {
        let Some(&cut) = word.origins.get(length) else {
            return word.text.clone();
        };
        // The cut may fall between two letters that stand for one written letter.
        let whole = word.origins.partition_point(|&origin| origin < cut);
        word.text[..cut as usize].to_owned() + &self.decode(&word.key[whole..length])
    }

    /// Whether signs stand where none can, or stray characters stand for lost letters.
    pub fn is_damaged(&self, clean: &str) -> bool {
        let mut carrier = Letter::None;
        clean.chars().any(|c| {
            let letter = self.letter(c);
            let misplaced = match letter {
                Letter::Sign | Letter::Virama => carrier != Letter::Consonant,
                Letter::Diacritic => return carrier == Letter::None,
                Letter::None => Self::stands_for_lost_letter(c),
                _ => false,
            };
            carrier = letter;
            misplaced
        })
    }

    /// What a PDF gives for a conjunct that its font does not map to Unicode.
    pub fn stands_for_lost_letter(c: char) -> bool {
        matches!(c, '\u{c0}'..='\u{d6}' | '\u{d8}'..='\u{f6}' | '\u{f8}'..='\u{2af}' | '\u{e000}'..='\u{f8ff}' | '\u{fffd}')
    }

    pub(super) fn is_consistent(&self) -> bool {
        self.start < char::MAX as u32
            && self.letters.len() == Self::BLOCK_SIZE
            && [self.starts_fold.len(), self.repair_ends.len()] == [256; 2]
            && self.folds.iter().all(|fold| !fold.from.is_empty())
    }
}

impl Folded {
    /// Whether a cut before this letter of the key falls inside one written letter.
    pub fn cuts_a_letter(&self, letter: usize) -> bool {
        letter > 0 && self.origins.get(letter) == self.origins.get(letter - 1)
    }

    /// What tells this token from all others: its key, unless that has lost a character.
    pub fn identity(&self) -> &[u8] {
        if self.key.contains(&FOREIGN) {
            self.text.as_bytes()
        } else {
            &self.key
        }
    }

    /// The spelling of the key from this letter on.
    pub fn text_from(&self, letter: usize) -> &str {
        self.origins
            .get(letter)
            .map_or("", |&origin| &self.text[origin as usize..])
    }
}
