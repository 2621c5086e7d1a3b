//! Rules and a lexicon together, and what is found with them.

use crate::lexicon::Lexicon;
use crate::{Entry, Error, Problem, Rules};

/// A language's rules and lexicon. The [crate's example](crate) shows one at work.
#[derive(Clone, Debug)]
pub struct Description {
    pub(crate) rules: Rules,
    pub(crate) lexicon: Lexicon,
}

impl Description {
    /// Reads the main lexicon file `file`. `load` is asked for its text, and then for that of each
    /// INCLUDE by the name written there; it returns the text, or the reason why it cannot.
    pub fn parse(
        rules: Rules,
        file: &str,
        mut load: impl FnMut(&str) -> Result<String, String>,
    ) -> Result<Self, Error> {
        let lexicon = Lexicon::parse(&rules, file, &mut load)?;
        Ok(Self { rules, lexicon })
    }

    /// The rules that the lexicon was read with.
    pub fn rules(&self) -> &Rules {
        &self.rules
    }

    /// What was passed over in the lexicon files.
    pub fn warnings(&self) -> &[Problem] {
        &self.lexicon.warnings
    }
}

/// A path through the lexicon, from INITIAL to the end of a word.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Analysis<'a> {
    /// The entries in order, null ones included.
    pub entries: Vec<&'a Entry>,
}

impl<'a> Analysis<'a> {
    /// The entries' lexical forms, joined.
    pub fn lexical(&self) -> String {
        self.entries.iter().map(|entry| entry.lexical()).collect()
    }

    /// The entries' glosses, joined.
    pub fn gloss(&self) -> String {
        self.entries.iter().map(|entry| entry.gloss()).collect()
    }

    /// The entries' features in order, each once.
    pub fn features(&self) -> Vec<&'a str> {
        let mut features = Vec::new();
        for feature in self.entries.iter().flat_map(|entry| entry.features()) {
            if !features.contains(&feature.as_str()) {
                features.push(feature.as_str());
            }
        }
        features
    }
}

/// A path through the lexicon, and how the rules spell it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Word<'a> {
    /// One or more surface forms, ordered as by [`Rules::generate`].
    pub forms: Vec<String>,
    /// The path.
    pub analysis: Analysis<'a>,
}
