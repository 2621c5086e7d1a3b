//! Which styles of a Word document use the font Kruti Dev.

use std::collections::BTreeMap;

use crate::FileError;
use crate::xml::{self, Attributes, Node};

/// Stops styles that are based on each other in a ring.
const LONGEST_CHAIN: usize = 16;

#[derive(Default)]
struct Style {
    is_krutidev: Option<bool>,
    based_on: Option<String>,
}

#[derive(Default)]
pub struct Styles {
    /// The document's defaults have the empty name.
    by_name: BTreeMap<String, Style>,
    for_paragraphs: String,
}

impl Styles {
    pub fn read(part: &str, xml: &str) -> Result<Self, FileError> {
        let mut styles = Self::default();
        let mut name = String::new();
        xml::walk(part, xml, &["tblStylePr"], |node| match node {
            Node::Open("style", style) => {
                name = style.get("styleId").unwrap_or_default();
                let is_default = matches!(style.get("default").as_deref(), Some("1" | "true"));
                if is_default && style.get("type").as_deref() == Some("paragraph") {
                    styles.for_paragraphs.clone_from(&name);
                }
            }
            Node::Open("basedOn", base) => styles.entry(&name).based_on = base.get("val"),
            Node::Open("rFonts", fonts) => styles.entry(&name).is_krutidev = is_krutidev(&fonts),
            _ => {}
        })?;
        Ok(styles)
    }

    fn entry(&mut self, name: &str) -> &mut Style {
        self.by_name.entry(name.to_owned()).or_default()
    }

    /// Whether a style sets the font to Kruti Dev, if it sets it at all.
    pub fn of(&self, name: &str) -> Option<bool> {
        let base = |style: &&Style| self.by_name.get(style.based_on.as_deref()?);
        let chain = std::iter::successors(self.by_name.get(name), base);
        chain
            .take(LONGEST_CHAIN)
            .find_map(|style| style.is_krutidev)
    }

    /// Whether a paragraph of this style, or of none, is in Kruti Dev.
    pub fn of_paragraph(&self, name: Option<&str>) -> bool {
        let own = self.of(name.unwrap_or(&self.for_paragraphs));
        own.or(self.of("")).unwrap_or(false)
    }
}

/// Whether an `rFonts` element sets the font of ASCII characters to Kruti Dev, if it sets it at all.
pub fn is_krutidev(fonts: &Attributes) -> Option<bool> {
    let font = fonts.get("asciiTheme").or_else(|| fonts.get("ascii"))?;
    let font = font.to_ascii_lowercase().replace([' ', '_'], "");
    Some(font.starts_with("krutidev") || font.starts_with("devlys"))
}
