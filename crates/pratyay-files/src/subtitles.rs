//! The spoken text of SubRip and WebVTT subtitles, a line for each cue or speaker.

use crate::html;
use crate::paragraphs::{Gap, Paragraphs};

const TAGS: &[&str] = &[
    "b", "c", "font", "i", "lang", "rt", "ruby", "s", "span", "u", "v",
];

pub fn text(subtitles: &str) -> String {
    let is_vtt = subtitles.trim_start().starts_with("WEBVTT");
    // Automatic captions roll: each cue repeats the last line of the one before.
    let rolls = is_vtt && subtitles.contains("><c>");
    let mut out = Paragraphs::default();
    let mut previous = String::new();
    // WebVTT has a header, notes and styles between its cues. SubRip has nothing else, so there
    // text that strays from its cue is kept.
    let mut in_cue = false;
    let mut lines = subtitles.lines().peekable();
    while let Some(line) = lines.next() {
        if is_timing(line) {
            in_cue = true;
            out.gap(Gap::Line);
        } else if line.is_empty() {
            in_cue = false;
        } else if is_number(line.trim()) && lines.peek().is_some_and(|next| is_timing(next)) {
            continue;
        } else if in_cue || !is_vtt {
            let spoken = without_tags(line);
            if spoken.is_empty() || (rolls && spoken == previous) {
                continue;
            }
            out.gap(if spoken.starts_with('-') {
                Gap::Line
            } else {
                Gap::Space
            });
            out.push(&spoken);
            previous = spoken;
        }
    }
    out.finish()
}

pub fn is_number(line: &str) -> bool {
    !line.is_empty() && line.chars().all(char::is_numeric)
}

pub fn is_timing(line: &str) -> bool {
    line.split_once("-->")
        .is_some_and(|(start, _)| is_time(start.trim()))
}

fn is_time(text: &str) -> bool {
    text.contains(':') && text.chars().all(|c| c.is_numeric() || ":., ".contains(c))
}

/// Drops `<i>`, `<00:01.000>` and `{\an8}`, and reads character references. Any other `<` is text.
fn without_tags(line: &str) -> String {
    let mut kept = String::with_capacity(line.len());
    for piece in line.split_inclusive(['>', '}']) {
        let tag_start = match piece.as_bytes().last() {
            Some(b'}') => piece.rfind("{\\"),
            Some(b'>') => piece
                .rfind('<')
                .filter(|&at| is_tag(&piece[at + 1..piece.len() - 1])),
            _ => None,
        };
        kept.push_str(&piece[..tag_start.unwrap_or(piece.len())]);
    }
    let breaks = ["\\N", "<br>", "<br/>", "<br />"];
    let kept = breaks
        .iter()
        .fold(kept, |text, line_break| text.replace(line_break, " "));
    html::text(&kept.replace('<', "&lt;")).trim().to_owned()
}

fn is_tag(inside: &str) -> bool {
    let name = inside
        .trim_start_matches('/')
        .split([' ', '.'])
        .next()
        .unwrap_or("");
    is_time(inside) || TAGS.iter().any(|tag| tag.eq_ignore_ascii_case(name))
}
