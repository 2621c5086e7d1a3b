//! Romanisations in and out, casual typing, and what a text seems to be.

use fastrand::Rng;
use pratyay_script::{
    Scheme, TextKind, casual_distance, casual_key, identify, spoken, spoken_parts, to_unicode,
    to_wx,
};

fn check(convert: impl Fn(&str) -> String, from: &str, to: &str) {
    assert_eq!(convert(from), to);
}

fn random_word(rng: &mut Rng) -> String {
    let consonants = [
        "क",
        "ख",
        "ज़",
        "ड़",
        "त",
        "न",
        "म",
        "य",
        "र",
        "व",
        "श",
        "ह",
        "क्ष",
        "ज्ञ",
        "स्त",
        "प्र",
    ];
    let signs = [
        "", "", "ा", "ि", "ी", "ु", "ू", "ृ", "े", "ै", "ो", "ौ", "ॉ", "ां", "ें", "ँ", "ई", "ुआ",
    ];
    let mut word = String::from(rng.choice(["", "", "अ", "इ", "औ"]).unwrap());
    for _ in 0..rng.usize(1..5) {
        word.extend([rng.choice(consonants).unwrap(), rng.choice(signs).unwrap()]);
    }
    word
}

#[test]
fn wx_both_ways() {
    let (wx, hindi) = (
        "ladZakiyAz kqRNa jFAna gaI dOYktara xuHKa jagaw @TV 12.5",
        "लड़कियाँ कृष्ण ज्ञान गई डॉक्टर दुःख जगत् TV 12.5",
    );
    check(|text| to_unicode(text, Scheme::Wx), wx, hindi);
    check(to_wx, hindi, wx);
    check(
        to_wx,
        "पे\u{95C} बच्\u{200D}चा। १२ ઘર",
        "pedZa baccA. 12 Gara",
    );
}

#[test]
fn any_word_comes_back_from_wx() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..5000 {
        let word = random_word(&mut rng);
        assert_eq!(to_unicode(&to_wx(&word), Scheme::Wx), word);
    }
}

#[test]
fn itrans() {
    let read = |text: &str| to_unicode(text, Scheme::Itrans);
    check(
        read,
        "la.DakiyA.N kitaabeM pa.DhatI haiM|",
        "लड़कियाँ किताबें पढ़ती हैं।",
    );
    check(
        read,
        "kRRiShNa GYAna xamA kitaab jagat.h bha_iyA",
        "कृष्ण ज्ञान क्षमा किताब जगत् भइया",
    );
    check(read, "yaha ##my TV## hai.", "यह my TV है.");
}

#[test]
fn iso_15919_and_iast() {
    let read = |text: &str| to_unicode(text, Scheme::Iso15919);
    check(
        read,
        "Laṛakiyām̐ kitābēṁ paṛhatī haiṁ",
        "लड़कियाँ किताबें पढ़ती हैं",
    );
    check(
        read,
        "kr̥ṣṇa kṛṣṇa ṛṣi gṛha peṛ pakṛā laṛkī",
        "कृष्ण कृष्ण ऋषि गृह पेड़ पकड़ा लड़की",
    );
    check(
        read,
        "gaī lakhanaū bha:iyā k͟huśa mẽ hū̃ ra\u{304}ma ~ a: b",
        "गई लखनऊ भइया ख़ुश में हूँ राम ~ अ: ब",
    );
}

#[test]
fn speech_drops_inherent_vowels() {
    check(
        spoken,
        "समझना समझा कमल कमला लड़कियाँ बचपन अदालत लखनऊ",
        "samajhnā samjhā kamal kamlā laṛkiyā̃ bachpan adālat lakhnaū",
    );
}

#[test]
fn speech_keeps_the_vowels_that_it_needs() {
    check(
        spoken,
        "न कई मित्र सत्य भारतीय प्रगति नमस्ते ज़िंदगी लोकसभा",
        "na kaī mitra satya bhārtīya pragati namaste zindagī loksabhā",
    );
    assert_eq!(spoken_parts(&["अ", "सफल"]), "asaphal");
    assert_eq!(spoken_parts(&["समझ", "ा"]), "samjhā");
}

#[test]
fn nasals_as_spoken() {
    check(
        spoken,
        "हिंदी लंबा में हैं आंख मुंह स्वयं",
        "hindī lambā mẽ haĩ ā̃kh mũh svayam",
    );
}

#[test]
fn other_scripts_and_characters_as_spoken() {
    check(
        spoken,
        "છોકરો ઘર, বাংলা শব্দ ঘর (TV) १२।",
        "chhokro ghar, baṅla shobdo ghor (TV) 12.",
    );
}

