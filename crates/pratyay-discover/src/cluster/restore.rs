//! Recovers changed stems with replacement rules.

use super::{Clustering, Word};
use crate::RuleSet;
use crate::induce::Matcher;

/// Rules that fewer roots follow are mostly derivation or chance, and nothing here checks them.
const MIN_WEIGHT: f64 = 0.02;

impl Clustering {
    /// Turns stems into roots with suffix rules from [`induce`](crate::induce).
    ///
    /// A word takes the first rule that removes the suffix of one of its decompositions, has a
    /// weight of 0.02 or more, and gives a word of the corpus. Failing that it is its own root.
    pub fn restore_roots(&mut self, rules: &RuleSet) {
        let matcher = Matcher::new(&rules.suffixes);
        let known = self.by_word();
        let root = |word: &Word| {
            let restored = matcher.matches(&word.word).into_iter().find(|found| {
                let rule = &rules.suffixes[found.rule];
                let is_split = word
                    .decompositions
                    .iter()
                    .any(|split| split.suffix == rule.affix);
                is_split
                    && !rule.affix.is_empty()
                    && rule.weight >= MIN_WEIGHT
                    && known.contains_key(found.root.as_str())
            });
            restored.map_or_else(|| word.word.clone(), |found| found.root)
        };
        let roots: Vec<_> = self.words.iter().map(root).collect();
        for (word, root) in self.words.iter_mut().zip(roots) {
            word.root = root;
        }
    }
}
