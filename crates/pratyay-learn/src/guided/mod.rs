//! The guided learner: proposes roots that fit the language's paradigms, and abstains when unsure.

mod hypothesis;
mod names;
mod weigh;

use std::collections::BTreeMap;

use pratyay::{Analyzer, Category, Entry, Features, LONGEST_WORD, Locale, SharedSort, WordCounts};
use serde::Serialize;

use crate::{Learning, Row, UserLexicon};
use weigh::{Scales, Verdict};

/// Below this confidence the learner abstains.
const LEAST_CONFIDENCE: f64 = 0.6;
/// Short words are one slip away from other words by chance.
const SHORTEST_MISSPELLING: usize = 4;

/// A new root.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Proposal {
    /// The dictionary form.
    pub root: String,
    /// The name of its paradigm.
    pub paradigm: String,
    /// The category, and the gender of a noun.
    pub features: Features,
    /// The estimated chance, from 0 to 1, that root, category and gender are all right.
    pub confidence: f64,
    /// Its forms in this text and earlier ones, with their counts.
    pub forms: Vec<(String, u32)>,
    /// What speaks for it.
    pub evidence: Vec<Support>,
}

/// One piece of evidence for a [`Proposal`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "kind", rename_all = "camelCase")]
#[non_exhaustive]
pub enum Support {
    /// Several forms of the paradigm occur.
    Forms {
        /// How many.
        count: usize,
    },
    /// Other unknown bases have the same characteristic set of suffixes.
    Suffixes {
        /// How many.
        bases: usize,
    },
    /// The surroundings fit.
    Context {
        /// The name of the clue in the language's files.
        clue: String,
        /// How often it was present.
        count: u32,
    },
    /// Roots with this ending often follow the paradigm.
    Ending {
        /// The chance from the ending alone.
        percent: u32,
    },
}

/// An unknown word that is one common slip away from a known one.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Misspelling {
    /// The word as written.
    pub word: String,
    /// The known word.
    pub meant: String,
}

impl Proposal {
    /// The entry that accepts the proposal.
    pub fn entry(&self) -> Entry {
        Entry::learned(&self.root, &self.paradigm)
    }
}

impl Support {
    /// The evidence in plain words.
    pub fn describe(&self, locale: Locale) -> String {
        match self {
            Self::Forms { count } => locale
                .term("support-forms")
                .replace("{}", &count.to_string()),
            Self::Suffixes { bases } => locale
                .term("support-suffixes")
                .replace("{}", &bases.to_string()),
            Self::Context { clue, count } => format!("{} ({count}×)", locale.term(clue)),
            Self::Ending { percent } => locale
                .term("support-ending")
                .replace("{}", &percent.to_string()),
        }
    }
}

/// Proposes roots for the unknown ones among `words`, from all the evidence that `lexicon` has
/// [observed](UserLexicon::observe). The lexicon's entries count as known, and its rejected roots
/// are not proposed.
pub fn guided(analyzer: &Analyzer, lexicon: &UserLexicon, words: &WordCounts) -> Learning {
    let analyzer = &analyzer.with_entries(lexicon.entries());
    let mut learning = Learning::default();
    let unknown = learning.set_known_aside(analyzer, words);
    let mut scales = Scales::new(analyzer, &lexicon.evidence);
    let verdicts = scales.weigh(unknown.iter().map(|word| &word.0[..]));

    let mut proposals: BTreeMap<Entry, Proposal> = BTreeMap::new();
    let mut judged = Vec::new();
    for ((word, count), verdict) in unknown.into_iter().zip(verdicts) {
        let has_siblings = matches!(&verdict, Verdict::Root(proposal) if proposal.forms.len() > 1);
        match (
            verdict,
            if has_siblings {
                None
            } else {
                meant(analyzer, &word)
            },
        ) {
            (_, Some(meant)) => learning.misspellings.push(Misspelling {
                word: word.clone(),
                meant,
            }),
            (Verdict::Name, _) => learning.names.push(word.clone()),
            (Verdict::Root(proposal), _)
                if proposal.confidence >= LEAST_CONFIDENCE
                    // A lone letter is an initial or a list's label.
                    && proposal.root.chars().count() > 1
                    && !lexicon.rejected.contains(&proposal.root) =>
            {
                judged.push((word, count, proposal.entry(), proposal.confidence));
                let known = proposals
                    .entry(proposal.entry())
                    .or_insert_with(|| proposal.clone());
                if proposal.confidence > known.confidence {
                    *known = proposal;
                }
                continue;
            }
            (Verdict::Root(_) | Verdict::Unsure, _) => {}
        }
        learning.undecomposed.push(word);
    }

    let wiser = analyzer.with_entries(proposals.keys());
    for (word, count, entry, confidence) in judged {
        let mut rows = wiser
            .lookup_known(&word)
            .into_iter()
            .map(|reading| Row::of(&wiser, &word, count, &reading));
        match rows
            .find(|row| row.root == entry.root && row.paradigm.as_ref() == Some(&entry.paradigm))
        {
            Some(row) => {
                let gender = row.gender.filter(|_| row.features.has(Category::Noun));
                learning.decomposed.push(Row {
                    confidence: Some(confidence),
                    gender,
                    ..row
                });
            }
            None => learning.undecomposed.push(word),
        }
    }
    learning.undecomposed.order();
    learning.proposals = proposals.into_values().collect();
    let weight = |proposal: &Proposal| {
        proposal
            .forms
            .iter()
            .map(|form| u64::from(form.1))
            .sum::<u64>()
    };
    learning.proposals.order_by(|a, b| {
        b.confidence
            .total_cmp(&a.confidence)
            .then(weight(b).cmp(&weight(a)))
    });
    learning.summarise();
    learning
}

/// The listed word that one of the language's common confusions turns this word into.
fn meant(analyzer: &Analyzer, word: &str) -> Option<String> {
    if !(SHORTEST_MISSPELLING..=LONGEST_WORD).contains(&word.chars().count()) {
        return None;
    }
    let word = &analyzer.model().script.clean(word);
    let confusions = analyzer.model().context.confusions.iter();
    // A slip in the last letter makes another ending, and so another word.
    let body = &word[..word.char_indices().next_back()?.0];
    let swaps = confusions
        .flat_map(|(a, b)| [(a, b), (b, a)])
        .flat_map(|(from, to)| {
            let places = body
                .match_indices(&from[..])
                .map(|found| found.0)
                .filter(move |&at| at > 0 || !from.is_empty());
            places.map(move |at| [&word[..at], to, &word[at + from.len()..]].concat())
        });
    swaps
        .into_iter()
        .find(|other| analyzer.is_common_word(other))
}
