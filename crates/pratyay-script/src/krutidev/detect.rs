//! Tells Kruti Dev from text that is really in Latin letters.

use std::sync::LazyLock;

use super::build;
use crate::identify::{common_words, latin_words};
use crate::table::{Table, items};

/// Without one common word, as in a list of names, this many different words must look the part.
const WORDS_TO_BE_SURE: usize = 15;

/// Three things must hold together, as program code can meet any two: nearly all words make proper
/// syllables, most have a run of letters typical of the font, and some are common Hindi words.
pub(crate) fn is_krutidev(text: &str) -> bool {
    static COMMON: LazyLock<Table<()>> = LazyLock::new(|| common_words("krutidev"));
    let (mut words, mut malformed, mut typical) = (0, 0, 0);
    let mut different: Vec<&str> = Vec::new();
    let mut common_weight = 0;
    let mut scratch = String::new();
    for word in latin_words(text) {
        // A, ] and \ are the danda, comma and question mark.
        let bare = word.trim_end_matches(['A', ']', '\\', '!']);
        if bare.is_empty() {
            continue;
        }
        words += 1;
        scratch.clear();
        let is_common = COMMON.get(bare).is_some();
        if !build(word, &mut scratch) {
            malformed += 1;
        } else if is_common || has_mark(word) {
            typical += 1;
            if !different.contains(&bare) {
                different.push(bare);
                // Words of two small letters, such as ls and us, prove little.
                let is_telling = bare.len() > 2 || bare.contains(char::is_uppercase);
                common_weight += usize::from(is_common) * if is_telling { 5 } else { 1 };
            }
        }
    }
    let sure_by_words = common_weight >= 5 && different.len() >= 2 && malformed * 5 <= words;
    let sure_by_shape = different.len() >= WORDS_TO_BE_SURE
        && malformed * 20 <= words
        && different.iter().filter(|word| word.contains('k')).count() * 2 >= different.len();
    typical * 2 > words && (sure_by_words || sure_by_shape)
}

fn has_mark(word: &str) -> bool {
    static MARKS: LazyLock<Table<()>> = LazyLock::new(|| {
        Table::new(items(include_str!("../../data/krutidev-marks.txt")).map(|mark| (mark, ())))
    });
    word.char_indices()
        .any(|(at, _)| MARKS.longest(&word[at..]).is_some())
}
