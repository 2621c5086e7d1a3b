//! The coverage report.

use pratyay::Counts;
use pratyay::export::Dialect;
use pratyay_learn::{Report, ReportRow};
use pratyay_web::questions::{Format, GetReport, Subject};
use pratyay_web::words::{fill, number, percent, t};
use yew::prelude::*;

use crate::actions::texts;
use crate::link::use_answer;
use crate::parts::{button, downloads, marked, without_text, word_link};
use crate::state::use_app;

const PARTS: [&str; 5] = ["lexicon", "user", "derived", "learned", "unknown"];
const FORMATS: [(&str, &str, Format); 3] = [
    ("CSV", "csv", Format::Sheet(Dialect::Csv)),
    ("JSON", "json", Format::Json),
    ("SVG", "svg", Format::Svg),
];

fn parts(counts: Counts) -> [usize; 5] {
    [
        counts.lexicon,
        counts.user,
        counts.derived,
        counts.learned,
        counts.unknown,
    ]
}

/// Each way of counting, with its counts and the classic learner's splits.
fn bases(row: &ReportRow) -> [(&'static str, Counts, usize); 2] {
    [
        ("distinct", row.coverage.distinct, row.classic.distinct),
        ("running", row.coverage.running, row.classic.running),
    ]
}

#[component]
pub fn Coverage() -> Html {
    let state = use_app();
    html! { <><h1>{ t("coverage-title") }</h1>{ without_text(&state).unwrap_or_else(|| html! { <ReportView /> }) }</> }
}

#[component]
fn ReportView() -> Html {
    let texts = use_app()
        .texts
        .iter()
        .map(|text| (texts::title(text), text.content.clone()))
        .collect();
    let Some(report) = use_answer(GetReport { texts }) else {
        return html! { <p class="empty">{ t("working") }</p> };
    };
    let total = &report.total.coverage;
    let figure = |(basis, counts, _): (&'static str, Counts, usize)| {
        html! { <li><b>{ percent(counts.percent_before()) }<span>{ " → " }</span>{ percent(counts.percent_after()) }</b>{ fill(&format!("of-{basis}"), &[&number(counts.total)]) }</li> }
    };
    let unknown = |(word, count): &(String, usize)| html! { <li>{ word_link(&pratyay_web::listing::shorten(word, 40)) }<small>{ count }</small></li> };
    html! {
        <>
            <div class="toolbar">
                <p class="hint">{ t("coverage-intro") }</p>
                <div>{ downloads("coverage", Subject::Report, &FORMATS) }{ button("print", "small", || _ = gloo::utils::window().print()) }</div>
            </div>
            <ul class="figures">{ for bases(&report.total).map(figure) }<li><b>{ number(report.total.roots_learned) }</b>{ t("roots-learned") }</li></ul>
            { chart(&report) }
            { table(&report) }
            <p class="hint">{ fill("counted-apart", &[&number(total.punctuation), &number(total.numbers), &number(total.foreign), &number(total.other)]) }</p>
            { learners(&report) }
            if !total.frequent_unknown.is_empty() {
                <h2>{ t("frequent-unknown") }</h2>
                <ul class="splits">{ for total.frequent_unknown.iter().map(unknown) }</ul>
            }
        </>
    }
}

fn name(report: &Report, row: &ReportRow) -> Html {
    if std::ptr::eq(row, &report.total) {
        t("all-texts").into()
    } else {
        marked(&row.name)
    }
}

fn chart(report: &Report) -> Html {
    let bar = |(basis, counts, _): (&'static str, Counts, usize)| {
        let mut before = 0;
        let part = |(count, class): (usize, &'static str)| {
            let x = percent(counts.percent(before));
            before += count;
            html! { <rect {class} {x} width={percent(counts.percent(count))} height="100%" /> }
        };
        html! {
            <div class="bar">
                <span>{ t(basis) }</span>
                <svg aria-hidden="true">{ for parts(counts).into_iter().zip(PARTS).map(part) }</svg>
                <span>{ percent(counts.percent_before()) }{ " → " }{ percent(counts.percent_after()) }</span>
            </div>
        }
    };
    let group = |row: &ReportRow| html! { <div><h3>{ name(report, row) }<small>{ fill("roots-so-far", &[&number(row.roots_learned)]) }</small></h3>{ for bases(row).map(bar) }</div> };
    html! {
        <section class="panel chart">
            <h2>{ t("chart-title") }</h2>
            <ul class="key">{ for PARTS.map(|part| html! { <li><svg aria-hidden="true"><rect class={part} width="100%" height="100%" /></svg>{ t(part) }</li> }) }</ul>
            { for report.rows().map(group) }
        </section>
    }
}

fn figures_table(title: &'static str, columns: &[&str], labels: usize, rows: Html) -> Html {
    let heading = |(at, name): (usize, &&str)| html! { <th scope="col" class={classes!((at >= labels).then_some("number"))}>{ t(name) }</th> };
    html! {
        <>
            <h2>{ t(title) }</h2>
            <div class="scrolls" role="region" tabindex="0" aria-label={t(title)}>
                <table><thead><tr>{ for columns.iter().enumerate().map(heading) }</tr></thead><tbody>{ rows }</tbody></table>
            </div>
        </>
    }
}

fn numbers(cells: impl IntoIterator<Item = String>) -> Html {
    cells
        .into_iter()
        .map(|cell| html! { <td class="number">{ cell }</td> })
        .collect()
}

fn table(report: &Report) -> Html {
    let rows = report.rows().flat_map(|row| {
        bases(row).map(|(basis, counts, _)| {
            let cells = [counts.total].into_iter().chain(parts(counts)).map(number).chain([counts.percent_before(), counts.percent_after()].map(percent));
            html! { <tr><th scope="row">{ name(report, row) }</th><td>{ t(basis) }</td>{ numbers(cells) }</tr> }
        })
    });
    figures_table(
        "figures",
        &[
            &["text", "counting", "words"][..],
            &PARTS,
            &["before", "after"],
        ]
        .concat(),
        2,
        rows.collect(),
    )
}

fn learners(report: &Report) -> Html {
    let [(_, distinct, split_distinct), (_, running, split_running)] = bases(&report.total);
    let row = |label: &'static str, counts: [usize; 2], precision: f64| {
        html! { <tr><th scope="row">{ t(label) }</th>{ numbers(counts.map(number).into_iter().chain([format!("{}%", precision as u32)])) }</tr> }
    };
    let rows = html! {
        <>
            { row("guided-learned", [distinct.learned, running.learned], report.guided_precision) }
            { row("classic-split", [split_distinct, split_running], report.classic_precision) }
        </>
    };
    html! { <>{ figures_table("two-learners", &["learner", "distinct", "running", "roots-right"], 1, rows) }<p class="hint">{ t("precision-note") }</p></> }
}
