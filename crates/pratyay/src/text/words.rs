//! Finds where a word ends: with or without a hyphen, colon or dot after its letters.

use super::{TokenKind, Tokens};
use crate::model::Script;
use crate::word::LONGEST_WORD;
use crate::{Category, Mark};

impl Tokens<'_> {
    #[inline]
    pub(super) fn letters_end(&self, start: usize) -> usize {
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
    pub(super) fn word(&mut self, start: usize, after_abbreviation: bool) -> (usize, TokenKind) {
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
}
