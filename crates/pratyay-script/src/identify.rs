//! Says what a text is written in, so that a text without Hindi gets an explanation.

use std::fmt;
use std::sync::LazyLock;

use crate::krutidev::is_krutidev;
use crate::scheme::is_address;
use crate::table::{Table, alternatives, rows};

/// How many words of Latin letters are examined.
const SAMPLE_WORDS: usize = 1000;
/// Longer runs of characters are no words of any language.
const LONGEST_WORD: usize = 60;

/// What a text seems to be. It displays as a sentence for the user.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TextKind {
    /// It has Devanagari letters.
    Devanagari,
    /// It has nothing but spaces and invisible characters.
    Empty,
    /// It has only numbers, punctuation or symbols.
    NoLetters,
    /// English, or anything else in Latin letters.
    Latin,
    /// Hindi in Latin letters: casual typing, ITRANS or ISO 15919.
    RomanisedHindi,
    /// Hindi in WX.
    Wx,
    /// Hindi typed for the font Kruti Dev.
    KrutiDev,
    /// Another script, with its English name where that is known.
    OtherScript(Option<&'static str>),
    /// UTF-8 that was read as Windows-1252. See [`repair_mojibake`](crate::repair_mojibake).
    Mojibake,
    /// Letters that were replaced by question marks when the text was saved.
    QuestionMarks,
}

impl fmt::Display for TextKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Devanagari => "The text is in Devanagari.",
            Self::Empty => "The text is empty.",
            Self::NoLetters => "The text has only numbers, punctuation or symbols.",
            Self::Latin => "The text is in English or another language written in Latin letters.",
            Self::RomanisedHindi => "The text looks like Hindi typed in Latin letters.",
            Self::Wx => "The text looks like Hindi in WX notation.",
            Self::KrutiDev => "The text looks like Hindi typed for the Kruti Dev font.",
            Self::OtherScript(Some(name)) => return write!(f, "The text is in {name} script."),
            Self::OtherScript(None) => "The text is in a script other than Devanagari.",
            Self::Mojibake => {
                "The text is garbled: it was saved as UTF-8 and opened as Windows-1252."
            }
            Self::QuestionMarks => {
                "The letters were replaced by question marks when the text was saved. \
                 Save the original again as UTF-8."
            }
        })
    }
}

/// What a text seems to be. One Devanagari letter makes it [`TextKind::Devanagari`], unless most
/// of it is Kruti Dev or garbled.
///
/// ```
/// use pratyay_script::{TextKind, identify};
///
/// assert_eq!(identify("mera naam Ravi hai"), TextKind::RomanisedHindi);
/// assert_eq!(identify("یہ کتاب ہے").to_string(), "The text is in Urdu or Arabic script.");
/// ```
pub fn identify(text: &str) -> TextKind {
    let counts = Counts::of(text);
    if counts.garbled > counts.devanagari && counts.garbled * 10 > counts.latin {
        TextKind::Mojibake
    } else if counts.latin > counts.devanagari.max(counts.other) && is_krutidev(text) {
        TextKind::KrutiDev
    } else if counts.devanagari > 0 {
        TextKind::Devanagari
    } else if counts.lost > (counts.latin + counts.other).max(1) {
        TextKind::QuestionMarks
    } else if counts.other > 0 && counts.other * 2 >= counts.latin {
        TextKind::OtherScript(main_script(text))
    } else if counts.latin > 0 {
        kind_of_latin(text)
    } else if text.contains(is_visible) {
        TextKind::NoLetters
    } else {
        TextKind::Empty
    }
}

#[derive(Default)]
struct Counts {
    devanagari: usize,
    latin: usize,
    other: usize,
    lost: usize,
    garbled: usize,
}

impl Counts {
    fn of(text: &str) -> Self {
        let mut counts = Self::default();
        let mut previous = ' ';
        for c in text.chars() {
            match c {
                '\u{904}'..='\u{939}' | '\u{958}'..='\u{961}' => counts.devanagari += 1,
                '\u{900}'..='\u{97F}' => {}
                '?' | char::REPLACEMENT_CHARACTER => counts.lost += 1,
                // The first two bytes of a Devanagari, Bengali or Gujarati letter.
                '¤'..='§' | 'ª' | '«' if previous == 'à' => counts.garbled += 1,
                _ if is_latin(c) => counts.latin += 1,
                _ if c.is_alphabetic() => counts.other += 1,
                _ => {}
            }
            previous = c;
        }
        counts
    }
}

fn is_latin(c: char) -> bool {
    matches!(c, '\0'..='\u{2FF}' | '\u{1E00}'..='\u{1EFF}') && c.is_alphabetic()
}

fn is_visible(c: char) -> bool {
    let is_format = matches!(
        c,
        '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{FEFF}'
    );
    !(c.is_whitespace() || c.is_control() || is_format)
}

fn main_script(text: &str) -> Option<&'static str> {
    let letters = text.chars().filter(|&c| c.is_alphabetic() && !is_latin(c));
    let sample: Vec<u32> = letters.take(SAMPLE_WORDS).map(u32::from).collect();
    rows(include_str!("../data/scripts.tsv"))
        .filter_map(|[first, last, name]| {
            let range =
                u32::from_str_radix(first, 16).ok()?..=u32::from_str_radix(last, 16).ok()?;
            Some((sample.iter().filter(|c| range.contains(c)).count(), name))
        })
        .max()
        .filter(|(count, _)| count * 3 >= sample.len())
        .map(|(_, name)| name)
}

fn kind_of_latin(text: &str) -> TextKind {
    static WX: LazyLock<Table<()>> = LazyLock::new(|| common_words("wx"));
    static ROMANISED: LazyLock<Table<()>> = LazyLock::new(|| common_words("romanised"));
    let (mut words, mut wx, mut romanised) = (0, 0, 0);
    let mut digraphs = 0;
    for word in latin_words(text) {
        let word = word.trim_matches(|c: char| !c.is_alphabetic());
        words += 1;
        wx += usize::from(WX.get(word).is_some());
        romanised += usize::from(ROMANISED.get(&word.to_lowercase()).is_some());
        // ITRANS shares some words with WX, but WX has one letter for each sound.
        let pairs = ["aa", "ai", "au", "bh", "ch", "dh", "kh", "sh", "th"];
        digraphs += usize::from(pairs.iter().any(|pair| word.contains(pair)));
    }
    if wx * 12 > words && wx * 3 >= romanised && digraphs * 2 < wx {
        TextKind::Wx
    } else if (wx + romanised) * 6 > words {
        TextKind::RomanisedHindi
    } else {
        TextKind::Latin
    }
}

/// The first words that have a Latin letter.
pub(crate) fn latin_words(text: &str) -> impl Iterator<Item = &str> {
    text.split_whitespace()
        .filter(|word| word.len() <= LONGEST_WORD && !is_address(word))
        .filter(|word| word.contains(|c: char| c.is_ascii_alphabetic()))
        .take(SAMPLE_WORDS)
}

/// The frequent words of one way of writing.
pub(crate) fn common_words(kind: &str) -> Table<()> {
    let lists = rows(include_str!("../data/common-words.tsv")).filter(|[name, _]| *name == kind);
    Table::new(
        lists
            .flat_map(|[_, words]| alternatives(words))
            .map(|word| (word, ())),
    )
}
