//! Measures a clustering against a test text or known roots.

use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Serialize};

use super::{Clustering, Word};
use crate::pairs::{roots_by_word, share};
use crate::{Corpus, Pair};

/// How much of a test text is covered.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Covered {
    /// The size of the test text.
    pub total: u64,
    /// What the corpus covers.
    pub before: u64,
    /// What the generated words add.
    pub gained: u64,
}

/// The coverage of a test text, counted two ways.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Coverage {
    /// Each distinct word once.
    pub types: Covered,
    /// Each word as often as it occurs.
    pub tokens: Covered,
}

/// How well [`Word::root`] agrees with a reference, by the paper's measures.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Evaluation {
    /// The distinct words that are in both the corpus and the reference.
    pub words: usize,
    /// Those with the right root.
    pub correct: usize,
    /// The words that do not begin with their root, so that no mere split can be right.
    pub changed: usize,
    /// Those with the right root.
    pub changed_correct: usize,
    /// The share of all the words that are right, from 0 to 1.
    pub precision: f64,
    /// The share of the words with an unchanged stem that are right.
    pub recall: f64,
    /// The harmonic mean of precision and recall.
    pub f_measure: f64,
}

impl Clustering {
    /// The coverage that the generated words gain on a test text.
    pub fn coverage(&self, test: &Corpus) -> Coverage {
        let known = self.by_word();
        let generated: FxHashSet<&str> = self.generated.iter().map(String::as_str).collect();
        let mut coverage = Coverage::default();
        for (word, count) in test.sorted() {
            for (covered, amount) in [(&mut coverage.types, 1), (&mut coverage.tokens, count)] {
                covered.total += amount;
                covered.before += amount * u64::from(known.contains_key(word));
                covered.gained += amount * u64::from(generated.contains(word));
            }
        }
        coverage
    }

    /// Scores the roots against a reference, such as a rule-based analyzer's.
    pub fn evaluate(&self, reference: &[Pair]) -> Evaluation {
        let known = self.by_word();
        let mut tally = Evaluation::default();
        for (word, roots) in roots_by_word(reference) {
            let Some(own) = known.get(word.as_str()) else {
                continue;
            };
            let is_right = roots.contains(&own.root);
            let is_changed = !roots.iter().any(|root| word.starts_with(root));
            tally.words += 1;
            tally.correct += usize::from(is_right);
            tally.changed += usize::from(is_changed);
            tally.changed_correct += usize::from(is_changed && is_right);
        }
        let precision = share(tally.correct, tally.words);
        let recall = share(
            tally.correct - tally.changed_correct,
            tally.words - tally.changed,
        );
        let f_measure = 2.0 * precision * recall / (precision + recall).max(f64::MIN_POSITIVE);
        Evaluation {
            precision,
            recall,
            f_measure,
            ..tally
        }
    }

    pub(super) fn by_word(&self) -> FxHashMap<&str, &Word> {
        self.words
            .iter()
            .map(|word| (word.word.as_str(), word))
            .collect()
    }
}
