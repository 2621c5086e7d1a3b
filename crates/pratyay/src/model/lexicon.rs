//! The root list, in columns sorted by the key of the stem.

use serde::{Deserialize, Serialize};

use super::{ParadigmId, Script, Strings};
use crate::Features;

#[derive(Default, Serialize, Deserialize)]
pub struct Lexicon {
    pub stems: Strings,
    /// The stem as it is spelt, or nothing where the key spells it.
    pub spellings: Strings,
    /// Indexes into `kinds`.
    pub kind_of: Vec<u16>,
    /// The binary logarithm of each root's frequency per hundred million words.
    pub bands: Vec<u8>,
    pub kinds: Vec<EntryKind>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct EntryKind {
    pub paradigm: ParadigmId,
    /// What the entry adds to its paradigm. Cells that contradict it do not exist.
    pub features: Features,
}

impl Lexicon {
    pub fn len(&self) -> usize {
        self.stems.len()
    }

    pub fn is_empty(&self) -> bool {
        self.stems.is_empty()
    }

    pub fn kind(&self, entry: usize) -> EntryKind {
        self.kinds[usize::from(self.kind_of[entry])]
    }

    pub fn stem(&self, entry: usize, script: &Script) -> String {
        let spelling = self.spellings.get(entry);
        script.decode(if spelling.is_empty() {
            self.stems.get(entry)
        } else {
            spelling
        })
    }

    pub(super) fn is_consistent(&self, paradigms: usize) -> bool {
        [self.spellings.len(), self.kind_of.len(), self.bands.len()] == [self.len(); 3]
            && self
                .kind_of
                .iter()
                .all(|&kind| usize::from(kind) < self.kinds.len())
            && self
                .kinds
                .iter()
                .all(|kind| usize::from(kind.paradigm) < paradigms)
    }
}
