//! Word and LibreOffice documents, and EPUB books.

use std::io::{Cursor, Write};

use pratyay_files::{FileError, FileKind, MAX_BYTES, Unsupported, extract};
use zip::write::SimpleFileOptions;

fn zip(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut writer = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        writer
            .start_file(*name, SimpleFileOptions::default())
            .unwrap();
        writer.write_all(content.as_bytes()).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

fn docx(body: &str, more: &[(&str, &str)]) -> Vec<u8> {
    let document = format!("<w:document><w:body>{body}</w:body></w:document>");
    zip(&[&[("word/document.xml", document.as_str())], more].concat())
}

fn epub(more: &[(&str, &str)]) -> Vec<u8> {
    let package = r#"<package><manifest><item id="a" href="../a.xhtml" media-type="application/xhtml+xml"/>
        <item id="b" href="text/%E0%A4%95%20b.xhtml"/></manifest>
        <spine><itemref idref="b"/><itemref idref="a"/></spine></package>"#;
    let parts = [
        (
            "META-INF/container.xml",
            r#"<container><rootfile full-path="OPS/book.opf"/></container>"#,
        ),
        ("OPS/book.opf", package),
        (
            "a.xhtml",
            "<html><head><title/></head><body><p>दूसरा</p></body></html>",
        ),
        ("OPS/text/क b.xhtml", "<p>पहला</p>"),
    ];
    zip(&[&parts, more].concat())
}

/// Changes the unpacked size that the archive's directory states for every part.
fn with_stated_size(mut bytes: Vec<u8>, size: u64) -> Vec<u8> {
    for at in 0..bytes.len() {
        if bytes[at..].starts_with(b"PK\x01\x02") {
            bytes[at + 24..at + 28].copy_from_slice(&size.to_le_bytes()[..4]);
        }
    }
    bytes
}

#[test]
fn word_joins_runs_and_leaves_out_deletions_and_fields() {
    let body = "<w:p><w:r><w:t>कि</w:t></w:r><w:r><w:t>ताब</w:t><w:tab/><w:t>&amp; &#2328;र</w:t><w:br/></w:r>\
        <w:del><w:r><w:delText>नहीं</w:delText></w:r></w:del><w:r><w:instrText>PAGE</w:instrText><w:t>दो</w:t></w:r></w:p>\
        <w:p/><w:p><mc:Choice><w:t>डिब्बा</w:t></mc:Choice><mc:Fallback><w:t>डिब्बा</w:t></mc:Fallback></w:p>";
    let notes = ("word/footnotes.xml", "<w:p><w:t>टीप</w:t></w:p>");
    let document = extract("", &docx(body, &[notes])).unwrap();
    assert_eq!(document.text, "किताब & घर\nदो\n\nडिब्बा\n\nटीप\n");
    assert!(!document.converted_krutidev);
}

#[test]
fn word_text_in_the_krutidev_font_is_converted_and_english_is_not() {
    let styles = r#"<w:styles><w:style w:styleId="A"><w:rFonts w:ascii="Kruti Dev 010"/></w:style>
        <w:style w:styleId="B"><w:basedOn w:val="A"/></w:style></w:styles>"#;
    let body = r#"<w:p><w:pStyle w:val="B"/><w:r><w:t>f</w:t></w:r><w:r><w:t>drkc </w:t></w:r>
        <w:r><w:rFonts w:ascii="Arial"/><w:t>book</w:t></w:r></w:p>
        <w:p><w:r><w:t>home </w:t></w:r><w:r><w:rFonts w:ascii="DevLys 010"/><w:t>?kj</w:t></w:r></w:p>"#;
    let document = extract("", &docx(body, &[("word/styles.xml", styles)])).unwrap();
    assert_eq!(document.text, "किताब book\n\nhome घर\n");
    assert!(document.converted_krutidev);
}

#[test]
fn libreoffice_notes_follow_the_text() {
    let content = "<o:text><t:h>घर</t:h><t:p>एक<t:note><t:note-citation>1</t:note-citation><t:p>टीप</t:p></t:note><t:s/>दो</t:p></o:text>";
    let file = zip(&[
        ("mimetype", "application/vnd.oasis.opendocument.text"),
        ("content.xml", content),
    ]);
    assert_eq!(extract("", &file).unwrap().text, "घर\n\nएक दो\n\nटीप\n");
}

#[test]
fn a_book_is_read_in_spine_order_whatever_its_name() {
    let book = extract("book.zip", &epub(&[])).unwrap();
    assert_eq!(
        (book.kind, book.text.as_str()),
        (FileKind::Epub, "पहला\n\nदूसरा\n")
    );
}

#[test]
fn a_book_is_locked_only_if_a_chapter_is() {
    let with_locked = |part: &str| {
        let list = format!(r#"<encryption><CipherReference URI="{part}"/></encryption>"#);
        extract("", &epub(&[("META-INF/encryption.xml", &list)])).err()
    };
    assert_eq!(with_locked("a.xhtml"), Some(FileError::Locked));
    assert_eq!(with_locked("font.otf"), None);
}

#[test]
fn an_archive_that_unpacks_too_large_is_refused_even_if_it_says_otherwise() {
    let file = docx(&"<w:p/>".repeat(1000), &[]);
    assert_eq!(
        extract("", &with_stated_size(file.clone(), MAX_BYTES + 1)),
        Err(FileError::UnpacksTooLarge)
    );
    assert!(matches!(
        extract("", &with_stated_size(file, 10)),
        Err(FileError::Damaged(_))
    ));
}

#[test]
fn other_archives_are_refused() {
    let refusal = |part| extract("a.docx", &zip(&[(part, "")])).unwrap_err();
    assert_eq!(refusal("xl/workbook.xml"), Unsupported::OtherOffice.into());
    assert_eq!(refusal("a.txt"), Unsupported::Archive.into());
}

#[test]
fn a_damaged_archive_gives_an_error_or_its_whole_text() {
    let file = docx("<w:p><w:t>घर</w:t></w:p>", &[]);
    let mut rng = fastrand::Rng::with_seed(8);
    for _ in 0..1000 {
        let mut damaged = file.clone();
        damaged[rng.usize(4..file.len())] = rng.u8(..);
        if let Ok(document) = extract("a.docx", &damaged) {
            assert_eq!(document.text, "घर\n");
        }
    }
    assert!(matches!(
        extract("a.docx", &file[..file.len() / 2]),
        Err(FileError::Damaged(_))
    ));
}
