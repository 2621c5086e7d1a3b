//! Finds the readings of a sentence with the highest total score (the Viterbi algorithm).
//!
//! A first pass weighs only neighbours. Window rules then look further, at what it chose, and a
//! second pass weighs their verdict too.

use super::Token;
use super::profile::{Profile, Word};
use super::rules::{Row, Seen, pair_rules};
use crate::model::{Model, Score};

const NOT_YET: i16 = i16::MIN;

/// Scratch space, and the scores of the pairs of profiles met so far.
#[derive(Default)]
pub(super) struct Chooser {
    pairs: Vec<Vec<i16>>,
    /// For each candidate of each word in turn: its own score, and the best path that ends in it.
    own: Vec<Score>,
    paths: Vec<(Score, u8)>,
}

impl Chooser {
    pub fn choose(&mut self, model: &Model, edge: &Profile, tokens: &mut [Token]) {
        let mut words = Vec::with_capacity(tokens.len());
        words.extend(
            tokens
                .iter()
                .map(|token| &*token.word)
                .filter(|word| !word.transparent),
        );
        self.own.clear();
        self.own.extend(
            words
                .iter()
                .flat_map(|word| &word.candidates)
                .map(|candidate| candidate.score),
        );
        let first = self.best_path(model, edge, &words);

        let seen = seen_between(edge, words.iter().copied().zip(first.iter().copied()));
        let row = Row {
            model,
            words: &seen,
        };
        let mut own = self.own.iter_mut();
        for (place, word) in (1..).zip(&words) {
            for (candidate, score) in word
                .candidates
                .iter()
                .zip(&mut own)
                .filter(|_| word.candidates.len() > 1)
            {
                *score += row
                    .window_rules(place, &candidate.profile)
                    .map(|(rule, _)| Score::from(rule.weight))
                    .sum::<Score>();
            }
        }
        let second = self.best_path(model, edge, &words);

        for (token, choices) in tokens
            .iter_mut()
            .filter(|token| !token.word.transparent)
            .zip(first.into_iter().zip(second))
        {
            (token.first_choice, token.choice) = choices;
        }
        tokens
            .iter_mut()
            .for_each(|token| token.features = token.profile().features);
    }

    fn best_path(&mut self, model: &Model, edge: &Profile, words: &[&Word]) -> Vec<u8> {
        self.paths.clear();
        let mut previous: Option<&Word> = None;
        for word in words {
            let start = self.paths.len();
            for candidate in &word.candidates {
                let (score, from) =
                    self.best_step(model, edge, previous, start, &candidate.profile);
                self.paths
                    .push((score.saturating_add(self.own[self.paths.len()]), from));
            }
            previous = Some(word);
        }
        let mut end = self.paths.len();
        let mut choice = self.best_step(model, edge, previous, end, edge).1;
        let mut choices = vec![0; words.len()];
        for (slot, word) in choices.iter_mut().zip(words).rev() {
            *slot = choice;
            end -= word.candidates.len();
            choice = self.paths[end + usize::from(choice)].1;
        }
        choices
    }

    /// The best way to reach `next` from the word whose paths end at `end`. Ties go to the likelier reading.
    #[inline]
    fn best_step(
        &mut self,
        model: &Model,
        edge: &Profile,
        previous: Option<&Word>,
        end: usize,
        next: &Profile,
    ) -> (Score, u8) {
        let Some(previous) = previous else {
            return (self.pair(model, edge, next), 0);
        };
        let start = end - previous.candidates.len();
        let mut best = (Score::MIN, 0);
        for (at, candidate) in previous.candidates.iter().enumerate() {
            let score =
                self.paths[start + at]
                    .0
                    .saturating_add(self.pair(model, &candidate.profile, next));
            if score > best.0 {
                best = (score, at as u8);
            }
        }
        best
    }

    #[inline]
    fn pair(&mut self, model: &Model, first: &Profile, second: &Profile) -> Score {
        match self.pairs.get(second.id).and_then(|row| row.get(first.id)) {
            Some(&score) if score != NOT_YET => score.into(),
            _ => self.new_pair(model, first, second),
        }
    }

    #[cold]
    fn new_pair(&mut self, model: &Model, first: &Profile, second: &Profile) -> Score {
        let score = pair_rules(model, first, second)
            .fold(0i16, |sum, (rule, _)| sum.saturating_add(rule.weight));
        if self.pairs.len() <= second.id {
            self.pairs.resize(second.id + 1, Vec::new());
        }
        let row = &mut self.pairs[second.id];
        if row.len() <= first.id {
            row.resize(first.id + 1, NOT_YET);
        }
        row[first.id] = score;
        score.into()
    }
}

pub(super) fn seen_between<'a>(
    edge: &'a Profile,
    words: impl Iterator<Item = (&'a Word, u8)>,
) -> Vec<Seen<'a>> {
    let edge = [Seen {
        profile: edge,
        possible: &edge.patterns,
    }];
    let seen = words.map(|(word, choice)| Seen {
        profile: &word.candidates[usize::from(choice)].profile,
        possible: &word.patterns,
    });
    edge.into_iter().chain(seen).chain(edge).collect()
}
