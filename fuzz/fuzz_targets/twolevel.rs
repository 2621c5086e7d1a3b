//! Any two-level rules and lexicon, parted by `%%`, are refused or can be run.
#![no_main]

use pratyay_twolevel::{Description, Rules};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let (rules, lexicon) = text.split_once("%%").unwrap_or((text, ""));
    let Ok(rules) = Rules::parse("rules", rules) else {
        return;
    };
    let _ = rules.generate("fox+s");
    if let Ok(description) = Description::parse(rules, "lexicon", |_| Ok(lexicon.to_owned())) {
        let _ = description.recognize("foxes");
    }
});
