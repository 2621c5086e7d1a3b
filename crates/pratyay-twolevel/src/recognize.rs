//! From a surface form to its paths through the lexicon.

use std::collections::BTreeSet;

use unicode_normalization::UnicodeNormalization;

use crate::alphabet::{NULL, Symbol};
use crate::lexicon::{Lexicon, Values};
use crate::machine::{Joint, MAX_LENGTH, Machine, WORD_BUDGET};
use crate::{Analysis, Description, Error};

impl Description {
    /// Every analysis of a surface form, in the order of the lexicon's entries. A loop of entries
    /// that consumes nothing is not followed round.
    pub fn recognize(&self, surface: &str) -> Result<Vec<Analysis<'_>>, Error> {
        let surface: String = surface.nfd().collect();
        let mut search = Search {
            lexicon: &self.lexicon,
            machine: Machine::new(&self.rules, WORD_BUDGET),
            path: Vec::new(),
            entered: Vec::new(),
            found: BTreeSet::new(),
        };
        if let Some(joint) = search.machine.start() {
            let start = Position {
                rest: &surface,
                joint,
                values: Values::MAX,
                depth: 0,
            };
            search.enter(self.lexicon.initial, start)?;
        }
        let analysis = |path: Vec<usize>| Analysis {
            entries: path
                .iter()
                .map(|&entry| &self.lexicon.entries[entry])
                .collect(),
        };
        Ok(search.found.into_iter().map(analysis).collect())
    }
}

#[derive(Clone, Copy)]
struct Position<'a> {
    rest: &'a str,
    joint: Joint,
    values: Values,
    depth: usize,
}

struct Search<'a> {
    lexicon: &'a Lexicon,
    machine: Machine<'a>,
    path: Vec<usize>,
    /// The sublexicons on the path, each with the input left and the rules' state on entering it.
    entered: Vec<(usize, usize, Joint)>,
    found: BTreeSet<Vec<usize>>,
}

impl Search<'_> {
    fn enter(&mut self, sublexicon: usize, at: Position) -> Result<(), Error> {
        let visit = (sublexicon, at.rest.len(), at.joint);
        if !self.entered.contains(&visit) {
            self.entered.push(visit);
            self.descend(self.lexicon.sublexicons[sublexicon].root, at)?;
            self.entered.pop();
        }
        Ok(())
    }

    fn descend(&mut self, branch: usize, mut at: Position) -> Result<(), Error> {
        self.machine.spend(1)?;
        at.depth += 1;
        if at.depth > MAX_LENGTH {
            return Err(Error::TooLong);
        }
        let here = &self.lexicon.branches[branch];
        for &entry in &here.entries {
            self.take(entry, at)?;
        }
        for &(symbol, child) in &here.children {
            self.read(symbol, child, at)?;
        }
        self.read(NULL, branch, at)
    }

    /// Goes on to `branch` by each pair of `symbol` that the input and the rules allow.
    fn read(&mut self, symbol: Symbol, branch: usize, at: Position) -> Result<(), Error> {
        let rules = self.machine.rules;
        for &pair in &rules.pairs_of[symbol] {
            if let Some(rest) = at
                .rest
                .strip_prefix(rules.alphabet.key(rules.pairs[pair].surface))
                && let Some(joint) = self.machine.step(at.joint, pair)
            {
                self.descend(branch, Position { rest, joint, ..at })?;
            }
        }
        Ok(())
    }

    fn take(&mut self, index: usize, at: Position) -> Result<(), Error> {
        let lexicon = self.lexicon;
        let entry = &lexicon.entries[index];
        let Some(values) = lexicon.agreement.unify(at.values, entry.values) else {
            return Ok(());
        };
        self.machine.spend(1)?;
        self.path.push(index);
        if let Some(alternation) = entry.next {
            for &sublexicon in &lexicon.alternations[alternation] {
                self.enter(sublexicon, Position { values, ..at })?;
            }
        } else if at.rest.is_empty() && self.machine.accepts(at.joint) {
            self.machine.spend(self.path.len())?;
            self.found.insert(self.path.clone());
        }
        self.path.pop();
        Ok(())
    }
}
