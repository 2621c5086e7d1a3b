//! Any text is refused as a user lexicon, or survives being written and read again.
#![no_main]

use pratyay_learn::UserLexicon;

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(lexicon) = UserLexicon::parse_unchecked(text, "hi") {
        assert_eq!(
            UserLexicon::parse_unchecked(&lexicon.to_string(), "hi"),
            Ok(lexicon)
        );
    }
});
