//! What can go wrong.

/// A fault in a list, a rule file or an option.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A line of a list or rule file cannot be read.
    #[error("line {line}: {problem}")]
    Line {
        /// Counted from 1.
        line: usize,
        /// What is wrong with the line.
        problem: String,
    },
    /// An input holds nothing to work on.
    #[error("the {0} has no words")]
    Empty(&'static str),
    /// An option is out of its range.
    #[error("{name} must be {range}")]
    Option {
        /// The option, in words.
        name: &'static str,
        /// The values it may take.
        range: &'static str,
    },
}

impl Error {
    pub(crate) fn on_line(line: usize, problem: impl Into<String>) -> Self {
        let problem = problem.into();
        Self::Line { line, problem }
    }
}

pub(crate) fn require(holds: bool, name: &'static str, range: &'static str) -> Result<(), Error> {
    holds.then_some(()).ok_or(Error::Option { name, range })
}
