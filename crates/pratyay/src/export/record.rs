//! Analyses as plain data, for JSON and JavaScript.

use serde::Serialize;

use super::compact_tag;
use crate::{
    Analyzer, Breakdown, Features, Locale, Meanings, Reading, Relative, Role, Sentence, Source,
    Table, TokenKind, Unit,
};

/// Turns the ascending byte offsets of one text into offsets in UTF-16 code units, which
/// JavaScript uses.
pub struct Offsets<'t> {
    text: &'t str,
    bytes: usize,
    units: usize,
}

impl<'t> Offsets<'t> {
    /// For a text that has `units_before` code units before it.
    pub fn new(text: &'t str, units_before: usize) -> Self {
        Self {
            text,
            bytes: 0,
            units: units_before,
        }
    }

    /// The offset of a byte. Asking in ascending order is fastest.
    pub fn at(&mut self, byte: usize) -> usize {
        let units = |range| {
            self.text
                .get(range)
                .map_or(0, |text: &str| text.encode_utf16().count())
        };
        self.units = (self.units + units(self.bytes..byte)).saturating_sub(units(byte..self.bytes));
        self.bytes = byte;
        self.units
    }
}

/// A sentence. Offsets count UTF-16 code units from the start of the text.
#[derive(Clone, Debug, Serialize)]
pub struct SentenceRecord {
    text: String,
    start: usize,
    end: usize,
    tokens: Vec<TokenRecord>,
    units: Vec<UnitRecord>,
}

/// A token with its chosen reading, the reasons for it, and all readings as they fit.
#[derive(Clone, Debug, Serialize)]
pub struct TokenRecord {
    text: String,
    start: usize,
    end: usize,
    kind: TokenKind,
    root: Option<String>,
    features: Features,
    source: Option<Source>,
    tag: String,
    group: Option<GroupRecord>,
    reasons: Vec<String>,
    readings: Vec<ReadingRecord>,
    repair: Option<String>,
}

#[derive(Clone, Debug, Serialize)]
struct GroupRecord {
    main: usize,
    role: Role,
}

/// A [`Unit`] with its name.
#[derive(Clone, Debug, Serialize)]
pub struct UnitRecord {
    #[serde(flatten)]
    unit: Unit,
    name: String,
}

/// A reading with its base, suffix and paradigm.
#[derive(Clone, Debug, Serialize)]
pub struct ReadingRecord {
    root: String,
    features: Features,
    source: Source,
    paradigm: String,
    base: String,
    suffix: String,
}

/// All that is known of a word out of context.
#[derive(Clone, Debug, Serialize)]
pub struct WordRecord {
    word: String,
    spoken: String,
    readings: Vec<FullReading>,
    /// Those of the likeliest reading.
    tables: Vec<Table>,
    family: Vec<Relative>,
}

#[derive(Clone, Debug, Serialize)]
struct FullReading {
    root: String,
    features: Features,
    source: Source,
    meaning: Option<String>,
    #[serde(flatten)]
    breakdown: Breakdown,
}

impl SentenceRecord {
    /// The record of a sentence, with reasons and names in this locale.
    pub fn new(sentence: &Sentence, offsets: &mut Offsets, locale: Locale) -> Self {
        let analyzer = sentence.analyzer();
        let start = offsets.at(sentence.range().start);
        let tokens = sentence.tokens().iter().enumerate().map(|(index, token)| {
            let decision = sentence.decision(index);
            let is_doubtful = token.kind() == TokenKind::Damaged;
            TokenRecord {
                text: token.text().into(),
                start: offsets.at(token.range().start),
                end: offsets.at(token.range().end),
                kind: token.kind(),
                root: token.reading().map(|reading| reading.root().into()),
                features: token.features(),
                source: token.source(),
                tag: compact_tag(sentence, index),
                group: token.group().map(|(main, role)| GroupRecord { main, role }),
                reasons: decision
                    .reasons
                    .iter()
                    .map(|reason| reason.describe(locale))
                    .collect(),
                readings: decision
                    .readings
                    .iter()
                    .map(|reading| ReadingRecord::new(analyzer, reading))
                    .collect(),
                repair: is_doubtful.then(|| analyzer.repair(token.text())).flatten(),
            }
        });
        let tokens = tokens.collect();
        let units = sentence
            .units()
            .into_iter()
            .map(|unit| UnitRecord {
                name: unit.name(locale),
                unit,
            })
            .collect();
        Self {
            text: sentence.text().into(),
            start,
            end: offsets.at(sentence.range().end),
            tokens,
            units,
        }
    }
}

impl ReadingRecord {
    fn new(analyzer: &Analyzer, reading: &Reading) -> Self {
        let Breakdown {
            paradigm,
            base,
            suffix,
            ..
        } = analyzer.inflection(reading);
        Self {
            root: reading.root().into(),
            features: reading.features(),
            source: reading.source,
            paradigm,
            base,
            suffix,
        }
    }
}

impl WordRecord {
    /// Looks a word up.
    pub fn new(analyzer: &Analyzer, meanings: &Meanings, word: &str) -> Self {
        let readings = analyzer.lookup(word);
        let full = |reading: &Reading| FullReading {
            root: reading.root().into(),
            features: reading.features(),
            source: reading.source,
            meaning: meanings
                .of(&reading.root, reading.features)
                .map(String::from),
            breakdown: analyzer.breakdown(reading),
        };
        Self {
            word: word.into(),
            spoken: analyzer.spoken(word, readings.first()),
            tables: readings
                .first()
                .map(|first| analyzer.tables(first))
                .unwrap_or_default(),
            family: readings
                .first()
                .map(|first| analyzer.family(&first.root))
                .unwrap_or_default(),
            readings: readings.iter().map(full).collect(),
        }
    }
}
