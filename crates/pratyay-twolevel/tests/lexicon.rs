//! Recognition, synthesis, listing and comparison with a lexicon.

mod toy;

use pratyay_twolevel::{Description, Error, Word};
use toy::{ENTRIES, MAIN};

fn toy_and(more: &str) -> Description {
    toy::with(MAIN, &format!("{ENTRIES}\n{more}")).unwrap()
}

fn glosses(description: &Description, word: &str) -> Vec<String> {
    description
        .recognize(word)
        .unwrap()
        .iter()
        .map(|found| found.gloss())
        .collect()
}

fn forms(words: Result<Vec<Word>, Error>) -> Vec<String> {
    words
        .unwrap()
        .into_iter()
        .flat_map(|word| word.forms)
        .collect()
}

#[test]
fn recognition_undoes_the_rules() {
    let toy = toy_and("");
    let found = toy.recognize("spies").unwrap();
    assert_eq!(found.len(), 1);
    assert_eq!(found[0].lexical(), "spy+s");
    assert_eq!(found[0].features(), ["noun", "pl"]);
    assert_eq!(glosses(&toy, "dishes"), ["dish+PL"]);
    assert_eq!(glosses(&toy, "stopping"), ["stop+ING"]);
    for wrong in ["spys", "foxs", "stoping", "", "ফ"] {
        assert_eq!(glosses(&toy, wrong), [""; 0]);
    }
}

#[test]
fn accents_match_however_they_are_encoded() {
    let toy = toy_and("");
    assert_eq!(glosses(&toy, "cafe\u{301}s"), ["café+PL"]);
    assert_eq!(toy.rules().generate("cafe\u{301}+s").unwrap(), ["cafés"]);
}

#[test]
fn agreement_chooses_between_null_endings() {
    assert_eq!(glosses(&toy_and(""), "feet"), ["foot+PL"]);
    let either = toy_and(r"\lf deer \lx NOUN \alt NULLS \fea sg pl");
    assert_eq!(glosses(&either, "deer"), ["deer+SG", "deer+PL"]);
}

#[test]
fn synthesis_takes_spaced_or_joined_glosses() {
    let toy = toy_and("");
    assert_eq!(forms(toy.synthesize(" spy  +PL ")), ["spies"]);
    assert_eq!(forms(toy.synthesize("foot+PL")), ["feet"]);
    assert_eq!(forms(toy.synthesize("foot +SG")), [""; 0]);
}

#[test]
fn words_are_listed_in_the_order_of_the_files() {
    let all = "fox foxes dish dishes spy spies café cafés feet stopping";
    assert_eq!(forms(toy_and("").words()).join(" "), all);
}

#[test]
fn a_loop_of_null_entries_ends() {
    let toy = toy_and(r"\lf 0 \lx NUMBER \alt Ending  \lf 0 \lx NOUN \alt INITIAL");
    assert_eq!(glosses(&toy, "foxes"), ["fox+PL"]);
    assert_eq!(forms(toy.synthesize("fox +PL")), ["foxes"]);
    assert_eq!(toy.words(), Err(Error::Loop("NUMBER".into())));
}

#[test]
fn compounds_may_loop_but_not_for_ever() {
    let toy = toy_and(r"\lf - \lx NUMBER \alt INITIAL");
    assert_eq!(glosses(&toy, "spy-fox-dishes"), ["spy-fox-dish+PL"]);
    assert_eq!(toy.recognize(&"fox-".repeat(9999)), Err(Error::TooLong));
    assert_eq!(toy.synthesize(&"fox-".repeat(9999)), Err(Error::TooLong));
}

#[test]
fn an_explosion_of_null_paths_is_an_error() {
    let link = |n: usize| format!("\\lf 0 \\lx L{n} \\alt L{}\n", n + 1).repeat(2);
    let chain: String = (0..60).map(link).collect();
    let toy = toy_and(&format!(
        "{chain}\\lf a \\lx L60 \\alt #\n\\lf 0 \\lx NOUN \\alt L0"
    ));
    assert_eq!(toy.recognize("fox"), Err(Error::TooManyPaths));
    assert_eq!(toy.synthesize("fox"), Err(Error::TooManyPaths));
}

#[test]
fn errors_name_file_line_and_cause() {
    for (line, message) in [
        (
            "INCLUDE toy.lex",
            "toy.lex is included twice, or includes itself",
        ),
        ("INCLUDE gone.lex", "there is no gone.lex"),
        (
            r"\lf fez \lx NOUN \alt #",
            "in fez, 'z' is not in the alphabet",
        ),
        (r"\lf fox \lx NOUN", "the entry has no alternation"),
        (
            r"\lf fox \lx NOUN \alt Nope",
            "Nope is neither an alternation nor a sublexicon",
        ),
        (
            r"\lf fox \lx NOUN \alt # \fea red",
            "the feature red is not declared",
        ),
        (
            r"\lx NOUN",
            r"an entry starts with its lexical item, not \lx",
        ),
        ("AGREE pl du", "pl is already in an AGREE group"),
        (
            "FIELDCODE x Q",
            "FIELDCODE takes a code and one of U, L, A, F and G",
        ),
    ] {
        let error = toy::with(MAIN, &format!("\n{line}\n{ENTRIES}")).unwrap_err();
        assert_eq!(error.to_string(), format!("entries.lex:2: {message}"));
    }
    let error = toy::with(MAIN, "").unwrap_err();
    assert_eq!(
        error.to_string(),
        "toy.lex:1: no entry is in the sublexicon INITIAL"
    );
    let error = toy::with("INCLUDE word.grm", "").unwrap_err();
    assert_eq!(error, Error::WordGrammar("word.grm".into()));
}

#[test]
fn ignored_text_is_reported() {
    assert_eq!(toy_and("").warnings(), []);
    let toy = toy_and("stray\n\\lf pin \\lx NOUN \\alt # oops");
    let warnings: Vec<&str> = toy
        .warnings()
        .iter()
        .map(|warning| &*warning.message)
        .collect();
    assert_eq!(
        warnings,
        [
            "stray is in no field, and is ignored",
            "oops after the alternation is ignored"
        ]
    );
}

#[test]
fn comparison_files_report_differences() {
    let toy = toy_and("");
    let outcomes =
        toy.compare_recognition("; note\nfoxes\n; note\n fox+s   fox+PL\n\n\nfeet\nfeet foot");
    assert!(outcomes[0].missing.is_empty() && outcomes[0].extra.is_empty());
    assert_eq!(outcomes[1].line, 7);
    assert_eq!(outcomes[1].missing, ["feet foot"]);
    assert_eq!(outcomes[1].extra, ["feet foot+PL"]);

    assert_eq!(
        toy.compare_synthesis("spy +PL\nspies\nspys")[0].missing,
        ["spys"]
    );
    let pairs = toy
        .compare_pairs("p", "fox+s\nfoxes\n\npin+s\npins")
        .unwrap();
    assert!(pairs[0].missing.is_empty());
    assert_eq!(pairs[1].missing, ["pin+s"]);
    let odd = toy.compare_pairs("p", "fox").unwrap_err();
    assert_eq!(odd.to_string(), "p:1: fox has no surface form under it");
}
