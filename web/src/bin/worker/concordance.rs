//! Where a root occurs in the text.

use pratyay::Token;
use pratyay_web::listing::shorten;
use pratyay_web::questions::Concordance;
use pratyay_web::views::{Occurrences, Place};

use crate::reading::LONGEST_SHOWN;
use crate::session::Session;

const WORDS_AROUND: usize = 5;

type Line = (Place, [String; 3]);

impl Session {
    pub fn occurrences(&self, of: &Concordance, most: usize) -> Occurrences {
        let row = match *of {
            Concordance::OfRow(filter, index) => self.filtered(filter).nth(index),
            Concordance::OfWord(place) => self.sentence_at(place).and_then(|(first, sentence)| {
                self.vocabulary()
                    .iter()
                    .find(|row| row.matches(&sentence.tokens()[place.token - first]))
            }),
        };
        let Some(row) = row else {
            return Occurrences {
                root: String::new(),
                total: 0,
                lines: Vec::new(),
            };
        };
        let lines = self.lines(&row.forms, |token| row.matches(token));
        Occurrences {
            root: row.root.clone(),
            total: row.count,
            lines: lines.take(most).collect(),
        }
    }

    /// The wanted tokens in their context. Only blocks that hold one of the forms are analysed.
    pub fn lines<N>(
        &self,
        forms: &[(String, N)],
        is_wanted: impl Fn(&Token) -> bool,
    ) -> impl Iterator<Item = Line> {
        let may_have_it = |&block: &usize| {
            forms
                .iter()
                .any(|form| self.document.block(block).contains(&form.0))
        };
        (0..self.document.blocks.len())
            .filter(may_have_it)
            .flat_map(move |block| self.lines_in(block, &is_wanted))
    }

    fn lines_in(&self, block: usize, is_wanted: &dyn Fn(&Token) -> bool) -> Vec<Line> {
        let (text, mut lines) = (self.document.block(block), Vec::new());
        for (first, sentence) in self.sentences(block) {
            let tokens = sentence.tokens();
            for (at, token) in tokens
                .iter()
                .enumerate()
                .filter(|(_, token)| is_wanted(token))
            {
                let (start, end) = (
                    tokens[at.saturating_sub(WORDS_AROUND)].range().start,
                    tokens[(at + WORDS_AROUND).min(tokens.len() - 1)]
                        .range()
                        .end,
                );
                let parts = [
                    &text[start..token.range().start],
                    token.text(),
                    &text[token.range().end..end],
                ];
                lines.push((
                    Place {
                        block,
                        token: first + at,
                    },
                    parts.map(|part| shorten(part, LONGEST_SHOWN)),
                ));
            }
        }
        lines
    }
}
