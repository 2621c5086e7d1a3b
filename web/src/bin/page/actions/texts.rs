//! The user's texts: editing, switching and storing them.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use gloo::utils::window;
use pratyay_web::listing::shorten;
use pratyay_web::platform::{self, Update};
use pratyay_web::questions::{Conversion, Convert};
use pratyay_web::words::{fill, t};
use wasm_bindgen_futures::spawn_local;

use super::{analysis, attempt, fail, notify};
use crate::link::ask;
use crate::state::{self, Text};

pub const MOST_MEGABYTES: usize = 25;
const MOST_BYTES_AT_ONCE: usize = 500_000;
/// The record's format is part of its key.
const KEY_PREFIX: &str = "text-1/";
const CURRENT: &str = "pratyay-text";

thread_local! {
    static AFTER_TYPING: RefCell<Option<Timeout>> = const { RefCell::new(None) };
    static UNSAVED: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
    static IS_SAVING: Cell<bool> = const { Cell::new(false) };
    static IDS_MADE: Cell<u32> = const { Cell::new(0) };
}

/// Sorts by time, and differs between tabs.
fn new_id() -> String {
    let number = IDS_MADE.replace(IDS_MADE.get() + 1);
    format!(
        "{:014}-{number:06}-{}",
        js_sys::Date::now() as u64,
        (js_sys::Math::random() * 1e9) as u32
    )
}

fn new_text(name: &str, content: Rc<str>) -> Text {
    Text {
        key: KEY_PREFIX.to_owned() + &new_id(),
        name: name.replace('\n', " "),
        content,
        stamp: String::new(),
    }
}

pub fn title(text: &Text) -> String {
    let start = text.content.trim_start();
    let start = start
        .split('\n')
        .next()
        .filter(|line| !line.is_empty())
        .unwrap_or(t("empty-text"));
    if text.name.is_empty() {
        shorten(start, 24)
    } else {
        shorten(&text.name, 40)
    }
}

pub async fn restore(typed_early: String) {
    let mut texts = Vec::new();
    for key in platform::keys(KEY_PREFIX).await.unwrap_or_default() {
        let record = platform::read(&key)
            .await
            .ok()
            .flatten()
            .unwrap_or_default();
        if let [stamp, name, content] = record.splitn(3, '\n').collect::<Vec<_>>()[..] {
            texts.push(Text {
                key,
                name: name.into(),
                content: content.into(),
                stamp: stamp.into(),
            });
        }
    }
    let last_open = window()
        .session_storage()
        .ok()
        .flatten()
        .and_then(|storage| storage.get_item(CURRENT).ok()?);
    let newest = texts
        .iter()
        .enumerate()
        .max_by_key(|text| &text.1.stamp)
        .map(|text| text.0);
    let current = texts
        .iter()
        .position(|text| Some(&text.key) == last_open.as_ref())
        .or(newest)
        .filter(|_| last_open.as_deref() != Some(""));
    let typed = Some(state::get().text())
        .filter(|text| !text.is_empty())
        .unwrap_or_else(|| typed_early.into());
    state::update(|state| state.texts = texts);
    match current.filter(|_| typed.is_empty()) {
        Some(current) => switch_to(current),
        None => add("", typed, false),
    }
}

fn fits(content: &str) -> bool {
    let fits = content.len() <= MOST_MEGABYTES << 20;
    if !fits {
        fail(fill("text-too-large", &[&MOST_MEGABYTES]));
    }
    fits
}

fn set_content(content: Rc<str>) {
    state::update(|state| {
        if state.texts.is_empty() {
            state.texts.push(new_text("", Rc::default()));
        }
        if content.is_empty() {
            state.texts[state.current].name.clear();
        }
        state.texts[state.current].content = content;
        UNSAVED.with_borrow_mut(|keys| keys.push(state.texts[state.current].key.clone()));
    });
}

/// The whole text is being replaced, so the name of its file or sample no longer fits.
pub fn forget_name() {
    state::update(|state| {
        _ = state
            .texts
            .get_mut(state.current)
            .map(|text| text.name.clear())
    });
}

