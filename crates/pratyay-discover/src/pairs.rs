//! Words with known roots, and scores against them.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::{Error, text};

/// A word and its root.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Pair {
    /// The word as it stands in text.
    pub word: String,
    /// Its dictionary form.
    pub root: String,
}

impl Pair {
    /// A pair of these two.
    pub fn new(word: impl Into<String>, root: impl Into<String>) -> Self {
        Self {
            word: word.into(),
            root: root.into(),
        }
    }

    /// Reads lines of `word<TAB>root`.
    ///
    /// ```
    /// use pratyay_discover::Pair;
    /// assert_eq!(Pair::parse_list("cities\tcity\n"), Ok(vec![Pair::new("cities", "city")]));
    /// ```
    pub fn parse_list(list: &str) -> Result<Vec<Self>, Error> {
        let pair = |(line, fields): (usize, Vec<&str>)| match fields[..] {
            [word, root] if !word.is_empty() => Ok(Self::new(word, root)),
            _ => Err(Error::on_line(line, "expected word<TAB>root")),
        };
        text::rows(list).map(pair).collect()
    }
}

/// Each distinct word with all the roots given for it, in NFC. Any of them counts as right.
pub(crate) fn roots_by_word(pairs: &[Pair]) -> BTreeMap<String, Vec<String>> {
    let mut words = BTreeMap::<_, Vec<_>>::new();
    for pair in pairs {
        let roots = words.entry(text::normalize(&pair.word)).or_default();
        roots.push(text::normalize(&pair.root));
    }
    words
}

/// Precision, recall and F-measure, each from 0 to 1, over distinct words.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Scores {
    /// Words with a known root.
    pub words: usize,
    /// Those that were given a root.
    pub answered: usize,
    /// Those that were given the right root.
    pub correct: usize,
    /// `correct / answered`.
    pub precision: f64,
    /// `correct / words`.
    pub recall: f64,
    /// The harmonic mean of precision and recall.
    pub f_measure: f64,
}

impl Scores {
    /// From one outcome a word: whether its root was right, or `None` if it was given none.
    pub(crate) fn of(outcomes: impl IntoIterator<Item = Option<bool>>) -> Self {
        let (mut words, mut answered, mut correct) = (0, 0, 0);
        for outcome in outcomes {
            words += 1;
            answered += usize::from(outcome.is_some());
            correct += usize::from(outcome == Some(true));
        }
        Self {
            words,
            answered,
            correct,
            precision: share(correct, answered),
            recall: share(correct, words),
            f_measure: share(2 * correct, answered + words),
        }
    }
}

pub(crate) fn share(part: usize, whole: usize) -> f64 {
    part as f64 / whole.max(1) as f64
}

/// Four significant digits, which keeps files short and reads back to the same number.
pub(crate) fn rounded(value: f64) -> f64 {
    format!("{value:.3e}").parse().unwrap_or(value)
}
