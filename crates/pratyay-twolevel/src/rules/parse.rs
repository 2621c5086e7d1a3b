//! Turns the statements of a rule file into [`Rules`].

use rustc_hash::FxHashSet;

use super::scan::{RuleFile, Statement, Token};
use super::written::{self, Written};
use super::{Rules, Table, compile};
use crate::Problem;
use crate::alphabet::{Alphabet, BOUNDARY, FIRST_LETTER, Header, NULL, Pair, Side, Subset, Symbol};
use crate::error::Place;

enum Rule<'a> {
    Table(Table),
    Written(Written<'a>),
}

/// Resolves names. As in Kgen, a file without ALPHABET declares a symbol by using it.
pub(super) struct Names {
    pub alphabet: Alphabet,
    open: bool,
}

impl Names {
    pub fn side(&mut self, token: Token) -> Result<Side, Problem> {
        match self.alphabet.side(token.text) {
            Some(side) => Ok(side),
            None if self.open => Ok(Side::Symbol(self.alphabet.add(token.text))),
            None => Err(token.place.problem(format!(
                "{} is neither in the alphabet nor a subset",
                token.text
            ))),
        }
    }

    fn symbol(&mut self, token: Token) -> Result<Symbol, Problem> {
        match self.side(token)? {
            Side::Symbol(symbol) => Ok(symbol),
            _ => Err(token
                .place
                .problem(format!("expected a symbol, found {}", token.text))),
        }
    }

    fn check_unused(&self, token: Token) -> Result<(), Problem> {
        match self.alphabet.side(token.text) {
            Some(_) => Err(token
                .place
                .problem(format!("{} is declared twice", token.text))),
            None => Ok(()),
        }
    }
}

/// Rejects the pairs that mean nothing.
pub(super) fn checked(header: Header, place: Place) -> Result<Header, Problem> {
    match header.pair() {
        Some(Pair {
            lexical: NULL,
            surface: NULL,
        }) => Err(place.problem("the null symbol cannot pair with itself")),
        Some(pair) if (pair.lexical == BOUNDARY) != (pair.surface == BOUNDARY) => {
            Err(place.problem("the boundary symbol pairs only with itself"))
        }
        _ => Ok(header),
    }
}

pub(super) fn rules(file: &RuleFile) -> Result<Rules, Problem> {
    let mut names = declarations(file)?;
    let mut headers = vec![Header::both(Side::Symbol(BOUNDARY))];
    for statement in file.all("PAIRS") {
        headers.extend(listed_pairs(statement, &mut names)?);
    }
    let mut rules = Vec::new();
    for statement in file.all("RULE") {
        rules.push(if written::has_operator(statement) {
            Rule::Written(written::parse(statement, &mut names)?)
        } else {
            Rule::Table(Table::parse(statement, &mut names)?)
        });
    }
    let alphabet = names.alphabet;
    let letters = FIRST_LETTER..alphabet.spellings.len();
    if letters.is_empty() {
        return Err(Place {
            file: file.name,
            line: 1,
        }
        .problem("the file declares no symbols"));
    }
    if headers.len() == 1 && rules.iter().all(|rule| matches!(rule, Rule::Written(_))) {
        headers.extend(letters.map(|letter| Header::both(Side::Symbol(letter))));
    }
    for rule in &rules {
        headers.extend(match rule {
            Rule::Table(table) => &table.headers,
            Rule::Written(written) => &written.headers,
        });
    }
    let mut seen = FxHashSet::default();
    let pairs: Vec<Pair> = (headers.into_iter().filter_map(Header::pair))
        .filter(|pair| seen.insert(*pair))
        .collect();

    let mut tables = Vec::new();
    for rule in rules {
        match rule {
            Rule::Table(table) => tables.push(table),
            Rule::Written(written) => tables.extend(compile::tables(&written, &alphabet, &pairs)?),
        }
    }
    for table in &mut tables {
        table.bind(&alphabet, &pairs);
    }
    let mut pairs_of = vec![Vec::new(); alphabet.spellings.len()];
    for (index, pair) in pairs.iter().enumerate() {
        pairs_of[pair.lexical].push(index);
    }
    Ok(Rules {
        comment: file.comment,
        alphabet,
        pairs,
        pairs_of,
        tables,
    })
}

fn declarations(file: &RuleFile) -> Result<Names, Problem> {
    let mut special = ["0", "#", "@"];
    let mut last = None;
    for (keyword, spelling) in ["NULL", "BOUNDARY", "ANY"].into_iter().zip(&mut special) {
        for statement in file.all(keyword) {
            let place = statement.keyword.place;
            let [word] = statement.words[..] else {
                return Err(place.problem(format!("{keyword} takes one symbol")));
            };
            (*spelling, last) = (word.text, Some(place));
        }
    }
    let [null, boundary, any] = special;
    if let Some(place) = last.filter(|_| null == boundary || null == any || boundary == any) {
        return Err(place.problem("NULL, BOUNDARY and ANY must differ"));
    }
    let open = file.all("ALPHABET").next().is_none();
    let mut names = Names {
        alphabet: Alphabet::new(null, boundary, any),
        open,
    };
    for &word in file.all("ALPHABET").flat_map(|statement| &statement.words) {
        if special.contains(&word.text) {
            return Err(word
                .place
                .problem(format!("{} is the NULL, BOUNDARY or ANY symbol", word.text)));
        }
        if names.alphabet.side(word.text).is_none() {
            names.alphabet.add(word.text);
        }
    }
    for statement in file.all("SUBSET") {
        let Some((&name, words @ [_, ..])) = statement.words.split_first() else {
            return Err(statement
                .keyword
                .place
                .problem("SUBSET needs a name and symbols"));
        };
        let members = words
            .iter()
            .map(|&word| names.symbol(word))
            .collect::<Result<_, _>>()?;
        names.check_unused(name)?;
        names.alphabet.subsets.push(Subset {
            name: name.text.to_owned(),
            members,
        });
    }
    Ok(names)
}

/// Kgen's PAIRS: a line of lexical symbols over a line of surface symbols, any number of times.
fn listed_pairs(statement: &Statement, names: &mut Names) -> Result<Vec<Header>, Problem> {
    let mut lines = statement
        .words
        .chunk_by(|a, b| a.place.line == b.place.line);
    let mut headers = Vec::new();
    while let Some(upper) = lines.next() {
        let lower = lines.next().unwrap_or_default();
        if upper.len() != lower.len() {
            let (lexical, surface) = (upper.len(), lower.len());
            return Err(upper[0].place.problem(format!(
                "PAIRS has {lexical} lexical symbols over {surface} surface symbols"
            )));
        }
        for (&above, &below) in upper.iter().zip(lower) {
            let pair = Pair {
                lexical: names.symbol(above)?,
                surface: names.symbol(below)?,
            };
            headers.push(checked(pair.into(), above.place)?);
        }
    }
    Ok(headers)
}
