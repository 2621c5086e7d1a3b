//! How words are made from other words.

use serde::{Deserialize, Serialize};

use super::Key;
use crate::Features;

#[derive(Default, Serialize, Deserialize)]
pub struct Formation {
    pub prefixes: Vec<Affix>,
    pub suffixes: Vec<Affix>,
    /// For each paradigm, the productive suffixes that make words of it.
    pub suffixes_giving: Vec<Vec<u16>>,
    pub clitics: Vec<Clitic>,
    /// The first vowel of a base, and what it becomes before a strengthening suffix.
    /// An empty first member is the inherent vowel.
    pub strengthenings: Vec<(String, String)>,
    /// Sorted keys of the roots that readily end a compound.
    pub compound_heads: Vec<Key>,
    /// What an echo word puts in place of the first consonant.
    pub echo_onsets: Vec<String>,
    /// A vowel at the start of a word, and its sign after a consonant.
    pub vowel_signs: Vec<(String, String)>,
    /// Pairs of a root and one made from it, that no affix connects.
    pub related: Vec<(String, String)>,
    /// Sorted roots that only look derived.
    pub underived: Vec<String>,
}

#[derive(Default, Serialize, Deserialize)]
pub struct Affix {
    pub text: String,
    pub key: Key,
    /// What the affix takes the place of in the base.
    pub replaces: String,
    /// The categories of the bases that take it.
    pub bases: Features,
    /// The class of the new word. Without one, it inflects as its base does.
    pub class: Option<u16>,
    pub strengthens: bool,
    /// It makes new words freely. Others only connect words that the lexicon has.
    pub productive: bool,
}

/// A small word that is written onto another and leaves its root alone.
#[derive(Serialize, Deserialize)]
pub struct Clitic {
    pub text: String,
    pub key: Key,
    pub hosts: Features,
    pub gives: Features,
}

impl Formation {
    pub fn is_underived(&self, root: &str) -> bool {
        self.underived
            .binary_search_by(|other| other.as_str().cmp(root))
            .is_ok()
    }

    pub(super) fn is_consistent(&self, classes: usize) -> bool {
        let mut affixes = self.prefixes.iter().chain(&self.suffixes);
        affixes.all(|affix| affix.class.is_none_or(|class| usize::from(class) < classes))
            && self
                .suffixes_giving
                .iter()
                .flatten()
                .all(|&suffix| usize::from(suffix) < self.suffixes.len())
            && self.clitics.iter().all(|clitic| !clitic.key.is_empty())
    }
}
