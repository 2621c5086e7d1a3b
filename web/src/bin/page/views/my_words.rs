//! The user's lexicon: its words and rejections, export and import.

use pratyay::{Entry, Features};
use pratyay_learn::Change;
use pratyay_web::questions::{Edit, GetLexicon};
use pratyay_web::words::{fill, locale, number, t};
use web_sys::File;
use yew::prelude::*;

use crate::actions::{attempt, files, lexicon};
use crate::link::use_answer;
use crate::parts::{button, file_button, marked, value_of, word_link};
use crate::state::{self, Editing};

fn edit(editing: Editing) {
    state::update(|state| state.editing = Some(editing));
}

fn import(files: Vec<File>) {
    attempt(async {
        for file in files {
            lexicon::edit(
                Edit::Import(files::bytes_of(&file).await?),
                Some("imported".into()),
            );
        }
        Ok(())
    });
}

#[component]
pub fn MyWords() -> Html {
    let filter = use_state(String::new);
    let Some(view) = use_answer(GetLexicon {
        filter: (*filter).clone(),
    }) else {
        return Html::default();
    };
    let rejection = |root: &String| {
        let own = root.clone();
        html! { <li>{ marked(root) }{ button("allow", "small", move || lexicon::change(vec![Change::Allow(own.clone())], "allowed", &own)) }</li> }
    };
    let is_cut_short = filter.is_empty() && view.total > view.entries.len();
    html! {
        <>
            <p class="hint">{ fill("my-words-intro", &[&t(state::get().language().code()), &number(view.total), &number(view.words_seen)]) }</p>
            <div class="toolbar">
                <div>
                    { button("add-word", "primary", || edit(Editing::default())) }
                    <button disabled={!lexicon::can_undo()} onclick={|_| lexicon::undo()}>{ t("undo") }</button>
                </div>
                <div>
                    { button("export-words", "", || lexicon::export(false)) }
                    { file_button("import-words", false, import.into()) }
                    { button("clear-words", "", || lexicon::edit(Edit::Clear, Some("cleared".into()))) }
                </div>
            </div>
            if view.total == 0 {
                <p class="empty">{ t("no-words") }</p>
            } else {
                <input type="search" aria-label={t("filter")} placeholder={t("filter")} oninput={move |event: InputEvent| filter.set(value_of(&event))} />
                <ul class="entries">{ for view.entries.iter().map(entry) }</ul>
                if is_cut_short { <p class="hint">{ fill("and-more", &[&number(view.total - view.entries.len())]) }</p> }
            }
            if !view.rejected.is_empty() {
                <h2>{ t("rejected-roots") }</h2>
                <ul class="splits">{ for view.rejected.iter().map(rejection) }</ul>
            }
        </>
    }
}

fn entry((entry, features): &(Entry, Option<Features>)) -> Html {
    let (editing, own) = (
        Editing {
            root: entry.root.clone(),
            replaces: Some(entry.clone()),
            is_proposal: false,
        },
        entry.clone(),
    );
    let grammar = features.map_or_else(
        || t("entry-misfits").into(),
        |features| locale().features(features),
    );
    html! {
        <li>
            <p class="root">
                { word_link(&entry.root) }
                <span class="meaning">{ grammar }{ " · " }{ t("inflects-like") }{ " " }{ marked(&entry.paradigm) }</span>
                <span class={classes!("source", entry.source.name())}>{ t(entry.source.name()) }</span>
            </p>
            <p class="buttons">
                { button("correct", "small", move || edit(editing.clone())) }
                { button("delete", "small", move || lexicon::change(vec![Change::Remove(own.clone())], "deleted", &own.root)) }
            </p>
        </li>
    }
}
