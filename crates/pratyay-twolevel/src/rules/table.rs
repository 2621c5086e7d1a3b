//! A rule as a state table.

use super::BOUNDARY_PAIR;
use super::parse::{Names, checked};
use super::scan::{Statement, Token};
use crate::Problem;
use crate::alphabet::{Alphabet, Header, Pair};

/// A row's number. The start is 1, and 0 is failure.
pub(crate) type State = u16;

#[derive(Clone, Debug)]
pub(crate) struct Row {
    pub accepts: bool,
    pub next: Vec<State>,
}

#[derive(Clone, Debug)]
pub(crate) struct Table {
    pub name: String,
    pub headers: Vec<Header>,
    pub rows: Vec<Row>,
    /// The column of each feasible pair.
    columns: Vec<Option<usize>>,
}

impl Table {
    pub(super) fn new(name: String, headers: Vec<Header>, rows: Vec<Row>) -> Self {
        Self {
            name,
            headers,
            rows,
            columns: Vec::new(),
        }
    }

    pub(super) fn parse(statement: &Statement, names: &mut Names) -> Result<Self, Problem> {
        let place = statement.keyword.place;
        let Some(name) = statement.name else {
            return Err(place
                .problem("a rule needs a quoted name and a table, or one of =>, <=, <=> and /<="));
        };
        let end = statement.words.last().map_or(place, |word| word.place);
        let mut words = statement.words.iter().copied();
        let mut next = |wanted: &str| {
            words
                .next()
                .ok_or_else(|| end.problem(format!("the table ends before {wanted}")))
        };
        let states = number(next("its size")?, "the number of states", 1, State::MAX)?;
        let width = number(next("its size")?, "the number of columns", 1, State::MAX)?;

        let mut lexical = Vec::new();
        for _ in 0..width {
            lexical.push(names.side(next("its lexical symbols")?)?);
        }
        let mut headers = Vec::new();
        for lexical in lexical {
            let word = next("its surface symbols")?;
            headers.push(checked(
                Header {
                    lexical,
                    surface: names.side(word)?,
                },
                word.place,
            )?);
        }
        let mut rows = Vec::new();
        for state in 1..=states {
            let label = next(&format!("state {state}"))?;
            let accepts = match label.text.strip_prefix(&state.to_string()) {
                Some(":") => true,
                Some(".") => false,
                _ => {
                    return Err(label.place.problem(format!(
                        "expected {state}: or {state}. to start a row, found {}",
                        label.text
                    )));
                }
            };
            let cells =
                (0..width).map(|_| number(next("its last row is full")?, "a state", 0, states));
            rows.push(Row {
                accepts,
                next: cells.collect::<Result<_, _>>()?,
            });
        }
        match words.next() {
            Some(extra) => Err(extra
                .place
                .problem(format!("found {} after the table's last row", extra.text))),
            None => Ok(Self::new(name.to_owned(), headers, rows)),
        }
    }

    /// Makes the table ready to run, once the whole file has declared its feasible pairs.
    pub(super) fn bind(&mut self, alphabet: &Alphabet, pairs: &[Pair]) {
        self.columns = columns(&self.headers, alphabet, pairs);
    }

    pub fn step(&self, state: State, pair: usize) -> State {
        match self.columns[pair] {
            Some(column) => self.rows[usize::from(state) - 1].next[column],
            None if pair == BOUNDARY_PAIR => state,
            None => 0,
        }
    }

    pub fn accepts(&self, state: State) -> bool {
        self.rows[usize::from(state) - 1].accepts
    }
}

/// Gives each pair to the header that matches the fewest pairs, or the leftmost of such.
pub(super) fn columns(
    headers: &[Header],
    alphabet: &Alphabet,
    pairs: &[Pair],
) -> Vec<Option<usize>> {
    let size = |&header| {
        pairs
            .iter()
            .filter(|&&pair| alphabet.matches(header, pair))
            .count()
    };
    let sizes: Vec<usize> = headers.iter().map(size).collect();
    let best = |&pair| {
        (0..headers.len())
            .filter(|&column| alphabet.matches(headers[column], pair))
            .min_by_key(|&column| sizes[column])
    };
    pairs.iter().map(best).collect()
}

fn number(token: Token, wanted: &str, least: State, most: State) -> Result<State, Problem> {
    let number = token
        .text
        .parse()
        .ok()
        .filter(|number| (least..=most).contains(number));
    number.ok_or_else(|| {
        token.place.problem(format!(
            "expected {wanted} ({least} to {most}), found {}",
            token.text
        ))
    })
}
