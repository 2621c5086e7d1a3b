//! WX, ITRANS and ISO 15919, which spell a word letter by letter.

use std::sync::LazyLock;

use crate::letters::{
    ANUSVARA, CANDRABINDU, Class, LETTERS, Letter, VIRAMA, is_accent, split_accents,
};
use crate::scheme::is_address;
use crate::sounds::{Sound, sounds};
use crate::table::{Table, alternatives};

type Spellings = Table<&'static Letter>;

/// Digits, full stops and the like are written for several characters, so they are not read back.
static WX: LazyLock<Spellings> = LazyLock::new(|| {
    spellings(|letter| {
        if letter.class == Class::Other {
            ""
        } else {
            letter.wx
        }
    })
});
static ITRANS: LazyLock<Spellings> = LazyLock::new(|| spellings(|letter| letter.itrans));
static ISO: LazyLock<Spellings> = LazyLock::new(|| spellings(|letter| letter.iso));

fn spellings(column: fn(&Letter) -> &'static str) -> Spellings {
    Table::new(
        LETTERS.iter().flat_map(|letter| {
            alternatives(column(letter)).map(move |spelling| (spelling, letter))
        }),
    )
}

/// Joins letters into Devanagari syllables.
struct Writer<'a> {
    out: &'a mut String,
    /// The last consonant, while it has no vowel.
    open: Option<&'static Letter>,
    /// Whether a missing vowel always means a virama. Writers of ITRANS and ISO 15919 leave out
    /// the silent vowel of Hindi at the end of a word and beside a flap.
    strict: bool,
}

impl<'a> Writer<'a> {
    fn new(out: &'a mut String, strict: bool) -> Self {
        let open = None;
        Self { out, open, strict }
    }

    fn letter(&mut self, letter: &'static Letter) {
        match letter.class {
            Class::Consonant => {
                let joins = |open: &Letter| self.strict || !(open.is_flap() || letter.is_flap());
                if self.open.is_some_and(joins) {
                    self.out.push(VIRAMA);
                }
                self.open = Some(letter);
            }
            Class::Vowel if self.open.take().is_some() => return self.out.push_str(letter.sign),
            Class::Nukta => {}
            Class::Other => self.end_word(),
            _ => self.open = None,
        }
        self.out.push_str(letter.text);
    }

    /// Copies the first character of `text`, and returns the rest.
    fn copy<'t>(&mut self, text: &'t str) -> &'t str {
        self.end_word();
        let mut chars = text.chars();
        self.out.extend(chars.next());
        chars.as_str()
    }

    fn end_word(&mut self) {
        if self.open.take().is_some() && self.strict {
            self.out.push(VIRAMA);
        }
    }
}

pub(crate) fn read_wx(mut rest: &str, out: &mut String) {
    let mut writer = Writer::new(out, true);
    while !rest.is_empty() {
        if let Some(marked) = rest.strip_prefix('@')
            && marked.starts_with(|c: char| c.is_ascii_alphabetic())
        {
            rest = marked;
            while rest.starts_with(|c: char| c.is_ascii_alphabetic()) {
                rest = writer.copy(rest);
            }
            continue;
        }
        rest = match WX.longest(rest) {
            Some((letter, after)) => {
                writer.letter(letter);
                after
            }
            None => writer.copy(rest),
        };
    }
    writer.end_word();
}

pub(crate) fn read_itrans(mut rest: &str, out: &mut String) {
    let mut writer = Writer::new(out, false);
    while !rest.is_empty() {
        if let Some(after) = rest.strip_prefix("{}").or(rest.strip_prefix('_')) {
            rest = after;
        } else if let Some((letter, after)) = ITRANS.longest(rest) {
            writer.letter(letter);
            rest = after;
        } else {
            rest = writer.copy(rest);
        }
    }
}

pub(crate) fn read_iso(word: &str, out: &mut String) {
    let word = split_accents(word);
    let mut rest = word.as_str();
    let mut writer = Writer::new(out, false);
    let mut after_vowel = false;
    while !rest.is_empty() {
        let found = ISO
            .longest(rest)
            .filter(|_| after_vowel || !rest.starts_with('~'));
        let Some((mut letter, mut after)) = found else {
            // A colon parts letters that would be read as one, as in a:i.
            let parts_letters = (after_vowel || writer.open.is_some())
                && rest
                    .strip_prefix(':')
                    .is_some_and(|next| next.starts_with(['i', 'u', 'h']));
            rest = if parts_letters {
                &rest[1..]
            } else {
                writer.copy(rest)
            };
            after_vowel = false;
            continue;
        };
        // A macron on the i or u makes two vowels of ai and au: gaī.
        if matches!(letter.wx, "E" | "O") && after.starts_with('\u{304}') {
            (letter, after) = (&LETTERS[0], &rest[1..]);
        }
        // ṛ is a flap in ISO 15919 and a vowel in IAST. Only the flap stands beside a vowel.
        if let Some(next) = rest.strip_prefix("r\u{323}")
            && letter.is_flap()
            && !after_vowel
            && !next.starts_with(['a', 'e', 'i', 'o', 'u'])
            && let Some(vowel) = WX.get("q")
        {
            (letter, after) = (vowel, next);
        }
        if rest.starts_with(is_accent) && letter.is(CANDRABINDU) && rises_above_line(writer.out) {
            writer.out.push(ANUSVARA);
        } else {
            writer.letter(letter);
        }
        after_vowel = matches!(letter.class, Class::Vowel | Class::Nasal);
        rest = after;
    }
}

/// Whether the last vowel leaves no room for a candrabindu.
fn rises_above_line(text: &str) -> bool {
    text.ends_with(|c| {
        matches!(c, '\u{908}' | '\u{910}'..='\u{914}' | '\u{93F}' | '\u{940}' | '\u{945}'..='\u{94C}')
    })
}

/// Writes Devanagari, Gujarati or Bengali text in WX. Latin words get `@` before them, so that
/// they can be told apart; the danda becomes a full stop, and digits become ASCII.
///
/// ```
/// assert_eq!(pratyay_script::to_wx("लड़कियाँ TV देखती हैं।"), "ladZakiyAz @TV xeKawI hEM.");
/// ```
pub fn to_wx(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for word in text.split_inclusive(char::is_whitespace) {
        if is_address(word) {
            out.push_str(word);
            continue;
        }
        let mut in_latin = false;
        for sound in sounds(word) {
            let is_latin = matches!(sound, Sound::Foreign(c) if c.is_ascii_alphabetic());
            if is_latin && !in_latin {
                out.push('@');
            }
            in_latin = is_latin;
            match sound {
                Sound::Foreign(c) => out.push(c),
                _ => out.push_str(sound.wx()),
            }
        }
    }
    out
}
