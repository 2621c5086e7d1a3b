//! Grammatical terms in the languages of the interface.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use crate::{Aspect, Feature, Features, Mark, Modality, Mood, Phase, Tense, VerbForm, Voice};

static TERMS: LazyLock<FxHashMap<&str, (&str, &str)>> = LazyLock::new(|| {
    let rows = include_str!("../data/terms.tsv")
        .lines()
        .filter_map(|line| line.split_once('\t'));
    rows.filter_map(|(name, words)| Some((name, words.split_once('\t')?)))
        .collect()
});

/// The language in which things are explained.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Locale {
    /// English.
    #[default]
    #[serde(rename = "en")]
    English,
    /// Hindi.
    #[serde(rename = "hi")]
    Hindi,
}

impl Locale {
    /// The features in plain words, separated by commas.
    pub fn features(self, features: Features) -> String {
        self.words(features).join(", ")
    }

    /// The plain name of a verb group with these features, such as "present progressive".
    pub fn verb_group(self, features: Features) -> String {
        let tense = (features & (Tense::ALL | Mood::ALL)) - Mood::Indicative;
        let form = if tense.is_empty() {
            (features & VerbForm::ALL) - VerbForm::Finite
        } else {
            Features::NONE
        };
        let mut name = self.words(tense | (features & Aspect::ALL) | form);
        if name.is_empty() && !features.has_any(Modality::ALL) {
            name = vec![self.term("verb")];
        }
        // Many tenses have a name of their own, which is not the sum of their features.
        let own = (tense | (features & Aspect::ALL))
            .names()
            .collect::<Vec<_>>()
            .join("+");
        if own.contains('+') && TERMS.contains_key(&own[..]) {
            name = vec![self.term(&own)];
        }
        let further = self.words(
            features
                & (Phase::ALL | Modality::ALL | Voice::Passive | Mark::Deferred | Mark::Negative),
        );
        let parts = std::iter::once(name.join(" ")).chain(further.into_iter().map(String::from));
        parts
            .filter(|part| !part.is_empty())
            .collect::<Vec<_>>()
            .join(", ")
    }

    /// The term with this name in `data/terms.tsv`, or the name itself.
    #[doc(hidden)]
    pub fn term(self, name: &str) -> &str {
        TERMS.get(name).map_or(
            name,
            |&(english, hindi)| if self == Self::Hindi { hindi } else { english },
        )
    }

    fn words(self, features: Features) -> Vec<&'static str> {
        features.names().map(|name| self.term(name)).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_feature_has_a_term() {
        let kinds = "category pronounType numeralType tense mood aspect phase modality voice verbForm \
                     person gender number case politeness owner marks";
        for name in kinds
            .split_whitespace()
            .flat_map(|kind| Features::of_kind(kind).unwrap().names())
        {
            assert!(TERMS.contains_key(name), "{name}");
        }
    }
}
