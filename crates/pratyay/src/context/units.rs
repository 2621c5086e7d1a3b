//! The runs of words that act as one.

use serde::Serialize;

use super::{Sentence, groups};
use crate::model::Key;
use crate::{Category, Features, Locale, Mark, Role, TokenKind};

/// Words that act as one.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Unit {
    /// What sort of unit it is.
    pub kind: UnitKind,
    /// The indexes of its tokens in the sentence. Particles between them are left out.
    pub tokens: Vec<usize>,
    /// The features of a verb group as a whole. Empty for other units.
    pub features: Features,
}

/// The sorts of [`Unit`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum UnitKind {
    /// A main verb with its auxiliaries, if any.
    VerbGroup,
    /// A noun or adjective with a light verb.
    ConjunctVerb,
    /// A postposition of several words.
    CompoundPostposition,
    /// A word said twice.
    Doubled,
    /// A word and its rhyming echo.
    Echo,
    /// Two words joined by a hyphen.
    Pair,
}

impl Unit {
    /// A plain name, such as "present progressive".
    pub fn name(&self, locale: Locale) -> String {
        let term = match self.kind {
            UnitKind::VerbGroup => return locale.verb_group(self.features),
            UnitKind::ConjunctVerb => "conjunct-verb",
            UnitKind::CompoundPostposition => "compound-postposition",
            UnitKind::Doubled => "doubled-word",
            UnitKind::Echo => "echo-pair",
            UnitKind::Pair => "hyphenated-pair",
        };
        locale.term(term).into()
    }
}

impl Sentence<'_> {
    /// The verb groups, conjunct verbs, compound postpositions and pairs, by their first token.
    pub fn units(&self) -> Vec<Unit> {
        let keys: Vec<_> = self
            .tokens
            .iter()
            .map(|token| self.analyzer.model.script.key(token.text()))
            .collect();
        let plain = |kind, tokens| Unit {
            kind,
            tokens,
            features: Features::NONE,
        };
        let mut units = Vec::new();
        for at in 0..self.tokens.len() {
            units.extend(self.verb_group(at));
            units.extend(
                self.conjunct_verb(at)
                    .map(|tokens| plain(UnitKind::ConjunctVerb, tokens)),
            );
            units.extend(
                self.postposition(at, &keys)
                    .map(|tokens| plain(UnitKind::CompoundPostposition, tokens)),
            );
            units.extend(
                self.pair(at, &keys)
                    .map(|(kind, second)| plain(kind, vec![at, second])),
            );
        }
        units
    }

    /// The verb group whose main verb is at this index.
    pub fn verb_group(&self, main: usize) -> Option<Unit> {
        self.tokens
            .get(main)?
            .group()
            .filter(|group| group.1 == Role::Main)?;
        let group_of = |at: usize| self.tokens[at].group().map(|group| group.0);
        let members =
            (main..self.tokens.len()).take_while(|&at| group_of(at).is_none_or(|own| own == main));
        let tokens: Vec<_> = members.filter(|&at| group_of(at).is_some()).collect();
        let features = groups::features(&self.analyzer.model, &self.tokens, &tokens);
        Some(Unit {
            kind: UnitKind::VerbGroup,
            tokens,
            features,
        })
    }

    fn conjunct_verb(&self, first: usize) -> Option<Vec<usize>> {
        let model = &self.analyzer.model;
        let partner = self.tokens[first]
            .reading()
            .filter(|reading| !reading.features.has(crate::Case::Oblique))?;
        let verb = (first + 1..self.tokens.len()).take(3).find(|&at| {
            !self.tokens[at]
                .word
                .patterns
                .has_some(model.context.interrupters)
        })?;
        // A lone copula only says what something is like.
        let is_main = self.tokens[verb].category() == Category::Verb;
        let light = model
            .groups
            .light_verbs
            .iter()
            .find(|light| is_main && light.root == self.tokens[verb].root())?;
        let fits = partner.features.has_any(light.any_of)
            || partner
                .entry
                .is_some_and(|entry| light.partners.contains(entry));
        fits.then(|| vec![first, verb])
    }

    /// A pronoun may have the first word fused on: its last letter then stands for that word.
    fn postposition(&self, first: usize, keys: &[Key]) -> Option<Vec<usize>> {
        let token = &self.tokens[first];
        let is_fused = token.category() == Category::Pronoun
            && token
                .features
                .has_any(Features::NONE | Mark::Possessive | crate::Case::Instrumental);
        let fits = |words: &&Vec<Key>| {
            let Some((head, rest)) = words.split_first() else {
                return false;
            };
            let starts = match token.category() {
                Category::Postposition => *head == keys[first],
                _ => is_fused && head.last() == keys[first].last(),
            };
            starts
                && keys[first + 1..].starts_with(rest)
                && self
                    .tokens
                    .get(first + 1)
                    .is_some_and(|next| next.group().is_none())
        };
        let longest = self
            .analyzer
            .model
            .groups
            .postpositions
            .iter()
            .filter(fits)
            .map(Vec::len)
            .max()?;
        Some((first..first + longest).collect())
    }

    fn pair(&self, first: usize, keys: &[Key]) -> Option<(UnitKind, usize)> {
        let is_word = |at: usize| {
            self.tokens
                .get(at)
                .is_some_and(|token| token.kind() == TokenKind::Word)
        };
        let hyphenated =
            self.text_after(&self.tokens[first]).starts_with('-') && keys.get(first + 1)? == b"-";
        let second = first + 1 + usize::from(hyphenated);
        if !is_word(first) || !is_word(second) {
            None
        } else if self.tokens[second].features.has(Mark::Echo) {
            Some((UnitKind::Echo, second))
        } else if keys[first] == keys[second]
            && self.tokens[first].category() == self.tokens[second].category()
        {
            Some((UnitKind::Doubled, second))
        } else {
            (hyphenated && self.tokens[second - 1].range().end == self.tokens[second].range().start)
                .then_some((UnitKind::Pair, second))
        }
    }
}
