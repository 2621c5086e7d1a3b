//! One way to understand a word.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Morpheme;
use crate::model::{Ending, Score};
use crate::{Category, Features, Mark};

/// Where a reading comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Source {
    /// The bundle lists the root.
    Lexicon,
    /// The user added the root.
    User,
    /// The word is made of known parts.
    Derived,
    /// A learner found the root in a text.
    Learned,
    /// Only the word's ending suggests it. A guess is never coverage.
    Guess,
}

impl Source {
    /// The name that exports use: `lexicon`, `user`, `derived`, `learned` or `guess`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Lexicon => "lexicon",
            Self::User => "user",
            Self::Derived => "derived",
            Self::Learned => "learned",
            Self::Guess => "guess",
        }
    }
}

/// A root with the features of one of its forms. [`Analyzer::breakdown`](crate::Analyzer::breakdown)
/// shows how the form is built.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reading {
    pub(crate) root: Arc<str>,
    pub(crate) features: Features,
    pub(crate) source: Source,
    pub(crate) score: Score,
    pub(crate) ending: Ending,
    /// The bundle's entry, if it has the root.
    pub(crate) entry: Option<u32>,
    /// What a derived word is made of, or a clitic that is written onto the word.
    pub(crate) parts: Box<[Morpheme]>,
}

impl Reading {
    /// The dictionary form.
    pub fn root(&self) -> &str {
        &self.root
    }

    /// The part of speech.
    pub fn category(&self) -> Category {
        self.features.get().unwrap_or(Category::Other)
    }

    /// The category and all other features.
    pub fn features(&self) -> Features {
        self.features - Mark::Variant - Mark::Nonfinal
    }

    /// Where the reading comes from.
    pub fn source(&self) -> Source {
        self.source
    }
}
