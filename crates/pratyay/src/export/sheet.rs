//! Tables for spreadsheets and flash cards.

use serde::{Deserialize, Serialize};

use super::compact_tag;
use crate::{Category, Feature, Locale, Meanings, Sentence, TokenKind, VocabularyRow};

/// How a [`Sheet`] is written. In each, no cell can be taken for a formula.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Dialect {
    /// Commas, with the byte-order mark that makes Excel read UTF-8.
    Csv,
    /// Tabs.
    Tsv,
    /// Tabs, with the header lines that make Anki read plain text.
    Anki,
}

/// Named columns and rows of text.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Sheet {
    /// The names of the columns.
    pub columns: Vec<String>,
    /// The cells of each row.
    pub rows: Vec<Vec<String>>,
}

impl Sheet {
    /// A sheet with these columns and rows.
    pub fn new<const N: usize>(
        columns: [&str; N],
        rows: impl IntoIterator<Item = [String; N]>,
    ) -> Self {
        Self {
            columns: columns.map(String::from).into(),
            rows: rows.into_iter().map(Vec::from).collect(),
        }
    }

    /// A row for each token of these sentences, with its chosen reading. `id` starts at 1 in each sentence.
    pub fn analysis<'t>(sentences: impl IntoIterator<Item = Sentence<'t>>) -> Self {
        let columns = [
            "id", "word", "root", "category", "features", "base", "suffix", "paradigm", "source",
            "group", "tag",
        ];
        let mut rows = Vec::new();
        for sentence in sentences {
            for (index, token) in sentence.tokens().iter().enumerate() {
                let parts = token
                    .reading()
                    .map(|reading| sentence.analyzer().inflection(reading))
                    .unwrap_or_default();
                let is_damaged = token.kind() == TokenKind::Damaged;
                let group = token
                    .group()
                    .and_then(|(main, _)| sentence.verb_group(main));
                rows.push([
                    (index + 1).to_string(),
                    token.text().into(),
                    if is_damaged { "" } else { token.root() }.into(),
                    (token.features() & Category::ALL).to_string(),
                    (token.features() - Category::ALL).to_string(),
                    parts.base,
                    parts.suffix,
                    parts.paradigm,
                    token
                        .source()
                        .map_or(if is_damaged { "damaged" } else { "" }, |source| {
                            source.name()
                        })
                        .into(),
                    group
                        .map(|group| group.name(Locale::English))
                        .unwrap_or_default(),
                    format!("{}_{}", token.text(), compact_tag(&sentence, index)),
                ]);
            }
        }
        Self::new(columns, rows)
    }

    /// A row for each root. The first two columns make the front and back of a flash card.
    pub fn vocabulary<'a>(
        rows: impl IntoIterator<Item = &'a VocabularyRow>,
        meanings: &Meanings,
    ) -> Self {
        let row = |row: &VocabularyRow| {
            [
                row.root.clone(),
                meanings
                    .of(&row.root, row.features)
                    .unwrap_or_default()
                    .into(),
                pratyay_script::spoken(&row.root),
                Locale::English.features(row.features),
                row.count.to_string(),
                row.forms
                    .iter()
                    .map(|form| &form.0[..])
                    .collect::<Vec<_>>()
                    .join(" "),
                row.source.name().into(),
            ]
        };
        Self::new(
            [
                "root", "meaning", "spoken", "grammar", "count", "forms", "source",
            ],
            rows.into_iter().map(row),
        )
    }

    /// The whole sheet as a file's content.
    pub fn to_text(&self, dialect: Dialect) -> String {
        let mut out = String::new();
        self.write_header(dialect, &mut out);
        self.write_rows(dialect, &mut out);
        out
    }

    /// Appends what comes before the rows.
    pub fn write_header(&self, dialect: Dialect, out: &mut String) {
        out.push_str(match dialect {
            Dialect::Csv => "\u{feff}",
            Dialect::Tsv => "",
            Dialect::Anki => "#separator:tab\n#html:false\n#columns:",
        });
        write_row(&self.columns, dialect, out);
    }

    /// Appends the rows.
    pub fn write_rows(&self, dialect: Dialect, out: &mut String) {
        self.rows
            .iter()
            .for_each(|row| write_row(row, dialect, out));
    }
}

fn write_row(cells: &[String], dialect: Dialect, out: &mut String) {
    let (separator, line_end) = if dialect == Dialect::Csv {
        (',', "\r\n")
    } else {
        ('\t', "\n")
    };
    for (at, cell) in cells.iter().enumerate() {
        if at > 0 {
            out.push(separator);
        }
        // Anki takes a line that starts with # for a comment, and some Excels split at semicolons.
        let quoted =
            cell.contains([separator, '"', '\n', '\r', ';']) || at == 0 && cell.starts_with('#');
        let is_formula = cell.trim_start().starts_with(['=', '+', '-', '@'])
            && (dialect == Dialect::Csv || cell.len() > 1);
        let (quote, guard) = (
            if quoted { "\"" } else { "" },
            if is_formula { "'" } else { "" },
        );
        out.extend([quote, guard, &cell.replace('"', "\"\""), quote]);
    }
    out.push_str(line_end);
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sheet(cells: [&str; 3]) -> Sheet {
        Sheet::new(["a", "b", "c"], [cells.map(String::from)])
    }

    #[test]
    fn csv_has_a_byte_order_mark_and_no_formula() {
        let csv = sheet(["-ों", "=1+1", "say \"hi\", @me"]).to_text(Dialect::Csv);
        assert_eq!(
            csv,
            "\u{feff}a,b,c\r\n'-ों,'=1+1,\"say \"\"hi\"\", @me\"\r\n"
        );
    }

    #[test]
    fn anki_reads_markup_and_hashes_as_text() {
        let cards = sheet(["#tag", "<b>", "-"]).to_text(Dialect::Anki);
        assert_eq!(
            cards,
            "#separator:tab\n#html:false\n#columns:a\tb\tc\n\"#tag\"\t<b>\t-\n"
        );
    }
}
