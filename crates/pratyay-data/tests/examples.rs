//! Each language's `examples.tsv`: sentences under the name of the rule that they test.

use pratyay::{Analyzer, Features, Locale};
use pratyay_data::{BENGALI, GUJARATI, HINDI, Language};

fn check(language: &Language, examples: &str) {
    let tagger = Analyzer::from_bundle(language.bundle).unwrap().tagger();
    let (mut rule, mut failures, mut count) = ("", Vec::new(), 0);
    for line in examples.lines().filter(|line| !line.is_empty()) {
        let [text, word, root, features, ref group @ ..] = line.split('\t').collect::<Vec<_>>()[..]
        else {
            rule = line
                .strip_prefix('#')
                .unwrap_or_else(|| panic!("too few columns: {line}"));
            continue;
        };
        let found = tagger.sentences(text).find_map(|sentence| {
            let token = sentence
                .tokens()
                .iter()
                .find(|token| token.text() == word)?;
            let group = token
                .group()
                .and_then(|(main, _)| sentence.verb_group(main));
            Some((
                token.root().to_owned(),
                token.features(),
                group.map(|group| group.name(Locale::English)),
            ))
        });
        let features: Features = features.parse().unwrap();
        let is_right = |found: &(String, Features, Option<String>)| {
            found.0 == root
                && found.1.has(features)
                && group.iter().all(|name| found.2.as_deref() == Some(name))
        };
        if !found.as_ref().is_some_and(is_right) {
            failures.push(format!("{rule}: {line} gave {found:?}"));
        }
        count += 1;
    }
    assert!(
        count >= 50 && failures.is_empty(),
        "{}",
        failures.join("\n")
    );
}

#[test]
fn hindi() {
    check(&HINDI, include_str!("../hindi/examples.tsv"));
}

#[test]
fn gujarati() {
    check(&GUJARATI, include_str!("../gujarati/examples.tsv"));
}

#[test]
fn bengali() {
    check(&BENGALI, include_str!("../bengali/examples.tsv"));
}
