//! Decides which of the rules that could explain a word gets the credit for it.
//!
//! A short word is a few letters away from many roots by chance. So the candidate rules compete
//! for each word, with each other and with the chance that it is an unrelated word, and their
//! counts are re-estimated until the chance ones fade (expectation maximisation).

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::spelling::Spelling;
use super::{InduceOptions, Rule};
use crate::pairs::{rounded, share};
use crate::{Corpus, Dictionary, Pair};

const ROUNDS: usize = 8;
const EXAMPLES: usize = 3;

/// A rule that would turn a word into a dictionary root.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Candidate<'a> {
    pub affix: &'a str,
    pub replacement: &'a str,
    pub category: Option<&'a str>,
    /// How many roots the rule could apply to.
    pub roots: usize,
}

/// A word, and the numbered candidates that lead from it to a root.
struct Contest<'a> {
    word: &'a str,
    chance: f64,
    entries: Vec<(usize, &'a str)>,
}

pub(super) struct Learner<'a> {
    pub dictionary: &'a Dictionary,
    pub options: &'a InduceOptions,
    /// The words of the dictionary and corpus together, most frequent first.
    pub words: Vec<&'a str>,
    spelling: Spelling,
}

impl<'a> Learner<'a> {
    pub fn new(dictionary: &'a Dictionary, corpus: &'a Corpus, options: &'a InduceOptions) -> Self {
        let mut counted = corpus.sorted();
        let unused = dictionary.roots().filter(|root| !corpus.contains(root));
        counted.extend(unused.map(|root| (root, 0)));
        counted.sort_unstable_by_key(|&(word, count)| (Reverse(count), word));
        let words: Vec<_> = counted.into_iter().map(|(word, _)| word).collect();
        let spelling = Spelling::new(words.iter().copied());
        Self {
            dictionary,
            options,
            words,
            spelling,
        }
    }

    /// The rules that win enough words, given each word's candidates and the roots they lead to.
    pub fn rules(
        &self,
        candidates: impl Fn(&'a str) -> Vec<(Candidate<'a>, &'a str)>,
    ) -> Vec<Rule> {
        let mut numbers = FxHashMap::default();
        let mut numbered = Vec::new();
        let mut contests = Vec::new();
        for &word in &self.words {
            let mut entries = Vec::new();
            for (candidate, root) in candidates(word) {
                let number = *numbers.entry(candidate).or_insert_with(|| {
                    numbered.push(candidate);
                    numbered.len() - 1
                });
                entries.push((number, root));
            }
            if !entries.is_empty() {
                let chance = self.spelling.expected(word, true);
                contests.push(Contest {
                    word,
                    chance,
                    entries,
                });
            }
        }
        let weights = self.weights(&numbered, &contests);
        let mut won = vec![Vec::new(); numbered.len()];
        for contest in &contests {
            let entries = contest.entries.iter();
            let best = entries.min_by(|a, b| weights[b.0].total_cmp(&weights[a.0]));
            if let Some(&(number, root)) = best.filter(|best| weights[best.0] > contest.chance) {
                won[number].push((contest.word, root));
            }
        }
        let winners = numbered.iter().zip(won);
        winners
            .filter(|(_, words)| words.len() >= self.options.min_count)
            .map(|(candidate, words)| rule(candidate, &words))
            .collect()
    }

    fn weights(&self, candidates: &[Candidate], contests: &[Contest]) -> Vec<f64> {
        // A word is no evidence for a rule that only it suggests, unless single cases are wanted.
        let discount = if self.options.min_count > 1 { 1.0 } else { 0.0 };
        let mut weights = vec![1.0; candidates.len()];
        for round in 0..=ROUNDS {
            let mut counts = vec![0.0; candidates.len()];
            for contest in contests {
                let claims: f64 = contest.entries.iter().map(|entry| weights[entry.0]).sum();
                let total = if round == 0 {
                    1.0
                } else {
                    claims + contest.chance
                };
                for &(number, _) in &contest.entries {
                    counts[number] += weights[number] / total;
                }
            }
            for ((weight, count), candidate) in weights.iter_mut().zip(counts).zip(candidates) {
                *weight = f64::max(count - discount, 0.0) / candidate.roots as f64;
            }
        }
        weights
    }
}

fn rule(candidate: &Candidate, words: &[(&str, &str)]) -> Rule {
    let examples = words.iter().take(EXAMPLES);
    Rule {
        affix: candidate.affix.to_owned(),
        replacement: candidate.replacement.to_owned(),
        category: candidate.category.map(str::to_owned),
        count: words.len(),
        weight: rounded(share(words.len(), candidate.roots)),
        examples: examples
            .map(|&(word, root)| Pair::new(word, root))
            .collect(),
    }
}
