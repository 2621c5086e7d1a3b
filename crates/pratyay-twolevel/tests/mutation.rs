//! Damaged files give an error with a true line, or a description that is still consistent.

mod toy;

use fastrand::Rng;
use pratyay_twolevel::{Error, Rules};
use toy::{ENTRIES, MAIN, RULES};

const INSERTS: &str = r#"0 1 9 99999 : . " ; # @ _ | * [ ] ( ) { } , ~ \ é ো <= => RULE PAIRS SUBSET
    NULL END AGREE INCLUDE \lf \lx \alt INITIAL Root"#;

fn mutated(text: &str, random: &mut Rng) -> String {
    let inserts: Vec<&str> = INSERTS.split_whitespace().chain(["\n", " "]).collect();
    let mut pieces: Vec<&str> = text.split_inclusive([' ', '\n', ':', ',']).collect();
    for _ in 0..random.usize(1..4) {
        let (at, other) = (random.usize(..pieces.len()), random.usize(..pieces.len()));
        match random.u8(..4) {
            0 => drop(pieces.remove(at)),
            1 => pieces.swap(at, other),
            2 => pieces.insert(at, pieces[other]),
            _ => pieces.insert(at, inserts[random.usize(..inserts.len())]),
        }
    }
    pieces.concat()
}

fn assert_located(error: &Error, text: &str) {
    let Error::Syntax(problem) = error else {
        panic!("{error} has no line");
    };
    assert!(
        (1..=text.lines().count()).contains(&problem.line),
        "{error}"
    );
}

#[test]
fn damaged_rules_fail_cleanly_or_survive_compiling() {
    let mut random = Rng::with_seed(1);
    let mut survivors = 0;
    for _ in 0..3000 {
        let text = mutated(RULES, &mut random);
        match Rules::parse("toy.rules", &text) {
            Err(error) => assert_located(&error, &text),
            Ok(rules) => {
                survivors += 1;
                let tables = Rules::parse("toy.rul", &rules.to_string()).expect(&text);
                for lexical in ["fox+s", "spy+s", "stop+ing", ""] {
                    assert_eq!(tables.generate(lexical), rules.generate(lexical), "{text}");
                }
            }
        }
    }
    assert!((100..2900).contains(&survivors), "{survivors} survived");
}

#[test]
fn damaged_lexicons_fail_cleanly_or_recognise_what_they_list() {
    let mut random = Rng::with_seed(2);
    let mut checked = 0;
    for round in 0..1500 {
        let (main, entries) = match round % 3 {
            0 => (mutated(MAIN, &mut random), ENTRIES.to_owned()),
            _ => (MAIN.to_owned(), mutated(ENTRIES, &mut random)),
        };
        match toy::with(&main, &entries) {
            Err(error) => assert_located(&error, &entries),
            Ok(description) => {
                assert!(description.recognize("foxes").is_ok(), "{main}{entries}");
                for word in description.words().unwrap_or_default() {
                    let found = description.recognize(&word.forms[0]).unwrap();
                    assert!(found.contains(&word.analysis), "{main}{entries}");
                    checked += 1;
                }
            }
        }
    }
    assert!(checked > 1000, "only {checked} words were checked");
}

#[test]
fn damaged_comparison_files_give_an_outcome_for_each_case() {
    let mut random = Rng::with_seed(3);
    let description = toy::with(MAIN, ENTRIES).unwrap();
    for _ in 0..500 {
        let text = mutated(
            "fox+s\n foxes\n\nspies\n spy+s spy+PL\n\nspy +PL\n spies\n",
            &mut random,
        );
        let cases = description.rules().compare_generation(&text).len();
        assert_eq!(description.compare_recognition(&text).len(), cases);
        assert_eq!(description.compare_synthesis(&text).len(), cases);
        if let Err(error) = description.compare_pairs("pairs", &text) {
            assert_located(&error, &text);
        }
    }
}
