//! Faults in the sources, by file and line.

use std::fmt;

const MOST_SHOWN: usize = 20;

/// One thing that is wrong in the sources.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{file}{}: {message}", line.map(|line| format!(":{line}")).unwrap_or_default())]
#[non_exhaustive]
pub struct Fault {
    /// The path of the file.
    pub file: String,
    /// The line, counted from 1, unless the fault is in the file as a whole.
    pub line: Option<usize>,
    /// What is wrong.
    pub message: String,
}

/// Why a language does not compile.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub struct CompileError {
    /// At least one fault. More may show once these are mended.
    pub faults: Vec<Fault>,
}

impl Fault {
    pub(crate) fn in_file(file: impl fmt::Display, message: impl fmt::Display) -> Self {
        Self {
            file: file.to_string(),
            line: None,
            message: message.to_string(),
        }
    }
}

impl From<Fault> for CompileError {
    fn from(fault: Fault) -> Self {
        Self {
            faults: vec![fault],
        }
    }
}

impl fmt::Display for CompileError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let mut lines: Vec<_> = self
            .faults
            .iter()
            .take(MOST_SHOWN)
            .map(Fault::to_string)
            .collect();
        if self.faults.len() > MOST_SHOWN {
            lines.push(format!("and {} more", self.faults.len() - MOST_SHOWN));
        }
        out.write_str(&lines.join("\n"))
    }
}

/// All the values, or all the faults.
pub(crate) fn gather<T>(
    results: impl IntoIterator<Item = Result<T, Fault>>,
) -> Result<Vec<T>, CompileError> {
    let (mut values, mut faults) = (Vec::new(), Vec::new());
    for result in results {
        match result {
            Ok(value) => values.push(value),
            Err(fault) if faults.last() != Some(&fault) => faults.push(fault),
            Err(_) => {}
        }
    }
    if faults.is_empty() {
        Ok(values)
    } else {
        Err(CompileError { faults })
    }
}
