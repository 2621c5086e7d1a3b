//! Tells the caller how far a run has come.

use serde::{Deserialize, Serialize};

/// A part of a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Stage {
    /// Learning suffix rules.
    Suffixes,
    /// Learning prefix rules.
    Prefixes,
    /// Splitting words into stems and suffixes.
    Splitting,
    /// Clustering the stems.
    Clustering,
    /// Generating unseen words.
    Generating,
    /// Ranking each word's decompositions.
    Ranking,
}

/// Given to the progress callback as each stage starts, and last with `done == total`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Progress {
    /// The stage at work.
    pub stage: Stage,
    /// Stages finished.
    pub done: usize,
    /// Stages in the run.
    pub total: usize,
}

/// Counts the stages of one run.
pub(crate) struct Reporter<F> {
    callback: F,
    done: usize,
    total: usize,
}

impl<F: FnMut(Progress)> Reporter<F> {
    pub fn new(total: usize, callback: F) -> Self {
        Self {
            callback,
            done: 0,
            total,
        }
    }

    pub fn run<T>(&mut self, stage: Stage, work: impl FnOnce() -> T) -> T {
        self.report(stage);
        let result = work();
        self.done += 1;
        if self.done == self.total {
            self.report(stage);
        }
        result
    }

    fn report(&mut self, stage: Stage) {
        let (done, total) = (self.done, self.total);
        (self.callback)(Progress { stage, done, total });
    }
}
