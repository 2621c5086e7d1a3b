//! A set of lexicon entries, stored compactly.

use serde::{Deserialize, Serialize};

/// Ascending entries, each stored as its distance from the one before.
#[derive(Serialize, Deserialize)]
pub struct EntrySet(Vec<u32>);

impl EntrySet {
    pub fn contains(&self, entry: u32) -> bool {
        let mut at = 0u32;
        self.0.iter().any(|&step| {
            at = at.saturating_add(step);
            at == entry
        })
    }
}

impl FromIterator<u32> for EntrySet {
    fn from_iter<I: IntoIterator<Item = u32>>(entries: I) -> Self {
        let mut entries = Vec::from_iter(entries);
        entries.sort_unstable();
        entries.dedup();
        let before = [&0].into_iter().chain(&entries);
        Self(
            entries
                .iter()
                .zip(before)
                .map(|(entry, before)| entry - before)
                .collect(),
        )
    }
}
