//! Tokens, sentences, choices in context and their exports.

mod common;

use common::{HINDI, noise};
use pratyay::export::{Apertium, Conllu, Offsets, SentenceRecord, compact_tag};
use pratyay::{Locale, TokenKind};

fn tokens(text: &str) -> String {
    HINDI
        .tokenize(text)
        .map(|span| &text[span.start..span.end])
        .collect::<Vec<_>>()
        .join(" | ")
}

fn sentences(text: &str) -> usize {
    HINDI.tagger().sentences(text).count()
}

#[test]
fn numbers_links_and_emoji_are_whole_tokens() {
    for text in [
        "१२,७५,५००",
        "12.50",
        "15/08/1947",
        "2024-01-26",
        "10:30",
        "21वीं",
        "२१वाँ",
        "https://example.org/a?b=1",
        "me@example.org",
        "#हिंदी_दिवस",
        "@राम",
        "don't",
        "👩‍👩‍👧",
        "👍🏽",
        "🇮🇳",
        "बच्\u{200d}चों",
        "डॉ.",
        "प्रो॰",
        "अत:",
        "दु:ख",
        "लेन-देन",
        "डॉ०",
        "डा0",
        "2री",
        "1️⃣",
    ] {
        assert_eq!(tokens(text), text);
    }
}

#[test]
fn marks_are_cut_from_words() {
    assert_eq!(tokens("देखो:आम,केले।फिर"), "देखो | : | आम | , | केले | । | फिर");
    assert_eq!(
        tokens("10-15\u{a0}लोग\u{2009}(www.example.org)."),
        "10 | - | 15 | लोग | ( | www.example.org | ) | ."
    );
    assert_eq!(
        tokens("घर\u{200b}में कि\u{200b}ताब धीरे-धीरे"),
        "घर | में | कि\u{200b}ताब | धीरे | - | धीरे"
    );
    assert_eq!(tokens("5किलो Appsको"), "5 | किलो | Apps | को");
}

#[test]
fn sentences_end_where_a_reader_would_end_them() {
    for (count, text) in [
        (3, "आओ।बैठो॥खाओ| "),
        (3, "बारिश रुकी. हम निकले.किराया 12.50 था."),
        (2, "डॉ. के. सी. वर्मा ने \"रुको!\" कहा। प्रो॰ सेन नहीं रुके।"),
        (2, "वह आई. फिर चाय पी."),
        (1, "पी. वी. सिंधु और Dr. Rao आए।"),
        (2, "उसने पूछा, “कौन है?” मैं चुप रहा।"),
        (1, "“कौन है?” उसने पूछा।"),
        (1, "1. वह... शायद आए।"),
        (2, "क्या?! सच।"),
        (1, "उसने पीएच.डी. और बी.एससी. की है।"),
        (3, "वह आया৷ मैं गया l फिर सोया l"),
        (
            1,
            "कई हफ़्तों तक देखभाल करने के बाद मीरा ने चिड़िया को खिड़की\nसे उड़ा दिया।",
        ),
        (2, "मीरा और चिड़िया\nएक दिन वह आई।"),
        (2, "शीर्षक\r\nपहली पंक्ति"),
    ] {
        assert_eq!(sentences(text), count, "{text}");
    }
}

#[test]
fn damaged_words_are_told_apart() {
    let kinds: Vec<_> = HINDI
        .tokenize("िकताब वि\u{fffd}ालय पुÖतक किताब")
        .map(|span| span.kind)
        .collect();
    assert_eq!(
        kinds,
        [
            TokenKind::Damaged,
            TokenKind::Damaged,
            TokenKind::Damaged,
            TokenKind::Word
        ]
    );
}

#[test]
fn a_choice_gives_its_reason_its_rivals_and_its_tag() {
    let tagger = HINDI.tagger();
    let sentence = tagger.sentences("लड़के ने खाया।").next().unwrap();
    let decision = sentence.decision(0);
    assert_eq!(
        decision.reasons[0].describe(Locale::English),
        "oblique, because ने follows"
    );
    assert_eq!(
        decision.readings.len(),
        sentence.tokens()[0].readings().len()
    );
    assert_eq!(compact_tag(&sentence, 0), "N_MS_O");
}

