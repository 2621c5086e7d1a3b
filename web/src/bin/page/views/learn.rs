//! Learning: proposals, the user's words, the five tables, and the classic learner step by step.

use pratyay::export::Dialect;
use pratyay_learn::TableName;
use pratyay_web::questions::{Edit, Format, GetStep, Method, Subject, TableId};
use pratyay_web::words::{fill, number, t};
use yew::prelude::*;

use super::my_words::MyWords;
use super::proposals::Proposals;
use crate::actions::lexicon;
use crate::link::use_answer;
use crate::parts::{
    DataTable, button, downloads, marked, select, sub_tabs, text_tabs, without_text,
};
use crate::state::use_app;

const PARTS: [&str; 4] = ["proposals", "my-words", "tables", "steps"];
const TABLES: [(TableName, &str); 6] = [
    (TableName::Known, "table-known"),
    (TableName::Decomposed, "table-decomposed"),
    (TableName::Bases, "table-bases"),
    (TableName::Suffixes, "table-suffixes"),
    (TableName::Undecomposed, "table-undecomposed"),
    (TableName::Classes, "table-classes"),
];

#[component]
pub fn Learn() -> Html {
    let state = use_app();
    let part = PARTS
        .into_iter()
        .find(|part| *part == state.route.detail)
        .unwrap_or(PARTS[0]);
    let content = match part {
        "my-words" => html! { <MyWords /> },
        "tables" => without_text(&state).unwrap_or_else(|| html! { <Tables /> }),
        "steps" => without_text(&state).unwrap_or_else(|| html! { <Steps /> }),
        _ => without_text(&state).unwrap_or_else(|| html! { <Proposals /> }),
    };
    html! { <><h1>{ t("learn-title") }</h1>{ sub_tabs("learn", &PARTS, part) }{ (part != "my-words").then(|| text_tabs(&state)) }{ content }</> }
}

#[component]
fn Tables() -> Html {
    let (_, method, chosen) = (use_app(), use_state(|| 0), use_state(|| 1));
    let (name, label) = TABLES[*chosen];
    let table = TableId::Learning([Method::Guided, Method::Classic][*method], name);
    let tab = |(at, (_, label)): (usize, (TableName, &'static str))| {
        let choose = chosen.setter();
        html! { <button aria-pressed={(at == *chosen).to_string()} onclick={move |_| choose.set(at)}>{ t(label) }</button> }
    };
    let formats = [
        ("CSV", "csv", Format::Sheet(Dialect::Csv)),
        ("TSV", "tsv", Format::Sheet(Dialect::Tsv)),
        ("JSON", "json", Format::Json),
    ];
    html! {
        <>
            <div class="toolbar">
                { select("learner", vec![t("guided").into(), t("classic").into()], *method, method.setter().into()) }
                { downloads(label, Subject::Table(table), &formats) }
            </div>
            if *method == 1 {
                <p class="notice">{ t("classic-warning") }{ button("add-classic", "small", || lexicon::edit(Edit::AddClassic, Some("roots-added".into()))) }</p>
            }
            <div class="text-tabs" role="group" aria-label={t("tab-tables")}>{ for TABLES.into_iter().enumerate().map(tab) }</div>
            <p class="hint">{ t(&format!("{label}-text")) }</p>
            <DataTable key={label} {label} {table} />
        </>
    }
}

#[component]
fn Steps() -> Html {
    let index = use_state(|| 0usize);
    let Some(step) = use_answer(GetStep { index: *index }) else {
        return Html::default();
    };
    let at = (*index).min(step.steps - 1);
    let turn = |label: &'static str, class: &'static str, to: Option<usize>| {
        let index = index.setter();
        html! { <button {class} aria-disabled={to.is_none().to_string()} onclick={move |_| index.set(to.unwrap_or(at))}>{ t(label) }</button> }
    };
    let item = |parts: &Vec<String>| html! { <li>{ marked(&parts[0]) }if let Some(suffix) = parts.get(1) { { " + " }<mark>{ marked(suffix) }</mark> }</li> };
    html! {
        <>
            <p class="hint">{ t("steps-intro") }</p>
            <p class="pager">
                <span>{ fill("step-shown", &[&(at + 1), &step.steps]) }</span>
                { turn("previous", "", at.checked_sub(1)) }
                { turn("next", "primary", (at + 1 < step.steps).then_some(at + 1)) }
            </p>
            <section class="panel">
                <div role="status">
                    <h2>{ fill(&step.title.0, &[&step.title.1]) }</h2>
                    <p>{ t(&format!("{}-text", step.title.0)) }</p>
                </div>
                <ul class="splits">{ for step.items.iter().map(item) }</ul>
                if step.items.is_empty() { <p class="hint">{ t("nothing-new") }</p> }
                if step.more > 0 { <p class="hint">{ fill("and-more", &[&number(step.more)]) }</p> }
                if !step.suffixes.is_empty() {
                    <h3>{ t("suffixes-so-far") }</h3>
                    <ul class="splits">{ for step.suffixes.iter().map(|(suffix, count)| html! { <li>{ marked(suffix) }<small>{ count }</small></li> }) }</ul>
                }
                <p class="hint">{ fill("words-left", &[&number(step.left)]) }</p>
            </section>
        </>
    }
}
