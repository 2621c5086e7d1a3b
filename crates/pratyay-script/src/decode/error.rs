//! Why and where bytes are not text.

use super::Encoding;

/// Bytes that could not be decoded.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}, byte {byte}: {fault}")]
#[non_exhaustive]
pub struct DecodeError {
    /// The cause.
    pub fault: Fault,
    /// The line, counted from 1.
    pub line: u64,
    /// The byte, counted from 1 at the start of the input.
    pub byte: u64,
}

/// The cause of a [`DecodeError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Fault {
    /// A byte that the encoding does not allow there.
    #[error(
        "0x{1:02X} is not valid in this {0} text, which is damaged or mixes encodings; \
         save it again as UTF-8"
    )]
    Invalid(Encoding, u8),
    /// The input ends inside a character.
    #[error("the {0} text ends in the middle of a character; it may have been cut short")]
    Truncated(Encoding),
    /// The input looks like UTF-32.
    #[error("this looks like UTF-32; save it as UTF-8 or UTF-16")]
    Utf32,
    /// The input looks like a Windows code page, in which this byte is the first outside ASCII.
    #[error(
        "0x{0:02X} is not UTF-8; this looks like a Windows code page (\"ANSI\"), which cannot \
         hold Devanagari; save the original as UTF-8"
    )]
    CodePage(u8),
    /// The input is not text.
    #[error("this is binary data, not text")]
    Binary,
}
