//! Reads the sentences of CoNLL-U.

use std::ops::Range;

use anyhow::{Result, bail};

/// The lines of one sentence.
#[derive(Default)]
pub struct Block<'a> {
    pub lines: Vec<&'a str>,
    /// The columns of the lines that are words, unlike comments, ranges and empty nodes.
    pub words: Vec<Vec<&'a str>>,
}

pub fn is_word_line(line: &str) -> bool {
    line.split('\t')
        .next()
        .is_some_and(|id| !id.is_empty() && id.bytes().all(|byte| byte.is_ascii_digit()))
}

pub fn has_no_space_after(columns: &[&str]) -> bool {
    columns
        .get(9)
        .is_some_and(|misc| misc.split('|').any(|item| item == "SpaceAfter=No"))
}

/// The sentences of a text that starts at this line of its file.
pub fn blocks(text: &str, first_line: usize) -> Result<Vec<Block<'_>>> {
    let (mut blocks, mut block) = (Vec::new(), Block::default());
    for (number, line) in (first_line..).zip(text.lines()) {
        if line.trim().is_empty() {
            // Comments with no words under them stay with the next sentence.
            blocks.extend((!block.words.is_empty()).then(|| std::mem::take(&mut block)));
            continue;
        }
        if !line.starts_with('#') {
            let columns: Vec<_> = line.split('\t').collect();
            let has_id = !columns[0].is_empty()
                && columns[0]
                    .chars()
                    .all(|c| c.is_ascii_digit() || c == '-' || c == '.');
            if !has_id || columns.get(1).is_none_or(|form| form.is_empty()) {
                bail!("line {number} is not CoNLL-U: expected a number, a tab and a word");
            }
            block.words.extend(is_word_line(line).then_some(columns));
        }
        block.lines.push(line);
    }
    blocks.extend((!block.words.is_empty()).then_some(block));
    Ok(blocks)
}

impl Block<'_> {
    /// Appends the words as a line of text, and returns where each lies.
    pub fn write_text(&self, text: &mut String) -> Vec<Range<usize>> {
        let mut ranges = Vec::new();
        for (at, columns) in self.words.iter().enumerate() {
            if at > 0 && !has_no_space_after(&self.words[at - 1]) {
                text.push(' ');
            }
            ranges.push(text.len()..text.len() + columns[1].len());
            text.push_str(columns[1]);
        }
        text.push('\n');
        ranges
    }
}
