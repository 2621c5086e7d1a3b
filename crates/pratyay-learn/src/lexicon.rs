//! A user's own words, rejections and evidence.

use std::collections::BTreeSet;

use pratyay::Entry;
use serde::{Deserialize, Serialize};

use crate::Observations;
use crate::evidence::Evidence;

/// All that a user has taught Pratyay about one language.
///
/// It reads and writes one text format: see [`UserLexicon::parse`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UserLexicon {
    pub(crate) language: String,
    /// The comment lines of its file, which saving must not lose.
    pub(crate) comments: Vec<String>,
    pub(crate) entries: BTreeSet<Entry>,
    pub(crate) rejected: BTreeSet<String>,
    pub(crate) evidence: Evidence,
}

/// One edit of a [`UserLexicon`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Change {
    /// Adds an entry.
    Add(Entry),
    /// Removes an entry.
    Remove(Entry),
    /// The learner is not to propose this root again.
    Reject(String),
    /// Takes a rejection back.
    Allow(String),
}

impl UserLexicon {
    /// An empty lexicon for the language with this code.
    pub fn new(language: &str) -> Self {
        Self {
            language: language.into(),
            comments: Vec::new(),
            entries: BTreeSet::new(),
            rejected: BTreeSet::new(),
            evidence: Evidence::default(),
        }
    }

    /// The entries, in the order of their roots.
    pub fn entries(&self) -> impl Iterator<Item = &Entry> {
        self.entries.iter()
    }

    /// The rejected roots, in order.
    pub fn rejected(&self) -> impl Iterator<Item = &str> {
        self.rejected.iter().map(String::as_str)
    }

    /// For how many unknown words it holds evidence.
    pub fn words_seen(&self) -> usize {
        self.evidence.words.len()
    }

    /// Makes a change, and returns the change that undoes it. Nothing changes, and nothing is
    /// returned, if all is so already, or if a root or paradigm is not one word.
    pub fn apply(&mut self, change: Change) -> Option<Change> {
        let is_word = |text: &str| !text.is_empty() && !text.contains(char::is_whitespace);
        match change {
            Change::Add(entry) => (is_word(&entry.root)
                && is_word(&entry.paradigm)
                && self.entries.insert(entry.clone()))
            .then_some(Change::Remove(entry)),
            Change::Remove(entry) => self.entries.remove(&entry).then_some(Change::Add(entry)),
            Change::Reject(root) => (is_word(&root) && self.rejected.insert(root.clone()))
                .then_some(Change::Allow(root)),
            Change::Allow(root) => self.rejected.remove(&root).then_some(Change::Reject(root)),
        }
    }

    /// Adds a text's evidence. A sentence that was counted before is not counted again.
    pub fn observe(&mut self, observations: &Observations) {
        self.evidence.observe(observations);
    }

    /// Adds all that another lexicon holds. Merging the same one twice changes nothing.
    pub fn merge(&mut self, other: &Self) {
        let new_comments: Vec<_> = other
            .comments
            .iter()
            .filter(|comment| !self.comments.contains(comment))
            .cloned()
            .collect();
        self.comments.extend(new_comments);
        self.entries.extend(other.entries.iter().cloned());
        self.rejected.extend(other.rejected.iter().cloned());
        self.evidence.merge(&other.evidence);
    }
}
