//! What a bundle holds. Shared with the compiler and the learners; not a stable interface.
//!
//! The order and types of the serialised fields are the bundle format. To change them, raise the
//! version of `ENVELOPE` and keep a reader for the old layout.
#![allow(missing_docs)]

mod context;
mod entry_set;
mod formation;
mod grammar;
mod groups;
mod lexicon;
mod script;
mod shapes;
mod strings;

use serde::{Deserialize, Serialize};

pub use context::{Clue, Context, Element, Pattern, Relation, Rule, Test};
pub use entry_set::EntrySet;
pub use formation::{Affix, Clitic, Formation};
pub use grammar::{Cell, Class, Ending, Grammar, Heading, Layout, Paradigm, ParadigmId, Piece};
pub use groups::{Groups, LightVerb, Link};
pub use lexicon::{EntryKind, Lexicon};
pub use script::{Fold, Folded, Key, Letter, Script};
pub use shapes::Shapes;
pub use strings::Strings;

use crate::bundle::{BundleError, Envelope};
use crate::{Features, Role};

/// A log-probability or a rule's weight, in tenths of a bit.
pub type Score = i32;

const ENVELOPE: Envelope = Envelope {
    content: "language",
    magic: *b"PRTY",
    version: 1,
};

#[derive(Default, Serialize, Deserialize)]
pub struct Model {
    pub code: String,
    pub name: String,
    pub script: Script,
    pub grammar: Grammar,
    pub lexicon: Lexicon,
    pub shapes: Shapes,
    pub formation: Formation,
    pub groups: Groups,
    pub context: Context,
    /// UniMorph tags that together stand for these features. Earlier rows take their tags first.
    pub unimorph: Vec<(Vec<String>, Features)>,
}

impl Model {
    pub fn to_bytes(&self) -> Vec<u8> {
        ENVELOPE.seal(self)
    }

    pub fn from_bytes(bytes: &[u8]) -> Result<Self, BundleError> {
        let model: Self = ENVELOPE.open(bytes)?;
        model
            .is_consistent()
            .then_some(model)
            .ok_or(BundleError::Damaged)
    }

    /// The root without its paradigm's ending, in whichever spelling it has that ending.
    pub fn stem_of(&self, root: &str, paradigm: ParadigmId) -> Option<String> {
        let root = self.script.fold(root);
        let stem = root
            .key
            .strip_suffix(&self.grammar.paradigm(paradigm).ending_key[..])?;
        Some(self.script.spell_start(&root, stem.len()))
    }

    /// A checksum catches accidents only. This makes sure that no index points outside its table.
    fn is_consistent(&self) -> bool {
        self.script.is_consistent()
            && self.grammar.is_consistent()
            && self.lexicon.is_consistent(self.grammar.paradigms.len())
            && self.shapes.is_consistent()
            && self.formation.is_consistent(self.grammar.classes.len())
            && self.groups.links.iter().all(|link| link.role != Role::Main)
            && self.context.is_consistent()
    }
}
