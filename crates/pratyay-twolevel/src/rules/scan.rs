//! Cuts a rule file into statements: a keyword and the words up to the next one.

use crate::Problem;
use crate::error::{Place, lines, uncommented};

const KEYWORDS: [&str; 7] = [
    "ALPHABET", "NULL", "ANY", "BOUNDARY", "SUBSET", "PAIRS", "RULE",
];

#[derive(Clone, Copy)]
pub(super) struct Token<'a> {
    pub text: &'a str,
    pub place: Place<'a>,
}

pub(super) struct Statement<'a> {
    pub keyword: Token<'a>,
    /// A rule's name, without its delimiters.
    pub name: Option<&'a str>,
    pub words: Vec<Token<'a>>,
}

pub(super) struct RuleFile<'a> {
    pub name: &'a str,
    pub comment: char,
    statements: Vec<Statement<'a>>,
}

impl<'a> RuleFile<'a> {
    pub fn all(&self, keyword: &str) -> impl Iterator<Item = &Statement<'a>> {
        self.statements
            .iter()
            .filter(move |statement| statement.keyword.text == keyword)
    }
}

pub(super) fn file<'a>(name: &'a str, text: &'a str) -> Result<RuleFile<'a>, Problem> {
    let mut file = RuleFile {
        name,
        comment: ';',
        statements: Vec::new(),
    };
    for (place, line) in lines(name, text) {
        let mut rest = line.trim_start();
        if rest.starts_with("!;") {
            continue; // Kgen's other kind of comment
        }
        while !rest.is_empty() && !rest.starts_with(file.comment) {
            if let Some(last) = file.statements.last_mut()
                && last.keyword.text == "RULE"
                && last.name.is_none()
                && last.words.is_empty()
                && let Some((name, after)) = rule_name(rest, file.comment, place)?
            {
                last.name = Some(name);
                rest = after.trim_start();
                continue;
            }
            let end = rest.find(|c: char| c.is_whitespace() || c == file.comment);
            let (text, after) = rest.split_at(end.unwrap_or(rest.len()));
            rest = after.trim_start();
            let token = Token { text, place };
            if text == "END" {
                return Ok(file);
            } else if text == "COMMENT" {
                let missing = || place.problem("COMMENT needs a character");
                file.comment = rest.chars().next().ok_or_else(missing)?;
            } else if KEYWORDS.contains(&text) {
                file.statements.push(Statement {
                    keyword: token,
                    name: None,
                    words: Vec::new(),
                });
            } else if let Some(last) = file.statements.last_mut() {
                last.words.push(token);
            } else {
                let keywords = KEYWORDS.join(", ");
                return Err(place.problem(format!("expected one of {keywords}, found {text}")));
            }
        }
    }
    Ok(file)
}

/// Splits off a name in quotes. Any other delimiter counts only before a table's size, since a
/// written rule may happen to repeat its first character.
fn rule_name<'a>(
    text: &'a str,
    comment: char,
    place: Place,
) -> Result<Option<(&'a str, &'a str)>, Problem> {
    let mut chars = text.chars();
    let delimiter = chars.next().unwrap_or('"');
    let split = chars.as_str().split_once(delimiter);
    if delimiter == '"' {
        return split
            .map(Some)
            .ok_or_else(|| place.problem("the rule's name has no closing quote"));
    }
    Ok(split.filter(|(_, after)| {
        let words = uncommented(after, comment).split_whitespace();
        words
            .take(2)
            .filter(|word| word.parse::<usize>().is_ok())
            .count()
            == 2
    }))
}
