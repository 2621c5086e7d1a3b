//! Splits each word every way, and gives each stem its bag of suffixes.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::ClusterOptions;
use crate::text;

/// Only the most frequent suffixes are kept, which bounds the work done for each stem.
const MAX_SUFFIXES: usize = 1000;
/// By Gaussier's criteria, the fewest stems that must take a pair of suffixes.
const MIN_PAIR_STEMS: u32 = 2;
/// Added to the stems that take a suffix, so that two out of two does not look certain.
const DOUBT: f64 = 5.0;

/// A set of suffixes, and the stems that take exactly those.
pub(super) struct Bag<'a> {
    /// Places in [`Bags::suffixes`], ascending.
    pub suffixes: Vec<usize>,
    pub stems: Vec<&'a str>,
    /// Whether the suffixes part right after the stem, which shows that a morpheme may end there.
    pub branches: bool,
}

pub(super) struct Bags<'a> {
    /// The suffixes that were kept, most frequent first.
    pub suffixes: Vec<&'a str>,
    /// For each suffix, how many stems take it.
    pub stem_counts: Vec<usize>,
    /// For two suffixes that part at once, how many stems take both.
    together: Vec<Vec<u32>>,
    pub bags: Vec<Bag<'a>>,
}

fn branches<'a>(mut suffixes: impl Iterator<Item = &'a str>) -> bool {
    let first = suffixes.next();
    first.is_some_and(|first| suffixes.any(|other| text::diverge(first, other)))
}

impl<'a> Bags<'a> {
    pub fn new(words: &[(&'a str, u64)], options: &ClusterOptions) -> Self {
        let mut stems = FxHashMap::<&str, Vec<&str>>::default();
        for (stem, suffix) in words.iter().flat_map(|(word, _)| options.splits(word)) {
            stems.entry(stem).or_default().push(suffix);
        }
        stems.retain(|_, suffixes| suffixes.len() >= options.min_stem_frequency);
        let suffixes = frequent_suffixes(&stems, options.min_suffix_frequency);
        let places: FxHashMap<&str, usize> = suffixes.iter().copied().zip(0..).collect();
        let pruned = stems.into_iter().map(|(stem, own)| {
            let kept = own.iter().filter_map(|suffix| places.get(suffix).copied());
            (stem, kept.collect())
        });
        let bags = Self::grouped(suffixes, pruned);
        if options.gaussier {
            bags.only_paired()
        } else {
            bags
        }
    }

    fn grouped(suffixes: Vec<&'a str>, stems: impl Iterator<Item = (&'a str, Vec<usize>)>) -> Self {
        let mut groups = BTreeMap::<Vec<usize>, Vec<&str>>::new();
        for (stem, mut own) in stems.filter(|(_, own)| !own.is_empty()) {
            own.sort_unstable();
            groups.entry(own).or_default().push(stem);
        }
        let mut stem_counts = vec![0; suffixes.len()];
        let mut together = vec![vec![0; suffixes.len()]; suffixes.len()];
        let mut bags = Vec::new();
        for (own, mut stems) in groups {
            for &one in &own {
                stem_counts[one] += stems.len();
                for &other in own
                    .iter()
                    .filter(|&&o| text::diverge(suffixes[one], suffixes[o]))
                {
                    together[one][other] += stems.len() as u32;
                }
            }
            stems.sort_unstable();
            let branches = branches(own.iter().map(|&suffix| suffixes[suffix]));
            bags.push(Bag {
                suffixes: own,
                stems,
                branches,
            });
        }
        Self {
            suffixes,
            stem_counts,
            together,
            bags,
        }
    }

    /// The chance that one of the bag's other suffixes brings this one with it.
    pub fn confidence(&self, bag: &Bag, suffix: usize) -> f64 {
        let brings = |own: usize| {
            // One stem with both is what chance gives.
            let both = self.together[own][suffix].saturating_sub(1);
            f64::from(both) / (self.stem_counts[own] as f64 + DOUBT)
        };
        1.0 - bag
            .suffixes
            .iter()
            .map(|&own| 1.0 - brings(own))
            .product::<f64>()
    }

    fn only_paired(self) -> Self {
        let stems = self.bags.iter().flat_map(|bag| {
            let mut paired = bag.suffixes.clone();
            paired.retain(|&one| {
                let shared = |&other: &usize| self.together[one][other] >= MIN_PAIR_STEMS;
                bag.suffixes.iter().any(shared)
            });
            bag.stems.iter().map(move |&stem| (stem, paired.clone()))
        });
        Self::grouped(self.suffixes.clone(), stems)
    }
}

/// Any last letters of words are frequent, so a suffix counts only where it alternates.
fn frequent_suffixes<'a>(stems: &FxHashMap<&str, Vec<&'a str>>, least: usize) -> Vec<&'a str> {
    let mut counts = FxHashMap::<&str, usize>::default();
    for suffix in stems
        .values()
        .filter(|own| branches(own.iter().copied()))
        .flatten()
    {
        *counts.entry(suffix).or_default() += 1;
    }
    let mut frequent: Vec<_> = counts
        .into_iter()
        .filter(|&(_, count)| count >= least)
        .collect();
    frequent.sort_unstable_by_key(|&(suffix, count)| (Reverse(count), suffix));
    frequent
        .into_iter()
        .take(MAX_SUFFIXES)
        .map(|(suffix, _)| suffix)
        .collect()
}
