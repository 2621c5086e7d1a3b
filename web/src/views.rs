//! What the analysis worker gives the page to show.

use pratyay::{Category, Entry, Features, Source, TokenKind};
use serde::{Deserialize, Serialize};

use crate::languages::Language;

macro_rules! views {
    ($($item:item)*) => { $(#[derive(Clone, PartialEq, Serialize, Deserialize)] $item)* };
}

/// A token of the text: its block, and its index there.
#[derive(Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Place {
    pub block: usize,
    pub token: usize,
}

views! {
    /// An analysed text. Its blocks are fetched as they come into view.
    pub struct Outline {
        pub language: Language,
        /// The characters and line breaks of each block, to estimate its height.
        pub blocks: Vec<(u32, u32)>,
        pub first_block: Block,
        /// Running words: all, those known, and those that proposals explain.
        pub words: usize,
        pub known: usize,
        pub learned: usize,
        pub proposals: usize,
        pub hint: Option<Hint>,
        pub storage: Storage,
    }

    /// Why a text has few or no words to analyse.
    pub enum Hint {
        NoLetters,
        Latin,
        Romanised,
        Wx,
        KrutiDev,
        OtherScript(Option<String>),
        Mojibake,
        QuestionMarks,
        Damaged(usize),
    }

    pub enum Storage {
        Working,
        /// With the browser's message.
        Failing(String),
        /// What is stored cannot be read, for this reason, and is left alone.
        Unreadable(String),
    }

    pub struct Block {
        pub tokens: Vec<BlockToken>,
        /// Whether a paragraph ends with it.
        pub ends_paragraph: bool,
    }

    pub struct BlockToken {
        pub text: String,
        /// The space after it.
        pub gap: String,
        pub kind: TokenKind,
        pub category: Category,
        pub source: Option<Source>,
        pub root: String,
        pub gloss: String,
        /// What its form says, beyond the root.
        pub grammar: String,
    }

    /// All about one word in its sentence.
    pub struct Card {
        pub place: Place,
        pub word: String,
        pub spoken: String,
        /// The chosen one first. A damaged word has none.
        pub readings: Vec<ReadingView>,
        pub repair: Option<String>,
        pub reasons: Vec<String>,
        pub units: Vec<UnitView>,
        pub tag: String,
    }

    pub struct ReadingView {
        pub root: String,
        pub features: Features,
        pub source: Source,
        /// Learned from this text, and not yet accepted.
        pub is_proposed: bool,
        pub meaning: String,
        pub paradigm: String,
        /// The suffix, and what replaces it in the root.
        pub rule: Option<(String, String)>,
        pub morphemes: Vec<(String, Features)>,
        pub formation: Vec<String>,
    }

    pub struct UnitView {
        pub name: String,
        pub features: Features,
        /// Each word with its index in the block, and the name of its role in a verb group.
        pub words: Vec<(usize, String, String)>,
    }

    pub struct Occurrences {
        pub root: String,
        pub total: usize,
        /// Each place with the text before the word, the word, and the text after it.
        pub lines: Vec<(Place, [String; 3])>,
    }

    pub struct WordView {
        pub word: String,
        pub spoken: String,
        pub lexemes: Vec<LexemeView>,
        /// What else the query may mean.
        pub others: Vec<Suggestion>,
    }

    /// One root of a word, with the readings that it has as that root.
    pub struct LexemeView {
        pub readings: Vec<ReadingView>,
        pub tables: Vec<TableView>,
        /// Root, category, meaning and depth below the head of the family.
        pub family: Vec<(String, Category, String, usize)>,
    }

    pub struct TableView {
        pub title: String,
        pub note: Option<String>,
        pub columns: Vec<String>,
        /// Each heading with its forms, and whether each is the form that was looked up.
        pub rows: Vec<(String, Vec<(String, bool)>)>,
    }

    pub struct Suggestion {
        pub word: String,
        pub meaning: String,
    }

    pub struct ProposalView {
        pub entry: Entry,
        pub features: Features,
        pub percent: u8,
        pub forms: Vec<(String, u32)>,
        pub evidence: Vec<String>,
        /// Its first occurrence, between the words around it.
        pub example: Option<[String; 3]>,
    }

    pub struct ProposalsView {
        pub shown: Vec<ProposalView>,
        pub total: usize,
        /// How many are at or above the confidence that was asked for.
        pub sure: usize,
        pub names: Vec<String>,
        pub misspellings: Vec<(String, String)>,
    }

    pub struct ParadigmView {
        pub name: String,
        pub features: Features,
        pub forms: Vec<String>,
    }

    pub struct LexiconView {
        /// The first that match the filter. An entry that no longer fits the bundle has no features.
        pub entries: Vec<(Entry, Option<Features>)>,
        pub total: usize,
        pub rejected: Vec<String>,
        pub words_seen: usize,
    }

    /// The classic learner after one of its steps.
    pub struct StepView {
        pub steps: usize,
        /// The name of the step's explanation, and the round.
        pub title: (String, usize),
        /// The words that the step is about, each in its parts.
        pub items: Vec<Vec<String>>,
        pub more: usize,
        pub suffixes: Vec<(String, usize)>,
        pub left: usize,
    }
}
