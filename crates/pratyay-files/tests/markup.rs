//! Web pages, Markdown, subtitles and CoNLL-U, and the files that are refused.

use pratyay_files::{FileError, FileKind, Unsupported, detect, extract, extract_as};

fn text(name: &str, content: &str) -> String {
    extract(name, content.as_bytes()).unwrap().text
}

const SRT: &str = "1\r\n00:00:01,000 --> 00:00:02,000\r\n{\\an8}<i>घर</i>\r\nचलो।\r\n\r\n2\r\n00:00:03,000 --> 00:00:04,000\r\n- कब?\r\n- 10\r\n\r\n3\r\n00:00:05,000 --> 00:00:06,000\r\n1947\r\n";
const CONLLU: &str = "# text = घर चलो।\n1\tघर\t_\t_\t_\t_\t0\t_\t_\t_\n\n1-2\tउसने\t_\t_\t_\t_\t_\t_\t_\t_\n1\tउस\t_\n2\tने\t_\n3\tकहा\t_\tSpaceAfter=No\n3.1\tथा\t_\n4\t।\t_\n";

#[test]
fn html_gives_what_a_browser_shows() {
    let page = "<!DOCTYPE html><title>t</title><style>p>a{}</style><script>if(a<b)'</p>'</script>\
        <h1>&#2328;&#x930;</h1><p>कि<b>ता</b>ब &amp;\n कलम<br>दो<!-- x --><div hidden><div>a</div>b</div>\
        <table><tr><td>एक<td>दो</table><svg><title>i</title></svg><pre>क\nख</pre>";
    assert_eq!(
        text("", page),
        "घर\n\nकिताब & कलम\nदो\n\nएक\n\nदो\n\nक\nख\n"
    );
    assert_eq!(
        text("a.xhtml", "<title/><script src='a'/><p>घर</p>"),
        "घर\n"
    );
}

#[test]
fn html_saved_by_word_in_a_code_page() {
    let page = b"<meta charset=windows-1252><p>\x93&#2328;&#2352;\x94";
    assert_eq!(extract("a.htm", page).unwrap().text, "“घर”\n");
}

#[test]
fn markdown_loses_only_its_markup() {
    let page = "---\ntitle: x\n---\n# घर\n\n**यह** [कड़ी](http://a.example)[^1]\nहै ![alt](a.png)\n\n---\nबीच\n---\n\n- एक\n- दो\n\n|क|ख|\n|-|-|\n\n    खिसका\n\n[^1]: टीप\n";
    assert_eq!(
        text("a.md", page),
        "घर\n\nयह कड़ी है\n\nबीच\n\nएक\n\nदो\n\nक\n\nख\n\nखिसका\n\nटीप\n"
    );
}

#[test]
fn subrip_loses_counters_times_and_tags() {
    assert_eq!(text("", SRT), "घर चलो।\n- कब?\n- 10\n1947\n");
    let utf16: Vec<u8> = SRT.encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(extract("a.txt", &utf16).unwrap().text, text("", SRT));
}

#[test]
fn a_bracket_that_starts_no_tag_is_text() {
    // In Kruti Dev, < and > are letters.
    assert_eq!(
        text("a.srt", "0:1 --> 0:2\n<I><ksy</I><br>le>k"),
        "<ksy le>k\n"
    );
}

#[test]
fn webvtt_loses_headers_notes_and_names() {
    let cues = "WEBVTT\nLanguage: hi\n\nNOTE a\nb\n\nSTYLE\n::cue {}\n\nintro\n00:01.000 --> 00:02.000 line:0\n<v Ravi>घर &amp; बाहर</v>\n";
    assert_eq!(text("", cues), "घर & बाहर\n");
}

#[test]
fn rolling_captions_are_read_once() {
    let cues = "WEBVTT\n\n00:01.000 --> 00:02.000\n \nघर<00:01.500><c> चलो</c>\n\n00:02.000 --> 00:03.000\nघर चलो\nअभी\n";
    assert_eq!(text("", cues), "घर चलो\nअभी\n");
}

#[test]
fn conllu_gives_its_sentences() {
    assert_eq!(text("", CONLLU), "घर चलो।\nउसने कहा।\n");
    let error = extract("a.conllu", "\nघर चलो".as_bytes()).unwrap_err();
    assert!(error.to_string().contains("line 2 is not CoNLL-U"));
}

#[test]
fn plain_text_is_not_taken_for_anything_else() {
    for content in [
        "",
        "BMW की कार",
        "<घर> *चलो*",
        "1\nघर --> बाहर",
        "# शीर्षक\n1\tघर",
        "ID3 टैग",
    ] {
        assert_eq!(detect("a.txt", content.as_bytes()), Ok(FileKind::Text));
        assert_eq!(text("a.txt", content), content);
    }
}

#[test]
fn other_files_are_refused_whatever_their_name() {
    let files: [(&[u8], _); 7] = [
        (b"%PDF-1.4", Unsupported::Pdf),
        (b"\xD0\xCF\x11\xE0\xA1\xB1", Unsupported::OldOffice),
        (b"{\\rtf1", Unsupported::Rtf),
        (b"\x89PNG\r\n", Unsupported::Image),
        (b"\xFF\xD8\xFF\xE0", Unsupported::Image),
        (b"\0\0\0\x18ftypmp42", Unsupported::Media),
        (b"\x1F\x8B\x08", Unsupported::Archive),
    ];
    for (bytes, kind) in files {
        assert_eq!(extract("a.docx", bytes), Err(FileError::Unsupported(kind)));
    }
}

#[test]
fn markup_around_words_never_loses_them() {
    let wrappers = [
        ("<b>", "</b>"),
        ("<p>", ""),
        ("<!-- x -->", ""),
        ("<li class='a>b'>", "</li>"),
        ("<script>a<b</script>", "<br/>"),
    ];
    let mut rng = fastrand::Rng::with_seed(5);
    for _ in 0..300 {
        let words: Vec<&str> = (0..rng.usize(..20))
            .filter_map(|_| rng.choice(["घर", "बच्चे", "हैं।"]))
            .collect();
        let mut page = String::new();
        for word in &words {
            let (open, close) = rng.choice(wrappers).unwrap();
            page.extend([open, word, close, " "]);
        }
        for kind in [FileKind::Html, FileKind::Markdown] {
            let found = extract_as(kind, page.as_bytes()).unwrap().text;
            assert_eq!(
                found.split_whitespace().collect::<Vec<_>>(),
                words,
                "{page}"
            );
        }
    }
}
