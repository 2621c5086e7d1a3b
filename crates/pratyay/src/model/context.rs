//! The weighted rules that choose among a word's readings.

use serde::{Deserialize, Serialize};

use super::Key;
use crate::Features;

#[derive(Default, Serialize, Deserialize)]
pub struct Context {
    /// What a reading gains or loses for its features alone: how common that form is.
    pub priors: Vec<(Features, i16)>,
    pub patterns: Vec<Pattern>,
    pub pair_rules: Vec<Rule>,
    pub window_rules: Vec<Rule>,
    /// The sorted roots and keys of forms that patterns or links name.
    pub roots: Vec<String>,
    pub forms: Vec<Key>,
    /// The pattern of words that rules look past.
    pub transparent: Option<u16>,
    /// The pattern of words that may stand inside a verb group.
    pub interrupters: Option<u16>,
    /// The pattern of verbs that are auxiliaries even without a main verb.
    pub copulas: Option<u16>,
    /// The pattern of words that a participle before them describes, so that it tells no tense.
    pub described: Option<u16>,
    pub clues: Vec<Clue>,
    /// Letters that writers confuse, in either direction.
    pub confusions: Vec<(String, String)>,
}

/// A surrounding that tells the learner something about an unknown word.
#[derive(Serialize, Deserialize)]
pub struct Clue {
    pub name: String,
    /// The clue is present where any of these holds.
    pub windows: Vec<Rule>,
    /// What readings with these features gain or lose by it.
    pub effects: Vec<(Features, i16)>,
}

/// Matches a reading that passes any of the tests.
pub type Pattern = Vec<Test>;

#[derive(Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Test {
    pub required: Features,
    pub forbidden: Features,
    /// Indexes into `Context::roots` and `Context::forms`. An empty list asks nothing.
    pub roots: Vec<u16>,
    pub other_than_roots: Vec<u16>,
    pub forms: Vec<u16>,
    pub guessed: Option<bool>,
    /// Matches the place before or after a sentence, and no word.
    pub edge: bool,
}

#[derive(Serialize, Deserialize)]
pub struct Rule {
    pub weight: i16,
    /// The pattern of the reading that gains the weight.
    pub target: u16,
    /// The words around the target, each list from the nearest outwards. A pair rule has just
    /// one word after, which is chosen together with the target.
    pub before: Vec<Element>,
    pub after: Vec<Element>,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Element {
    pub pattern: u16,
    pub negated: bool,
    /// Any number of such words, or none.
    pub repeats: bool,
    /// Any reading of the word may match, not only the chosen one.
    pub any_reading: bool,
    pub relations: Vec<Relation>,
}

/// How a word must stand to the target.
#[derive(Clone, Serialize, Deserialize)]
pub enum Relation {
    /// Both have a value of this kind, and it is the same.
    Same(Features),
    /// In one of these kinds both have a value, and they differ.
    Differs(Vec<Features>),
    /// The later word can extend a verb group that ends in the earlier one.
    Linked,
}

impl Context {
    pub const MOST_PATTERNS: usize = 512;
    pub const MOST_WINDOW_RULES: usize = 256;
    pub const MOST_CLUES: usize = 32;

    pub fn prior(&self, features: Features) -> super::Score {
        let priors = self.priors.iter().filter(|prior| features.has(prior.0));
        priors.map(|prior| super::Score::from(prior.1)).sum()
    }

    pub(super) fn is_consistent(&self) -> bool {
        let exists = |pattern: u16| usize::from(pattern) < self.patterns.len();
        let is_sound = |rule: &Rule| {
            exists(rule.target)
                && rule
                    .before
                    .iter()
                    .chain(&rule.after)
                    .all(|element| exists(element.pattern))
        };
        let clues = self.clues.iter().flat_map(|clue| &clue.windows);
        self.patterns.len() <= Self::MOST_PATTERNS
            && self.clues.len() <= Self::MOST_CLUES
            && self
                .pair_rules
                .iter()
                .chain(&self.window_rules)
                .chain(clues)
                .all(is_sound)
            && [
                self.transparent,
                self.interrupters,
                self.copulas,
                self.described,
            ]
            .into_iter()
            .flatten()
            .all(exists)
    }
}
