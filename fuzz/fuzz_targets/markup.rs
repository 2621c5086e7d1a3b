//! Any bytes give text or an error as HTML, Markdown, subtitles or CoNLL-U.
#![no_main]

use pratyay_files::{FileKind, extract, extract_as};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let _ = extract("", bytes);
    for kind in [
        FileKind::Html,
        FileKind::Markdown,
        FileKind::Srt,
        FileKind::Conllu,
    ] {
        if let Ok(document) = extract_as(kind, bytes) {
            assert!(!document.text.contains("\n\n\n"));
        }
    }
});
