//! A text, cut into blocks that the page fetches one by one.

use std::ops::Range;
use std::rc::Rc;

use gloo::timers::future::TimeoutFuture;
use pratyay::{Tagger, TokenKind};
use pratyay_learn::Observations;
use pratyay_script::{TextKind, identify};
use pratyay_web::rpc::report_progress;
use pratyay_web::views::Hint;

/// A block ends at the first line break after this many tokens, or at any sentence end after three times as many.
const BLOCK_TOKENS: usize = 120;
const BYTES_BETWEEN_PAUSES: usize = 300_000;

pub struct Document {
    pub text: Rc<str>,
    pub blocks: Vec<Range<usize>>,
    pub seen: Observations,
    damaged: usize,
}

impl Document {
    /// Reads a text, pausing now and then to report progress and to see whether it is still wanted.
    pub async fn read(
        text: Rc<str>,
        tagger: &Tagger,
        is_wanted: impl Fn() -> bool,
    ) -> Option<Self> {
        let mut document = Self {
            text: text.clone(),
            blocks: Vec::new(),
            seen: Observations::default(),
            damaged: 0,
        };
        let (mut tokens_in_block, mut next_pause) = (0, BYTES_BETWEEN_PAUSES);
        for sentence in tagger.sentences(&text) {
            let range = sentence.range();
            document.seen.add(tagger, &sentence);
            document.damaged += sentence
                .tokens()
                .iter()
                .filter(|token| token.kind() == TokenKind::Damaged)
                .count();
            let has_room = |last: &Range<usize>| {
                tokens_in_block
                    < BLOCK_TOKENS
                        * if text[last.end..range.start].contains('\n') {
                            1
                        } else {
                            3
                        }
            };
            match document.blocks.last_mut().filter(|last| has_room(last)) {
                Some(last) => last.end = range.end,
                None => {
                    document.blocks.push(range.clone());
                    tokens_in_block = 0;
                }
            }
            tokens_in_block += sentence.tokens().len();
            if range.end > next_pause {
                next_pause = range.end + BYTES_BETWEEN_PAUSES;
                report_progress(range.end, text.len());
                TimeoutFuture::new(0).await;
                if !is_wanted() {
                    return None;
                }
            }
        }
        Some(document)
    }

    pub fn block(&self, index: usize) -> &str {
        self.blocks
            .get(index)
            .map_or("", |range| &self.text[range.clone()])
    }

    pub fn ends_paragraph(&self, index: usize) -> bool {
        let gap = self
            .blocks
            .get(index)
            .zip(self.blocks.get(index + 1))
            .map_or("", |(own, next)| &self.text[own.end..next.start]);
        gap.matches('\n').count() > 1
    }

    pub fn hint(&self) -> Option<Hint> {
        if !self.seen.words().is_empty() {
            return (self.damaged > 0).then_some(Hint::Damaged(self.damaged));
        }
        Some(match identify(&self.text) {
            TextKind::Empty => return None,
            TextKind::Latin => Hint::Latin,
            TextKind::RomanisedHindi => Hint::Romanised,
            TextKind::Wx => Hint::Wx,
            TextKind::KrutiDev => Hint::KrutiDev,
            TextKind::OtherScript(name) => Hint::OtherScript(name.map(String::from)),
            TextKind::Mojibake => Hint::Mojibake,
            TextKind::QuestionMarks => Hint::QuestionMarks,
            _ => Hint::NoLetters,
        })
    }
}
