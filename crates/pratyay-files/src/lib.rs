//! Extracts the text of documents, web pages, subtitles and e-books.
//!
//! ```
//! let page = "<h1>घर</h1><script>x()</script><p>यह <b>मेरा</b> घर है।";
//! let document = pratyay_files::extract("page.html", page.as_bytes())?;
//! assert_eq!(document.text, "घर\n\nयह मेरा घर है।\n");
//! # Ok::<(), pratyay_files::FileError>(())
//! ```

mod archive;
mod conllu;
mod docx;
mod epub;
mod error;
mod html;
mod kind;
mod markdown;
mod odt;
mod paragraphs;
mod subtitles;
mod xml;

use pratyay_script::{Decoder, Encoding, decode};

use archive::Archive;
pub use error::{FileError, Unsupported};
pub use kind::{FileKind, detect};

/// The largest file that [`extract`] reads, and the most that it unpacks from an archive: 256 MB.
pub const MAX_BYTES: u64 = 256_000_000;

/// The text of a file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Document {
    /// What the file turned out to be.
    pub kind: FileKind,
    /// The text. Paragraphs are parted by a blank line; subtitles and sentences have a line each.
    pub text: String,
    /// Whether a Word document had text in the font Kruti Dev, which was converted to Unicode.
    pub converted_krutidev: bool,
}

/// The text of a file of any [`FileKind`]. The name may be empty; it only lends its extension.
///
/// ```
/// let error = pratyay_files::extract("story.txt", b"%PDF-1.7").unwrap_err();
/// assert!(error.to_string().starts_with("this is a PDF"));
/// ```
pub fn extract(name: &str, bytes: &[u8]) -> Result<Document, FileError> {
    extract_as(detect(name, bytes)?, bytes)
}

/// The text of a file whose kind is known. The kinds that are zip archives are told apart by
/// their contents, whichever of them is given.
///
/// ```
/// use pratyay_files::{FileKind, extract_as};
///
/// assert_eq!(extract_as(FileKind::Markdown, "# **घर**".as_bytes())?.text, "घर\n");
/// # Ok::<(), pratyay_files::FileError>(())
/// ```
pub fn extract_as(kind: FileKind, bytes: &[u8]) -> Result<Document, FileError> {
    if bytes.len() as u64 > MAX_BYTES {
        return Err(FileError::TooLarge);
    }
    let text = match kind {
        FileKind::Text => decode(bytes)?,
        FileKind::Markdown => markdown::text(&decode(bytes)?),
        FileKind::Html => html::text(&decode_markup(bytes)?),
        FileKind::Srt | FileKind::Vtt => subtitles::text(&decode(bytes)?),
        FileKind::Conllu => conllu::text(&decode(bytes)?)?,
        FileKind::Docx | FileKind::Epub | FileKind::Odt => return unpack(bytes),
    };
    Ok(Document::new(kind, text))
}

impl Document {
    fn new(kind: FileKind, text: String) -> Self {
        Self {
            kind,
            text,
            converted_krutidev: false,
        }
    }
}

fn unpack(bytes: &[u8]) -> Result<Document, FileError> {
    let mut archive = Archive::open(bytes)?;
    if archive.has(epub::CONTAINER) {
        Ok(Document::new(FileKind::Epub, epub::text(&mut archive)?))
    } else if let Some(main) = docx::main_part(&mut archive)? {
        docx::document(&mut archive, &main)
    } else if odt::is_odt(&mut archive)? {
        Ok(Document::new(FileKind::Odt, odt::text(&mut archive)?))
    } else if ["xl/workbook.xml", "ppt/presentation.xml", odt::CONTENT]
        .iter()
        .any(|part| archive.has(part))
    {
        Err(Unsupported::OtherOffice.into())
    } else {
        Err(Unsupported::Archive.into())
    }
}

/// Word saves web pages in Windows-1252, with Devanagari as numbered character references.
fn decode_markup(bytes: &[u8]) -> Result<String, FileError> {
    let head = String::from_utf8_lossy(&bytes[..bytes.len().min(4096)]).to_ascii_lowercase();
    if !["windows-1252", "iso-8859-1"]
        .iter()
        .any(|name| head.contains(name))
    {
        return Ok(decode(bytes)?);
    }
    let mut decoder = Decoder::with_fallback(Encoding::Windows1252);
    let mut text = String::new();
    decoder.push(bytes, &mut text)?;
    decoder.finish(&mut text)?;
    Ok(text)
}
