//! Rule files and lists, whole and damaged.

use pratyay_discover::{
    ApplyOptions, Choice, ClusterOptions, Corpus, Dictionary, Error, InduceOptions, Lemmatizer,
    Pair, RuleSet, cluster, induce, select,
};

const RULES: &str = "\u{feff}# mine\r\npratyay-rules\t1\r\nchoose\tlikeliest\n\n\
    suffix\tे\tा\tnoun\t5\t0.25\tकमरे > कमरा\tबच्चे > बच्चा\nsuffix\ted\t\\-\nprefix\tअ\t-\n";
const ROOTS: &str = "कमरा\tnoun\nबच्चा\tnoun\nघोड़ा\nwalk-\tverb\njump-\tverb\n";
const PAIRS: &str = "कमरे\tकमरा\nबच्चे\tबच्चा\nघोड़े\tघोड़ा\nwalked\twalk-\njumped\tjump-\n";

fn mutated(text: &str, random: &mut fastrand::Rng) -> String {
    let odd: Vec<char> = "\t\t\n\r #-\\>09.eे़्\u{200d}\u{feff}\0😀".chars().collect();
    let mut letters: Vec<char> = text.chars().collect();
    for _ in 0..random.usize(1..4) {
        let at = random.usize(..letters.len());
        match random.u8(..3) {
            0 => drop(letters.remove(at)),
            1 => letters.insert(at, odd[random.usize(..odd.len())]),
            _ => letters[at] = letters[random.usize(..letters.len())],
        }
    }
    letters.into_iter().collect()
}

fn assert_names_a_line(fault: &Error, text: &str) {
    let lines = 1..=text.lines().count();
    assert!(
        matches!(fault, Error::Line { line, .. } if lines.contains(line)),
        "{fault}: {text:?}"
    );
}

#[test]
fn an_edited_file_is_read() {
    let rules: RuleSet = RULES.parse().unwrap();
    assert_eq!(rules.choice, Choice::Likeliest);
    let [full, brief] = &rules.suffixes[..] else {
        panic!("{rules:?}")
    };
    assert_eq!((full.count, full.weight, full.examples.len()), (5, 0.25, 2));
    assert_eq!(
        (brief.replacement.as_str(), brief.category.as_deref()),
        ("-", None)
    );
    assert_eq!(rules.prefixes[0].replacement, "");
}

#[test]
fn faults_in_a_rule_file_name_line_and_cause() {
    for (file, message) in [
        ("", "line 1: not a rule file"),
        ("pratyay-rules\t2", "line 1: rule file version 2"),
        (
            "pratyay-rules\t1\nsuffix es -",
            "line 2: expected suffix, prefix or choose",
        ),
        ("pratyay-rules\t1\n\nsuffix\tes", "line 3: a rule needs"),
        (
            "pratyay-rules\t1\nchoose\tlast",
            "line 2: expected first or likeliest",
        ),
        (
            "pratyay-rules\t1\nsuffix\ts\t-\t-\tmany",
            "line 2: the count",
        ),
        (
            "pratyay-rules\t1\nsuffix\ts\t-\t-\t1\tNaN",
            "line 2: the weight",
        ),
        (
            "pratyay-rules\t1\nsuffix\ts\t-\t-\t1\t1\tcats",
            "line 2: the example",
        ),
    ] {
        let fault = file.parse::<RuleSet>().unwrap_err().to_string();
        assert!(fault.starts_with(message), "{fault}");
    }
}

#[test]
fn a_column_of_counts_is_not_taken_for_categories() {
    let list: String = (0..1000).map(|count| format!("root\t{count}\n")).collect();
    assert!(
        list.parse::<Dictionary>()
            .unwrap_err()
            .to_string()
            .contains("categories")
    );
}

#[test]
fn a_damaged_rule_file_is_refused_or_survives_saving() {
    let mut random = fastrand::Rng::with_seed(1);
    let (roots, corpus) = (ROOTS.parse().unwrap(), Corpus::from_text(PAIRS));
    let mut read = 0;
    for _ in 0..3000 {
        let file = mutated(RULES, &mut random);
        match file.parse::<RuleSet>() {
            Err(fault) => assert_names_a_line(&fault, &file),
            Ok(rules) => {
                read += 1;
                assert_eq!(rules.to_string().parse().as_ref(), Ok(&rules), "{file:?}");
                let lemmatizer = Lemmatizer::new(&rules, &roots, &corpus, ApplyOptions::default());
                assert!(!lemmatizer.lemma("कमरे").root.is_empty());
            }
        }
    }
    assert!(read > 300);
}

#[test]
fn damaged_lists_are_refused_or_learned_from() {
    let mut random = fastrand::Rng::with_seed(2);
    let mut learning = InduceOptions::default();
    learning.min_count = 1;
    let mut clustering = ClusterOptions::default();
    clustering.min_suffix_frequency = 1;
    for _ in 0..500 {
        let (roots, pairs) = (mutated(ROOTS, &mut random), mutated(PAIRS, &mut random));
        let corpus = Corpus::from_text(&pairs);
        let found = cluster(&corpus, &clustering, |_| {}).unwrap();
        assert!(found.generated.iter().all(|word| corpus.count(word) == 0));
        match (roots.parse::<Dictionary>(), Pair::parse_list(&pairs)) {
            (Err(fault), _) => assert_names_a_line(&fault, &roots),
            (_, Err(fault)) => assert_names_a_line(&fault, &pairs),
            (Ok(dictionary), Ok(pairs)) => {
                let rules = induce(&dictionary, &corpus, &learning, |_| {})
                    .unwrap()
                    .rules;
                assert_eq!(rules.to_string().parse().as_ref(), Ok(&rules), "{roots:?}");
                let kept = select(&rules, &pairs, &dictionary, &corpus, Default::default());
                assert!(kept.unwrap().after.words <= pairs.len());
            }
        }
    }
}
