//! Shows how a form is built, from the same cell that recognised it.

use serde::Serialize;

use super::Reading;
use crate::model::Letter;
use crate::{Analyzer, Features, Mark};

/// The structure of one reading.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Breakdown {
    /// The name of the paradigm.
    pub paradigm: String,
    /// The form without its suffix.
    pub base: String,
    /// The inflectional suffix, which may be empty.
    pub suffix: String,
    /// What takes the place of the suffix in the root: with it, the suffix-replacement rule.
    /// `None` where the stem itself changes.
    pub replacement: Option<String>,
    /// The stem and the inflectional morphemes, in order.
    pub morphemes: Vec<Morpheme>,
    /// What the root is made of, if it is made from other words.
    pub formation: Vec<Morpheme>,
}

/// A smallest part with a meaning.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Morpheme {
    /// As it stands in the word, perhaps starting with a vowel sign.
    pub text: String,
    /// As grammars cite it, starting with a full letter.
    pub citation: String,
    /// Its place in the word.
    pub kind: MorphemeKind,
    /// What it expresses.
    pub features: Features,
}

/// The place of a [`Morpheme`] in its word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum MorphemeKind {
    /// What inflections attach to.
    Stem,
    /// An inflectional ending.
    Inflection,
    /// A small word written onto the end.
    Clitic,
    /// A word that another is made from.
    Root,
    /// A prefix that makes a new word.
    Prefix,
    /// A suffix that makes a new word.
    Suffix,
}

impl Analyzer {
    /// The base, suffix and morphemes of a reading that this analyzer gave.
    ///
    /// ```
    /// # let hindi = pratyay::Analyzer::from_bundle(pratyay_data::HINDI.bundle).unwrap();
    /// let breakdown = hindi.breakdown(&hindi.lookup("सुनेगा")[0]);
    /// let morphemes: Vec<_> = breakdown.morphemes.iter().map(|part| &part.citation).collect();
    /// assert_eq!(morphemes, ["सुन", "ए", "ग", "आ"]);
    /// ```
    pub fn breakdown(&self, reading: &Reading) -> Breakdown {
        let mut breakdown = self.inflection(reading);
        let (clitics, parts) = reading
            .parts
            .iter()
            .cloned()
            .partition(|part| part.kind == MorphemeKind::Clitic);
        breakdown.morphemes.extend::<Vec<_>>(clitics);
        breakdown.formation = if parts.is_empty() {
            self.listed_formation(reading)
        } else {
            parts
        };
        breakdown
    }

    /// As [`breakdown`](Self::breakdown), without the costly search for the root's own parts.
    #[doc(hidden)]
    pub fn inflection(&self, reading: &Reading) -> Breakdown {
        let grammar = &self.model.grammar;
        let Some(paradigm) = grammar.paradigms.get(usize::from(reading.ending.paradigm)) else {
            return Breakdown::default();
        };
        let pieces = paradigm
            .cells
            .get(usize::from(reading.ending.cell))
            .into_iter()
            .flat_map(|cell| grammar.pieces_of(cell));
        let mut base = reading
            .root
            .strip_suffix(&paradigm.ending)
            .unwrap_or(&reading.root)
            .to_owned();
        let (mut suffix, mut morphemes) = (String::new(), Vec::new());
        for piece in pieces.filter(|piece| !piece.text.is_empty()) {
            if piece.in_stem {
                base += &piece.text;
            } else {
                suffix += &piece.text;
                let features = piece.features - Mark::Variant - Mark::Nonfinal;
                morphemes.push(self.morpheme(&piece.text, MorphemeKind::Inflection, features));
            }
        }
        morphemes.insert(0, self.morpheme(&base, MorphemeKind::Stem, Features::NONE));
        let replacement = reading.root.strip_prefix(&base).map(str::to_owned);
        Breakdown {
            paradigm: paradigm.name.clone(),
            base,
            suffix,
            replacement,
            morphemes,
            formation: Vec::new(),
        }
    }

    /// The word in Latin letters as it is spoken. Its reading tells where a prefix ends, which
    /// keeps vowels that would otherwise drop.
    pub fn spoken(&self, word: &str, reading: Option<&Reading>) -> String {
        let word = self.model.script.clean(word);
        let formation = reading
            .map(|reading| self.breakdown(reading).formation)
            .unwrap_or_default();
        let ends_in_vowel =
            |text: &str| !text.ends_with(|c| self.model.script.letter(c) == Letter::Virama);
        let prefix = formation
            .first()
            .filter(|part| part.kind == MorphemeKind::Prefix && ends_in_vowel(&part.text));
        let rest = prefix
            .and_then(|prefix| word.strip_prefix(&prefix.text))
            .unwrap_or(&word);
        pratyay_script::spoken_parts(&[&word[..word.len() - rest.len()], rest])
    }

    pub(super) fn morpheme(&self, text: &str, kind: MorphemeKind, features: Features) -> Morpheme {
        let mut signs = self
            .model
            .formation
            .vowel_signs
            .iter()
            .filter(|pair| !pair.1.is_empty());
        let citation =
            signs.find_map(|(vowel, sign)| Some([vowel, text.strip_prefix(sign)?].concat()));
        Morpheme {
            text: text.into(),
            citation: citation.unwrap_or_else(|| text.into()),
            kind,
            features,
        }
    }
}
