//! An analysed sentence and its tokens.

use std::ops::Range;
use std::rc::Rc;

use super::Role;
use super::groups::Membership;
use super::profile::{Candidate, Profile, Word};
use super::rules::{Row, Seen};
use crate::{Analyzer, Category, Features, Mark, Reading, Source, TokenKind};

/// A sentence in which every word has a chosen reading.
pub struct Sentence<'t> {
    pub(super) analyzer: Analyzer,
    pub(super) edge: Rc<Word>,
    pub(super) tokens: Vec<Token<'t>>,
    whole_text: &'t str,
}

/// A word, number or mark in its sentence.
#[derive(Clone)]
pub struct Token<'t> {
    text: &'t str,
    start: usize,
    pub(super) word: Rc<Word>,
    /// The candidates that the two passes chose.
    pub(super) first_choice: u8,
    pub(super) choice: u8,
    pub(super) features: Features,
    pub(super) membership: Option<Membership>,
}

impl<'t> Sentence<'t> {
    pub(super) fn new(
        analyzer: Analyzer,
        whole_text: &'t str,
        tokens: Vec<Token<'t>>,
        edge: Rc<Word>,
    ) -> Self {
        Self {
            analyzer,
            edge,
            tokens,
            whole_text,
        }
    }

    /// The tokens, in order.
    pub fn tokens(&self) -> &[Token<'t>] {
        &self.tokens
    }

    /// Where the sentence lies in the text, in bytes.
    pub fn range(&self) -> Range<usize> {
        let ends = self.tokens.first().zip(self.tokens.last());
        ends.map_or(0..0, |(first, last)| first.start..last.range().end)
    }

    /// The sentence as it was written.
    pub fn text(&self) -> &'t str {
        &self.whole_text[self.range()]
    }

    /// For each guessed word, one bit for each of the language's clues that is present around it.
    #[doc(hidden)]
    pub fn clues(&self) -> Vec<(&'t str, u32)> {
        let is_guess = |token: &Token| {
            token.source() == Some(Source::Guess) && !token.features.has(Mark::Echo)
        };
        if !self.tokens.iter().any(is_guess) {
            return Vec::new();
        }
        let visible = || self.tokens.iter().filter(|token| !token.word.transparent);
        let words = Seen::between_edges(
            &self.edge,
            visible().map(|token| Seen::of(&token.word, token.choice)),
        );
        let row = Row {
            model: &self.analyzer.model,
            words: &words,
        };
        let present = |place: usize| {
            let clues = row.model.context.clues.iter().enumerate();
            clues
                .filter(|(_, clue)| clue.windows.iter().any(|window| row.holds(place, window)))
                .map(|(bit, _)| 1 << bit)
                .sum()
        };
        (1..)
            .zip(visible())
            .filter(|(_, token)| is_guess(token))
            .map(|(place, token)| (token.text, present(place)))
            .collect()
    }

    pub(crate) fn analyzer(&self) -> &Analyzer {
        &self.analyzer
    }

    /// All the text after a token, to the end of the whole text.
    pub(crate) fn text_after(&self, token: &Token) -> &'t str {
        &self.whole_text[token.range().end..]
    }
}

impl<'t> Token<'t> {
    pub(super) fn new(text: &'t str, start: usize, word: Rc<Word>) -> Self {
        Self {
            text,
            start,
            word,
            first_choice: 0,
            choice: 0,
            features: Features::NONE,
            membership: None,
        }
    }

    /// The token as it was written.
    pub fn text(&self) -> &'t str {
        self.text
    }

    /// Where the token lies in the text, in bytes.
    pub fn range(&self) -> Range<usize> {
        self.start..self.start + self.text.len()
    }

    /// What sort of token it is.
    pub fn kind(&self) -> TokenKind {
        self.word.kind
    }

    /// The chosen reading. Only sound words have one.
    pub fn reading(&self) -> Option<&Reading> {
        self.word.readings.get(usize::from(self.choice))
    }

    /// All readings, ranked without context. [`Sentence::decision`] ranks them in context.
    pub fn readings(&self) -> &[Reading] {
        &self.word.readings
    }

    /// The root of the chosen reading, or the token itself if it has none.
    pub fn root(&self) -> &str {
        if self.candidate().is_own_root {
            return self.text;
        }
        self.reading().map_or(self.text, Reading::root)
    }

    /// Where the chosen reading comes from.
    pub fn source(&self) -> Option<Source> {
        self.candidate().source
    }

    /// The part of speech. Unlike a reading's, it tells auxiliaries from main verbs.
    pub fn category(&self) -> Category {
        self.features.get().unwrap_or(Category::Other)
    }

    /// The features of the chosen reading, with what its verb group adds.
    pub fn features(&self) -> Features {
        self.features - Mark::Variant - Mark::Nonfinal
    }

    /// If the token is in a verb group, the index of the main verb and the token's own role.
    pub fn group(&self) -> Option<(usize, Role)> {
        self.membership.map(|member| (member.main, member.role))
    }

    #[inline]
    pub(super) fn profile(&self) -> &Profile {
        &self.candidate().profile
    }

    #[inline]
    fn candidate(&self) -> &Candidate {
        &self.word.candidates[usize::from(self.choice)]
    }
}
