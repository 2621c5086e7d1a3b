//! Proposals, edits of the user's lexicon, and the classic learner step by step.

use std::collections::BTreeMap;

use pratyay::{Entry, SharedSort};
use pratyay_learn::{Change, Phase, Proposal, UserLexicon};
use pratyay_web::listing::shorten;
use pratyay_web::questions::Edit;
use pratyay_web::views::{LexiconView, ProposalView, ProposalsView, StepView};
use pratyay_web::words::locale;

use crate::Answer;
use crate::session::Session;
use crate::shelf::Operation;

const MOST_LISTED: usize = 150;

fn percent(proposal: &Proposal) -> u8 {
    (proposal.confidence * 100.0).round() as u8
}

impl Session {
    fn proposals_from(&self, least: u8) -> impl Iterator<Item = &Proposal> {
        self.guided
            .proposals
            .iter()
            .filter(move |proposal| percent(proposal) >= least)
    }

    pub fn proposals(&self, most: usize, sure_from: u8) -> ProposalsView {
        let view = |proposal: &Proposal| ProposalView {
            entry: proposal.entry(),
            features: proposal.features,
            percent: percent(proposal),
            forms: proposal.forms.clone(),
            example: self
                .lines(&proposal.forms, |token| token.root() == proposal.root)
                .next()
                .map(|line| line.1),
            evidence: proposal
                .evidence
                .iter()
                .map(|support| support.describe(locale()))
                .collect(),
        };
        ProposalsView {
            shown: self.guided.proposals.iter().take(most).map(view).collect(),
            total: self.guided.proposals.len(),
            sure: self.proposals_from(sure_from).count(),
            names: self
                .guided
                .names
                .iter()
                .take(MOST_LISTED)
                .cloned()
                .collect(),
            misspellings: self
                .guided
                .misspellings
                .iter()
                .take(MOST_LISTED)
                .map(|slip| (slip.word.clone(), slip.meant.clone()))
                .collect(),
        }
    }

    pub fn lexicon(&self, filter: &str) -> LexiconView {
        let (lexicon, filter) = (self.shelf.lexicon.borrow(), filter.trim());
        let entries = lexicon
            .entries()
            .filter(|entry| entry.root.contains(filter))
            .take(MOST_LISTED);
        LexiconView {
            entries: entries
                .map(|entry| (entry.clone(), self.shelf.analyzer().check(entry).ok()))
                .collect(),
            total: lexicon.entries().count(),
            rejected: lexicon
                .rejected()
                .filter(|root| root.contains(filter))
                .take(MOST_LISTED)
                .map(String::from)
                .collect(),
            words_seen: lexicon.words_seen(),
        }
    }

    /// Returns the changes that undo the edit.
    pub async fn edit(&self, edit: Edit) -> Answer<Vec<Change>> {
        let analyzer = self.shelf.analyzer();
        let additions = |entries: Vec<Entry>| {
            let fitting = entries
                .into_iter()
                .filter(|entry| analyzer.check(entry).is_ok());
            Operation::Changes(fitting.map(Change::Add).collect())
        };
        let operation = match edit {
            Edit::Changes(changes) => Operation::Changes(changes),
            Edit::AcceptFrom(least) => {
                additions(self.proposals_from(least).map(Proposal::entry).collect())
            }
            Edit::AddClassic => additions(self.classic().entries()),
            Edit::Import(bytes) => {
                let text = pratyay_script::decode(&bytes).map_err(|error| error.to_string())?;
                Operation::Merge(
                    UserLexicon::parse(&text, analyzer).map_err(|error| error.to_string())?,
                )
            }
            Edit::KeepEvidence => Operation::Observe(self.document.clone()),
            Edit::Clear => Operation::Clear,
            Edit::Refresh => {
                self.shelf.sync().await;
                return Ok(Vec::new());
            }
        };
        let mut trial = self.shelf.lexicon.borrow().clone();
        let undo = match &operation {
            Operation::Changes(changes) => inverses(&mut trial, changes.clone()),
            Operation::Merge(other) => inverses(&mut trial, contents(other)),
            Operation::Observe(_) => Vec::new(),
            Operation::Clear => contents(&trial),
        };
        self.shelf.edit(operation).await;
        Ok(undo)
    }

    /// Step 0 sets the known words aside, the last groups the bases, and those between split words.
    pub fn step(&self, index: usize) -> StepView {
        let learning = self.classic();
        let steps = learning.steps.len() + 2;
        let done = &learning.steps[..index.min(learning.steps.len())];
        let mut suffixes: BTreeMap<&str, usize> = BTreeMap::new();
        done.iter()
            .flat_map(|step| &step.splits)
            .for_each(|split| *suffixes.entry(&split.1).or_default() += 1);
        let left = learning.decomposed.len() + learning.undecomposed.len()
            - suffixes.values().sum::<usize>();
        let mut suffixes: Vec<_> = suffixes
            .into_iter()
            .map(|(suffix, count)| (suffix.to_owned(), count))
            .collect();
        suffixes.order_by_key(|suffix| usize::MAX - suffix.1);
        suffixes.truncate(MOST_LISTED / 3);
        let (title, round, mut items): (_, _, Vec<Vec<String>>) = match done.last() {
            None => {
                let mut words: Vec<_> = learning
                    .decomposed
                    .iter()
                    .map(|row| &row.word)
                    .chain(&learning.undecomposed)
                    .collect();
                words.order();
                (
                    "step-start",
                    0,
                    words
                        .into_iter()
                        .map(|word| vec![shorten(word, 60)])
                        .collect(),
                )
            }
            Some(_) if index >= steps - 1 => {
                let class = |class: &pratyay_learn::BaseClass| {
                    vec![
                        shorten(&class.bases.join(", "), 80),
                        shorten(&class.suffixes.join(", "), 80),
                    ]
                };
                (
                    "step-classes",
                    0,
                    learning.classes.iter().map(class).collect(),
                )
            }
            Some(step) => {
                let title = if step.phase == Phase::Bases {
                    "step-bases"
                } else {
                    "step-suffixes"
                };
                (
                    title,
                    step.round,
                    step.splits
                        .iter()
                        .map(|split| vec![split.0.clone(), split.1.clone()])
                        .collect(),
                )
            }
        };
        let more = items.len().saturating_sub(MOST_LISTED);
        items.truncate(MOST_LISTED);
        StepView {
            steps,
            title: (title.into(), round),
            items,
            more,
            suffixes,
            left,
        }
    }
}

/// The changes that would give an empty lexicon this one's entries and rejections.
fn contents(lexicon: &UserLexicon) -> Vec<Change> {
    lexicon
        .entries()
        .cloned()
        .map(Change::Add)
        .chain(lexicon.rejected().map(|root| Change::Reject(root.into())))
        .collect()
}

fn inverses(lexicon: &mut UserLexicon, changes: Vec<Change>) -> Vec<Change> {
    let mut undo: Vec<_> = changes
        .into_iter()
        .filter_map(|change| lexicon.apply(change))
        .collect();
    undo.reverse();
    undo
}
