//! Morphological analysis and generation for Hindi and related languages.
//!
//! An [`Analyzer`] is opened from a compiled bundle, such as those of `pratyay-data`. It looks up
//! single words and generates forms. Its [`Tagger`] reads running text and chooses in context.
//!
//! ```
//! use pratyay::{Analyzer, Gender};
//!
//! let hindi = Analyzer::from_bundle(pratyay_data::HINDI.bundle)?;
//! let tagger = hindi.tagger();
//! let sentence = tagger.sentences("लड़कियाँ किताबें पढ़ती हैं।").next().unwrap();
//! let roots: Vec<_> = sentence.tokens().iter().map(|token| token.root()).collect();
//! assert_eq!(roots, ["लड़की", "किताब", "पढ़ना", "होना", "।"]);
//! assert_eq!(sentence.tokens()[1].features().get(), Some(Gender::Feminine));
//! # Ok::<(), pratyay::BundleError>(())
//! ```
//!
//! The crate does no I/O. Items that this documentation hides serve the other Pratyay crates, and
//! may change in any release.

mod analyzer;
mod bundle;
mod context;
mod coverage;
pub mod export;
mod features;
mod generate;
mod meanings;
#[doc(hidden)]
pub mod model;
mod search;
mod sorting;
mod terms;
mod text;
mod vocabulary;
mod word;

pub use analyzer::{Analyzer, Entry, EntryError, ParadigmChoice};
pub use bundle::BundleError;
pub use context::{Cue, Decision, Reason, Role, Sentence, Tagger, Token, Unit, UnitKind};
pub use coverage::{Counts, Coverage, WordCounts};
pub use features::*;
pub use generate::{Table, TableRow, TagError};
pub use meanings::Meanings;
pub use model::Heading;
pub use search::Search;
#[doc(hidden)]
pub use sorting::SharedSort;
pub use terms::Locale;
pub use text::{Span, TokenKind};
pub use vocabulary::{Vocabulary, VocabularyRow};
pub use word::{Breakdown, LONGEST_WORD, Morpheme, MorphemeKind, Reading, Relative, Source};
