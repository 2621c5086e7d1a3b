//! Suggests words for a query in the language's script or in casual Latin typing.

use pratyay_script::{casual_distance, casual_key};

use crate::model::Score;
use crate::{Analyzer, Mark, SharedSort};

/// An index of all forms by their sound. Building it takes a moment, so keep it.
pub struct Search {
    analyzer: Analyzer,
    /// Sorted by sound.
    forms: Vec<Form>,
}

struct Form {
    sound: Box<str>,
    text: Box<str>,
    score: Score,
    is_root: bool,
}

impl Search {
    /// Indexes the forms of the bundle's roots and of the added ones.
    pub fn new(analyzer: &Analyzer) -> Self {
        let model = &analyzer.model;
        let listed = (0..model.lexicon.len()).map(|at| {
            (
                model.lexicon.stem(at, &model.script),
                model.lexicon.kind(at).paradigm,
                model.lexicon.bands[at],
            )
        });
        let added = analyzer
            .added
            .values()
            .flatten()
            .map(|added| (added.stem.clone(), added.paradigm, 10));
        // For each paradigm, its distinct endings with the best prior of each.
        let endings = model.grammar.paradigms.iter().map(|paradigm| {
            let standard = paradigm
                .cells
                .iter()
                .filter(|cell| !cell.features.has(Mark::Variant));

            let mut endings: Vec<_> = standard
                .map(|cell| (model.grammar.form("", cell), -Score::from(cell.prior)))
                .collect();
            endings.order();
            endings.dedup_by(|later, earlier| later.0 == earlier.0);
            endings
        });
        let endings: Vec<_> = endings.collect();
        let mut forms = Vec::new();
        for (stem, paradigm, band) in listed.chain(added) {
            for (ending, cost) in &endings[usize::from(paradigm)] {
                let (text, is_root) = (
                    [&stem[..], ending].concat(),
                    *ending == model.grammar.paradigm(paradigm).ending,
                );
                let score = Score::from(band) * 10 - cost;
                if is_root || score > -30 {
                    forms.push(Form {
                        sound: casual_key(&text).into(),
                        text: text.into(),
                        score,
                        is_root,
                    });
                }
            }
        }
        forms.sort_unstable_by(|a, b| (&a.sound, &a.text).cmp(&(&b.sound, &b.text)));
        Self {
            analyzer: analyzer.clone(),
            forms,
        }
    }

    /// At most `limit` words: those that sound like the query, then roots that start like it.
    ///
    /// ```
    /// # let hindi = pratyay::Analyzer::from_bundle(pratyay_data::HINDI.bundle).unwrap();
    /// let search = pratyay::Search::new(&hindi);
    /// assert_eq!(search.suggest("ladkiyan", 5)[0], "लड़कियाँ");
    /// ```
    pub fn suggest(&self, query: &str, limit: usize) -> Vec<String> {
        let script = &self.analyzer.model.script;
        let query = script.clean(query.trim());
        let (sound, key) = (casual_key(&query), script.key(&query));
        if sound.is_empty() || key.len() > crate::word::LONGEST_WORD {
            return Vec::new();
        }
        let is_latin = key.is_ascii();
        let start = self.forms.partition_point(|form| *form.sound < *sound);
        let alike = self.forms[start..]
            .iter()
            .take_while(|form| form.sound.starts_with(&sound));
        let rank = |form: &Form| match (*form.sound == *sound, is_latin) {
            (true, true) => (
                0,
                casual_distance(&query, &form.text) as Score * DISTANCE_COST - form.score,
            ),
            (_, false) if script.key(&form.text) == key => (0, -form.score),
            (_, false) if script.key(&form.text).starts_with(&key) => (1, -form.score),
            _ => (2, -form.score),
        };
        let found = alike.filter(|form| {
            if *form.sound == *sound {
                !is_latin || casual_distance(&query, &form.text) <= FARTHEST
            } else {
                form.is_root
            }
        });
        let mut found: Vec<_> = found.map(|form| (rank(form), form)).collect();
        found.order_by_key(|found| found.0);
        let mut words: Vec<String> = Vec::new();
        for (_, form) in found {
            if words.len() < limit && !words.iter().any(|word| **word == *form.text) {
                words.push(form.text.to_string());
            }
        }
        words
    }
}

/// Casual spellings further off than this are other words.
const FARTHEST: u32 = 8;
/// What one step of difference in spelling weighs against frequency.
const DISTANCE_COST: Score = 30;
