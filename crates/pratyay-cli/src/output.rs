//! Writes to the terminal and to files.

use std::fs;
use std::io::{self, BufWriter, Write};
use std::path::Path;

use anyhow::{Context, Result};
use pratyay::export::Sheet;
use serde::Serialize;
use unicode_width::UnicodeWidthStr;

/// Wider cells are not padded for, so that one long cell does not push all rows apart.
const WIDEST_PADDING: usize = 56;

/// The choice of a command that has no other formats.
#[derive(Clone, Copy, Default, clap::ValueEnum)]
pub enum Format {
    /// To read
    #[default]
    Table,
    /// For other programs
    Json,
}

pub fn print(text: &str) -> Result<()> {
    Ok(io::stdout().write_all(text.as_bytes())?)
}

pub fn print_json(value: &impl Serialize) -> Result<()> {
    let mut out = BufWriter::new(io::stdout().lock());
    serde_json::to_writer(&mut out, value)?;
    writeln!(out)?;
    Ok(out.flush()?)
}

/// Appends rows in aligned columns.
pub fn align<R: AsRef<[String]>>(rows: &[R], out: &mut String) {
    let mut widths = Vec::new();
    for row in rows.iter().map(R::as_ref) {
        widths.resize(widths.len().max(row.len()), 0);
        widths
            .iter_mut()
            .zip(row)
            .for_each(|(width, cell)| *width = cell.width().min(WIDEST_PADDING).max(*width));
    }
    for row in rows {
        for (cell, &width) in row
            .as_ref()
            .iter()
            .zip(&widths)
            .filter(|column| *column.1 > 0)
        {
            // Control characters in a file's name or a token must not steer the terminal.
            out.extend(
                cell.chars()
                    .map(|c| if c.is_control() { '\u{fffd}' } else { c }),
            );
            out.push_str(&" ".repeat(width.saturating_sub(cell.width()) + 2));
        }
        out.truncate(out.trim_end_matches(' ').len());
        out.push('\n');
    }
}

pub fn align_sheet(sheet: &Sheet, out: &mut String) {
    let header: Vec<_> = sheet
        .columns
        .iter()
        .map(|name| name.to_uppercase())
        .collect();
    align(
        &std::iter::once(&header)
            .chain(&sheet.rows)
            .collect::<Vec<_>>(),
        out,
    );
}

/// Writes a file so that it is either replaced whole or left as it was.
pub fn replace_file(path: &Path, content: &[u8]) -> Result<()> {
    let write = || -> io::Result<()> {
        // Through a symbolic link, it is the target that gets replaced.
        let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
        let mut builder = tempfile::Builder::new();
        #[cfg(unix)]
        builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
        let mut file = builder.tempfile_in(path.parent().unwrap_or(&path))?;
        if let Ok(old) = fs::metadata(&path) {
            file.as_file().set_permissions(old.permissions())?;
        }
        file.write_all(content)?;
        file.as_file().sync_all()?;
        file.persist(&path)
            .map(drop)
            .map_err(|failure| failure.error)
    };
    write().with_context(|| format!("cannot write {}", path.display()))
}
