//! How much of a text the analyzer knows.

use std::ops::AddAssign;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use crate::{Analyzer, SharedSort, Source, TokenKind};

/// The distinct words of a text with their frequencies, and its other tokens counted apart.
#[derive(Clone, Debug, Default)]
pub struct WordCounts {
    words: FxHashMap<String, usize>,
    apart: Apart,
}

#[derive(Clone, Copy, Debug, Default)]
struct Apart {
    punctuation: usize,
    numbers: usize,
    foreign: usize,
    other: usize,
}

/// Words by the best source that knows them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Counts {
    /// All words.
    pub total: usize,
    /// Those in the bundle's lexicon.
    pub lexicon: usize,
    /// Those that the user added.
    pub user: usize,
    /// Those made of known parts.
    pub derived: usize,
    /// Those whose root was learned.
    pub learned: usize,
    /// Those with only a guess, and damaged ones.
    pub unknown: usize,
}

/// The coverage of one text.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Coverage {
    /// Each word counted once.
    pub distinct: Counts,
    /// Each word counted as often as it occurs.
    pub running: Counts,
    /// Punctuation marks.
    pub punctuation: usize,
    /// Numbers in digits.
    pub numbers: usize,
    /// Words in Latin or another script.
    pub foreign: usize,
    /// Symbols, emoji and links.
    pub other: usize,
    /// The most frequent unknown words with their counts, at most fifty.
    pub frequent_unknown: Vec<(String, usize)>,
}

impl Counts {
    /// The percentage known without any learned root.
    pub fn percent_before(&self) -> f64 {
        self.percent(self.lexicon + self.user + self.derived)
    }

    /// The percentage known with the learned roots.
    pub fn percent_after(&self) -> f64 {
        self.percent(self.total.saturating_sub(self.unknown))
    }

    /// What percentage of all words a count is.
    pub fn percent(&self, count: usize) -> f64 {
        if self.total == 0 {
            0.0
        } else {
            100.0 * count as f64 / self.total as f64
        }
    }

    fn add(&mut self, source: Source, count: usize) {
        self.total += count;
        *match source {
            Source::Lexicon => &mut self.lexicon,
            Source::User => &mut self.user,
            Source::Derived => &mut self.derived,
            Source::Learned => &mut self.learned,
            Source::Guess => &mut self.unknown,
        } += count;
    }
}

impl WordCounts {
    /// Counts one more token.
    pub fn add_token(&mut self, token: &str, kind: TokenKind) {
        match kind {
            TokenKind::Word | TokenKind::Damaged => match self.words.get_mut(token) {
                Some(count) => *count += 1,
                None => drop(self.words.insert(token.into(), 1)),
            },
            TokenKind::Punctuation => self.apart.punctuation += 1,
            TokenKind::Number => self.apart.numbers += 1,
            TokenKind::Foreign => self.apart.foreign += 1,
            TokenKind::Link | TokenKind::Symbol => self.apart.other += 1,
        }
    }

    /// Counts the tokens of a text, or of its next part.
    pub fn add_text(&mut self, analyzer: &Analyzer, text: &str) {
        for span in crate::text::Tokens::new(analyzer, text) {
            self.add_token(&text[span.start..span.end], span.kind);
        }
    }

    /// Whether no word has been counted.
    pub fn is_empty(&self) -> bool {
        self.words.is_empty()
    }

    /// How many running words have been counted.
    pub fn total(&self) -> usize {
        self.words.values().sum()
    }

    /// The distinct words as they are written, with their counts, in alphabetical order.
    pub fn distinct(&self) -> Vec<(String, usize)> {
        let mut words: Vec<_> = self
            .words
            .iter()
            .map(|(word, &count)| (word.clone(), count))
            .collect();
        words.order();
        words
    }
}

impl AddAssign<&WordCounts> for WordCounts {
    fn add_assign(&mut self, other: &WordCounts) {
        for (word, count) in &other.words {
            *self.words.entry(word.clone()).or_default() += count;
        }
        self.apart.punctuation += other.apart.punctuation;
        self.apart.numbers += other.apart.numbers;
        self.apart.foreign += other.apart.foreign;
        self.apart.other += other.apart.other;
    }
}

impl Analyzer {
    /// How many of these words are known, and from which source.
    ///
    /// ```
    /// # let hindi = pratyay::Analyzer::from_bundle(pratyay_data::HINDI.bundle).unwrap();
    /// let mut words = pratyay::WordCounts::default();
    /// words.add_text(&hindi, "घर में 3 झपटूल हैं।");
    /// let coverage = hindi.coverage(&words);
    /// assert_eq!((coverage.running.lexicon, coverage.running.unknown, coverage.numbers), (3, 1, 1));
    /// ```
    pub fn coverage(&self, words: &WordCounts) -> Coverage {
        self.coverage_after(words, self)
    }

    /// As [`coverage`](Self::coverage), counting as learned what only `wiser` knows.
    #[doc(hidden)]
    pub fn coverage_after(&self, words: &WordCounts, wiser: &Self) -> Coverage {
        let Apart {
            punctuation,
            numbers,
            foreign,
            other,
        } = words.apart;
        let mut coverage = Coverage {
            punctuation,
            numbers,
            foreign,
            other,
            ..Coverage::default()
        };
        for (word, count) in words.distinct() {
            let learned = || wiser.source_of(&word).map(|_| Source::Learned);
            let source = self
                .source_of(&word)
                .or_else(learned)
                .unwrap_or(Source::Guess);
            coverage.distinct.add(source, 1);
            coverage.running.add(source, count);
            if source == Source::Guess {
                coverage.frequent_unknown.push((word, count));
            }
        }
        coverage
            .frequent_unknown
            .order_by_key(|word| std::cmp::Reverse(word.1));
        coverage.frequent_unknown.truncate(50);
        coverage
    }

    /// A word that the lexicon has is no gain, whatever else also explains it.
    fn source_of(&self, word: &str) -> Option<Source> {
        self.lookup_known(word)
            .iter()
            .map(|reading| reading.source)
            .min()
    }
}
