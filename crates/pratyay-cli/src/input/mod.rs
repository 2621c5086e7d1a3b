//! Reads files and standard input as Unicode text.

mod chunks;

use std::fs::File;
use std::io::{self, Cursor, IsTerminal, Read};
use std::path::Path;

use anyhow::{Context, Result, bail};
use clap::ValueEnum;
use pratyay_files::{FileKind, MAX_BYTES};
use pratyay_script::{Decoder, Encoding, Scheme, TextKind, identify, to_unicode};

pub use chunks::converted;
use chunks::{CHUNK, Chunks};

/// How to read the input.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub enum InputKind {
    /// Find the encoding and the kind of file, including .docx, .odt and .epub
    #[default]
    Auto,
    /// Plain text, even if it looks like markup
    #[value(alias = "txt")]
    Text,
    /// CoNLL-U
    Conllu,
    /// Hindi in WX notation: kiwAba
    Wx,
    /// Hindi typed for the font Kruti Dev or DevLys: fdrkc
    #[value(alias = "kruti-dev", alias = "devlys")]
    Krutidev,
    /// Plain text in the ISCII encoding
    Iscii,
    /// Hindi in ITRANS: kitaab
    Itrans,
    /// Hindi in ISO 15919 or IAST: kitāb
    #[value(alias = "iso", alias = "iast")]
    Iso15919,
    /// A web page
    Html,
    /// Markdown
    #[value(alias = "md")]
    Markdown,
    /// SubRip subtitles
    Srt,
    /// WebVTT subtitles
    Vtt,
}

impl InputKind {
    fn scheme(self) -> Option<Scheme> {
        match self {
            Self::Wx => Some(Scheme::Wx),
            Self::Krutidev => Some(Scheme::KrutiDev),
            Self::Itrans => Some(Scheme::Itrans),
            Self::Iso15919 => Some(Scheme::Iso15919),
            _ => None,
        }
    }

    /// The kind of file to read, given what it seems to be.
    fn file_kind(self, detected: FileKind) -> FileKind {
        match self {
            _ if matches!(detected, FileKind::Docx | FileKind::Epub | FileKind::Odt) => detected,
            Self::Text | Self::Iscii => FileKind::Text,
            Self::Conllu => FileKind::Conllu,
            Self::Html => FileKind::Html,
            Self::Markdown => FileKind::Markdown,
            Self::Srt => FileKind::Srt,
            Self::Vtt => FileKind::Vtt,
            Self::Auto | Self::Wx | Self::Krutidev | Self::Itrans | Self::Iso15919 => detected,
        }
    }

    fn decoder(self) -> Decoder {
        match self {
            Self::Iscii => Decoder::with_encoding(Encoding::Iscii),
            Self::Krutidev => Decoder::with_fallback(Encoding::Windows1252),
            _ => Decoder::new(),
        }
    }
}

/// The text of one input, in chunks that may be cut between any two characters. Every line ends
/// in `\n`. Plain text and CoNLL-U are streamed; other kinds of file are read whole.
pub struct Input {
    name: String,
    size: Option<u64>,
    is_conllu: bool,
    /// Whether the first chunk is still to be checked for Kruti Dev.
    may_be_krutidev: bool,
    chunks: Chunks,
}

impl Input {
    /// The path, or "standard input".
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The size in bytes of a plain file, or of the text that was extracted from a document.
    pub fn size(&self) -> Option<u64> {
        self.size
    }

    /// Whether the chunks are CoNLL-U.
    pub fn is_conllu(&self) -> bool {
        self.is_conllu
    }
}

impl Iterator for Input {
    type Item = Result<String>;

    fn next(&mut self) -> Option<Self::Item> {
        let chunk = self.chunks.next()?;
        if let Ok(text) = &chunk
            && std::mem::take(&mut self.may_be_krutidev)
            && identify(text) == TextKind::KrutiDev
        {
            let name = &self.name;
            eprintln!("pratyay: {name} looks like Kruti Dev; add --input krutidev to convert it");
        }
        Some(chunk.with_context(|| cannot_read(&self.name)))
    }
}

/// Opens a file, or standard input when the path is `-`.
pub fn open(path: &Path, kind: InputKind) -> Result<Input> {
    let name = name_of(path);
    open_named(path, kind, name.clone()).with_context(|| cannot_read(&name))
}

