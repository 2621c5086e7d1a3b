//! Joins each cluster's stems to its suffixes, and keeps the likely words.

use rustc_hash::FxHashSet;

use super::bags::{Bag, Bags};
use super::{ClusterOptions, Group, Origin};
use crate::Corpus;
use crate::pairs::rounded;

/// One suffix for all the stems of one bag.
struct Offer<'a> {
    confidence: f64,
    cluster: usize,
    bag: &'a Bag<'a>,
    suffix: usize,
}

#[derive(Default)]
pub(super) struct Generated {
    pub words: Vec<String>,
    pub origins: Vec<Origin>,
    pub truncated: bool,
}

fn offers<'a>(bags: &Bags, groups: &[Group<'a>], options: &ClusterOptions) -> Vec<Offer<'a>> {
    let mut offers = Vec::new();
    for (cluster, group) in groups.iter().enumerate() {
        let suffixes = group
            .suffixes
            .iter()
            .filter(|(_, stems)| *stems >= options.threshold);
        for &bag in group
            .bags
            .iter()
            .filter(|bag| bag.suffixes.len() >= options.threshold)
        {
            for &(suffix, _) in suffixes.clone() {
                let confidence = bags.confidence(bag, suffix);
                if confidence >= options.min_confidence && !bag.suffixes.contains(&suffix) {
                    offers.push(Offer {
                        confidence,
                        cluster,
                        bag,
                        suffix,
                    });
                }
            }
        }
    }
    offers.sort_by(|a, b| b.confidence.total_cmp(&a.confidence));
    offers
}

pub(super) fn generate(
    bags: &Bags,
    groups: &[Group],
    corpus: &Corpus,
    options: &ClusterOptions,
) -> Generated {
    let mut generated = Generated::default();
    let mut seen = FxHashSet::default();
    for offer in offers(bags, groups, options) {
        let suffix = bags.suffixes[offer.suffix];
        let confidence = rounded(offer.confidence);
        for &stem in &offer.bag.stems {
            let word = crate::text::normalize(&[stem, suffix].concat());
            if corpus.contains(&word) || !seen.insert(word.clone()) {
                continue;
            }
            if generated.words.len() == options.max_generated {
                generated.truncated = true;
                return generated;
            }
            generated.words.push(word);
            generated.origins.push(Origin {
                stem: stem.to_owned(),
                suffix: suffix.to_owned(),
                cluster: offer.cluster,
                confidence,
            });
        }
    }
    generated
}
