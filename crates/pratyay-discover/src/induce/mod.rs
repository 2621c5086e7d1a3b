//! Replacement rules from a dictionary and a corpus, after Aswani and Gaizauskas (2010).

mod apply;
mod credit;
mod evidence;
mod file;
mod prefixes;
mod rules;
mod select;
mod spelling;
mod suffixes;

use serde::{Deserialize, Serialize};

pub use apply::{ApplyOptions, Basis, Lemma, Lemmatizer};
pub(crate) use rules::Matcher;
pub use rules::{Choice, Rule, RuleSet};
pub use select::{Selection, select};

use crate::error::require;
use crate::progress::Reporter;
use crate::{Corpus, Dictionary, Error, Progress, Stage};
use credit::Learner;

/// The order in which suffix rules are tried.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Order {
    /// Ordered afresh for each word, by the evidence for each root: see [`Choice::Likeliest`].
    #[default]
    Evidence,
    /// First the rule that explains the greatest share of the corpus words that it matches.
    Reliability,
    /// The paper's: longer suffix, then frequency, then smaller change.
    Paper,
}

/// Settings for [`induce`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct InduceOptions {
    /// The order of the suffix rules.
    pub order: Order,
    /// The fewest distinct words that a rule must explain. Default 2.
    pub min_count: usize,
    /// The share of a category's roots that makes an ending common. Default 0.01.
    pub min_ending_share: f64,
    /// The most letters that a rule removes. Default 8.
    pub max_affix_length: usize,
}

impl Default for InduceOptions {
    fn default() -> Self {
        Self {
            order: Order::default(),
            min_count: 2,
            min_ending_share: 0.01,
            max_affix_length: 8,
        }
    }
}

/// A common ending of roots.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Ending {
    /// The last letters of the roots.
    pub ending: String,
    /// The category, where the dictionary gives one.
    pub category: Option<String>,
    /// The roots that end so.
    pub count: usize,
    /// Their share of the category's roots.
    pub share: f64,
}

/// What [`induce`] found.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Induction {
    /// The common endings, by category and then most frequent first.
    pub endings: Vec<Ending>,
    /// The suffix and prefix rules.
    pub rules: RuleSet,
}

/// Learns the rules that turn the corpus's words into the dictionary's roots.
///
/// Fails if either is empty, or an option is out of range. The [crate] page has an example.
pub fn induce(
    dictionary: &Dictionary,
    corpus: &Corpus,
    options: &InduceOptions,
    progress: impl FnMut(Progress),
) -> Result<Induction, Error> {
    require(
        options.min_count > 0,
        "the least count of a rule",
        "1 or more",
    )?;
    require(
        options.max_affix_length > 0,
        "the longest affix",
        "1 or more",
    )?;
    let share = options.min_ending_share;
    require(
        (0.0..=1.0).contains(&share),
        "the share of a common ending",
        "from 0 to 1",
    )?;
    if dictionary.is_empty() {
        return Err(Error::Empty("dictionary"));
    }
    if corpus.is_empty() {
        return Err(Error::Empty("corpus"));
    }
    let mut reporter = Reporter::new(2, progress);
    let (learner, (endings, suffixes)) = reporter.run(Stage::Suffixes, || {
        let learner = Learner::new(dictionary, corpus, options);
        let learned = suffixes::learn(&learner);
        (learner, learned)
    });
    let prefixes = reporter.run(Stage::Prefixes, || prefixes::learn(&learner));
    let choice = match options.order {
        Order::Evidence => Choice::Likeliest,
        Order::Reliability | Order::Paper => Choice::First,
    };
    let rules = RuleSet {
        choice,
        suffixes,
        prefixes,
    };
    Ok(Induction { endings, rules })
}
