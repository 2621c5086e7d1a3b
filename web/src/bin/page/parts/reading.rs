//! The parts of a reading, as the card and the word view show them.

use pratyay::{Feature, Features, Gender, Mood, Source, VerbForm, Voice};
use pratyay_web::views::ReadingView;
use pratyay_web::words::{locale, t};
use yew::prelude::*;

use super::{marked, word_link};

/// Features in plain words, without those that go without saying.
pub fn chips(features: Features) -> Html {
    let features = features - Mood::Indicative - VerbForm::Finite - Voice::Active;
    html! { <ul class="chips">{ for features.names().map(|name| html! { <li>{ locale().term(name) }</li> }) }</ul> }
}

pub fn source_badge(source: Source) -> Html {
    html! { if source != Source::Lexicon { <span class={classes!("source", source.name())}>{ t(source.name()) }</span> } }
}

/// The morphemes, the rule that leads to the root, and what the root is made of.
pub fn structure(reading: &ReadingView) -> Html {
    let morpheme = |(at, (text, features)): (usize, &(String, Features))| {
        let features = *features - Mood::Indicative - VerbForm::Finite;
        html! { <li><b>{ marked(text) }</b><small>{ if at == 0 { t("stem").into() } else { locale().features(features) } }</small></li> }
    };
    let or_nothing = |text: &str| marked(if text.is_empty() { "∅" } else { text });
    // A paradigm is named after a model word, unless its words never change.
    let model = reading
        .paradigm
        .split('-')
        .next()
        .filter(|model| !model.is_ascii() && *model != reading.root)
        .filter(|_| {
            reading.rule.is_some() || reading.features.has_any(Gender::ALL | VerbForm::ALL)
        });
    html! {
        <>
            if reading.morphemes.len() > 1 {
                <ol class="morphemes" aria-label={t("morphemes")}>{ for reading.morphemes.iter().enumerate().map(morpheme) }</ol>
            }
            <p class="facts">
                if let Some((suffix, replacement)) = &reading.rule {
                    <span>{ t("rule") }{ " " }{ or_nothing(suffix) }{ " → " }{ or_nothing(replacement) }</span>
                }
                if let Some(model) = model {
                    <span>{ t("inflects-like") }{ " " }{ word_link(model) }</span>
                }
                if !reading.formation.is_empty() {
                    <span>{ t("made-from") }{ " " }{ marked(&reading.formation.join(" + ")) }</span>
                }
            </p>
        </>
    }
}
