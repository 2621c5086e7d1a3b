//! The occurrences of a root, each in its context.

use pratyay_web::questions::{Concordance, GetOccurrences};
use pratyay_web::views::Place;
use pratyay_web::words::{fill, number};
use yew::prelude::*;

use super::{button, marked};
use crate::actions::{analysis, go_to};
use crate::link::use_answer;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub of: Concordance,
    pub at_first: usize,
}

#[component]
pub fn ConcordanceList(props: &Props) -> Html {
    let most = use_state(|| props.at_first);
    let Some(found) = use_answer(GetOccurrences {
        of: props.of.clone(),
        most: *most,
    }) else {
        return Html::default();
    };
    let line = |(place, [before, word, after]): &(Place, [String; 3])| {
        let place = *place;
        let onclick = move |_| {
            go_to("#/read");
            analysis::select(place);
        };
        let is_here = props.of == Concordance::OfWord(place);
        html! { <li><button {onclick} aria-current={is_here.then_some("true")}>{ marked(before) }<mark>{ marked(word) }</mark>{ marked(after) }</button></li> }
    };
    html! {
        if found.total > 1 || !matches!(props.of, Concordance::OfWord(_)) {
            <section class="concordance">
                <h3>{ marked(&fill("occurrences", &[&found.root, &number(found.total)])) }</h3>
                <ul>{ for found.lines.iter().map(line) }</ul>
                if found.total > found.lines.len() {
                    { button("show-more", "small", move || most.set(*most + 40)) }
                }
            </section>
        }
    }
}
