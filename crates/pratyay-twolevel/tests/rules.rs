//! State tables and written rules.

use pratyay_twolevel::{Error, Rules};

/// The surface forms, which must be the same after compiling the rules to tables.
fn forms(source: &str, lexical: &str) -> Vec<String> {
    let rules = Rules::parse("r", source).unwrap();
    let tables = Rules::parse("t", &rules.to_string()).unwrap();
    assert_eq!(tables.generate(lexical), rules.generate(lexical));
    rules.generate(lexical).unwrap()
}

fn error(source: &str) -> String {
    Rules::parse("r", source).unwrap_err().to_string()
}

#[test]
fn the_four_operators() {
    let with = |operator| forms(&format!("RULE a:e {operator} K _"), "Kaa");
    assert_eq!(with("=>"), ["Kaa", "Kea"]);
    assert_eq!(with("<="), ["Kea", "Kee"]);
    assert_eq!(with("<=>"), ["Kea"]);
    assert_eq!(with("/<="), ["Kaa", "Kae"]);
}

#[test]
fn symbols_need_no_spaces_and_a_bare_join_is_whatever_it_becomes() {
    let source = "PAIRS K a e C n +\nK a e C n 0\nRULE a:e <=> K _ +eCen";
    assert_eq!(forms(source, "Ka+eCen"), ["KeeCen"]);
    assert_eq!(forms(source, "Ka+Cen"), ["KaCen"]);
}

#[test]
fn contexts_may_overlap() {
    assert_eq!(forms("RULE s:z <=> a _ a", "asasas"), ["azazas"]);
    assert_eq!(
        forms("ALPHABET a e i\nRULE a:e <=> _ a:@* i", "aaaia"),
        ["eeeia"]
    );
}

#[test]
fn options_choices_negation_and_boundaries() {
    let source = "ALPHABET a b c d p\nRULE b:p <=> _ (c) # | # [a|c] _ ~[a|c]";
    for (lexical, surface) in [
        ("bb", "bp"),
        ("bc", "pc"),
        ("bcc", "bcc"),
        ("abd", "apd"),
        ("aba", "aba"),
    ] {
        assert_eq!(forms(source, lexical), [surface]);
    }
}

#[test]
fn lists_in_braces_correspond() {
    assert_eq!(forms("RULE {b,d}:{p,t} <=> _ {p,t}", "bpbtdt"), ["ppbttt"]);
    assert_eq!(forms("RULE x:0 <=> {a,b} _ {a,b}", "axaxbxb"), ["aaxbb"]);
}

#[test]
fn insertion_can_be_obligatory() {
    assert_eq!(
        forms("ALPHABET a e s\nRULE 0:e <=> s _ s", "sssas"),
        ["sesesas"]
    );
    assert_eq!(forms("ALPHABET a e s\nRULE 0:e <=> # _ s", "sas"), ["esas"]);
    assert_eq!(forms("ALPHABET a e s\nRULE 0:e <=> s _", "sas"), ["sease"]);
}

#[test]
fn punctuation_can_be_a_symbol() {
    assert_eq!(forms(r"RULE \*:0 <=> a _", "a**"), ["a*"]);
}

#[test]
fn a_pair_goes_to_the_most_specific_column() {
    let source = "COMMENT %\nALPHABET a b ; % remark\nNULL Ø ANY = BOUNDARY $\nSUBSET S a b\n\
        RULE /pairs/ 1 4 a b b ; a b Ø ; 1: 1 1 1 1\n\
        RULE\n\"b stays only after a\"\n2 4\n= S a b\n= S a Ø\n1: 1 0 2 1\n2: 1 1 2 0";
    assert_eq!(forms(source, "babb;"), ["ab;"]);
    let narrow = format!("{source}\nRULE \"no column for the rest\" 1 1 a a 1: 1");
    assert_eq!(forms(&narrow, "aa"), ["aa"]);
    assert_eq!(forms(&narrow, "ab"), [""; 0]);
}

#[test]
fn files_from_dos_and_old_macs_are_read() {
    assert_eq!(
        forms("\u{feff}; note\r\nRULE a:e <=> _\r\n\u{1a}junk", "a"),
        ["e"]
    );
    assert_eq!(forms("; note\rRULE a:e <=> _\r", "a"), ["e"]);
}

