//! Finds a word's root with a set of rules.

use serde::{Deserialize, Serialize};

use super::evidence::Evidence;
use super::prefixes::MIN_ROOT_LETTERS;
use super::rules::{Match, Matcher};
use crate::{Choice, Corpus, Dictionary, RuleSet, text};

/// Settings for a [`Lemmatizer`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct ApplyOptions {
    /// Lets a word outside the dictionary be its own root, as many in running text are.
    /// Otherwise every such word is taken to be inflected, as in the paper.
    pub allow_unchanged: bool,
    /// Also removes a prefix, where that leaves a dictionary root.
    pub strip_prefixes: bool,
}

/// What a root rests on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Basis {
    /// The word itself is in the dictionary.
    Dictionary,
    /// A rule gave a root that is in the dictionary.
    Confirmed,
    /// A rule gave a root that is not.
    Guess,
    /// No rule was applied, and the word is not in the dictionary.
    Unchanged,
}

/// A word's root, and how it was found.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Lemma {
    /// The word as it was given.
    pub word: String,
    /// Its root, in NFC.
    pub root: String,
    /// What the root rests on.
    pub basis: Basis,
    /// The place in [`RuleSet::suffixes`] of the rule applied.
    pub suffix_rule: Option<usize>,
    /// The place in [`RuleSet::prefixes`] of the rule applied.
    pub prefix_rule: Option<usize>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Wanted {
    All,
    /// Rules that cannot come first may be left out.
    Best,
}

/// Applies rules to words. The [crate] page has an example.
#[derive(Debug)]
pub struct Lemmatizer<'a> {
    rules: &'a RuleSet,
    dictionary: &'a Dictionary,
    options: ApplyOptions,
    matcher: Matcher<'a>,
    evidence: Option<Evidence<'a>>,
}

impl<'a> Lemmatizer<'a> {
    /// The dictionary and corpus may be empty, at some cost in accuracy.
    pub fn new(
        rules: &'a RuleSet,
        dictionary: &'a Dictionary,
        corpus: &'a Corpus,
        options: ApplyOptions,
    ) -> Self {
        let matcher = Matcher::new(&rules.suffixes);
        let weighs = rules.choice == Choice::Likeliest && !dictionary.is_empty();
        let evidence = weighs.then(|| Evidence::new(&matcher, dictionary, corpus));
        Self {
            rules,
            dictionary,
            options,
            matcher,
            evidence,
        }
    }

    /// The root of one word.
    pub fn lemma(&self, word: &str) -> Lemma {
        let key = text::normalize(word);
        let chosen = self.ranked(&key, Wanted::Best).into_iter().next();
        let basis = match &chosen {
            Some(found) if self.confirms(found) => Basis::Confirmed,
            Some(_) => Basis::Guess,
            None if self.dictionary.contains(&key) => Basis::Dictionary,
            None => Basis::Unchanged,
        };
        let mut lemma = Lemma {
            word: word.to_owned(),
            suffix_rule: chosen.as_ref().map(|found| found.rule),
            root: chosen.map_or(key, |found| found.root),
            basis,
            prefix_rule: None,
        };
        if let Some(Match { rule, root }) = self.without_prefix(&lemma.root) {
            (lemma.root, lemma.prefix_rule, lemma.basis) = (root, Some(rule), Basis::Confirmed);
        }
        lemma
    }

    /// The suffix rules that may be applied to a word in NFC, best first.
    pub(super) fn ranked(&self, word: &str, wanted: Wanted) -> Vec<Match> {
        if self.dictionary.contains(word) || text::is_too_long(word) {
            return Vec::new();
        }
        let mut matches = self.matcher.matches(word);
        let Some(evidence) = &self.evidence else {
            matches.retain(|found| !self.options.allow_unchanged || self.confirms(found));
            matches.sort_by_cached_key(|found| !self.confirms(found));
            return matches;
        };
        let rule = |found: &Match| &self.rules.suffixes[found.rule];
        matches.sort_by(|a, b| rule(b).weight.total_cmp(&rule(a).weight));
        let mut to_beat = match self.options.allow_unchanged {
            true => evidence.for_itself(word),
            false => f64::NEG_INFINITY,
        };
        let mut scored = Vec::new();
        for found in matches {
            if evidence.ceiling(rule(&found), &found.root) <= to_beat {
                continue;
            }
            let score = evidence.for_rule(word, rule(&found), &found.root);
            if score > to_beat {
                scored.push((score, found));
                if wanted == Wanted::Best {
                    to_beat = score;
                }
            }
        }
        scored.sort_by(|a, b| b.0.total_cmp(&a.0));
        scored.into_iter().map(|(_, found)| found).collect()
    }

    fn confirms(&self, found: &Match) -> bool {
        let category = self.rules.suffixes[found.rule].category.as_deref();
        self.dictionary.confirms(&found.root, category)
    }

    fn without_prefix(&self, word: &str) -> Option<Match> {
        if !self.options.strip_prefixes {
            return None;
        }
        self.rules
            .prefixes
            .iter()
            .enumerate()
            .find_map(|(place, rule)| {
                let root = [&rule.replacement, word.strip_prefix(&rule.affix)?].concat();
                let is_root = text::letters(&root) >= MIN_ROOT_LETTERS
                    && self.dictionary.confirms(&root, rule.category.as_deref());
                is_root.then_some(Match { rule: place, root })
            })
    }
}
