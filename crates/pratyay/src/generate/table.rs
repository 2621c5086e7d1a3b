//! Declension and conjugation tables.

use rustc_hash::FxHashSet;
use serde::Serialize;

use super::Lexeme;
use crate::model::{Cell, Layout};
use crate::{Analyzer, Features, Heading, Mark, Reading};

const MOST_EMPHATIC_FORMS: usize = 8;

/// A grid of forms.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Table {
    /// What all its forms have in common. Empty for a word's plain declension. It has a word if
    /// the doer takes that word, and the verb agrees with its object.
    pub heading: Heading,
    /// Empty for a list, which has one form in each row.
    pub columns: Vec<Heading>,
    /// The rows that have any form.
    pub rows: Vec<TableRow>,
}

/// One row of a [`Table`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct TableRow {
    /// A pronoun, or the features of the row.
    pub heading: Heading,
    /// The standard form for each column. Empty where the word has none.
    pub forms: Vec<String>,
}

impl Analyzer {
    /// All forms of the word that a reading belongs to: its grids, then a list of what they lack.
    /// A word that never changes has no table.
    pub fn tables(&self, reading: &Reading) -> Vec<Table> {
        let Some(lexeme) = self.lexeme(reading).filter(|lexeme| {
            lexeme
                .paradigm
                .cells
                .iter()
                .filter(|cell| !cell.features.has(Mark::Variant))
                .count()
                > 1
        }) else {
            return Vec::new();
        };
        let layouts = self
            .model
            .grammar
            .layouts
            .iter()
            .filter(|layout| lexeme.features.has_any(layout.applies_to));
        let mut tables: Vec<Table> = Vec::new();
        for layout in layouts {
            match &layout.only {
                None => tables.extend(lexeme.grids(layout)),
                Some(only) if reading.entry.is_some_and(|entry| only.contains(entry)) => {
                    for grid in lexeme.grids(layout) {
                        match tables
                            .iter_mut()
                            .find(|table| table.heading.features == grid.heading.features)
                        {
                            Some(usual) => *usual = grid,
                            None => tables.push(grid),
                        }
                    }
                }
                Some(_) => {}
            }
        }
        tables.push(lexeme.remaining_forms(&tables));
        tables.retain(|table| !table.rows.is_empty());
        tables
    }
}

impl Lexeme<'_> {
    fn grids(&self, layout: &Layout) -> Vec<Table> {
        let grid = |section: &Heading| {
            let row = |heading: &Heading| {
                let common = section.features | heading.features;
                let form = |column: Features| {
                    self.generate(common | column)
                        .into_iter()
                        .next()
                        .unwrap_or_default()
                };
                let mut forms: Vec<_> = layout
                    .columns
                    .iter()
                    .map(|column| form(column.features))
                    .collect();
                if forms.is_empty() {
                    forms.push(form(Features::NONE));
                }
                forms.iter().any(|form| !form.is_empty()).then(|| TableRow {
                    heading: heading.clone(),
                    forms,
                })
            };
            let rows = layout.rows.iter().filter_map(row).collect();
            Table {
                heading: section.clone(),
                columns: layout.columns.clone(),
                rows,
            }
        };
        layout.sections.iter().map(grid).collect()
    }

    fn remaining_forms(&self, grids: &[Table]) -> Table {
        let rows = grids.iter().flat_map(|table| &table.rows);
        let mut shown: FxHashSet<String> = rows.flat_map(|row| row.forms.iter().cloned()).collect();
        // Where clitics can follow every form, listing them all would bury the rest.
        let has_clitic = |cell: &&Cell| {
            cell.features
                .has_any(Features::NONE | Mark::Emphatic | Mark::Inclusive)
        };
        let lists_clitics =
            self.paradigm.cells.iter().filter(has_clitic).count() <= MOST_EMPHATIC_FORMS;
        let cells = self
            .paradigm
            .cells
            .iter()
            .filter(|cell| lists_clitics || !has_clitic(cell));
        let cells = cells.filter(|cell| {
            !cell.features.has(Mark::Variant) && !cell.features.contradicts(self.features)
        });
        let rows = cells.filter_map(|cell| {
            let form = self.analyzer.model.grammar.form(&self.stem, cell);
            let heading = Heading {
                word: String::new(),
                features: cell.features - Mark::Nonfinal,
            };
            shown.insert(form.clone()).then(|| TableRow {
                heading,
                forms: vec![form],
            })
        });
        Table {
            heading: Heading::default(),
            columns: Vec::new(),
            rows: rows.collect(),
        }
    }
}
