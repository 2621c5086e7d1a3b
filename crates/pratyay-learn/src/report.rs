//! Coverage before and after learning, from text to text.

use std::collections::BTreeSet;

use pratyay::export::Sheet;
use pratyay::{Analyzer, Counts, Coverage, Entry, WordCounts};
use serde::{Deserialize, Serialize};

use crate::{Observations, UserLexicon, classic, guided};

/// How far learning raises the coverage of one or more texts.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Report {
    /// Each text, with what was learned from it and from those before it.
    pub texts: Vec<ReportRow>,
    /// All the texts as one, with all that was learned.
    pub total: ReportRow,
    /// The measured percentage of right roots among the words that the classic learner splits.
    pub classic_precision: f64,
    /// The same for the guided learner.
    pub guided_precision: f64,
}

/// One line of a [`Report`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ReportRow {
    /// The name of the text.
    pub name: String,
    /// Its words by source. The learned ones are the guided learner's.
    pub coverage: Coverage,
    /// How many roots the guided learner has proposed up to and with this text.
    pub roots_learned: usize,
    /// The unknown words that the classic learner splits. Most splits are wrong, so this is no coverage.
    pub classic: Split,
}

/// A number of words that were split.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Split {
    /// Each word counted once.
    pub distinct: usize,
    /// Each word counted as often as it occurs.
    pub running: usize,
}

/// Measured on Hindi news as `docs/learning.md` describes, to the nearest percent.
const CLASSIC_PRECISION: f64 = 13.0;
const GUIDED_PRECISION: f64 = 95.0;

impl Report {
    /// Learns from the named texts in turn, starting from what the lexicon holds.
    pub fn new(
        analyzer: &Analyzer,
        lexicon: &UserLexicon,
        texts: &[(&str, &Observations)],
    ) -> Self {
        let (mut lexicon, mut all_words) = (lexicon.clone(), WordCounts::default());
        let before = analyzer.with_entries(lexicon.entries());
        let own: Vec<Entry> = lexicon.entries().cloned().collect();
        let row = |name: &str, words: &WordCounts, learned: &BTreeSet<Entry>| {
            let split = classic(&before, words).decomposed;
            ReportRow {
                name: name.into(),
                coverage: before
                    .coverage_after(words, &analyzer.with_entries(own.iter().chain(learned))),
                roots_learned: learned.len(),
                classic: Split {
                    distinct: split.len(),
                    running: split.iter().map(|row| row.count).sum(),
                },
            }
        };
        let (mut learned, mut rows) = (BTreeSet::new(), Vec::new());
        for (name, text) in texts {
            lexicon.observe(text);
            learned.extend(guided(analyzer, &lexicon, text.words()).entries());
            all_words += text.words();
            rows.push(row(name, text.words(), &learned));
        }
        let total = match &rows[..] {
            [only] => ReportRow {
                name: "all".into(),
                ..only.clone()
            },
            _ => row("all", &all_words, &learned),
        };
        Self {
            texts: rows,
            total,
            classic_precision: CLASSIC_PRECISION,
            guided_precision: GUIDED_PRECISION,
        }
    }

    /// The texts, and their total if there are several.
    pub fn rows(&self) -> impl Iterator<Item = &ReportRow> {
        self.texts
            .iter()
            .chain((self.texts.len() > 1).then_some(&self.total))
    }

    /// Two lines for each row: by distinct words and by running words.
    pub fn sheet(&self) -> Sheet {
        let line = |row: &ReportRow, basis: &str, counts: Counts, split: usize| {
            let [total, lexicon, user, derived, learned, unknown, classic] = [
                counts.total,
                counts.lexicon,
                counts.user,
                counts.derived,
                counts.learned,
                counts.unknown,
                split,
            ]
            .map(|count| count.to_string());
            let [before, after] = [counts.percent_before(), counts.percent_after()]
                .map(|percent| format!("{percent:.2}"));
            [
                row.name.clone(),
                basis.into(),
                total,
                lexicon,
                user,
                derived,
                learned,
                unknown,
                before,
                after,
                classic,
            ]
        };
        let lines = self.rows().flat_map(|row| {
            [
                line(row, "distinct", row.coverage.distinct, row.classic.distinct),
                line(row, "running", row.coverage.running, row.classic.running),
            ]
        });
        Sheet::new(
            [
                "text",
                "counting",
                "words",
                "lexicon",
                "user",
                "derived",
                "learned",
                "unknown",
                "% before",
                "% after",
                "classic split",
            ],
            lines,
        )
    }
}
