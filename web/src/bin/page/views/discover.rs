//! Induced rules and stem clusters, for text in any script.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use pratyay::export::Dialect;
use pratyay_web::platform;
use pratyay_web::questions::{self, Format, Subject};
use pratyay_web::tools::{Cluster, Export, Findings, Induce};
use pratyay_web::words::{fill, number, t};
use web_sys::File;
use yew::prelude::*;

use crate::actions::{self, attempt, files};
use crate::link::{TOOLS, ask};
use crate::parts::{DataTable, button, checkbox, file_button, sub_tabs, value_of};
use crate::state::{self, use_app};

const PARTS: [&str; 2] = ["induce", "cluster"];
/// A longer field is only counted, as a text area would be slow with it.
const MOST_BYTES_SHOWN: usize = 30_000;

/// It outlasts the view, so that a look at another one loses nothing.
#[derive(Clone, Default)]
struct Bench {
    fields: BTreeMap<&'static str, Rc<str>>,
    findings: BTreeMap<&'static str, (Rc<Findings>, usize)>,
    /// The percentage done, while a run is under way.
    progress: Option<u8>,
    runs: u32,
}

thread_local! {
    static BENCH: RefCell<Bench> = RefCell::default();
}

fn change(change: impl FnOnce(&mut Bench)) {
    BENCH.with_borrow_mut(change);
    state::update(|_| ());
}

fn field(name: &str) -> Rc<str> {
    BENCH.with_borrow(|bench| bench.fields.get(name).cloned().unwrap_or_default())
}

fn set(name: &'static str, value: impl Into<Rc<str>>) {
    change(|bench| _ = bench.fields.insert(name, value.into()));
}

fn is_on(name: &str) -> bool {
    !field(name).is_empty()
}

fn corpus() -> Rc<str> {
    Some(field("corpus"))
        .filter(|corpus| !corpus.is_empty())
        .unwrap_or_else(|| state::get().text())
}

/// Lines of a word, a tab and its root, for the text in the reader.
async fn words_with_roots() -> Result<String, String> {
    ask(questions::Export {
        subject: Subject::Analysis,
        format: Format::Roots,
    })
    .await
}

fn take_roots_of_text() {
    attempt(async {
        let pairs = words_with_roots().await?;
        let roots: BTreeSet<_> = pairs
            .lines()
            .filter_map(|line| Some(line.split_once('\t')?.1))
            .collect();
        set("dictionary", Vec::from_iter(roots).join("\n"));
        Ok(())
    });
}

async fn findings_of(part: &str) -> Result<Findings, String> {
    if part == "induce" {
        let [dictionary, pairs, rules, words] =
            ["dictionary", "pairs", "rules", "words-to-root"].map(field);
        if dictionary.trim().is_empty() && rules.trim().is_empty() {
            return Err(t("roots-needed").into());
        }
        return ask(Induce {
            corpus: corpus(),
            dictionary,
            pairs,
            rules,
            words,
            paper_order: is_on("paper-order"),
        })
        .await;
    }
    let compares = is_on("compare") && !is_on("corpus");
    let reference = if compares {
        words_with_roots().await?.into()
    } else {
        field("reference")
    };
    let [clusters, threshold] = ["cluster-count", "threshold"].map(|name| field(name).parse().ok());
    ask(Cluster {
        corpus: corpus(),
        test: field("test-text"),
        reference,
        rules: field("rules"),
        clusters,
        threshold,
        gaussier: is_on("gaussier"),
    })
    .await
}

fn run(part: &'static str) {
    change(|bench| (bench.progress, bench.runs) = (Some(0), bench.runs + 1));
    let own_run = BENCH.with_borrow(|bench| bench.runs);
    TOOLS.with(|link| {
        link.on_progress.replace(
            (|percent| change(|bench| bench.progress = bench.progress.map(|_| percent))).into(),
        )
    });
    attempt(async move {
        let findings = findings_of(part).await;
        if BENCH.with_borrow(|bench| bench.runs != own_run) {
            return Ok(());
        }
        change(|bench| bench.progress = None);
        let findings = Rc::new(findings?);
        change(|bench| _ = bench.findings.insert(part, (findings, 0)));
        Ok(())
    });
}

fn cancel() {
    // The tables go with the worker that holds them.
    change(|bench| {
        (bench.progress, bench.runs, bench.findings) = (None, bench.runs + 1, BTreeMap::new())
    });
    TOOLS.with(|link| link.stop());
}

