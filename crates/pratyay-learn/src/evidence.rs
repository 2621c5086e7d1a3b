//! What texts show about their unknown words.

use std::collections::{BTreeMap, BTreeSet};

use pratyay::{LONGEST_WORD, Sentence, Tagger, WordCounts};

/// The words of one text, and the surroundings of the unknown ones.
#[derive(Clone, Debug, Default)]
pub struct Observations {
    words: WordCounts,
    clue_names: Vec<String>,
    /// For each sentence with unknown words: its fingerprint, and each such word with its clues.
    sentences: Vec<(u64, Vec<(String, u32)>)>,
}

/// The sum of the observations of all texts so far.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Evidence {
    pub words: BTreeMap<String, Tally>,
    /// The sentences that are counted already.
    pub fingerprints: BTreeSet<u64>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Tally {
    pub count: u32,
    /// How often each clue was present. Clues go by name, which outlasts updates of the bundle.
    pub clues: BTreeMap<String, u32>,
}

impl Observations {
    /// Reads a whole text.
    pub fn of(tagger: &Tagger, text: &str) -> Self {
        let mut observations = Self::default();
        tagger
            .sentences(text)
            .for_each(|sentence| observations.add(tagger, &sentence));
        observations
    }

    /// Reads one more sentence that this tagger gave.
    pub fn add(&mut self, tagger: &Tagger, sentence: &Sentence) {
        let model = tagger.analyzer().model();
        sentence
            .tokens()
            .iter()
            .for_each(|token| self.words.add_token(token.text(), token.kind()));
        let unknown = sentence
            .clues()
            .into_iter()
            .map(|(word, clues)| (model.script.clean(word), clues));
        let unknown: Vec<_> = unknown
            .filter(|word| {
                word.0.chars().count() <= LONGEST_WORD && !word.0.contains(char::is_whitespace)
            })
            .collect();
        if !unknown.is_empty() {
            if self.clue_names.is_empty() {
                self.clue_names = model
                    .context
                    .clues
                    .iter()
                    .map(|clue| clue.name.clone())
                    .collect();
            }
            self.sentences.push((fingerprint(sentence), unknown));
        }
    }

    /// Adds the observations of a later part of the text, in the same language.
    pub fn append(&mut self, mut later: Self) {
        self.words += &later.words;
        self.sentences.append(&mut later.sentences);
        if self.clue_names.is_empty() {
            self.clue_names = later.clue_names;
        }
    }

    /// The words with their counts.
    pub fn words(&self) -> &WordCounts {
        &self.words
    }
}

/// FNV-1a over the tokens. Fingerprints are stored, so the function must never change.
fn fingerprint(sentence: &Sentence) -> u64 {
    let bytes = sentence
        .tokens()
        .iter()
        .flat_map(|token| token.text().bytes().chain([b' ']));
    bytes.fold(0xcbf2_9ce4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3)
    })
}

impl Evidence {
    pub fn observe(&mut self, observations: &Observations) {
        for (fingerprint, words) in &observations.sentences {
            if !self.fingerprints.insert(*fingerprint) {
                continue;
            }
            for (word, clues) in words {
                let tally = self.words.entry(word.clone()).or_default();
                tally.count = tally.count.saturating_add(1);
                for (_, name) in observations
                    .clue_names
                    .iter()
                    .enumerate()
                    .filter(|(bit, _)| clues >> bit & 1 == 1)
                {
                    let count = tally.clues.entry(name.clone()).or_default();
                    *count = count.saturating_add(1);
                }
            }
        }
    }

    /// The two may have counted the same sentences, so each word keeps its larger tally, not the sum.
    pub fn merge(&mut self, other: &Self) {
        self.fingerprints.extend(&other.fingerprints);
        for (word, tally) in &other.words {
            let own = self.words.entry(word.clone()).or_default();
            if tally.count > own.count {
                own.clone_from(tally);
            }
        }
    }
}
