//! The guided learner's proposals, to review by mouse or keyboard.

use gloo::utils::{body, document};
use pratyay_learn::Change;
use pratyay_web::questions::{Edit, GetProposals};
use pratyay_web::views::{ProposalView, ProposalsView};
use pratyay_web::words::{fill, locale, number, t};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use crate::actions::lexicon;
use crate::link::use_answer;
use crate::parts::{button, marked, select, word_link};
use crate::state::{self, Editing};

const THRESHOLDS: [u8; 5] = [95, 90, 80, 70, 60];
const AT_FIRST: usize = 30;

fn accept(proposal: &ProposalView) {
    lexicon::change(
        vec![Change::Add(proposal.entry.clone())],
        "accepted",
        &proposal.entry.root,
    );
}

fn reject(proposal: &ProposalView) {
    lexicon::change(
        vec![Change::Reject(proposal.entry.root.clone())],
        "rejected",
        &proposal.entry.root,
    );
}

fn correct(proposal: &ProposalView) {
    let editing = Editing {
        root: proposal.entry.root.clone(),
        replaces: Some(proposal.entry.clone()),
        is_proposal: true,
    };
    state::update(|state| state.editing = Some(editing));
}

fn focus(row: Option<Element>) {
    _ = row.map(|row| row.unchecked_into::<HtmlElement>().focus());
}

#[component]
pub fn Proposals() -> Html {
    let (most, threshold) = (use_state(|| AT_FIRST), use_state(|| 1));
    let sure_from = THRESHOLDS[*threshold];
    let (list, view) = (
        use_node_ref(),
        use_answer(GetProposals {
            most: *most,
            sure_from,
        }),
    );
    let (rows, rendered) = (
        view.as_ref().map_or(0, |view| view.shown.len()),
        list.clone(),
    );
    // When the last row goes, the one before it takes the focus. Several renderings may come
    // before the effect, and only the first still sees that row.
    let had_focus = use_mut_ref(|| false);
    *had_focus.borrow_mut() |= list
        .cast::<Element>()
        .is_some_and(|list| list.matches(":focus-within") == Ok(true));
    use_effect_with(rows, move |_| {
        if had_focus.take() && document().active_element() == Some(body().into()) {
            focus(
                rendered
                    .cast::<Element>()
                    .and_then(|list| list.last_element_child()),
            );
        }
    });
    let Some(view) = view else {
        return Html::default();
    };
    let accept_all =
        move |_| lexicon::edit(Edit::AcceptFrom(sure_from), Some("roots-added".into()));
    html! {
        <>
            if view.total == 0 {
                <p class="empty">{ t("no-proposals") }</p>
            } else {
                <p class="hint">{ t("proposals-intro") }</p>
                <div class="toolbar">
                    <div>
                        <button disabled={view.sure == 0} onclick={accept_all}>{ fill("accept-all", &[&number(view.sure)]) }</button>
                        { select("least-confidence", THRESHOLDS.map(|percent| format!("{percent}%")).into(), *threshold, threshold.setter().into()) }
                        <button disabled={!lexicon::can_undo()} onclick={|_| lexicon::undo()}>{ t("undo") }</button>
                    </div>
                    <p class="keys" id="proposal-keys">{ t("proposal-keys") }</p>
                </div>
                <ul class="proposals" ref={list}>{ for view.shown.iter().enumerate().map(row) }</ul>
                if view.total > view.shown.len() {
                    { button("show-more", "", move || most.set(*most + AT_FIRST)) }
                }
            }
            { set_apart(&view) }
        </>
    }
}

/// Rows are keyed by their place, so that the focus stays there and meets the next proposal.
fn row((place, proposal): (usize, &ProposalView)) -> Html {
    let act = |label: &str, class, action: fn(&ProposalView)| {
        let proposal = proposal.clone();
        button(label, class, move || action(&proposal))
    };
    let own = proposal.clone();
    let onkeydown = move |event: KeyboardEvent| {
        let row = event
            .target_dyn_into::<Element>()
            .and_then(|target| target.closest("li").ok()?);
        // By the key's place too, so that it works with a Hindi keyboard.
        let letter = Some(event.key().to_uppercase())
            .filter(|key| key.is_ascii())
            .unwrap_or_else(|| event.code().replace("Key", ""));
        match letter.as_str() {
            _ if event.alt_key() || event.ctrl_key() || event.meta_key() => return,
            "ARROWDOWN" | "J" => focus(row.and_then(|row| row.next_element_sibling())),
            "ARROWUP" | "K" => focus(row.and_then(|row| row.previous_element_sibling())),
            "A" => accept(&own),
            "R" => reject(&own),
            "C" => correct(&own),
            "U" => lexicon::undo(),
            _ => return,
        }
        event.prevent_default();
    };
    let forms: Vec<_> = proposal
        .forms
        .iter()
        .map(|(form, count)| format!("{form} ({count})"))
        .collect();
    html! {
        <li key={place} tabindex="0" aria-describedby="proposal-keys" {onkeydown}>
            <div>
                <p class="root">{ word_link(&proposal.entry.root) }<span class="meaning">{ locale().features(proposal.features) }</span></p>
                if forms.len() > 1 { <p>{ marked(&forms.join(", ")) }</p> }
                if let Some([before, word, after]) = &proposal.example {
                    <p class="example">{ marked(before) }<mark>{ marked(word) }</mark>{ marked(after) }</p>
                }
                <p class="hint">{ proposal.evidence.join(" · ") }</p>
            </div>
            <p class="confidence"><meter max="100" value={proposal.percent.to_string()} aria-label={t("confidence")} />{ format!("{}%", proposal.percent) }</p>
            <p class="buttons">{ act("accept", "primary", accept) }{ act("correct", "", correct) }{ act("reject", "", reject) }</p>
        </li>
    }
}

fn set_apart(view: &ProposalsView) -> Html {
    let slip = |(word, meant): &(String, String)| html! { <li>{ marked(word) }{ " → " }{ word_link(meant) }</li> };
    html! {
        <>
            if !view.names.is_empty() {
                <h2>{ t("likely-names") }</h2>
                <ul class="splits">{ for view.names.iter().map(|name| html! { <li>{ word_link(name) }</li> }) }</ul>
            }
            if !view.misspellings.is_empty() {
                <h2>{ t("likely-misspellings") }</h2>
                <ul class="splits">{ for view.misspellings.iter().map(slip) }</ul>
            }
        </>
    }
}
