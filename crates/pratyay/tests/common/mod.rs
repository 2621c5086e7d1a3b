//! What the tests share.
#![allow(dead_code, reason = "each test file uses a part")]

use std::sync::LazyLock;

use pratyay::Analyzer;

pub static HINDI: LazyLock<Analyzer> =
    LazyLock::new(|| Analyzer::from_bundle(pratyay_data::HINDI.bundle).unwrap());

/// The distinct roots of a word, likeliest first.
pub fn roots(word: &str) -> Vec<String> {
    let mut roots = Vec::new();
    for reading in HINDI.lookup(word) {
        if !roots.iter().any(|root| root == reading.root()) {
            roots.push(reading.root().to_owned());
        }
    }
    roots
}

/// Random text from Hindi letters and all that gets mixed in with them.
pub fn noise(random: &mut fastrand::Rng, most: usize) -> String {
    const PIECES: &str = "क|र|न|य|ड|अ|आ|ए|ई|ा|ि|ी|े|ों|्|़|ं|ँ|ः|\u{95c}|१|2|वीं|,|.|:|-|।|॰|!|\"|“|”|(|)| | | |\n|\r|\t|\u{a0}|\
        \u{200b}|\u{200d}|\u{feff}|\u{fffd}|é|a|@|#|www.|🙂|🇮|ક|ি|घर|डॉ|के|है|रहा|नहीं|चाय|वाय|खा|जी|वाला";
    let pieces: Vec<_> = PIECES.split('|').collect();
    (0..random.usize(..=most))
        .map(|_| pieces[random.usize(..pieces.len())])
        .collect()
}
