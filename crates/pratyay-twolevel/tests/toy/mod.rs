//! A small description that uses most of both file formats.

use pratyay_twolevel::{Description, Error, Rules};

pub const RULES: &str = include_str!("toy.rules");
pub const MAIN: &str = include_str!("toy.lex");
pub const ENTRIES: &str = include_str!("entries.lex");

pub fn with(main: &str, entries: &str) -> Result<Description, Error> {
    let rules = Rules::parse("toy.rules", RULES)?;
    Description::parse(rules, "toy.lex", |name| match name {
        "toy.lex" => Ok(main.to_owned()),
        "entries.lex" => Ok(entries.to_owned()),
        _ => Err(format!("there is no {name}")),
    })
}
