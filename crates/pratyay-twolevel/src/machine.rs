//! Runs all the rules in step, and bounds the work of a search.

use rustc_hash::FxHashMap;

use crate::Error;
use crate::rules::{BOUNDARY_PAIR, Rules, State};

/// The most symbols, or entries, in one word. It bounds recursion.
pub(crate) const MAX_LENGTH: usize = 500;
/// The most steps spent on one word.
pub(crate) const WORD_BUDGET: usize = 1_000_000;

/// Stands for one state of each rule.
pub(crate) type Joint = usize;

/// The intersection of the rules, built only as far as a search visits it.
pub(crate) struct Machine<'a> {
    pub rules: &'a Rules,
    states: Vec<Vec<State>>,
    joints: FxHashMap<Vec<State>, Joint>,
    steps: FxHashMap<(Joint, usize), Option<Joint>>,
    budget: usize,
}

impl<'a> Machine<'a> {
    pub fn new(rules: &'a Rules, budget: usize) -> Self {
        Self {
            rules,
            states: vec![vec![1; rules.tables.len()]],
            joints: FxHashMap::default(),
            steps: FxHashMap::default(),
            budget,
        }
    }

    pub fn spend(&mut self, steps: usize) -> Result<(), Error> {
        self.budget = self.budget.checked_sub(steps).ok_or(Error::TooManyPaths)?;
        Ok(())
    }

    /// The state after the boundary that opens a word.
    pub fn start(&mut self) -> Option<Joint> {
        self.step(0, BOUNDARY_PAIR)
    }

    /// Whether a word may end here.
    pub fn accepts(&mut self, joint: Joint) -> bool {
        self.step(joint, BOUNDARY_PAIR).is_some_and(|end| {
            self.rules
                .tables
                .iter()
                .zip(&self.states[end])
                .all(|(table, &state)| table.accepts(state))
        })
    }

    pub fn step(&mut self, joint: Joint, pair: usize) -> Option<Joint> {
        *self.steps.entry((joint, pair)).or_insert_with(|| {
            let after: Vec<State> = (self.rules.tables.iter().zip(&self.states[joint]))
                .map(|(table, &state)| Some(table.step(state, pair)).filter(|&next| next != 0))
                .collect::<Option<_>>()?;
            Some(*self.joints.entry(after).or_insert_with_key(|after| {
                self.states.push(after.clone());
                self.states.len() - 1
            }))
        })
    }
}
