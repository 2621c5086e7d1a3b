//! Clustering, generating and ranking.

use pratyay_discover::{ClusterOptions, Clustering, Corpus, Pair, Word, cluster};

const VERBS: [&str; 6] = ["चल", "देख", "लिख", "सुन", "खेल", "निकल"];
const NOUNS: [&str; 6] = ["लड़क", "कमर", "बच्च", "घोड़", "बगीच", "तमाश"];

/// Two paradigms with one gap each.
fn corpus() -> Corpus {
    let mut words = Vec::new();
    for (stems, suffixes) in [(VERBS, ["ता", "कर", "ूँगा"]), (NOUNS, ["ा", "े", "ों"])]
    {
        words.extend(
            stems
                .iter()
                .flat_map(|stem| suffixes.map(|suffix| [stem, suffix].concat())),
        );
    }
    words.retain(|word| word != "खेलकर" && word != "घोड़ों");
    Corpus::from_text(&words.join(" "))
}

/// Options as a web page would send them.
fn run_on(corpus: &Corpus, options: &str) -> Clustering {
    cluster(corpus, &serde_json::from_str(options).unwrap(), |_| {}).unwrap()
}

fn run(options: &str) -> Clustering {
    run_on(&corpus(), options)
}

fn word<'a>(found: &'a Clustering, word: &str) -> &'a Word {
    found.words.iter().find(|own| own.word == word).unwrap()
}

#[test]
fn paradigms_fall_into_separate_clusters() {
    for seed in 0..5 {
        let found = run(&format!(r#"{{"clusters": 2, "seed": {seed}}}"#));
        for stems in [VERBS, NOUNS] {
            let holds = |own: &[String]| stems.iter().all(|stem| own.iter().any(|s| s == stem));
            let home = found
                .clusters
                .iter()
                .find(|cluster| holds(&cluster.stems))
                .unwrap();
            assert_eq!(home.suffixes.len(), 3);
        }
    }
}

#[test]
fn gaps_in_paradigms_are_generated() {
    let found = run("{}");
    let mut best = found.generated[..2].to_vec();
    best.sort();
    assert_eq!(best, ["खेलकर", "घोड़ों"]);
    for (word, origin) in found.generated.iter().zip(&found.origins) {
        assert_eq!(*word, format!("{}{}", origin.stem, origin.suffix));
        assert!(found.clusters[origin.cluster].stems.contains(&origin.stem));
    }
}

#[test]
fn thresholds_limit_generation() {
    assert_eq!(run(r#"{"threshold": 2}"#).generated.len(), 2);
    assert!(run(r#"{"threshold": 3}"#).generated.is_empty());
    assert!(run(r#"{"min_confidence": 0.9}"#).generated.is_empty());
    assert!(run(r#"{"min_suffix_frequency": 7}"#).clusters.is_empty());
    assert!(run(r#"{"min_stem_frequency": 4}"#).clusters.is_empty());
    let cut = run(r#"{"max_generated": 1}"#);
    assert_eq!((cut.generated.len(), cut.truncated), (1, true));
}

#[test]
fn more_clusters_than_bags_gives_one_for_each() {
    assert_eq!(run(r#"{"clusters": 1000}"#).clusters.len(), 4);
}

#[test]
fn gaussier_wants_long_stems_and_shared_pairs() {
    let text = "printed printing planted planting walked walking jumped jumping pointer pointing";
    let options = r#"{"gaussier": true, "min_suffix_frequency": 1, "clusters": 1}"#;
    assert_eq!(
        run_on(&Corpus::from_text(text), options).clusters[0].stems,
        ["plant", "print"]
    );
}

#[test]
fn weights_decide_between_decompositions() {
    let corpus = Corpus::from_text("करता करती करना करो करेगा अच्छा अच्छी मीठा मीठी");
    let root = |settings: &str| {
        let found = run_on(
            &corpus,
            &format!(r#"{{"min_suffix_frequency": 1, "min_confidence": 0, {settings}}}"#),
        );
        word(&found, "करता").root.clone()
    };
    for ranking in ["sum", "product"] {
        assert_eq!(
            root(&format!(r#""ranking": "{ranking}", "weights": [1, 0, 0]"#)),
            "कर"
        );
        assert_eq!(
            root(&format!(r#""ranking": "{ranking}", "weights": [0, 1, 0]"#)),
            "करत"
        );
    }
}

#[test]
fn a_chance_resemblance_is_no_decomposition() {
    let mut corpus = corpus();
    corpus.add_text("दिनकर दिनों");
    assert_eq!(word(&run_on(&corpus, "{}"), "दिनकर").root, "दिनकर");
    assert_eq!(
        word(&run_on(&corpus, r#"{"min_confidence": 0}"#), "दिनकर").root,
        "दिन"
    );
}

#[test]
fn coverage_counts_types_and_tokens() {
    let coverage = run("{}").coverage(&Corpus::from_text("कमरे खेलकर खेलकर आम"));
    let counts = [coverage.types, coverage.tokens].map(|own| (own.total, own.before, own.gained));
    assert_eq!(counts, [(3, 1, 1), (4, 1, 2)]);
}

#[test]
fn rules_recover_a_changed_stem() {
    let reference = Pair::parse_list("लड़के\tलड़का\nलड़का\tलड़का\nचलता\tचल\nआम\tआम").unwrap();
    let mut found = run("{}");
    assert_eq!(word(&found, "लड़के").root, "लड़क");
    let before = found.evaluate(&reference);
    assert_eq!(
        (before.words, before.correct, before.changed, before.recall),
        (3, 1, 1, 0.5)
    );

    found.restore_roots(
        &"pratyay-rules\t1\nsuffix\tे\tी\nsuffix\tे\tा"
            .parse()
            .unwrap(),
    );
    assert_eq!(word(&found, "लड़के").root, "लड़का");
    let after = found.evaluate(&reference);
    assert_eq!((after.correct, after.changed_correct), (2, 1));
}

#[test]
fn options_out_of_range_are_named() {
    for (options, name) in [
        (r#"{"clusters": 0}"#, "clusters"),
        (r#"{"min_stem_length": 0}"#, "stem"),
        (r#"{"min_confidence": 2}"#, "confidence"),
        (r#"{"weights": [1, -1, 1]}"#, "weight"),
    ] {
        let options: ClusterOptions = serde_json::from_str(options).unwrap();
        let fault = cluster(&corpus(), &options, |_| {}).unwrap_err();
        assert!(fault.to_string().contains(name), "{fault}");
    }
}
