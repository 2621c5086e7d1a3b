//! The two-level description of Bengali. The expected forms are model-labelled.

use std::path::Path;
use std::sync::LazyLock;

use pratyay_twolevel::{Analysis, Description, Rules};

const CATEGORIES: &str = "noun name pronoun determiner adjective numeral verb adverb postposition \
    conjunction subordinator particle interjection";

static BENGALI: LazyLock<Description> = LazyLock::new(|| {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("bengali/twolevel");
    let read = |name: &str| std::fs::read_to_string(folder.join(name)).map_err(|e| e.to_string());
    let rules = Rules::parse("bengali.rules", &read("bengali.rules").unwrap()).unwrap();
    Description::parse(rules, "bengali.lex", read).unwrap()
});

fn root<'a>(analysis: &Analysis<'a>) -> &'a str {
    let mut glosses = analysis.entries.iter().map(|entry| entry.gloss());
    glosses.find(|gloss| !gloss.is_empty()).unwrap()
}

/// Checks the standard form of the root with each of the endings.
fn assert_forms(root: &str, endings: &str, expected: &str) {
    let first = |ending| {
        let words = BENGALI.synthesize(&format!("{root}{ending}")).unwrap();
        words
            .first()
            .map_or("-".into(), |word| word.forms[0].clone())
    };
    let forms: Vec<String> = endings.split_whitespace().map(first).collect();
    assert_eq!(forms.join(" "), expected, "{root}");
}

fn glosses(word: &str) -> Vec<String> {
    BENGALI
        .recognize(word)
        .unwrap()
        .iter()
        .map(Analysis::gloss)
        .collect()
}

#[test]
fn each_class_of_verb_alternates_and_joins() {
    let endings = "+1 +3 +2 +PROG+1 +PERF+3 +PAST+3 +FUT+1 +INF +IMP.2POL +VN";
    for (root, expected) in [
        ("করা", "করি করে করো করছি করেছে করল করব করতে করুন করা"),
        (
            "লেখা",
            "লিখি লেখে লেখো লিখছি লিখেছে লিখল লিখব লিখতে লিখুন লেখা",
        ),
        (
            "দেখা",
            "দেখি দেখে দেখো দেখছি দেখেছে দেখল দেখব দেখতে দেখুন দেখা",
        ),
        ("ওঠা", "উঠি ওঠে ওঠো উঠছি উঠেছে উঠল উঠব উঠতে উঠুন ওঠা"),
        ("রাখা", "রাখি রাখে রাখো রাখছি রেখেছে রাখল রাখব রাখতে রাখুন রাখা"),
        ("খাওয়া", "খাই খায় খাও খাচ্ছি খেয়েছে খেল খাব খেতে খান খাওয়া"),
        ("দেওয়া", "দিই দেয় দাও দিচ্ছি দিয়েছে দিল দেব দিতে দিন দেওয়া"),
        ("হওয়া", "হই হয় হও হচ্ছি হয়েছে হল হব হতে হোন হওয়া"),
        ("শোয়া", "শুই শোয় শোও শুচ্ছি শুয়েছে শুল শোব শুতে শুন শোয়া"),
        ("গাওয়া", "গাই গায় গাও গাইছি গেয়েছে গাইল গাইব গাইতে গান গাওয়া"),
        ("যাওয়া", "যাই যায় যাও যাচ্ছি গিয়েছে গেল যাব যেতে যান যাওয়া"),
        ("আসা", "আসি আসে আসো আসছি এসেছে এল আসব আসতে আসুন আসা"),
        (
            "শেখানো",
            "শেখাই শেখায় শেখাও শেখাচ্ছি শিখিয়েছে শেখাল শেখাব শেখাতে শেখান শেখানো",
        ),
        (
            "এগোনো",
            "এগোই এগোয় এগোও এগোচ্ছি এগিয়েছে এগোল এগোব এগোতে এগোন এগোনো",
        ),
    ] {
        assert_forms(root, endings, expected);
    }
}

