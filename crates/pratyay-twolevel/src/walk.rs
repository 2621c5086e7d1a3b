//! Walks the lexicon from the lexical side: to synthesise a word, or to list them all.

use crate::generate::Draft;
use crate::lexicon::{Lexicon, Values};
use crate::machine::{MAX_LENGTH, Machine, WORD_BUDGET};
use crate::{Analysis, Description, Entry, Error, Word};

/// Enough steps to list about two million words.
const LIST_BUDGET: usize = 50_000_000;

impl Description {
    /// The words whose entries have these glosses, either parted by spaces (`fox +PL`) or joined
    /// as [`Analysis::gloss`] gives them (`fox+PL`).
    pub fn synthesize(&self, glosses: &str) -> Result<Vec<Word<'_>>, Error> {
        let words: Vec<&str> = glosses.split_whitespace().collect();
        let wanted = Glosses {
            rest: &words.join(" "),
            spaced: words.len() > 1,
        };
        self.walk(Some(wanted), WORD_BUDGET)
    }

    /// Every word of the description, in the order of its alternations and entries. Paths that the
    /// rules reject are left out. Fails with [`Error::Loop`] if a sublexicon can follow itself.
    pub fn words(&self) -> Result<Vec<Word<'_>>, Error> {
        self.walk(None, LIST_BUDGET)
    }

    fn walk(&self, wanted: Option<Glosses>, budget: usize) -> Result<Vec<Word<'_>>, Error> {
        let mut walk = Walk {
            lexicon: &self.lexicon,
            machine: Machine::new(&self.rules, budget),
            path: Vec::new(),
            entered: Vec::new(),
            words: Vec::new(),
        };
        let drafts = walk.machine.begin()?;
        walk.enter(self.lexicon.initial, &drafts, Values::MAX, wanted)?;
        Ok(walk.words)
    }
}

/// The glosses that are still to be found.
#[derive(Clone, Copy)]
struct Glosses<'a> {
    rest: &'a str,
    spaced: bool,
}

impl Glosses<'_> {
    fn after(self, gloss: &str) -> Option<Self> {
        let rest = self.rest.strip_prefix(gloss)?;
        let whole = gloss.is_empty() || rest.is_empty() || rest.starts_with(' ');
        (whole || !self.spaced).then(|| Self {
            rest: rest.trim_start(),
            ..self
        })
    }
}

struct Walk<'a> {
    lexicon: &'a Lexicon,
    machine: Machine<'a>,
    path: Vec<&'a Entry>,
    /// The sublexicons on the path, each with the length of the glosses left on entering it.
    entered: Vec<(usize, Option<usize>)>,
    words: Vec<Word<'a>>,
}

impl<'a> Walk<'a> {
    fn enter(
        &mut self,
        index: usize,
        drafts: &[Draft],
        values: Values,
        wanted: Option<Glosses>,
    ) -> Result<(), Error> {
        let lexicon = self.lexicon;
        let sublexicon = &lexicon.sublexicons[index];
        let visit = (index, wanted.map(|glosses| glosses.rest.len()));
        if self.entered.contains(&visit) {
            return match wanted {
                Some(_) => Ok(()),
                None => Err(Error::Loop(sublexicon.name.clone())),
            };
        }
        if self.entered.len() > MAX_LENGTH {
            return Err(Error::TooLong);
        }
        // Passing over an entry costs far less than taking one.
        self.machine.spend(1 + sublexicon.entries.len() / 64)?;
        self.entered.push(visit);
        for entry in sublexicon
            .entries
            .iter()
            .map(|&entry| &lexicon.entries[entry])
        {
            let left = match wanted.map(|glosses| glosses.after(entry.gloss())) {
                Some(None) => continue,
                left => left.flatten(),
            };
            if let Some(values) = lexicon.agreement.unify(values, entry.values) {
                self.take(entry, drafts, values, left)?;
            }
        }
        self.entered.pop();
        Ok(())
    }

    fn take(
        &mut self,
        entry: &'a Entry,
        drafts: &[Draft],
        values: Values,
        wanted: Option<Glosses>,
    ) -> Result<(), Error> {
        self.machine.spend(drafts.len())?;
        let drafts = self.machine.extend(drafts, &entry.symbols)?;
        if drafts.is_empty() {
            return Ok(());
        }
        self.path.push(entry);
        if let Some(alternation) = entry.next {
            for &sublexicon in &self.lexicon.alternations[alternation] {
                self.enter(sublexicon, &drafts, values, wanted)?;
            }
        } else if wanted.is_none_or(|glosses| glosses.rest.is_empty()) {
            let forms = self.machine.finish(&drafts)?;
            if !forms.is_empty() {
                // A word that is kept also costs memory.
                self.machine.spend(self.path.len() + 10)?;
                let analysis = Analysis {
                    entries: self.path.clone(),
                };
                self.words.push(Word { forms, analysis });
            }
        }
        self.path.pop();
        Ok(())
    }
}
