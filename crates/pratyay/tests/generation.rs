//! Forms, verb groups and tables.

mod common;

use common::HINDI;
use pratyay::{Analyzer, Aspect, Category, Feature, Features, Mark, Modality, Phase, Voice};

fn generate(root: &str, tags: &str) -> String {
    HINDI
        .generate(root, HINDI.parse_tags(tags).unwrap())
        .into_iter()
        .next()
        .unwrap_or_default()
}

#[test]
fn irregular_verbs() {
    for (tags, forms) in [
        ("V;V.PTCP;MASC;SG;PFV", "किया गया दिया लिया पिया हुआ छुआ"),
        ("V;V.PTCP;FEM;PL;PFV", "कीं गईं दीं लीं पीं हुईं छुईं"),
        ("V;2;PL;IMP;FORM", "कीजिए जाइए दीजिए लीजिए पीजिए होइए छुइए"),
        ("V;1;SG;FUT;FEM", "करूँगी जाऊँगी दूँगी लूँगी पिऊँगी हूँगी छुऊँगी"),
    ] {
        assert_eq!(
            ["करना", "जाना", "देना", "लेना", "पीना", "होना", "छूना"]
                .map(|verb| generate(verb, tags))
                .join(" "),
            forms
        );
    }
}

#[test]
fn roots_and_features_give_forms_and_groups() {
    for (root, tags, form) in [
        ("खा", "abilitive habitual masculine", "खा पाता है"),
        ("पढ़ना", "progressive past feminine plural", "पढ़ रही थीं"),
        ("लिखना", "passive perfect present feminine", "लिखी गई है"),
        ("जाना", "deontic", "जाना चाहिए"),
        ("रोना", "inceptive past feminine", "रोने लगी"),
        ("मदद करना", "future first feminine singular", "मदद करूँगी"),
        ("टिमझूलना", "V;3;PL;FUT;MASC", "टिमझूलेंगे"),
        ("कुआँ", "N;OBL;PL", "कुओं"),
        ("अच्छा", "ADJ;FEM;PL", "अच्छी"),
        ("लाल", "adjective feminine", "लाल"),
        ("वह", "plural ergative", "उन्होंने"),
        ("मैं", "possessive feminine", "मेरी"),
        ("तू", "plural", ""),
        ("नदी", "future", ""),
    ] {
        assert_eq!(generate(root, tags), form, "{root} {tags}");
    }
    assert!(HINDI.parse_tags("SG;PL").is_err() && HINDI.parse_tags("V;XYZ").is_err());
}

#[test]
fn every_form_of_every_root_analyses_back() {
    let (mut random, mut failures) = (fastrand::Rng::with_seed(3), Vec::new());
    for language in pratyay_data::LANGUAGES {
        let analyzer = Analyzer::from_bundle(language.bundle).unwrap();
        let model = analyzer.model();
        for entry in 0..model.lexicon.len() {
            let (kind, stem) = (
                model.lexicon.kind(entry),
                model.lexicon.stem(entry, &model.script),
            );
            let paradigm = model.grammar.paradigm(kind.paradigm);
            let root = stem.clone() + &paradigm.ending;
            // Closed paradigms are tried whole. Of the others, each root tries some cells.
            let is_tried = |_: &_| {
                !paradigm.open && language.code == "hi" || random.usize(..paradigm.cells.len()) < 2
            };
            for cell in paradigm
                .cells
                .iter()
                .filter(|cell| !cell.features.contradicts(kind.features))
                .filter(is_tried)
            {
                let features = (paradigm.features | kind.features | cell.features)
                    - Mark::Variant
                    - Mark::Nonfinal;
                let form = model.grammar.form(&stem, cell);
                let readings = analyzer.lookup_known(&form);
                if !readings
                    .iter()
                    .any(|reading| reading.root() == root && reading.features() == features)
                {
                    failures.push(format!("{form}: {root} {features}"));
                }
            }
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn generated_forms_have_the_features_that_were_asked_for() {
    for word in "लड़का माला चिड़िया भाई बहू अच्छा बायाँ वह मैं कौन करना होना पीना खाना चलना".split(' ')
    {
        let readings = HINDI.lookup(word);
        let first = readings
            .iter()
            .find(|reading| reading.root() == word)
            .unwrap();
        let forms = HINDI
            .tables(first)
            .into_iter()
            .flat_map(|table| table.rows)
            .flat_map(|row| row.forms);
        for reading in forms
            .flat_map(|form| HINDI.lookup_known(&form))
            .filter(|reading| reading.root() == word)
        {
            for form in HINDI
                .generate(word, reading.features())
                .iter()
                .filter(|form| !form.contains(' '))
            {
                let fits = |back: &pratyay::Reading| {
                    back.root() == word && !back.features().contradicts(reading.features())
                };
                assert!(
                    HINDI.lookup(form).iter().any(fits),
                    "{form}: {word} {}",
                    reading.features()
                );
            }
        }
    }
}

#[test]
fn generated_verb_groups_are_recognised_as_what_made_them() {
    let tagger = HINDI.tagger();
    let kinds = Aspect::ALL | Modality::ALL | Phase::ALL | Voice::Passive;
    let extras = [
        "",
        "passive",
        "abilitive",
        "permissive",
        "desiderative",
        "completive",
        "inceptive",
        "durative",
        "passive abilitive",
    ];
    for (verb, extra) in ["लिखना", "बुलाना"]
        .into_iter()
        .flat_map(|verb| extras.map(|extra| (verb, extra)))
    {
        for time in [
            "present habitual",
            "past progressive",
            "present perfect",
            "future",
        ] {
            let wanted: Features = format!("{extra} {time} third feminine plural")
                .parse()
                .unwrap();
            let text = format!("वे {}।", HINDI.generate(verb, wanted)[0]);
            let sentence = tagger.sentences(&text).next().unwrap();
            let group = sentence.verb_group(1).unwrap_or_else(|| panic!("{text}"));
            assert_eq!(
                (sentence.tokens()[1].root(), sentence.tokens()[1].category()),
                (verb, Category::Verb),
                "{text}"
            );
            assert_eq!(group.tokens.len(), sentence.tokens().len() - 2, "{text}");
            assert!(
                group.features & kinds == wanted & kinds && !group.features.contradicts(wanted),
                "{text}: {}",
                group.features
            );
        }
    }
}

#[test]
fn a_verb_that_takes_ne_agrees_with_its_object_in_the_tables() {
    let table = |verb: &str, features: &str| {
        let tables = HINDI.tables(&HINDI.lookup(verb)[0]).into_iter();
        let mut found = tables.filter(|table| table.heading.features == features.parse().unwrap());
        let table = found.next().unwrap();
        assert_eq!(found.next(), None);
        let rows = table
            .rows
            .iter()
            .take(2)
            .map(|row| format!("{} {}", row.heading.word, row.forms.join("/")));
        (
            table.heading.word.clone(),
            rows.collect::<Vec<_>>().join(","),
        )
    };
    assert_eq!(
        table("करना", "present perfect"),
        ("ने".into(), " किया है/की है, किए हैं/की हैं".into())
    );
    assert_eq!(
        table("लाना", "present perfect"),
        ("".into(), "मैं लाया हूँ/लाई हूँ,तू लाया है/लाई है".into())
    );
    assert_eq!(table("होना", "past").1, "मैं था/थी,तू था/थी");
}
