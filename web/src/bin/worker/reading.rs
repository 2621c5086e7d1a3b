//! Blocks of text, and the card of a word.

use pratyay::export::compact_tag;
use pratyay::{
    Analyzer, Case, Category, Cue, Feature, Features, Mark, Number, Reading, Role, Sentence,
    Source, Token, TokenKind, UnitKind,
};
use pratyay_web::listing::shorten;
use pratyay_web::questions::Move;
use pratyay_web::views::{Block, BlockToken, Card, Place, ReadingView, UnitView};
use pratyay_web::words::{locale, t};

use crate::session::Session;
use crate::shelf::Shelf;

/// Longer tokens and gaps are shown cut short: laying them out would freeze the page.
pub const LONGEST_SHOWN: usize = 300;

fn is_word(token: &Token) -> bool {
    matches!(token.kind(), TokenKind::Word | TokenKind::Damaged)
}

/// The first sense of a meaning. An auxiliary has lost its own.
fn gloss(meaning: &str, category: Category) -> &str {
    let ends: &[char] = match category {
        Category::Auxiliary => return "",
        Category::Pronoun => &[';', '('],
        _ => &[',', ';', '('],
    };
    meaning.split(ends).next().unwrap_or_default().trim()
}

/// The name of a main verb's group, or those features of another word that its root lacks.
fn grammar(sentence: &Sentence, at: usize) -> String {
    let features = sentence.tokens()[at].features();
    let shown = match features.get() {
        Some(Category::Verb) => {
            return sentence
                .verb_group(at)
                .map(|group| group.name(locale()))
                .unwrap_or_default();
        }
        Some(Category::Pronoun) if features.has(Mark::Possessive) => Mark::Possessive.into(),
        Some(Category::Noun | Category::Pronoun) => (Case::ALL - Case::Direct) | Number::Plural,
        _ => Features::NONE,
    };
    locale().features(features & shown)
}

pub fn reading_view(shelf: &Shelf, analyzer: &Analyzer, reading: &Reading) -> ReadingView {
    let parts = analyzer.breakdown(reading);
    ReadingView {
        root: reading.root().into(),
        features: reading.features(),
        source: reading.source(),
        is_proposed: reading.source() == Source::Learned
            && !shelf
                .lexicon
                .borrow()
                .entries()
                .any(|entry| entry.root == reading.root()),
        meaning: shelf.meaning(reading.root(), reading.features()),
        paradigm: parts.paradigm,
        rule: parts
            .replacement
            .filter(|replacement| *replacement != parts.suffix)
            .map(|replacement| (parts.suffix, replacement)),
        morphemes: parts
            .morphemes
            .into_iter()
            .map(|part| (part.text, part.features))
            .collect(),
        formation: parts.formation.into_iter().map(|part| part.text).collect(),
    }
}

impl Session {
    /// The sentences of a block, each with the index in the block of its first token.
    pub fn sentences(&self, block: usize) -> impl Iterator<Item = (usize, Sentence<'_>)> {
        self.tagger
            .sentences(self.document.block(block))
            .scan(0, |next, sentence| {
                let first = std::mem::replace(next, *next + sentence.tokens().len());
                Some((first, sentence))
            })
    }

    pub fn block(&self, index: usize) -> Block {
        let text = self.document.block(index);
        let mut all: Vec<(Token, String)> = Vec::new();
        for (_, sentence) in self.sentences(index) {
            let tokens = sentence.tokens().iter().enumerate();
            all.extend(tokens.map(|(at, token)| (token.clone(), grammar(&sentence, at))));
        }
        let view = |(at, (token, grammar)): (usize, &(Token, String))| {
            let gap = &text[token.range().end
                ..all
                    .get(at + 1)
                    .map_or(text.len(), |next| next.0.range().start)];
            let meaning = self.shelf.meaning(token.root(), token.features());
            BlockToken {
                text: shorten(token.text(), LONGEST_SHOWN),
                gap: gap.chars().take(LONGEST_SHOWN).collect(),
                kind: token.kind(),
                category: token.category(),
                source: token.source(),
                root: token
                    .reading()
                    .map(|reading| reading.root().into())
                    .unwrap_or_default(),
                gloss: shorten(gloss(&meaning, token.category()), 24),
                grammar: grammar.clone(),
            }
        };
        Block {
            tokens: all.iter().enumerate().map(view).collect(),
            ends_paragraph: self.document.ends_paragraph(index),
        }
    }

