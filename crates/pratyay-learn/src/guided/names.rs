//! How many of a text's unknown words are names. In news that a large lexicon covers, most are.

/// The lexicon's own share counts as this many words, so that a short text changes little.
const PRIOR_WORDS: f32 = 10.0;
const ROUNDS: usize = 20;

/// The share of the weight that names have.
pub fn share(weights: impl Iterator<Item = (bool, f32)>) -> f32 {
    let (mut names, mut all) = (0.0, f32::MIN_POSITIVE);
    for (is_name, weight) in weights {
        names += if is_name { weight } else { 0.0 };
        all += weight;
    }
    names / all
}

/// The bits to add to every hypothesis of a name, by expectation maximisation. `chances` are those
/// of each word being a name, if names had the share `listed` that they have in the lexicon.
pub fn extra_bits(listed: f32, chances: &[f32]) -> f32 {
    if listed <= 0.0 || listed >= 1.0 {
        return 0.0;
    }
    let odds = |share: f32| share / (1.0 - share);
    let mut factor = 1.0;
    for _ in 0..ROUNDS {
        let names: f32 = chances
            .iter()
            .map(|chance| factor * chance / (factor * chance + 1.0 - chance))
            .sum();
        let share = (names + PRIOR_WORDS * listed) / (chances.len() as f32 + PRIOR_WORDS);
        factor = odds(share) / odds(listed);
    }
    factor.log2()
}
