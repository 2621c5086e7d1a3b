//! Finds the readings of a sentence with the highest total score (the Viterbi algorithm).
//!
//! A first pass weighs only neighbours. Window rules then look further, at what it chose, and a
//! second pass weighs their verdict too, among the readings that still have a chance.

use super::Token;
use super::pair_classes::Sides;
use super::profile::{Profile, RuleSet, Word};
use super::rules::{Row, Seen, pair_rules};
use crate::model::{Model, Score};

const NOT_YET: i16 = i16::MIN;
/// A reading this far behind after the first pass is left out of the second.
const BEAM: Score = 100;

/// Scratch space, and the scores of the pairs of classes met so far.
#[derive(Default)]
pub(super) struct Chooser {
    pairs: Vec<Vec<i16>>,
    /// The readings in the running, word after word, and where those of each word end.
    nodes: Vec<Node>,
    ends: Vec<usize>,
    /// The node of each word on the best path.
    path: Vec<usize>,
    /// For each word, the window rules that some later word could end.
    ended_later: Vec<RuleSet>,
}

#[derive(Clone, Copy)]
struct Node {
    /// Its place among the word's candidates, and the classes of its profile.
    candidate: u8,
    sides: Sides,
    own: Score,
    /// The best path that ends here, and its node in the word before.
    total: Score,
    from: u32,
    /// The best path through here that ends in the next word.
    onward: Score,
}

impl Node {
    fn new(candidate: u8, sides: Sides, own: Score) -> Self {
        Self {
            candidate,
            sides,
            own,
            total: 0,
            from: 0,
            onward: Score::MIN,
        }
    }
}

impl Chooser {
    pub fn choose(&mut self, model: &Model, edge: &Word, tokens: &mut [Token]) {
        let mut words = Vec::with_capacity(tokens.len() + 2);
        words.push(edge);
        words.extend(
            tokens
                .iter()
                .map(|token| &*token.word)
                .filter(|word| !word.transparent),
        );
        words.push(edge);
        self.nodes.clear();
        self.ends.clear();
        for word in &words {
            self.nodes.extend(
                (0..)
                    .zip(&word.candidates)
                    .map(|(at, candidate)| Node::new(at, candidate.sides, candidate.score)),
            );
            self.ends.push(self.nodes.len());
        }
        self.find_path(model, &words);
        let first: Vec<_> = self
            .path
            .iter()
            .map(|&node| self.nodes[node].candidate)
            .collect();
        if self.weigh_windows(model, &words, &first) {
            self.find_path(model, &words);
        }
        let visible = tokens.iter_mut().filter(|token| !token.word.transparent);
        for (place, token) in (1..).zip(visible) {
            (token.first_choice, token.choice) =
                (first[place], self.nodes[self.path[place]].candidate);
        }
        tokens
            .iter_mut()
            .for_each(|token| token.features = token.profile().features);
    }

    /// Drops the nodes without a chance, and adds the window rules' weights to the others.
    /// Tells whether that could change the path, which it otherwise keeps.
    fn weigh_windows(&mut self, model: &Model, words: &[&Word], first: &[u8]) -> bool {
        let seen: Vec<_> = words
            .iter()
            .zip(first)
            .map(|(word, &choice)| Seen::of(word, choice))
            .collect();
        let row = Row {
            model,
            words: &seen,
        };
        // Most rules that scan far look for a word that the sentence does not have.
        self.ended_later.clear();
        let mut later = seen[seen.len() - 1].profile.could_end[1];
        for word in seen.iter().rev() {
            self.ended_later.push(later);
            later = later.or(&word.profile.could_end[1]);
        }
        self.ended_later.reverse();
        let mut ended_earlier = seen[0].profile.could_end[0];
        let (mut start, mut kept, mut could_change) = (0, 0, false);
        for (place, word) in words.iter().enumerate() {
            let (end, first_kept) = (self.ends[place], kept);
            let least = self.nodes[self.path[place]].onward.saturating_sub(BEAM);
            for at in start..end {
                if self.nodes[at].onward >= least {
                    if self.nodes[at].candidate == first[place] {
                        self.path[place] = kept;
                    }
                    self.nodes[kept] = self.nodes[at];
                    kept += 1;
                }
            }
            if kept - first_kept > 1 {
                let among = ended_earlier.and(&self.ended_later[place]);
                let gain = |node: &Node| {
                    let held = row.window_rules(
                        place,
                        &word.candidates[usize::from(node.candidate)].profile,
                        &among,
                    );
                    held.map(|(rule, _)| Score::from(rule.weight))
                        .sum::<Score>()
                };
                let chosen_gain = gain(&self.nodes[self.path[place]]);
                for at in (first_kept..kept).filter(|&at| at != self.path[place]) {
                    let advantage = gain(&self.nodes[at]) - chosen_gain;
                    self.nodes[at].own += advantage;
                    could_change |= advantage > 0;
                }
            }
            (start, self.ends[place]) = (end, kept);
            ended_earlier = ended_earlier.or(&seen[place].profile.could_end[0]);
        }
        could_change
    }

    fn find_path(&mut self, model: &Model, words: &[&Word]) {
        let mut start = 0;
        for (place, bounds) in self.ends.windows(2).enumerate() {
            let (before, rest) = self.nodes[start..bounds[1]].split_at_mut(bounds[0] - start);
            let profile = |place: usize, node: &Node| {
                &*words[place].candidates[usize::from(node.candidate)].profile
            };
            for next in rest {
                if self.pairs.len() <= next.sides.second as usize {
                    self.pairs
                        .resize(next.sides.second as usize + 1, Vec::new());
                }
                let row = &mut self.pairs[next.sides.second as usize];
                let mut best = (Score::MIN, 0);
                for (at, node) in before.iter_mut().enumerate() {
                    let pair = match row.get(node.sides.first as usize) {
                        Some(&score) if score != NOT_YET => score,
                        _ => new_pair(model, row, profile(place, node), profile(place + 1, next)),
                    };
                    let total = node.total.wrapping_add(Score::from(pair) + next.own);
                    node.onward = node.onward.max(total);
                    // Ties go to the likelier reading, which comes first.
                    if total > best.0 {
                        best = (total, at);
                    }
                }
                (next.total, next.from) = (best.0, (start + best.1) as u32);
            }
            start = bounds[0];
        }
        self.path.clear();
        let backwards =
            std::iter::successors(Some(start), |&node| Some(self.nodes[node].from as usize));
        self.path.extend(backwards.take(words.len()));
        self.path.reverse();
    }
}

#[cold]
fn new_pair(model: &Model, row: &mut Vec<i16>, first: &Profile, second: &Profile) -> i16 {
    let score = pair_rules(model, first, second)
        .fold(0i16, |sum, (rule, _)| sum.saturating_add(rule.weight));
    let class = first.sides.first as usize;
    if row.len() <= class {
        row.resize(class + 1, NOT_YET);
    }
    row[class] = score;
    score
}
