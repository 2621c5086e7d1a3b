//! Settings for clustering.

use serde::{Deserialize, Serialize};

use crate::Error;
use crate::error::require;

/// How the three probabilities of a decomposition make its score.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Ranking {
    /// Their sum, each times its weight.
    Sum,
    /// Their product, each to the power of its weight.
    #[default]
    Product,
}

/// Settings for [`cluster`](crate::cluster).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct ClusterOptions {
    /// How many clusters to make, if there are that many distinct bags. By default a quarter of
    /// the square root of the number of stems that take different suffixes, from 2 to 50.
    pub clusters: Option<usize>,
    /// Seeds the choice of the first cluster centres. Default 0.
    pub seed: u32,
    /// The fewest letters in a stem. Default 2.
    pub min_stem_length: usize,
    /// The most letters in a suffix. Default 8.
    pub max_suffix_length: usize,
    /// Drops stems seen in fewer distinct words. Default 1.
    pub min_stem_frequency: usize,
    /// Drops suffixes seen on fewer stems that also take another suffix. Default 4.
    pub min_suffix_frequency: usize,
    /// Gaussier's criteria: a stem has at least 5 letters, and keeps a suffix only as one of a
    /// pair that another stem also takes.
    pub gaussier: bool,
    /// Generates only from stems and suffixes at least this frequent in their cluster. Default 1.
    pub threshold: usize,
    /// The least [`confidence`](crate::Origin::confidence) of a generated word or a decomposition.
    /// Default 0.03; with 0, every stem takes every suffix of its cluster, as in the paper.
    pub min_confidence: f64,
    /// Keeps at most this many generated words, the most confident. Default 100,000.
    pub max_generated: usize,
    /// How decompositions are scored.
    pub ranking: Ranking,
    /// The weights of P(stem), P(suffix) and P(stem, suffix). Default 1 each.
    pub weights: [f64; 3],
}

impl Default for ClusterOptions {
    fn default() -> Self {
        Self {
            clusters: None,
            seed: 0,
            min_stem_length: 2,
            max_suffix_length: 8,
            min_stem_frequency: 1,
            min_suffix_frequency: 4,
            gaussier: false,
            threshold: 1,
            min_confidence: 0.03,
            max_generated: 100_000,
            ranking: Ranking::default(),
            weights: [1.0; 3],
        }
    }
}

impl ClusterOptions {
    pub(super) fn check(&self) -> Result<(), Error> {
        let clusters_fit = self
            .clusters
            .is_none_or(|count| (1..=10_000).contains(&count));
        require(clusters_fit, "the number of clusters", "from 1 to 10000")?;
        require(self.min_stem_length > 0, "the shortest stem", "1 or more")?;
        let confidence_fits = (0.0..=1.0).contains(&self.min_confidence);
        require(confidence_fits, "the least confidence", "from 0 to 1")?;
        let weights_fit = self
            .weights
            .iter()
            .all(|weight| (0.0..=1e6).contains(weight));
        require(weights_fit, "each weight", "from 0 to 1000000")
    }

    /// Every way to split a word.
    pub(super) fn splits<'a>(
        &self,
        word: &'a str,
    ) -> impl Iterator<Item = (&'a str, &'a str)> + use<'a> {
        const GAUSSIER_STEM_LETTERS: usize = 5;
        let floor = if self.gaussier {
            GAUSSIER_STEM_LETTERS
        } else {
            0
        };
        crate::text::splits(
            word,
            self.min_stem_length.max(floor),
            self.max_suffix_length,
        )
    }
}
