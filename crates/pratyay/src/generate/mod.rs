//! From a root and features to forms, by the same paradigms and links that analysis uses.

mod group;
mod table;
mod unimorph;

pub use table::{Table, TableRow};
pub use unimorph::TagError;

use crate::model::Paradigm;
use crate::{
    Analyzer, Case, Category, Feature, Features, Gender, Mark, Number, Person, Politeness, Reading,
    SharedSort, VerbForm,
};

/// A stem with its paradigm.
struct Lexeme<'a> {
    analyzer: &'a Analyzer,
    stem: String,
    paradigm: &'a Paradigm,
    /// What all its forms have.
    features: Features,
}

impl Analyzer {
    /// The forms of a root that have these features, the standard form first. A verb may give a
    /// whole verb group. An unlisted root is inflected as its ending suggests, and in a root of
    /// several words, such as a conjunct verb, the last word inflects.
    ///
    /// ```
    /// # let hindi = pratyay::Analyzer::from_bundle(pratyay_data::HINDI.bundle).unwrap();
    /// assert_eq!(hindi.generate("नदी", "plural oblique".parse()?), ["नदियों"]);
    /// assert_eq!(hindi.generate("खाना", "abilitive habitual masculine".parse()?)[0], "खा पाता है");
    /// # Ok::<(), pratyay::FeatureError>(())
    /// ```
    pub fn generate(&self, root: &str, features: Features) -> Vec<String> {
        let root = root.trim();
        let (before, root) = root.split_at(root.rfind(' ').map_or(0, |space| space + 1));
        let category = features & Category::ALL;
        let lexemes = self.lexemes(root, category);
        let forms = lexemes
            .iter()
            .map(|lexeme| lexeme.generate(features - category))
            .find(|forms| !forms.is_empty());
        forms
            .into_iter()
            .flatten()
            .map(|form| [before, &form].concat())
            .collect()
    }

    /// The words that have this root and category, likeliest first.
    fn lexemes(&self, root: &str, category: Features) -> Vec<Lexeme<'_>> {
        let script = &self.model.script;
        let word = script.fold(root);
        let is_root = |reading: &Reading| {
            reading.features.has(category) && script.key(&reading.root) == word.key
        };
        let mut readings: Vec<_> = self
            .lookup_known(root)
            .into_iter()
            .filter(is_root)
            .collect();
        readings.order_by_key(|reading| reading.root() != word.text);
        // The infinitive is the root of a verb, but the stem is a common way to name it.
        readings.extend(
            self.lookup_known(root)
                .into_iter()
                .filter(|found| found.features.has(category | VerbForm::Stem)),
        );
        let mut lexemes: Vec<_> = readings
            .iter()
            .filter_map(|reading| self.lexeme(reading))
            .collect();
        if lexemes.is_empty() {
            let choices = self
                .paradigms_for(root)
                .into_iter()
                .filter(|choice| choice.features.has(category));
            let ids = choices.filter_map(|choice| self.model.grammar.paradigm_named(&choice.name));
            lexemes.extend(ids.filter_map(|id| {
                let paradigm = self.model.grammar.paradigm(id);
                Some(Lexeme {
                    analyzer: self,
                    stem: self.model.stem_of(root, id)?,
                    paradigm,
                    features: paradigm.features,
                })
            }));
        }
        lexemes
    }

    fn lexeme(&self, reading: &Reading) -> Option<Lexeme<'_>> {
        let lexicon = &self.model.lexicon;
        let paradigm = self
            .model
            .grammar
            .paradigms
            .get(usize::from(reading.ending.paradigm))?;
        let entry = reading
            .entry
            .map(|entry| entry as usize)
            .filter(|&entry| entry < lexicon.len());
        let features =
            paradigm.features | entry.map_or(Features::NONE, |entry| lexicon.kind(entry).features);
        Some(Lexeme {
            analyzer: self,
            stem: reading.root.strip_suffix(&paradigm.ending)?.into(),
            paradigm,
            features,
        })
    }
}

impl Lexeme<'_> {
    fn generate(&self, wanted: Features) -> Vec<String> {
        let forms = self.forms(wanted - agreement(), wanted, true);
        if forms.is_empty() && self.features.has(Category::Verb) {
            self.groups(wanted)
        } else {
            forms
        }
    }

    /// The forms of the first cell that has `required` and goes with `wanted`. Variants, being old
    /// or faulty spellings, are recognised but never produced.
    fn forms(&self, required: Features, wanted: Features, is_final: bool) -> Vec<String> {
        let allowed_marks = if is_final {
            wanted
        } else {
            wanted | Mark::Nonfinal
        };
        let cells = self.paradigm.cells.iter().filter(|cell| {
            let features = cell.features | self.features;
            features.has(required)
                && !features.contradicts(wanted)
                && !cell.features.contradicts(self.features)
                && allowed_marks.has(cell.features & Mark::ALL)
        });
        // Paradigms list a form that stands before an auxiliary ahead of its final twin.
        let Some(best) = cells
            .clone()
            .min_by_key(|cell| std::cmp::Reverse((cell.features & wanted).names().count()))
        else {
            return Vec::new();
        };
        cells
            .filter(|cell| cell.features == best.features)
            .map(|cell| self.analyzer.model.grammar.form(&self.stem, cell))
            .collect()
    }
}

/// The features that a form need not show to be right, as an unchanging adjective shows none.
fn agreement() -> Features {
    Gender::ALL | Number::ALL | Person::ALL | Politeness::ALL | Case::Direct | Case::Oblique
}
