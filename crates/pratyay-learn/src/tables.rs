//! The five tables that both learners fill.

use std::collections::BTreeMap;

use pratyay::export::Sheet;
use pratyay::{Analyzer, Entry, Features, Gender, Reading, SharedSort, WordCounts};
use serde::{Deserialize, Serialize, Serializer};

use crate::{Misspelling, Proposal, Step};

/// What a learner made of a text's distinct words.
#[derive(Clone, Debug, Default, Serialize)]
#[non_exhaustive]
pub struct Learning {
    /// The words that the analyzer knew already.
    pub known: Vec<Row>,
    /// The unknown words that the learner explains. A word accepted as a base has an empty suffix.
    pub decomposed: Vec<Row>,
    /// The bases, most used first.
    pub bases: Vec<Base>,
    /// The suffixes, most used first.
    pub suffixes: Vec<Suffix>,
    /// The unknown words that are left.
    pub undecomposed: Vec<String>,
    /// The bases grouped by their characteristic set of suffixes, largest group first.
    pub classes: Vec<BaseClass>,
    /// Guided: the new roots, surest first.
    pub proposals: Vec<Proposal>,
    /// Guided: the undecomposed words that are probably names.
    pub names: Vec<String>,
    /// Guided: the undecomposed words that are probably slips for known words.
    pub misspellings: Vec<Misspelling>,
    /// Classic: what each pass found.
    pub steps: Vec<Step>,
}

/// A word as base and suffix.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Row {
    /// The word.
    pub word: String,
    /// How often it occurs.
    pub count: usize,
    /// What is left without the suffix.
    pub base: String,
    /// The suffix.
    pub suffix: String,
    /// The dictionary form.
    pub root: String,
    /// The paradigm, if one has this suffix.
    pub paradigm: Option<String>,
    /// The gender, written in JSON as in Universal Dependencies.
    #[serde(serialize_with = "ud_gender")]
    pub gender: Option<Gender>,
    /// The category and other features of the likeliest reading.
    pub features: Features,
    /// Guided: from 0 to 1.
    pub confidence: Option<f64>,
}

/// A base with its characteristic set of suffixes.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Base {
    /// The base.
    pub base: String,
    /// In how many words a suffix follows it.
    pub count: usize,
    /// Those suffixes.
    pub suffixes: Vec<String>,
}

/// A suffix with its frequency.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Suffix {
    /// The suffix.
    pub suffix: String,
    /// How many words end in it.
    pub count: usize,
}

/// Bases that take the same suffixes.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct BaseClass {
    /// The characteristic set.
    pub suffixes: Vec<String>,
    /// The bases that have just this set.
    pub bases: Vec<String>,
}

/// Names one table of a [`Learning`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each is the field of that name")]
pub enum TableName {
    Known,
    Decomposed,
    Bases,
    Suffixes,
    Undecomposed,
    Classes,
}

fn ud_gender<S: Serializer>(gender: &Option<Gender>, serializer: S) -> Result<S::Ok, S::Error> {
    let feats = gender.map(|gender| Features::from(gender).ud_feats());
    feats
        .as_deref()
        .and_then(|feats| feats.strip_prefix("Gender="))
        .serialize(serializer)
}

impl Row {
    pub(crate) fn of(analyzer: &Analyzer, word: &str, count: usize, reading: &Reading) -> Self {
        let parts = analyzer.inflection(reading);
        Self {
            word: word.into(),
            count,
            base: parts.base,
            suffix: parts.suffix,
            root: reading.root().into(),
            paradigm: Some(parts.paradigm),
            gender: reading.features().get(),
            features: reading.features(),
            confidence: None,
        }
    }
}

impl Learning {
    /// Fills the table of known words, and returns the others with their counts.
    pub(crate) fn set_known_aside(
        &mut self,
        analyzer: &Analyzer,
        words: &WordCounts,
    ) -> Vec<(String, usize)> {
        let mut unknown = words.distinct();
        unknown.retain(|(word, count)| {
            let known = analyzer
                .lookup_known(word)
                .first()
                .map(|reading| Row::of(analyzer, word, *count, reading));
            known.map(|row| self.known.push(row)).is_none()
        });
        unknown
    }

