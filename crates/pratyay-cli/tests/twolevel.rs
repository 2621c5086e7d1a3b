//! `pratyay twolevel`, run on files in a scratch folder.

use std::fs;
use std::process::Command;

use tempfile::TempDir;

const RULES: &[u8] = b"; Latin-1\nPAIRS f o x s \xe9 +\nf o x s \xe9 0\nRULE +:e <=> x _ s\n";
const ENTRIES: &str = r"\lf fox \lx INITIAL \alt Number
\lf +s \lx Number \alt # \fea plural \gl +PL";
const BOTH: &str = "--rules toy.rules --lexicon words/toy.lex";

struct Ran {
    succeeded: bool,
    out: String,
    err: String,
}

/// Runs the command with `input` both as the file `input` and as standard input.
fn run(arguments: &str, input: &str) -> Ran {
    let folder = TempDir::new().unwrap();
    let path = |name| folder.path().join(name);
    fs::create_dir(path("words")).unwrap();
    fs::write(path("toy.rules"), RULES).unwrap();
    fs::write(
        path("words/toy.lex"),
        "FEATURES plural\nINCLUDE entries.lex",
    )
    .unwrap();
    fs::write(path("words/entries.lex"), ENTRIES).unwrap();
    fs::write(path("input"), input).unwrap();
    let output = Command::new(env!("CARGO_BIN_EXE_pratyay"))
        .arg("twolevel")
        .args(arguments.split(' '))
        .current_dir(&folder)
        .stdin(fs::File::open(path("input")).unwrap())
        .output()
        .unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Ran {
        succeeded: output.status.success(),
        out,
        err,
    }
}

#[test]
fn generates_from_latin_1_rules() {
    let ran = run("generate --rules toy.rules", "; note\nfox+s\n\nfé+s\n");
    assert!(ran.succeeded, "{}", ran.err);
    assert_eq!(ran.out, "fox+s\tfoxes\nfé+s\tfés\n");
}

#[test]
fn a_bad_input_does_not_stop_the_rest() {
    let ran = run("generate --rules toy.rules input", "fez\nfox");
    assert!(!ran.succeeded);
    assert_eq!(ran.out, "fox\tfox\n");
    assert!(ran.err.contains("input:1: fez: 'z' is not in the alphabet"));
}

#[test]
fn recognizes_synthesizes_and_lists() {
    let ran = run(&format!("recognize {BOTH}"), "foxs\nfoxes");
    assert!(ran.succeeded, "{}", ran.err);
    assert_eq!(ran.out, "foxes\tfox+s\tfox+PL\n");
    assert!(ran.err.contains("foxs: no result"));
    let row = "foxes\tfox+s\tfox+PL\tplural\n";
    assert_eq!(
        run(&format!("recognize --features {BOTH}"), "foxes").out,
        row
    );
    assert_eq!(run(&format!("list {BOTH}"), "").out, row);
    assert_eq!(
        run(&format!("synthesize {BOTH}"), "fox +PL").out,
        "fox +PL\tfoxes\n"
    );
}

#[test]
fn runs_each_kind_of_comparison_file() {
    for (kind, case) in [
        ("generation", "fox+s\nfoxes"),
        ("recognition", "foxes\nfox+s fox+PL"),
        ("pairs", "fox+s\nfoxes"),
        ("synthesis", "fox +PL\nfoxes"),
    ] {
        let ran = run(&format!("compare {kind} input {BOTH}"), case);
        assert!(ran.succeeded, "{}", ran.err);
        assert_eq!(ran.out, "1 of 1 cases pass\n");
    }
}

#[test]
fn a_difference_fails_the_comparison() {
    let command = "compare generation input --rules toy.rules";
    let ran = run(command, "fox+s\nfoxs");
    assert!(!ran.succeeded);
    assert_eq!(
        ran.out,
        "input:1: fox+s: missing foxs\ninput:1: fox+s: extra foxes\n0 of 1 cases pass\n"
    );
    assert!(run(&format!("{command} --allow-extra"), "fox+s").succeeded);
}

#[test]
fn compiled_tables_do_what_the_rules_did() {
    let tables = run("compile toy.rules", "").out;
    assert!(tables.contains("RULE \"+:e <=> x _ s\""), "{tables}");
    assert_eq!(
        run(
            &format!("list {}", BOTH.replace("toy.rules", "input")),
            &tables
        )
        .out,
        run(&format!("list {BOTH}"), "").out
    );
}

#[test]
fn errors_name_their_cause() {
    for (arguments, input, message) in [
        (
            "generate --rules toy.rules --grammar a.grm",
            "",
            "a.grm: word grammars (.grm) are not supported",
        ),
        (
            "list --rules toy.rules --lexicon a.grm",
            "",
            "a.grm: word grammars (.grm) are not supported",
        ),
        (
            "list --rules toy.rules --lexicon input",
            "INCLUDE gone",
            "input:1: cannot include gone",
        ),
        (
            "list --rules toy.rules --lexicon input",
            "INCLUDE ./input",
            "includes itself",
        ),
        ("compare pairs --rules toy.rules", "", "needs --lexicon"),
        ("compile input", "\nRULE a:e <= b", "input:2: expected _"),
        ("compile gone", "", "cannot read gone"),
    ] {
        let ran = run(arguments, input);
        assert!(!ran.succeeded && ran.err.contains(message), "{}", ran.err);
    }
}
