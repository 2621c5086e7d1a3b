//! The analyzer: a language's bundle, with the user's words laid over it.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Serialize};

use crate::model::{Key, Letter, Model, ParadigmId, Shapes};
use crate::{BundleError, Features, SharedSort, Source};

/// Analyses and generates the words of one language. It never changes, and is cheap to clone.
#[derive(Clone)]
pub struct Analyzer {
    pub(crate) model: Arc<Model>,
    pub(crate) added: Arc<FxHashMap<Key, Vec<AddedStem>>>,
    pub(crate) restriction: Option<Arc<Restriction>>,
}

pub(crate) struct AddedStem {
    pub stem: String,
    pub paradigm: ParadigmId,
    pub source: Source,
}

pub(crate) struct Restriction {
    pub words: FxHashSet<Key>,
    shapes: Shapes,
}

/// A root that is added to the lexicon.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Entry {
    /// The dictionary form.
    pub root: String,
    /// The name of a paradigm or word class. Names outlast updates of the bundle.
    pub paradigm: String,
    /// [`Source::User`] or [`Source::Learned`].
    pub source: Source,
}

/// Why an [`Entry`] does not fit the language.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum EntryError {
    /// The root is not one well-formed word in the language's script.
    #[error("`{0}` is not a word in the script of this language")]
    NotAWord(String),
    /// The language has no such paradigm.
    #[error("there is no paradigm `{0}`")]
    UnknownParadigm(String),
    /// The root does not end as the paradigm's roots do.
    #[error("`{root}` does not end like the roots of paradigm `{paradigm}`")]
    WrongEnding {
        /// The entry's root.
        root: String,
        /// The entry's paradigm.
        paradigm: String,
    },
}

/// A paradigm that a root could follow.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct ParadigmChoice {
    /// The paradigm's name, for an [`Entry`].
    pub name: String,
    /// The category, and the gender of a noun.
    pub features: Features,
    /// The distinct forms that the root would have.
    pub forms: Vec<String>,
}

impl Entry {
    /// An entry that a person made.
    pub fn user(root: impl Into<String>, paradigm: impl Into<String>) -> Self {
        Self {
            root: root.into(),
            paradigm: paradigm.into(),
            source: Source::User,
        }
    }

    /// An entry that a learner proposed.
    pub fn learned(root: impl Into<String>, paradigm: impl Into<String>) -> Self {
        Self {
            source: Source::Learned,
            ..Self::user(root, paradigm)
        }
    }
}

impl Analyzer {
    /// Opens a compiled bundle.
    pub fn from_bundle(bytes: &[u8]) -> Result<Self, BundleError> {
        let model = Arc::new(Model::from_bytes(bytes)?);
        Ok(Self {
            model,
            added: Arc::default(),
            restriction: None,
        })
    }

    /// The code of the language, such as `hi`.
    pub fn language(&self) -> &str {
        &self.model.code
    }

    /// The English name of the language.
    pub fn language_name(&self) -> &str {
        &self.model.name
    }

    /// How many roots the bundle has.
    pub fn root_count(&self) -> usize {
        self.model.lexicon.len()
    }

