//! Learning, applying and selecting rules.

use pratyay_discover::{
    ApplyOptions, Basis, Corpus, Dictionary, Error, InduceOptions, Induction, Lemma, Lemmatizer,
    Order, Pair, Rule, RuleSet, Stage, induce, select,
};

const NOUNS: &str = "लड़का कमरा बच्चा घोड़ा कपड़ा किताब मकान शहर परिवार किसान नदी लड़की कहानी";
const VERBS: &str = "चलना देखना लिखना सुनना खेलना";
const TEXT: &str = "लड़के कमरे बच्चे घोड़े कपड़े किताबों मकानों शहरों परिवारों किसानों नदियों लड़कियों
    कहानियों चलता देखता लिखता सुनता चलेगा देखेगा खेलेगा";

fn dictionary(groups: &[(&str, &str)]) -> Dictionary {
    let lines = groups.iter().flat_map(|(roots, category)| {
        roots
            .split(' ')
            .map(move |root| format!("{root}\t{category}\n"))
    });
    lines.collect::<String>().parse().unwrap()
}

fn learn(dictionary: &Dictionary, text: &str, order: Order) -> Induction {
    let mut options = InduceOptions::default();
    options.order = order;
    induce(dictionary, &Corpus::from_text(text), &options, |_| {}).unwrap()
}

fn rules(lines: &str) -> RuleSet {
    format!("pratyay-rules 1\n{lines}")
        .replace(' ', "\t")
        .parse()
        .unwrap()
}

fn lemma(rules: &RuleSet, dictionary: &Dictionary, text: &str, word: &str) -> Lemma {
    let corpus = Corpus::from_text(text);
    Lemmatizer::new(rules, dictionary, &corpus, ApplyOptions::default()).lemma(word)
}

fn shown(rules: &[Rule]) -> Vec<String> {
    let show = |rule: &Rule| format!("{}>{} {}", rule.affix, rule.replacement, rule.count);
    rules.iter().map(show).collect()
}

#[test]
fn the_papers_order_is_length_then_frequency() {
    let found = learn(&dictionary(&[(NOUNS, ""), (VERBS, "")]), TEXT, Order::Paper);
    let wanted = ["ियों>ी 3", "ेगा>ना 3", "ों> 5", "ता>ना 4", "े>ा 5"];
    assert_eq!(shown(&found.rules.suffixes), wanted);
    assert!(
        found.rules.suffixes[0]
            .examples
            .contains(&Pair::new("नदियों", "नदी"))
    );
}

#[test]
fn endings_and_rules_are_per_category() {
    let found = learn(
        &dictionary(&[(NOUNS, "noun"), (VERBS, "verb")]),
        TEXT,
        Order::Evidence,
    );
    let ending = found
        .endings
        .iter()
        .find(|ending| ending.ending == "ना")
        .unwrap();
    assert_eq!(
        (ending.category.as_deref(), ending.count, ending.share),
        (Some("verb"), 5, 1.0)
    );
    let category = |affix| {
        let rule = found.rules.suffixes.iter().find(|rule| rule.affix == affix);
        rule.and_then(|rule| rule.category.as_deref())
    };
    assert_eq!(
        [category("ता"), category("ों")],
        [Some("verb"), Some("noun")]
    );
}

#[test]
fn every_order_finds_listed_and_missing_roots() {
    let roots = dictionary(&[(NOUNS, ""), (VERBS, "")]);
    for order in [Order::Evidence, Order::Reliability, Order::Paper] {
        let rules = learn(&roots, TEXT, order).rules;
        for (word, root, basis) in [
            ("खेलता", "खेलना", Basis::Confirmed),
            ("दौड़ेगा", "दौड़ना", Basis::Guess),
            ("रोटियों", "रोटी", Basis::Guess),
            ("नदी", "नदी", Basis::Dictionary),
            ("house", "house", Basis::Unchanged),
        ] {
            let found = lemma(&rules, &roots, TEXT, word);
            assert_eq!(
                (found.root.as_str(), found.basis),
                (root, basis),
                "{order:?}"
            );
        }
    }
}

#[test]
fn a_dictionary_root_of_the_rules_category_beats_an_earlier_rule() {
    let rules = rules("suffix ed - verb\nsuffix d - verb");
    let root = |roots| lemma(&rules, &dictionary(roots), "", "hoped").root;
    assert_eq!(root(&[("hope", "verb")]), "hope");
    assert_eq!(root(&[("hope", "noun")]), "hop");
}

