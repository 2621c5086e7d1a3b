//! Short English meanings, in a bundle of their own so that analysis need not wait for them.

use serde::{Deserialize, Serialize};

use crate::bundle::{BundleError, Envelope};
use crate::{Category, Features};

const ENVELOPE: Envelope = Envelope {
    content: "meanings",
    magic: *b"PRTM",
    version: 1,
};

/// The meanings of a language's more frequent roots.
#[derive(Default, Serialize, Deserialize)]
pub struct Meanings {
    /// Root, features and meaning, sorted by root.
    entries: Vec<(String, Features, String)>,
}

impl Meanings {
    /// Opens a compiled bundle of meanings.
    pub fn from_bundle(bytes: &[u8]) -> Result<Self, BundleError> {
        ENVELOPE.open(bytes)
    }

    /// The meaning of a root in the use that these features show. Failing that, a word's meaning
    /// in another use, but never a name's for a word or a word's for a name.
    pub fn of(&self, root: &str, features: Features) -> Option<&str> {
        let start = self
            .entries
            .partition_point(|entry| entry.0.as_str() < root);
        let entries = self.entries[start..]
            .iter()
            .take_while(|entry| entry.0 == root);
        let entries =
            entries.filter(|entry| entry.1.has(Category::Name) == features.has(Category::Name));
        let features = if features.has(Category::Auxiliary) {
            features.with(Category::Verb)
        } else {
            features
        };
        let other_category = |listed: Features| listed.get::<Category>() != features.get();
        entries
            .min_by_key(|entry| (other_category(entry.1), entry.1.contradicts(features)))
            .map(|entry| entry.2.as_str())
    }

    /// The roots that have this English word or phrase as one of their senses.
    #[doc(hidden)]
    pub fn roots_for(&self, english: &str) -> Vec<&str> {
        fn bare(sense: &str) -> &str {
            let sense = sense.split('(').next().unwrap_or_default().trim();
            sense.strip_prefix("to ").unwrap_or(sense)
        }
        let wanted = bare(english);
        let mut roots: Vec<_> = self
            .entries
            .iter()
            .filter(|entry| {
                !wanted.is_empty()
                    && entry
                        .2
                        .split([',', ';'])
                        .any(|sense| bare(sense).eq_ignore_ascii_case(wanted))
            })
            .map(|entry| entry.0.as_str())
            .collect();
        roots.dedup();
        roots
    }

    #[doc(hidden)]
    pub fn to_bundle(mut entries: Vec<(String, Features, String)>) -> Vec<u8> {
        entries.sort_by(|a, b| a.0.cmp(&b.0));
        entries.dedup_by(|later, earlier| (&later.0, later.1) == (&earlier.0, earlier.1));
        ENVELOPE.seal(&Self { entries })
    }
}
