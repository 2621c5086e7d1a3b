//! Finds where each token ends. Words have a file of their own.

use super::{Span, TokenKind};
use crate::Analyzer;
use crate::model::{Letter, Script};
use crate::word::LONGEST_WORD;

/// Bounds each look ahead for an e-mail address, so that scanning stays linear.
const LONGEST_ADDRESS: usize = 80;

#[derive(Clone)]
pub(crate) struct Tokens<'a> {
    pub(super) analyzer: &'a Analyzer,
    pub(super) script: &'a Script,
    pub(super) text: &'a str,
    at: usize,
    pub(super) after_abbreviation: bool,
}

impl Iterator for Tokens<'_> {
    type Item = Span;

    #[inline]
    fn next(&mut self) -> Option<Span> {
        let start = self.run_end(self.at, is_gap);
        let first = self.char_at(start)?;
        let after_abbreviation = std::mem::take(&mut self.after_abbreviation);
        let (end, kind) = match self.script.letter(first) {
            Letter::None => self.other(start, first),
            Letter::Digit => self.number(start),
            _ => self.word(start, after_abbreviation),
        };
        self.at = end;
        Some(Span { start, end, kind })
    }
}

impl<'a> Tokens<'a> {
    pub fn new(analyzer: &'a Analyzer, text: &'a str) -> Self {
        Self {
            analyzer,
            script: &analyzer.model.script,
            text,
            at: 0,
            after_abbreviation: false,
        }
    }

    #[inline]
    pub(super) fn char_at(&self, at: usize) -> Option<char> {
        self.text[at..].chars().next()
    }

    #[inline]
    pub(super) fn run_end(&self, from: usize, passes: impl Fn(char) -> bool) -> usize {
        self.text[from..]
            .find(|c| !passes(c))
            .map_or(self.text.len(), |length| from + length)
    }

    #[inline]
    pub(super) fn is_letter(&self, c: char) -> bool {
        !matches!(self.script.letter(c), Letter::None | Letter::Digit)
    }

    pub(super) fn is_digit(&self, c: char) -> bool {
        self.script.letter(c) == Letter::Digit
            || c.is_numeric() && (c.is_ascii() || c > '\u{600}' && c < '\u{1000}')
    }

    fn number(&self, start: usize) -> (usize, TokenKind) {
        let mut end = self.run_end(start, |c| self.is_digit(c));
        while let Some(separator @ (',' | '.' | ':' | '/' | '-')) = self.char_at(end) {
            let more = self.run_end(end + 1, |c| self.is_digit(c));
            // One hyphen is a range; two make a date.
            let in_date = self.text[start..end].contains('-') || self.char_at(more) == Some('-');
            if more == end + 1 || separator == '-' && (end - start > LONGEST_WORD || !in_date) {
                break;
            }
            end = more;
        }
        let ordinal = self.run_end(end, |c| self.is_letter(c));
        if ordinal > end
            && !self
                .analyzer
                .with_digits(&self.script.fold(&self.text[start..ordinal]))
                .is_empty()
        {
            return (ordinal, TokenKind::Word);
        }
        let latin = self.run_end(end, |c| c.is_ascii_alphanumeric());
        (
            latin,
            if latin > end {
                TokenKind::Foreign
            } else {
                TokenKind::Number
            },
        )
    }

    fn other(&self, start: usize, first: char) -> (usize, TokenKind) {
        let second = start + first.len_utf8();
        let is_foreign = |c: char| !self.is_letter(c) && (c.is_alphanumeric() || is_combining(c));
        if let Some(end) = self.link(start, first) {
            (end, TokenKind::Link)
        } else if first.is_ascii_digit() && self.text[second..].starts_with("\u{fe0f}\u{20e3}") {
            (self.symbol_end(second, first), TokenKind::Symbol)
        } else if self.is_typed_danda(start, first) {
            (second, TokenKind::Punctuation)
        } else if self.is_digit(first) && !self.script.sentence_ends.contains(first) {
            self.number(start)
        } else if Script::stands_for_lost_letter(first)
            && self.char_at(second).is_some_and(|c| self.is_letter(c))
        {
            (self.letters_end(second), TokenKind::Word)
        } else if first.is_alphabetic() {
            let mut end = self.run_end(second, is_foreign);
            while let Some(joint @ ('\'' | '’' | '.' | '_')) = self.char_at(end)
                && self
                    .char_at(end + joint.len_utf8())
                    .is_some_and(|c| c.is_ascii_alphabetic())
            {
                end = self.run_end(end + joint.len_utf8(), is_foreign);
            }
            (end, TokenKind::Foreign)
        } else if is_punctuation(first) || self.script.sentence_ends.contains(first) {
            let repeats = matches!(first, '.' | '-' | '|' | '!' | '?')
                || self.script.sentence_ends.contains(first);
            (
                self.run_end(second, |c| repeats && c == first),
                TokenKind::Punctuation,
            )
        } else {
            (self.symbol_end(second, first), TokenKind::Symbol)
        }
    }

