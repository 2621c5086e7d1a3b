//! Entries, grouped in sublexicons and linked by continuation classes.

mod agreement;
mod link;
mod read;

use crate::alphabet::Symbol;
use crate::{Error, Problem, Rules};
pub(crate) use agreement::{Agreement, Values};

/// One morpheme of a lexicon.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    lexical: String,
    gloss: String,
    features: Vec<String>,
    pub(crate) symbols: Vec<Symbol>,
    pub(crate) values: Values,
    /// The alternation that follows, or `None` at the end of a word.
    pub(crate) next: Option<usize>,
}

impl Entry {
    /// The lexical form, which is empty for a null entry.
    pub fn lexical(&self) -> &str {
        &self.lexical
    }

    /// The gloss. An entry that gives none is glossed by its lexical form.
    pub fn gloss(&self) -> &str {
        &self.gloss
    }

    /// The feature words, as written.
    pub fn features(&self) -> &[String] {
        &self.features
    }
}

/// A node of the letter tree of a sublexicon.
#[derive(Clone, Debug, Default)]
pub(crate) struct Branch {
    pub children: Vec<(Symbol, usize)>,
    pub entries: Vec<usize>,
}

#[derive(Clone, Debug)]
pub(crate) struct Sublexicon {
    pub name: String,
    pub entries: Vec<usize>,
    pub root: usize,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Lexicon {
    pub entries: Vec<Entry>,
    pub branches: Vec<Branch>,
    pub sublexicons: Vec<Sublexicon>,
    pub alternations: Vec<Vec<usize>>,
    pub initial: usize,
    pub agreement: Agreement,
    pub warnings: Vec<Problem>,
}

/// Supplies the text of a file by its name, or says why it cannot.
pub(crate) type Loader<'a> = &'a mut dyn FnMut(&str) -> Result<String, String>;

impl Lexicon {
    pub fn parse(rules: &Rules, file: &str, load: Loader) -> Result<Self, Error> {
        Ok(link::lexicon(
            read::source(file, rules.comment, load)?,
            &rules.alphabet,
        )?)
    }
}
