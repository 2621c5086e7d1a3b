//! Running text: chooses each word's reading, and finds the units that words form.

mod bits;
mod choose;
mod groups;
mod pair_classes;
mod profile;
mod reason;
mod rules;
mod sentence;
mod units;

use std::cell::RefCell;
use std::rc::Rc;

use compact_str::CompactString;
pub use groups::Role;
pub use reason::{Cue, Decision, Reason};
use rustc_hash::FxHashMap;
pub use sentence::{Sentence, Token};
pub use units::{Unit, UnitKind};

use crate::text::{SentenceSpans, Tokens};
use crate::{Analyzer, Mark, Source, Span, TokenKind};
use choose::Chooser;
use profile::{Profiles, Word};

/// At this many distinct words the cache drops the rare ones, so that memory stays bounded.
const MOST_CACHED_WORDS: usize = 20_000;
const LONGEST_CACHED_TOKEN: usize = 200;

/// Analyses running text. It remembers the words that it has seen, so keep it for all texts of a
/// thread. Results never depend on what it has seen.
pub struct Tagger {
    analyzer: Analyzer,
    state: RefCell<State>,
    /// Sentences without a guessed word keep their likeliest readings.
    only_near_guesses: bool,
}

struct State {
    /// Most keys fit in the table itself, which saves a miss of the processor's cache.
    words: FxHashMap<CompactString, Rc<Word>>,
    profiles: Profiles,
    chooser: Chooser,
}

impl Analyzer {
    /// A tagger for running text.
    pub fn tagger(&self) -> Tagger {
        let state = State {
            words: FxHashMap::default(),
            profiles: Profiles::new(&self.model),
            chooser: Chooser::default(),
        };
        Tagger {
            analyzer: self.clone(),
            state: RefCell::new(state),
            only_near_guesses: false,
        }
    }

    /// A tagger that chooses only where the learner needs it, and is twice as fast for that.
    #[doc(hidden)]
    pub fn learners_tagger(&self) -> Tagger {
        Tagger {
            only_near_guesses: true,
            ..self.tagger()
        }
    }
}

impl Tagger {
    /// The analyzer that it was made from.
    pub fn analyzer(&self) -> &Analyzer {
        &self.analyzer
    }

    /// The sentences of a text, analysed one by one. A line break ends a sentence, unless the
    /// line looks like wrapped prose.
    pub fn sentences<'t>(&'t self, text: &'t str) -> impl Iterator<Item = Sentence<'t>> {
        let mut sentences = SentenceSpans::new(&self.analyzer, text);
        let mut spans = Vec::new();
        std::iter::from_fn(move || {
            sentences.next_into(&mut spans);
            (!spans.is_empty()).then(|| self.tag(text, &spans))
        })
    }

    /// Analyses one sentence whose tokens are given, as byte ranges of `text` in ascending order.
    /// A range that is out of order or not on character boundaries is passed over.
    pub fn tag_tokens<'t>(
        &self,
        text: &'t str,
        tokens: impl IntoIterator<Item = std::ops::Range<usize>>,
    ) -> Sentence<'t> {
        let mut reached = 0;
        let span = |range: std::ops::Range<usize>| {
            let token = text.get(range.clone()).filter(|_| range.start >= reached)?;
            let kinds = || Tokens::new(&self.analyzer, token).map(|span| span.kind);
            let kind = kinds()
                .find(|&kind| kind == TokenKind::Word)
                .or_else(|| kinds().next());
            reached = range.end;
            Some(Span {
                start: range.start,
                end: range.end,
                kind: kind.unwrap_or(TokenKind::Symbol),
            })
        };
        self.tag(
            text,
            &tokens.into_iter().filter_map(span).collect::<Vec<_>>(),
        )
    }

    fn tag<'t>(&self, text: &'t str, spans: &[Span]) -> Sentence<'t> {
        let state = &mut *self.state.borrow_mut();
        let token = |(at, span): (usize, &Span)| {
            let written = &text[span.start..span.end];
            let word = state.word(
                &self.analyzer,
                self.echo(text, &spans[..=at]).unwrap_or(written),
                span.kind,
            );
            Token::new(written, span.start, word)
        };
        let mut tokens: Vec<_> = spans.iter().enumerate().map(token).collect();
        let model = &self.analyzer.model;
        if !self.only_near_guesses
            || tokens
                .iter()
                .any(|token| token.source() == Some(Source::Guess))
        {
            state
                .chooser
                .choose(model, &state.profiles.edge, &mut tokens);
            groups::mark(model, &mut tokens);
        }
        Sentence::new(
            self.analyzer.clone(),
            text,
            tokens,
            state.profiles.edge.clone(),
        )
    }

    /// If the last token echoes the word before its hyphen, all three: an echo has no root of its own.
    #[inline]
    fn echo<'t>(&self, text: &'t str, spans: &[Span]) -> Option<&'t str> {
        let [.., first, hyphen, second] = spans else {
            return None;
        };
        if hyphen.kind != TokenKind::Punctuation || &text[first.end..second.start] != "-" {
            return None;
        }
        let [word, echo] = [first, second].map(|span| &text[span.start..span.end]);
        let is_echo = first.kind == TokenKind::Word
            && self.analyzer.repetition(word, echo) == Some(Mark::Echo)
            && !self.analyzer.lookup_known(word).is_empty();
        is_echo.then(|| &text[first.start..second.end])
    }
}

impl State {
    #[inline]
    fn word(&mut self, analyzer: &Analyzer, text: &str, kind: TokenKind) -> Rc<Word> {
        if let Some(word) = self.words.get(text).filter(|word| word.scanned_as == kind) {
            word.is_reused.set(true);
            return word.clone();
        }
        if self.words.len() >= MOST_CACHED_WORDS {
            let mut room = MOST_CACHED_WORDS * 3 / 4;
            self.words.retain(|_, word| {
                word.is_reused.take() && room.checked_sub(1).inspect(|&left| room = left).is_some()
            });
        }
        let word = Rc::new(Word::new(analyzer, &mut self.profiles, text, kind));
        if text.len() <= LONGEST_CACHED_TOKEN {
            self.words.insert(text.into(), word.clone());
        }
        word
    }
}
