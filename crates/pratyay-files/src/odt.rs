//! The text of a LibreOffice document.

use crate::FileError;
use crate::archive::Archive;
use crate::paragraphs::{Gap, Paragraphs};
use crate::xml::{self, Node};

pub const CONTENT: &str = "content.xml";
const SKIPPED: &[&str] = &[
    "annotation",
    "binary-data",
    "desc",
    "note-citation",
    "tracked-changes",
];

pub fn is_odt(archive: &mut Archive) -> Result<bool, FileError> {
    Ok(archive
        .read_optional("mimetype")?
        .contains("opendocument.text"))
}

pub fn text(archive: &mut Archive) -> Result<String, FileError> {
    if archive
        .read_optional("META-INF/manifest.xml")?
        .contains("encryption-data")
    {
        return Err(FileError::Locked);
    }
    // Footnotes are stored in the middle of their sentences.
    let (mut body, mut notes) = (Paragraphs::default(), Paragraphs::default());
    let mut in_note = false;
    xml::walk(CONTENT, &archive.read(CONTENT)?, SKIPPED, |node| {
        let out = if in_note { &mut notes } else { &mut body };
        match node {
            Node::Open("note", _) => in_note = true,
            Node::Close("note") => in_note = false,
            Node::Open("p" | "h", _) | Node::Close("p" | "h") => out.gap(Gap::Paragraph),
            Node::Open("s" | "tab", _) => out.gap(Gap::Space),
            Node::Open("line-break", _) => out.line_break(),
            Node::Text(text) => out.push(text),
            _ => {}
        }
    })?;
    body.gap(Gap::Paragraph);
    body.push_lines(&notes.finish());
    Ok(body.finish())
}
