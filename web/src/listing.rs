//! One page of a table that a worker holds, filtered and sorted.

use pratyay::SharedSort;
use pratyay::export::Sheet;
use pratyay_script::{casual_distance, casual_key};
use serde::{Deserialize, Serialize};

use crate::languages::Language;

pub const PAGE_SIZE: usize = 50;
const LONGEST_CELL: usize = 160;
const MOST_TYPING_COST: u32 = 3;

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Query {
    pub filter: String,
    /// The column, and whether it descends.
    pub sort: Option<(usize, bool)>,
    pub page: usize,
}

#[derive(Default, PartialEq, Serialize, Deserialize)]
pub struct Listing {
    pub columns: Vec<String>,
    /// Each with its place in the whole table.
    pub rows: Vec<(usize, Vec<String>)>,
    pub page: usize,
    pub total: usize,
}

impl Query {
    pub fn apply(&self, sheet: &Sheet) -> Listing {
        let filter = self.filter.trim().to_lowercase();
        // Only Latin letters are matched by sound, which takes a key for every row.
        let sound = Language::of(&filter).is_none().then(|| casual_key(&filter));
        let matches = |row: &[String]| {
            filter.is_empty()
                || row.iter().any(|cell| cell.to_lowercase().contains(&filter))
                || row
                    .first()
                    .zip(sound.as_ref())
                    .is_some_and(|(word, sound)| {
                        casual_key(word) == *sound && is_close(&filter, word)
                    })
        };
        let mut places: Vec<_> = (0..sheet.rows.len())
            .filter(|&place| matches(&sheet.rows[place]))
            .collect();
        if let Some((column, descends)) = self.sort {
            let key = |place: usize| {
                let cell = sheet.rows[place].get(column).map_or("", String::as_str);
                // The numbers of a column have equally many decimals, so length orders them first.
                (
                    if is_number(cell) {
                        cell.len()
                    } else {
                        usize::MAX
                    },
                    cell,
                )
            };
            places.order_by(|&a, &b| {
                if descends {
                    key(b).cmp(&key(a))
                } else {
                    key(a).cmp(&key(b))
                }
            });
        }
        let page = self.page.min(places.len().saturating_sub(1) / PAGE_SIZE);
        let shown = places.iter().skip(page * PAGE_SIZE).take(PAGE_SIZE);
        let rows = shown.map(|&place| {
            (
                place,
                sheet.rows[place]
                    .iter()
                    .map(|cell| shorten(cell, LONGEST_CELL))
                    .collect(),
            )
        });
        Listing {
            columns: sheet.columns.clone(),
            rows: rows.collect(),
            page,
            total: places.len(),
        }
    }
}

/// Whether Latin letters spell a word with no letter plainly wrong.
pub fn is_close(typed: &str, word: &str) -> bool {
    Language::of(typed).is_none() && casual_distance(typed, word) <= MOST_TYPING_COST
}

pub fn is_number(cell: &str) -> bool {
    !cell.is_empty()
        && cell
            .bytes()
            .all(|byte| byte.is_ascii_digit() || byte == b'.')
}

/// At most this many characters, cut at a space where there is one.
pub fn shorten(text: &str, most: usize) -> String {
    match text.char_indices().nth(most) {
        Some((end, _)) => format!("{}…", &text[..text[..end].rfind(' ').unwrap_or(end)]),
        None => text.into(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_sort_by_value_and_a_page_past_the_end_shows_the_last() {
        let sheet = Sheet::new(["n"], ["9", "100", "10"].map(|cell| [cell.to_owned()]));
        let listing = Query {
            sort: Some((0, true)),
            page: 7,
            ..Query::default()
        }
        .apply(&sheet);
        assert_eq!(
            listing.rows.iter().map(|row| row.0).collect::<Vec<_>>(),
            [1, 2, 0]
        );
    }
}
