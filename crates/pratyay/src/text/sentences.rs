//! Finds where each sentence ends.

use std::iter::Peekable;

use super::{Span, TokenKind, Tokens};
use crate::Analyzer;

/// Text without any punctuation is cut here, so that memory stays bounded.
const MOST_TOKENS: usize = 1000;

const LINE_ENDS: [char; 6] = ['\n', '\r', '\u{c}', '\u{85}', '\u{2028}', '\u{2029}'];
/// The characters in a line of wrapped prose. Shorter lines are headings, verses or items.
const WRAPPED_LINE: std::ops::Range<usize> = 50..130;
/// No more bytes than this after a token bear on whether it ends its sentence.
pub(super) const LOOK_AHEAD: usize = 1200;

pub(crate) struct SentenceSpans<'a> {
    tokens: Peekable<Tokens<'a>>,
    text: &'a str,
    sentence_ends: &'a str,
    /// Without any, lines are all that tells sentences apart, and looking ahead is wasted.
    has_punctuation: bool,
}

impl<'a> SentenceSpans<'a> {
    pub fn new(analyzer: &'a Analyzer, text: &'a str) -> Self {
        let sentence_ends = &analyzer.model.script.sentence_ends;
        Self {
            tokens: Tokens::new(analyzer, text).peekable(),
            text,
            sentence_ends,
            has_punctuation: ['.', '?', '!', '|']
                .into_iter()
                .chain(sentence_ends.chars())
                .any(|mark| text.contains(mark)),
        }
    }

    /// Replaces `spans` with the tokens of the next sentence. At the end it leaves none.
    pub fn next_into(&mut self, spans: &mut Vec<Span>) {
        spans.clear();
        while let Some(span) = self.tokens.next() {
            spans.push(span);
            if span.kind == TokenKind::Punctuation
                && self.is_final_mark(spans)
                && self.closes(spans)
            {
                return;
            }
            if spans.len() >= MOST_TOKENS || self.line_ends_after(spans[spans.len() - 1]) {
                return;
            }
        }
    }

    fn of(&self, span: Span) -> &'a str {
        &self.text[span.start..span.end]
    }

    #[inline]
    fn line_ends_after(&mut self, span: Span) -> bool {
        let Some(&next) = self.tokens.peek() else {
            return true;
        };
        let gap = &self.text[span.end..next.start];
        gap != " " && gap.contains(LINE_ENDS) && !self.is_wrapped(span, gap, next)
    }

    /// Whether a line was broken only for its length: it is long, and a sentence ends soon after.
    fn is_wrapped(&self, last: Span, gap: &str, next: Span) -> bool {
        let is_prose = |span: Span| span.kind == TokenKind::Word || self.of(span) == ",";
        if !self.has_punctuation
            || !is_prose(last)
            || !is_prose(next)
            || !matches!(gap.trim_matches(' '), "\n" | "\r\n")
        {
            return false;
        }
        let length = |letters: &mut dyn Iterator<Item = char>| {
            letters
                .take(WRAPPED_LINE.end)
                .take_while(|c| !LINE_ENDS.contains(c))
                .count()
        };
        let rest = &self.text[next.start..];
        if !WRAPPED_LINE.contains(&length(&mut self.text[..last.end].chars().rev()))
            || length(&mut rest.chars()) >= WRAPPED_LINE.end
        {
            return false;
        }
        let mut soon = rest
            .char_indices()
            .take_while(|letter| letter.0 < LOOK_AHEAD / 2);
        let end = soon
            .find(|&(_, c)| matches!(c, '.' | '?' | '!' | '|') || self.sentence_ends.contains(c));
        end.is_some_and(|(end, _)| {
            rest[..end]
                .lines()
                .rev()
                .skip(1)
                .all(|line| line.chars().count() >= WRAPPED_LINE.start)
        })
    }

    fn ends_sentences(&self, mark: &str) -> bool {
        matches!(mark, "." | "l")
            || mark.starts_with(|c| matches!(c, '!' | '?' | '|') || self.sentence_ends.contains(c))
    }

    fn is_final_mark(&self, spans: &[Span]) -> bool {
        match *spans {
            // The number of a list item, and Latin initials and titles such as "Dr."
            [before, dot] if self.of(dot) == "." && before.kind == TokenKind::Number => false,
            [.., before, dot] if self.of(dot) == "." && before.kind == TokenKind::Foreign => {
                let word = self.of(before).rsplit('.').next().unwrap_or_default();
                let is_title = word.len() <= 3
                    && !word
                        .chars()
                        .skip(1)
                        .any(|c| c.is_uppercase() || "aeiou".contains(c));
                !(is_title && word.starts_with(char::is_uppercase))
            }
            [.., mark] => self.ends_sentences(self.of(mark)),
            [] => false,
        }
    }

    /// Takes the further marks, closing quotes and brackets after a final mark, and tells
    /// whether the sentence ends there.
    fn closes(&mut self, spans: &mut Vec<Span>) -> bool {
        let mark = spans.len() - 1;
        while let Some(&next) = self.tokens.peek() {
            let (last, text) = (spans[spans.len() - 1], self.of(next));
            let open_quotes =
                || spans.iter().filter(|&&span| self.of(span) == text).count() % 2 == 1;
            let spaced_after = || !self.text[next.end..].starts_with(char::is_alphabetic);
            let belongs = match text {
                "”" | "’" | ")" | "]" | "»" => true,
                "\"" | "'" => open_quotes() || last.end == next.start && spaced_after(),
                _ => next.kind == TokenKind::Punctuation && self.ends_sentences(text),
            };
            if !belongs || spans.len() >= MOST_TOKENS || self.line_ends_after(last) {
                break;
            }
            spans.extend(self.tokens.next());
        }
        let is_enclosed = !self.ends_sentences(self.of(spans[spans.len() - 1]));
        !(is_enclosed
            && self.of(spans[mark]).starts_with(['!', '?'])
            && self.continues_after_quotation(&spans[..mark]))
    }

    /// A quoted cry or question is followed by who said it, unless that came before it.
    fn continues_after_quotation(&mut self, before: &[Span]) -> bool {
        let opens = |text: &str| matches!(text, "“" | "‘" | "\"" | "'" | "(" | "[" | "«");
        let Some(opening) = before.iter().rposition(|&span| opens(self.of(span))) else {
            return false;
        };
        let introduced = before[..opening]
            .last()
            .is_some_and(|span| span.kind == TokenKind::Punctuation);
        !introduced
            && self
                .tokens
                .peek()
                .is_some_and(|next| next.kind == TokenKind::Word)
    }
}
