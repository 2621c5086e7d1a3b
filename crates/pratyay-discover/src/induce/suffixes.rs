//! Finds the common endings of roots, and the suffixes that replace them.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::credit::{Candidate, Learner};
use super::{Ending, Order, Rule};
use crate::pairs::{rounded, share};
use crate::text;

const MAX_ENDING_LETTERS: usize = 5;
/// Added to the words that a rule matches, so that two out of two does not look certain.
const DOUBT: usize = 2;

/// For each stem, the roots that it makes with a common ending.
type Stems<'a> = FxHashMap<&'a str, Vec<(Candidate<'a>, &'a str)>>;

pub(super) fn learn(learner: &Learner) -> (Vec<Ending>, Vec<Rule>) {
    let (endings, stems) = common_endings(learner);
    let mut rules = learner.rules(|word| {
        let mut found = Vec::new();
        if learner.dictionary.contains(word) {
            return found;
        }
        for (stem, affix) in text::splits(word, 1, learner.options.max_affix_length) {
            for &(ending, root) in stems.get(stem).into_iter().flatten() {
                if text::diverge(affix, ending.replacement) {
                    found.push((Candidate { affix, ..ending }, root));
                }
            }
        }
        found
    });
    match learner.options.order {
        Order::Paper => sort_as_in_paper(&mut rules),
        Order::Evidence | Order::Reliability => sort_by_reliability(&mut rules, learner),
    }
    (endings, rules)
}

fn endings_of(root: &str) -> impl Iterator<Item = (&str, &str)> {
    text::splits(root, 1, MAX_ENDING_LETTERS)
        .filter(|(_, ending)| !ending.contains(char::is_whitespace))
}

fn common_endings<'a>(learner: &Learner<'a>) -> (Vec<Ending>, Stems<'a>) {
    let mut endings = Vec::new();
    let mut stems = Stems::default();
    for (category, roots) in learner.dictionary.by_category() {
        let mut counts = FxHashMap::<&str, usize>::default();
        for (_, ending) in roots.iter().flat_map(|root| endings_of(root)) {
            *counts.entry(ending).or_default() += 1;
        }
        counts.retain(|_, count| share(*count, roots.len()) >= learner.options.min_ending_share);
        for &root in &roots {
            for (stem, replacement) in endings_of(root) {
                if let Some(&roots) = counts.get(replacement) {
                    let ending = Candidate {
                        affix: "",
                        replacement,
                        category,
                        roots,
                    };
                    stems.entry(stem).or_default().push((ending, root));
                }
            }
        }
        counts.remove("");
        let mut common: Vec<_> = counts.into_iter().collect();
        common.sort_unstable_by_key(|&(ending, count)| (Reverse(count), ending));
        endings.extend(common.into_iter().map(|(ending, count)| Ending {
            ending: ending.to_owned(),
            category: category.map(str::to_owned),
            count,
            share: rounded(share(count, roots.len())),
        }));
    }
    (endings, stems)
}

fn sort_as_in_paper(rules: &mut [Rule]) {
    let mut frequency = FxHashMap::<String, usize>::default();
    for rule in rules.iter() {
        *frequency.entry(rule.affix.clone()).or_default() += rule.count;
    }
    rules.sort_by_key(|rule| {
        let specific = (
            text::letters(&rule.affix),
            frequency[&rule.affix],
            rule.count,
        );
        (Reverse(specific), text::letters(&rule.replacement))
    });
}

fn sort_by_reliability(rules: &mut [Rule], learner: &Learner) {
    let mut matched: FxHashMap<String, usize> = rules
        .iter()
        .map(|rule| (rule.affix.clone(), DOUBT))
        .collect();
    for word in &learner.words {
        for (_, suffix) in text::splits(word, 1, learner.options.max_affix_length) {
            if let Some(count) = matched.get_mut(suffix) {
                *count += 1;
            }
        }
    }
    let reliability = |rule: &Rule| share(rule.count, matched[&rule.affix]);
    rules.sort_by(|a, b| reliability(b).total_cmp(&reliability(a)));
}
