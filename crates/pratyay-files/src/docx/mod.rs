//! The text of a Word document: its body, then its footnotes and endnotes.

mod fonts;

use pratyay_script::{Scheme, to_unicode};

use crate::archive::Archive;
use crate::paragraphs::{Gap, Paragraphs};
use crate::xml::{self, Node};
use crate::{Document, FileError, FileKind};
use fonts::Styles;

const RELATIONSHIPS: &str = "_rels/.rels";
const USUAL_MAIN_PART: &str = "word/document.xml";
const STYLES: &str = "word/styles.xml";
/// Second copies of text boxes, the old side of tracked changes, and tab stops.
const SKIPPED: &[&str] = &[
    "Fallback",
    "del",
    "moveFrom",
    "pPrChange",
    "rPrChange",
    "tabs",
];

/// The name of the part that holds the body, if this is a Word document.
pub fn main_part(archive: &mut Archive) -> Result<Option<String>, FileError> {
    if archive.has(USUAL_MAIN_PART) {
        return Ok(Some(USUAL_MAIN_PART.to_owned()));
    }
    let relationships = archive.read_optional(RELATIONSHIPS)?;
    let parts = xml::collect(RELATIONSHIPS, &relationships, "Relationship", |link| {
        let part = link.get("Target")?.trim_start_matches('/').to_owned();
        part.starts_with("word/").then_some(part)
    })?;
    Ok(parts.into_iter().next())
}

pub fn document(archive: &mut Archive, main: &str) -> Result<Document, FileError> {
    let styles = Styles::read(STYLES, &archive.read_optional(STYLES)?)?;
    let mut body = Body::default();
    let notes =
        ["word/footnotes.xml", "word/endnotes.xml"].map(|part| archive.has(part).then_some(part));
    for part in [main].into_iter().chain(notes.into_iter().flatten()) {
        xml::walk(part, &archive.read(part)?, SKIPPED, |node| {
            body.visit(node, &styles)
        })?;
    }
    Ok(Document {
        kind: FileKind::Docx,
        converted_krutidev: body.converted_krutidev,
        text: body.out.finish(),
    })
}

#[derive(Default)]
struct Body {
    out: Paragraphs,
    /// Kruti Dev that awaits conversion, since Word may split a syllable between runs.
    krutidev: String,
    converted_krutidev: bool,
    paragraph_is_krutidev: bool,
    run_is_krutidev: bool,
    in_text: bool,
}

impl Body {
    fn visit(&mut self, node: Node, styles: &Styles) {
        match node {
            Node::Open("p", _) | Node::Close("p") => {
                self.plain().gap(Gap::Paragraph);
                self.paragraph_is_krutidev = styles.of_paragraph(None);
            }
            Node::Open("pStyle", style) => {
                self.paragraph_is_krutidev = styles.of_paragraph(style.get("val").as_deref());
            }
            Node::Open("r", _) => self.run_is_krutidev = self.paragraph_is_krutidev,
            Node::Open("rStyle", style) => {
                self.set_font(style.get("val").and_then(|name| styles.of(&name)))
            }
            Node::Open("rFonts", names) => self.set_font(fonts::is_krutidev(&names)),
            // The run is drawn in the font for complex scripts.
            Node::Open("cs", flag) if flag.get("val").is_none() => self.set_font(Some(false)),
            Node::Open("t", _) => self.in_text = true,
            Node::Close("t") => self.in_text = false,
            Node::Open("tab" | "ptab", _) => self.plain().gap(Gap::Space),
            Node::Open("br" | "cr", _) => self.plain().line_break(),
            Node::Open("noBreakHyphen", _) => self.plain().push("-"),
            Node::Text(text) if self.in_text => {
                let is_unicode = text.contains(|c| matches!(c, '\u{900}'..='\u{97F}'));
                if self.run_is_krutidev && !is_unicode {
                    self.krutidev.push_str(text);
                } else {
                    self.plain().push(text);
                }
            }
            _ => {}
        }
    }

    fn set_font(&mut self, is_krutidev: Option<bool>) {
        self.run_is_krutidev = is_krutidev.unwrap_or(self.run_is_krutidev);
    }

    /// The output, once any waiting Kruti Dev has been added to it.
    fn plain(&mut self) -> &mut Paragraphs {
        if !self.krutidev.is_empty() {
            self.converted_krutidev |= !self.krutidev.trim().is_empty();
            self.out.push(&to_unicode(&self.krutidev, Scheme::KrutiDev));
            self.krutidev.clear();
        }
        &mut self.out
    }
}