#[test]
fn casual_spellings_share_a_key_and_are_near() {
    let words = [
        ("लड़कियाँ", "ladkiyan ladakiyaan larkiyan Ladkiya laṛkiyā̃"),
        ("किताब", "kitab kitaab"),
        ("ज़मीन", "zameen jamin"),
        ("में", "mein men me"),
        ("हूँ", "hoon hun hu"),
        ("नहीं", "nahin nahi nhi"),
        ("अच्छा", "achchha accha acha"),
        ("पहले", "pahle pehle"),
        ("वह", "vah woh wo"),
        ("गाँव", "gaanv gaon"),
        ("ज्ञान", "gyan"),
        ("लक्ष्मी", "lakshmi laxmi"),
        ("संबंध", "sambandh sanbandh"),
        ("फूल", "phool ful"),
        ("हुआ", "hua huwa"),
        ("लिए", "lie liye"),
        ("क्यों", "kyon kyun"),
        ("डॉक्टर", "doctor"),
        ("છોકરો", "chokro"),
    ];
    for (word, spellings) in words {
        for typed in spellings.split(' ') {
            assert_eq!(casual_key(typed), casual_key(word), "{typed}");
            assert!(casual_distance(typed, word) <= 4, "{typed}");
        }
    }
}

#[test]
fn distance_puts_the_meant_word_first() {
    for (typed, meant, other) in [
        ("ladka", "लड़का", "लड़की"),
        ("khana", "खाना", "काना"),
        ("main", "मैं", "में"),
        ("mein", "में", "मैं"),
        ("padhna", "पढ़ना", "पड़ना"),
    ] {
        assert!(
            casual_distance(typed, meant) < casual_distance(typed, other),
            "{typed}"
        );
    }
}

#[test]
fn any_word_is_found_by_its_spoken_form() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..5000 {
        let word = random_word(&mut rng);
        assert_eq!(
            casual_key(&spoken(&word)),
            casual_key(&word),
            "{word} {}",
            spoken(&word)
        );
    }
}

#[test]
fn any_text_is_converted_line_by_line() {
    let letters: Vec<char> = "akfZz~+'#@.Hṛā\u{304}’§ \nकि़्ंঘો\u{200D}🙂".chars().collect();
    let mut rng = Rng::with_seed(4);
    for _ in 0..2000 {
        let text: String = (0..rng.usize(..30))
            .filter_map(|_| rng.choice(&letters))
            .collect();
        let by_line = |convert: &dyn Fn(&str) -> String| {
            let lines: Vec<String> = text.split('\n').map(convert).collect();
            assert_eq!(convert(&text), lines.join("\n"), "{text:?}");
        };
        for scheme in [
            Scheme::KrutiDev,
            Scheme::Wx,
            Scheme::Itrans,
            Scheme::Iso15919,
        ] {
            by_line(&|text| to_unicode(text, scheme));
        }
        by_line(&to_wx);
        by_line(&spoken);
    }
}

#[test]
fn a_word_of_100_000_letters() {
    let word = "कम".repeat(50_000);
    assert_eq!(to_unicode(&to_wx(&word), Scheme::Wx), word);
    assert_eq!(casual_key(&spoken(&word)), casual_key(&word));
    assert!(casual_distance(&"x".repeat(100_000), &word) > 100);
    assert_eq!(to_unicode(&"de".repeat(50_000), Scheme::KrutiDev), word);
}

#[test]
fn texts_without_hindi_are_explained() {
    for (text, kind) in [
        ("Mostly English, with one घर", TextKind::Devanagari),
        (" \n\u{200B}", TextKind::Empty),
        ("12 + ३ 🙂।", TextKind::NoLetters),
        ("The girls read books to me.", TextKind::Latin),
        ("Really??? Why???", TextKind::Latin),
        ("ladkiyan kitab padhti hain", TextKind::RomanisedHindi),
        ("vaha kitAba ghara meM hai", TextKind::RomanisedHindi),
        ("vaha kiwAba Gara meM hE.", TextKind::Wx),
        ("ਇਹ ਕਿਤਾਬ ਹੈ।", TextKind::OtherScript(Some("Gurmukhi"))),
        ("ሰላም", TextKind::OtherScript(None)),
        ("à¤˜à¤° à¤šà¤²à¥‹", TextKind::Mojibake),
        ("?? ????? ??? 2024", TextKind::QuestionMarks),
    ] {
        assert_eq!(identify(text), kind, "{text}");
    }
}
