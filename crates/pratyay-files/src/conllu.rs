//! The sentences of a CoNLL-U file, a line each.

use crate::FileError;
use crate::paragraphs::{Gap, Paragraphs};

const COLUMNS: usize = 10;

pub fn starts_like_conllu(text: &str) -> bool {
    let mut rows = text
        .lines()
        .filter(|line| !line.trim().is_empty() && !line.starts_with('#'));
    rows.next().is_some_and(|row| {
        let cells: Vec<&str> = row.split('\t').collect();
        // A numbered table of ten columns is no treebank unless its seventh is a head.
        cells.len() == COLUMNS
            && (cells[0] == "1" || cells[0].starts_with("1-"))
            && (cells[6] == "_" || cells[6].parse::<u32>().is_ok())
    })
}

pub fn text(conllu: &str) -> Result<String, FileError> {
    let mut out = Paragraphs::default();
    let mut has_text = false;
    // The last word that a token of several words has covered.
    let mut covered = 0;
    for (index, line) in conllu.lines().enumerate() {
        if line.trim().is_empty() {
            out.gap(Gap::Line);
            (has_text, covered) = (false, 0);
        } else if let Some(comment) = line.strip_prefix('#') {
            let (key, value) = comment.split_once('=').unwrap_or((comment, ""));
            match key.split_whitespace().next() {
                Some("newpar" | "newdoc") => out.gap(Gap::Paragraph),
                Some("text") if key.trim() == "text" && !value.trim().is_empty() => {
                    out.push(value);
                    has_text = true;
                }
                _ => {}
            }
        } else {
            let damaged = || {
                let line = index + 1;
                FileError::Damaged(format!(
                    "line {line} is not CoNLL-U, which has a number, a tab and a word"
                ))
            };
            let mut cells = line.split('\t');
            let (id, form) = cells.next().zip(cells.next()).ok_or_else(damaged)?;
            let last = id
                .rsplit(['-', '.'])
                .next()
                .and_then(|n| n.parse::<u32>().ok());
            let last = last.ok_or_else(damaged)?;
            if has_text || id.contains('.') || last <= covered {
                continue;
            }
            covered = if id.contains('-') { last } else { 0 };
            out.push(form);
            if !cells
                .next_back()
                .is_some_and(|misc| misc.contains("SpaceAfter=No"))
            {
                out.gap(Gap::Space);
            }
        }
    }
    Ok(out.finish())
}
