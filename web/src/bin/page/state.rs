//! All that the page knows, in one value that actions change and views read.

use std::cell::RefCell;
use std::rc::Rc;

use pratyay::{Category, Entry, Features, Locale};
use pratyay_learn::Change;
use pratyay_web::languages::Language;
use pratyay_web::views::{Card, Outline};
use yew::prelude::*;

#[derive(Clone, Default)]
pub struct State {
    pub locale: Locale,
    pub route: Route,
    pub texts: Vec<Text>,
    pub current: usize,
    /// Raised when the text is replaced other than by typing, so that the box takes it up.
    pub replacements: u32,
    pub outline: Option<Rc<Outline>>,
    /// Raised whenever the worker's answers may have changed.
    pub revision: u32,
    pub work: Work,
    pub card: Option<Rc<Card>>,
    pub coloured: bool,
    pub interlinear: bool,
    /// The whole text is laid out, for printing.
    pub shows_all: bool,
    /// For each edit of the user's lexicon, the changes that undo it.
    pub undo: Vec<(Language, Rc<[Change]>)>,
    pub editing: Option<Editing>,
    pub toast: Option<Toast>,
    pub texts_unsaved: bool,
    pub offline: Offline,
}

#[derive(Clone, Default, PartialEq)]
pub struct Text {
    pub key: String,
    /// The name of its file, if it came from one.
    pub name: String,
    pub content: Rc<str>,
    /// Marks the stored copy that this tab last read or wrote.
    pub stamp: String,
}

#[derive(Clone, Default, PartialEq)]
pub enum Work {
    #[default]
    Loading,
    /// With the percentage done, once the worker has told one.
    Analysing(Option<u8>),
    Done,
    Cancelled,
    Failed(String),
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Offline {
    #[default]
    NotYet,
    Ready,
    Unavailable,
    UpdateWaiting,
}

#[derive(Clone, PartialEq)]
pub struct Toast {
    pub message: String,
    pub is_error: bool,
    pub undo: Option<Callback<()>>,
}

/// The word in the entry dialog, and what it is to replace.
#[derive(Clone, Default, PartialEq)]
pub struct Editing {
    pub root: String,
    pub replaces: Option<Entry>,
    pub is_proposal: bool,
}

#[derive(Clone, Default, PartialEq)]
pub struct Route {
    pub view: String,
    pub detail: String,
}

impl Route {
    pub fn from_hash(hash: &str) -> Self {
        let path = hash.trim_start_matches(['#', '/']);
        let (view, detail) = path.split_once('/').unwrap_or((path, ""));
        Self {
            view: view.into(),
            detail: js_sys::decode_uri_component(detail)
                .map_or_else(|_| detail.into(), String::from),
        }
    }

    pub fn is_read(&self) -> bool {
        matches!(&self.view[..], "" | "read")
    }

    /// The word of an address such as `word/WORD/verb`, and the category to show first.
    pub fn word(&self) -> (&str, Option<Category>) {
        let with_category = self
            .detail
            .rsplit_once('/')
            .and_then(|(word, name)| Some((word, Some(name.parse::<Features>().ok()?.get()?))));
        with_category.unwrap_or((&self.detail, None))
    }

    pub fn of_word(word: &str) -> String {
        format!(
            "#/word/{}",
            String::from(js_sys::encode_uri_component(word))
        )
    }
}

impl State {
    pub fn text(&self) -> Rc<str> {
        self.texts
            .get(self.current)
            .map(|text| text.content.clone())
            .unwrap_or_default()
    }

    pub fn language(&self) -> Language {
        self.outline
            .as_ref()
            .map_or_else(Language::default, |outline| outline.language)
    }

    pub fn has_words(&self) -> bool {
        self.outline
            .as_ref()
            .is_some_and(|outline| outline.words > 0)
    }
}

/// The state at one moment. Two are equal only if nothing happened between them.
#[derive(Clone)]
pub struct Snapshot(Rc<State>);

impl PartialEq for Snapshot {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

thread_local! {
    static STATE: RefCell<Rc<State>> = RefCell::default();
    static ON_CHANGE: RefCell<Callback<()>> = RefCell::default();
}

pub fn get() -> Rc<State> {
    STATE.with_borrow(Rc::clone)
}

pub fn snapshot(on_change: Callback<()>) -> Snapshot {
    ON_CHANGE.set(on_change);
    Snapshot(get())
}

pub fn update(change: impl FnOnce(&mut State)) {
    STATE.with_borrow_mut(|state| change(Rc::make_mut(state)));
    ON_CHANGE.with_borrow(Callback::clone).emit(());
}

/// The state, and a new rendering whenever it changes.
#[hook]
pub fn use_app() -> Rc<State> {
    use_context::<Snapshot>().map_or_else(get, |snapshot| snapshot.0)
}
