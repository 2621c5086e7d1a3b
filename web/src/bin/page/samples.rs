//! The sample texts.

const FILE: &str = include_str!("../../../data/samples.txt");

/// The name of each sample's button, and its text.
pub fn all() -> impl Iterator<Item = (&'static str, &'static str)> {
    let samples = FILE.split("\n== ").skip(1);
    samples
        .filter_map(|sample| sample.split_once('\n'))
        .map(|(name, text)| (name, text.trim()))
}
