//! Reads a rule written as `a:e <= K _ +e`.

use super::parse::{Names, checked};
use super::scan::{Statement, Token};
use crate::Problem;
use crate::alphabet::{Header, Side};
use crate::error::Place;

const PUNCTUATION: &str = "[](){}|*_:,~";
const MAX_NESTING: usize = 32;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Operator {
    Only,
    Always,
    AlwaysAndOnly,
    Never,
}

const OPERATORS: [(&str, Operator); 4] = [
    ("<=>", Operator::AlwaysAndOnly),
    ("/<=", Operator::Never),
    ("<=", Operator::Always),
    ("=>", Operator::Only),
];

pub(super) enum Pattern {
    Pair(Header),
    /// A symbol or subset without a colon.
    Bare(Side),
    /// Any one pair but these.
    Not(Box<Pattern>),
    Sequence(Vec<Pattern>),
    Choice(Vec<Pattern>),
    Repeat(Box<Pattern>),
}

pub(super) struct Context {
    pub left: Pattern,
    pub right: Pattern,
}

pub(super) struct Clause {
    pub centre: Header,
    pub operator: Operator,
    pub contexts: Vec<Context>,
}

pub(super) struct Written<'a> {
    pub name: String,
    pub place: Place<'a>,
    /// One for each centre that the lists in braces give.
    pub clauses: Vec<Clause>,
    /// Every header that is written with a colon.
    pub headers: Vec<Header>,
}

pub(super) fn has_operator(statement: &Statement) -> bool {
    statement
        .words
        .iter()
        .any(|word| OPERATORS.iter().any(|(sign, _)| word.text.contains(sign)))
}

pub(super) fn parse<'a>(
    statement: &Statement<'a>,
    names: &mut Names,
) -> Result<Written<'a>, Problem> {
    let words: Vec<&str> = statement.words.iter().map(|word| word.text).collect();
    let text = words.join(" ");
    let place = statement.keyword.place;
    let mut parser = Parser {
        rest: "",
        place,
        names,
        headers: Vec::new(),
        member: 0,
        members: None,
    };
    let mut clauses: Vec<Clause> = Vec::new();
    while parser.member < parser.members.unwrap_or(1) {
        parser.rest = &text;
        let clause = parser.clause()?;
        match clauses
            .iter_mut()
            .find(|known| known.centre == clause.centre)
        {
            Some(known) => known.contexts.extend(clause.contexts),
            None => clauses.push(clause),
        }
        parser.member += 1;
    }
    let name = statement.name.unwrap_or(&text).to_owned();
    Ok(Written {
        name,
        place,
        clauses,
        headers: parser.headers,
    })
}

struct Parser<'a> {
    rest: &'a str,
    place: Place<'a>,
    names: &'a mut Names,
    headers: Vec<Header>,
    /// The rule is read once for each member of its lists in braces.
    member: usize,
    members: Option<usize>,
}

