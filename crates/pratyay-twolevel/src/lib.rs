//! Two-level morphology in the file formats of PC-KIMMO.
//!
//! [`Rules`] relate a lexical form such as `fox+s` to a surface form such as `foxes`. They are
//! read from state tables, or from rules written as for Kgen. A [`Description`] adds a lexicon of
//! continuation classes, and can recognise, synthesise and list words. The crate does no I/O.
//!
//! ```
//! use pratyay_twolevel::{Description, Rules};
//!
//! let rules = Rules::parse("toy.rules", "
//!     PAIRS f o x s +
//!           f o x s 0
//!     RULE +:e <=> x _ s #")?;
//! assert_eq!(rules.generate("fox+s")?, ["foxes"]);
//!
//! let toy = Description::parse(rules, "toy.lex", |_name| Ok(r"
//!     \lf fox \lx INITIAL \alt Number
//!     \lf 0   \lx Number  \alt #
//!     \lf +s  \lx Number  \alt # \gl +PL".to_owned()))?;
//! assert_eq!(toy.recognize("foxes")?[0].gloss(), "fox+PL");
//! assert_eq!(toy.synthesize("fox +PL")?[0].forms, ["foxes"]);
//! assert_eq!(toy.words()?.len(), 2);
//! # Ok::<(), pratyay_twolevel::Error>(())
//! ```

mod alphabet;
mod compare;
mod description;
mod error;
mod generate;
mod lexicon;
mod machine;
mod recognize;
mod rules;
mod walk;

pub use compare::Outcome;
pub use description::{Analysis, Description, Word};
pub use error::{Error, Problem};
pub use lexicon::Entry;
pub use rules::Rules;
