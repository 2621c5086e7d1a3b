//! Paradigms, and the index that leads from an ending to them.

use serde::{Deserialize, Serialize};

use super::{Key, Strings};
use crate::Features;

pub type ParadigmId = u16;

#[derive(Default, Serialize, Deserialize)]
pub struct Grammar {
    pub paradigms: Vec<Paradigm>,
    pub classes: Vec<Class>,
    /// The distinct morphemes that cells are made of.
    pub pieces: Vec<Piece>,
    /// The sorted keys of all endings, and for each the cells that have it.
    pub ending_keys: Strings,
    pub endings: Vec<Vec<Ending>>,
    pub longest_ending: u8,
    pub layouts: Vec<Layout>,
}

#[derive(Default, Serialize, Deserialize)]
pub struct Paradigm {
    pub name: String,
    /// What all its forms have: the category, and a noun's gender.
    pub features: Features,
    /// What a root has after its stem. Each cell replaces it.
    pub ending: String,
    pub ending_key: Key,
    /// New words may follow it.
    pub open: bool,
    /// Its stem may be a number in digits.
    pub takes_digits: bool,
    pub cells: Vec<Cell>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Cell {
    pub pieces: Vec<u16>,
    pub features: Features,
    /// The sum of the context's priors for this form.
    pub prior: i16,
}

#[derive(Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Piece {
    pub text: String,
    pub features: Features,
    /// Part of an irregular stem, not a suffix.
    pub in_stem: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Ending {
    pub paradigm: ParadigmId,
    pub cell: u16,
}

/// A name for several paradigms, among which the end of the root chooses.
#[derive(Serialize, Deserialize)]
pub struct Class {
    pub name: String,
    /// An ending, or after `^` a whole root, and its paradigm. The longest match wins.
    pub members: Vec<(String, ParadigmId)>,
}

/// How to lay out the forms of a word: a grid of rows and columns for each section.
#[derive(Default, Serialize, Deserialize)]
pub struct Layout {
    pub applies_to: Features,
    /// If only these roots have it. Its sections then replace earlier ones with the same features.
    pub only: Option<super::EntrySet>,
    pub sections: Vec<Heading>,
    pub rows: Vec<Heading>,
    pub columns: Vec<Heading>,
}

/// The heading of a table, row or column.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Heading {
    /// A word of the language to show, such as a pronoun. If empty, the features are the heading.
    pub word: String,
    /// What the forms under it have in common.
    pub features: Features,
}

impl Grammar {
    pub fn paradigm(&self, id: ParadigmId) -> &Paradigm {
        &self.paradigms[usize::from(id)]
    }

    pub fn paradigm_named(&self, name: &str) -> Option<ParadigmId> {
        self.paradigms
            .iter()
            .position(|paradigm| paradigm.name == name)
            .map(|id| id as ParadigmId)
    }

    /// The paradigm of this name, or the one that the class of this name gives the root.
    pub fn resolve(&self, name: &str, root: &str) -> Option<ParadigmId> {
        match self.classes.iter().find(|class| class.name == name) {
            Some(class) => class.paradigm_for(root),
            None => self.paradigm_named(name),
        }
    }

    pub fn cell(&self, ending: Ending) -> &Cell {
        &self.paradigm(ending.paradigm).cells[usize::from(ending.cell)]
    }

    pub fn pieces_of<'a>(&'a self, cell: &'a Cell) -> impl Iterator<Item = &'a Piece> {
        cell.pieces
            .iter()
            .map(|&piece| &self.pieces[usize::from(piece)])
    }

    pub fn form(&self, stem: &str, cell: &Cell) -> String {
        self.pieces_of(cell)
            .fold(stem.to_owned(), |form, piece| form + &piece.text)
    }

    /// Each way to cut an ending off a key: the length of the stem, and the cells with that ending.
    pub fn cuts<'a>(&'a self, key: &'a [u8]) -> impl Iterator<Item = (usize, &'a [Ending])> {
        let shortest_stem = key.len().saturating_sub(self.longest_ending.into());
        (shortest_stem..=key.len()).rev().filter_map(|stem| {
            let found = self.ending_keys.find(&key[stem..]).next()?;
            Some((stem, &self.endings[found][..]))
        })
    }

    pub(super) fn is_consistent(&self) -> bool {
        let paradigm = |id: ParadigmId| self.paradigms.get(usize::from(id));
        let cells = self.paradigms.iter().flat_map(|paradigm| &paradigm.cells);
        self.ending_keys.len() == self.endings.len()
            && self.endings.iter().flatten().all(|ending| {
                paradigm(ending.paradigm)
                    .is_some_and(|found| usize::from(ending.cell) < found.cells.len())
            })
            && cells
                .flat_map(|cell| &cell.pieces)
                .all(|&piece| usize::from(piece) < self.pieces.len())
            && self
                .classes
                .iter()
                .flat_map(|class| &class.members)
                .all(|member| paradigm(member.1).is_some())
    }
}

impl Class {
    pub fn paradigm_for(&self, root: &str) -> Option<ParadigmId> {
        let fitting = self.members.iter().filter(|(ending, _)| {
            ending
                .strip_prefix('^')
                .map_or(root.ends_with(ending), |whole| whole == root)
        });
        fitting
            .max_by_key(|member| member.0.len())
            .map(|member| member.1)
    }
}
