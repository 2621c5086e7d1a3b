//! Pieces that several views use.

mod concordance;
mod data_table;
mod entry_dialog;
mod reading;

pub use concordance::ConcordanceList;
pub use data_table::DataTable;
pub use entry_dialog::EntryDialog;
use pratyay::{Category, Feature};
use pratyay_web::languages::{Language, is_sign};
use pratyay_web::questions::{Format, Subject};
use pratyay_web::views::ReadingView;
use pratyay_web::words::t;
pub use reading::{chips, source_badge, structure};
use wasm_bindgen::JsCast;
use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

use crate::actions::{files, texts};
use crate::state::{Route, State, Work};

/// Any text, with each run in an Indian script marked with its language. A sign that would stand
/// alone is shown on a dotted circle.
pub fn marked(text: &str) -> Html {
    let mut runs: Vec<(Option<Language>, String)> = Vec::new();
    let mut has_carrier = false;
    for letter in text.chars() {
        let continues = !letter.is_alphanumeric() && Language::of_letter(letter).is_none();
        let language = Language::of_letter(letter)
            .or_else(|| runs.last().filter(|_| continues).and_then(|run| run.0));
        if runs.last().is_none_or(|run| run.0 != language) {
            runs.push((language, String::new()));
        }
        if let Some((_, run)) = runs.last_mut() {
            run.extend((is_sign(letter) && !has_carrier).then_some('◌'));
            run.push(letter);
        }
        has_carrier = Language::of_letter(letter).is_some()
            || has_carrier && matches!(letter, '\u{200c}' | '\u{200d}');
    }
    let run = |(language, text): (Option<Language>, String)| match language {
        Some(language) => {
            html! { <span class={classes!(text.starts_with('◌').then_some("lone"))} lang={language.code()} translate="no">{ text }</span> }
        }
        None => text.into(),
    };
    runs.into_iter().map(run).collect()
}

pub fn word_link(word: &str) -> Html {
    html! { <a class="word-link" href={Route::of_word(word)}>{ marked(word) }</a> }
}

/// A link that shows the word first as what it is here.
pub fn root_link(reading: &ReadingView) -> Html {
    let category = match reading.features.get() {
        Some(Category::Auxiliary) => Category::Verb.into(),
        _ => reading.features & Category::ALL,
    };
    html! { <a class="word-link" href={format!("{}/{category}", Route::of_word(&reading.root))}>{ marked(&reading.root) }</a> }
}

pub fn button(label: &str, class: &'static str, action: impl Fn() + 'static) -> Html {
    button_for(label, class, Callback::from(move |_| action()))
}

fn button_for(label: &str, class: &'static str, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" {class} {onclick}>{ t(label) }</button> }
}

pub fn checkbox(label: &str, checked: bool, switch: Callback<Event>) -> Html {
    html! { <label class="check"><input type="checkbox" {checked} onchange={switch} />{ t(label) }</label> }
}

/// A labelled choice. The callback gets the place of the chosen option.
pub fn select(label: &str, options: Vec<String>, chosen: usize, choose: Callback<usize>) -> Html {
    let onchange = choose.reform(|event: Event| {
        event
            .target_unchecked_into::<web_sys::HtmlSelectElement>()
            .selected_index() as usize
    });
    html! {
        <label class="field">
            { t(label) }
            <select {onchange}>{ for options.into_iter().enumerate().map(|(at, text)| html! { <option selected={at == chosen}>{ text }</option> }) }</select>
        </label>
    }
}

/// The value of the input or text area that an event comes from.
pub fn value_of(event: &Event) -> String {
    event
        .target()
        .and_then(|target| {
            js_sys::Reflect::get(&target, &"value".into())
                .ok()?
                .as_string()
        })
        .unwrap_or_default()
}

pub fn file_button(label: &str, multiple: bool, open: Callback<Vec<File>>) -> Html {
    let onchange = move |event: Event| {
        if let Some(input) = event
            .target()
            .and_then(|target| target.dyn_into::<HtmlInputElement>().ok())
        {
            open.emit(files::listed(input.files()));
            // So that the same file can be chosen again.
            input.set_value("");
        }
    };
    html! { <label class="button">{ t(label) }<input class="unseen" type="file" {multiple} {onchange} /></label> }
}

/// Buttons that choose the current text, if there are several.
pub fn text_tabs(state: &State) -> Html {
    let shown: Vec<_> = state
        .texts
        .iter()
        .enumerate()
        .filter(|(at, text)| *at == state.current || !text.content.is_empty())
        .collect();
    let tab = |&(at, text): &(usize, _)| {
        html! { <button aria-pressed={(at == state.current).to_string()} onclick={move |_| texts::switch_to(at)}>{ marked(&texts::title(text)) }</button> }
    };
    html! { if shown.len() > 1 { <div class="text-tabs" role="group" aria-label={t("your-texts")}>{ for shown.iter().map(tab) }</div> } }
}

/// Links that choose a part of a view.
pub fn sub_tabs(view: &str, parts: &[&str], current: &str) -> Html {
    let tab = |part: &&str| html! { <a href={format!("#/{view}/{part}")} aria-current={(*part == current).then_some("page")}>{ t(&format!("tab-{part}")) }</a> };
    html! { <nav class="sub-tabs" aria-label={t(&format!("nav-{view}")).to_owned()}>{ for parts.iter().map(tab) }</nav> }
}

/// A button for each format, given with its label and the extension of its file.
pub fn downloads(name: &str, subject: Subject, formats: &[(&str, &str, Format)]) -> Html {
    let download = |&(label, extension, format): &(&str, &str, Format)| {
        let file = format!("pratyay-{name}.{extension}");
        button(label, "small", move || {
            files::export(file.clone(), subject, format)
        })
    };
    html! { <div class="downloads" role="group" aria-label={t("download")}><span>{ t("download") }</span>{ for formats.iter().map(download) }</div> }
}

/// What a view shows in place of its content when there is no text to show it for.
pub fn without_text(state: &State) -> Option<Html> {
    let is_busy = matches!(state.work, Work::Loading | Work::Analysing(_));
    (!state.has_words()).then(|| {
        html! {
            <p class="empty">
                if is_busy { { t("analysing") } } else { { t("no-text") }<a class="button primary" href="#/read">{ t("go-to-read") }</a> }
            </p>
        }
    })
}
