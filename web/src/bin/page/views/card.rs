//! The card of the selected word: a side panel, or a bottom sheet on a phone.

use pratyay::{Entry, Feature, Gender, Number, Person, Source};
use pratyay_learn::Change;
use pratyay_web::questions::{Concordance, Move};
use pratyay_web::views::{Card, ReadingView, UnitView};
use pratyay_web::words::{fill, locale, t};
use yew::prelude::*;

use crate::actions::{analysis, lexicon};
use crate::parts::{
    ConcordanceList, button, chips, marked, root_link, source_badge, structure, word_link,
};
use crate::state::{self, Editing, use_app};

#[component]
pub fn CardPanel() -> Html {
    let Some(card) = use_app().card.clone() else {
        return html! { <div class="card invitation"><p>{ t("invitation") }{ " " }<span class="keys">{ t("invitation-keys") }</span></p></div> };
    };
    let control = |label: &'static str, sign: &'static str, action: fn()| {
        html! { <button class="quiet" aria-label={t(label)} title={t(label)} onclick={move |_| action()}>{ sign }</button> }
    };
    let onkeydown = |event: KeyboardEvent| _ = (event.key() == "Escape").then(close);
    html! {
        <section class="card" aria-label={t("selected-word")} {onkeydown}>
            <div class="card-head">
                <h2>{ marked(&card.word) }<span class="spoken" lang="hi-Latn" translate="no">{ &card.spoken }</span></h2>
                <div>
                    { control("previous-word", "‹", || analysis::step(Move::PreviousWord)) }
                    { control("next-word", "›", || analysis::step(Move::NextWord)) }
                    { control("close", "×", close) }
                </div>
            </div>
            if let Some((chosen, others)) = card.readings.split_first() {
                { analysis_of(&card, chosen, others) }
            } else {
                <p>{ t("damaged-explained") }</p>
                if let Some(word) = &card.repair { <p>{ t("perhaps") }{ " " }{ word_link(word) }</p> }
            }
        </section>
    }
}

fn close() {
    state::update(|state| state.card = None);
}

fn analysis_of(card: &Card, chosen: &ReadingView, others: &[ReadingView]) -> Html {
    let other = |reading: &ReadingView| {
        html! { <li>{ root_link(reading) }{ " " }{ locale().features(reading.features) }{ (reading.meaning != chosen.meaning).then(|| html! { <i lang="en">{ " " }{ &reading.meaning }</i> }) }</li> }
    };
    html! {
        <>
            <p class="root">{ root_link(chosen) }<span class="meaning" lang="en">{ &chosen.meaning }</span>{ source_badge(chosen.source) }</p>
            { chips(chosen.features) }
            if !card.reasons.is_empty() {
                <ul class="reasons" aria-label={t("why")}>{ for card.reasons.iter().map(|reason| html! { <li>{ marked(reason) }</li> }) }</ul>
            }
            { teaching(chosen) }
            { for card.units.iter().map(unit) }
            { structure(chosen) }
            if !others.is_empty() {
                <details><summary>{ fill("other-readings", &[&others.len()]) }</summary><ul class="others">{ for others.iter().map(other) }</ul></details>
            }
            <ConcordanceList key={chosen.root.clone()} of={Concordance::OfWord(card.place)} at_first={4} />
            <p class="tag">{ t("compact-tag") }{ " " }<code translate="no">{ &card.tag }</code></p>
        </>
    }
}

/// For a word that the lexicon lacks: what that means, and how to make it one's own.
fn teaching(reading: &ReadingView) -> Html {
    let entry = Entry::learned(&reading.root, &reading.paradigm);
    let is_proposal = reading.is_proposed;
    if !is_proposal && reading.source != Source::Guess {
        return Html::default();
    }
    let editing = Editing {
        root: entry.root.clone(),
        replaces: is_proposal.then(|| entry.clone()),
        is_proposal,
    };
    html! {
        <p class="teaching">
            { t(if is_proposal { "learned-explained" } else { "guess-explained" }) }
            <span>
                if is_proposal { { button("accept", "small", move || lexicon::change(vec![Change::Add(entry.clone())], "accepted", &entry.root)) } }
                { button(if is_proposal { "correct" } else { "add-word" }, "small", move || state::update(|state| state.editing = Some(editing.clone()))) }
            </span>
        </p>
    }
}

fn unit(unit: &UnitView) -> Html {
    let agreement = locale().features(unit.features & (Person::ALL | Gender::ALL | Number::ALL));
    let has_roles = unit.words.len() > 1;
    html! {
        <div class="unit">
            <h3>{ &unit.name }</h3>
            if has_roles {
                <ol class="morphemes">{ for unit.words.iter().map(|(_, word, role)| html! { <li><b>{ marked(word) }</b><small>{ role }</small></li> }) }</ol>
                if !agreement.is_empty() { <p>{ agreement }</p> }
            }
        </div>
    }
}