impl Parser<'_> {
    fn clause(&mut self) -> Result<Clause, Problem> {
        let centre = match self.pair()? {
            Some(Pattern::Pair(header)) => header,
            Some(Pattern::Bare(side)) => checked(Header::both(side), self.place)?,
            _ => return Err(self.expected("a pair such as a:e")),
        };
        let Some((_, operator)) = OPERATORS.into_iter().find(|(sign, _)| self.eat(sign)) else {
            return Err(self.expected("=>, <=, <=> or /<="));
        };
        let mut contexts = Vec::new();
        while contexts.is_empty() || self.eat("|") {
            let left = self.sequence(0)?;
            self.require("_")?;
            self.rest = self.rest.trim_start_matches('_');
            contexts.push(Context {
                left,
                right: self.sequence(0)?,
            });
        }
        if !self.rest.is_empty() {
            return Err(self.expected("the end of the rule"));
        }
        Ok(Clause {
            centre,
            operator,
            contexts,
        })
    }

    fn sequence(&mut self, depth: usize) -> Result<Pattern, Problem> {
        let mut parts = Vec::new();
        while let Some(part) = self.term(depth)? {
            parts.push(if self.eat("*") {
                Pattern::Repeat(part.into())
            } else {
                part
            });
        }
        Ok(Pattern::Sequence(parts))
    }

    fn term(&mut self, depth: usize) -> Result<Option<Pattern>, Problem> {
        if depth > MAX_NESTING {
            return Err(self.place.problem("the rule is nested too deeply"));
        }
        if self.eat("~") {
            let negated = self
                .term(depth + 1)?
                .ok_or_else(|| self.expected("a pair after ~"))?;
            return Ok(Some(Pattern::Not(negated.into())));
        }
        let (mut choices, closer) = if self.eat("[") {
            (Vec::new(), "]")
        } else if self.eat("(") {
            (vec![Pattern::Sequence(Vec::new())], ")")
        } else {
            return self.pair();
        };
        choices.push(self.sequence(depth + 1)?);
        while self.eat("|") {
            choices.push(self.sequence(depth + 1)?);
        }
        self.require(closer)?;
        Ok(Some(Pattern::Choice(choices)))
    }

    fn pair(&mut self) -> Result<Option<Pattern>, Problem> {
        self.rest = self.rest.trim_start();
        let lexical = self.side()?;
        let Some(rest) = self.rest.strip_prefix(':') else {
            return Ok(lexical.map(Pattern::Bare));
        };
        self.rest = rest;
        let header = Header {
            lexical: lexical.unwrap_or(Side::Any),
            surface: self.side()?.unwrap_or(Side::Any),
        };
        self.headers.push(checked(header, self.place)?);
        Ok(Some(Pattern::Pair(header)))
    }

    fn side(&mut self) -> Result<Option<Side>, Problem> {
        let Some(rest) = self.rest.strip_prefix('{') else {
            return self.name();
        };
        self.rest = rest;
        let mut list = Vec::new();
        while list.is_empty() || self.eat(",") {
            self.rest = self.rest.trim_start();
            list.push(self.name()?.ok_or_else(|| self.expected("a symbol"))?);
        }
        self.require("}")?;
        if *self.members.get_or_insert(list.len()) != list.len() {
            return Err(self.place.problem("the lists in braces differ in length"));
        }
        Ok(Some(list[self.member]))
    }

    /// The longest name that stands next. A backslash makes a symbol of punctuation.
    fn name(&mut self) -> Result<Option<Side>, Problem> {
        let escaped = self.rest.strip_prefix('\\');
        let rest = escaped.unwrap_or(self.rest);
        let Some(first) = rest.chars().next().filter(|first| !first.is_whitespace()) else {
            return Ok(None);
        };
        let is_syntax =
            PUNCTUATION.contains(first) || OPERATORS.iter().any(|(sign, _)| rest.starts_with(sign));
        if is_syntax && escaped.is_none() {
            return Ok(None);
        }
        let known = self
            .names
            .alphabet
            .names()
            .filter(|(name, _)| rest.starts_with(name));
        let length = known.map(|(name, _)| name.len()).max();
        let (text, after) = rest.split_at(length.unwrap_or(first.len_utf8()));
        self.rest = after;
        self.names
            .side(Token {
                text,
                place: self.place,
            })
            .map(Some)
    }

    fn eat(&mut self, sign: &str) -> bool {
        let after = self.rest.trim_start().strip_prefix(sign);
        self.rest = after.unwrap_or(self.rest);
        after.is_some()
    }

    fn require(&mut self, sign: &str) -> Result<(), Problem> {
        if self.eat(sign) {
            Ok(())
        } else {
            Err(self.expected(sign))
        }
    }

    fn expected(&self, wanted: &str) -> Problem {
        let found = self
            .rest
            .split_whitespace()
            .next()
            .unwrap_or("the end of the rule");
        self.place
            .problem(format!("expected {wanted}, found {found}"))
    }
}
