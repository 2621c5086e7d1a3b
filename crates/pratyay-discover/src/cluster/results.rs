//! What clustering gives.

use serde::{Deserialize, Serialize};

/// What [`cluster`](crate::cluster) found.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Clustering {
    /// The clusters, those with most stems first.
    pub clusters: Vec<Cluster>,
    /// Words that the corpus lacks, the most confident first.
    pub generated: Vec<String>,
    /// How each generated word was made, in the same order.
    pub origins: Vec<Origin>,
    /// Whether [`max_generated`](crate::ClusterOptions::max_generated) cut the list short.
    pub truncated: bool,
    /// Every word of the corpus, in code point order.
    pub words: Vec<Word>,
}

/// Stems that take similar suffixes.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Cluster {
    /// The stem bag: first the stems seen with different suffixes, the best attested leading.
    pub stems: Vec<String>,
    /// The suffix bag, most frequent first.
    pub suffixes: Vec<SuffixCount>,
}

/// A suffix in a cluster's bag.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SuffixCount {
    /// Empty for the bare stem.
    pub suffix: String,
    /// The cluster's stems that take it and another suffix too.
    pub count: usize,
}

/// How a word was generated.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Origin {
    /// From the cluster's stem bag.
    pub stem: String,
    /// From its suffix bag.
    pub suffix: String,
    /// A place in [`Clustering::clusters`].
    pub cluster: usize,
    /// From 0 to 1: how often the stem's own suffixes come with this one on other stems.
    pub confidence: f64,
}

/// A word of the corpus.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Word {
    /// In NFC.
    pub word: String,
    /// How often it occurs.
    pub count: u64,
    /// The best decomposition's stem, or the word itself if it has none; or what
    /// [`Clustering::restore_roots`] made of it.
    pub root: String,
    /// The best first. Empty if no stem of the word was seen with a related suffix.
    pub decompositions: Vec<Decomposition>,
}

/// One way to split a word.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Decomposition {
    /// The start of the word.
    pub stem: String,
    /// The rest, which may be empty.
    pub suffix: String,
    /// The stem's place in [`Clustering::clusters`].
    pub cluster: usize,
    /// The weighted probabilities; see [`Ranking`](crate::Ranking).
    pub score: f64,
}