    /// Fills the tables of bases, suffixes and classes from the decomposed words.
    pub(crate) fn summarise(&mut self) {
        let mut bases: BTreeMap<&str, Vec<String>> = BTreeMap::new();
        let mut suffixes: BTreeMap<&str, usize> = BTreeMap::new();
        for row in &self.decomposed {
            let own = bases.entry(&row.base).or_default();
            if !row.suffix.is_empty() {
                own.push(row.suffix.clone());
                *suffixes.entry(&row.suffix).or_default() += 1;
            }
        }
        let mut classes: BTreeMap<Vec<String>, Vec<String>> = BTreeMap::new();
        for (base, mut suffixes) in bases {
            let count = suffixes.len();
            suffixes.order();
            suffixes.dedup();
            if count > 0 {
                classes
                    .entry(suffixes.clone())
                    .or_default()
                    .push(base.into());
            }
            self.bases.push(Base {
                base: base.into(),
                count,
                suffixes,
            });
        }
        self.suffixes = suffixes
            .into_iter()
            .map(|(suffix, count)| Suffix {
                suffix: suffix.into(),
                count,
            })
            .collect();
        self.classes = classes
            .into_iter()
            .map(|(suffixes, bases)| BaseClass { suffixes, bases })
            .collect();
        self.bases.order_by_key(|base| usize::MAX - base.count);
        self.suffixes
            .order_by_key(|suffix| usize::MAX - suffix.count);
        self.classes
            .order_by_key(|class| usize::MAX - class.bases.len());
    }

    /// The entries that make the decomposed words known: see [`Analyzer::with_entries`].
    pub fn entries(&self) -> Vec<Entry> {
        let entry = |row: &Row| Some(Entry::learned(&row.root, row.paradigm.as_ref()?));
        let mut entries: Vec<_> = self.decomposed.iter().filter_map(entry).collect();
        entries.order();
        entries.dedup();
        entries
    }

    /// One table, for a spreadsheet.
    pub fn sheet(&self, table: TableName) -> Sheet {
        let words = |rows: &[Row]| {
            let cells = |row: &Row| {
                let paradigm = row.paradigm.clone().unwrap_or_default();
                [
                    row.word.clone(),
                    row.base.clone(),
                    row.suffix.clone(),
                    row.root.clone(),
                    paradigm,
                    row.features.to_string(),
                    row.count.to_string(),
                ]
            };
            Sheet::new(
                [
                    "word", "base", "suffix", "root", "paradigm", "features", "count",
                ],
                rows.iter().map(cells),
            )
        };
        match table {
            TableName::Known => words(&self.known),
            TableName::Decomposed => words(&self.decomposed),
            TableName::Bases => {
                let cells = |base: &Base| {
                    [
                        base.base.clone(),
                        base.count.to_string(),
                        base.suffixes.join(" "),
                    ]
                };
                Sheet::new(["base", "count", "suffixes"], self.bases.iter().map(cells))
            }
            TableName::Suffixes => Sheet::new(
                ["suffix", "count"],
                self.suffixes
                    .iter()
                    .map(|row| [row.suffix.clone(), row.count.to_string()]),
            ),
            TableName::Undecomposed => Sheet::new(
                ["word", "note"],
                self.undecomposed
                    .iter()
                    .map(|word| [word.clone(), self.note_on(word)]),
            ),
            TableName::Classes => {
                let cells = |class: &BaseClass| {
                    [
                        class.suffixes.join(" "),
                        class.bases.len().to_string(),
                        class.bases.join(" "),
                    ]
                };
                Sheet::new(
                    ["suffixes", "count", "bases"],
                    self.classes.iter().map(cells),
                )
            }
        }
    }

    fn note_on(&self, word: &str) -> String {
        match self
            .misspellings
            .binary_search_by(|slip| slip.word.as_str().cmp(word))
        {
            Ok(at) => format!("misspelling of {}?", self.misspellings[at].meant),
            Err(_)
                if self
                    .names
                    .binary_search_by(|name| name.as_str().cmp(word))
                    .is_ok() =>
            {
                "name?".into()
            }
            Err(_) => String::new(),
        }
    }
}
