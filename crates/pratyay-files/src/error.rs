//! Why a file gives no text, and what to do about it.

use pratyay_script::DecodeError;

use crate::MAX_BYTES;

const MAX_MEGABYTES: u64 = MAX_BYTES / 1_000_000;

/// Why a file gives no text. The message says what to do, and leaves the file's name to the caller.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum FileError {
    /// A kind of file that is not read.
    #[error(transparent)]
    Unsupported(#[from] Unsupported),
    /// Bytes that are not text in any known encoding.
    #[error(transparent)]
    Decode(#[from] DecodeError),
    /// The file is larger than [`MAX_BYTES`].
    #[error(
        "the file is larger than {MAX_MEGABYTES} MB; split it, or save it as plain text for the command"
    )]
    TooLarge,
    /// The text parts of an archive are larger than [`MAX_BYTES`].
    #[error("the file unpacks to more than {MAX_MEGABYTES} MB; split it, or save it as plain text")]
    UnpacksTooLarge,
    /// The file has a password or copy protection.
    #[error("the file is locked by a password or by copy protection; save a copy without it")]
    Locked,
    /// The file breaks the rules of its format, in the way described.
    #[error("the file is damaged: {0}")]
    Damaged(String),
}

/// A kind of file that is recognised and not read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Unsupported {
    /// A PDF.
    #[error(
        "this is a PDF, and Hindi taken from a PDF is usually damaged; use the document it was \
         made from, or run OCR on it (Google Docs or Tesseract) and save the result as text"
    )]
    Pdf,
    /// A `.doc` file, another Office file from before 2007, or one with a password.
    #[error(
        "this is an old Office file (.doc), or one with a password; open it in Word or \
         LibreOffice and save it as .docx or as plain text, without a password"
    )]
    OldOffice,
    /// Rich Text Format.
    #[error(
        "this is an RTF file; open it in a word processor and save it as .docx or as plain text"
    )]
    Rtf,
    /// A spreadsheet, slides, or a file of Apple's Pages.
    #[error(
        "this is a spreadsheet, a presentation or a Pages file; copy its text, or export it as .docx or as plain text"
    )]
    OtherOffice,
    /// A picture.
    #[error(
        "this is a picture; run OCR on it (Google Lens or Tesseract) and save the result as text"
    )]
    Image,
    /// Sound or video.
    #[error("this is sound or video; use its subtitles (.srt or .vtt) or a transcript")]
    Media,
    /// A Kindle book.
    #[error("this is a Kindle book; convert it to .epub, with Calibre for example")]
    Kindle,
    /// A compressed file or folder.
    #[error("this is a compressed archive; unpack it and use the files inside")]
    Archive,
}
