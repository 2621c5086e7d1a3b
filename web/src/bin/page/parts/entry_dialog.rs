//! Adds or corrects a word, showing the forms that each choice would give it.

use pratyay::Entry;
use pratyay_learn::Change;
use pratyay_web::questions::GetParadigms;
use pratyay_web::views::ParadigmView;
use pratyay_web::words::{locale, t};
use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::{button, marked, value_of};
use crate::actions::lexicon;
use crate::link::use_answer;
use crate::state::{self, Editing};

const FORMS_SHOWN: usize = 10;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub editing: Editing,
}

#[component]
pub fn EntryDialog(Props { editing }: &Props) -> Html {
    let (dialog, root) = (use_node_ref(), use_state(|| editing.root.clone()));
    let picked = use_state(|| {
        editing
            .replaces
            .as_ref()
            .map(|entry| entry.paradigm.clone())
    });
    let choices = use_answer(GetParadigms {
        root: (*root).clone(),
    })
    .unwrap_or_default();
    let chosen = choices
        .iter()
        .find(|choice| Some(&choice.name) == picked.as_ref())
        .or(choices.first());
    let element = {
        let dialog = dialog.clone();
        move || dialog.cast::<HtmlDialogElement>()
    };
    let (to_open, to_close) = (element.clone(), element.clone());
    use_effect_with((), move |()| {
        _ = to_open().map(|dialog| dialog.show_modal())
    });

    let (entry, editing) = (
        chosen.map(|choice| Entry::user(root.trim(), &choice.name)),
        editing.clone(),
    );
    let title = t(if editing.replaces.is_some() {
        "correct-word"
    } else {
        "add-word"
    });
    let onsubmit = move |event: SubmitEvent| {
        event.prevent_default();
        if let (Some(entry), Some(dialog)) = (&entry, element()) {
            lexicon::change(changes(&editing, entry.clone()), "word-saved", &entry.root);
            dialog.close();
        }
    };
    let choice = |choice: &ParadigmView| {
        let (name, picked) = (choice.name.clone(), picked.setter());
        let forms = &choice.forms[..choice.forms.len().min(FORMS_SHOWN)];
        html! {
            <label class="choice">
                <input type="radio" name="paradigm" checked={chosen == Some(choice)} onchange={move |_| picked.set(Some(name.clone()))} />
                <b>{ locale().features(choice.features) }</b>
                <span>{ marked(&forms.join(", ")) }{ (choice.forms.len() > FORMS_SHOWN).then_some(" …") }</span>
            </label>
        }
    };
    let typed = root.setter();
    html! {
        <dialog ref={dialog} aria-label={title} onclose={|_| state::update(|state| state.editing = None)}>
            <form {onsubmit}>
                <h2>{ title }</h2>
                <label class="field">
                    { t("dictionary-form") }
                    <input class="native" value={(*root).clone()} lang={state::get().language().code()} autocomplete="off" spellcheck="false"
                        oninput={move |event: InputEvent| typed.set(value_of(&event))} />
                </label>
                <fieldset>
                    <legend>{ t("choose-paradigm") }</legend>
                    { for choices.iter().map(choice) }
                    if choices.is_empty() { <p class="hint">{ t("type-a-root") }</p> }
                </fieldset>
                <p class="buttons">
                    { button("cancel", "", move || _ = to_close().map(|dialog| dialog.close())) }
                    <button type="submit" class="primary" disabled={chosen.is_none()}>{ t("save") }</button>
                </p>
            </form>
        </dialog>
    }
}

fn changes(editing: &Editing, entry: Entry) -> Vec<Change> {
    let old = match editing.replaces.clone() {
        Some(old) if editing.is_proposal => {
            (old.root != entry.root).then_some(Change::Reject(old.root))
        }
        old => old.map(Change::Remove),
    };
    old.into_iter()
        .chain([Change::Allow(entry.root.clone()), Change::Add(entry)])
        .collect()
}