#[test]
fn units_are_found_and_named() {
    let tagger = HINDI.tagger();
    let sentence = tagger
        .sentences("वह चाय-वाय पीकर उसके लिए धीरे-धीरे काम कर ही नहीं पा रही है।")
        .next()
        .unwrap();
    let describe = |unit: &pratyay::Unit| {
        let words: Vec<_> = unit
            .tokens
            .iter()
            .map(|&at| sentence.tokens()[at].text())
            .collect();
        format!("{}: {}", words.join(" "), unit.name(Locale::English))
    };
    let units: Vec<_> = sentence.units().iter().map(describe).collect();
    for unit in [
        "चाय वाय: word with its echo",
        "उसके लिए: compound postposition",
        "काम कर: conjunct verb",
        "कर पा रही है: present progressive, abilitive, negative",
    ] {
        assert!(
            units.iter().any(|found| found == unit),
            "{unit} in {units:?}"
        );
    }
}

#[test]
fn conllu_has_ud_labels_sources_and_groups() {
    let (tagger, mut out) = (HINDI.tagger(), String::new());
    Conllu::default().write(&tagger.sentences("नदियाँ बहती हैं।").next().unwrap(), &mut out);
    let expected = "# text = नदियाँ बहती हैं।\n\
        1\tनदियाँ\tनदी\tNOUN\t_\tCase=Nom|Gender=Fem|Number=Plur\t_\t_\t_\tSource=lexicon\n\
        2\tबहती\tबहना\tVERB\t_\tAspect=Imp|Gender=Fem|Number=Plur|VerbForm=Part\t_\t_\t_\tGroup=2|Source=lexicon\n\
        3\tहैं\tहोना\tAUX\t_\tMood=Ind|Number=Plur|Person=3|Tense=Pres|VerbForm=Fin\t_\t_\t_\tGroup=2|Source=lexicon|SpaceAfter=No\n\
        4\t।\t।\tPUNCT\t_\t_\t_\t_\t_\t_\n\n";
    assert_eq!(out, expected);
}

#[test]
fn the_apertium_stream_escapes_and_marks_unknown_words() {
    let mut out = String::new();
    Apertium::new(&HINDI).write("किताबें  झपटूल $।", &mut out);
    assert_eq!(
        out,
        "^किताबें/किताब<n><f><pl><nom>$  ^झपटूल/*झपटूल$ ^\\$/\\$<sym>$^।/।<sent>$"
    );
}

#[test]
fn any_text_is_tokens_and_blank_gaps_and_analyses_the_same_every_time() {
    let (mut random, used) = (fastrand::Rng::with_seed(1), HINDI.tagger());
    for _ in 0..1500 {
        let (text, mut reached) = (noise(&mut random, 30), 0);
        for span in HINDI.tokenize(&text) {
            assert!(span.start < span.end, "{text:?}");
            assert!(
                text[reached..span.start]
                    .chars()
                    .all(|c| c.is_whitespace() || "\u{200b}\u{200d}\u{feff}".contains(c)),
                "{text:?}"
            );
            reached = span.end;
        }
        assert!(
            text[reached..].chars().all(|c| !c.is_alphanumeric()),
            "{text:?}"
        );
        let records = |tagger: &pratyay::Tagger| {
            let mut offsets = Offsets::new(&text, 0);
            format!(
                "{:?}",
                tagger
                    .sentences(&text)
                    .map(|sentence| SentenceRecord::new(&sentence, &mut offsets, Locale::Hindi))
                    .collect::<Vec<_>>()
            )
        };
        assert_eq!(records(&used), records(&HINDI.tagger()), "{text:?}");
        assert_eq!(
            used.sentences(&text)
                .map(|sentence| sentence.tokens().len())
                .sum::<usize>(),
            HINDI.tokenize(&text).count()
        );
    }
}

#[test]
fn invisible_characters_and_composed_letters_change_no_reading() {
    let mut random = fastrand::Rng::with_seed(2);
    for _ in 0..5000 {
        let word = noise(&mut random, 5).replace(char::is_whitespace, "");
        let disguised: String = word
            .replace("ड़", "\u{95c}")
            .chars()
            .flat_map(|c| [c, '\u{200c}'])
            .collect();
        let readings = HINDI.lookup(&word);
        assert_eq!(readings, HINDI.lookup(&disguised), "{word:?}");
        for reading in readings.iter().take(2) {
            _ = (
                HINDI.breakdown(reading),
                HINDI.repair(&word),
                HINDI.paradigms_for(&word),
            );
        }
    }
}

#[test]
fn endless_words_and_sentences_stay_bounded() {
    for piece in ["क", "क-", "a", "1,", "डॉ.", "है ", "\"", "!\" "] {
        let text = piece.repeat(20_000);
        assert!(
            HINDI
                .tagger()
                .sentences(&text)
                .all(|sentence| sentence.tokens().len() <= 1001)
        );
    }
}
