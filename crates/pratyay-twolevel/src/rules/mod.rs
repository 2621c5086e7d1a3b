//! A rule file: an alphabet, feasible pairs and one automaton for each rule.

mod automaton;
mod compile;
mod parse;
mod print;
mod scan;
mod table;
mod written;

use crate::Error;
use crate::alphabet::{Alphabet, Pair};
use crate::error::{lines, refuse_word_grammar, uncommented};
pub(crate) use table::{State, Table};

/// The index of `#:#` among the feasible pairs.
pub(crate) const BOUNDARY_PAIR: usize = 0;

/// Two-level rules, which all hold at once.
#[derive(Clone, Debug)]
pub struct Rules {
    pub(crate) comment: char,
    pub(crate) alphabet: Alphabet,
    pub(crate) pairs: Vec<Pair>,
    /// For each lexical symbol, the indices of its pairs.
    pub(crate) pairs_of: Vec<Vec<usize>>,
    pub(crate) tables: Vec<Table>,
}

impl Rules {
    /// Reads a file of state tables, written rules or both. `file` names it in errors.
    ///
    /// ```
    /// # use pratyay_twolevel::Rules;
    /// let error = Rules::parse("toy.rules", "ALPHABET a b\nRULE a:c <= _ b").unwrap_err();
    /// assert_eq!(error.to_string(), "toy.rules:2: c is neither in the alphabet nor a subset");
    /// ```
    pub fn parse(file: &str, text: &str) -> Result<Self, Error> {
        refuse_word_grammar(file)?;
        Ok(parse::rules(&scan::file(file, text)?)?)
    }

    /// The inputs in a file of one a line, with their line numbers. Blank lines and comments, which
    /// start with these rules' COMMENT character, are left out.
    pub fn inputs<'a>(&self, text: &'a str) -> Vec<(usize, &'a str)> {
        let inputs =
            lines("", text).map(|(place, line)| (place.line, uncommented(line, self.comment)));
        inputs.filter(|(_, input)| !input.is_empty()).collect()
    }
}
