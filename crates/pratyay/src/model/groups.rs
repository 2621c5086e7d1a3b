//! Units of several words: verb groups, conjunct verbs and compound postpositions.

use serde::{Deserialize, Serialize};

use super::{EntrySet, Key};
use crate::{Features, Role};

#[derive(Default, Serialize, Deserialize)]
pub struct Groups {
    /// In the order in which they follow the main verb.
    pub links: Vec<Link>,
    /// A whole group with the first features also has the second.
    pub implications: Vec<(Features, Features)>,
    pub light_verbs: Vec<LightVerb>,
    pub postpositions: Vec<Vec<Key>>,
}

/// One way to extend a verb group by a word.
#[derive(Clone, Serialize, Deserialize)]
pub struct Link {
    pub role: Role,
    pub root: String,
    /// What the new word must have.
    pub form: Features,
    /// What the word before it must have.
    pub after: Features,
    /// The link is not made if the word before the main verb has any of these.
    pub unless_following: Features,
    /// What the group gains.
    pub gives: Features,
}

/// A verb, and the words that make one verb with it.
#[derive(Serialize, Deserialize)]
pub struct LightVerb {
    pub root: String,
    /// Any word of these categories does.
    pub any_of: Features,
    pub partners: EntrySet,
}
