//! What the page can ask the analysis worker.

use std::rc::Rc;

use pratyay::export::Dialect;
use pratyay::{Category, Locale, Source};
use pratyay_learn::{Change, Report, TableName};
use serde::{Deserialize, Serialize};

use crate::languages::Language;
use crate::listing::{Listing, Query};
use crate::views::*;

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Move {
    Stay,
    NextWord,
    PreviousWord,
    NextSentence,
    PreviousSentence,
    First,
    Last,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Conversion {
    KrutiDev,
    Wx,
    Itrans,
    Iso15919,
    /// Latin letters in no scheme.
    Casual,
    Mojibake,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Method {
    Guided,
    Classic,
}

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub struct VocabularyFilter {
    pub category: Option<Category>,
    pub source: Option<Source>,
    pub content_only: bool,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum TableId {
    Vocabulary(VocabularyFilter),
    Learning(Method, TableName),
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Format {
    Sheet(Dialect),
    Json,
    Conllu,
    Svg,
    Wx,
    Spoken,
    /// Each listed word with its root, for judging clusters.
    Roots,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Subject {
    Analysis,
    Table(TableId),
    Report,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Edit {
    Changes(Vec<Change>),
    AcceptFrom(u8),
    AddClassic,
    Import(serde_bytes::ByteBuf),
    /// Stores the evidence of the text, so that it helps with later ones.
    KeepEvidence,
    Clear,
    /// Takes in what another tab has stored.
    Refresh,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Concordance {
    OfWord(Place),
    OfRow(VocabularyFilter, usize),
}

crate::questions! {
    set_locale: SetLocale { locale: Locale } -> ();
    /// Gives nothing if it was cancelled, or a later text took its place.
    analyse: Analyse { text: Rc<str> } -> Option<Outline>;
    cancel: Cancel {} -> ();
    /// Works through a text for no result, so that the browser has compiled the code for the next.
    warm_up: WarmUp { text: Rc<str> } -> ();
    /// Answers once the meanings of the text's language are there. True if they were not before.
    load_meanings: LoadMeanings {} -> bool;
    convert: Convert { text: Rc<str>, conversion: Conversion } -> String;
    block: GetBlock { index: usize } -> Block;
    card: GetCard { from: Place, step: Move } -> Option<Card>;
    occurrences: GetOccurrences { of: Concordance, most: usize } -> Occurrences;
    suggest: Suggest { query: String } -> Vec<Suggestion>;
    word: GetWord { word: String, category: Option<Category> } -> WordView;
    rows: GetRows { table: TableId, query: Query } -> Listing;
    proposals: GetProposals { most: usize, sure_from: u8 } -> ProposalsView;
    step: GetStep { index: usize } -> StepView;
    paradigms: GetParadigms { root: String } -> Vec<ParadigmView>;
    lexicon: GetLexicon { filter: String } -> LexiconView;
    /// Gives the changes that undo it, and the text as it now reads.
    edit: EditLexicon { edit: Edit } -> (Vec<Change>, Outline);
    /// With `stored`, the record that could not be read, as it is.
    export_lexicon: ExportLexicon { stored: bool } -> (Language, String);
    report: GetReport { texts: Vec<(String, Rc<str>)> } -> Report;
    export: Export { subject: Subject, format: Format } -> String;
}
