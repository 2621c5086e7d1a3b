//! Words out of context: suggestions, tables and families.

use std::rc::Rc;

use pratyay::{Analyzer, Aspect, Category, Feature, Heading, Reading, SharedSort, Source, Table};
use pratyay_web::languages::Language;
use pratyay_web::listing::shorten;
use pratyay_web::views::{LexemeView, Suggestion, TableView, WordView};
use pratyay_web::words::{fill, locale, t};

use crate::reading::reading_view;
use crate::shelf::Shelf;
use crate::{Answer, search, session};

const MOST_GUESSES: usize = 2;

/// The language of the word's script, or for Latin typing that of the open text.
async fn shelf_for(word: &str) -> Answer<(Rc<Shelf>, Analyzer)> {
    let session = session::current().await?;
    let shelf = Shelf::of(Language::of(word).unwrap_or(session.shelf.language)).await?;
    // A word is worth showing even without its meaning.
    _ = shelf.load_meanings().await;
    let analyzer = if Rc::ptr_eq(&shelf, &session.shelf) {
        session.tagger.analyzer().clone()
    } else {
        shelf.with_user_words()
    };
    Ok((shelf, analyzer))
}

fn suggestions(shelf: &Shelf, analyzer: &Analyzer, words: Vec<String>) -> Vec<Suggestion> {
    let suggestion = |word: String| {
        let meaning = analyzer
            .lookup(&word)
            .first()
            .map(|first| shelf.meaning(first.root(), first.features()));
        Suggestion {
            word,
            meaning: meaning.unwrap_or_default(),
        }
    };
    words.into_iter().map(suggestion).collect()
}

pub async fn suggest(query: &str) -> Answer<Vec<Suggestion>> {
    let (shelf, analyzer) = shelf_for(query).await?;
    let found = search::find(&shelf, query.trim());
    Ok(suggestions(
        &shelf,
        &analyzer,
        [found.close, found.further].concat(),
    ))
}

/// The readings of `category` come first.
pub async fn word(query: &str, category: Option<Category>) -> Answer<WordView> {
    let (shelf, analyzer) = shelf_for(query).await?;
    let (mut word, mut others) = (shorten(query.trim(), 60), Vec::new());
    let lookup = |word: &str| {
        if word.contains(' ') {
            Vec::new()
        } else {
            analyzer.lookup(word)
        }
    };
    let mut readings = lookup(&word);
    if readings.is_empty() {
        let mut found = search::find(&shelf, &word);
        found.close.splice(..0, analyzer.repair(&word));
        others = if found.close.is_empty() {
            found.further
        } else {
            word = found.close.remove(0);
            readings = lookup(&word);
            found.close
        };
    }
    readings.order_by_key(|reading| Some(reading.category()) != category);
    let mut lexemes: Vec<LexemeView> = Vec::new();
    for reading in &readings {
        let view = reading_view(&shelf, &analyzer, reading);
        let same = lexemes.iter().position(|known| {
            (&known.readings[0].root, &known.readings[0].paradigm) == (&view.root, &view.paradigm)
        });
        match same {
            Some(same) => lexemes[same].readings.push(view),
            None if reading.source() == Source::Guess && lexemes.len() >= MOST_GUESSES => {}
            None => {
                let form = analyzer.inflection(reading);
                let tables = analyzer
                    .tables(reading)
                    .iter()
                    .map(|table| {
                        table_view(
                            shelf.language,
                            table,
                            &[form.base.as_str(), &form.suffix].concat(),
                            reading.source() == Source::Lexicon,
                        )
                    })
                    .collect();
                let is_new_root = lexemes
                    .iter()
                    .all(|known| known.readings[0].root != view.root);
                let family = if is_new_root {
                    family(&shelf, &analyzer, reading)
                } else {
                    Vec::new()
                };
                lexemes.push(LexemeView {
                    readings: vec![view],
                    tables,
                    family,
                });
            }
        }
    }
    Ok(WordView {
        spoken: analyzer.spoken(&word, readings.first()),
        word,
        lexemes,
        others: suggestions(&shelf, &analyzer, others),
    })
}

fn family(
    shelf: &Shelf,
    analyzer: &Analyzer,
    reading: &Reading,
) -> Vec<(String, pratyay::Category, String, usize)> {
    let mut family: Vec<(String, _, _, usize)> = Vec::new();
    for member in analyzer.family(reading.root()) {
        let depth = family
            .iter()
            .find(|known| Some(&known.0) == member.base.as_ref())
            .map_or(0, |base| base.3 + 1);
        let meaning = shelf.meaning(&member.root, member.category.into());
        family.push((member.root, member.category, meaning, depth));
    }
    family
}

/// `is_listed` says that the lexicon knows whether the verb agrees with its object.
fn table_view(language: Language, table: &Table, form: &str, is_listed: bool) -> TableView {
    let label = |heading: &Heading| {
        if heading.word.is_empty() {
            locale().features(heading.features)
        } else {
            heading.word.clone()
        }
    };
    let Heading { word, features, .. } = &table.heading;
    let title = match *features {
        _ if !word.is_empty() => fill("table-with", &[&locale().verb_group(*features), word]),
        features if features.has_any(Aspect::ALL) => locale().verb_group(features),
        features if features.is_empty() => t(if table.columns.is_empty() {
            "other-forms"
        } else {
            "declension"
        })
        .into(),
        _ => label(&table.heading),
    };
    let cell = |text: &String| (text.clone(), text.split(' ').next() == Some(form));
    let rows = table
        .rows
        .iter()
        .map(|row| (label(&row.heading), row.forms.iter().map(cell).collect()));
    let note = if word.is_empty() {
        let may_be_ergative = language == Language::Hindi && features.has(Aspect::Perfective);
        (may_be_ergative && !is_listed).then(|| t("ergative-note").into())
    } else {
        Some(fill("agrees-with-object", &[word]))
    };
    TableView {
        title,
        note,
        columns: table.columns.iter().map(label).collect(),
        rows: rows.collect(),
    }
}
