//! Readings for a word that nothing but its shape explains.

use super::{Reading, Source, sort_by_score};
use crate::Analyzer;
use crate::model::{Folded, Letter, Score};

/// Guesses this far behind the best are dropped.
const MARGIN: Score = 90;
const MOST_GUESSES: usize = 14;

impl Analyzer {
    /// Every reading that the word's ending allows, likeliest first.
    #[doc(hidden)]
    pub fn guess(&self, word: &str) -> Vec<Reading> {
        self.all_guesses(&self.model.script.fold(word))
    }

    pub(super) fn guesses(&self, word: &Folded) -> Vec<Reading> {
        let mut readings = self.all_guesses(word);
        readings.truncate(MOST_GUESSES);
        readings.retain(|reading| reading.score >= -MARGIN);
        readings
    }

    fn all_guesses(&self, word: &Folded) -> Vec<Reading> {
        let (script, grammar) = (&self.model.script, &self.model.grammar);
        let mut readings = Vec::new();
        for (length, endings) in grammar
            .cuts(&word.key)
            .filter(|cut| self.could_be_stem(word, cut.0))
        {
            let (shape, stem) = (
                self.shapes().of(&word.key[..length]),
                script.spell_start(word, length),
            );
            for same in endings.chunk_by(|a, b| a.paradigm == b.paradigm) {
                let paradigm = same[0].paradigm;
                if grammar.paradigm(paradigm).open
                    && let Some(bits) = shape.bits(paradigm)
                {
                    let (root, score) = (self.root(&stem, paradigm), (bits * 10.0) as Score);
                    readings.extend(
                        same.iter()
                            .map(|&ending| self.reading(&root, ending, Source::Guess, score)),
                    );
                }
            }
        }
        sort_by_score(&mut readings);
        let best = readings.first().map_or(0, |reading| reading.score);
        readings
            .iter_mut()
            .for_each(|reading| reading.score -= best);
        readings
    }

    /// A stem is more than one consonant, and does not end in the middle of a letter or conjunct.
    #[doc(hidden)]
    pub fn could_be_stem(&self, word: &Folded, length: usize) -> bool {
        match word.key[..length] {
            _ if length == word.key.len() => true,
            _ if word.cuts_a_letter(length) => false,
            [] => false,
            [only] => self.model.script.letter_of_byte(only) == Letter::Vowel,
            [.., last] => self.model.script.letter_of_byte(last) != Letter::Virama,
        }
    }
}
