//! Ways of writing Hindi with Latin characters.

use crate::{krutidev, roman};

/// A way of writing Hindi with Latin characters that can be read back exactly.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Scheme {
    /// The fonts Kruti Dev 010 and DevLys 010: `fdrkc`.
    KrutiDev,
    /// WX: `kiwAba`. A word after `@` stays Latin.
    Wx,
    /// ITRANS: `kitAba` or `kitaab`. Text between `##` and `##` on one line stays Latin.
    Itrans,
    /// ISO 15919, and IAST where they differ: `kitāba` or `kitāb`.
    Iso15919,
}

/// Converts a text to Unicode Devanagari. Web addresses, and characters that the scheme does not
/// use, stay as they are. Each line is converted on its own.
///
/// ```
/// use pratyay_script::{Scheme, to_unicode};
///
/// assert_eq!(to_unicode("ladZakiyAz", Scheme::Wx), "लड़कियाँ");
/// assert_eq!(to_unicode("dk;kZy;", Scheme::KrutiDev), "कार्यालय");
/// ```
pub fn to_unicode(text: &str, scheme: Scheme) -> String {
    let convert = match scheme {
        Scheme::KrutiDev => krutidev::read,
        Scheme::Wx => roman::read_wx,
        Scheme::Itrans => roman::read_itrans,
        Scheme::Iso15919 => roman::read_iso,
    };
    let mut out = String::with_capacity(text.len() * 2);
    for line in text.split_inclusive('\n') {
        let mut rest = line;
        while !rest.is_empty() {
            let (part, kept, after) = match scheme {
                Scheme::Itrans => split_at_latin(rest),
                _ => (rest, "", ""),
            };
            for word in part.split_inclusive(char::is_whitespace) {
                if is_address(word) {
                    out.push_str(word);
                } else {
                    convert(word, &mut out);
                }
            }
            out.push_str(kept);
            rest = after;
        }
    }
    out
}

/// The text before, inside and after the first pair of ITRANS's `##`.
fn split_at_latin(line: &str) -> (&str, &str, &str) {
    let (before, rest) = line.split_once("##").unwrap_or((line, ""));
    let (inside, after) = rest.split_once("##").unwrap_or((rest, ""));
    (before, inside, after)
}

pub(crate) fn is_address(word: &str) -> bool {
    ["http://", "https://", "www."]
        .iter()
        .any(|start| word.starts_with(start))
}
