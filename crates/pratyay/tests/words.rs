//! Single words: spelling variants, morphemes, word formation and guesses.

mod common;

use common::{HINDI, roots};
use pratyay::{Entry, EntryError, Gender, Mark, Meanings, Source};

fn formation(word: &str) -> String {
    let parts = HINDI.breakdown(&HINDI.lookup(word)[0]).formation;
    parts
        .iter()
        .map(|part| &part.text[..])
        .collect::<Vec<_>>()
        .join("+")
}

#[test]
fn spelling_variants_find_one_root() {
    for (root, spellings) in [
        ("ज़मीन", "ज़मीनें जमीनें \u{95b}मीनें"),
        ("आँख", "आँखों आंखों अा\u{901}खों"),
        ("हिंदी", "हिंदी हिन्दी"),
        ("संबंध", "सम्बन्धों संबन्धों"),
        ("जाना", "गए गये गई गयी जाएगा जायेगा जायगा"),
        ("रुपया", "रुपए रुपये"),
        ("भाई", "भार्इ"),
        ("किताब", "क़िताब किताबः"),
        ("कंघा", "कन्घा"),
        ("बच्चा", "बच्\u{200d}चों बच्चाें बच्चोंं बच्\u{ad}चों"),
    ] {
        spellings
            .split(' ')
            .for_each(|word| assert_eq!(roots(word)[0], root, "{word}"));
    }
}

#[test]
fn a_typed_mark_decides_and_a_missing_one_leaves_both() {
    assert_eq!(roots("राज़"), ["राज़"]);
    assert_eq!(roots("हँस"), ["हँसना"]);
    assert_eq!(roots("सजा")[0], "सज़ा");
    assert!(roots("सजा").contains(&"सजना".into()));
}

#[test]
fn different_words_never_merge() {
    for (a, b) in [
        ("कि", "की"),
        ("दिन", "दीन"),
        ("कर्म", "करम"),
        ("कई", "की"),
        ("मई", "मी"),
    ] {
        assert!(!roots(a).contains(&roots(b)[0]), "{a} {b}");
    }
    assert_ne!(
        HINDI.lookup("है")[0].features(),
        HINDI.lookup("हैं")[0].features()
    );
}

#[test]
fn a_breakdown_gives_the_suffix_replacement_rule() {
    let parts = HINDI.breakdown(&HINDI.lookup("नदियाँ")[0]);
    assert_eq!(
        [
            &parts.base,
            &parts.suffix,
            &parts.replacement.unwrap(),
            &parts.paradigm
        ],
        ["नद", "ियाँ", "ी", "लड़की"]
    );
    assert_eq!(HINDI.breakdown(&HINDI.lookup("गया")[0]).replacement, None);
}

#[test]
fn new_words_are_derived_from_known_parts() {
    for (word, root, parts) in [
        ("लैपटॉपहीनता", "लैपटॉपहीनता", "लैपटॉप+हीन+ता"),
        ("ग़ैरडिजिटल", "ग़ैरडिजिटल", "ग़ैर+डिजिटल"),
        ("टापूवासियों", "टापूवासी", "टापू+वासी"),
        ("किताबें-कापियाँ", "किताब-कापी", "किताब+कापी"),
    ] {
        let reading = &HINDI.lookup(word)[0];
        assert_eq!(
            (reading.root(), reading.source(), &formation(word)[..]),
            (root, Source::Derived, parts)
        );
    }
    assert_eq!(
        HINDI.lookup("लैपटॉपहीनता")[0].features().get(),
        Some(Gender::Feminine)
    );
}

#[test]
fn chance_splits_are_not_made() {
    ["पानी", "कुमार", "सुरेश", "अमन", "श्यामबिहारी", "साइडिक"]
        .iter()
        .for_each(|word| assert_eq!(formation(word), "", "{word}"));
}

#[test]
fn families_hold_derivations_and_causatives() {
    for (root, members) in [
        ("मानवीय", "मानव मानवता मानवीयता"),
        ("तोड़ना", "टूटना तुड़वाना"),
        ("सामाजिक", "समाज"),
    ] {
        let family = HINDI.family(root);
        members.split(' ').for_each(|member| {
            assert!(family.iter().any(|known| known.root == member), "{member}")
        });
    }
}

#[test]
fn doubled_echo_and_honorific_words_keep_their_root() {
    for (word, root, mark) in [
        ("चलते-चलते", "चलना", Mark::Doubled),
        ("चाय-वाय", "चाय", Mark::Echo),
        ("आलू-वालू", "आलू", Mark::Echo),
        ("शर्माजी", "शर्मा", Mark::Honorific),
    ] {
        let reading = &HINDI.lookup(word)[0];
        assert_eq!(
            (reading.root(), reading.features().has(mark)),
            (root, true),
            "{word}"
        );
    }
}

#[test]
fn an_unknown_word_is_guessed_and_a_damaged_one_is_not() {
    let guess = &HINDI.lookup("टिमझूलेंगी")[0];
    assert_eq!((guess.root(), guess.source()), ("टिमझूलना", Source::Guess));
    assert_eq!(HINDI.lookup_known("टिमझूलेंगी"), []);
    [
        "िकताब",
        "भूिम",
        "कायर्",
        "पिरवार",
        "वि\u{fffd}ालय",
        "English",
        "",
    ]
    .iter()
    .for_each(|word| assert_eq!(HINDI.lookup(word), []));
    assert_eq!(HINDI.repair("िस्थित").as_deref(), Some("स्थिति"));
}

#[test]
fn the_users_entries_outrank_the_lexicon_and_are_checked() {
    let reading = &HINDI.with_entries(&[Entry::user("घर", "f")]).lookup("घर")[0];
    assert_eq!(
        (reading.source(), reading.features().get()),
        (Source::User, Some(Gender::Feminine))
    );
    assert!(matches!(
        HINDI.check(&Entry::user("घर", "लड़की")),
        Err(EntryError::WrongEnding { .. })
    ));
    assert!(matches!(
        HINDI.check(&Entry::user("घर", "x")),
        Err(EntryError::UnknownParadigm(_))
    ));
    assert!(matches!(
        HINDI.check(&Entry::user("home", "m")),
        Err(EntryError::NotAWord(_))
    ));
}

#[test]
fn a_meaning_follows_the_category() {
    let meanings = Meanings::from_bundle(pratyay_data::HINDI.meanings).unwrap();
    let [noun, verb] =
        ["noun", "verb"].map(|category| meanings.of("सोना", category.parse().unwrap()).unwrap());
    assert!(noun.contains("gold") && verb.contains("sleep"));
}

#[test]
fn casual_typing_finds_the_word_that_it_spells_before_a_commoner_one() {
    let search = pratyay::Search::new(&HINDI);
    for (typed, word) in [
        ("padhna", "पढ़ना"),
        ("padna", "पड़ना"),
        ("main", "मैं"),
        ("mein", "में"),
        ("pani", "पानी"),
        ("chai", "चाय"),
        ("ye", "ये"),
    ] {
        assert_eq!(search.suggest(typed, 1), [word], "{typed}");
    }
}

#[test]
fn an_english_sense_leads_to_its_roots() {
    let meanings = pratyay::Meanings::from_bundle(pratyay_data::HINDI.meanings).unwrap();
    assert!(meanings.roots_for("House").contains(&"घर"));
    assert!(meanings.roots_for("eat").contains(&"खाना"));
    assert_eq!(meanings.roots_for(""), [""; 0]);
}
