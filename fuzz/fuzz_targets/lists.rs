//! Any text is refused or taken as a dictionary, a list of pairs or a file of induced rules.
#![no_main]

use pratyay_discover::{ApplyOptions, Corpus, Dictionary, Lemmatizer, Pair, RuleSet};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let _ = Pair::parse_list(text);
    let dictionary: Dictionary = text.parse().unwrap_or_default();
    if let Ok(rules) = text.parse::<RuleSet>() {
        Lemmatizer::new(
            &rules,
            &dictionary,
            &Corpus::from_text(text),
            ApplyOptions::default(),
        )
        .lemma("walked");
    }
});
