//! Finds the prefixes that leave a dictionary root when removed.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::Rule;
use super::credit::{Candidate, Learner};
use crate::text;

/// Shorter roots end too many words by chance.
pub(super) const MIN_ROOT_LETTERS: usize = 3;

pub(super) fn learn(learner: &Learner) -> Vec<Rule> {
    let groups = learner.dictionary.by_category();
    // Each root under its first letter and the rest; and whole, under no letter.
    let mut roots = FxHashMap::<(Option<char>, &str), Vec<(Candidate, &str)>>::default();
    for (&category, group) in &groups {
        let mut initials = FxHashMap::<Option<char>, usize>::default();
        for root in group {
            *initials.entry(root.chars().next()).or_default() += 1;
        }
        for &root in group
            .iter()
            .filter(|root| text::letters(root) >= MIN_ROOT_LETTERS)
        {
            let initial = root.chars().next();
            let (replacement, rest) = root.split_at(initial.map_or(0, char::len_utf8));
            let whole = Candidate {
                affix: "",
                replacement: "",
                category,
                roots: group.len(),
            };
            let fused = Candidate {
                replacement,
                roots: initials[&initial],
                ..whole
            };
            roots.entry((None, root)).or_default().push((whole, root));
            roots
                .entry((initial, rest))
                .or_default()
                .push((fused, root));
        }
    }
    let mut rules = learner.rules(|word| {
        let mut found = Vec::new();
        if word.contains(char::is_whitespace) {
            return found;
        }
        for (at, last) in word.char_indices().take(learner.options.max_affix_length) {
            let (affix, rest) = word.split_at(at + last.len_utf8());
            // After a consonant, a root's first vowel is written as a sign.
            let initials = std::iter::once(None).chain(text::independent_vowel(last).map(Some));
            for &(candidate, root) in initials.filter_map(|i| roots.get(&(i, rest))).flatten() {
                found.push((Candidate { affix, ..candidate }, root));
            }
        }
        found
    });
    rules.sort_by_key(|rule| Reverse(rule.count));
    rules
}
