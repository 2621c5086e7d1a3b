//! Stem clusters from a corpus alone, after "Improving word coverage using Unsupervised
//! Morphological Analyzer".

mod bags;
mod generate;
mod kmeans;
mod measure;
mod options;
mod rank;
mod restore;
mod results;

use std::cmp::Reverse;
use std::collections::BTreeMap;

pub use measure::{Coverage, Covered, Evaluation};
pub use options::{ClusterOptions, Ranking};
pub use results::{Cluster, Clustering, Decomposition, Origin, SuffixCount, Word};

use crate::progress::Reporter;
use crate::{Corpus, Error, Progress, Stage};
use bags::{Bag, Bags};

/// Clusters the corpus's stems by their suffixes, generates unseen words, and ranks each word's
/// decompositions. Fails if the corpus is empty or an option is out of range.
///
/// ```
/// use pratyay_discover::{ClusterOptions, Corpus, cluster};
///
/// let corpus = Corpus::from_text(
///     "walked walking jumped jumping pulled pulling washed washing printed",
/// );
/// let found = cluster(&corpus, &ClusterOptions::default(), |_| {})?;
/// assert_eq!(found.generated, ["printing"]);
/// assert_eq!(found.coverage(&Corpus::from_text("printing presses")).types.gained, 1);
/// # Ok::<(), pratyay_discover::Error>(())
/// ```
pub fn cluster(
    corpus: &Corpus,
    options: &ClusterOptions,
    progress: impl FnMut(Progress),
) -> Result<Clustering, Error> {
    options.check()?;
    if corpus.is_empty() {
        return Err(Error::Empty("corpus"));
    }
    let mut reporter = Reporter::new(4, progress);
    let words = corpus.sorted();
    let bags = reporter.run(Stage::Splitting, || Bags::new(&words, options));
    let groups = reporter.run(Stage::Clustering, || groups(&bags, options));
    let generate = || generate::generate(&bags, &groups, corpus, options);
    let generated = reporter.run(Stage::Generating, generate);
    Ok(Clustering {
        clusters: groups.iter().map(|group| group.describe(&bags)).collect(),
        generated: generated.words,
        origins: generated.origins,
        truncated: generated.truncated,
        words: reporter.run(Stage::Ranking, || {
            rank::rank(&bags, &groups, &words, options)
        }),
    })
}

/// The bags of one cluster.
struct Group<'a> {
    bags: Vec<&'a Bag<'a>>,
    /// Each suffix of the bags that branch, and their stems that take it.
    suffixes: Vec<(usize, usize)>,
}

fn groups<'a>(bags: &'a Bags, options: &ClusterOptions) -> Vec<Group<'a>> {
    let branching = bags.bags.iter().filter(|bag| bag.branches);
    let stems: usize = branching.map(|bag| bag.stems.len()).sum();
    let clusters = options.clusters.unwrap_or((stems.isqrt() / 4).clamp(2, 50));
    let assigned = kmeans::partition(bags, clusters, options.seed);
    let mut members = BTreeMap::<usize, Vec<&Bag>>::new();
    for (bag, cluster) in bags.bags.iter().zip(assigned) {
        if let Some(cluster) = cluster {
            members.entry(cluster).or_default().push(bag);
        }
    }
    let mut groups: Vec<_> = members.into_values().map(Group::new).collect();
    groups.sort_by_cached_key(|group| Reverse(group.stems().count()));
    groups
}

impl<'a> Group<'a> {
    fn new(mut bags: Vec<&'a Bag<'a>>) -> Self {
        bags.sort_by_key(|bag| Reverse((bag.branches, bag.suffixes.len())));
        let mut counts = BTreeMap::<usize, usize>::new();
        for bag in bags.iter().filter(|bag| bag.branches) {
            for &suffix in &bag.suffixes {
                *counts.entry(suffix).or_default() += bag.stems.len();
            }
        }
        let mut suffixes: Vec<_> = counts.into_iter().collect();
        suffixes.sort_by_key(|&(_, count)| Reverse(count));
        Self { bags, suffixes }
    }

    fn stems(&self) -> impl Iterator<Item = &str> {
        self.bags.iter().flat_map(|bag| bag.stems.iter().copied())
    }

    fn describe(&self, bags: &Bags) -> Cluster {
        let suffixes = self.suffixes.iter().map(|&(suffix, count)| SuffixCount {
            suffix: bags.suffixes[suffix].to_owned(),
            count,
        });
        Cluster {
            stems: self.stems().map(str::to_owned).collect(),
            suffixes: suffixes.collect(),
        }
    }
}