    /// An analyzer that also knows these roots, in place of any added before. They outrank the
    /// bundle's. Entries that [`check`](Self::check) refuses are passed over.
    #[must_use]
    pub fn with_entries<'a>(&self, entries: impl IntoIterator<Item = &'a Entry>) -> Self {
        let mut added: FxHashMap<Key, Vec<AddedStem>> = FxHashMap::default();
        for stem in entries
            .into_iter()
            .filter_map(|entry| self.stem_of(entry).ok())
        {
            added
                .entry(self.model.script.key(&stem.stem))
                .or_default()
                .push(stem);
        }
        Self {
            added: Arc::new(added),
            ..self.clone()
        }
    }

    /// Whether an entry fits this language, and if so its category and gender.
    pub fn check(&self, entry: &Entry) -> Result<Features, EntryError> {
        Ok(self
            .model
            .grammar
            .paradigm(self.stem_of(entry)?.paradigm)
            .features)
    }

    /// The paradigms that a new root could follow, likeliest first.
    pub fn paradigms_for(&self, root: &str) -> Vec<ParadigmChoice> {
        let grammar = &self.model.grammar;
        let root = self.model.script.clean(root.trim());
        let ids: FxHashSet<_> = grammar
            .classes
            .iter()
            .filter_map(|class| class.paradigm_for(&root))
            .collect();
        let mut choices = Vec::new();
        for (id, paradigm) in (0..)
            .zip(&grammar.paradigms)
            .filter(|(id, _)| ids.contains(id))
        {
            let Ok(AddedStem { stem, .. }) = self.stem_of(&Entry::user(&root, &paradigm.name))
            else {
                continue;
            };
            let mut seen = FxHashSet::default();
            let standard = paradigm
                .cells
                .iter()
                .filter(|cell| !cell.features.has(crate::Mark::Variant));
            let forms = standard
                .map(|cell| grammar.form(&stem, cell))
                .filter(|form| seen.insert(form.clone()));
            let bits = self
                .shapes()
                .of(&self.model.script.key(&stem))
                .bits(id)
                .unwrap_or(f32::MIN);
            let (name, features) = (paradigm.name.clone(), paradigm.features);
            choices.push((
                bits,
                ParadigmChoice {
                    name,
                    features,
                    forms: forms.collect(),
                },
            ));
        }
        choices.order_by(|a, b| b.0.total_cmp(&a.0));
        choices.into_iter().map(|choice| choice.1).collect()
    }

    /// An analyzer whose lexicon answers for these words only, to measure a learner. What it
    /// knows of the usual shapes of roots comes from these words too.
    #[must_use]
    pub fn restricted_to<'a>(&self, words: impl IntoIterator<Item = &'a str>) -> Self {
        let (script, lexicon) = (&self.model.script, &self.model.lexicon);
        let words: Vec<_> = words.into_iter().map(|word| script.fold(word)).collect();
        let readings = words.iter().flat_map(|word| self.inflections(word));
        let entries: FxHashSet<usize> = readings
            .filter_map(|reading| Some(reading.entry? as usize))
            .collect();
        let shapes = Shapes::count(
            entries
                .iter()
                .map(|&at| (lexicon.stems.get(at), lexicon.kind(at).paradigm)),
        );
        let words = words.into_iter().map(|word| word.key).collect();
        Self {
            restriction: Some(Arc::new(Restriction { words, shapes })),
            ..self.clone()
        }
    }

    #[doc(hidden)]
    pub fn model(&self) -> &Model {
        &self.model
    }

    #[doc(hidden)]
    pub fn shapes(&self) -> &Shapes {
        self.restriction
            .as_ref()
            .map_or(&self.model.shapes, |restriction| &restriction.shapes)
    }

    fn stem_of(&self, entry: &Entry) -> Result<AddedStem, EntryError> {
        let (script, grammar) = (&self.model.script, &self.model.grammar);
        let root = script.clean(&entry.root);
        let in_script = |c: char| script.letter(c) != Letter::None;
        if !root.starts_with(in_script)
            || !root.chars().all(|c| in_script(c) || "-.".contains(c))
            || script.is_damaged(&root)
        {
            return Err(EntryError::NotAWord(entry.root.clone()));
        }
        let paradigm = grammar.resolve(&entry.paradigm, &root);
        let paradigm =
            paradigm.ok_or_else(|| EntryError::UnknownParadigm(entry.paradigm.clone()))?;
        let stem = self
            .model
            .stem_of(&root, paradigm)
            .filter(|stem| !stem.is_empty());
        let stem = stem.ok_or_else(|| EntryError::WrongEnding {
            root,
            paradigm: entry.paradigm.clone(),
        })?;
        let source = if entry.source == Source::Learned {
            Source::Learned
        } else {
            Source::User
        };
        Ok(AddedStem {
            stem,
            paradigm,
            source,
        })
    }
}
