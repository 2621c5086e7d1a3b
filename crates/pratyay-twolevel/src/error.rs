//! What can go wrong with a file or a word.

/// A fault, or a doubt, at one line of a file.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{file}:{line}: {message}")]
#[non_exhaustive]
pub struct Problem {
    /// The name that the file was given or included by.
    pub file: String,
    /// Counted from 1.
    pub line: usize,
    /// The cause.
    pub message: String,
}

/// Why a file could not be read, or a word could not be processed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A file is malformed.
    #[error(transparent)]
    Syntax(#[from] Problem),
    /// The loader could not supply the main lexicon file.
    #[error("{0}")]
    Load(String),
    /// The named file is a word grammar.
    #[error("{0}: word grammars (.grm) are not supported; AGREE in the lexicon checks features")]
    WordGrammar(String),
    /// A lexical form holds a character that the rules do not declare.
    #[error("{0:?} is not in the alphabet")]
    UnknownSymbol(char),
    /// The rules can insert symbols for ever.
    #[error("the rules allow insertions without end")]
    EndlessInsertion,
    /// The words cannot be listed, because this sublexicon can follow itself.
    #[error("the lexicon loops through {0}, so its words cannot be listed")]
    Loop(String),
    /// A word has more symbols or entries than the search follows.
    #[error("the word is too long")]
    TooLong,
    /// The search was given up.
    #[error("the description allows too many paths")]
    TooManyPaths,
}

/// A line of a file, kept for reporting problems.
#[derive(Clone, Copy)]
pub(crate) struct Place<'a> {
    pub file: &'a str,
    pub line: usize,
}

impl Place<'_> {
    pub fn problem(self, message: impl Into<String>) -> Problem {
        Problem {
            file: self.file.to_owned(),
            line: self.line,
            message: message.into(),
        }
    }
}

pub(crate) fn refuse_word_grammar(file: &str) -> Result<(), Error> {
    if file.to_ascii_lowercase().ends_with(".grm") {
        return Err(Error::WordGrammar(file.to_owned()));
    }
    Ok(())
}

/// The numbered lines of a file from any system, without a byte order mark or DOS's end mark.
pub(crate) fn lines<'a>(
    file: &'a str,
    text: &'a str,
) -> impl Iterator<Item = (Place<'a>, &'a str)> {
    let text = text.trim_start_matches('\u{feff}');
    let text = text.split('\u{1a}').next().unwrap_or(text);
    let lines = text.lines().flat_map(|line| line.trim_end().split('\r'));
    lines
        .zip(1..)
        .map(move |(text, line)| (Place { file, line }, text))
}

/// A line without its comment and outer spaces.
pub(crate) fn uncommented(line: &str, comment: char) -> &str {
    line.split(comment).next().unwrap_or(line).trim()
}
