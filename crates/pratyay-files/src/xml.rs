//! Walks through XML, by names without their prefixes.

use quick_xml::Reader;
use quick_xml::escape::{resolve_xml_entity, unescape};
use quick_xml::events::{BytesStart, Event};

use crate::FileError;
use crate::archive::damaged;

pub enum Node<'a> {
    Open(&'a str, Attributes<'a>),
    Close(&'a str),
    Text(&'a str),
}

pub struct Attributes<'a>(&'a BytesStart<'a>);

impl Attributes<'_> {
    pub fn get(&self, name: &str) -> Option<String> {
        let mut all = self.0.attributes();
        let mut all = all.with_checks(false).map_while(Result::ok);
        let found = all.find(|attribute| attribute.key.local_name().into_inner() == name)?;
        Some(unescape(&found.value).ok()?.into_owned())
    }
}

/// Visits the nodes of the part called `name`, leaving out the `skipped` elements and their content.
pub fn walk(
    name: &str,
    xml: &str,
    skipped: &[&str],
    mut visit: impl FnMut(Node),
) -> Result<(), FileError> {
    let mut reader = Reader::from_str(xml);
    reader.config_mut().expand_empty_elements = true;
    let (mut depth, mut skipped_depth) = (0usize, None);
    loop {
        match reader.read_event().map_err(|error| damaged(name, error))? {
            Event::Start(tag) => {
                let name = tag.local_name().into_inner();
                depth += 1;
                if skipped_depth.is_none() && skipped.contains(&name) {
                    skipped_depth = Some(depth);
                } else if skipped_depth.is_none() {
                    visit(Node::Open(name, Attributes(&tag)));
                }
            }
            Event::End(tag) => {
                if skipped_depth.is_none() {
                    visit(Node::Close(tag.local_name().into_inner()));
                }
                skipped_depth.take_if(|start| *start == depth);
                depth = depth.saturating_sub(1);
            }
            Event::Eof if depth > 0 => return Err(damaged(name, "it ends too soon")),
            Event::Eof => return Ok(()),
            _ if skipped_depth.is_some() => {}
            Event::Text(text) => visit(Node::Text(&text)),
            Event::CData(text) => visit(Node::Text(&text)),
            Event::GeneralRef(reference) => match reference.resolve_char_ref() {
                Ok(Some(c)) => visit(Node::Text(c.encode_utf8(&mut [0; 4]))),
                _ => visit(Node::Text(resolve_xml_entity(&reference).unwrap_or(" "))),
            },
            _ => {}
        }
    }
}

/// What `pick` makes of each element with the given name.
pub fn collect<T>(
    name: &str,
    xml: &str,
    element: &str,
    pick: impl Fn(&Attributes) -> Option<T>,
) -> Result<Vec<T>, FileError> {
    let mut found = Vec::new();
    walk(name, xml, &[], |node| match node {
        Node::Open(name, attributes) if name == element => found.extend(pick(&attributes)),
        _ => {}
    })?;
    Ok(found)
}
