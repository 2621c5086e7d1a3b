//! One module for each view, and for each large part of one.

mod card;
mod coverage;
mod discover;
mod editor;
mod learn;
mod my_words;
mod proposals;
mod read;
mod reader;
mod vocabulary;
mod word;

pub use coverage::Coverage;
pub use discover::Discover;
pub use learn::Learn;
use pratyay_web::words::t;
pub use read::Read;
pub use vocabulary::Vocabulary;
pub use word::Word;
use yew::prelude::*;

pub fn about() -> Html {
    let section = |name: &str| html! { <><h2>{ t(&format!("about-{name}")) }</h2><p>{ t(&format!("about-{name}-text")) }</p></> };
    html! {
        <article class="prose">
            <h1>{ t("about") }</h1>
            { for ["privacy", "accuracy", "languages", "limits", "credits", "licence"].map(section) }
        </article>
    }
}
