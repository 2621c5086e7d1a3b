//! What the stems of each paradigm look like: a letter model that reads from the end.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{ParadigmId, Strings};

/// How many last letters of a stem tell its paradigm.
const TAIL: usize = 4;
/// Longer tails that are rarer than this are dropped, to keep the bundle small.
const FEWEST: u32 = 3;
/// How many stems the general letter model counts as, against those of one paradigm.
const SMOOTHING: f32 = 12.0;

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Shapes {
    /// The last letters of stems, last first, and how many stems of each paradigm end so.
    tails: Strings,
    counts: Vec<Vec<(ParadigmId, u32)>>,
    /// For each key byte, minus the logarithm of its share of all letters, in tenths of a bit.
    letter_costs: Vec<u8>,
}

/// The counts for one stem, ready to be weighed for any paradigm.
pub struct Shape<'a> {
    /// For each length of tail from none up: the counts, and the general chance of the new letter.
    steps: Vec<(&'a [(ParadigmId, u32)], f32)>,
    rest_bits: f32,
}

impl Shapes {
    pub fn count<'a>(stems: impl Iterator<Item = (&'a [u8], ParadigmId)>) -> Self {
        let mut tails: BTreeMap<Vec<u8>, BTreeMap<ParadigmId, u32>> = BTreeMap::new();
        let mut letters = [1u32; 256];
        for (stem, paradigm) in stems {
            stem.iter()
                .for_each(|&letter| letters[usize::from(letter)] += 1);
            for length in 0..=stem.len().min(TAIL) {
                let tail = stem.iter().rev().take(length).copied().collect();
                *tails.entry(tail).or_default().entry(paradigm).or_default() += 1;
            }
        }
        tails.retain(|tail, counts| {
            counts.retain(|_, count| tail.len() < 2 || *count >= FEWEST);
            !counts.is_empty()
        });
        let total = letters.iter().sum::<u32>() as f32;
        Self {
            tails: tails.keys().collect(),
            counts: tails.into_values().map(Vec::from_iter).collect(),
            letter_costs: letters
                .map(|count| ((total / count as f32).log2() * 10.0) as u8)
                .to_vec(),
        }
    }

    pub fn of(&self, stem: &[u8]) -> Shape<'_> {
        let bits = |letter: &u8| f32::from(self.letter_costs[usize::from(*letter)]) / 10.0;
        let tail: Vec<u8> = stem.iter().rev().take(TAIL).copied().collect();
        let step = |length: usize| {
            let counts = self
                .tails
                .find(&tail[..length])
                .next()
                .map_or(&[][..], |at| &self.counts[at]);
            (
                counts,
                tail[..length]
                    .last()
                    .map_or(1.0, |letter| (-bits(letter)).exp2()),
            )
        };
        let rest_bits = stem[..stem.len() - tail.len()].iter().map(bits).sum();
        Shape {
            steps: (0..=tail.len()).map(step).collect(),
            rest_bits,
        }
    }

    /// How many stems each paradigm has.
    pub fn totals(&self) -> &[(ParadigmId, u32)] {
        self.of(&[]).steps[0].0
    }

    pub(super) fn is_consistent(&self) -> bool {
        self.tails.len() == self.counts.len() && self.letter_costs.len() == 256
    }
}

impl Shape<'_> {
    /// The binary logarithm of how many stems like this one the paradigm is expected to have.
    /// `None` if no stem of the paradigm ends in the same letter.
    pub fn bits(&self, paradigm: ParadigmId) -> Option<f32> {
        let count = |step: usize| {
            let found = self
                .steps
                .get(step)?
                .0
                .iter()
                .find(|count| count.0 == paradigm)?;
            Some(found.1 as f32)
        };
        count(1)?;
        let mut expected = count(0)?;
        for step in 1..self.steps.len() {
            let (shorter, longer) = (count(step - 1).unwrap_or(0.0), count(step).unwrap_or(0.0));
            expected *= (longer + SMOOTHING * self.steps[step].1) / (shorter + SMOOTHING);
        }
        Some(expected.log2() - self.rest_bits)
    }
}