#[component]
pub fn Discover() -> Html {
    let (state, bench) = (use_app(), BENCH.with_borrow(Bench::clone));
    let part = PARTS
        .into_iter()
        .find(|part| *part == state.route.detail)
        .unwrap_or(PARTS[0]);
    let (needed, optional): (&[_], &[_]) = if part == "induce" {
        (
            &["corpus", "dictionary"],
            &["words-to-root", "pairs", "rules"],
        )
    } else {
        (&["corpus"], &["test-text", "reference", "rules"])
    };
    let switch = |name: &'static str| {
        checkbox(
            name,
            is_on(name),
            (move |_| set(name, if is_on(name) { "" } else { "on" })).into(),
        )
    };
    let count = |name: &'static str| {
        html! { <label class="field">{ t(name) }<input type="number" min="1" value={field(name)} placeholder={t("automatic")} oninput={move |event: InputEvent| set(name, value_of(&event))} /></label> }
    };
    html! {
        <>
            <h1>{ t("discover-title") }</h1>
            { sub_tabs("discover", &PARTS, part) }
            <p class="hint">{ t(&format!("{part}-intro")) }</p>
            <div class="sources">{ for needed.iter().copied().map(source) }</div>
            <details>
                <summary>{ t("more-options") }</summary>
                <div class="sources">{ for optional.iter().copied().map(source) }</div>
                <div class="toolbar"><div>
                    if part == "induce" { { switch("paper-order") } } else { { count("cluster-count") }{ count("threshold") }{ switch("gaussier") }{ switch("compare") } }
                </div></div>
            </details>
            <p class="run" role="status">
                if let Some(done) = bench.progress {
                    <progress max="100" value={done.to_string()} aria-label={t("working")} />{ button("cancel", "", cancel) }
                } else {
                    { button(&format!("run-{part}"), "primary", move || run(part)) }
                }
            </p>
            { bench.findings.get(part).map(|(findings, table)| results(part, findings, *table, bench.runs)) }
        </>
    }
}

fn source(name: &'static str) -> Html {
    let value = field(name);
    let load = move |chosen: Vec<File>| {
        attempt(async move {
            let mut all = String::new();
            for file in chosen {
                all += &(files::text_of(&file).await? + "\n");
            }
            set(name, all);
            Ok(())
        });
    };
    html! {
        <div role="group" aria-label={t(name)}>
            <label class="field">
                { t(name) }
                if value.len() > MOST_BYTES_SHOWN {
                    <output>{ fill("lines-loaded", &[&number(value.lines().count())]) }</output>
                } else {
                    <textarea value={value.clone()} spellcheck="false" translate="no" placeholder={t(&format!("{name}-help")).to_owned()}
                        oninput={move |event: InputEvent| set(name, value_of(&event))} />
                }
            </label>
            { file_button("open-files", true, load.into()) }
            if name == "dictionary" && value.is_empty() && state::get().has_words() { { button("roots-of-text", "", take_roots_of_text) } }
            if !value.is_empty() { { button("clear", "", move || set(name, "")) } }
        </div>
    }
}

fn results(part: &'static str, findings: &Rc<Findings>, chosen: usize, run: u32) -> Html {
    let tab = |(at, name): (usize, &String)| {
        let onclick =
            move |_| change(|bench| _ = bench.findings.get_mut(part).map(|found| found.1 = at));
        html! { <button aria-pressed={(at == chosen).to_string()} {onclick}>{ t(name) }</button> }
    };
    let (saved, reused, table) = (
        findings.text.clone(),
        findings.text.clone(),
        findings.tables.get(chosen).cloned(),
    );
    let reuse = move || {
        if part == "induce" {
            set("rules", reused.clone())
        } else {
            set("corpus", format!("{}\n{reused}", corpus()))
        }
        actions::notify(t(&format!("reused-{part}")).into(), None);
    };
    let download_table = |table: String| {
        button("CSV", "small", move || {
            let (reply, file) = (
                ask(Export {
                    table: table.clone(),
                    dialect: Dialect::Csv,
                }),
                format!("pratyay-{table}.csv"),
            );
            attempt(async move {
                reply
                    .await
                    .map(|content| platform::download(&file, &content))
            });
        })
    };
    html! {
        <section>
            <h2>{ t("results") }</h2>
            <ul class="figures">{ for findings.figures.iter().map(|(name, value)| html! { <li><b>{ value }</b>{ t(name) }</li> }) }</ul>
            if let Some(table) = table {
                <div class="toolbar">
                    <div class="text-tabs" role="group" aria-label={t("results")}>{ for findings.tables.iter().enumerate().map(tab) }</div>
                    <div>
                        { button(&format!("reuse-{part}"), "small", reuse) }
                        { button(&format!("save-{part}"), "small", move || platform::download(&format!("pratyay-{part}.txt"), &saved)) }
                        { download_table(table.clone()) }
                    </div>
                </div>
                <DataTable key={format!("{run}-{table}")} label={table.clone()} />
            } else {
                <p class="empty">{ t("nothing-found") }</p>
            }
        </section>
    }
}
