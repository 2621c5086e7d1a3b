//! Gathers shapes into syllables, and writes each in Unicode's order.

use std::sync::LazyLock;

use super::SIBILANT;
use crate::letters::{ANUSVARA, CANDRABINDU, Class, NUKTA, VIRAMA, class};
use crate::table::rows;

const REPH: char = '↑';
const HA: char = '\u{939}';
const RA: char = '\u{930}';
/// The upright stroke: the sign of ā, and also what completes a half letter.
const STEM: char = '\u{93E}';
const SHORT_I: char = '\u{93F}';
const CANDRA: char = '\u{945}';
const CANDRA_O: char = '\u{949}';

pub struct Builder<'a> {
    out: &'a mut String,
    reph: bool,
    /// Consonants with their nuktas and viramas, or one vowel letter.
    body: String,
    vowel: Option<char>,
    nasal: Option<char>,
    /// Whether the last virama was typed, and is not just part of a half letter.
    typed_virama: bool,
    well_formed: bool,
}

impl<'a> Builder<'a> {
    pub fn new(out: &'a mut String) -> Self {
        Self {
            out,
            reph: false,
            body: String::new(),
            vowel: None,
            nasal: None,
            typed_virama: false,
            well_formed: true,
        }
    }

    pub fn shape(&mut self, shape: &str) {
        if let Some(below) = shape.strip_prefix(VIRAMA) {
            return self.attach_below(below);
        }
        for c in shape.chars() {
            match class(c) {
                _ if c == REPH => self.add_reph(),
                _ if c == SIBILANT => self.add_consonant(c),
                Class::Consonant => self.add_consonant(c),
                Class::Virama => self.body.push(c),
                Class::Vowel => {
                    self.flush();
                    self.body.push(c);
                }
                Class::VowelSign => self.add_vowel_sign(c),
                Class::Nasal => self.add_nasal(c),
                Class::Nukta => self.add_nukta(),
                Class::Visarga if self.body.is_empty() => self.other(':'),
                Class::Visarga | Class::Other => self.other(c),
            }
        }
    }

    pub fn other(&mut self, c: char) {
        self.flush();
        self.out.push(c);
    }

    /// Whether every shape had a proper place.
    pub fn finish(mut self) -> bool {
        self.flush();
        self.well_formed
    }

    fn is_half(&self) -> bool {
        self.body.ends_with(VIRAMA)
    }

    fn has_consonant(&self) -> bool {
        self.body.starts_with(|c| class(c) != Class::Vowel)
    }

    fn add_consonant(&mut self, c: char) {
        let awaited = self.body.is_empty() && self.vowel == Some(SHORT_I);
        if !awaited && !self.is_half() {
            self.flush();
        }
        self.body.push(c);
        self.typed_virama = false;
    }

    /// Adds a virama, or a consonant that hangs from the one before it.
    fn attach_below(&mut self, consonant: &str) {
        self.well_formed &= self.has_consonant();
        let was_half = self.is_half();
        if !was_half {
            self.body.push(VIRAMA);
        }
        self.body.push_str(consonant);
        self.typed_virama = consonant.is_empty();
        // A half letter still awaits its stem, unless it has none.
        if was_half && !consonant.is_empty() && !self.body.starts_with(HA) {
            self.body.push(VIRAMA);
        }
    }

    fn add_vowel_sign(&mut self, sign: char) {
        if sign == SHORT_I {
            // This sign is typed before its consonants.
            if !self.is_half() || self.vowel.is_some() {
                self.flush();
            }
            self.vowel = Some(sign);
        } else if self.is_half() && sign == STEM {
            self.body.pop();
        } else if sign == CANDRA && matches!(self.vowel, Some('\u{941}' | '\u{942}')) {
            // Over u or ū the candra can only be meant as a candrabindu.
            self.nasal = Some(CANDRABINDU);
        } else if !self.join_vowel_letter(sign) {
            self.well_formed &= self.has_consonant();
            self.vowel = Some(match self.vowel {
                None => sign,
                // Signs drawn over each other look like one, so typists never notice the second.
                Some(first) => joined(first, sign).unwrap_or_else(|| {
                    self.well_formed &= first == sign;
                    first
                }),
            });
        }
    }

    fn add_nasal(&mut self, sign: char) {
        self.well_formed &= !self.body.is_empty() || self.vowel == Some(SHORT_I);
        if self.nasal != Some(CANDRABINDU) {
            self.nasal = Some(sign);
        }
    }

    fn add_reph(&mut self) {
        if !self.join_vowel_letter(REPH) {
            self.well_formed &= self.has_consonant() || self.vowel == Some(SHORT_I);
            self.reph = true;
        }
    }

    fn add_nukta(&mut self) {
        self.well_formed &= self.has_consonant();
        let end = self.body.trim_end_matches(VIRAMA).len();
        if !self.body[..end].ends_with(NUKTA) {
            self.body.insert(end, NUKTA);
        }
    }

    fn join_vowel_letter(&mut self, sign: char) -> bool {
        let letter = self
            .body
            .chars()
            .next()
            .filter(|&c| class(c) == Class::Vowel);
        let Some(whole) = letter.and_then(|letter| joined(letter, sign)) else {
            return false;
        };
        self.body
            .replace_range(..whole.len_utf8(), whole.encode_utf8(&mut [0; 4]));
        true
    }

    fn flush(&mut self) {
        let lacks_consonant = self.body.is_empty() && self.vowel.is_some();
        self.well_formed &= !lacks_consonant && (!self.is_half() || self.typed_virama);
        if std::mem::take(&mut self.reph) {
            self.out.extend([RA, VIRAMA]);
        }
        // A dot inside the candra is the candrabindu.
        if self.nasal == Some(ANUSVARA) && matches!(self.vowel, Some(CANDRA | CANDRA_O)) {
            self.vowel = (self.vowel == Some(CANDRA_O)).then_some(STEM);
            self.nasal = Some(CANDRABINDU);
        }
        self.out.push_str(&self.body);
        self.out.extend(self.vowel.take());
        self.out.extend(self.nasal.take());
        self.body.clear();
    }
}

fn joined(first: char, second: char) -> Option<char> {
    static JOINS: LazyLock<Vec<[Option<char>; 3]>> = LazyLock::new(|| {
        rows(include_str!("../../data/joins.tsv"))
            .map(|row: [&str; 3]| row.map(|cell| cell.chars().next()))
            .collect()
    });
    let row = JOINS
        .iter()
        .find(|row| row[..2] == [Some(first), Some(second)])?;
    row[2]
}
