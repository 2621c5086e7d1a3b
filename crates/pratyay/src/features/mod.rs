//! Grammatical features as types.

mod values;

use std::fmt;
use std::ops::{BitAnd, BitOr, BitOrAssign, Sub};
use std::str::FromStr;

use serde::ser::SerializeMap;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::SharedSort;
pub use values::{
    Aspect, Case, Category, Gender, Mark, Modality, Mood, Number, NumeralType, Owner, Person,
    Phase, Politeness, PronounType, Tense, VerbForm, Voice,
};
use values::{KINDS, VALUES, Value};

/// One kind of grammatical value, such as [`Gender`] or [`Case`].
pub trait Feature: Copy + Into<Features> + 'static {
    /// Every value of this kind at once, to select with `&` or remove with `-`.
    const ALL: Features;
    /// The values of this kind.
    const VALUES: &'static [Self];
}

/// A set of grammatical values, the category among them.
///
/// In JSON it is an object such as `{"category": "noun", "gender": "feminine"}`.
///
/// ```
/// use pratyay::{Features, Gender, Number};
///
/// let features: Features = "feminine plural".parse()?;
/// assert_eq!(features.get(), Some(Gender::Feminine));
/// assert_eq!(features, Features::NONE | Gender::Feminine | Number::Plural);
/// # Ok::<(), pratyay::FeatureError>(())
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
// Packed, because the alignment of u128 would pad every reading and token.
#[repr(Rust, packed(8))]
pub struct Features(u128);

/// Why a list of feature names could not be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum FeatureError {
    /// The name is no feature.
    #[error("unknown feature `{0}`")]
    Unknown(String),
    /// The name contradicts an earlier one, as `plural` does `singular`.
    #[error("feature `{0}` contradicts an earlier one")]
    Contradiction(String),
}

impl Features {
    /// The empty set.
    pub const NONE: Self = Self(0);

    /// The value of one kind, if the set has one.
    pub fn get<F: Feature>(self) -> Option<F> {
        F::VALUES.iter().copied().find(|&value| self.has(value))
    }

    /// Whether the set has this value, or all of these.
    #[inline]
    pub fn has(self, other: impl Into<Features>) -> bool {
        let other = other.into();
        self.0 & other.0 == other.0
    }

    /// Whether the set has at least one of these values.
    #[inline]
    pub fn has_any(self, other: impl Into<Features>) -> bool {
        self.0 & other.into().0 != 0
    }

    /// Whether the set has no value.
    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// Whether the two sets give some kind different values.
    #[inline]
    pub fn contradicts(self, other: Features) -> bool {
        let (ours, theirs) = (self - other, other - self);
        !ours.is_empty() && exclusive_kinds().any(|kind| ours.has_any(kind) && theirs.has_any(kind))
    }

    /// The set with these values added, in place of any others of their kinds.
    #[must_use]
    pub fn with(self, other: impl Into<Features>) -> Self {
        let other = other.into();
        (self - other.kinds()) | other
    }

    /// The names of the values, as files write them.
    pub fn names(self) -> impl Iterator<Item = &'static str> {
        self.values().map(|value| value.name)
    }

    /// All values of each kind that the set has a value of, marks aside.
    pub(crate) fn kinds(self) -> Self {
        exclusive_kinds()
            .filter(|&kind| self.has_any(kind))
            .fold(Self::NONE, BitOr::bitor)
    }

    /// All values of the kind with this name, such as `gender`.
    #[doc(hidden)]
    pub fn of_kind(name: &str) -> Option<Self> {
        KINDS.iter().find(|kind| kind.0 == name).map(|kind| kind.1)
    }

    /// The UPOS tag of Universal Dependencies.
    pub fn upos(self) -> &'static str {
        (self & Category::ALL)
            .values()
            .next()
            .map_or("X", |value| value.ud)
    }

    /// The FEATS of Universal Dependencies, such as `Gender=Fem|Number=Plur`, or `_`.
    pub fn ud_feats(self) -> String {
        let values = (self - Category::ALL).values();
        let mut pairs: Vec<_> = values
            .filter_map(|value| value.ud.split_once('='))
            .collect();
        pairs.order_by_key(|pair| pair.0.to_ascii_lowercase());
        pairs.dedup_by_key(|pair| pair.0);
        let pairs: Vec<_> = pairs
            .iter()
            .map(|(name, value)| format!("{name}={value}"))
            .collect();
        if pairs.is_empty() {
            "_".into()
        } else {
            pairs.join("|")
        }
    }

    fn values(self) -> impl Iterator<Item = &'static Value> {
        VALUES
            .iter()
            .filter(move |value| self.0 >> value.bit & 1 == 1)
    }
}

