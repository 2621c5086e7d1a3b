//! The page. It shows what the workers give it, and analyses nothing itself.

mod actions;
mod app;
mod link;
mod parts;
mod samples;
mod state;
mod views;

use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::HtmlTextAreaElement;

fn main() {
    let Some(root) = document().get_element_by_id("app") else {
        return;
    };
    // index.html has a plain box, so that typing can start before this code arrives.
    let early = document()
        .get_element_by_id("text")
        .and_then(|area| area.dyn_into::<HtmlTextAreaElement>().ok());
    actions::start(early.map(|area| area.value()).unwrap_or_default());
    yew::Renderer::<app::App>::with_root(root).render();
}
