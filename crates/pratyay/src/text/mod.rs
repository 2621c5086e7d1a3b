//! Cuts text into tokens and sentences. Tokens are spans: the text itself is never changed.

mod sentences;
mod tokens;
mod words;

pub(crate) use sentences::SentenceSpans;
use serde::{Deserialize, Serialize};
pub(crate) use tokens::Tokens;

use crate::Analyzer;

/// What sort of thing a token is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum TokenKind {
    /// A word in the language's script.
    Word,
    /// A word with signs out of order or letters lost, as copying from a PDF leaves them.
    Damaged,
    /// Digits of any script, with their commas, decimal point or date separators.
    Number,
    /// A word in another script, such as Latin.
    Foreign,
    /// A URL, e-mail address, hashtag or mention.
    Link,
    /// Punctuation.
    Punctuation,
    /// An emoji, a currency sign or any other symbol.
    Symbol,
}

/// Where a token lies in its text, in bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Span {
    /// Its first byte.
    pub start: usize,
    /// The byte after its last.
    pub end: usize,
    /// What sort of token it is.
    pub kind: TokenKind,
}

impl Analyzer {
    /// The tokens of a text. Between them lie only spaces and invisible characters.
    pub fn tokenize<'a>(&'a self, text: &'a str) -> impl Iterator<Item = Span> + 'a {
        Tokens::new(self, text).map(move |span| Span {
            kind: self.kind_of(&text[span.start..span.end], span.kind),
            ..span
        })
    }

    /// Where the last sentence starts, if it is not the only one. A stream can be cut there, even
    /// if that sentence is not complete yet.
    #[doc(hidden)]
    pub fn last_sentence_start(&self, text: &str) -> Option<usize> {
        let (mut sentences, mut spans) = (SentenceSpans::new(self, text), Vec::new());
        let starts = std::iter::from_fn(|| {
            sentences.next_into(&mut spans);
            spans.first().map(|first| first.start)
        });
        // Whether a sentence ends can hang on what follows it, which must be there.
        starts
            .skip(1)
            .take_while(|start| text.len() - start > sentences::LOOK_AHEAD)
            .last()
    }

    /// Tells damaged words from sound ones. The tagger does this once for each distinct word.
    pub(crate) fn kind_of(&self, token: &str, scanned: TokenKind) -> TokenKind {
        if scanned != TokenKind::Word {
            return scanned;
        }
        let word = self.model.script.fold(token);
        let is_damaged = self.model.script.is_damaged(&word.text)
            || self.is_scrambled(&word) && self.readings(&word, false).is_empty();
        if is_damaged {
            TokenKind::Damaged
        } else {
            scanned
        }
    }
}
