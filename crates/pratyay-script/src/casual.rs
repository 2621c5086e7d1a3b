//! Matches words with the many ways in which people type them in Latin letters.

use crate::letters::{Class, is_accent, split_accents};
use crate::sounds::{Sound, is_bengali, sounds};
use crate::spoken::pronounce;

/// The cost of a letter that no habit of typing explains.
const MISTAKE: u32 = 4;
/// Longer inputs are compared by their starts, so that the time stays bounded.
const LONGEST_WORD: usize = 64;

/// A loose key that a word shares with the ways people type it. Many words share each key: rank
/// them with [`casual_distance`]. Keys may change between versions, so do not store them.
///
/// ```
/// use pratyay_script::casual_key;
///
/// assert_eq!(casual_key("लड़कियाँ"), casual_key("ladkiyan"));
/// assert_eq!(casual_key("लड़कियाँ"), casual_key("Larakiyaan"));
/// assert_ne!(casual_key("लड़कियाँ"), casual_key("kitab"));
/// ```
pub fn casual_key(text: &str) -> String {
    let latin = plain_latin(text);
    let letters = latin.as_bytes();
    let mut key = String::with_capacity(letters.len());
    for (at, &letter) in letters.iter().enumerate() {
        let after = &letters[at + 1..];
        let kept = match letter {
            b'a' | b'e' | b'i' | b'o' | b'u' if at == 0 => "a",
            b'v' | b'w' if at == 0 => "v",
            b'h' | b'y' | b'n' | b'm' if at == 0 => &latin[..1],
            // Vowels, glides and aspiration are what typists disagree about most.
            b'a' | b'e' | b'i' | b'o' | b'u' | b'h' | b'y' | b'v' | b'w' => "",
            b'n' if may_be_nasal_sign(after) => "",
            b'm' if matches!(
                next_consonant(after),
                Some(b'p' | b'f' | b'b' | b'v' | b'w')
            ) =>
            {
                ""
            }
            b'c' => match after.first() {
                Some(b'h' | b'c') => "c",
                Some(b'e' | b'i') => "s",
                _ => "k",
            },
            b'r' => "d",
            b'f' => "p",
            b'q' => "k",
            b'x' => "ks",
            b'z' => "j",
            _ => &latin[at..=at],
        };
        for c in kept.chars() {
            if !key.ends_with(c) {
                key.push(c);
            }
        }
    }
    key
}

/// Whether an n has no vowel after it but a, which may be an inherent vowel that others leave out.
fn may_be_nasal_sign(after: &[u8]) -> bool {
    let next = after
        .iter()
        .take(LONGEST_WORD)
        .find(|&&letter| letter != b'a');
    !next.is_some_and(|letter| b"eiouy".contains(letter))
}

fn next_consonant(letters: &[u8]) -> Option<u8> {
    let mut near = letters.iter().copied().take(LONGEST_WORD);
    near.find(|letter| !b"aeiou".contains(letter))
}

/// The text in lower-case ASCII letters and digits.
fn plain_latin(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    let text = if text.contains(|c| matches!(c, '\u{C0}'..='\u{36F}' | '\u{1E00}'..='\u{1EFF}')) {
        &without_accents(text)
    } else {
        text
    };
    let sounds = sounds(text);
    for (at, sound) in sounds.iter().enumerate() {
        match (sound, sound.letter()) {
            (Sound::Foreign(c), _) if c.is_ascii_alphanumeric() => out.push(c.to_ascii_lowercase()),
            // At the end of a word, an anusvara on the inherent vowel is an m (स्वयं).
            (Sound::Letter(letter), _) if letter.wx == "M" && at + 1 == sounds.len() => {
                let on_inherent = matches!(sounds[..at], [.., Sound::Inherent]);
                out.push(if on_inherent { 'm' } else { 'n' });
            }
            (_, Some(letter)) => out.push_str(letter.typed),
            _ => {}
        }
    }
    out
}

/// Whoever types accents follows ISO 15919, where c is ch and a dotted m or a tilde is a nasal.
fn without_accents(text: &str) -> String {
    split_accents(text)
        .replace("m\u{307}", "n")
        .replace("m\u{323}", "n")
        .replace("m\u{310}", "n")
        .replace("n\u{303}", "n")
        .replace('\u{303}', "n")
        .replace("s\u{301}", "sh")
        .replace("s\u{323}", "sh")
        .replace("a\u{304}", "aa")
        .replace("ch", "c")
        .replace('c', "ch")
        .replace(is_accent, "")
}

