//! What happens when the user, the browser or a worker does something.

pub mod analysis;
pub mod files;
pub mod lexicon;
pub mod printing;
pub mod settings;
pub mod texts;

use std::cell::Cell;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use pratyay_web::questions::Edit;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{CustomEvent, ScrollRestoration};
use yew::Callback;

use crate::link::{ANALYSIS, TOOLS};
use crate::state::{self, Offline, Route, Toast, Work};

const MILLISECONDS_SHOWN: u32 = 9000;

thread_local! {
    static READ_SCROLL: Cell<f64> = const { Cell::new(0.0) };
}

pub fn start(typed_early: String) {
    // The browser would scroll before the view is there.
    _ = window()
        .history()
        .and_then(|history| history.set_scroll_restoration(ScrollRestoration::Manual));
    settings::restore();
    follow_address();
    EventListener::new(&window(), "hashchange", |_| follow_address()).forget();
    EventListener::new(&window(), "pagehide", |_| texts::save_now()).forget();
    EventListener::new(&window(), "pratyay", |event| {
        on_news(
            &event
                .unchecked_ref::<CustomEvent>()
                .detail()
                .as_string()
                .unwrap_or_default(),
        );
    })
    .forget();
    let on_progress = |percent| {
        if matches!(state::get().work, Work::Analysing(_)) {
            state::update(|state| state.work = Work::Analysing(Some(percent)));
        }
    };
    ANALYSIS.with(|link| link.on_progress.replace(on_progress.into()));
    analysis::send_locale();
    spawn_local(texts::restore(typed_early));
}

/// News from `static/platform.js`.
fn on_news(news: &str) {
    match news {
        "offline-ready" => state::update(|state| state.offline = Offline::Ready),
        "offline-unavailable" => state::update(|state| state.offline = Offline::Unavailable),
        "update-waiting" => state::update(|state| state.offline = Offline::UpdateWaiting),
        "lexicon-changed" => lexicon::edit(Edit::Refresh, None),
        crashed => [&ANALYSIS, &TOOLS]
            .iter()
            .for_each(|link| link.with(|link| link.crashed(crashed))),
    }
}

fn follow_address() {
    let route = Route::from_hash(&window().location().hash().unwrap_or_default());
    if state::get().route.is_read() {
        READ_SCROLL.set(window().scroll_y().unwrap_or_default());
    }
    state::update(|state| {
        state.route = route;
        state.toast.take_if(|toast| toast.is_error);
    });
}

/// A view starts at its top, but the text goes on where the reader left it.
pub fn scroll_to_start() {
    let top = if state::get().route.is_read() {
        READ_SCROLL.get()
    } else {
        0.0
    };
    window().scroll_to_with_x_and_y(0.0, top);
}

pub fn go_to(hash: &str) {
    _ = window().location().set_hash(hash);
}

/// Shows a message for a while.
pub fn notify(message: String, undo: Option<Callback<()>>) {
    let toast = Some(Toast {
        message,
        is_error: false,
        undo,
    });
    state::update(|state| state.toast.clone_from(&toast));
    Timeout::new(MILLISECONDS_SHOWN, move || {
        if state::get().toast == toast {
            state::update(|state| state.toast = None);
        }
    })
    .forget();
}

/// Shows an error until it is dismissed.
pub fn fail(message: String) {
    state::update(|state| {
        state.toast = Some(Toast {
            message,
            is_error: true,
            undo: None,
        })
    });
}

/// Runs an action, and shows its error if it has one.
pub fn attempt(action: impl Future<Output = Result<(), String>> + 'static) {
    spawn_local(async { action.await.unwrap_or_else(fail) });
}
