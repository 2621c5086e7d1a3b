//! UTF-8 and UTF-16.

use super::Progress;

pub fn utf8(bytes: &[u8], out: &mut String) -> Progress {
    // Leaving an unfinished character aside saves checking the rest twice.
    let end = bytes.len() - unfinished(bytes);
    match simdutf8::compat::from_utf8(&bytes[..end]) {
        Ok(text) => {
            out.push_str(text);
            Progress::up_to(end)
        }
        Err(error) => {
            out.push_str(&String::from_utf8_lossy(&bytes[..error.valid_up_to()]));
            Progress::invalid_at(error.valid_up_to())
        }
    }
}

/// The number of bytes at the end that are the start of a UTF-8 character.
pub fn unfinished(bytes: &[u8]) -> usize {
    let is_start = |&length: &usize| {
        std::str::from_utf8(&bytes[bytes.len() - length..])
            .is_err_and(|error| error.valid_up_to() == 0 && error.error_len().is_none())
    };
    (1..=bytes.len().min(3)).find(is_start).unwrap_or(0)
}

pub fn units(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> impl Iterator<Item = u16> {
    bytes.as_chunks().0.iter().map(move |&pair| unit(pair))
}

pub fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16, out: &mut String) -> Progress {
    let mut used = 0;
    for decoded in char::decode_utf16(units(bytes, unit)) {
        match decoded {
            Ok(c) => {
                out.push(c);
                used += c.len_utf16() * 2;
            }
            Err(error) if error.unpaired_surrogate() < 0xDC00 && used + 4 > bytes.len() => break,
            Err(_) => return Progress::invalid_at(used),
        }
    }
    Progress::up_to(used)
}
