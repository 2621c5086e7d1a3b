//! Finds verb groups by following links from each main verb.

use serde::{Deserialize, Serialize};

use super::Token;
use crate::model::Model;
use crate::{
    Aspect, Case, Category, Feature, Features, Gender, Mark, Modality, Mood, Number, Person,
    Politeness, Tense, VerbForm, Voice,
};

const MOST_INTERRUPTERS: usize = 3;

/// What a word does in its verb group.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Role {
    /// It carries the meaning.
    Main,
    /// It colours the main verb, and marks the action as complete.
    Vector,
    /// It makes the passive.
    Passive,
    /// It adds ability, duty, leave or wish.
    Modal,
    /// It shows how the action unfolds.
    Aspect,
    /// It gives tense or mood, and ends the group.
    Tense,
}

impl Role {
    pub(crate) fn ends_group(self) -> bool {
        self == Self::Tense
    }
}

/// A token's place in a verb group.
#[derive(Clone, Copy)]
pub(super) struct Membership {
    pub main: usize,
    /// The link that took it in. The main verb has none.
    pub link: Option<u16>,
    pub role: Role,
}

pub(super) fn mark(model: &Model, tokens: &mut [Token]) {
    let mut at = 0;
    while at < tokens.len() {
        if tokens[at].profile().features.has(Category::Verb) {
            at = extend(model, tokens, at);
        }
        at += 1;
    }
}

/// Marks the group of this main verb, and returns the place of its last word.
fn extend(model: &Model, tokens: &mut [Token], main: usize) -> usize {
    let preceding = main
        .checked_sub(1)
        .map_or(Features::NONE, |before| tokens[before].profile().features);
    tokens[main].membership = Some(Membership {
        main,
        link: None,
        role: Role::Main,
    });
    let (mut last, mut last_verb, mut carried) = (main, main, tokens[main].profile().features);
    while let Some((next, id)) = next_link(model, tokens, last, carried, preceding) {
        let link = &model.groups.links[usize::from(id)];
        let features = tokens[next].profile().features;
        tokens[next].membership = Some(Membership {
            main,
            link: Some(id),
            role: link.role,
        });
        if features.has(Category::Verb) {
            tokens[next].features = tokens[next].features.with(Category::Auxiliary);
            last_verb = next;
        }
        tokens[main].features |= link.gives & Voice::ALL;
        (last, carried) = (next, features.with(link.gives));
        // A word that only confirms the form before it rounds the phrase off.
        if link.role.ends_group() || link.gives == link.after {
            break;
        }
    }
    // A word that is no verb belongs to the group only if a verb follows it.
    tokens[last_verb + 1..=last]
        .iter_mut()
        .for_each(|token| token.membership = None);
    if last_verb == main
        && tokens[main]
            .profile()
            .patterns
            .has_some(model.context.copulas)
    {
        tokens[main].features = tokens[main].features.with(Category::Auxiliary);
    }
    last_verb
}

fn next_link(
    model: &Model,
    tokens: &[Token],
    last: usize,
    carried: Features,
    preceding: Features,
) -> Option<(usize, u16)> {
    let interrupts = |at: &usize| {
        tokens[*at]
            .word
            .patterns
            .has_some(model.context.interrupters)
    };
    let next = (last + 1..tokens.len())
        .take(MOST_INTERRUPTERS + 1)
        .find(|at| !interrupts(at))?;
    let fits = |&id: &u16| {
        let link = &model.groups.links[usize::from(id)];
        carried.has(link.after) && !preceding.has_any(link.unless_following)
    };
    Some((
        next,
        tokens[next].profile().links.iter().copied().find(fits)?,
    ))
}

/// The features of the whole group with these members.
pub(super) fn features(model: &Model, tokens: &[Token], members: &[usize]) -> Features {
    // What is said first stands: an auxiliary that follows cannot undo it.
    let fill = |features: Features, more: Features| more.with(features);
    let links = members.iter().filter_map(|&at| tokens[at].membership?.link);
    let mut features = links
        .map(|link| model.groups.links[usize::from(link)].gives)
        .fold(Features::NONE, fill);
    let (first, last) = (members[0], members[members.len() - 1]);
    features = fill(
        features,
        tokens[last].features
            & (Tense::ALL
                | Mood::ALL
                | Aspect::ALL
                | VerbForm::ALL
                | Modality::ALL
                | Mark::Deferred),
    );
    let agreement = Gender::ALL | Number::ALL | Person::ALL | Politeness::ALL;
    features = members
        .iter()
        .rev()
        .map(|&at| tokens[at].features & agreement)
        .fold(features, fill);
    let around = &tokens[first.saturating_sub(1)..tokens.len().min(last + 2)];
    let negates = |at: usize| around[at].features.has(Mark::Negative);
    // A negative after the group is its own only at the end of the clause.
    let ends_clause = tokens
        .get(last + 2)
        .is_none_or(|token| token.features.has(Category::Punctuation));
    if (0..around.len() - usize::from(last + 1 < tokens.len() && !ends_clause)).any(negates) {
        features |= Mark::Negative;
    }
    let describes = tokens[last].features.has(Case::Oblique)
        || tokens
            .get(last + 1)
            .is_some_and(|next| next.profile().patterns.has_some(model.context.described));
    let mut implications = model.groups.implications.iter();
    let implied = implications.find(|rule| !describes && features.has(rule.0));
    fill(
        implied.map_or(features, |rule| features.with(rule.1)),
        Voice::Active.into(),
    )
}
