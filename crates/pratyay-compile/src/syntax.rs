//! The layout that all source files share: directives, with indented rows under them.

use std::fmt::Display;

use pratyay::Features;

use crate::error::{CompileError, Fault, gather};

pub type Sources<'a> = [(&'a str, &'a str)];

#[derive(Clone, Copy)]
pub struct Line<'a> {
    file: &'a str,
    number: usize,
    pub text: &'a str,
}

pub struct Directive<'a> {
    name: &'a str,
    /// What follows the name.
    pub line: Line<'a>,
    pub rows: Vec<Line<'a>>,
}

/// The directives of all `.txt` files that no part of the compiler has taken yet.
pub struct Directives<'a>(Vec<Directive<'a>>);

impl<'a> Line<'a> {
    /// The lines of a file that hold more than a comment.
    pub fn all(file: &'a str, text: &'a str) -> impl Iterator<Item = Self> {
        let lines = (1..).zip(text.trim_start_matches('\u{feff}').lines());
        let lines = lines.map(move |(number, text)| Self {
            file,
            number,
            text: text.split(" # ").next().unwrap_or(text).trim_end(),
        });
        lines.filter(|line| !line.text.is_empty() && !line.text.trim_start().starts_with('#'))
    }

    pub fn fault(&self, message: impl Display) -> Fault {
        Fault {
            line: Some(self.number),
            ..Fault::in_file(self.file, message)
        }
    }

    pub fn words(&self) -> Vec<&'a str> {
        self.text.split_whitespace().collect()
    }

    /// The first word, and the rest.
    pub fn split_first(&self) -> (&'a str, Self) {
        let text = self.text.trim_start();
        let (first, rest) = text.split_once(char::is_whitespace).unwrap_or((text, ""));
        (
            first,
            Self {
                text: rest.trim_start(),
                ..*self
            },
        )
    }

    pub fn features(&self, names: &str) -> Result<Features, Fault> {
        names.parse().map_err(|error| self.fault(error))
    }

    /// Features that may contradict each other, as a list of categories does.
    pub fn any_of(&self, names: &str) -> Result<Features, Fault> {
        names
            .split_whitespace()
            .try_fold(Features::NONE, |all, name| Ok(all | self.features(name)?))
    }

    /// Takes an option out of the line's words.
    pub fn take_flag(words: &mut Vec<&str>, flag: &str) -> bool {
        words.extract_if(.., |word| *word == flag).count() > 0
    }

    /// Letters as the sources write them: `0` for none, and `U+093C` for one that is hard to see.
    pub fn letters(&self, word: &str) -> Result<String, Fault> {
        if word == "0" {
            return Ok(String::new());
        }
        let mut parts = word.split("U+");
        let start = parts.next().unwrap_or_default().to_owned();
        parts.try_fold(start, |mut text, part| {
            let (code, rest) = part.split_at_checked(4).unwrap_or_default();
            let letter = u32::from_str_radix(code, 16).ok().and_then(char::from_u32);
            text.push(letter.ok_or_else(|| {
                self.fault(format!("`{word}`: U+ needs four hexadecimal digits"))
            })?);
            Ok(text + rest)
        })
    }
}

impl<'a> Directives<'a> {
    pub fn read(sources: &Sources<'a>) -> Result<Self, Fault> {
        let mut all = Vec::new();
        for &(file, text) in sources.iter().filter(|source| source.0.ends_with(".txt")) {
            let mut directives: Vec<Directive> = Vec::new();
            for line in Line::all(file, text) {
                if line.text.starts_with(char::is_whitespace) {
                    let above = directives
                        .last_mut()
                        .ok_or_else(|| line.fault("an indented row needs a directive above it"))?;
                    above.rows.push(Line {
                        text: line.text.trim_start(),
                        ..line
                    });
                } else {
                    let (name, line) = line.split_first();
                    directives.push(Directive {
                        name,
                        line,
                        rows: Vec::new(),
                    });
                }
            }
            all.extend(directives);
        }
        Ok(Self(all))
    }

    pub fn take(&mut self, name: &str) -> Vec<Directive<'a>> {
        self.0
            .extract_if(.., |directive| directive.name == name)
            .collect()
    }

    /// The rows of all directives with this name. What follows the name on its line is a row too.
    pub fn rows(&mut self, name: &str) -> Vec<Line<'a>> {
        let lines = self
            .take(name)
            .into_iter()
            .flat_map(|directive| std::iter::once(directive.line).chain(directive.rows));
        lines.filter(|line| !line.text.is_empty()).collect()
    }

    /// The words in the rows of all directives with this name.
    pub fn words(&mut self, name: &str) -> Result<Vec<String>, CompileError> {
        gather(
            self.rows(name)
                .iter()
                .flat_map(|row| row.words().into_iter().map(|word| row.letters(word))),
        )
    }

    /// The rows of all directives with this name, each of which has two words.
    pub fn pairs(&mut self, name: &str) -> Result<Vec<(String, String)>, CompileError> {
        gather(self.rows(name).iter().map(|row| match row.words()[..] {
            [first, second] => Ok((row.letters(first)?, row.letters(second)?)),
            _ => Err(row.fault(format!("a row of `{name}` has two words"))),
        }))
    }

    pub fn finish(self) -> Result<(), CompileError> {
        let unknown = self.0.iter().map(|left| {
            Err::<(), _>(
                left.line
                    .fault(format!("unknown directive `{}`", left.name)),
            )
        });
        gather(unknown).map(drop)
    }
}
