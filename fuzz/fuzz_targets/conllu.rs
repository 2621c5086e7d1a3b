//! Any text is refused as CoNLL-U, or gives tokens that lie in their sentence's text.
#![no_main]

#[path = "../../crates/pratyay-cli/src/conllu.rs"]
mod conllu;

libfuzzer_sys::fuzz_target!(|text: &str| {
    for block in conllu::blocks(text, 1).unwrap_or_default() {
        let mut sentence = String::new();
        for (range, columns) in block
            .write_text(&mut sentence)
            .into_iter()
            .zip(&block.words)
        {
            assert_eq!(&sentence[range], columns[1]);
        }
    }
});
