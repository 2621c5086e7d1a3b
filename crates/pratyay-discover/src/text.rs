//! Words, and where they may be cut, in any script. A letter here is one code point.

use unicode_normalization::char::{canonical_combining_class, is_combining_mark};
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

/// Longer runs of letters are not words. The limit keeps every step linear in the vocabulary.
pub(crate) const MAX_WORD_LETTERS: usize = 64;

pub(crate) fn normalize(text: &str) -> String {
    match is_nfc_quick(text.chars()) {
        IsNormalized::Yes => text.to_owned(),
        _ => text.nfc().collect(),
    }
}

pub(crate) fn letters(word: &str) -> usize {
    word.chars().count()
}

pub(crate) fn is_too_long(word: &str) -> bool {
    word.chars().nth(MAX_WORD_LETTERS).is_some()
}

fn is_joiner(letter: char) -> bool {
    matches!(letter, '\u{200c}' | '\u{200d}')
}

fn is_dependent(letter: char) -> bool {
    is_combining_mark(letter) || is_joiner(letter)
}

/// Runs of letters with their marks and joiners.
pub(crate) fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|letter: char| !is_dependent(letter) && !letter.is_alphabetic())
        .map(|run| run.trim_start_matches(is_dependent))
        .filter(|word| !word.is_empty())
}

/// A vowel sign or virama may start a suffix; a nukta, accent or joiner stays with its letter.
fn clings(letter: char) -> bool {
    const NUKTA: u8 = 7;
    const FIRST_ACCENT: u8 = 200;
    is_joiner(letter) || matches!(canonical_combining_class(letter), NUKTA | FIRST_ACCENT..)
}

/// Every `(stem, suffix)` of a word, from the empty suffix to the longest.
pub(crate) fn splits(
    word: &str,
    min_stem: usize,
    max_suffix: usize,
) -> impl Iterator<Item = (&str, &str)> {
    let cuts = (letters(word) + 1).saturating_sub(min_stem.max(1));
    std::iter::once(word.len())
        .chain(word.char_indices().rev().map(|(at, _)| at))
        .take(cuts.min(max_suffix.saturating_add(1)))
        .map(|at| word.split_at(at))
        .filter(|(_, suffix)| !suffix.starts_with(clings))
}

/// Whether two suffixes of one stem part at once. If they do not, their stem is a longer one.
pub(crate) fn diverge(one: &str, other: &str) -> bool {
    let starts = |suffix| splits(suffix, 1, usize::MAX).last().map(|(first, _)| first);
    one.chars().next() != other.chars().next() || starts(one) != starts(other)
}

/// The letter that a vowel sign is written as at the start of a word. Unicode lays out the
/// blocks from Devanagari to Malayalam alike, with a fixed distance between the two.
pub(crate) fn independent_vowel(sign: char) -> Option<char> {
    const DISTANCE: u32 = 0x38;
    let code = u32::from(sign);
    let is_sign = (0x900..0xd80).contains(&code) && (0x3e..=0x4c).contains(&(code % 0x80));
    is_sign.then(|| char::from_u32(code - DISTANCE)).flatten()
}

/// The trimmed tab-separated fields of each line that is neither blank nor a `#` comment.
pub(crate) fn rows(text: &str) -> impl Iterator<Item = (usize, Vec<&str>)> {
    text.split('\n').zip(1..).filter_map(|(line, number)| {
        let line = line.trim_start_matches('\u{feff}').trim_end();
        let is_row = !line.is_empty() && !line.trim_start().starts_with('#');
        is_row.then(|| (number, line.split('\t').map(str::trim).collect()))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_keep_marks_viramas_and_joiners() {
        let text = "क्\u{200d}ष, ಕನ್ನಡ। می\u{200c}روم 42 cafe\u{301}-x ा അവന്\u{200d}";
        let wanted = [
            "क्\u{200d}ष",
            "ಕನ್ನಡ",
            "می\u{200c}روم",
            "cafe\u{301}",
            "x",
            "അവന്\u{200d}",
        ];
        assert_eq!(words(text).collect::<Vec<_>>(), wanted);
    }

    #[test]
    fn splits_respect_both_limits() {
        let suffixes = |min, max| splits("walked", min, max).map(|s| s.1).collect::<Vec<_>>();
        assert_eq!(suffixes(2, 8), ["", "d", "ed", "ked", "lked"]);
        assert_eq!(suffixes(2, 1), ["", "d"]);
        assert!(suffixes(7, 8).is_empty());
    }

    #[test]
    fn a_nukta_stays_with_its_letter() {
        let stems: Vec<_> = splits("पड\u{93c}ा", 2, 8).map(|s| s.0).collect();
        assert_eq!(stems, ["पड\u{93c}ा", "पड\u{93c}"]);
        assert!(diverge("ड\u{93c}ा", "डा"));
        assert!(!diverge("ता", "ती"));
    }

    #[test]
    fn vowel_signs_have_independent_letters() {
        assert_eq!(
            ['ा', 'ે', 'क'].map(independent_vowel),
            [Some('आ'), Some('એ'), None]
        );
    }
}
