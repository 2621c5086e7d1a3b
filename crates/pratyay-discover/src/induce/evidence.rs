//! Weighs the evidence that a string is a root.

use rustc_hash::FxHashMap;

use super::rules::{Match, Matcher};
use super::spelling::Spelling;
use crate::{Corpus, Dictionary, Rule};

/// The most that a root outside the dictionary can score, where one inside it scores 1.
const UNLISTED: f64 = 0.3;
/// The chance that a root occurs bare in the corpus, like a rule's weight for its form.
const BARE: f64 = 0.7;
/// The least chance that a string is in the corpus for some other reason.
const COINCIDENCE: f64 = 0.02;
/// Forms of one root are not independent witnesses, so their support is damped.
const DAMPING: f64 = 0.4;
/// Rules of less weight are the most numerous, and their forms would add almost no support.
const MIN_WITNESS: f64 = 0.005;

#[derive(Debug)]
pub(super) struct Evidence<'a> {
    dictionary: &'a Dictionary,
    corpus: &'a Corpus,
    words: Spelling,
    /// Under `None`, all the roots.
    roots: FxHashMap<Option<&'a str>, Spelling>,
    /// The log odds that the corpus's words add to each root that a rule takes them to.
    support: FxHashMap<(String, Option<&'a str>), f64>,
}

fn log_odds(weight: f64, chance: f64) -> f64 {
    (weight / chance).ln_1p()
}

impl<'a> Evidence<'a> {
    pub fn new(matcher: &Matcher<'a>, dictionary: &'a Dictionary, corpus: &'a Corpus) -> Self {
        let sorted = corpus.sorted();
        let words = Spelling::new(sorted.iter().map(|&(word, _)| word));
        let mut roots = FxHashMap::default();
        roots.insert(None, Spelling::new(dictionary.roots()));
        for (category, group) in dictionary.by_category() {
            roots
                .entry(category)
                .or_insert_with(|| Spelling::new(group));
        }
        let support = FxHashMap::default();
        let mut evidence = Self {
            dictionary,
            corpus,
            words,
            roots,
            support,
        };
        for (word, _) in sorted
            .into_iter()
            .filter(|(word, _)| !dictionary.contains(word))
        {
            let chance = evidence.chance(word);
            for Match { rule, root } in matcher.matches(word) {
                let rule = &matcher.rules[rule];
                if rule.weight >= MIN_WITNESS {
                    let support = evidence.support.entry((root, rule.category.as_deref()));
                    *support.or_default() += log_odds(rule.weight, chance);
                }
            }
        }
        evidence
    }

    /// For a word of the corpus.
    fn chance(&self, word: &str) -> f64 {
        self.words.expected(word, true) + COINCIDENCE
    }

    /// How well a rule explains a word that is not in the dictionary.
    pub fn for_rule(&self, word: &str, rule: &'a Rule, root: &str) -> f64 {
        let category = rule.category.as_deref();
        let mut support = self.support(root, category);
        if rule.weight >= MIN_WITNESS && self.corpus.contains(word) {
            support -= log_odds(rule.weight, self.chance(word));
        }
        support += match self.corpus.contains(root) {
            true => log_odds(BARE, self.chance(root)),
            false => (1.0 - BARE).ln(),
        };
        let listed = f64::from(self.dictionary.confirms(root, category));
        rule.weight * (listed + self.unlisted(root, category, support))
    }

    /// The most that [`Self::for_rule`] can be, and much quicker to find.
    pub fn ceiling(&self, rule: &Rule, root: &str) -> f64 {
        let listed = self.dictionary.confirms(root, rule.category.as_deref());
        rule.weight * (f64::from(listed) + UNLISTED)
    }

    /// How well the word is explained as a root that the dictionary lacks.
    pub fn for_itself(&self, word: &str) -> f64 {
        let as_root = |&category| self.unlisted(word, category, self.support(word, category));
        BARE * self.roots.keys().map(as_root).fold(0.0, f64::max)
    }

    fn support(&self, root: &str, category: Option<&'a str>) -> f64 {
        self.support
            .get(&(root.to_owned(), category))
            .copied()
            .unwrap_or(0.0)
    }

    fn unlisted(&self, root: &str, category: Option<&'a str>, support: f64) -> f64 {
        let spelling = self.roots.get(&category).unwrap_or(&self.roots[&None]);
        UNLISTED * (spelling.expected(root, false) * (DAMPING * support).exp()).min(1.0)
    }
}
