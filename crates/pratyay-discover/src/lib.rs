//! Discovers morphology in raw text of any script, for a language that has no analyzer.
//!
//! [`induce`] learns rules that turn words into roots, from a [`Dictionary`] and a [`Corpus`];
//! a [`Lemmatizer`] applies them. [`cluster`] needs only a corpus: it groups stems by the
//! suffixes they take, and generates unseen words. Neither does any I/O, and the same input
//! always gives the same result.
//!
//! ```
//! use pratyay_discover::{ApplyOptions, Corpus, InduceOptions, Lemmatizer, induce};
//!
//! let dictionary = "city\nparty\nstory\nwalk\njump".parse()?;
//! let corpus = Corpus::from_text("cities parties stories walked jumped");
//! let rules = induce(&dictionary, &corpus, &InduceOptions::default(), |_| {})?.rules;
//!
//! let lemmatizer = Lemmatizer::new(&rules, &dictionary, &corpus, ApplyOptions::default());
//! assert_eq!(lemmatizer.lemma("ponies").root, "pony");
//! # Ok::<(), pratyay_discover::Error>(())
//! ```

mod cluster;
mod corpus;
mod dictionary;
mod error;
mod induce;
mod pairs;
mod progress;
mod text;

pub use cluster::{
    Cluster, ClusterOptions, Clustering, Coverage, Covered, Decomposition, Evaluation, Origin,
    Ranking, SuffixCount, Word, cluster,
};
pub use corpus::Corpus;
pub use dictionary::Dictionary;
pub use error::Error;
pub use induce::{
    ApplyOptions, Basis, Choice, Ending, InduceOptions, Induction, Lemma, Lemmatizer, Order, Rule,
    RuleSet, Selection, induce, select,
};
pub use pairs::{Pair, Scores};
pub use progress::{Progress, Stage};