#[test]
fn runaway_generation_is_an_error() {
    let generate = |source, lexical: &str| Rules::parse("r", source).unwrap().generate(lexical);
    assert_eq!(
        generate("RULE 0:e <= a _", "a"),
        Err(Error::EndlessInsertion)
    );
    assert_eq!(
        generate("RULE a:e => _", &"a".repeat(60)),
        Err(Error::TooManyPaths)
    );
    assert_eq!(
        generate("RULE a:e <= _", &"a".repeat(9999)),
        Err(Error::TooLong)
    );
    assert_eq!(
        generate("RULE a:e <= _", "ax"),
        Err(Error::UnknownSymbol('x'))
    );
}

#[test]
fn errors_name_file_line_and_cause() {
    let table = "ALPHABET a\nRULE \"t\" 1 2\na @\na @\n";
    for (source, message) in [
        ("", "r:1: the file declares no symbols"),
        (
            &format!("{table}1: 1 2"),
            "r:5: expected a state (0 to 1), found 2",
        ),
        (
            &format!("{table}1: 1"),
            "r:5: the table ends before its last row is full",
        ),
        (
            &format!("{table}1: 1 1\n2: 1 1"),
            "r:6: found 2: after the table's last row",
        ),
        (
            &format!("{table}2: 1 1"),
            "r:5: expected 1: or 1. to start a row, found 2:",
        ),
        (
            "ALPHABET a\nSUBSET V a e",
            "r:2: e is neither in the alphabet nor a subset",
        ),
        ("ALPHABET a\nSUBSET a a", "r:2: a is declared twice"),
        (
            "PAIRS a b\na",
            "r:1: PAIRS has 2 lexical symbols over 1 surface symbols",
        ),
        (
            "\nRULE a:e <= b",
            "r:2: expected _, found the end of the rule",
        ),
        ("RULE a:e <= [b _", "r:1: expected ], found _"),
        (
            "RULE {a,b}:{c} <= _",
            "r:1: the lists in braces differ in length",
        ),
        (
            "RULE a:# <= _",
            "r:1: the boundary symbol pairs only with itself",
        ),
        (
            "SUBSET V a\nRULE V:0 <= _",
            "r:2: V:0 matches no feasible pair",
        ),
        (
            &format!("RULE a:e <= {}", "[".repeat(9999)),
            "r:1: the rule is nested too deeply",
        ),
        (
            &format!("RULE a:e <= b {} _", "@ ".repeat(20)),
            "r:1: the rule needs more than 2000 states",
        ),
    ] {
        assert_eq!(error(source), message);
    }
}

/// Checks compiled rules against the operators' definitions, applied position by position.
#[test]
fn random_rules_mean_what_they_say() {
    let mut random = fastrand::Rng::with_seed(7);
    let mut text = |most| -> String {
        (0..random.usize(..=most))
            .map(|_| ['a', 'b'][random.usize(..2)])
            .collect()
    };
    for round in 0..400 {
        let operator = ["=>", "<=", "<=>", "/<="][round % 4];
        let contexts = [(text(2), text(2)), (text(3), text(2))];
        let lexical = text(6);
        let written = contexts
            .each_ref()
            .map(|(left, right)| format!("{left} _ {right}").replace('a', "a: "));
        let source = format!(
            "ALPHABET a b e\nRULE a:e {operator} {}",
            written.join(" | ")
        );

        let mut expected = vec![String::new()];
        for (at, letter) in lexical.char_indices() {
            let fits = |(left, right): &(String, String)| {
                lexical[..at].ends_with(left) && lexical[at + 1..].starts_with(right)
            };
            let allowed = match (letter, operator, contexts.iter().any(fits)) {
                ('b', ..) => "b",
                (_, "<=" | "<=>", true) => "e",
                (_, "=>" | "<=>", false) | (_, "/<=", true) => "a",
                _ => "ae",
            };
            expected = expected
                .iter()
                .flat_map(|start| allowed.chars().map(move |next| format!("{start}{next}")))
                .collect();
        }
        assert_eq!(forms(&source, &lexical), expected, "{source} on {lexical}");
    }
}
