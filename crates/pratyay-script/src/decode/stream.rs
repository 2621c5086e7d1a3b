//! Decodes bytes as they arrive.

use super::iscii::Iscii;
use super::{DecodeError, Encoding, Fault, Progress, detect, unicode, windows};

/// How many bytes are examined to find the encoding.
const SAMPLE: usize = 4096;

#[derive(Clone, Copy, Debug)]
enum State {
    Start,
    /// Only ASCII so far, which all the encodings of single bytes share.
    Ascii,
    Known(Encoding),
}

/// Decodes a stream in bounded memory, with the result of [`decode`](super::decode) however the
/// bytes are cut.
///
/// ```
/// let mut decoder = pratyay_script::Decoder::new();
/// let mut text = String::new();
/// for piece in "घर\r\n".as_bytes().chunks(2) {
///     decoder.push(piece, &mut text)?;
/// }
/// decoder.finish(&mut text)?;
/// assert_eq!(text, "घर\n");
/// # Ok::<(), pratyay_script::DecodeError>(())
/// ```
#[derive(Debug)]
pub struct Decoder {
    state: State,
    fallback: Option<Encoding>,
    iscii: Iscii,
    pending: Vec<u8>,
    /// The last ASCII bytes, which help to recognise Kruti Dev.
    recent: Vec<u8>,
    bytes_done: u64,
    lines_done: u64,
    has_text: bool,
    after_return: bool,
}

impl Default for Decoder {
    fn default() -> Self {
        Self::new()
    }
}

impl Decoder {
    /// A decoder that finds the encoding.
    pub fn new() -> Self {
        Self {
            state: State::Start,
            fallback: None,
            iscii: Iscii::new(),
            pending: Vec::new(),
            recent: Vec::new(),
            bytes_done: 0,
            lines_done: 0,
            has_text: false,
            after_return: false,
        }
    }

    /// A decoder for a known encoding.
    pub fn with_encoding(encoding: Encoding) -> Self {
        let state = State::Known(encoding);
        Self {
            state,
            ..Self::new()
        }
    }

    /// A decoder that takes whatever is not UTF-8 or UTF-16 to be in this encoding.
    pub fn with_fallback(encoding: Encoding) -> Self {
        let fallback = Some(encoding);
        Self {
            fallback,
            ..Self::new()
        }
    }

    /// Adds the text of these bytes to `out`. Some may be held back until more arrive.
    pub fn push(&mut self, bytes: &[u8], out: &mut String) -> Result<(), DecodeError> {
        self.pending.extend_from_slice(bytes);
        self.drain(false, out)
    }

    /// Adds what was held back to `out`.
    pub fn finish(mut self, out: &mut String) -> Result<(), DecodeError> {
        self.drain(true, out)
    }

    fn drain(&mut self, is_last: bool, out: &mut String) -> Result<(), DecodeError> {
        loop {
            if let State::Ascii = self.state {
                self.pass_ascii(out);
            }
            let sample = &self.pending[..self.pending.len().min(SAMPLE)];
            self.state = match self.state {
                State::Known(encoding) => return self.decode(encoding, is_last, out),
                _ if sample.is_empty() || (sample.len() < SAMPLE && !is_last) => return Ok(()),
                State::Start => match detect::from_start(sample) {
                    Ok(encoding) => encoding.map_or(State::Ascii, State::Known),
                    Err(fault) => return Err(self.error(fault)),
                },
                State::Ascii => {
                    let found = detect::from_high_bytes(&[&self.recent, sample].concat());
                    let chosen = found.filter(|&found| found == Encoding::Utf8);
                    let encoding = chosen.or(self.fallback).or(found);
                    State::Known(encoding.ok_or_else(|| self.error(Fault::CodePage(sample[0])))?)
                }
            };
        }
    }

    fn pass_ascii(&mut self, out: &mut String) {
        let high = self.pending.iter().position(|byte| !byte.is_ascii());
        let ascii = &self.pending[..high.unwrap_or(self.pending.len())];
        self.recent
            .extend(&ascii[ascii.len().saturating_sub(SAMPLE)..]);
        self.recent
            .drain(..self.recent.len().saturating_sub(SAMPLE));
        let start = out.len();
        let progress = unicode::utf8(ascii, out);
        self.advance(progress.used, start, out);
    }

    fn decode(
        &mut self,
        encoding: Encoding,
        is_last: bool,
        out: &mut String,
    ) -> Result<(), DecodeError> {
        let (bytes, start) = (&self.pending, out.len());
        let progress = match encoding {
            Encoding::Utf8 => unicode::utf8(bytes, out),
            Encoding::Utf16Le => unicode::utf16(bytes, u16::from_le_bytes, out),
            Encoding::Utf16Be => unicode::utf16(bytes, u16::from_be_bytes, out),
            Encoding::Iscii => self.iscii.decode(bytes, is_last, out),
            Encoding::Windows1252 => {
                out.extend(bytes.iter().copied().map(windows::character));
                Progress::up_to(bytes.len())
            }
        };
        self.advance(progress.used, start, out);
        match self.pending.first() {
            Some(&byte) if progress.invalid => Err(self.error(Fault::Invalid(encoding, byte))),
            Some(_) if is_last => Err(self.error(Fault::Truncated(encoding))),
            _ => Ok(()),
        }
    }

    /// Drops the bytes that were used, and tidies the text that they added from `start` on.
    fn advance(&mut self, used: usize, start: usize, out: &mut String) {
        self.pending.drain(..used);
        self.bytes_done += used as u64;
        if !self.has_text {
            let text_length = out[start..].trim_start_matches('\u{FEFF}').len();
            out.drain(start..out.len() - text_length);
            self.has_text = text_length > 0;
        }
        if out.len() == start {
            return;
        }
        let after_return = std::mem::replace(&mut self.after_return, out.ends_with('\r'));
        if after_return && out[start..].starts_with('\n') {
            out.remove(start);
        }
        if out[start..].contains('\r') {
            let text = out.split_off(start);
            for (index, line) in text.split('\r').enumerate() {
                out.extend((index > 0 && !line.starts_with('\n')).then_some('\n'));
                out.push_str(line);
            }
        }
        self.lines_done += out[start..].matches('\n').count() as u64;
    }

    fn error(&self, fault: Fault) -> DecodeError {
        let (line, byte) = (self.lines_done + 1, self.bytes_done + 1);
        DecodeError { fault, line, byte }
    }
}