    /// A small L that stands alone after a word of the language.
    fn is_typed_danda(&self, at: usize, letter: char) -> bool {
        letter == 'l'
            && self
                .char_at(at + 1)
                .is_none_or(|next| !next.is_ascii_graphic())
            && self.text[..at]
                .trim_end_matches(' ')
                .ends_with(|c| self.is_letter(c))
    }

    /// An emoji is one token with its skin tone, variation selector, joined parts or second flag letter.
    fn symbol_end(&self, mut end: usize, first: char) -> usize {
        let is_flag_letter = |c| matches!(c, '\u{1f1e6}'..='\u{1f1ff}');
        if is_flag_letter(first) && self.char_at(end).is_some_and(is_flag_letter) {
            return end + 4;
        }
        loop {
            end = self.run_end(end, |c| matches!(c, '\u{fe0e}' | '\u{fe0f}' | '\u{20e3}' | '\u{1f3fb}'..='\u{1f3ff}' | '\u{e0020}'..='\u{e007f}'));
            match self.text[end..]
                .strip_prefix('\u{200d}')
                .and_then(|rest| rest.chars().next())
            {
                Some(part) if part >= '\u{2190}' && !is_gap(part) => {
                    end += '\u{200d}'.len_utf8() + part.len_utf8()
                }
                _ => return end,
            }
        }
    }

    fn link(&self, start: usize, first: char) -> Option<usize> {
        let rest = &self.text[start..];
        let is_name = |c: char| {
            c == '_'
                || c.is_alphanumeric()
                || self.is_letter(c)
                || matches!(c, '\u{200c}' | '\u{200d}')
        };
        let end = if matches!(first, '#' | '@') {
            Some(self.run_end(start + 1, is_name)).filter(|&end| end > start + 1)?
        } else if !first.is_ascii_alphanumeric() {
            return None;
        } else if ["http://", "https://", "www."]
            .iter()
            .any(|scheme| rest.starts_with(scheme))
        {
            self.run_end(start, |c| {
                !is_gap(c) && !"<>\"“”".contains(c) && !self.script.sentence_ends.contains(c)
            })
        } else {
            let in_address = |c: char| c.is_ascii_alphanumeric() || "._+-".contains(c);
            let at_sign = start
                + rest
                    .chars()
                    .take(LONGEST_ADDRESS)
                    .take_while(|&c| in_address(c))
                    .count();
            let end = self.text[at_sign..]
                .starts_with('@')
                .then(|| self.run_end(at_sign + 1, in_address))?;
            self.text[at_sign..end].contains('.').then_some(end)?
        };
        Some(
            start
                + self.text[start..end]
                    .trim_end_matches(['.', ',', ';', ':', '!', '?', ')', '\'', '’', '|'])
                    .len(),
        )
    }
}

#[inline]
fn is_gap(c: char) -> bool {
    c == ' '
        || !('\u{900}'..'\u{1000}').contains(&c)
            && (c.is_whitespace() || c.is_control() || Script::is_invisible(c) || c == '\u{2800}')
}

/// Signs of other scripts that `is_alphanumeric` leaves out, such as viramas and accents.
fn is_combining(c: char) -> bool {
    matches!(c, '\u{300}'..='\u{36f}' | '\u{900}'..='\u{963}' | '\u{971}'..='\u{dff}' | '\u{200c}' | '\u{200d}')
}

fn is_punctuation(c: char) -> bool {
    match c {
        '$' | '%' | '+' | '<' | '=' | '>' | '^' | '~' | '&' | '#' | '@' => false,
        _ => {
            c.is_ascii_punctuation()
                || matches!(
                    c,
                    '«' | '»' | '·' | '\u{964}' | '\u{965}' | '\u{970}' | '\u{2010}'
                        ..='\u{2027}' | '\u{2039}' | '\u{203a}'
                )
        }
    }
}
