//! Encodings, legacy fonts and romanisations of Devanagari.
//!
//! | To | Use |
//! |---|---|
//! | turn bytes into text | [`decode`], or [`Decoder`] for a stream |
//! | say what a text is written in | [`identify`] |
//! | read Kruti Dev, WX, ITRANS or ISO 15919 | [`to_unicode`] |
//! | write Latin letters | [`to_wx`], [`spoken`] |
//! | find a word from casual Latin typing | [`casual_key`], [`casual_distance`] |
//!
//! ```
//! use pratyay_script::{Scheme, TextKind, decode, identify, spoken, to_unicode};
//!
//! let text = decode(b"og ?kj esa gSA")?;
//! assert_eq!(identify(&text), TextKind::KrutiDev);
//! let hindi = to_unicode(&text, Scheme::KrutiDev);
//! assert_eq!(hindi, "वह घर में है।");
//! assert_eq!(spoken(&hindi), "vah ghar mẽ hai.");
//! # Ok::<(), pratyay_script::DecodeError>(())
//! ```

mod casual;
mod decode;
mod identify;
mod krutidev;
mod letters;
mod roman;
mod scheme;
mod sounds;
mod spoken;
mod table;

pub use casual::{casual_distance, casual_key};
pub use decode::{DecodeError, Decoder, Encoding, Fault, decode, decode_as, repair_mojibake};
pub use identify::{TextKind, identify};
pub use roman::to_wx;
pub use scheme::{Scheme, to_unicode};
pub use spoken::{spoken, spoken_parts};
