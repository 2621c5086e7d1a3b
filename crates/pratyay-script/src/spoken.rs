//! Romanises words as they are spoken, without the inherent vowels that speech drops.

use crate::letters::{ANUSVARA, Class, class, is_accent, to_devanagari};
use crate::sounds::{Sound, is_bengali, sounds};
use crate::table::{items, rows};

const TILDE: &str = "\u{303}";

/// A word or a text in Latin letters, as it is spoken. Gujarati follows the rules of Hindi;
/// Bengali has its own sounds and is only approximate. Other characters stay as they are.
///
/// ```
/// use pratyay_script::spoken;
///
/// assert_eq!(spoken("समझना"), "samajhnā");
/// assert_eq!(spoken("समझा"), "samjhā");
/// ```
pub fn spoken(text: &str) -> String {
    spoken_parts(&[text])
}

/// Like [`spoken`], for a word whose prefixes or compound members are known. Each part keeps the
/// vowels that it has on its own. A part that starts with a vowel sign joins the one before it.
///
/// ```
/// use pratyay_script::{spoken, spoken_parts};
///
/// assert_eq!(spoken("असफल"), "asphal");
/// assert_eq!(spoken_parts(&["अ", "सफल"]), "asaphal");
/// ```
pub fn spoken_parts(parts: &[&str]) -> String {
    let mut joined: Vec<String> = Vec::new();
    for part in parts {
        let is_sign = |c| !matches!(class(to_devanagari(c)), Class::Consonant | Class::Vowel);
        match joined.last_mut() {
            Some(last) if part.starts_with(is_sign) => last.push_str(part),
            _ => joined.push((*part).to_owned()),
        }
    }
    let mut out = String::new();
    let mut word = Vec::new();
    for piece in joined
        .iter()
        .flat_map(|part| part.split_inclusive(ends_word))
    {
        let bengali = piece.contains(is_bengali);
        word.extend(pronounce(piece, bengali));
        if piece.ends_with(ends_word) {
            write(&word, bengali, &mut out);
            word.clear();
        }
    }
    let last_word = joined.last().and_then(|part| part.rsplit(ends_word).next());
    write(
        &word,
        last_word.is_some_and(|word| word.contains(is_bengali)),
        &mut out,
    );
    out
}

fn ends_word(c: char) -> bool {
    match c {
        '\u{200C}' | '\u{200D}' | '\u{AD}' | '\u{9CE}' | '\u{9D7}' => false,
        '\u{900}'..='\u{9FF}' | '\u{A80}'..='\u{AFF}' => class(to_devanagari(c)) == Class::Other,
        _ => true,
    }
}

/// The sounds of one word and the character that ends it, with silent vowels marked.
pub(crate) fn pronounce(piece: &str, bengali: bool) -> Vec<Sound> {
    let word = piece.trim_end_matches(ends_word);
    let compound = items(include_str!("../data/compound-ends.txt"))
        .find_map(|end| word.strip_suffix(end))
        .filter(|first| first.chars().count() > 1);
    let (first, last) = word.split_at(compound.map_or(0, str::len));
    let mut out = Vec::new();
    for part in [first, last] {
        let mut part = sounds(part);
        part.retain(|sound| sound.class() != Class::Nukta);
        silence(&mut part, bengali);
        out.append(&mut part);
    }
    out.extend(sounds(&piece[word.len()..]));
    out
}

/// Works from the end of the word, because a dropped vowel protects the one before it.
fn silence(word: &mut [Sound], bengali: bool) {
    for at in (0..word.len()).rev() {
        let (before, after) = (&word[..at], &word[at + 1..]);
        let is_silent = match (word[at], after) {
            (Sound::Inherent, []) => drops_at_end(before, bengali),
            (Sound::Inherent, _) => follows_open_syllable(before) && starts_full_syllable(after),
            _ => false,
        };
        if is_silent {
            word[at] = Sound::Silent;
        }
    }
}

