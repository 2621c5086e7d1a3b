//! Finds where each token ends.

use super::{Span, TokenKind};
use crate::model::{Letter, Script};
use crate::word::LONGEST_WORD;
use crate::{Analyzer, Category, Mark};

/// Bounds each look ahead for an e-mail address, so that scanning stays linear.
const LONGEST_ADDRESS: usize = 80;

#[derive(Clone)]
pub(crate) struct Tokens<'a> {
    analyzer: &'a Analyzer,
    script: &'a Script,
    text: &'a str,
    at: usize,
    after_abbreviation: bool,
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
    fn char_at(&self, at: usize) -> Option<char> {
        self.text[at..].chars().next()
    }

    #[inline]
    fn run_end(&self, from: usize, passes: impl Fn(char) -> bool) -> usize {
        self.text[from..]
            .find(|c| !passes(c))
            .map_or(self.text.len(), |length| from + length)
    }

    #[inline]
    fn is_letter(&self, c: char) -> bool {
        !matches!(self.script.letter(c), Letter::None | Letter::Digit)
    }

    fn is_digit(&self, c: char) -> bool {
        self.script.letter(c) == Letter::Digit
            || c.is_numeric() && (c.is_ascii() || c > '\u{600}' && c < '\u{1000}')
    }

    #[inline]
    fn letters_end(&self, start: usize) -> usize {
        // Most of the time goes here, so letters of three bytes, as Indian scripts have, are read directly.
        let mut end = start;
        while let Some(&[0xe0, high, low]) = self.text.as_bytes().get(end..end + 3)
            && char::from_u32(u32::from(high & 0x3f) << 6 | u32::from(low & 0x3f))
                .is_some_and(|c| self.is_letter(c))
        {
            end += 3;
        }
        while self
            .text
            .as_bytes()
            .get(end)
            .is_some_and(|byte| !byte.is_ascii())
        {
            let lost = self.run_end(end, Script::stands_for_lost_letter);
            let hidden = self.run_end(lost, Script::is_invisible);
            let more = self.run_end(hidden, |c| self.is_letter(c));
            if more == hidden {
                // A joiner shapes the last letter, so it stays with the word.
                return self.run_end(lost, |c| matches!(c, '\u{200c}' | '\u{200d}'));
            }
            // A zero-width space may stand inside a word or between two.
            if self.text[lost..hidden].contains('\u{200b}')
                && !self.readings(start, end).is_empty()
                && self.readings(start, more).is_empty()
            {
                return end;
            }
            end = more;
        }
        end
    }

    #[inline]
    fn word(&mut self, start: usize, after_abbreviation: bool) -> (usize, TokenKind) {
        let end = self.letters_end(start);
        let end = match self.char_at(end) {
            Some(' ') | None => end,
            Some('-') => match self.letters_end(end + 1) {
                // A doubled word stays two, listed or not.
                second if self.text[start..end] == self.text[end + 1..second] => end,
                second => self.listed_with(start, end, second),
            },
            Some(zero) if self.is_digit(zero) => self.with_zero(start, end, end + zero.len_utf8()),
            Some(':') => self.with_visarga(start, end),
            Some('.') if self.is_abbreviation(start, end, after_abbreviation) => {
                self.abbreviation(end + 1)
            }
            Some(sign) if self.script.abbreviation_signs.contains(sign) => {
                self.abbreviation(end + sign.len_utf8())
            }
            Some(_) => end,
        };
        (end, TokenKind::Word)
    }

    fn abbreviation(&mut self, end: usize) -> usize {
        self.after_abbreviation = true;
        end
    }

    fn readings(&self, start: usize, end: usize) -> Vec<crate::Reading> {
        let fits = end - start <= LONGEST_WORD * 4;
        if fits {
            self.analyzer
                .inflections(&self.script.fold(&self.text[start..end]))
        } else {
            Vec::new()
        }
    }

    /// `longer` if the lexicon lists all up to there as one word, else `end`.
    fn listed_with(&self, start: usize, end: usize, longer: usize) -> usize {
        if self.readings(start, longer).is_empty() {
            end
        } else {
            longer
        }
    }

    /// A lone zero is often typed for the abbreviation sign.
    fn with_zero(&self, start: usize, end: usize, longer: usize) -> usize {
        let is_alone = longer - start <= LONGEST_WORD
            && !self.char_at(longer).is_some_and(|c| self.is_digit(c));
        let is_listed = is_alone
            && !self
                .analyzer
                .with_final_repaired(&self.script.fold(&self.text[start..longer]))
                .is_empty();
        if is_listed { longer } else { end }
    }

    fn with_visarga(&self, start: usize, colon: usize) -> usize {
        let whole = self.listed_with(start, colon, self.letters_end(colon + 1));
        if whole > colon {
            whole
        } else {
            self.listed_with(start, colon, colon + 1)
        }
    }

    /// Some initials are also words that end sentences. Those count only next to other initials.
    fn is_abbreviation(&self, start: usize, dot: usize, after_abbreviation: bool) -> bool {
        let is_listed = |start, dot| {
            self.readings(start, dot + 1)
                .iter()
                .any(|found| found.features.has(Mark::Abbreviation))
        };
        let can_end_sentence = |reading: &crate::Reading| {
            matches!(reading.category(), Category::Verb | Category::Particle)
        };
        let next = self.run_end(dot + 1, |c| c == ' ');
        let next_end = self.letters_end(next);
        let is_chained = self.char_at(next_end) == Some('.') && is_listed(next, next_end);
        let can_end_sentence = || self.readings(start, dot).iter().any(can_end_sentence);
        if !is_listed(start, dot) {
            // Any part of a run such as "Ph.D." that has no spaces.
            let touches = is_chained && next == dot + 1
                || after_abbreviation && self.text[..start].ends_with('.');
            return touches && !can_end_sentence();
        }
        after_abbreviation
            || is_chained
            || !can_end_sentence()
            || self.text[..start]
                .trim_end_matches(' ')
                .chars()
                .next_back()
                .is_none_or(|c| !self.is_letter(c))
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
