//! The frame around the views: header, navigation, messages and footer.

use pratyay_web::platform;
use pratyay_web::views::Storage;
use pratyay_web::words::{fill, t};
use yew::prelude::*;

use crate::actions::{self, files, lexicon, settings, texts};
use crate::parts::{EntryDialog, button};
use crate::state::{self, Offline, Snapshot, State};
use crate::views;

const VIEWS: [&str; 6] = [
    "read",
    "word",
    "vocabulary",
    "learn",
    "coverage",
    "discover",
];

#[component]
pub fn App() -> Html {
    let redraw = use_force_update();
    let snapshot = state::snapshot((move |()| redraw.force_update()).into());
    let state = state::get();
    let view = VIEWS
        .into_iter()
        .chain(["about"])
        .find(|view| *view == state.route.view)
        .unwrap_or("read");
    use_effect_with(view, |_| actions::scroll_to_start());
    let has_files = |event: &DragEvent| {
        event
            .data_transfer()
            .is_some_and(|data| data.types().includes(&"Files".into(), 0))
    };
    let ondragover = move |event: DragEvent| _ = has_files(&event).then(|| event.prevent_default());
    let ondrop = move |event: DragEvent| {
        if has_files(&event) {
            event.prevent_default();
            files::open(files::listed(
                event.data_transfer().and_then(|data| data.files()),
            ));
        }
    };
    let content = match view {
        "word" => html! { <views::Word /> },
        "vocabulary" => html! { <views::Vocabulary /> },
        "learn" => html! { <views::Learn /> },
        "coverage" => html! { <views::Coverage /> },
        "discover" => html! { <views::Discover /> },
        "about" => views::about(),
        _ => html! { <views::Read /> },
    };
    html! {
        <ContextProvider<Snapshot> context={snapshot}>
            <div class="site" {ondragover} {ondrop}>
                { header(&state, view) }
                <main>
                    { notices(&state) }
                    { content }
                    if let Some(editing) = &state.editing {
                        <EntryDialog editing={editing.clone()} />
                    }
                    { toast(&state) }
                </main>
                { footer(&state) }
            </div>
        </ContextProvider<Snapshot>>
    }
}

fn header(state: &State, current: &str) -> Html {
    let proposals = state
        .outline
        .as_ref()
        .map_or(0, |outline| outline.proposals);
    let tab = |view: &'static str| {
        html! {
            <a href={format!("#/{view}")} aria-current={(view == current).then_some("page")}>
                { t(&format!("nav-{view}")) }
                if view == "learn" && proposals > 0 { <span class="badge">{ proposals }</span> }
            </a>
        }
    };
    html! {
        <header>
            <a class="brand" href="#/read"><span lang="hi" translate="no">{ t("brand") }</span>{ " Pratyay" }</a>
            <nav aria-label={t("views")}>{ for VIEWS.map(tab) }</nav>
            <div class="switches">
                <button class="quiet" lang={t("other-locale")} onclick={|_| settings::switch_locale()}>{ t("other-locale-name") }</button>
                <button class="quiet" aria-label={t("switch-theme")} title={t("switch-theme")} onclick={|_| settings::switch_theme()}>
                    <span class="half-moon" />
                </button>
            </div>
        </header>
    }
}

fn notices(state: &State) -> Html {
    let apply_update = || {
        texts::save_now();
        platform::apply_update();
    };
    let storage = match state.outline.as_ref().map(|outline| &outline.storage) {
        Some(Storage::Unreadable(reason)) => Some((
            fill("storage-unreadable", &[reason]),
            "download-stored",
            true,
        )),
        Some(Storage::Failing(reason)) => {
            Some((fill("storage-failing", &[reason]), "export-words", false))
        }
        _ => None,
    };
    html! {
        <div role="status" class="notices">
            if state.offline == Offline::UpdateWaiting {
                <p class="notice">{ t("update-waiting") }{ button("update-now", "primary", apply_update) }</p>
            }
            if let Some((message, label, stored)) = storage {
                <p class="notice warning">{ message }{ button(label, "", move || lexicon::export(stored)) }</p>
            } else if state.texts_unsaved {
                <p class="notice warning">{ t("text-unsaved") }</p>
            }
        </div>
    }
}

fn toast(state: &State) -> Html {
    let dismiss = || state::update(|state| state.toast = None);
    let shown = state.toast.as_ref().map(|toast| {
        let undo = toast.undo.clone().map(|undo| {
            button("undo", "", move || {
                dismiss();
                undo.emit(());
            })
        });
        html! {
            <div class={classes!("toast", toast.is_error.then_some("error"))}>
                <p>{ &toast.message }</p>
                { undo }
                <button class="quiet" aria-label={t("dismiss")} onclick={move |_| dismiss()}>{ "×" }</button>
            </div>
        }
    });
    html! { <div role="status" class="toasts">{ shown }</div> }
}

fn footer(state: &State) -> Html {
    let offline = match state.offline {
        Offline::NotYet => "offline-not-yet",
        Offline::Unavailable => "offline-unavailable",
        Offline::Ready | Offline::UpdateWaiting => "offline-ready",
    };
    html! {
        <footer>
            <span role="status" class={offline}>{ t(offline) }</span>
            <a href="#/about">{ t("about-link") }</a>
        </footer>
    }
}
