//! Groups the profiles that pair rules cannot tell apart.
//!
//! With a few hundred classes in place of thousands of profiles, the table of pair scores fits
//! the processor's cache.

use rustc_hash::FxHashMap;

use super::profile::PatternSet;
use crate::Features;
use crate::model::{Model, Relation};

/// A profile's class as the first word of a pair, and as the second.
#[derive(Clone, Copy)]
pub(super) struct Sides {
    pub first: u32,
    pub second: u32,
}

pub(super) struct PairClasses {
    /// The patterns that pair rules ask of the second word.
    second_patterns: Vec<u16>,
    /// The features that their relations compare, and those that links ask of the first word.
    compared: Features,
    linking: Features,
    firsts: FxHashMap<(Features, Vec<u16>), u32>,
    seconds: FxHashMap<(Features, Vec<bool>, Vec<u16>), u32>,
}

impl PairClasses {
    pub fn new(model: &Model) -> Self {
        let elements = || model.context.pair_rules.iter().flat_map(|rule| &rule.after);
        let kinds = elements()
            .flat_map(|element| &element.relations)
            .flat_map(|relation| match relation {
                Relation::Same(kind) => std::slice::from_ref(kind),
                Relation::Differs(kinds) => kinds,
                Relation::Linked => &[],
            });
        Self {
            second_patterns: elements().map(|element| element.pattern).collect(),
            compared: kinds.fold(Features::NONE, |all, &kind| all | kind),
            linking: model
                .groups
                .links
                .iter()
                .fold(Features::NONE, |all, link| all | link.after),
            firsts: FxHashMap::default(),
            seconds: FxHashMap::default(),
        }
    }

    pub fn sides(
        &mut self,
        features: Features,
        patterns: &PatternSet,
        pair_rules: &[u16],
        links: &[u16],
    ) -> Sides {
        let first = (
            features & (self.compared | self.linking),
            pair_rules.to_vec(),
        );
        let matched = self
            .second_patterns
            .iter()
            .map(|&pattern| patterns.has(pattern))
            .collect();
        let second = (features & self.compared, matched, links.to_vec());
        let (next_first, next_second) = (self.firsts.len() as u32, self.seconds.len() as u32);
        Sides {
            first: *self.firsts.entry(first).or_insert(next_first),
            second: *self.seconds.entry(second).or_insert(next_second),
        }
    }
}
