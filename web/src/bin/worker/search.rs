//! Finds the words that a query may mean: by their sound, or by their English meaning.

use std::collections::BTreeMap;

use pratyay::{Search, SharedSort};
use pratyay_web::listing::is_close;

use crate::shelf::Shelf;

const MOST_FOUND: usize = 8;

pub struct Found {
    /// Words that the query spells or translates, likeliest first.
    pub close: Vec<String>,
    /// Words that are only like it. For a phrase, its words.
    pub further: Vec<String>,
}

fn by_sound(shelf: &Shelf, query: &str) -> Vec<String> {
    let mut search = shelf.search.borrow_mut();
    search
        .get_or_insert_with(|| Search::new(&shelf.with_user_words()))
        .suggest(query, MOST_FOUND)
}

pub fn find(shelf: &Shelf, query: &str) -> Found {
    let (mut close, further): (Vec<_>, _) = if query.contains(' ') {
        let words = from_casual(shelf, query);
        (
            Vec::new(),
            words
                .split_whitespace()
                .take(MOST_FOUND)
                .map(String::from)
                .collect(),
        )
    } else {
        by_sound(shelf, query)
            .into_iter()
            .partition(|word| is_close(query, word))
    };
    let mut meant = shelf
        .meanings
        .get()
        .map_or_else(Vec::new, |meanings| meanings.roots_for(query));
    meant.retain(|root| !close.iter().chain(&further).any(|word| word == root));
    meant.order_by_key(|root| std::cmp::Reverse(shelf.analyzer().commonness(root)));
    close.extend(meant.into_iter().take(MOST_FOUND).map(String::from));
    Found { close, further }
}

/// The text with each casually typed Latin word replaced by the likeliest that it spells, if any.
pub fn from_casual(shelf: &Shelf, text: &str) -> String {
    let (mut known, mut out) = (BTreeMap::new(), String::new());
    for piece in text.split_inclusive(|c: char| !c.is_ascii_alphabetic()) {
        let typed = piece.trim_end_matches(|c: char| !c.is_ascii_alphabetic());
        let word = known.entry(typed).or_insert_with(|| {
            by_sound(shelf, typed)
                .into_iter()
                .find(|word| is_close(typed, word))
        });
        out.extend([word.as_deref().unwrap_or(typed), &piece[typed.len()..]]);
    }
    out
}