/// How unlikely it is that `typed` was meant for `word`: 0 for a usual spelling, 1 or 2 for each
/// less usual choice, and 4 for each letter that is wrong, missing or extra. Above about 6, a
/// match is seldom worth showing.
///
/// ```
/// use pratyay_script::casual_distance;
///
/// assert_eq!(casual_distance("kaam", "काम"), 0);
/// assert!(casual_distance("kaam", "काम") < casual_distance("kaam", "कम"));
/// assert!(casual_distance("kam", "कम") < casual_distance("kam", "काम"));
/// ```
pub fn casual_distance(typed: &str, word: &str) -> u32 {
    let typed = plain_latin(start_of(typed));
    let word = start_of(word);
    let sounds: Vec<Sound> = word
        .split([' ', '-'])
        .flat_map(|part| pronounce(part, part.contains(is_bengali)))
        .collect();
    // costs[n] is the least cost of typing the sounds so far as the first n letters.
    let mut costs: Vec<u32> = (0..)
        .step_by(MISTAKE as usize)
        .take(typed.len() + 1)
        .collect();
    for at in 0..sounds.len() {
        let mut next: Vec<u32> = costs.iter().map(|cost| cost + MISTAKE).collect();
        let spellings = spellings(&sounds, at);
        for end in 0..=typed.len() {
            if end > 0 {
                let doubled = end > 1 && typed[end - 2..end - 1] == typed[end - 1..end];
                let extra = next[end - 1] + if doubled { MISTAKE - 1 } else { MISTAKE };
                next[end] = next[end].min(costs[end - 1] + MISTAKE).min(extra);
            }
            for &(spelling, cost) in &spellings {
                if typed[..end].ends_with(spelling) {
                    next[end] = next[end].min(costs[end - spelling.len()] + cost);
                }
            }
        }
        costs = next;
    }
    costs[typed.len()]
}

fn start_of(text: &str) -> &str {
    let end = text.char_indices().nth(LONGEST_WORD);
    end.map_or(text, |(end, _)| &text[..end])
}

/// The ways to type the sound at a place, with their costs.
fn spellings(word: &[Sound], at: usize) -> Vec<(&'static str, u32)> {
    let next = word.get(at + 1).copied();
    let Some(letter) = word[at].letter() else {
        let vowel_cost = if next.is_some() { 1 } else { 2 };
        return vec![("", 0), ("a", vowel_cost)];
    };
    let mut spellings: Vec<_> = (letter.casual.split('/').zip(0..))
        .flat_map(|(group, cost)| {
            crate::table::alternatives(group).map(move |item| (item.trim_matches('-'), cost))
        })
        .collect();
    let previous = at
        .checked_sub(1)
        .map_or(Sound::Silent, |before| word[before]);
    let next_wx = next.map_or("", Sound::wx);
    match letter.wx {
        // A glide is often typed between vowels: huwa.
        "A" if previous.class() == Class::Vowel => {
            spellings.extend([("a", 0), ("wa", 1), ("va", 1), ("ya", 1)])
        }
        // Nobody doubles the last vowel of ladka.
        "A" if next.is_none() => spellings.push(("a", 0)),
        // Beside h the inherent vowel is heard as e or o: pehle, woh.
        "a" if next_wx == "h" => spellings.extend([("e", 1), ("o", 1), ("ai", 2)]),
        "h" if matches!((previous, next), (Sound::Inherent, Some(Sound::Silent))) => {
            // It is left out at the end, as in ye, and seldom inside a word.
            spellings.push(("", if at + 2 == word.len() { 0 } else { 2 }))
        }
        // A last y after a vowel is heard as i: chai.
        "y" if previous.class() == Class::Vowel && matches!(next, None | Some(Sound::Silent)) => {
            spellings.push(("i", 0))
        }
        // Habits beside a nasal: mein, kyun, gaon.
        "e" if next_wx == "M" => spellings.push(("ei", 0)),
        "o" if next_wx == "M" => spellings.push(("u", 1)),
        "v" if previous.class() == Class::Nasal => spellings.push(("on", 0)),
        // A doubled consonant is often typed once: acha.
        wx if letter.class == Class::Consonant && next_wx.eq_ignore_ascii_case(wx) => {
            spellings.push(("", 1));
        }
        _ => {}
    }
    spellings
}
