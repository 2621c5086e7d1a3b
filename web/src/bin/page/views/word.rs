//! The dictionary: search, and a word's tables and family.

use pratyay::{Category, Source};
use pratyay_web::languages::Language;
use pratyay_web::questions::{GetWord, Suggest};
use pratyay_web::views::{LexemeView, Suggestion, TableView};
use pratyay_web::words::{fill, locale, t};
use yew::prelude::*;

use crate::actions::go_to;
use crate::link::use_answer;
use crate::parts::{button, chips, marked, source_badge, structure, value_of, word_link};
use crate::state::{self, Editing, Route, use_app};

#[derive(PartialEq, Properties)]
struct TextProps {
    text: String,
    #[prop_or_default]
    category: Option<Category>,
}

#[component]
pub fn Word() -> Html {
    let (state, query) = (use_app(), use_state(String::new));
    let (word, category) = state.route.word();
    let (typed, cleared, submitted) = (query.setter(), query.setter(), query.trim().to_owned());
    use_effect_with(word.to_owned(), move |_| {
        cleared.set(String::new());
        gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0);
    });
    let onsubmit = move |event: SubmitEvent| {
        event.prevent_default();
        go_to(&Route::of_word(&submitted));
    };
    html! {
        <div class="dictionary">
            <form role="search" {onsubmit}>
                <input type="search" class="native" value={(*query).clone()} aria-label={t("search")} placeholder={t("search-placeholder")}
                    autocomplete="off" autocapitalize="off" spellcheck="false" oninput={move |event: InputEvent| typed.set(value_of(&event))} />
                <button type="submit" class="primary">{ t("search") }</button>
            </form>
            if state.language() != Language::Hindi { <p class="hint">{ fill("latin-read-as", &[&t(state.language().code())]) }</p> }
            if !query.trim().is_empty() { <Suggestions text={(*query).clone()} /> }
            if word.is_empty() {
                <h1>{ t("word-title") }</h1>
                <p>{ t("word-intro") }</p>
                <p class="examples">{ for t("word-examples").split(' ').map(word_link) }</p>
            } else {
                <Entry text={word.to_owned()} {category} />
            }
        </div>
    }
}

#[component]
fn Suggestions(props: &TextProps) -> Html {
    let Some(found) = use_answer(Suggest {
        query: props.text.clone(),
    }) else {
        return Html::default();
    };
    html! {
        <div class="suggestions">
            <p role="status" class={classes!((!found.is_empty()).then_some("unseen"))}>{ fill(if found.is_empty() { "no-suggestions" } else { "suggestions" }, &[&found.len()]) }</p>
            <ul>{ for found.iter().map(suggestion) }</ul>
        </div>
    }
}

fn suggestion(found: &Suggestion) -> Html {
    html! { <li><a href={Route::of_word(&found.word)}>{ marked(&found.word) }<span class="meaning" lang="en">{ &found.meaning }</span></a></li> }
}

#[component]
fn Entry(props: &TextProps) -> Html {
    let Some(view) = use_answer(GetWord {
        word: props.text.clone(),
        category: props.category,
    }) else {
        return html! { <h1 class="empty">{ t("working") }</h1> };
    };
    html! {
        <>
            <h1 class="headword">{ marked(&view.word) }<span class="spoken" lang="hi-Latn" translate="no">{ (!view.lexemes.is_empty()).then_some(&view.spoken) }</span></h1>
            if view.lexemes.is_empty() { <p>{ t("no-such-word") }</p> }
            if !view.others.is_empty() {
                <div class="other-words"><span>{ t("did-you-mean") }</span><ul>{ for view.others.iter().map(suggestion) }</ul></div>
            }
            { for view.lexemes.iter().map(lexeme) }
        </>
    }
}

fn lexeme(lexeme: &LexemeView) -> Html {
    let Some(first) = lexeme.readings.first() else {
        return Html::default();
    };
    let editing = Editing {
        root: first.root.clone(),
        ..Editing::default()
    };
    let relative = |(root, category, meaning, depth): &(String, Category, String, usize)| {
        html! {
            <li class={format!("depth-{}", depth.min(&3))} aria-current={(*root == first.root).then_some("true")}>
                { word_link(root) }<small>{ locale().features((*category).into()) }</small><span class="meaning" lang="en">{ meaning }</span>
            </li>
        }
    };
    html! {
        <section class="lexeme">
            <h2 class="root">{ word_link(&first.root) }<span class="meaning" lang="en">{ &first.meaning }</span>{ source_badge(first.source) }</h2>
            { for lexeme.readings.iter().map(|reading| chips(reading.features)) }
            if first.source == Source::Guess {
                <p class="teaching">{ t("guess-explained") }{ button("add-word", "small", move || state::update(|state| state.editing = Some(editing.clone()))) }</p>
            }
            { structure(first) }
            <div class="tables">{ for lexeme.tables.iter().map(table) }</div>
            if !lexeme.family.is_empty() {
                <h3>{ t("family") }</h3>
                <ul class="family">{ for lexeme.family.iter().map(relative) }</ul>
            }
        </section>
    }
}

fn table(table: &TableView) -> Html {
    let row = |(heading, forms): &(String, Vec<(String, bool)>)| {
        // A form that serves all columns stands once.
        let is_shared = forms.iter().all(|form| form.0 == forms[0].0);
        let span = if is_shared { forms.len() } else { 1 };
        let cell = |(form, is_asked): &(String, bool)| {
            html! { <td colspan={span.to_string()}>if *is_asked { <mark>{ marked(form) }</mark> } else { { marked(if form.is_empty() { "–" } else { form }) } }</td> }
        };
        html! { <tr><th scope="row">{ marked(heading) }</th>{ for forms.iter().step_by(span.max(1)).map(cell) }</tr> }
    };
    let has_columns = table
        .rows
        .iter()
        .any(|row| row.1.iter().any(|form| form.0 != row.1[0].0));
    html! {
        <table class="forms">
            <caption>{ marked(&table.title) }</caption>
            if has_columns {
                <thead><tr><td />{ for table.columns.iter().map(|name| html! { <th scope="col">{ name }</th> }) }</tr></thead>
            }
            <tbody>{ for table.rows.iter().map(row) }</tbody>
            if let Some(note) = &table.note {
                <tfoot><tr><td colspan={(table.columns.len() + 1).to_string()}>{ marked(note) }</td></tr></tfoot>
            }
        </table>
    }
}