#[test]
fn a_long_stem_contracts_only_after_a_heavy_syllable() {
    for (root, expected) in [
        ("বদলানো", "বদলে"),
        ("পৌঁছানো", "পৌঁছে"),
        ("নিংড়ানো", "নিংড়ে"),
        ("করানো", "করিয়ে"),
        ("ওড়ানো", "উড়িয়ে"),
        ("খাওয়ানো", "খাইয়ে"),
    ] {
        assert_forms(root, "+CONJ", expected);
    }
}

#[test]
fn agreement_tells_the_null_person_endings_apart() {
    assert_eq!(glosses("করছিল"), ["করা+PROG+PAST+3"]);
    assert_eq!(glosses("করছ"), ["করা+PROG+2"]);
    assert_eq!(glosses("করব"), ["করা+FUT+1"]);
}

#[test]
fn variants_clitics_and_literary_forms_are_recognised() {
    for (word, gloss) in [
        ("করলো", "করা+PAST+3"),
        ("গেছেন", "যাওয়া+PERF+3POL"),
        ("ছিলাম", "আছা+PAST+1"),
        ("নয়", "হওয়া+NEG.3"),
        ("লিখিনি", "লেখা+1+NEG.PERF"),
        ("হলেও", "হওয়া+COND+ALSO"),
        ("দেয়ার", "দেওয়া+GEN"),
        ("দিবি", "দেওয়া+FUT+2INT"),
        ("যাইতেছিল", "যাওয়া+PROG+PAST+3"),
        ("শিখাইয়া", "শেখানো+CONJ"),
        ("রহিল", "রওয়া+PAST+3"),
        ("তাঁদের", "তিনি+PL.GEN"),
        ("তিনটি", "তিন+CLF"),
        ("হ\u{9df}", "হওয়া+3"),
    ] {
        assert!(glosses(word).contains(&gloss.to_owned()), "{word}");
    }
}

#[test]
fn misformed_words_are_rejected() {
    for word in [
        "লেখছি",
        "রাখেছে",
        "খাছি",
        "যেয়েছে",
        "করবাম",
        "করলনি",
        "নদীয়ের",
        "বইর",
        "মানুষতে",
    ] {
        assert_eq!(glosses(word), [""; 0], "{word}");
    }
}

#[test]
fn case_endings_fit_the_last_sound() {
    for (root, expected) in [
        ("দেশ", "দেশের দেশে দেশটির দেশগুলো"),
        ("ভাষা", "ভাষার ভাষায় ভাষাটির ভাষাগুলো"),
        ("নদী", "নদীর নদীতে নদীটির নদীগুলো"),
        ("বই", "বইয়ের বইয়ে বইটির বইগুলো"),
        ("পা", "পায়ের পায়ে পাটির পাগুলো"),
        ("জগৎ", "জগতের জগতে জগৎটির জগৎগুলো"),
    ] {
        assert_forms(root, "+GEN +LOC +DEF+GEN +DEF.PL", expected);
    }
    assert_forms("ছেলে", "+PL +PL.GEN +DAT", "ছেলেরা ছেলেদের ছেলেকে");
    assert_forms("মা", "+PL +GEN", "মায়েরা মায়ের");
}

#[test]
fn every_word_is_well_formed() {
    assert_eq!(BENGALI.warnings(), []);
    let words = BENGALI.words().unwrap();
    let is_bengali = |text: &str| text.chars().all(|c| ('\u{980}'..='\u{9ff}').contains(&c));
    let categories: Vec<&str> = CATEGORIES.split_whitespace().collect();
    for word in &words {
        let (form, features) = (&word.forms[0], word.analysis.features());
        assert!(
            is_bengali(form) && is_bengali(root(&word.analysis)),
            "{form}"
        );
        assert_eq!(
            features
                .iter()
                .filter(|&name| categories.contains(name))
                .count(),
            1,
            "{form}"
        );
    }
    for word in words.iter().step_by(97) {
        assert!(
            BENGALI
                .recognize(&word.forms[0])
                .unwrap()
                .contains(&word.analysis)
        );
    }
}

#[test]
fn a_verb_stem_spells_its_own_root() {
    let source = include_str!("../bengali/twolevel/verbs.lex");
    let roots: Vec<&str> = source
        .lines()
        .filter_map(|line| Some(line.split_once(r"\gl ")?.1))
        .collect();
    assert!(roots.len() > 400);
    for root in roots {
        assert_forms(root, "+VN", root);
    }
}
