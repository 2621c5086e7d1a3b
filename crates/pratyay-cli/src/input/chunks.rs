//! Streams of text in chunks of bounded size. A stream ends at its first error.

use std::io::Read;

use anyhow::{Result, anyhow};
use pratyay_script::{DecodeError, Decoder, Fault};

/// How many bytes are read at a time.
pub const CHUNK: usize = 64 * 1024;
/// How many characters on either side of a cut can affect a conversion.
const REACH: usize = 64;

pub type Chunks = Box<dyn Iterator<Item = Result<String>> + Send>;

pub fn decoded(mut source: impl Read + Send + 'static, decoder: Decoder) -> Chunks {
    let mut decoder = Some(decoder);
    let mut bytes = Vec::with_capacity(CHUNK);
    without_empty(move || {
        let mut current = decoder.take()?;
        let mut read = || {
            bytes.clear();
            source.by_ref().take(CHUNK as u64).read_to_end(&mut bytes)?;
            let mut text = String::with_capacity(bytes.len() + 4);
            current.push(&bytes, &mut text).map_err(with_hint)?;
            if bytes.len() < CHUNK {
                std::mem::take(&mut current)
                    .finish(&mut text)
                    .map_err(with_hint)?;
            } else {
                decoder = Some(std::mem::take(&mut current));
            }
            Ok(text)
        };
        Some(read())
    })
}

/// A very short text in ISCII or Kruti Dev cannot be told from a code page.
fn with_hint(error: DecodeError) -> anyhow::Error {
    match error.fault {
        Fault::CodePage(_) => {
            anyhow!("{error} (ISCII or Kruti Dev may need --input iscii or --input krutidev)")
        }
        _ => error.into(),
    }
}

pub fn of_text(text: String) -> Chunks {
    let mut start = 0;
    without_empty(move || {
        let end = (start + CHUNK..text.len()).find(|&at| text.is_char_boundary(at));
        let chunk = &text[start..end.unwrap_or(text.len())];
        start += chunk.len();
        (!chunk.is_empty()).then(|| Ok(chunk.to_owned()))
    })
}

/// Converts a stream, cutting it only where that does not change the result.
pub fn converted(
    source: impl Iterator<Item = Result<String>> + Send + 'static,
    convert: impl Fn(&str) -> String + Send + 'static,
) -> Chunks {
    let mut source = source.fuse();
    let mut held = Some(String::new());
    without_empty(move || {
        let mut text = held.take()?;
        match source.next() {
            Some(Ok(chunk)) => {
                text.push_str(&chunk);
                if text.len() < CHUNK / 2 {
                    held = Some(text);
                    return Some(Ok(String::new()));
                }
                held = Some(text.split_off(safe_cut(&text, &convert)));
            }
            Some(Err(error)) => return Some(Err(error)),
            None => {}
        }
        Some(Ok(convert(&text)))
    })
}

/// A place in the second half of the text: after a line, else after a word, else between syllables.
fn safe_cut(text: &str, convert: impl Fn(&str) -> String) -> usize {
    let is_late = |at: &usize| *at >= text.len() / 2;
    let line_end = text.rfind('\n').filter(is_late);
    if let Some(at) = line_end.or_else(|| text.rfind([' ', '\t']).filter(is_late)) {
        return at + 1;
    }
    let places: Vec<usize> = text
        .char_indices()
        .rev()
        .map(|(at, _)| at)
        .take(REACH * 8)
        .collect();
    let is_safe = |around: &&[usize]| {
        let (start, cut, end) = (around[REACH * 2], around[REACH], around[0]);
        convert(&text[start..cut]) + &convert(&text[cut..end]) == convert(&text[start..end])
    };
    let found = places.windows(REACH * 2 + 1).find(is_safe);
    found.map_or(text.len(), |around| around[REACH])
}

fn without_empty(next: impl FnMut() -> Option<Result<String>> + Send + 'static) -> Chunks {
    let is_empty = |chunk: &Result<String>| chunk.as_ref().is_ok_and(String::is_empty);
    Box::new(std::iter::from_fn(next).filter(move |chunk| !is_empty(chunk)))
}
