//! Tests one rule at one place. Choosing and explaining both call this, so they cannot drift apart.

use super::profile::{PatternSet, Profile, RuleSet, Word};
use crate::model::{Element, Model, Relation, Rule};

/// How many words a repeating element may pass over.
const LONGEST_RUN: usize = 20;

/// A word as a window rule sees it: its first choice, and what else it could be.
#[derive(Clone, Copy)]
pub(super) struct Seen<'a> {
    pub profile: &'a Profile,
    pub possible: &'a PatternSet,
}

impl<'a> Seen<'a> {
    pub fn of(word: &'a Word, choice: u8) -> Self {
        Self {
            profile: &word.candidates[usize::from(choice)].profile,
            possible: &word.patterns,
        }
    }

    pub fn between_edges(edge: &'a Word, words: impl Iterator<Item = Self>) -> Vec<Self> {
        [Self::of(edge, 0)]
            .into_iter()
            .chain(words)
            .chain([Self::of(edge, 0)])
            .collect()
    }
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
        let rule = &model.context.pair_rules[usize::from(at)];
        let element = rule.after.first()?;
        matches(model, element, first, seen, true).then_some((rule, element))
    })
}

impl<'a> Row<'a, '_> {
    /// Those of the window rules `among` that hold for a reading at a place, each with the places
    /// where its two sides end.
    #[inline]
    pub fn window_rules(
        &self,
        place: usize,
        target: &'a Profile,
        among: &RuleSet,
    ) -> impl Iterator<Item = (&'a Rule, [usize; 2])> {
        let (previous, next) = (self.words[place - 1].profile, self.words[place + 1].profile);
        target
            .window_rules
            .and(among)
            .and(&previous.allows_before)
            .and(&next.allows_after)
            .filter_map(move |at| {
                let rule = &self.model.context.window_rules[at];
                Some((
                    rule,
                    [
                        self.follow(&rule.after, target, place, 1)?,
                        self.follow(&rule.before, target, place, -1)?,
                    ],
                ))
            })
    }

    pub fn holds(&self, place: usize, rule: &Rule) -> bool {
        let target = self.words[place].profile;
        self.follow(&rule.after, target, place, 1)
            .and_then(|_| self.follow(&rule.before, target, place, -1))
            .is_some()
    }

    /// The place of the word that the last element matches, going outwards from `from`.
    #[inline]
    fn follow(
        &self,
        elements: &[Element],
        target: &Profile,
        from: usize,
        step: isize,
    ) -> Option<usize> {
        let (mut place, mut elements) = (from, elements);
        while let [element, rest @ ..] = elements {
            if element.repeats {
                return self.follow_run(element, rest, target, place, step);
            }
            (place, elements) = (self.advance(element, target, place, step)?, rest);
        }
        Some(place)
    }

    /// Passes over as few words as lets the rest match.
    fn follow_run(
        &self,
        repeated: &Element,
        rest: &[Element],
        target: &Profile,
        mut place: usize,
        step: isize,
    ) -> Option<usize> {
        for _ in 0..LONGEST_RUN {
            if let Some(end) = self.follow(rest, target, place, step) {
                return Some(end);
            }
            place = self.advance(repeated, target, place, step)?;
        }
        None
    }

    #[inline(always)]
    fn advance(
        &self,
        element: &Element,
        target: &Profile,
        place: usize,
        step: isize,
    ) -> Option<usize> {
        let next = place.wrapping_add_signed(step);
        matches(
            self.model,
            element,
            target,
            *self.words.get(next)?,
            step > 0,
        )
        .then_some(next)
    }
}

#[inline(always)]
fn matches(model: &Model, element: &Element, target: &Profile, seen: Seen, is_later: bool) -> bool {
    let patterns = if element.any_reading {
        seen.possible
    } else {
        &seen.profile.patterns
    };
    let holds = |relation| is_related(model, relation, target, seen.profile, is_later);
    (patterns.has(element.pattern) && element.relations.iter().all(holds)) != element.negated
}

fn is_related(
    model: &Model,
    relation: &Relation,
    target: &Profile,
    other: &Profile,
    is_later: bool,
) -> bool {
    let (ours, theirs) = (target.features, other.features);
    match relation {
        Relation::Same(kind) => (ours & *kind).has_any(theirs),
        Relation::Differs(kinds) => kinds.iter().any(|&kind| {
            ours.has_any(kind) && theirs.has_any(kind) && !(ours & kind).has_any(theirs)
        }),
        Relation::Linked => {
            let (first, second) = if is_later {
                (target, other)
            } else {
                (other, target)
            };
            second.links.iter().any(|&link| {
                first
                    .features
                    .has(model.groups.links[usize::from(link)].after)
            })
        }
    }
}
