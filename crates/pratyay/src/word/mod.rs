//! Single words, out of context.

mod breakdown;
mod derive;
mod family;
mod guess;
mod inflect;
mod pairs;
mod reading;
mod repair;

pub use breakdown::{Breakdown, Morpheme, MorphemeKind};
pub use family::Relative;
pub use reading::{Reading, Source};

use crate::Analyzer;
use crate::model::Folded;

/// No real word is longer. The bound keeps every search over a word's letters short.
#[doc(hidden)]
pub const LONGEST_WORD: usize = 48;

impl Analyzer {
    /// All readings of a word, likeliest first. A word that is not known gets guesses. A damaged
    /// word, or one in another script, gets nothing.
    ///
    /// ```
    /// # let hindi = pratyay::Analyzer::from_bundle(pratyay_data::HINDI.bundle).unwrap();
    /// let readings = hindi.lookup("नदियाँ");
    /// assert_eq!(readings[0].root(), "नदी");
    /// assert_eq!(readings[0].features().to_string(), "noun feminine plural direct");
    /// ```
    pub fn lookup(&self, word: &str) -> Vec<Reading> {
        self.readings(&self.model.script.fold(word.trim()), true)
    }

    /// As [`lookup`](Self::lookup), but without guesses.
    pub fn lookup_known(&self, word: &str) -> Vec<Reading> {
        self.readings(&self.model.script.fold(word.trim()), false)
    }

    /// Whether two lemmas name one root. They may differ in spelling, or be forms of a word that
    /// follows no common paradigm, as treebanks and tools often list those under their forms.
    #[doc(hidden)]
    pub fn names_same_root(&self, first: &str, second: &str) -> bool {
        let (script, grammar) = (&self.model.script, &self.model.grammar);
        let is_form_of = |form: &str, root: &str| {
            let readings = self.lookup_known(form);
            readings.first().is_some_and(|reading| {
                reading.root() == root && !grammar.paradigm(reading.ending.paradigm).open
            })
        };
        script.key(first) == script.key(second)
            || is_form_of(first, second)
            || is_form_of(second, first)
    }

    pub(crate) fn readings(&self, word: &Folded, guess: bool) -> Vec<Reading> {
        if !self.is_well_formed(word) {
            return Vec::new();
        }
        let mut readings = self.known(word);
        if readings.is_empty() && guess && !self.is_scrambled(word) {
            readings = self.guesses(word);
        }
        rank(&mut readings);
        readings
    }

    fn is_well_formed(&self, word: &Folded) -> bool {
        let script = &self.model.script;
        word.key.len() <= LONGEST_WORD
            && word.key.iter().any(|byte| !byte.is_ascii())
            && !script.is_damaged(&word.text)
    }

    /// The readings of the first source that has any.
    fn known(&self, word: &Folded) -> Vec<Reading> {
        let sources = [
            Self::inflections,
            Self::with_digits,
            Self::with_final_repaired,
            Self::with_clitic,
            Self::pair,
            Self::derivations,
        ];
        sources
            .iter()
            .map(|source| source(self, word))
            .find(|found| !found.is_empty())
            .unwrap_or_default()
    }
}

fn sort_by_score(readings: &mut [Reading]) {
    readings.sort_by_key(|reading| -reading.score);
}

/// Sorts the likeliest first, and drops repeats.
fn rank(readings: &mut Vec<Reading>) {
    sort_by_score(readings);
    for later in (1..readings.len()).rev() {
        let same = |other: &Reading| {
            other.features() == readings[later].features() && other.root == readings[later].root
        };
        if readings[..later].iter().any(same) {
            readings.remove(later);
        }
    }
}