    /// The words of a block, or only the first of each sentence.
    fn stops(&self, block: usize, per_sentence: usize) -> Vec<Place> {
        let words = |(first, sentence): (usize, Sentence)| {
            let places = sentence
                .tokens()
                .iter()
                .enumerate()
                .filter(|(_, token)| is_word(token));
            places
                .take(per_sentence)
                .map(|(at, _)| Place {
                    block,
                    token: first + at,
                })
                .collect::<Vec<_>>()
        };
        self.sentences(block).flat_map(words).collect()
    }

    fn moved(&self, from: Place, step: Move) -> Option<Place> {
        let blocks = self.document.blocks.len();
        let per_sentence = if matches!(step, Move::NextSentence | Move::PreviousSentence) {
            1
        } else {
            usize::MAX
        };
        let forwards =
            |start: usize| (start..blocks).flat_map(move |block| self.stops(block, per_sentence));
        let backwards = |end: usize| {
            (0..end)
                .rev()
                .flat_map(move |block| self.stops(block, per_sentence).into_iter().rev())
        };
        match step {
            Move::Stay => Some(from),
            Move::First => forwards(0).next(),
            Move::Last => backwards(blocks).next(),
            Move::NextWord | Move::NextSentence => forwards(from.block)
                .find(|place| place.block > from.block || place.token > from.token),
            Move::PreviousWord | Move::PreviousSentence => backwards(from.block + 1)
                .find(|place| place.block < from.block || place.token < from.token),
        }
    }

    pub fn sentence_at(&self, place: Place) -> Option<(usize, Sentence<'_>)> {
        self.sentences(place.block)
            .find(|(first, sentence)| place.token < first + sentence.tokens().len())
    }

    pub fn card(&self, from: Place, step: Move) -> Option<Card> {
        let place = self.moved(from, step).unwrap_or(from);
        let (first, sentence) = self.sentence_at(place)?;
        let (index, tokens, analyzer) = (
            place.token - first,
            sentence.tokens(),
            self.tagger.analyzer(),
        );
        let token = tokens.get(index).filter(|token| is_word(token))?;
        let decision = sentence.decision(index);
        let mut readings: Vec<_> = decision
            .readings
            .iter()
            .map(|reading| reading_view(&self.shelf, analyzer, reading))
            .collect();
        if let Some(chosen) = readings.first_mut() {
            chosen.features = token.features();
        }
        let member = |at: usize, kind: UnitKind| {
            let role = tokens[at]
                .group()
                .filter(|_| kind == UnitKind::VerbGroup)
                .map(|group| t(role_name(group.1)));
            (
                first + at,
                tokens[at].text().to_owned(),
                role.unwrap_or_default().to_owned(),
            )
        };
        let units = sentence
            .units()
            .into_iter()
            .filter(|unit| unit.tokens.contains(&index))
            .map(|unit| UnitView {
                name: unit.name(locale()),
                features: unit.features,
                words: unit
                    .tokens
                    .iter()
                    .map(|&at| member(at, unit.kind))
                    .collect(),
            });
        let word = shorten(token.text(), 60);
        Some(Card {
            place,
            spoken: if readings.is_empty() {
                String::new()
            } else {
                analyzer.spoken(&word, token.reading())
            },
            repair: readings
                .is_empty()
                .then(|| analyzer.repair(&word))
                .flatten(),
            reasons: decision
                .reasons
                .iter()
                .filter(|reason| reason.cue != Cue::OnlyReading)
                .map(|reason| reason.describe(locale()))
                .collect(),
            units: units.collect(),
            tag: compact_tag(&sentence, index),
            word,
            readings,
        })
    }
}

fn role_name(role: Role) -> &'static str {
    match role {
        Role::Main => "role-main",
        Role::Vector => "role-vector",
        Role::Passive => "role-passive",
        Role::Modal => "role-modal",
        Role::Aspect => "role-aspect",
        _ => "role-tense",
    }
}
