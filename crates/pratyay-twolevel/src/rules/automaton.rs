//! Builds the smallest deterministic automaton that enforces one written rule.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::table::{Row, State};

pub(super) const MAX_STATES: usize = 2000;

/// For each feasible pair, whether it belongs.
pub(super) type PairSet = Vec<bool>;
type Nodes = BTreeSet<usize>;

/// The node at which every right context ends.
pub(super) const MATCHED: usize = 0;

/// A node of the nondeterministic automaton that holds a rule's contexts.
#[derive(Default)]
pub(super) struct Node {
    pub skips: Vec<usize>,
    pub step: Option<(PairSet, usize)>,
}

pub(super) struct ContextNodes {
    pub left_start: usize,
    pub left_end: usize,
    pub right_start: usize,
}

pub(super) struct Constraint {
    pub nodes: Vec<Node>,
    pub contexts: Vec<ContextNodes>,
    /// Pairs that may stand only in a context.
    pub restricted: PairSet,
    /// Pairs that may not stand in a context.
    pub banned: PairSet,
    /// Insertions, one of which must part the two halves of a context.
    pub inserted: Option<PairSet>,
}

/// All that matters about the pairs read so far.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
struct Progress {
    left: Nodes,
    /// For each restricted pair that was read, the right contexts that may yet excuse it.
    owed: BTreeSet<Nodes>,
    /// Right contexts that must not be completed.
    feared: Nodes,
    insertion_due: bool,
}

impl Constraint {
    /// Rows with one cell for each feasible pair, or `None` if they are too many. There are no
    /// rows if nothing is accepted.
    pub fn rows(&self) -> Option<Vec<Row>> {
        let start = Progress {
            left: self.left_starts(),
            ..Progress::default()
        };
        let mut numbers = FxHashMap::from_iter([(start.clone(), 1)]);
        let mut found = vec![start];
        let mut rows = Vec::new();
        let models = self.models();
        while let Some(progress) = found.get(rows.len()).cloned() {
            let mut next: Vec<State> = Vec::new();
            for (pair, &model) in models.iter().enumerate() {
                next.push(if model < pair {
                    next[model]
                } else if let Some(after) = self.read(&progress, pair) {
                    *numbers.entry(after).or_insert_with_key(|after| {
                        found.push(after.clone());
                        found.len() as State
                    })
                } else {
                    0
                });
                if found.len() > MAX_STATES {
                    return None;
                }
            }
            rows.push(Row {
                accepts: progress.owed.is_empty(),
                next,
            });
        }
        Some(minimized(rows))
    }

    /// For each pair, the first pair that the rule cannot tell from it.
    fn models(&self) -> Vec<usize> {
        let steps = self
            .nodes
            .iter()
            .filter_map(|node| node.step.as_ref().map(|(set, _)| set));
        let sets: Vec<_> = steps
            .chain([&self.restricted, &self.banned])
            .chain(&self.inserted)
            .collect();
        let mut first = FxHashMap::default();
        let model = |pair: usize| {
            *first
                .entry(sets.iter().map(|set| set[pair]).collect::<Vec<_>>())
                .or_insert(pair)
        };
        (0..self.banned.len()).map(model).collect()
    }

    fn read(&self, before: &Progress, pair: usize) -> Option<Progress> {
        let open = self
            .contexts
            .iter()
            .filter(|context| before.left.contains(&context.left_end));
        let rights = self.closure(open.map(|context| context.right_start));
        let insertion_due = self.inserted.as_ref().is_some_and(|set| !set[pair]);

        let mut feared = self.advance(&before.feared, pair);
        if self.banned[pair] {
            feared.extend(&rights);
        }
        if before.insertion_due && insertion_due {
            feared.extend(self.advance(&rights, pair));
            feared.extend(rights.get(&MATCHED));
        }
        let mut owed: BTreeSet<Nodes> =
            (before.owed.iter().map(|nodes| self.advance(nodes, pair))).collect();
        if self.restricted[pair] {
            owed.insert(rights);
        }
        if feared.contains(&MATCHED) || owed.iter().any(Nodes::is_empty) {
            return None;
        }
        owed.retain(|nodes| !nodes.contains(&MATCHED));
        let mut left = self.advance(&before.left, pair);
        left.extend(self.left_starts());
        Some(Progress {
            left,
            owed,
            feared,
            insertion_due,
        })
    }

    fn left_starts(&self) -> Nodes {
        self.closure(self.contexts.iter().map(|context| context.left_start))
    }

    fn advance(&self, nodes: &Nodes, pair: usize) -> Nodes {
        let steps = nodes
            .iter()
            .filter_map(|&node| self.nodes[node].step.as_ref());
        self.closure(
            steps
                .filter(|(set, _)| set[pair])
                .map(|&(_, target)| target),
        )
    }

    fn closure(&self, nodes: impl Iterator<Item = usize>) -> Nodes {
        let mut waiting: Vec<usize> = nodes.collect();
        let mut reached = Nodes::new();
        while let Some(node) = waiting.pop() {
            if reached.insert(node) {
                waiting.extend(&self.nodes[node].skips);
            }
        }
        reached
    }
}

/// Moore's algorithm. Failure takes part as state 0, so hopeless states merge with it.
fn minimized(mut rows: Vec<Row>) -> Vec<Row> {
    rows.insert(
        0,
        Row {
            accepts: false,
            next: vec![0; rows[0].next.len()],
        },
    );
    let mut groups: Vec<State> = vec![0; rows.len()];
    loop {
        let mut numbers = FxHashMap::default();
        let mut merged = Vec::new();
        let regroup = |row: &Row| {
            let next: Vec<State> = row.next.iter().map(|&to| groups[usize::from(to)]).collect();
            *numbers
                .entry((row.accepts, next))
                .or_insert_with_key(|(accepts, next)| {
                    merged.push(Row {
                        accepts: *accepts,
                        next: next.clone(),
                    });
                    merged.len() as State - 1
                })
        };
        let finer: Vec<State> = rows.iter().map(regroup).collect();
        if finer == groups {
            return merged.split_off(1);
        }
        groups = finer;
    }
}
