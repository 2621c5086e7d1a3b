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

    #[doc(hidden)]
    pub fn to_bundle(mut entries: Vec<(String, Features, String)>) -> Vec<u8> {
        entries.sort_by(|a, b| a.0.cmp(&b.0));
        entries.dedup_by(|later, earlier| (&later.0, later.1) == (&earlier.0, earlier.1));
        ENVELOPE.seal(&Self { entries })
    }
}
