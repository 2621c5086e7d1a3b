//! The text of Markdown, by way of the HTML that it stands for.

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

pub fn text(markdown: &str) -> String {
    let options = Options::ENABLE_TABLES
        | Options::ENABLE_FOOTNOTES
        | Options::ENABLE_STRIKETHROUGH
        | Options::ENABLE_TASKLISTS
        | Options::ENABLE_HEADING_ATTRIBUTES;
    let events = Parser::new_ext(without_front_matter(markdown), options).filter(|event| {
        // These would print the labels of footnotes.
        !matches!(
            event,
            Event::FootnoteReference(_)
                | Event::Start(Tag::FootnoteDefinition(_))
                | Event::End(TagEnd::FootnoteDefinition)
        )
    });
    let mut html = String::new();
    pulldown_cmark::html::push_html(&mut html, events);
    crate::html::text(&html)
}

/// The parser's own option would also drop any later paragraph between two rules.
fn without_front_matter(markdown: &str) -> &str {
    let body = || {
        let (matter, body) = markdown.strip_prefix("---\n")?.split_once("\n---\n")?;
        let (key, _) = matter.lines().next()?.split_once(':')?;
        key.is_ascii().then_some(body)
    };
    body().unwrap_or(markdown)
}