/// The last vowel stays in a word of one syllable, and after a cluster that needs it (मित्र, योग्य).
fn drops_at_end(before: &[Sound], bengali: bool) -> bool {
    let [.., previous, last] = before else {
        return false;
    };
    let is_cluster = previous.class() == Class::Consonant;
    let needs_vowel = match last.wx() {
        _ if bengali => is_cluster,
        "y" => is_cluster || matches!(previous.wx(), "i" | "I"),
        "r" | "v" | "N" => is_cluster && previous.wx() != "r",
        "jF" => true,
        _ => false,
    };
    !needs_vowel && before.iter().any(|sound| sound.class() == Class::Vowel)
}

/// Whether the sounds end in a vowel and one consonant.
fn follows_open_syllable(before: &[Sound]) -> bool {
    match before {
        [.., last] if is_conjunct(*last) => false,
        [.., vowel, nasal, _] if nasal.class() == Class::Nasal => {
            nasal.wx() == "z" || is_long(*vowel)
        }
        [.., vowel, _] => vowel.class() == Class::Vowel,
        _ => false,
    }
}

/// Whether the sounds start with one consonant and a vowel. A short i or u at the end marks a word
/// from Sanskrit, which keeps its vowels (प्रगति).
fn starts_full_syllable(after: &[Sound]) -> bool {
    match after {
        [_, last] if matches!(last.wx(), "i" | "u") => false,
        [consonant, vowel, ..] => {
            consonant.class() == Class::Consonant
                && !is_conjunct(*consonant)
                && vowel.class() == Class::Vowel
                && vowel.wx() != "q"
        }
        _ => false,
    }
}

fn is_conjunct(sound: Sound) -> bool {
    matches!(sound.wx(), "kR" | "jF")
}

fn is_long(vowel: Sound) -> bool {
    matches!(vowel.wx(), "A" | "I" | "U" | "e" | "E" | "o" | "O")
}

fn write(word: &[Sound], bengali: bool, out: &mut String) {
    for (at, sound) in word.iter().enumerate() {
        let previous = at.checked_sub(1).map(|before| word[before]);
        let next = word.get(at + 1).copied();
        let after_consonant = previous.is_some_and(|sound| sound.class() == Class::Consonant);
        let spelling = match (sound, sound.letter()) {
            (Sound::Foreign(c), _) => {
                out.push(*c);
                continue;
            }
            (_, None) => continue,
            (_, Some(letter)) if bengali && after_consonant && letter.wx == "y" => letter.spoken,
            (_, Some(letter)) if bengali => letter.bengali,
            (_, Some(letter)) if letter.is(ANUSVARA) => anusvara(previous, next),
            (_, Some(letter)) => letter.spoken,
        };
        push_composed(spelling, out);
    }
}

/// The anusvara is a consonant made where the next one is, or only a nasal vowel.
fn anusvara(previous: Option<Sound>, next: Option<Sound>) -> &'static str {
    let next = next.filter(|sound| sound.class() == Class::Consonant);
    match next.map(Sound::wx) {
        None if previous.is_some_and(|vowel| vowel.wx() == "a") => "m",
        None => TILDE,
        Some("p" | "P" | "b" | "B" | "m") => "m",
        Some("w" | "W" | "x" | "X" | "d" | "D") => "n",
        Some(_) if previous.is_some_and(is_long) => TILDE,
        Some("h" | "c" | "v") if previous.is_some_and(|vowel| vowel.wx() == "u") => TILDE,
        Some("v") => "m",
        Some(_) => "n",
    }
}

/// Adds a spelling, joining an accent to its letter where Unicode has one character for both.
fn push_composed(spelling: &str, out: &mut String) {
    if spelling.starts_with(is_accent)
        && let Some(last) = out.chars().next_back()
        && let Some([whole, _]) = rows(include_str!("../data/accents.tsv"))
            .find(|[_, parts]| parts.strip_prefix(last) == Some(spelling))
    {
        out.pop();
        out.push_str(whole);
    } else {
        out.push_str(spelling);
    }
}
