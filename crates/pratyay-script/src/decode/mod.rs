//! Turns bytes into text.

mod detect;
mod error;
mod iscii;
mod stream;
mod unicode;
mod windows;

use std::fmt;

pub use error::{DecodeError, Fault};
pub use stream::Decoder;
pub use windows::repair_mojibake;

/// A way of storing text as bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Encoding {
    /// UTF-8.
    Utf8,
    /// UTF-16, low byte first: what Windows calls Unicode.
    Utf16Le,
    /// UTF-16, high byte first.
    Utf16Be,
    /// ISCII (IS 13194), Devanagari unless the text names another script.
    Iscii,
    /// Windows-1252. It is detected only when the text is Kruti Dev.
    Windows1252,
}

impl fmt::Display for Encoding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Utf8 => "UTF-8",
            Self::Utf16Le => "UTF-16LE",
            Self::Utf16Be => "UTF-16BE",
            Self::Iscii => "ISCII",
            Self::Windows1252 => "Windows-1252",
        })
    }
}

/// Decodes bytes in whichever [`Encoding`] they show. The byte-order mark is dropped and every
/// line end becomes `\n`.
///
/// ```
/// use pratyay_script::decode;
///
/// assert_eq!(decode(b"\x18\x09\x30\x09\r\0\n\0")?, "घर\n");
/// assert_eq!(decode(b"one\ncaf\xE9 two").unwrap_err().line, 2);
/// # Ok::<(), pratyay_script::DecodeError>(())
/// ```
pub fn decode(bytes: &[u8]) -> Result<String, DecodeError> {
    decode_whole(Decoder::new(), bytes)
}

/// Like [`decode`], for bytes whose encoding is known.
///
/// ```
/// use pratyay_script::{Encoding, decode_as};
///
/// assert_eq!(decode_as(b"\xB6\xCF", Encoding::Iscii).as_deref(), Ok("घर"));
/// ```
pub fn decode_as(bytes: &[u8], encoding: Encoding) -> Result<String, DecodeError> {
    decode_whole(Decoder::with_encoding(encoding), bytes)
}

fn decode_whole(mut decoder: Decoder, bytes: &[u8]) -> Result<String, DecodeError> {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.chunks(1 << 16) {
        decoder.push(chunk, &mut text)?;
    }
    decoder.finish(&mut text)?;
    Ok(text)
}

/// How far one encoding's decoder got.
struct Progress {
    /// The number of bytes decoded.
    used: usize,
    /// Whether the next bytes are wrong, and not just the start of a character.
    invalid: bool,
}

impl Progress {
    fn up_to(used: usize) -> Self {
        let invalid = false;
        Self { used, invalid }
    }

    fn invalid_at(used: usize) -> Self {
        let invalid = true;
        Self { used, invalid }
    }
}