/// The box has changed, and shows this text already.
pub fn typed(content: Rc<str>, is_paste: bool) {
    if !fits(&content) {
        return state::update(|state| state.replacements += 1);
    }
    let pause = if is_paste {
        0
    } else {
        120 + (content.len() / 5000).min(1500) as u32
    };
    // Sending a very long text off is a task of its own, so that neither holds the page up.
    let settles_now = is_paste && content.len() < MOST_BYTES_AT_ONCE;
    set_content(content);
    let settle = move || {
        analysis::run(is_paste);
        save_now();
    };
    AFTER_TYPING.set((!settles_now).then(|| Timeout::new(pause, settle)));
    if settles_now {
        settle();
    }
}

/// Puts other content in the box, and offers to undo that if there is something to go back to.
pub fn replace(content: Rc<str>, message: &str) {
    if !fits(&content) {
        return;
    }
    let (old, key) = (
        state::get().text(),
        state::get()
            .texts
            .get(state::get().current)
            .map(|text| text.key.clone()),
    );
    typed(content, true);
    state::update(|state| state.replacements += 1);
    if !old.trim().is_empty() && !message.is_empty() {
        let undo = move |()| {
            if let Some(index) = state::get()
                .texts
                .iter()
                .position(|text| Some(&text.key) == key.as_ref())
            {
                switch_to(index);
                replace(old.clone(), "");
            }
        };
        notify(t(message).into(), Some(undo.into()));
    }
}

pub fn convert(conversion: Conversion) {
    let reply = ask(Convert {
        text: state::get().text(),
        conversion,
    });
    attempt(async { reply.await.map(|text| replace(text.into(), "converted")) });
}

/// Opens a further text. It takes the place of an empty one.
pub fn add(name: &str, content: Rc<str>, keep_evidence: bool) {
    if !fits(&content) {
        return;
    }
    state::update(|state| {
        state.texts.retain(|text| !text.content.is_empty());
        state.texts.push(new_text(name, Rc::default()));
        (state.current, state.replacements) = (state.texts.len() - 1, state.replacements + 1);
    });
    set_content(content);
    analysis::run(keep_evidence);
    save_now();
}

pub fn switch_to(index: usize) {
    state::update(|state| {
        (state.current, state.replacements, state.card) = (index, state.replacements + 1, None)
    });
    analysis::run(false);
    save_now();
}

pub fn close_current() {
    let Some(closed) = state::get().texts.get(state::get().current).cloned() else {
        return;
    };
    // An empty text is not stored.
    set_content(Rc::default());
    match state::get()
        .texts
        .iter()
        .rposition(|text| !text.content.is_empty())
    {
        Some(other) => switch_to(other),
        None => switch_to(state::get().current),
    }
    notify(
        t("text-closed").into(),
        Some((move |()| add(&closed.name, closed.content.clone(), false)).into()),
    );
}

pub fn save_now() {
    remember_current();
    if !IS_SAVING.replace(true) {
        spawn_local(async {
            while let Some(key) = UNSAVED.with_borrow_mut(Vec::pop) {
                UNSAVED.with_borrow_mut(|keys| keys.retain(|other| *other != key));
                save(key).await;
            }
            IS_SAVING.set(false);
        });
    }
}

fn remember_current() {
    let state = state::get();
    if let (Ok(Some(storage)), Some(text)) =
        (window().session_storage(), state.texts.get(state.current))
    {
        _ = storage.set_item(
            CURRENT,
            if text.content.is_empty() {
                ""
            } else {
                &text.key
            },
        );
    }
}

/// If another tab has changed the text meanwhile, both versions are kept.
async fn save(key: String) {
    let Some(text) = state::get()
        .texts
        .iter()
        .find(|text| text.key == key)
        .cloned()
    else {
        return;
    };
    let stamp = new_id();
    let record = [&stamp, "\n", &text.name, "\n", &text.content].concat();
    let saved = platform::update(&key, move |stored| match stored {
        Some(stored) if !stored.starts_with(&(text.stamp + "\n")) => (Update::Keep, false),
        _ => (
            if text.content.is_empty() {
                Update::Delete
            } else {
                Update::Write(record)
            },
            true,
        ),
    });
    let saved = saved.await;
    state::update(|state| {
        state.texts_unsaved = saved.is_err();
        match (state.texts.iter_mut().find(|text| text.key == key), saved) {
            (Some(text), Ok(true)) => text.stamp = stamp,
            (Some(text), Ok(false)) => {
                *text = new_text(&text.name, text.content.clone());
                UNSAVED.with_borrow_mut(|keys| keys.push(text.key.clone()));
            }
            _ => {}
        }
    });
    remember_current();
}