/// The whole text of a file, or of standard input when the path is `-`, in any encoding. Markup
/// is left as it is.
pub fn read_text(path: &Path) -> Result<String> {
    let read = || {
        let source = Source::open(path)?;
        if InputKind::Text.file_kind(source.kind) != FileKind::Text {
            bail!("this is a document or an archive, and plain text is needed");
        }
        chunks::decoded(source.bytes, Decoder::new()).collect()
    };
    read().with_context(|| cannot_read(&name_of(path)))
}

fn open_named(path: &Path, kind: InputKind, name: String) -> Result<Input> {
    let Source {
        bytes,
        mut size,
        kind: detected,
    } = Source::open(path)?;
    let mut scheme = kind.scheme();
    let file_kind = kind.file_kind(detected);
    // Converting CoNLL-U would garble its labels, so then only its text is read.
    let is_conllu = file_kind == FileKind::Conllu && scheme.is_none();
    let mut chunks = if is_conllu || file_kind == FileKind::Text {
        chunks::decoded(bytes, kind.decoder())
    } else {
        let document = pratyay_files::extract_as(file_kind, &whole(bytes, size, kind, file_kind)?)?;
        if document.converted_krutidev {
            eprintln!("pratyay: {name}: text in the Kruti Dev font was converted to Unicode");
            scheme = scheme.filter(|&scheme| scheme != Scheme::KrutiDev);
        }
        size = Some(document.text.len() as u64);
        chunks::of_text(document.text)
    };
    if let Some(scheme) = scheme {
        chunks = converted(chunks, move |text| to_unicode(text, scheme));
    }
    let may_be_krutidev = kind == InputKind::Auto && !is_conllu;
    Ok(Input {
        name,
        size,
        is_conllu,
        may_be_krutidev,
        chunks,
    })
}

/// The bytes of a file that cannot be streamed.
fn whole(source: impl Read, size: Option<u64>, kind: InputKind, file: FileKind) -> Result<Vec<u8>> {
    if size.is_some_and(|size| size > MAX_BYTES) {
        bail!(pratyay_files::FileError::TooLarge);
    }
    let mut bytes = Vec::new();
    source.take(MAX_BYTES + 1).read_to_end(&mut bytes)?;
    if kind == InputKind::Krutidev && InputKind::Text.file_kind(file) == FileKind::Text {
        // Amid markup, Windows-1252 is not recognised as Kruti Dev's encoding unless asked for.
        let text: Result<String> = chunks::decoded(Cursor::new(bytes), kind.decoder()).collect();
        return Ok(text?.into_bytes());
    }
    Ok(bytes)
}

struct Source {
    bytes: Box<dyn Read + Send>,
    size: Option<u64>,
    kind: FileKind,
}

impl Source {
    fn open(path: &Path) -> Result<Self> {
        let (mut reader, size): (Box<dyn Read + Send>, _) = if path == Path::new("-") {
            if io::stdin().is_terminal() {
                let end = if cfg!(windows) {
                    "Ctrl-Z and Enter"
                } else {
                    "Ctrl-D"
                };
                eprintln!("pratyay: type or paste the text, then press {end} on a new line");
            }
            (Box::new(io::stdin()), None)
        } else if path.is_dir() {
            bail!("this is a folder; name the files in it");
        } else {
            let file = File::open(path)?;
            let metadata = file.metadata()?;
            (Box::new(file), metadata.is_file().then_some(metadata.len()))
        };
        let mut head = Vec::new();
        if reader.by_ref().take(CHUNK as u64).read_to_end(&mut head)? < CHUNK {
            // A terminal would wait for more after the end of the input.
            reader = Box::new(io::empty());
        }
        let kind = pratyay_files::detect(&path.to_string_lossy(), &head)?;
        let bytes = Box::new(Cursor::new(head).chain(reader));
        Ok(Self { bytes, size, kind })
    }
}

pub fn name_of(path: &Path) -> String {
    if path == Path::new("-") {
        "standard input".to_owned()
    } else {
        path.display().to_string()
    }
}

fn cannot_read(name: &str) -> String {
    format!("cannot read {name}")
}
