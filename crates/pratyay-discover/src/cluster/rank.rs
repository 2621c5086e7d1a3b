//! Ranks the ways to split each word.

use rustc_hash::FxHashMap;

use super::bags::{Bag, Bags};
use super::{ClusterOptions, Decomposition, Group, Ranking, Word};
use crate::pairs::{rounded, share};

/// Only a stem that was seen with suffixes that tend to come together is evidence of a split.
pub(super) fn rank(
    bags: &Bags,
    groups: &[Group],
    words: &[(&str, u64)],
    options: &ClusterOptions,
) -> Vec<Word> {
    let mut stems = FxHashMap::<&str, (usize, &Bag)>::default();
    let mut suffix_counts = vec![0; bags.suffixes.len()];
    for (cluster, group) in groups.iter().enumerate() {
        for &bag in group.bags.iter().filter(|bag| bag.branches) {
            stems.extend(bag.stems.iter().map(|&stem| (stem, (cluster, bag))));
            bag.suffixes
                .iter()
                .for_each(|&suffix| suffix_counts[suffix] += bag.stems.len());
        }
    }
    let splits: usize = suffix_counts.iter().sum();
    let tokens: u64 = words.iter().map(|(_, count)| count).sum();

    let ranked = words.iter().map(|&(word, count)| {
        let decomposition = |(stem, suffix): (&str, &str)| {
            let &(cluster, bag) = stems.get(stem)?;
            let &place = bag
                .suffixes
                .iter()
                .find(|&&own| bags.suffixes[own] == suffix)?;
            if bags.confidence(bag, place) < options.min_confidence {
                return None;
            }
            let probabilities = [
                share(bag.suffixes.len(), splits),
                share(suffix_counts[place], splits),
                count as f64 / tokens as f64,
            ];
            let (stem, suffix) = (stem.to_owned(), suffix.to_owned());
            Some(Decomposition {
                stem,
                suffix,
                cluster,
                score: score(probabilities, options),
            })
        };
        let mut decompositions: Vec<_> = options.splits(word).filter_map(decomposition).collect();
        decompositions.sort_by(|a, b| b.score.total_cmp(&a.score));
        decompositions
            .iter_mut()
            .for_each(|split| split.score = rounded(split.score));
        let root = decompositions
            .first()
            .map_or(word, |best| &best.stem)
            .to_owned();
        Word {
            word: word.to_owned(),
            count,
            root,
            decompositions,
        }
    });
    ranked.collect()
}

fn score(probabilities: [f64; 3], options: &ClusterOptions) -> f64 {
    let terms = probabilities.into_iter().zip(options.weights);
    match options.ranking {
        Ranking::Sum => terms
            .map(|(probability, weight)| probability * weight)
            .sum(),
        Ranking::Product => terms
            .map(|(probability, weight)| probability.powf(weight))
            .product(),
    }
}