fn exclusive_kinds() -> impl Iterator<Item = Features> {
    KINDS
        .iter()
        .map(|kind| kind.1)
        .filter(|&kind| kind != Mark::ALL)
}

impl FromStr for Features {
    type Err = FeatureError;

    /// Reads names separated by spaces, commas or plus signs.
    fn from_str(text: &str) -> Result<Self, FeatureError> {
        let names = text.split(|c: char| c.is_whitespace() || c == ',' || c == '+');
        names
            .filter(|name| !name.is_empty())
            .try_fold(Self::NONE, |features, name| {
                let value = VALUES.iter().find(|value| value.name == name);
                let value = Self(1 << value.ok_or_else(|| FeatureError::Unknown(name.into()))?.bit);
                if features.contradicts(value) {
                    return Err(FeatureError::Contradiction(name.into()));
                }
                Ok(features | value)
            })
    }
}

impl fmt::Display for Features {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.names().collect::<Vec<_>>().join(" "))
    }
}

impl fmt::Debug for Features {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "[{self}]")
    }
}

impl<T: Into<Features>> BitOr<T> for Features {
    type Output = Self;
    #[inline]
    fn bitor(self, other: T) -> Self {
        Self(self.0 | other.into().0)
    }
}

impl<T: Into<Features>> BitOrAssign<T> for Features {
    fn bitor_assign(&mut self, other: T) {
        self.0 |= other.into().0;
    }
}

impl<T: Into<Features>> BitAnd<T> for Features {
    type Output = Self;
    #[inline]
    fn bitand(self, other: T) -> Self {
        Self(self.0 & other.into().0)
    }
}

impl<T: Into<Features>> Sub<T> for Features {
    type Output = Self;
    #[inline]
    fn sub(self, other: T) -> Self {
        Self(self.0 & !other.into().0)
    }
}

impl Serialize for Features {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if !serializer.is_human_readable() {
            return serializer.serialize_u128(self.0);
        }
        let mut map = serializer.serialize_map(None)?;
        for value in (*self - Mark::ALL).values() {
            map.serialize_entry(value.kind, value.name)?;
        }
        if self.has_any(Mark::ALL) {
            map.serialize_entry("marks", &(*self & Mark::ALL).names().collect::<Vec<_>>())?;
        }
        map.end()
    }
}

/// Reads binary formats only. In text, features are a list of names: see [`FromStr`].
impl<'de> Deserialize<'de> for Features {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        u128::deserialize(deserializer).map(Self)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_value_has_its_own_bit_and_name() {
        let all = VALUES.iter().fold(0u128, |all, value| all | 1 << value.bit);
        assert_eq!(all.count_ones() as usize, VALUES.len());
        for value in VALUES {
            assert_eq!(value.name.parse(), Ok(Features(1 << value.bit)));
        }
    }

    #[test]
    fn values_of_one_kind_exclude_each_other_but_marks_combine() {
        let contradiction = FeatureError::Contradiction("plural".into());
        assert_eq!("singular plural".parse::<Features>(), Err(contradiction));
        assert!("emphatic possessive".parse::<Features>().is_ok());
        let direct: Features = "noun direct".parse().unwrap();
        assert_eq!(direct.with(Case::Oblique).to_string(), "noun oblique");
    }

    #[test]
    fn ud_features_are_sorted_without_regard_to_case() {
        let features: Features = "numeral cardinal plural direct".parse().unwrap();
        assert_eq!(features.upos(), "NUM");
        assert_eq!(features.ud_feats(), "Case=Nom|Number=Plur|NumType=Card");
    }
}
