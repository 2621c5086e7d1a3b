//! Compiling a small language, whole and broken.

use pratyay::export::{Offsets, SentenceRecord, WordRecord};
use pratyay::{Analyzer, Case, Locale, Meanings};
use pratyay_compile::{CompileError, Compiled, compile, compile_folder};

const GRAMMAR: &str = include_str!("toy/toy.txt");
const WORDS: &str = include_str!("toy/lexicon/words.tsv");
const TEXT: &str = "लड़के ने उपकमरे नहीं चलता है। कमरावाला गमरे कमराजी कमरा-वमरा";

fn compiled(grammar: &str, words: &str) -> Result<Compiled, CompileError> {
    compile(&[("toy.txt", grammar), ("lexicon/words.tsv", words)])
}

/// Uses every part of an analyzer.
fn everything(analyzer: &Analyzer) -> String {
    let (tagger, mut offsets) = (analyzer.tagger(), Offsets::new(TEXT, 0));
    let sentences: Vec<_> = tagger
        .sentences(TEXT)
        .map(|sentence| {
            (
                SentenceRecord::new(&sentence, &mut offsets, Locale::English),
                sentence.clues(),
            )
        })
        .collect();
    let words: Vec<_> = TEXT
        .split(' ')
        .map(|word| WordRecord::new(analyzer, &Meanings::default(), word))
        .collect();
    format!(
        "{sentences:?} {words:?} {:?}",
        analyzer.generate("चलना", "present habitual".parse().unwrap())
    )
}

fn assert_is_the_toy(bundle: &[u8], meanings: &[u8]) {
    let analyzer = Analyzer::from_bundle(bundle).unwrap();
    let tagger = analyzer.tagger();
    let tokens: Vec<_> = tagger
        .sentences(TEXT)
        .flat_map(|sentence| sentence.tokens().to_vec())
        .collect();
    let roots: Vec<_> = tokens.iter().map(|token| token.root()).collect();
    assert_eq!(
        roots.join(" "),
        "लड़का ने उपकमरा नहीं चलना होना । कमरावाला गमरा कमरा कमरा - कमरा"
    );
    assert_eq!(tokens[0].features().get(), Some(Case::Oblique));
    assert_eq!(
        analyzer.generate("चलना", "present habitual".parse().unwrap()),
        ["चलता है"]
    );
    let first_table = |at: usize| analyzer.tables(tokens[at].reading().unwrap()).remove(0);
    assert_eq!(first_table(0).rows[1].forms[0], "लड़के");
    assert_eq!(first_table(4).heading.word, "ने");
    assert_eq!(
        Meanings::from_bundle(meanings)
            .unwrap()
            .of("लड़का", tokens[0].features()),
        Some("boy")
    );
}

#[test]
fn a_folder_compiles_to_the_same_bytes_every_time() {
    let toy = compile_folder(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/toy").as_ref()).unwrap();
    assert_is_the_toy(&toy.bundle, &toy.meanings);
    assert_eq!(
        toy.bundle,
        compiled(&GRAMMAR.replace('\n', "\r\n"), WORDS)
            .unwrap()
            .bundle
    );
}

/// These files are what a release wrote. They must never be replaced.
#[test]
fn bundles_of_format_1_open() {
    assert_is_the_toy(
        include_bytes!("formats/toy-1.bundle"),
        include_bytes!("formats/toy-1.meanings"),
    );
}

#[test]
fn faults_in_the_grammar_are_named_by_file_and_line() {
    let first_added = GRAMMAR.lines().count() + 1;
    for (added, offset, message) in [
        ("paradigm x 0 nuon", 0, "unknown feature `nuon`"),
        ("paradigm x 0 noun\n  ा singular plural", 1, "contradicts"),
        (
            "paradigm x 0 noun\n  @missing",
            1,
            "undeclared table `missing`",
        ),
        ("table x\n  ा+@x", 1, "contains itself"),
        ("table agreeing", 0, "declared twice"),
        ("class x\n  missing", 1, "undeclared paradigm `missing`"),
        ("rules\n  10 [root:गाय]", 1, "no root `गाय`"),
        (
            "rules\n  10 [noun] <@missing>",
            1,
            "undeclared set `missing`",
        ),
        ("rules\n  high [noun]", 1, "not a weight"),
        ("paradgim x", 0, "unknown directive `paradgim`"),
    ] {
        let error = compiled(&format!("{GRAMMAR}{added}"), WORDS)
            .err()
            .unwrap()
            .to_string();
        assert!(
            error.starts_with(&format!("toy.txt:{}: ", first_added + offset))
                && error.contains(message),
            "{error}"
        );
    }
}

#[test]
fn all_bad_entries_are_named_at_once() {
    let error = compiled(GRAMMAR, "घर\tm\nकमरा\tf\nकमरा m\nroom\tm\nकमरा\tm plurl\n")
        .err()
        .unwrap();
    let lines: Vec<_> = error
        .faults
        .iter()
        .map(|fault| (&fault.file[..], fault.line.unwrap()))
        .collect();
    assert_eq!(
        lines,
        [1, 2, 3, 4, 5].map(|line| ("lexicon/words.tsv", line))
    );
    assert_eq!(error.faults[1].message, "undeclared class or paradigm `f`");
}

#[test]
fn our_entries_replace_imported_ones() {
    let sources = [
        ("toy.txt", GRAMMAR),
        ("lexicon/a.tsv", WORDS),
        ("lexicon/b.tsv", "गधा\tnone\n"),
        ("imported/a.tsv", "लडका\tने\nगधा\tm\nघोड़ा\tm\n"),
    ];
    let analyzer = Analyzer::from_bundle(&compile(&sources).unwrap().bundle).unwrap();
    assert_eq!(
        ["लडका", "गधा", "घोड़ा"].map(|word| analyzer.lookup_known(word).len()),
        [1, 0, 1]
    );
}

#[test]
fn mutated_sources_give_an_error_or_a_bundle_that_works() {
    let (mut random, mut accepted) = (fastrand::Rng::with_seed(5), 0);
    let words: Vec<_> = GRAMMAR
        .split_inclusive([' ', '\n', '+', '[', '<', '>'])
        .collect();
    for _ in 0..1500 {
        let mut mutated = words.clone();
        mutated[random.usize(..words.len())] = if random.bool() {
            ""
        } else {
            words[random.usize(..words.len())]
        };
        if let Ok(compiled) = compiled(&mutated.concat(), WORDS) {
            everything(&Analyzer::from_bundle(&compiled.bundle).unwrap());
            accepted += 1;
        }
    }
    assert!((100..1400).contains(&accepted), "{accepted}");
}

#[test]
fn a_forged_bundle_with_a_right_checksum_never_panics() {
    let (mut random, mut accepted) = (fastrand::Rng::with_seed(6), 0);
    let bundle = compiled(GRAMMAR, WORDS).unwrap().bundle;
    for _ in 0..4000 {
        let mut forged = bundle.clone();
        forged[random.usize(16..bundle.len())] = if random.bool() {
            random.u8(..4)
        } else {
            random.u8(..)
        };
        let checksum = crc::Crc::<u32>::new(&crc::CRC_32_ISO_HDLC).checksum(&forged[16..]);
        forged[12..16].copy_from_slice(&checksum.to_le_bytes());
        if let Ok(analyzer) = Analyzer::from_bundle(&forged) {
            everything(&analyzer);
            accepted += 1;
        }
    }
    assert!((100..3900).contains(&accepted), "{accepted}");
}
