//! Tests one rule at one place. Choosing and explaining both call this, so they cannot drift apart.

use super::profile::{PatternSet, Profile};
use crate::model::{Element, Model, Relation, Rule, RuleShape};

/// How many words a repeating element may pass over.
const LONGEST_RUN: usize = 20;

/// A word as a window rule sees it: its first choice, and what else it could be.
#[derive(Clone, Copy)]
pub(super) struct Seen<'a> {
    pub profile: &'a Profile,
    pub possible: &'a PatternSet,
}

/// The words that rules see, between two edges.
pub(super) struct Row<'a, 'w> {
    pub model: &'a Model,
    pub words: &'w [Seen<'a>],
}

/// The pair rules that hold for two neighbours, with the element that the second matched.
pub(super) fn pair_rules<'a>(
    model: &'a Model,
    first: &'a Profile,
    second: &'a Profile,
) -> impl Iterator<Item = (&'a Rule, &'a Element)> {
    let seen = Seen {
        profile: second,
        possible: &second.patterns,
    };
    first.pair_rules.iter().filter_map(move |&at| {
        let rule = &model.context.rules[usize::from(at)];
        let RuleShape::Pair(element) = &rule.shape else {
            return None;
        };
        matches(model, element, first, seen, true).then_some((rule, element))
    })
}

impl<'a> Row<'a, '_> {
    /// The window rules that hold for a reading at a place, each with its most telling element
    /// and the place of the word that matched it.
    #[inline]
    pub fn window_rules(
        &self,
        place: usize,
        target: &'a Profile,
    ) -> impl Iterator<Item = (&'a Rule, Option<(&'a Element, usize)>)> {
        target.window_rules.iter().filter_map(move |&at| {
            let rule = &self.model.context.rules[usize::from(at)];
            let RuleShape::Window { before, after } = &rule.shape else {
                return None;
            };
            let right = self.follow(after, target, place, 1)?;
            let left = self.follow(before, target, place, -1)?;
            let ends = [after.last().zip(Some(right)), before.last().zip(Some(left))];
            Some((
                rule,
                ends.into_iter()
                    .flatten()
                    .min_by_key(|(element, _)| (element.relations.is_empty(), element.negated)),
            ))
        })
    }

    pub fn holds(&self, place: usize, shape: &RuleShape) -> bool {
        let (RuleShape::Window { before, after }, target) = (shape, self.words[place].profile)
        else {
            return false;
        };
        self.follow(after, target, place, 1)
            .and_then(|_| self.follow(before, target, place, -1))
            .is_some()
    }

    /// The place of the word that the last element matches, going outwards from `from`.
    fn follow(
        &self,
        elements: &[Element],
        target: &Profile,
        mut from: usize,
        step: isize,
    ) -> Option<usize> {
        for (at, element) in elements.iter().enumerate() {
            let advance = |place: usize| {
                let next = place.checked_add_signed(step)?;
                matches(
                    self.model,
                    element,
                    target,
                    *self.words.get(next)?,
                    step > 0,
                )
                .then_some(next)
            };
            if element.repeats {
                let mut run =
                    std::iter::successors(Some(from), |&place| advance(place)).take(LONGEST_RUN);
                return run.find_map(|place| self.follow(&elements[at + 1..], target, place, step));
            }
            from = advance(from)?;
        }
        Some(from)
    }
}

#[inline]
fn matches(model: &Model, element: &Element, target: &Profile, seen: Seen, is_later: bool) -> bool {
    let patterns = if element.any_reading {
        seen.possible
    } else {
        &seen.profile.patterns
    };
    let holds = |relation: &Relation| {
        let (ours, theirs) = (target.features, seen.profile.features);
        match relation {
            Relation::Same(kind) => (ours & *kind).has_any(theirs),
            Relation::Differs(kinds) => kinds.iter().any(|&kind| {
                ours.has_any(kind) && theirs.has_any(kind) && !(ours & kind).has_any(theirs)
            }),
            Relation::Linked => {
                let (first, second) = if is_later {
                    (target, seen.profile)
                } else {
                    (seen.profile, target)
                };
                second.links.iter().any(|&link| {
                    first
                        .features
                        .has(model.groups.links[usize::from(link)].after)
                })
            }
        }
    };
    (patterns.has(element.pattern) && element.relations.iter().all(holds)) != element.negated
}
