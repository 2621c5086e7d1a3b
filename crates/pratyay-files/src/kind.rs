//! Finds the kind of a file from its first bytes and its name.

use pratyay_script::Decoder;

use crate::{FileError, Unsupported, conllu, subtitles};

/// How many bytes are examined.
const HEAD: usize = 16 * 1024;

/// A kind of file whose text can be extracted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FileKind {
    /// Plain text.
    Text,
    /// Markdown.
    Markdown,
    /// HTML or XHTML.
    Html,
    /// SubRip subtitles.
    Srt,
    /// WebVTT subtitles.
    Vtt,
    /// CoNLL-U, the format of Universal Dependencies.
    Conllu,
    /// A Word document.
    Docx,
    /// An EPUB book.
    Epub,
    /// A LibreOffice document.
    Odt,
}

/// The kind of a file, from its name and at least its first 16 KB. What the bytes show counts for
/// more than the extension.
///
/// ```
/// use pratyay_files::{FileKind, detect};
///
/// assert_eq!(detect("notes.MD", b"hello"), Ok(FileKind::Markdown));
/// assert_eq!(detect("film.txt", b"WEBVTT\n"), Ok(FileKind::Vtt));
/// ```
pub fn detect(name: &str, head: &[u8]) -> Result<FileKind, FileError> {
    let head = &head[..head.len().min(HEAD)];
    let extension = name.rsplit_once('.').map_or("", |(_, extension)| extension);
    let extension = extension.to_ascii_lowercase();
    if head.starts_with(b"PK\x03\x04") || head.starts_with(b"PK\x05\x06") {
        return zip_kind(&extension, head);
    }
    if let Some(unsupported) = by_signature(head) {
        return Err(unsupported.into());
    }
    // The text before any fault is enough here. Faults are reported when the file is read.
    let (mut decoder, mut text) = (Decoder::new(), String::new());
    let decoded = decoder
        .push(head, &mut text)
        .and_then(|()| decoder.finish(&mut text));
    let by_name = match extension.as_str() {
        "md" | "markdown" | "mdown" => FileKind::Markdown,
        "html" | "htm" | "xhtml" => FileKind::Html,
        "srt" => FileKind::Srt,
        "vtt" => FileKind::Vtt,
        "conllu" | "conll" => FileKind::Conllu,
        "docx" | "epub" | "odt" if decoded.is_err() && text.is_empty() => {
            return Err(FileError::Damaged(format!(
                "it does not start as .{extension} files do"
            )));
        }
        _ => FileKind::Text,
    };
    Ok(match by_content(&text) {
        // Markdown may start with HTML.
        Some(FileKind::Html) if by_name == FileKind::Markdown => by_name,
        found => found.unwrap_or(by_name),
    })
}

fn zip_kind(extension: &str, head: &[u8]) -> Result<FileKind, FileError> {
    let has = |text: &str| {
        head.windows(text.len())
            .any(|bytes| bytes == text.as_bytes())
    };
    match extension {
        "pages" => Err(Unsupported::OtherOffice.into()),
        _ if extension == "epub" || has("application/epub+zip") => Ok(FileKind::Epub),
        _ if extension == "odt" || has("opendocument.text") => Ok(FileKind::Odt),
        _ => Ok(FileKind::Docx),
    }
}

fn by_signature(head: &[u8]) -> Option<Unsupported> {
    let at = |offset: usize, signature: &[u8]| {
        head.get(offset..)
            .is_some_and(|rest| rest.starts_with(signature))
    };
    let starts = |signatures: &[&[u8]]| signatures.iter().any(|signature| at(0, signature));
    // Signatures made of letters could also start a text, but a text has no zero bytes.
    let is_binary = head.contains(&0);
    Some(if head.trim_ascii_start().starts_with(b"%PDF-") {
        Unsupported::Pdf
    } else if at(0, b"\xD0\xCF\x11\xE0") {
        Unsupported::OldOffice
    } else if at(0, b"{\\rtf") {
        Unsupported::Rtf
    } else if starts(&[
        b"\x89PNG",
        b"\xFF\xD8\xFF",
        b"GIF87a",
        b"GIF89a",
        b"II*\0",
        b"MM\0*",
        b"AT&TFORM",
    ]) || (is_binary
        && (at(0, b"BM") || at(8, b"WEBP") || at(4, b"ftyphei") || at(4, b"ftypavif")))
    {
        Unsupported::Image
    } else if is_binary
        && (starts(&[
            b"ID3",
            b"RIFF",
            b"OggS",
            b"fLaC",
            b"\x1A\x45\xDF\xA3",
            b"\xFF\xFB",
        ]) || at(4, b"ftyp"))
    {
        Unsupported::Media
    } else if is_binary && at(60, b"BOOKMOBI") {
        Unsupported::Kindle
    } else if starts(&[
        b"\x1F\x8B",
        b"\xFD7zXZ",
        b"7z\xBC\xAF",
        b"Rar!\x1A",
        b"\x28\xB5\x2F\xFD",
    ]) || (at(0, b"BZh") && at(4, b"1AY&SY"))
        || (is_binary && at(257, b"ustar"))
    {
        Unsupported::Archive
    } else {
        return None;
    })
}

fn by_content(text: &str) -> Option<FileKind> {
    let text = text.trim_start();
    let mut lines = text.lines().map(str::trim).filter(|line| !line.is_empty());
    if text.starts_with("WEBVTT") {
        Some(FileKind::Vtt)
    } else if is_html(text) {
        Some(FileKind::Html)
    } else if lines.next().is_some_and(subtitles::is_number)
        && lines.next().is_some_and(subtitles::is_timing)
    {
        Some(FileKind::Srt)
    } else {
        conllu::starts_like_conllu(text).then_some(FileKind::Conllu)
    }
}

fn is_html(text: &str) -> bool {
    let text = text.to_ascii_lowercase();
    let has_any = |tags: &[&str]| tags.iter().any(|tag| text.contains(tag));
    text.starts_with('<')
        && has_any(&[
            "<!doctype html",
            "<html",
            "<head>",
            "<body",
            "</p>",
            "</div>",
        ])
}
