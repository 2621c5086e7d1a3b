//! Writes rules as a PC-KIMMO rule file.

use std::fmt::{self, Display, Formatter};

use super::table::{Row, Table};
use super::{BOUNDARY_PAIR, Rules};
use crate::alphabet::{BOUNDARY, FIRST_LETTER, Header, NULL};

const PAIRS_IN_A_TABLE: usize = 30;

/// The rules as a file of state tables, which is what Kgen makes of written rules.
///
/// ```
/// # use pratyay_twolevel::Rules;
/// let tables = Rules::parse("toy.rules", "RULE a:e <=> K _ i")?.to_string();
/// assert_eq!(Rules::parse("toy.rul", &tables)?.generate("Kai")?, ["Kei"]);
/// # Ok::<(), pratyay_twolevel::Error>(())
/// ```
impl Display for Rules {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        let spellings = &self.alphabet.spellings;
        if self.comment != ';' {
            writeln!(out, "COMMENT {}", self.comment)?;
        }
        writeln!(out, "ALPHABET {}", spellings[FIRST_LETTER..].join(" "))?;
        writeln!(out, "NULL {}", spellings[NULL])?;
        writeln!(out, "ANY {}", self.alphabet.any)?;
        writeln!(out, "BOUNDARY {}", spellings[BOUNDARY])?;
        for subset in &self.alphabet.subsets {
            let members: Vec<&str> = subset
                .members
                .iter()
                .map(|&member| &*spellings[member])
                .collect();
            writeln!(out, "SUBSET {} {}", subset.name, members.join(" "))?;
        }
        for pairs in self.pairs[BOUNDARY_PAIR + 1..].chunks(PAIRS_IN_A_TABLE) {
            let headers: Vec<Header> = pairs
                .iter()
                .map(|&pair| pair.into())
                .chain([Header::ANY])
                .collect();
            let row = Row {
                accepts: true,
                next: vec![1; headers.len()],
            };
            self.write_table(
                out,
                &Table::new("feasible pairs".into(), headers, vec![row]),
            )?;
        }
        for table in &self.tables {
            self.write_table(out, table)?;
        }
        writeln!(out, "\nEND")
    }
}

impl Rules {
    fn write_table(&self, out: &mut Formatter, table: &Table) -> fmt::Result {
        let name = table.name.replace('"', "'");
        writeln!(
            out,
            "\nRULE \"{name}\" {} {}",
            table.rows.len(),
            table.headers.len()
        )?;
        let mut grid = vec![vec![String::new()]; 2];
        for header in &table.headers {
            grid[0].push(self.alphabet.name(header.lexical).to_owned());
            grid[1].push(self.alphabet.name(header.surface).to_owned());
        }
        for (row, state) in table.rows.iter().zip(1..) {
            let label = format!("{state}{}", if row.accepts { ':' } else { '.' });
            grid.push(
                [label]
                    .into_iter()
                    .chain(row.next.iter().map(ToString::to_string))
                    .collect(),
            );
        }
        let width = |column: usize| grid.iter().map(|line| line[column].chars().count()).max();
        let widths: Vec<usize> = (0..grid[0].len()).filter_map(width).collect();
        for line in &grid {
            for (cell, width) in line.iter().zip(&widths) {
                write!(out, " {}{cell}", " ".repeat(width - cell.chars().count()))?;
            }
            writeln!(out)?;
        }
        Ok(())
    }
}