#[test]
fn other_forms_in_the_corpus_decide_between_missing_roots() {
    let rules = rules("choose likeliest\nsuffix ों -\nsuffix ों ा\nsuffix े ा");
    let roots = dictionary(&[(NOUNS, "")]);
    assert_eq!(lemma(&rules, &roots, "भंडारा भंडारे", "भंडारों").root, "भंडारा");
    assert_eq!(lemma(&rules, &roots, "भंडार", "भंडारों").root, "भंडार");
}

#[test]
fn a_word_may_be_allowed_to_stay() {
    let (rules, roots) = (rules("suffix s -"), dictionary(&[("cat", "")]));
    let mut options = ApplyOptions::default();
    options.allow_unchanged = true;
    let corpus = Corpus::default();
    let lemmatizer = Lemmatizer::new(&rules, &roots, &corpus, options);
    assert_eq!(
        ["cats", "lens"].map(|word| lemmatizer.lemma(word).root),
        ["cat", "lens"]
    );
}

#[test]
fn prefixes_are_learned_even_where_a_vowel_fuses() {
    let roots = dictionary(&[("परिचित सफल संभव आवश्यक आदर", "")]);
    let rules = learn(&roots, "अपरिचित असफल असंभव अनावश्यक अनादर", Order::Evidence).rules;
    assert_eq!(shown(&rules.prefixes), ["अ> 3", "अना>आ 2"]);

    assert_eq!(lemma(&rules, &roots, "", "अनादर").root, "अनादर");
    let mut options = ApplyOptions::default();
    options.strip_prefixes = true;
    let found = Lemmatizer::new(&rules, &roots, &Corpus::default(), options).lemma("अनादर");
    assert_eq!((found.root.as_str(), found.prefix_rule), ("आदर", Some(1)));
}

#[test]
fn both_encodings_of_a_nukta_are_one_word() {
    let found = lemma(
        &rules("suffix े ा"),
        &dictionary(&[("लड\u{93c}का", "")]),
        "",
        "ल\u{95c}के",
    );
    assert_eq!(
        (found.word.as_str(), found.basis),
        ("ल\u{95c}के", Basis::Confirmed)
    );
}

#[test]
fn selection_drops_harmful_and_needless_rules() {
    let rules = rules("suffix es - - 9\nsuffix ats at - 1\nsuffix s - - 5\nsuffix ing - - 3");
    let pairs = Pair::parse_list("cats\tcat\ndogs\tdog\nropes\trope\nwent\tgo").unwrap();
    let (roots, corpus) = (Dictionary::default(), Corpus::default());
    let kept = select(&rules, &pairs, &roots, &corpus, ApplyOptions::default()).unwrap();
    assert_eq!(shown(&kept.rules.suffixes), ["s> 5"]);
    assert_eq!((kept.before.correct, kept.dropped), (2, 3));
    assert_eq!((kept.after.precision, kept.after.recall), (1.0, 0.75));
}

#[test]
fn an_endless_word_is_left_alone() {
    let endless = "क".repeat(100_000) + "ों";
    let roots = dictionary(&[(NOUNS, ""), (&endless[3..], "")]);
    let text = format!("{TEXT} {endless}");
    assert_eq!(Corpus::from_text(&text).skipped(), 1);
    let rules = learn(&roots, &text, Order::Evidence).rules;
    assert_eq!(
        lemma(&rules, &roots, &text, &endless).basis,
        Basis::Unchanged
    );
}

#[test]
fn progress_runs_to_the_end() {
    let mut seen = Vec::new();
    let (roots, corpus) = (dictionary(&[(NOUNS, "")]), Corpus::from_text(TEXT));
    let note = |at: pratyay_discover::Progress| seen.push((at.stage, at.done, at.total));
    induce(&roots, &corpus, &InduceOptions::default(), note).unwrap();
    assert_eq!(
        seen,
        [
            (Stage::Suffixes, 0, 2),
            (Stage::Prefixes, 1, 2),
            (Stage::Prefixes, 2, 2)
        ]
    );
}

#[test]
fn empty_inputs_are_named() {
    let fault = |roots, text| {
        induce(
            &roots,
            &Corpus::from_text(text),
            &Default::default(),
            |_| {},
        )
    };
    assert_eq!(
        fault(Dictionary::default(), TEXT),
        Err(Error::Empty("dictionary"))
    );
    assert_eq!(
        fault(dictionary(&[(NOUNS, "")]), "12, 13"),
        Err(Error::Empty("corpus"))
    );
}
