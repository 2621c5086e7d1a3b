//! How likely a string is as one more word of a list: a letter trigram model.

use rustc_hash::FxHashMap;

/// Neither is a code point. `EDGE` stands for the ends of a word, `ANY` for a forgotten letter.
const EDGE: u32 = 0x11_0000;
const ANY: u32 = 0x11_0001;
/// The probability of a letter about which nothing is known.
const UNSEEN: f64 = 0.01;
/// How far each distinct continuation of a context shifts trust to the shorter context.
const SMOOTHING: f64 = 2.0;

type Context = [u32; 2];

#[derive(Debug, Default)]
struct Continuations {
    total: u32,
    counts: FxHashMap<u32, u32>,
}

#[derive(Debug, Default)]
pub(crate) struct Spelling {
    contexts: FxHashMap<Context, Continuations>,
    words: usize,
}

/// Each letter with its contexts, shortest first. Words are read backwards, so that the ending,
/// which rules change, is what the rest depends on.
fn steps(word: &str) -> impl Iterator<Item = ([Context; 3], u32)> {
    let letters = word.chars().rev().map(u32::from).chain([EDGE]);
    letters.scan([EDGE; 2], |seen, letter| {
        let contexts = [[ANY, ANY], [ANY, seen[1]], *seen];
        *seen = [seen[1], letter];
        Some((contexts, letter))
    })
}

impl Spelling {
    pub fn new<'a>(words: impl IntoIterator<Item = &'a str>) -> Self {
        let mut model = Self::default();
        for word in words {
            model.words += 1;
            for (contexts, letter) in steps(word) {
                for context in contexts {
                    let next = model.contexts.entry(context).or_default();
                    next.total += 1;
                    *next.counts.entry(letter).or_default() += 1;
                }
            }
        }
        model
    }

    /// How many times a list like this one would hold the string by chance. A word that was
    /// `listed` is left out of the counts, or a short list would vouch for each of its own words.
    pub fn expected(&self, word: &str, listed: bool) -> f64 {
        let own = u32::from(listed);
        let letter_probability = |(contexts, letter): ([Context; 3], u32)| {
            let known = contexts
                .iter()
                .map_while(|context| self.contexts.get(context));
            known.fold(UNSEEN, |shorter, next| {
                let count = next.counts.get(&letter).map_or(0, |count| count - own);
                let spare = SMOOTHING * next.counts.len() as f64;
                (f64::from(count) + spare * shorter) / (f64::from(next.total - own) + spare)
            })
        };
        let probability: f64 = steps(word).map(letter_probability).product();
        (probability * self.words as f64).max(f64::MIN_POSITIVE)
    }
}
