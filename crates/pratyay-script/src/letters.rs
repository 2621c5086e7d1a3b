//! The letters of Devanagari, with their classes and Latin spellings.

use std::sync::LazyLock;

use crate::table::{Table, alternatives, rows};

pub const CANDRABINDU: char = '\u{901}';
pub const ANUSVARA: char = '\u{902}';
pub const VISARGA: char = '\u{903}';
pub const NUKTA: char = '\u{93C}';
pub const VIRAMA: char = '\u{94D}';

/// The part that a character plays in a syllable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    Consonant,
    Vowel,
    VowelSign,
    Nasal,
    Visarga,
    Nukta,
    Virama,
    Other,
}

pub fn class(c: char) -> Class {
    match c {
        '\u{915}'..='\u{939}' | '\u{958}'..='\u{95F}' => Class::Consonant,
        '\u{904}'..='\u{914}' | '\u{960}' | '\u{961}' => Class::Vowel,
        '\u{93E}'..='\u{94C}' | '\u{962}' | '\u{963}' => Class::VowelSign,
        CANDRABINDU | ANUSVARA => Class::Nasal,
        VISARGA => Class::Visarga,
        NUKTA => Class::Nukta,
        VIRAMA => Class::Virama,
        _ => Class::Other,
    }
}

/// A row of `letters.tsv`.
pub struct Letter {
    pub class: Class,
    pub text: &'static str,
    /// A vowel's form after a consonant.
    pub sign: &'static str,
    pub wx: &'static str,
    pub itrans: &'static str,
    pub iso: &'static str,
    pub spoken: &'static str,
    pub bengali: &'static str,
    pub casual: &'static str,
    /// The commonest casual spelling.
    pub typed: &'static str,
    forms: &'static str,
}

impl Letter {
    pub fn is(&self, c: char) -> bool {
        self.text.starts_with(c)
    }

    /// Whether this is ड़ or ढ़, which never form conjuncts.
    pub fn is_flap(&self) -> bool {
        self.class == Class::Consonant && self.iso.starts_with("r\u{323}")
    }
}

/// Every letter, starting with the inherent vowel.
pub static LETTERS: LazyLock<Vec<Letter>> = LazyLock::new(|| {
    rows(include_str!("../data/letters.tsv"))
        .map(
            |[forms, sign, wx, itrans, iso, spoken, bengali, casual]| Letter {
                class: forms.chars().next().map_or(Class::Other, class),
                text: alternatives(forms).next().unwrap_or(""),
                sign: sign.trim_matches('-'),
                wx,
                itrans,
                iso,
                spoken,
                bengali,
                casual,
                typed: casual.split([' ', '/', '-']).next().unwrap_or(""),
                forms,
            },
        )
        .collect()
});

/// The letter for each written form, and whether that form is a vowel sign.
pub static WRITTEN: LazyLock<Table<(&Letter, bool)>> = LazyLock::new(|| {
    Table::new(LETTERS.iter().flat_map(|letter| {
        alternatives(letter.forms)
            .map(move |form| (form, (letter, false)))
            .chain([(letter.sign, (letter, true))])
    }))
});

/// Latin text in lower case, with accents as characters of their own.
pub fn split_accents(text: &str) -> String {
    static ACCENTS: LazyLock<Table<&str>> =
        LazyLock::new(|| Table::of_pairs(include_str!("../data/accents.tsv")));
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        if c.is_ascii() {
            out.push(c.to_ascii_lowercase());
            continue;
        }
        let lower = c.to_lowercase().next().unwrap_or(c);
        match ACCENTS.get_char(lower) {
            Some(parts) => out.push_str(parts),
            None => out.push(c),
        }
    }
    out
}

pub fn is_accent(c: char) -> bool {
    matches!(c, '\u{300}'..='\u{36F}')
}

/// The Devanagari character at the place that an Indic character has in its own Unicode block.
pub fn to_devanagari(c: char) -> char {
    char::from_u32(0x900 + c as u32 % 0x80).unwrap_or(c)
}
