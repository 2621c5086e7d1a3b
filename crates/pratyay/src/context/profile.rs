//! All that the rules can see of a reading, worked out once and shared among words.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::model::{Context, Model, RuleShape, Score, Test};
use crate::{Analyzer, Category, Features, NumeralType, Reading, Source, TokenKind};

/// Readings this far behind a word's likeliest take no part in the choice.
const HOPELESS: Score = 190;
const MOST_CANDIDATES: usize = 24;

/// One bit for each pattern.
#[derive(Clone, Copy, Default)]
pub(super) struct PatternSet([u64; Context::MOST_PATTERNS / 64]);

impl PatternSet {
    #[inline]
    pub fn has(&self, pattern: u16) -> bool {
        self.0[usize::from(pattern / 64) % self.0.len()] >> (pattern % 64) & 1 == 1
    }

    pub fn has_some(&self, pattern: Option<u16>) -> bool {
        pattern.is_some_and(|pattern| self.has(pattern))
    }
}

pub(super) struct Profile {
    pub id: usize,
    pub features: Features,
    pub patterns: PatternSet,
    /// The rules whose target it is.
    pub pair_rules: Vec<u16>,
    pub window_rules: Vec<u16>,
    /// The links by which it can extend a verb group.
    pub links: Vec<u16>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Traits {
    features: Features,
    root: Option<u16>,
    form: Option<u16>,
    guessed: bool,
    edge: bool,
}

pub(super) struct Profiles {
    known: FxHashMap<Traits, Rc<Profile>>,
    /// Stands before and after each sentence.
    pub edge: Rc<Profile>,
}

pub(super) struct Candidate {
    pub score: Score,
    pub profile: Rc<Profile>,
}

/// A distinct token with its readings.
pub(super) struct Word {
    pub scanned_as: TokenKind,
    pub kind: TokenKind,
    pub readings: Box<[Reading]>,
    /// One for each of the likelier readings, or a single one for a token without readings.
    pub candidates: Box<[Candidate]>,
    /// The patterns that any candidate matches.
    pub patterns: PatternSet,
    pub transparent: bool,
}

impl Traits {
    fn pass(&self, test: &Test) -> bool {
        let listed = |list: &[u16], own: Option<u16>| own.is_some_and(|own| list.contains(&own));
        self.edge == test.edge
            && self.features.has(test.required)
            && !self.features.has_any(test.forbidden)
            && test.guessed.is_none_or(|guessed| guessed == self.guessed)
            && (test.roots.is_empty() || listed(&test.roots, self.root))
            && (test.forms.is_empty() || listed(&test.forms, self.form))
            && !listed(&test.other_than_roots, self.root)
    }

    fn profile(&self, model: &Model, id: usize) -> Rc<Profile> {
        let context = &model.context;
        let mut patterns = PatternSet::default();
        for (at, pattern) in context.patterns.iter().enumerate() {
            patterns.0[at / 64] |=
                u64::from(pattern.iter().any(|test| self.pass(test))) << (at % 64);
        }
        let own_rules = (0..=u16::MAX)
            .zip(&context.rules)
            .filter(|(_, rule)| patterns.has(rule.target))
            .map(|rule| rule.0);
        let (pair_rules, window_rules) = own_rules
            .partition(|&at| matches!(context.rules[usize::from(at)].shape, RuleShape::Pair(_)));
        let root = self.root.map(|root| &context.roots[usize::from(root)]);
        let links = (0..=u16::MAX).zip(&model.groups.links);
        let links =
            links.filter(|(_, link)| Some(&link.root) == root && self.features.has(link.form));
        let links = links.map(|link| link.0).collect();
        Rc::new(Profile {
            id,
            features: self.features,
            patterns,
            pair_rules,
            window_rules,
            links,
        })
    }
}

impl Profiles {
    pub fn new(model: &Model) -> Self {
        Self {
            known: FxHashMap::default(),
            edge: Traits {
                edge: true,
                ..Traits::default()
            }
            .profile(model, 0),
        }
    }

    fn of(&mut self, model: &Model, traits: Traits) -> Rc<Profile> {
        let id = self.known.len() + 1;
        self.known
            .entry(traits)
            .or_insert_with(|| traits.profile(model, id))
            .clone()
    }
}

impl Word {
    pub fn new(
        analyzer: &Analyzer,
        profiles: &mut Profiles,
        text: &str,
        scanned_as: TokenKind,
    ) -> Self {
        let (model, context) = (&*analyzer.model, &analyzer.model.context);
        let folded = model.script.fold(text);
        let readings = if scanned_as == TokenKind::Word {
            analyzer.readings(&folded, true)
        } else {
            Vec::new()
        };
        let kind = if readings.is_empty() {
            analyzer.kind_of(text, scanned_as)
        } else {
            scanned_as
        };
        let form = context
            .forms
            .binary_search(&folded.key)
            .ok()
            .map(|at| at as u16);
        let mut candidates = Vec::with_capacity(readings.len().max(1));
        let mut root: (&str, Option<u16>) = ("", None);
        for reading in readings
            .iter()
            .take(MOST_CANDIDATES)
            .take_while(|reading| reading.score + HOPELESS >= readings[0].score)
        {
            if root.0 != reading.root {
                root = (
                    &reading.root,
                    context
                        .roots
                        .binary_search(&reading.root)
                        .ok()
                        .map(|at| at as u16),
                );
            }
            let guessed = reading.source == Source::Guess;
            let traits = Traits {
                features: reading.features,
                root: root.1,
                form,
                guessed,
                edge: false,
            };
            candidates.push(Candidate {
                score: reading.score,
                profile: profiles.of(model, traits),
            });
        }
        if candidates.is_empty() {
            let traits = Traits {
                features: features_of(kind),
                form,
                ..Traits::default()
            };
            candidates.push(Candidate {
                score: 0,
                profile: profiles.of(model, traits),
            });
        }
        let mut patterns = PatternSet::default();
        for candidate in &candidates {
            patterns
                .0
                .iter_mut()
                .zip(candidate.profile.patterns.0)
                .for_each(|(all, own)| *all |= own);
        }
        let transparent = candidates[0].profile.patterns.has_some(context.transparent);
        Self {
            scanned_as,
            kind,
            readings: readings.into(),
            candidates: candidates.into(),
            patterns,
            transparent,
        }
    }
}

fn features_of(kind: TokenKind) -> Features {
    match kind {
        TokenKind::Number => Features::NONE | Category::Numeral | NumeralType::Cardinal,
        TokenKind::Punctuation => Category::Punctuation.into(),
        TokenKind::Symbol | TokenKind::Link => Category::Symbol.into(),
        TokenKind::Word | TokenKind::Damaged | TokenKind::Foreign => Category::Other.into(),
    }
}
