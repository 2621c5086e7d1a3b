//! Printing the text, of which the page normally holds only what is near the screen.

use gloo::timers::future::TimeoutFuture;
use gloo::utils::{document, window};
use pratyay_web::words::{fill, number};
use wasm_bindgen_futures::spawn_local;

use super::fail;
use crate::state;

const MOST_WORDS: usize = 20_000;
const MILLISECONDS_BETWEEN_LOOKS: u32 = 100;

pub fn print_text() {
    if state::get()
        .outline
        .as_ref()
        .is_some_and(|outline| outline.words > MOST_WORDS)
    {
        return fail(fill("print-too-long", &[&number(MOST_WORDS)]));
    }
    state::update(|state| state.shows_all = true);
    spawn_local(async {
        while let Ok(Some(_)) = document().query_selector(".region:empty") {
            TimeoutFuture::new(MILLISECONDS_BETWEEN_LOOKS).await;
        }
        _ = window().print();
        state::update(|state| state.shows_all = false);
    });
}
