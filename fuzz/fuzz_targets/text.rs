//! Any text is cut into ordered tokens, analysed, explained and learned from.
#![no_main]

use std::sync::LazyLock;

use pratyay::export::{Apertium, Offsets, SentenceRecord, WordRecord};
use pratyay::{Analyzer, Locale, Meanings};
use pratyay_learn::{Observations, Report, UserLexicon};

static HINDI: LazyLock<Analyzer> = LazyLock::new(|| {
    Analyzer::from_bundle(pratyay_data::HINDI.bundle).expect("the bundle is sound")
});

thread_local! {
    static TAGGER: pratyay::Tagger = HINDI.tagger();
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    let mut reached = 0;
    for span in HINDI.tokenize(text) {
        assert!(reached <= span.start && span.start < span.end);
        reached = span.end;
    }
    TAGGER.with(|tagger| {
        let mut offsets = Offsets::new(text, 0);
        tagger.sentences(text).for_each(|sentence| {
            drop(SentenceRecord::new(
                &sentence,
                &mut offsets,
                Locale::English,
            ))
        });
        Report::new(
            &HINDI,
            &UserLexicon::new("hi"),
            &[("", &Observations::of(tagger, text))],
        );
    });
    Apertium::new(&HINDI).write(text, &mut String::new());
    WordRecord::new(&HINDI, &Meanings::default(), text);
});
