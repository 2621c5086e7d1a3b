//! Kruti Dev, a font that draws the shapes of Devanagari for Latin characters, in visual order.

mod detect;
mod syllable;

use std::sync::LazyLock;

pub(crate) use detect::is_krutidev;

use crate::table::{Table, items};
use syllable::Builder;

/// Stands for श or ष until the rest of the word is known.
const SIBILANT: char = '§';

static SHAPES: LazyLock<Table<&str>> =
    LazyLock::new(|| Table::of_pairs(include_str!("../../data/krutidev.tsv")));

/// Converts one word.
pub(crate) fn read(word: &str, out: &mut String) {
    // A real section sign must not be taken for a sibilant.
    for (index, part) in word.split(SIBILANT).enumerate() {
        out.extend((index > 0).then_some(SIBILANT));
        let start = out.len();
        build(part, out);
        if out[start..].contains(SIBILANT) {
            let converted = out.split_off(start);
            choose_sibilants(&converted, out);
        }
    }
}

/// Converts one word, and says whether its shapes made proper syllables.
fn build(word: &str, out: &mut String) -> bool {
    let mut builder = Builder::new(out);
    for c in word.chars() {
        match SHAPES.get_char(c) {
            Some(shape) => builder.shape(shape),
            None => builder.other(c),
        }
    }
    builder.finish()
}

fn choose_sibilants(word: &str, out: &mut String) {
    static RETROFLEX: LazyLock<Vec<(&str, &str)>> = LazyLock::new(|| {
        items(include_str!("../../data/krutidev-sibilants.txt"))
            .filter_map(|pattern| pattern.rsplit_once(SIBILANT))
            .collect()
    });
    let is_letter = |c| matches!(c, '\u{900}'..='\u{963}' | SIBILANT);
    for (at, c) in word.char_indices() {
        if c != SIBILANT {
            out.push(c);
            continue;
        }
        let (before, after) = (&word[..at], &word[at + c.len_utf8()..]);
        let is_retroflex = RETROFLEX.iter().any(|(left, right)| {
            let left_fits = match left.strip_prefix('^') {
                Some(left) => before
                    .strip_suffix(left)
                    .is_some_and(|s| !s.ends_with(is_letter)),
                None => before.ends_with(left),
            };
            left_fits
                && match right.strip_suffix('$') {
                    Some(right) => after
                        .strip_prefix(right)
                        .is_some_and(|s| !s.starts_with(is_letter)),
                    None => after.starts_with(right),
                }
        });
        out.push(if is_retroflex { '\u{937}' } else { '\u{936}' });
    }
}
