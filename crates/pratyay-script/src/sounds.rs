//! Reads Devanagari, Gujarati or Bengali as a row of letters with the inherent vowels filled in.

use std::borrow::Cow;

use crate::letters::{Class, LETTERS, Letter, WRITTEN, to_devanagari};

#[derive(Clone, Copy)]
pub enum Sound {
    Letter(&'static Letter),
    /// The vowel of a consonant that has no sign.
    Inherent,
    /// An inherent vowel that is not spoken.
    Silent,
    /// A character of no Indic word.
    Foreign(char),
}

impl Sound {
    pub fn letter(self) -> Option<&'static Letter> {
        match self {
            Self::Letter(letter) => Some(letter),
            Self::Inherent => LETTERS.first(),
            Self::Silent | Self::Foreign(_) => None,
        }
    }

    pub fn class(self) -> Class {
        self.letter().map_or(Class::Other, |letter| letter.class)
    }

    /// The WX spelling, by which the rules of pronunciation name letters.
    pub fn wx(self) -> &'static str {
        self.letter().map_or("", |letter| letter.wx)
    }
}

pub fn sounds(text: &str) -> Vec<Sound> {
    let text = as_devanagari(text);
    let mut out = Vec::with_capacity(text.len() / 2 + 1);
    let mut rest = &*text;
    let mut needs_vowel = false;
    let mut in_word = false;
    while let Some(c) = rest.chars().next() {
        let (sound, is_sign, after) = match WRITTEN.longest(rest) {
            Some(((letter, is_sign), after)) => (Sound::Letter(letter), is_sign, after),
            None => (Sound::Foreign(c), false, &rest[c.len_utf8()..]),
        };
        rest = after;
        if in_word && matches!(c, '\u{200C}' | '\u{200D}' | '\u{AD}') {
            continue;
        }
        in_word = sound.letter().is_some();
        match sound.class() {
            Class::Virama => needs_vowel = false,
            Class::Nukta => out.push(sound),
            class => {
                if needs_vowel && !is_sign {
                    out.push(Sound::Inherent);
                }
                out.push(sound);
                needs_vowel = class == Class::Consonant;
            }
        }
    }
    if needs_vowel {
        out.push(Sound::Inherent);
    }
    out
}

pub fn is_bengali(c: char) -> bool {
    matches!(c, '\u{981}'..='\u{9EF}')
}

fn is_gujarati(c: char) -> bool {
    matches!(c, '\u{A81}'..='\u{AEF}')
}

/// The three scripts have their letters at the same places in their Unicode blocks.
fn as_devanagari(text: &str) -> Cow<'_, str> {
    let is_sibling = |c| is_bengali(c) || is_gujarati(c);
    if !text.contains(is_sibling) {
        return Cow::Borrowed(text);
    }
    // Bengali's two-part signs o and au, and its vowelless t, have no such place.
    let text = text
        .replace("\u{9C7}\u{9BE}", "\u{9CB}")
        .replace("\u{9C7}\u{9D7}", "\u{9CC}")
        .replace('\u{9CE}', "\u{9A4}\u{9CD}");
    let shift = |c| if is_sibling(c) { to_devanagari(c) } else { c };
    text.chars().map(shift).collect()
}
