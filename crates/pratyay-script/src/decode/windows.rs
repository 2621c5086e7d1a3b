//! Windows-1252, in which Kruti Dev files are saved and UTF-8 is often misread.

/// The characters for bytes 0x80 to 0x9F. All others are as in Unicode.
const SPECIALS: &str = include_str!("../../data/windows-1252.txt");

pub fn character(byte: u8) -> char {
    match byte {
        0x80..=0x9F => SPECIALS.chars().nth(usize::from(byte - 0x80)),
        _ => None,
    }
    .unwrap_or(char::from(byte))
}

fn byte(c: char) -> Option<u8> {
    let special = || Some(0x80 + SPECIALS.chars().position(|other| other == c)? as u8);
    u8::try_from(c).ok().or_else(special)
}

/// Undoes the reading of UTF-8 as Windows-1252. Gives nothing if bytes were lost on the way.
///
/// ```
/// assert_eq!(pratyay_script::repair_mojibake("à¤˜à¤°").as_deref(), Some("घर"));
/// ```
pub fn repair_mojibake(text: &str) -> Option<String> {
    let bytes: Option<Vec<u8>> = text.chars().map(byte).collect();
    let repaired = String::from_utf8(bytes?).ok()?;
    Some(repaired.trim_start_matches('\u{FEFF}').to_owned())
}
