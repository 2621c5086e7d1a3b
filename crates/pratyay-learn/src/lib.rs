//! Learns the words that a Pratyay lexicon lacks.
//!
//! [`guided`] proposes roots that fit the language's paradigms, with evidence. [`classic`] is the
//! algorithm of Bajaj (2008), as published. Both fill the same five tables.
//!
//! ```
//! use pratyay::Analyzer;
//! use pratyay_learn::{Observations, UserLexicon, guided};
//!
//! let hindi = Analyzer::from_bundle(pratyay_data::HINDI.bundle)?;
//! let seen = Observations::of(&hindi.tagger(), "यह मेरी झपटूली है। झपटूलियाँ उड़ती हैं।");
//! let mut lexicon = UserLexicon::new("hi");
//! lexicon.observe(&seen);
//! let learning = guided(&hindi, &lexicon, seen.words());
//! assert_eq!(learning.proposals[0].root, "झपटूली");
//!
//! let wiser = hindi.with_entries(&learning.entries());
//! assert_eq!(wiser.lookup_known("झपटूलियों")[0].root(), "झपटूली");
//! # Ok::<(), pratyay::BundleError>(())
//! ```

mod chart;
mod classic;
mod evidence;
mod format;
mod guided;
mod lexicon;
mod report;
mod tables;

pub use classic::{Phase, Step, classic};
pub use evidence::Observations;
pub use format::FormatError;
pub use guided::{Misspelling, Proposal, Support, guided};
pub use lexicon::{Change, UserLexicon};
pub use report::{Report, ReportRow, Split};
pub use tables::{Base, BaseClass, Learning, Row, Suffix, TableName};
