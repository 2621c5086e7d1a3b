//! The text that a browser would show for a page.

use html5gum::{StartTag, State, Token, Tokenizer};

use crate::paragraphs::{Gap, Paragraphs};

#[rustfmt::skip]
const BLOCKS: &[&str] = &[
    "address", "article", "aside", "blockquote", "body", "caption", "center", "dd", "details",
    "div", "dl", "dt", "fieldset", "figcaption", "figure", "footer", "form", "h1", "h2", "h3",
    "h4", "h5", "h6", "header", "hr", "legend", "li", "main", "nav", "ol", "option", "p", "pre",
    "section", "summary", "table", "td", "textarea", "th", "tr", "ul",
];
/// Elements whose content is neither shown nor markup.
const RAW: &[&str] = &[
    "iframe", "noembed", "noframes", "noscript", "script", "style", "title",
];
/// Elements whose content is markup that is not shown as text.
const UNSHOWN: &[&str] = &["math", "svg", "template"];
/// Elements whose end tag may be missing, so that hiding one could hide the rest of the page.
#[rustfmt::skip]
const OPEN_ENDED: &[&str] = &[
    "area", "base", "body", "br", "col", "dd", "dt", "embed", "hr", "html", "img", "input", "li",
    "link", "meta", "option", "p", "source", "td", "th", "tr", "track", "wbr",
];

pub fn text(html: &str) -> String {
    let mut out = Paragraphs::default();
    append(html, &mut out);
    out.finish()
}

pub fn append(html: &str, out: &mut Paragraphs) {
    let mut tokens = Tokenizer::new(html);
    // The name of the element being skipped, and how many of that name are open.
    let mut hidden: Option<(String, usize)> = None;
    let mut in_pre = false;
    while let Some(Ok(token)) = tokens.next() {
        match token {
            Token::StartTag(tag) => {
                let name = String::from_utf8_lossy(&tag.name);
                if !tag.self_closing && RAW.contains(&&*name) {
                    tokens.set_state(if name == "script" {
                        State::ScriptData
                    } else {
                        State::RawText
                    });
                }
                match &mut hidden {
                    Some((outer, depth)) => {
                        *depth += usize::from(*outer == name && !tag.self_closing)
                    }
                    None if hides(&name, &tag) => hidden = Some((name.into_owned(), 1)),
                    None if name == "br" => out.line_break(),
                    None => {
                        in_pre |= name == "pre" && !tag.self_closing;
                        out.gap(gap_at(&name));
                    }
                }
            }
            Token::EndTag(tag) => {
                let name = String::from_utf8_lossy(&tag.name);
                match &mut hidden {
                    Some((outer, depth)) => *depth -= usize::from(*outer == name),
                    None => {
                        in_pre &= name != "pre";
                        out.gap(gap_at(&name));
                    }
                }
                hidden.take_if(|(_, depth)| *depth == 0);
            }
            Token::String(text) if hidden.is_none() => {
                let text = String::from_utf8_lossy(&text);
                if in_pre {
                    out.push_lines(&text)
                } else {
                    out.push(&text)
                }
            }
            _ => {}
        }
    }
    out.gap(Gap::Paragraph);
}

fn hides(name: &str, tag: &StartTag<()>) -> bool {
    let is_marked =
        tag.attributes.contains_key(b"hidden".as_slice()) && !OPEN_ENDED.contains(&name);
    !tag.self_closing && (is_marked || RAW.contains(&name) || UNSHOWN.contains(&name))
}

fn gap_at(name: &str) -> Gap {
    match name {
        "button" | "img" | "input" | "label" => Gap::Space,
        _ if BLOCKS.contains(&name) => Gap::Paragraph,
        _ => Gap::None,
    }
}
