//! Writes analyses in the formats that other programs read.

mod apertium;
mod conllu;
mod record;
mod sheet;
mod tag;

pub use apertium::Apertium;
pub use conllu::Conllu;
pub use record::{Offsets, ReadingRecord, SentenceRecord, TokenRecord, UnitRecord, WordRecord};
pub use sheet::{Dialect, Sheet};
pub use tag::compact_tag;
