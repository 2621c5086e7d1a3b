//! The first view: the box, and the text with its words explained.

use pratyay::export::Dialect;
use pratyay_web::languages::Language;
use pratyay_web::questions::{Conversion, Format, Subject};
use pratyay_web::views::{Hint, Outline};
use pratyay_web::words::{fill, number, percent, t};
use yew::prelude::*;

use super::card::CardPanel;
use super::editor::Editor;
use super::reader::Reader;
use crate::actions::{analysis, files, printing, settings, texts};
use crate::parts::{button, checkbox, downloads, file_button, text_tabs};
use crate::samples;
use crate::state::{State, Work, use_app};

const FORMATS: [(&str, &str, Format); 6] = [
    ("CSV", "csv", Format::Sheet(Dialect::Csv)),
    ("TSV", "tsv", Format::Sheet(Dialect::Tsv)),
    ("JSON", "json", Format::Json),
    ("CoNLL-U", "conllu", Format::Conllu),
    ("romanised", "latin.txt", Format::Spoken),
    ("WX", "wx.txt", Format::Wx),
];

#[component]
pub fn Read() -> Html {
    let state = use_app();
    let outline = state.outline.as_deref();
    html! {
        <>
            <h1 class={classes!("tagline", state.has_words().then_some("unseen"))}>{ t("tagline") }</h1>
            { text_tabs(&state) }
            <Editor />
            { toolbar(&state) }
            <div role="status">{ work(&state.work, !state.text().is_empty()) }{ outline.and_then(|outline| outline.hint.as_ref()).map(hint) }</div>
            if let Some(outline) = outline.filter(|outline| outline.words > 0) {
                { summary(&state, outline) }
                <div class="reading">
                    <Reader />
                    <CardPanel />
                </div>
            }
        </>
    }
}

fn toolbar(state: &State) -> Html {
    let sample = |(name, text): (&'static str, &'static str)| {
        button(name, "small", move || {
            texts::add(t(name), text.into(), false)
        })
    };
    html! {
        <div class="toolbar">
            if state.text().is_empty() {
                <div class="samples" role="group" aria-label={t("samples")}>
                    <span>{ t("samples") }</span>
                    { for samples::all().map(sample) }
                </div>
            } else {
                <div>
                    { button("new-text", "small", || texts::add("", "".into(), false)) }
                    { button("close-text", "small", texts::close_current) }
                </div>
            }
            { file_button("open-files", true, files::open.into()) }
        </div>
    }
}

fn work(work: &Work, has_text: bool) -> Html {
    match work {
        Work::Loading if has_text => {
            html! { <p class="notice"><progress aria-label={t("loading")} />{ t("loading") }</p> }
        }
        Work::Analysing(Some(done)) => html! {
            <p class="notice"><progress max="100" value={done.to_string()} aria-label={t("analysing")} />{ t("analysing") }{ button("cancel", "", analysis::cancel) }</p>
        },
        Work::Cancelled => {
            html! { <p class="notice">{ t("cancelled") }{ button("analyse-again", "", || analysis::run(false)) }</p> }
        }
        Work::Failed(message) => {
            html! { <p class="notice warning">{ message }{ button("try-again", "", || analysis::run(false)) }</p> }
        }
        _ => Html::default(),
    }
}

fn hint(hint: &Hint) -> Html {
    let schemes = [
        ("read-casual", Conversion::Casual),
        ("read-itrans", Conversion::Itrans),
        ("read-iso", Conversion::Iso15919),
        ("read-wx", Conversion::Wx),
    ];
    let (message, offers): (String, &[_]) = match hint {
        Hint::KrutiDev => (
            t("hint-krutidev").into(),
            &[("convert-krutidev", Conversion::KrutiDev)],
        ),
        Hint::Wx => (t("hint-wx").into(), &schemes[3..]),
        Hint::Romanised => (t("hint-romanised").into(), &schemes),
        Hint::Latin => (t("hint-latin").into(), &schemes),
        Hint::Mojibake => (
            t("hint-mojibake").into(),
            &[("repair", Conversion::Mojibake)],
        ),
        Hint::QuestionMarks => (t("hint-question-marks").into(), &[]),
        Hint::NoLetters => (t("hint-no-letters").into(), &[]),
        Hint::OtherScript(name) => (
            fill("hint-other-script", &[&name.as_deref().unwrap_or("?")]),
            &[],
        ),
        Hint::Damaged(count) => (fill("hint-damaged", &[count]), &[]),
    };
    let offer = |&(label, conversion): &(&str, Conversion)| {
        button(
            label,
            if offers.len() == 1 {
                "primary"
            } else {
                "small"
            },
            move || texts::convert(conversion),
        )
    };
    html! { <p class="notice">{ message }<span>{ for offers.iter().map(offer) }</span></p> }
}

fn summary(state: &State, outline: &Outline) -> Html {
    let share = |count: usize| percent(100.0 * count as f64 / outline.words as f64);
    html! {
        <>
            if outline.language != Language::Hindi {
                <p class="notice">{ t(&format!("smaller-{}", outline.language.code())) }</p>
            }
            <div class="summary">
                <a href="#/coverage">
                    { fill("summary", &[&number(outline.words), &share(outline.known)]) }
                    if outline.learned > 0 { { fill("summary-learned", &[&share(outline.known + outline.learned)]) } }
                </a>
                <div>
                    { checkbox("coloured", state.coloured, (|_| settings::switch_coloured()).into()) }
                    { checkbox("interlinear", state.interlinear, (|_| settings::switch_interlinear()).into()) }
                    <details class="menu">
                        <summary>{ t("export-menu") }</summary>
                        <div>{ downloads("analysis", Subject::Analysis, &FORMATS) }{ button("print", "small", printing::print_text) }</div>
                    </details>
                </div>
            </div>
        </>
    }
}
