//! All that the rules can see of a reading, worked out once and shared among words.

use std::cell::Cell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::bits::Bits;
use super::pair_classes::{PairClasses, Sides};
use crate::model::{Context, Element, Model, Score, Test};
use crate::{Analyzer, Category, Features, Mark, NumeralType, Reading, Source, TokenKind};

/// Readings this far behind a word's likeliest take no part in the choice.
const HOPELESS: Score = 190;
const MOST_CANDIDATES: usize = 24;

pub(super) type PatternSet = Bits<{ Context::MOST_PATTERNS / 64 }>;
pub(super) type RuleSet = Bits<{ Context::MOST_WINDOW_RULES / 64 }>;

pub(super) struct Profile {
    pub sides: Sides,
    pub features: Features,
    pub patterns: PatternSet,
    /// The rules whose target it is.
    pub pair_rules: Vec<u16>,
    pub window_rules: RuleSet,
    /// The window rules that do not fail at once when it stands just before, or just after, the target.
    pub allows_before: RuleSet,
    pub allows_after: RuleSet,
    /// The window rules whose last element before, or after, the target it could match.
    pub could_end: [RuleSet; 2],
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
    classes: PairClasses,
    /// Stands before and after each sentence.
    pub edge: Rc<Word>,
}

pub(super) struct Candidate {
    pub score: Score,
    /// Those of the profile, kept here because the innermost loop needs nothing else of it.
    pub sides: Sides,
    /// These two spare most tokens a look at their reading.
    pub source: Option<Source>,
    pub is_own_root: bool,
    pub profile: Rc<Profile>,
}

impl Candidate {
    fn new(profile: Rc<Profile>) -> Self {
        Self {
            score: 0,
            sides: profile.sides,
            source: None,
            is_own_root: true,
            profile,
        }
    }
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
    /// Whether it has occurred again since the cache was last thinned.
    pub is_reused: Cell<bool>,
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

    fn profile(&self, model: &Model, classes: &mut PairClasses) -> Rc<Profile> {
        let context = &model.context;
        let patterns = PatternSet::of(
            context
                .patterns
                .iter()
                .map(|pattern| pattern.iter().any(|test| self.pass(test))),
        );
        let pair_rules: Vec<_> = (0..=u16::MAX)
            .zip(&context.pair_rules)
            .filter(|(_, rule)| patterns.has(rule.target))
            .map(|rule| rule.0)
            .collect();
        let windows = || context.window_rules.iter();
        let window_rules = RuleSet::of(windows().map(|rule| patterns.has(rule.target)));
        let allows_before = RuleSet::of(windows().map(|rule| could_start(&rule.before, &patterns)));
        let allows_after = RuleSet::of(windows().map(|rule| could_start(&rule.after, &patterns)));
        let could_end = |elements: &[Element]| {
            elements.last().is_none_or(|last| {
                last.repeats || could_start(std::slice::from_ref(last), &patterns)
            })
        };
        let could_end = [
            RuleSet::of(windows().map(|rule| could_end(&rule.before))),
            RuleSet::of(windows().map(|rule| could_end(&rule.after))),
        ];
        let root = self.root.map(|root| &context.roots[usize::from(root)]);
        let links = (0..=u16::MAX).zip(&model.groups.links);
        let links =
            links.filter(|(_, link)| Some(&link.root) == root && self.features.has(link.form));
        let links: Vec<_> = links.map(|link| link.0).collect();
        Rc::new(Profile {
            sides: classes.sides(self.features, &patterns, &pair_rules, &links),
            features: self.features,
            patterns,
            pair_rules,
            window_rules,
            allows_before,
            allows_after,
            could_end,
            links,
        })
    }
}

/// Whether a word with these patterns could be the first that the elements match.
fn could_start(elements: &[Element], patterns: &PatternSet) -> bool {
    let Some((first, rest)) = elements.split_first() else {
        return true;
    };
    let could_match = match (first.negated, patterns.has(first.pattern)) {
        (false, has) => has || first.any_reading,
        (true, has) => !has || !first.relations.is_empty(),
    };
    could_match || first.repeats && could_start(rest, patterns)
}

impl Profiles {
    pub fn new(model: &Model) -> Self {
        let mut classes = PairClasses::new(model);
        let profile = Traits {
            edge: true,
            ..Traits::default()
        }
        .profile(model, &mut classes);
        let edge = Word::of(
            model,
            TokenKind::Symbol,
            Vec::new(),
            vec![Candidate::new(profile)],
        );
        Self {
            known: FxHashMap::default(),
            classes,
            edge: Rc::new(edge),
        }
    }

    fn candidate(&mut self, model: &Model, traits: Traits) -> Candidate {
        let profile = self
            .known
            .entry(traits)
            .or_insert_with(|| traits.profile(model, &mut self.classes))
            .clone();
        Candidate::new(profile)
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
            .binary_search_by(|form| form[..].cmp(folded.identity()))
            .ok()
            .map(|at| at as u16);
        let mut candidates = Vec::with_capacity(readings.len().max(1));
        let mut root: (&str, Option<u16>) = ("", None);
        for reading in readings
            .iter()
            .take(MOST_CANDIDATES)
            .take_while(|reading| reading.score + HOPELESS >= readings[0].score)
        {
            if *root.0 != *reading.root {
                root = (
                    &reading.root,
                    context
                        .roots
                        .binary_search_by(|root| root[..].cmp(&reading.root))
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
                source: Some(reading.source),
                // An echo stands for the whole pair, and so never for itself.
                is_own_root: *reading.root == *text && !reading.features.has(Mark::Echo),
                ..profiles.candidate(model, traits)
            });
        }
        if candidates.is_empty() {
            let traits = Traits {
                features: features_of(kind),
                form,
                ..Traits::default()
            };
            candidates.push(profiles.candidate(model, traits));
        }
        Self {
            scanned_as,
            ..Self::of(model, kind, readings, candidates)
        }
    }

    fn of(
        model: &Model,
        kind: TokenKind,
        readings: Vec<Reading>,
        candidates: Vec<Candidate>,
    ) -> Self {
        let likeliest = candidates[0].profile.patterns;
        let patterns = candidates.iter().fold(likeliest, |all, candidate| {
            all.or(&candidate.profile.patterns)
        });
        let transparent = likeliest.has_some(model.context.transparent);
        Self {
            scanned_as: kind,
            kind,
            readings: readings.into(),
            candidates: candidates.into(),
            patterns,
            transparent,
            is_reused: Cell::default(),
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
