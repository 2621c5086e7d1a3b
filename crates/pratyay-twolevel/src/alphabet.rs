//! Symbols, the subsets that group them, and the pairs that they form.

use unicode_normalization::UnicodeNormalization;

use crate::Error;

pub(crate) type Symbol = usize;

pub(crate) const NULL: Symbol = 0;
pub(crate) const BOUNDARY: Symbol = 1;
pub(crate) const FIRST_LETTER: Symbol = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Pair {
    pub lexical: Symbol,
    pub surface: Symbol,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Side {
    Symbol(Symbol),
    Subset(usize),
    Any,
}

/// A set of pairs, as it heads a column: `a:b`, `Vowel:@`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Header {
    pub lexical: Side,
    pub surface: Side,
}

impl Header {
    pub const ANY: Self = Self::both(Side::Any);

    pub const fn both(side: Side) -> Self {
        Self {
            lexical: side,
            surface: side,
        }
    }

    /// The pair that this header names outright, and so makes feasible.
    pub fn pair(self) -> Option<Pair> {
        match (self.lexical, self.surface) {
            (Side::Symbol(lexical), Side::Symbol(surface)) => Some(Pair { lexical, surface }),
            _ => None,
        }
    }
}

impl From<Pair> for Header {
    fn from(pair: Pair) -> Self {
        Self {
            lexical: Side::Symbol(pair.lexical),
            surface: Side::Symbol(pair.surface),
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Subset {
    pub name: String,
    pub members: Vec<Symbol>,
}

#[derive(Clone, Debug)]
pub(crate) struct Alphabet {
    pub spellings: Vec<String>,
    /// The spellings in NFD, so that a word matches however its accents are encoded.
    keys: Vec<String>,
    pub any: String,
    pub subsets: Vec<Subset>,
}

impl Alphabet {
    pub fn new(null: &str, boundary: &str, any: &str) -> Self {
        Self {
            spellings: vec![null.to_owned(), boundary.to_owned()],
            keys: vec![null.to_owned(), boundary.to_owned()],
            any: any.to_owned(),
            subsets: Vec::new(),
        }
    }

    pub fn add(&mut self, spelling: &str) -> Symbol {
        self.spellings.push(spelling.to_owned());
        self.keys.push(spelling.nfd().collect());
        self.spellings.len() - 1
    }

    /// Everything that may stand on one side of a pair.
    pub fn names(&self) -> impl Iterator<Item = (&str, Side)> {
        let symbols = self.spellings.iter().enumerate();
        let subsets = self.subsets.iter().enumerate();
        symbols
            .map(|(symbol, spelling)| (spelling.as_str(), Side::Symbol(symbol)))
            .chain(subsets.map(|(index, subset)| (subset.name.as_str(), Side::Subset(index))))
            .chain([(self.any.as_str(), Side::Any)])
    }

    pub fn side(&self, name: &str) -> Option<Side> {
        self.names()
            .find(|(known, _)| *known == name)
            .map(|(_, side)| side)
    }

    pub fn name(&self, side: Side) -> &str {
        match side {
            Side::Symbol(symbol) => &self.spellings[symbol],
            Side::Subset(index) => &self.subsets[index].name,
            Side::Any => &self.any,
        }
    }

    pub fn show(&self, header: Header) -> String {
        format!(
            "{}:{}",
            self.name(header.lexical),
            self.name(header.surface)
        )
    }

    pub fn matches(&self, header: Header, pair: Pair) -> bool {
        let holds = |side, symbol| match side {
            Side::Symbol(own) => own == symbol,
            Side::Subset(index) => self.subsets[index].members.contains(&symbol),
            Side::Any => true,
        };
        holds(header.lexical, pair.lexical) && holds(header.surface, pair.surface)
    }

    /// What a symbol adds to a word.
    pub fn text(&self, symbol: Symbol) -> &str {
        if symbol == NULL {
            ""
        } else {
            &self.spellings[symbol]
        }
    }

    /// Like [`Self::text`], in NFD.
    pub fn key(&self, symbol: Symbol) -> &str {
        if symbol == NULL {
            ""
        } else {
            &self.keys[symbol]
        }
    }

    /// Cuts a lexical form into symbols, longest first, and drops its nulls.
    pub fn split(&self, form: &str) -> Result<Vec<Symbol>, Error> {
        let form: String = form.nfd().collect();
        let mut rest = form.as_str();
        let mut symbols = Vec::new();
        while let Some(next) = rest.chars().next() {
            let (symbol, key) = (self.keys.iter().enumerate())
                .filter(|(symbol, key)| *symbol != BOUNDARY && rest.starts_with(key.as_str()))
                .max_by_key(|(_, key)| key.len())
                .ok_or(Error::UnknownSymbol(next))?;
            symbols.extend((symbol != NULL).then_some(symbol));
            rest = &rest[key.len()..];
        }
        Ok(symbols)
    }
}
