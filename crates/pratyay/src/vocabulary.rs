//! The roots of a text by frequency.

use rustc_hash::FxHashMap;
use serde::Serialize;

use crate::{Category, Feature, Features, Gender, Sentence, SharedSort, Source, Token};

/// Counts the chosen roots of sentences.
#[derive(Default)]
pub struct Vocabulary {
    roots: FxHashMap<String, Vec<VocabularyRow>>,
}

/// A root with its forms in the text.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct VocabularyRow {
    /// The dictionary form.
    pub root: String,
    /// The category, and the gender of a noun.
    pub features: Features,
    /// Where the root comes from.
    pub source: Source,
    /// How often it occurs in any form.
    pub count: usize,
    /// Its forms with their counts, most frequent first.
    pub forms: Vec<(String, usize)>,
}

impl VocabularyRow {
    /// Whether it is a noun, name, adjective, verb or adverb, unlike a function word.
    pub fn is_content_word(&self) -> bool {
        use Category::{Adjective, Adverb, Name, Noun, Verb};
        matches!(
            self.features.get(),
            Some(Noun | Name | Adjective | Verb | Adverb)
        )
    }

    /// Whether a token is an occurrence of this root.
    pub fn matches(&self, token: &Token) -> bool {
        token.reading().is_some_and(|reading| {
            reading.root() == self.root && lasting(reading.features) == self.features
        })
    }
}

/// What all forms of a word share.
fn lasting(features: Features) -> Features {
    features
        & if features.has(Category::Noun) {
            Category::ALL | Gender::ALL
        } else {
            Category::ALL
        }
}

impl Vocabulary {
    /// Counts the words of a sentence.
    pub fn add(&mut self, sentence: &Sentence) {
        for (token, reading) in sentence
            .tokens()
            .iter()
            .filter_map(|token| Some((token, token.reading()?)))
        {
            self.count(
                &reading.root,
                lasting(reading.features),
                reading.source,
                token.text(),
                1,
            );
        }
    }

    /// Adds the counts of another vocabulary.
    pub fn append(&mut self, other: Self) {
        for row in other.roots.into_values().flatten() {
            row.forms.iter().for_each(|(form, count)| {
                self.count(&row.root, row.features, row.source, form, *count)
            });
        }
    }

    fn count(&mut self, root: &str, features: Features, source: Source, form: &str, count: usize) {
        if !self.roots.contains_key(root) {
            self.roots.insert(root.into(), Vec::new());
        }
        let Some(rows) = self.roots.get_mut(root) else {
            return;
        };
        let at = rows
            .iter()
            .position(|row| row.features == features)
            .unwrap_or_else(|| {
                rows.push(VocabularyRow {
                    root: root.into(),
                    features,
                    source,
                    count: 0,
                    forms: Vec::new(),
                });
                rows.len() - 1
            });
        rows[at].count += count;
        match rows[at].forms.iter_mut().find(|known| known.0 == form) {
            Some(known) => known.1 += count,
            None => rows[at].forms.push((form.into(), count)),
        }
    }

    /// The roots, most frequent first.
    pub fn rows(&self) -> Vec<VocabularyRow> {
        let mut rows: Vec<_> = self.roots.values().flatten().cloned().collect();
        rows.iter_mut()
            .for_each(|row| row.forms.order_by_key(|form| std::cmp::Reverse(form.1)));
        rows.order_by(|a, b| (b.count, &a.root, a.features).cmp(&(a.count, &b.root, b.features)));
        rows
    }
}
