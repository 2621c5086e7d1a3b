//! The words of raw text, with their counts.

use rustc_hash::FxHashMap;

use crate::text;

/// The distinct words of some raw text, in Unicode NFC and with their case kept.
///
/// ```
/// let mut corpus = pratyay_discover::Corpus::from_text("घर, घरों और घर।");
/// corpus.add_text("houses");
/// assert_eq!((corpus.len(), corpus.count("घर")), (4, 2));
/// ```
#[derive(Clone, Debug, Default)]
pub struct Corpus {
    counts: FxHashMap<String, u64>,
    skipped: u64,
}

impl Corpus {
    /// The words of one text.
    pub fn from_text(text: &str) -> Self {
        let mut corpus = Self::default();
        corpus.add_text(text);
        corpus
    }

    /// Counts the words of a further text.
    pub fn add_text(&mut self, text: &str) {
        // Character classes are slow to look up, so each distinct chunk is examined once.
        let mut chunks = FxHashMap::<&str, u64>::default();
        for chunk in text.split_ascii_whitespace() {
            *chunks.entry(chunk).or_default() += 1;
        }
        for (chunk, count) in chunks {
            for word in text::words(chunk).map(text::normalize) {
                if text::is_too_long(&word) {
                    self.skipped += count;
                } else {
                    *self.counts.entry(word).or_default() += count;
                }
            }
        }
    }

    /// The number of distinct words.
    pub fn len(&self) -> usize {
        self.counts.len()
    }

    /// Whether there is no word.
    pub fn is_empty(&self) -> bool {
        self.counts.is_empty()
    }

    /// How often a word, given in NFC, occurs.
    pub fn count(&self, word: &str) -> u64 {
        self.counts.get(word).copied().unwrap_or(0)
    }

    /// How many runs of more than 64 letters were left out.
    pub fn skipped(&self) -> u64 {
        self.skipped
    }

    pub(crate) fn contains(&self, word: &str) -> bool {
        self.counts.contains_key(word)
    }

    /// Words and counts in code point order, so that no result depends on hashing.
    pub(crate) fn sorted(&self) -> Vec<(&str, u64)> {
        let mut words: Vec<_> = self.counts.iter().map(|(w, &n)| (w.as_str(), n)).collect();
        words.sort_unstable();
        words
    }
}
