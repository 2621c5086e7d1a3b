//! The WebAssembly side of the JavaScript package. `package/index.js` is its public face.

use pratyay::export::{Offsets, SentenceRecord, WordRecord};
use pratyay::{Analyzer, Locale, Meanings, Tagger};
use pratyay_learn::{Change, Observations, Report, UserLexicon, classic, guided};
use serde::Serialize;
use wasm_bindgen::prelude::*;

type Answer = Result<JsValue, JsError>;

/// Plain objects, and `null` for what is absent, just as the command's JSON has them.
fn plain(value: &impl Serialize) -> Answer {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

/// An analyzer with its user lexicon.
#[wasm_bindgen]
pub struct Engine {
    tagger: Tagger,
    meanings: Meanings,
    lexicon: UserLexicon,
}

#[wasm_bindgen]
impl Engine {
    /// Opens the bundles, and the text of a user lexicon.
    #[wasm_bindgen(constructor)]
    pub fn new(
        bundle: &[u8],
        meanings: Option<Vec<u8>>,
        lexicon: Option<String>,
    ) -> Result<Self, JsError> {
        let analyzer = Analyzer::from_bundle(bundle)?;
        let meanings = meanings
            .map(|bytes| Meanings::from_bundle(&bytes))
            .transpose()?
            .unwrap_or_default();
        let lexicon = lexicon
            .map(|text| UserLexicon::parse(&text, &analyzer))
            .transpose()?;
        let lexicon = lexicon.unwrap_or_else(|| UserLexicon::new(analyzer.language()));
        Ok(Self {
            tagger: analyzer.with_entries(lexicon.entries()).tagger(),
            meanings,
            lexicon,
        })
    }

    /// The sentences of a text.
    pub fn analyze(&self, text: &str, in_hindi: bool) -> Answer {
        let (mut offsets, locale) = (
            Offsets::new(text, 0),
            if in_hindi {
                Locale::Hindi
            } else {
                Locale::English
            },
        );
        plain(
            &self
                .tagger
                .sentences(text)
                .map(|sentence| SentenceRecord::new(&sentence, &mut offsets, locale))
                .collect::<Vec<_>>(),
        )
    }

    /// The root of each word of a text.
    pub fn roots(&self, text: &str) -> Vec<String> {
        let mut roots = Vec::new();
        for sentence in self.tagger.sentences(text) {
            roots.extend(
                sentence
                    .tokens()
                    .iter()
                    .filter_map(|token| Some(token.reading()?.root().to_owned())),
            );
        }
        roots
    }

    /// One word out of context.
    pub fn lookup(&self, word: &str) -> Answer {
        plain(&WordRecord::new(
            self.tagger.analyzer(),
            &self.meanings,
            word,
        ))
    }

    /// The forms of a root.
    pub fn generate(&self, root: &str, tags: &str) -> Result<Vec<String>, JsError> {
        let analyzer = self.tagger.analyzer();
        Ok(analyzer.generate(root, analyzer.parse_tags(tags)?))
    }

    /// Runs a learner. With `keep`, its roots and evidence join the user lexicon.
    pub fn learn(&mut self, text: &str, is_classic: bool, keep: bool) -> Answer {
        let analyzer = self.tagger.analyzer();
        let seen = Observations::of(&analyzer.learners_tagger(), text);
        let mut lexicon = self.lexicon.clone();
        lexicon.observe(&seen);
        let learning = if is_classic {
            classic(analyzer, seen.words())
        } else {
            guided(analyzer, &lexicon, seen.words())
        };
        if keep {
            for entry in learning
                .entries()
                .into_iter()
                .filter(|entry| analyzer.check(entry).is_ok())
            {
                lexicon.apply(Change::Add(entry));
            }
            self.tagger = analyzer.with_entries(lexicon.entries()).tagger();
            self.lexicon = lexicon;
        }
        plain(&learning)
    }

    /// The coverage report of named texts.
    pub fn coverage(&self, names: Vec<String>, texts: Vec<String>) -> Answer {
        let tagger = self.tagger.analyzer().learners_tagger();
        let seen: Vec<_> = texts
            .iter()
            .map(|text| Observations::of(&tagger, text))
            .collect();
        let texts: Vec<_> = names.iter().map(String::as_str).zip(&seen).collect();
        plain(&Report::new(self.tagger.analyzer(), &self.lexicon, &texts))
    }

    /// The user lexicon in its text format.
    pub fn lexicon(&self) -> String {
        self.lexicon.to_string()
    }
}
