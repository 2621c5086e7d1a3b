//! The learner of Bajaj (2008), chapter 5.

use pratyay::{Analyzer, LONGEST_WORD, Reading, SharedSort, WordCounts};
use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Serialize};

use crate::{Learning, Row};

/// What one pass of one phase found.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Step {
    /// The round, counted from 1.
    pub round: usize,
    /// The phase.
    pub phase: Phase,
    /// The words that it split, as base and suffix.
    pub splits: Vec<(String, String)>,
}

/// The two phases that split words. The third, which groups bases, is [`Learning::classes`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Phase {
    /// Phase 1: split after the longest base that is itself a word.
    Bases,
    /// Phase 2: cut a suffix found so far off the words that are left.
    Suffixes,
}

/// Splits unknown words by the thesis's algorithm. It splits nearly everything in a long text, and
/// most of those splits are wrong: use [`guided`](crate::guided) for words to keep.
pub fn classic(analyzer: &Analyzer, words: &WordCounts) -> Learning {
    let mut learning = Learning::default();
    let unknown = learning.set_known_aside(analyzer, words);
    let cleaned: Vec<_> = unknown
        .iter()
        .map(|word| analyzer.model().script.clean(&word.0))
        .collect();
    let splitter = Splitter::run(cleaned.iter().map(String::as_str));
    let used_bases: FxHashSet<_> = splitter
        .cuts
        .iter()
        .map(|(word, &cut)| &word[..cut])
        .collect();
    for ((written, count), word) in unknown.into_iter().zip(&cleaned) {
        match splitter
            .cuts
            .get(&word[..])
            .copied()
            .or(used_bases.contains(&word[..]).then_some(word.len()))
        {
            Some(cut) => learning.decomposed.push(Row {
                word: written,
                ..row(analyzer, word, count, cut)
            }),
            None => learning.undecomposed.push(written),
        }
    }
    learning.steps = splitter.steps;
    learning.summarise();
    learning
}

/// Takes the attributes from the likeliest paradigm that has the suffix.
fn row(analyzer: &Analyzer, word: &str, count: usize, cut: usize) -> Row {
    let (base, suffix) = word.split_at(cut);
    let fits = |guess: &&Reading| {
        guess.root() == base || analyzer.inflection(guess).base == base && !suffix.is_empty()
    };
    let row = match analyzer.guess(word).iter().find(fits) {
        Some(guess) => Row::of(analyzer, word, count, guess),
        None => Row {
            word: word.into(),
            count,
            root: base.into(),
            ..Row::default()
        },
    };
    Row {
        base: base.into(),
        suffix: suffix.into(),
        ..row
    }
}

#[derive(Default)]
struct Splitter<'a> {
    left: Vec<&'a str>,
    bases: FxHashSet<&'a str>,
    suffixes: FxHashMap<&'a str, usize>,
    cuts: FxHashMap<&'a str, usize>,
    steps: Vec<Step>,
}

/// The places inside a word, from the first on.
fn inner_cuts(word: &str) -> impl DoubleEndedIterator<Item = usize> {
    word.char_indices()
        .map(|letter| letter.0)
        .filter(|&at| at > 0)
}

impl<'a> Splitter<'a> {
    fn run(words: impl Iterator<Item = &'a str>) -> Self {
        let mut left: Vec<_> = words
            .filter(|word| word.chars().count() <= LONGEST_WORD)
            .collect();
        left.order();
        left.dedup();
        let mut splitter = Self {
            bases: left.iter().copied().collect(),
            left,
            ..Self::default()
        };
        for round in 1.. {
            let before = splitter.left.len();
            splitter.pass(round, Phase::Bases, Self::longest_base);
            splitter.pass(round, Phase::Suffixes, Self::best_suffix);
            if splitter.left.len() == before {
                break;
            }
        }
        splitter
    }

    /// Every word of a pass sees the same bases and suffixes, so their order does not matter.
    fn pass(&mut self, round: usize, phase: Phase, find: fn(&Self, &str) -> Option<usize>) {
        let found: Vec<_> = self
            .left
            .iter()
            .filter_map(|&word| Some((word, find(self, word)?)))
            .collect();
        let mut splits = Vec::new();
        for (word, cut) in found {
            let (base, suffix) = word.split_at(cut);
            self.cuts.insert(word, cut);
            self.bases.insert(base);
            *self.suffixes.entry(suffix).or_default() += 1;
            splits.push((base.into(), suffix.into()));
        }
        self.left.retain(|word| !self.cuts.contains_key(word));
        self.steps.push(Step {
            round,
            phase,
            splits,
        });
    }

    fn longest_base(&self, word: &str) -> Option<usize> {
        inner_cuts(word)
            .rev()
            .find(|&cut| self.bases.contains(&word[..cut]))
    }

    fn best_suffix(&self, word: &str) -> Option<usize> {
        let fitting: Vec<_> = inner_cuts(word)
            .filter(|&cut| self.suffixes.contains_key(&word[cut..]))
            .collect();
        let sequence = fitting.iter().find(|&&cut| self.is_sequence(&word[cut..]));
        sequence
            .or_else(|| {
                fitting
                    .iter()
                    .min_by_key(|&&cut| usize::MAX - self.suffixes[&word[cut..]])
            })
            .copied()
    }

    /// Whether a suffix is two or more others in a row.
    fn is_sequence(&self, suffix: &str) -> bool {
        let mut reached = vec![0];
        for end in inner_cuts(suffix) {
            if reached
                .iter()
                .any(|&start| self.suffixes.contains_key(&suffix[start..end]))
            {
                reached.push(end);
            }
        }
        reached[1..]
            .iter()
            .any(|&start| self.suffixes.contains_key(&suffix[start..]))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn split(words: &str, word: &str) -> String {
        let cut = Splitter::run(words.split(' ')).cuts[word];
        format!("{}+{}", &word[..cut], &word[cut..])
    }

    #[test]
    fn phase_one_takes_the_longest_base() {
        assert_eq!(split("a ab abd", "abd"), "ab+d");
    }

    #[test]
    fn phase_two_prefers_a_sequence_of_suffixes_to_a_frequent_one() {
        assert_eq!(split("a ay b by c cx d dxy qqxy", "qqxy"), "qq+xy");
    }

    #[test]
    fn phase_two_otherwise_prefers_the_more_frequent_suffix() {
        assert_eq!(split("a ay b by d dxy qqxy", "qqxy"), "qqx+y");
    }
}
