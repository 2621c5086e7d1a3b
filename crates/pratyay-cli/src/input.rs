//! Reads files and standard input as text.

use std::path::Path;

use anyhow::{Context, Result};

/// The whole text of a file, or of standard input when the path is `-`.
pub fn read_text(path: &Path) -> Result<String> {
    let text = if path == Path::new("-") {
        std::io::read_to_string(std::io::stdin())
    } else {
        std::fs::read_to_string(path)
    };
    text.with_context(|| format!("cannot read {}", path.display()))
}
