//! The roots of the text by frequency.

use pratyay::export::Dialect;
use pratyay::{Category, Source};
use pratyay_web::questions::{Concordance, Format, Subject, TableId, VocabularyFilter};
use pratyay_web::words::{locale, t};
use yew::prelude::*;

use crate::parts::{
    ConcordanceList, DataTable, checkbox, downloads, select, text_tabs, without_text,
};
use crate::state::use_app;

const CATEGORIES: [Category; 13] = {
    use Category::*;
    [
        Noun,
        Name,
        Verb,
        Adjective,
        Adverb,
        Pronoun,
        Determiner,
        Numeral,
        Postposition,
        Conjunction,
        Subordinator,
        Particle,
        Interjection,
    ]
};
const SOURCES: [Source; 5] = [
    Source::Lexicon,
    Source::User,
    Source::Derived,
    Source::Learned,
    Source::Guess,
];
const FORMATS: [(&str, &str, Format); 3] = [
    ("CSV", "csv", Format::Sheet(Dialect::Csv)),
    ("Anki", "anki.tsv", Format::Sheet(Dialect::Anki)),
    ("JSON", "json", Format::Json),
];

#[component]
pub fn Vocabulary() -> Html {
    let (state, category, source, content_only) = (
        use_app(),
        use_state(|| 0usize),
        use_state(|| 0usize),
        use_state(|| false),
    );
    let filter = VocabularyFilter {
        category: category.checked_sub(1).map(|at| CATEGORIES[at]),
        source: source.checked_sub(1).map(|at| SOURCES[at]),
        content_only: *content_only,
    };
    let or_all = |names: Vec<String>| [vec![t("all").to_owned()], names].concat();
    let details = move |row: usize| html! { <ConcordanceList of={Concordance::OfRow(filter, row)} at_first={8} /> };
    let table = TableId::Vocabulary(filter);
    html! {
        <>
            <h1>{ t("nav-vocabulary") }</h1>
            { text_tabs(&state) }
            if let Some(empty) = without_text(&state) { { empty } } else {
                <p class="hint">{ t("vocabulary-intro") }</p>
                <div class="toolbar">
                    <div>
                        { select("category", or_all(CATEGORIES.map(|name| locale().features(name.into())).into()), *category, category.setter().into()) }
                        { select("source", or_all(SOURCES.map(|name| t(name.name()).to_owned()).into()), *source, source.setter().into()) }
                        { checkbox("hide-function-words", *content_only, (move |_| content_only.set(!*content_only)).into()) }
                    </div>
                    { downloads("vocabulary", Subject::Table(table), &FORMATS) }
                </div>
                <DataTable label="nav-vocabulary" {table} details={Callback::from(details)} />
            }
        </>
    }
}
