//! The two learners, the user lexicon and the report.

use std::sync::LazyLock;

use pratyay::{Analyzer, Entry, Gender, Source};
use pratyay_learn::{
    Change, FormatError, Learning, Observations, Report, UserLexicon, classic, guided,
};

static HINDI: LazyLock<Analyzer> =
    LazyLock::new(|| Analyzer::from_bundle(pratyay_data::HINDI.bundle).unwrap());
const FORMAT_1: &str = include_str!("formats/lexicon-1.txt");

fn learn_with(analyzer: &Analyzer, lexicon: &mut UserLexicon, text: &str) -> Learning {
    let seen = Observations::of(&analyzer.tagger(), text);
    lexicon.observe(&seen);
    guided(analyzer, lexicon, seen.words())
}

fn learn(text: &str) -> Learning {
    learn_with(&HINDI, &mut UserLexicon::new("hi"), text)
}

fn proposed(learning: &Learning) -> Vec<String> {
    learning
        .proposals
        .iter()
        .map(|proposal| format!("{} {}", proposal.root, proposal.features))
        .collect()
}

#[test]
fn classic_reproduces_the_worked_example_of_the_thesis() {
    let nothing_known = HINDI.restricted_to([]);
    let text = "मानव मानवीय सह सुनना जीत सुनता जीतना लिखेगा सुनेगा सहता खेलेगा मानवीयता मानवता सहना";
    let learning = classic(
        &nothing_known,
        Observations::of(&nothing_known.tagger(), text).words(),
    );
    let step = |at: usize| {
        learning.steps[at]
            .splits
            .iter()
            .map(|(base, suffix)| format!("{base}+{suffix}"))
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert_eq!(
        [0, 1, 2, 3].map(step),
        [
            "जीत+ना मानव+ता मानव+ीय मानवीय+ता सह+ता सह+ना",
            "सुन+ता सुन+ना",
            "सुन+ेगा",
            "खेल+ेगा लिख+ेगा"
        ]
    );
    assert_eq!(
        (learning.decomposed.len(), learning.undecomposed.len()),
        (14, 0)
    );
    assert_eq!(
        (&learning.suffixes[0].suffix[..], learning.suffixes[0].count),
        ("ता", 4)
    );
    assert!(
        learning
            .classes
            .iter()
            .any(|class| class.suffixes == ["ेगा"] && class.bases == ["खेल", "लिख"])
    );
}

#[test]
fn classic_takes_attributes_from_the_paradigms_and_its_words_can_be_added() {
    let learning = classic(
        &HINDI,
        Observations::of(&HINDI.tagger(), "गुलबट गुलबटों टिमझूलों").words(),
    );
    assert!(
        learning.decomposed[2]
            .features
            .has("noun plural oblique".parse::<pratyay::Features>().unwrap())
    );
    assert_eq!(
        HINDI.with_entries(&learning.entries()).lookup("टिमझूल")[0].source(),
        Source::Learned
    );
}

#[test]
fn guided_restores_changed_stems_and_finds_gender() {
    for (text, expected) in [
        ("झपटूलियाँ उड़ीं। एक झपटूली गिरी।", "झपटूली noun feminine"),
        ("डमकोले की आवाज़ आई। मेरा डमकोला टूटा।", "डमकोला noun masculine"),
        ("वह टिमझूलती है। हम टिमझूलेंगे।", "टिमझूलना verb"),
        ("उसकी गुलबट खो गई। गुलबटों में रस है।", "गुलबट noun feminine"),
        ("उसका गुलबट खो गया। गुलबटों में रस है।", "गुलबट noun masculine"),
    ] {
        assert_eq!(proposed(&learn(text)), [expected], "{text}");
    }
}

#[test]
fn guided_abstains_and_sets_names_and_slips_apart() {
    assert_eq!(learn("गुलबट").undecomposed, ["गुलबट"]);
    let learning = learn("श्री झपटेश्वर शर्मा ने कहा। उसकी परिस्थीति बुरी है।");
    assert_eq!(
        (learning.proposals.len(), &learning.names[..]),
        (0, &["झपटेश्वर".to_owned()][..])
    );
    assert_eq!(learning.misspellings[0].meant, "परिस्थिति");
}

#[test]
fn a_lone_letter_is_no_root() {
    assert_eq!(proposed(&learn("उसका ट खो गया। मेरे ट में रस है।")), [""; 0]);
}

#[test]
fn among_many_unknown_names_a_word_needs_more_evidence() {
    let word = "उसके गुलबट में रस है। ";
    assert_eq!(proposed(&learn(word)), ["गुलबट noun masculine"]);
    let names: String = "झपट टिमझ डमक ठिमक ढमक फिसट भुरक घुमट"
        .split(' ')
        .flat_map(|start| {
            ["ेश्वर", "ानंद", "ेंद्र", "ेश"].map(|end| format!("श्री {start}{end} शर्मा ने कहा। "))
        })
        .collect();
    assert_eq!(proposed(&learn(&(names + word))), [""; 0]);
}

#[test]
fn evidence_adds_up_over_texts_but_a_text_counts_once() {
    let mut lexicon = UserLexicon::new("hi");
    learn_with(&HINDI, &mut lexicon, "यह मेरी झपटूली है।");
    let once = lexicon.clone();
    learn_with(&HINDI, &mut lexicon, "यह मेरी  झपटूली है।\n");
    assert_eq!(lexicon, once);
    let mut tomorrow = UserLexicon::parse(&lexicon.to_string(), &HINDI).unwrap();
    assert_eq!(
        learn_with(&HINDI, &mut tomorrow, "झपटूलियों").decomposed[0].gender,
        Some(Gender::Feminine)
    );
}

#[test]
fn a_rejected_root_is_not_proposed_and_changes_can_be_undone() {
    let (mut lexicon, text) = (UserLexicon::new("hi"), "झपटूलियाँ उड़ीं। एक झपटूली गिरी।");
    let undo = lexicon.apply(Change::Reject("झपटूली".into())).unwrap();
    assert_eq!(learn_with(&HINDI, &mut lexicon, text).proposals, []);
    lexicon.apply(undo);
    assert_eq!(learn_with(&HINDI, &mut lexicon, text).proposals.len(), 1);
    assert_eq!(
        lexicon.apply(Change::Add(Entry::user("two\nlines", "m"))),
        None
    );
}

#[test]
fn hidden_roots_are_learned_no_better_than_invented_ones() {
    let known = "में की का है हैं यह मेरी मेरा वह नदी चोटी रोटी टोपी गोली थाली गली कमरा ठेला केला झोला किताब घर फल मेल चलना बोलना खेलना";
    let thin = HINDI.restricted_to(known.split(' '));
    let text = "मछलियाँ हैं। यह मेरी मछली है। मसाले में है। यह मेरा मसाला है। वह उछलती है। वह उछलेगा। मछलीपन";
    // The invented roots are anagrams that end as the real ones do, so only a leak could tell them apart.
    let invent = |text: &str| {
        text.replace("मछ", "छम")
            .replace("मसा", "समा")
            .replace("उछ", "छउ")
    };
    let outcome = |text: &str| {
        let mut proposals: Vec<_> = learn_with(&thin, &mut UserLexicon::new("hi"), text)
            .proposals
            .iter()
            .map(|found| format!("{} {}", invent(&found.root), found.paradigm))
            .collect();
        proposals.sort();
        proposals
    };
    assert_eq!(outcome(text), ["छउलना चलना", "छमली लड़की", "समाला लड़का"]);
    assert_eq!(outcome(&invent(text)), outcome(text));
}

#[test]
fn an_endless_word_is_left_alone() {
    let text = format!("{0} {0}ों", "क".repeat(100_000));
    assert_eq!(learn(&text).undecomposed.len(), 2);
    assert_eq!(
        classic(&HINDI, Observations::of(&HINDI.tagger(), &text).words())
            .undecomposed
            .len(),
        2
    );
}

#[test]
fn the_report_shows_growth_and_keeps_sources_apart() {
    let seen = ["झपटूली 2 times!", "टापूवासी झपटूलियाँ घर घर ठिमकूँज़"]
        .map(|text| Observations::of(&HINDI.tagger(), text));
    let report = Report::new(
        &HINDI,
        &UserLexicon::new("hi"),
        &[("<a>", &seen[0]), ("b", &seen[1])],
    );
    assert_eq!([0, 1].map(|at| report.texts[at].roots_learned), [0, 1]);
    let (distinct, total) = (report.texts[1].coverage.distinct, &report.total.coverage);
    assert_eq!(
        [
            distinct.lexicon,
            distinct.derived,
            distinct.learned,
            distinct.unknown
        ],
        [1; 4]
    );
    assert_eq!(
        (distinct.percent_before(), distinct.percent_after()),
        (50.0, 75.0)
    );
    assert_eq!(
        [
            total.running.total,
            total.running.learned,
            total.numbers,
            total.foreign,
            total.punctuation
        ],
        [6, 2, 1, 1, 1]
    );
    assert!(report.svg().contains(">&lt;a&gt;<"));
}

/// The file is what a release wrote. It must never be replaced.
#[test]
fn a_lexicon_of_format_1_opens_whole() {
    let lexicon = UserLexicon::parse(FORMAT_1, &HINDI).unwrap();
    assert_eq!(
        Vec::from_iter(lexicon.entries().cloned()),
        [Entry::user("गुलबट", "m"), Entry::learned("झपटूली", "लड़की")]
    );
    assert_eq!(
        (Vec::from_iter(lexicon.rejected()), lexicon.words_seen()),
        (vec!["टिमटूल"], 2)
    );
    assert_eq!(lexicon.to_string(), FORMAT_1);
}

#[test]
fn comments_survive_saving() {
    let lexicon =
        UserLexicon::parse("# mine\npratyay-lexicon 1 hi\nuser घर f\n  # why", &HINDI).unwrap();
    assert_eq!(
        lexicon.to_string(),
        "pratyay-lexicon\t1\thi\n# mine\n# why\nuser\tघर\tf\n"
    );
}

#[test]
fn a_bad_lexicon_is_refused_with_its_cause() {
    let error = |text: &str| UserLexicon::parse(text, &HINDI).unwrap_err();
    assert_eq!(error("घर\n"), FormatError::NotALexicon);
    assert_eq!(error("pratyay-lexicon 2 hi more"), FormatError::Newer(2));
    assert!(matches!(
        error("pratyay-lexicon 1 gu"),
        FormatError::Language { .. }
    ));
    assert_eq!(
        error("pratyay-lexicon 1 hi\r\n\r\nuser घर x").to_string(),
        "line 3: there is no paradigm `x`"
    );
    let stored = UserLexicon::parse_unchecked("pratyay-lexicon 1 hi\nuser घर x", "hi").unwrap();
    assert_eq!(stored.entries().count(), 1);
}

#[test]
fn a_mutated_lexicon_is_refused_or_survives_a_round_trip() {
    let mut random = fastrand::Rng::with_seed(7);
    let words: Vec<_> = FORMAT_1
        .split_inclusive(['\t', '\n', '='])
        .chain(["4294967295\t", "#", "\r"])
        .collect();
    for _ in 0..2000 {
        let mut mutated = words[..words.len() - 3].to_vec();
        let at = random.usize(..mutated.len());
        mutated[at] = words[random.usize(..words.len())];
        if let Ok(mut lexicon) = UserLexicon::parse(&mutated.concat(), &HINDI) {
            assert_eq!(
                UserLexicon::parse(&lexicon.to_string(), &HINDI).as_ref(),
                Ok(&lexicon)
            );
            learn_with(&HINDI, &mut lexicon, "झपटूली");
        }
    }
}
