//! The chapters of an EPUB book, in reading order.

use std::collections::{BTreeMap, BTreeSet};

use crate::archive::{Archive, damaged};
use crate::paragraphs::Paragraphs;
use crate::{FileError, html, xml};

pub const CONTAINER: &str = "META-INF/container.xml";
const ENCRYPTION: &str = "META-INF/encryption.xml";

pub fn text(archive: &mut Archive) -> Result<String, FileError> {
    let chapters = chapters(archive)?;
    // Fonts are often encrypted in books that are free to read, so only chapters count.
    let encryption = archive.read_optional(ENCRYPTION)?;
    let locked = xml::collect(ENCRYPTION, &encryption, "CipherReference", |item| {
        item.get("URI")
    })?;
    let locked: BTreeSet<String> = locked.iter().map(|link| resolve("", link)).collect();
    if chapters.iter().any(|chapter| locked.contains(chapter)) {
        return Err(FileError::Locked);
    }
    archive.check_size(&chapters)?;
    let mut out = Paragraphs::default();
    for chapter in &chapters {
        html::append(&archive.read(chapter)?, &mut out);
    }
    Ok(out.finish())
}

fn chapters(archive: &mut Archive) -> Result<Vec<String>, FileError> {
    let container = archive.read(CONTAINER)?;
    let packages = xml::collect(CONTAINER, &container, "rootfile", |file| {
        file.get("full-path")
    })?;
    let name = packages
        .first()
        .ok_or_else(|| damaged(CONTAINER, "it names no book"))?;
    let package = archive.read(name)?;
    let folder = name.rsplit_once('/').map_or("", |(folder, _)| folder);
    let pages = xml::collect(name, &package, "item", |item| {
        let is_page = item
            .get("media-type")
            .is_none_or(|kind| kind.contains("html"));
        Some((item.get("id")?, item.get("href").filter(|_| is_page)?))
    })?;
    let mut pages: BTreeMap<String, String> = pages.into_iter().collect();
    let spine = xml::collect(name, &package, "itemref", |item| item.get("idref"))?;
    let links = spine.iter().filter_map(|id| pages.remove(id));
    Ok(links.map(|link| resolve(folder, &link)).collect())
}

/// The name in the archive that a link from a folder leads to.
fn resolve(folder: &str, link: &str) -> String {
    let link = percent_decoded(link.split('#').next().unwrap_or(link));
    let folder = if link.starts_with('/') { "" } else { folder };
    let mut steps = Vec::new();
    for step in folder.split('/').chain(link.split('/')) {
        match step {
            "" | "." => {}
            ".." => drop(steps.pop()),
            _ => steps.push(step),
        }
    }
    steps.join("/")
}

fn percent_decoded(link: &str) -> String {
    let mut pieces = link.split('%');
    let mut bytes = Vec::from(pieces.next().unwrap_or(""));
    for piece in pieces {
        let byte = piece
            .get(..2)
            .and_then(|hex| u8::from_str_radix(hex, 16).ok());
        bytes.push(byte.unwrap_or(b'%'));
        bytes.extend(&piece.as_bytes()[if byte.is_some() { 2 } else { 0 }..]);
    }
    String::from_utf8_lossy(&bytes).into_owned()
}
