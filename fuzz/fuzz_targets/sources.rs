//! Any grammar and root list, parted by `%%`, give an error or a bundle that opens.
#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| {
    let (grammar, roots) = text.split_once("%%").unwrap_or((text, ""));
    if let Ok(compiled) =
        pratyay_compile::compile(&[("grammar.txt", grammar), ("lexicon/roots.tsv", roots)])
    {
        let analyzer =
            pratyay::Analyzer::from_bundle(&compiled.bundle).expect("a compiled bundle opens");
        analyzer
            .tagger()
            .sentences(roots)
            .for_each(|sentence| drop(sentence.units()));
    }
});
