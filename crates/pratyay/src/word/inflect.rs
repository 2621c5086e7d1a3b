//! Finds the listed roots that a word is a form of.

use std::sync::Arc;

use super::{Morpheme, MorphemeKind, Reading, Source};
use crate::model::{Ending, EntryKind, Folded, Letter, ParadigmId, Score};
use crate::{Analyzer, Features, SharedSort};

/// Above every band of the bundle, so that the user's entries come first.
const USER_SCORE: Score = 400;
const LEARNED_SCORE: Score = 60;
const CHECKED_SCORE: Score = 90;
const COMMON_SCORE: Score = 50;
/// What a root loses if the writer left out its nukta or chandrabindu.
const OMITTED_MARK: Score = -10;

/// A stem that matches the start of a word.
struct Stem {
    text: String,
    kind: EntryKind,
    source: Source,
    score: Score,
    entry: Option<u32>,
}

impl Analyzer {
    pub(crate) fn inflections(&self, word: &Folded) -> Vec<Reading> {
        let (script, lexicon) = (&self.model.script, &self.model.lexicon);
        let listed = self
            .restriction
            .as_ref()
            .is_none_or(|only| only.words.contains(&word.key));
        let (mut readings, mut despite_marks) = (Vec::new(), Vec::new());
        for (length, endings) in self.model.grammar.cuts(&word.key) {
            let key = &word.key[..length];
            let typed_marks = word.marks & !(u64::MAX << length.min(63));
            let mut add = |mut stem: Stem, marks: u64| {
                let mut readings = &mut readings;
                if typed_marks & !marks != 0 {
                    // The common roots have all been checked, so there it is the writer's mark that is wrong.
                    if stem.score < CHECKED_SCORE {
                        stem.text = script.spell_start(word, length);
                    }
                    readings = &mut despite_marks;
                } else if typed_marks != marks {
                    stem.score += OMITTED_MARK;
                }
                self.inflect(&stem, endings, readings);
            };
            for added in self.added.get(key).into_iter().flatten() {
                let kind = EntryKind {
                    paradigm: added.paradigm,
                    features: Features::NONE,
                };
                let score = if added.source == Source::User {
                    USER_SCORE
                } else {
                    LEARNED_SCORE
                };
                let stem = Stem {
                    text: added.stem.clone(),
                    kind,
                    source: added.source,
                    score,
                    entry: None,
                };
                add(stem, script.fold(&added.stem).marks);
            }
            for entry in lexicon.stems.find(key).filter(|_| listed) {
                let kind = lexicon.kind(entry);
                if endings
                    .iter()
                    .any(|ending| ending.paradigm == kind.paradigm)
                {
                    let text = lexicon.stem(entry, script);
                    let marks = if lexicon.spellings.get(entry).is_empty() {
                        0
                    } else {
                        script.fold(&text).marks
                    };
                    let score = Score::from(lexicon.bands[entry]) * 10;
                    add(
                        Stem {
                            text,
                            kind,
                            source: Source::Lexicon,
                            score,
                            entry: Some(entry as u32),
                        },
                        marks,
                    );
                }
            }
        }
        // A typed mark rules out roots without it, unless there are no others.
        if readings.is_empty() {
            despite_marks
        } else {
            readings
        }
    }

    fn inflect(&self, stem: &Stem, endings: &[Ending], readings: &mut Vec<Reading>) {
        let root = self.root(&stem.text, stem.kind.paradigm);
        for &ending in endings
            .iter()
            .filter(|ending| ending.paradigm == stem.kind.paradigm)
        {
            let mut reading = self.reading(&root, ending, stem.source, stem.score);
            if !stem.kind.features.contradicts(reading.features) {
                reading.features |= stem.kind.features;
                reading.entry = stem.entry;
                readings.push(reading);
            }
        }
    }

    /// The readings of one stem share their root.
    pub(super) fn root(&self, stem: &str, paradigm: ParadigmId) -> Arc<str> {
        [stem, &self.model.grammar.paradigm(paradigm).ending]
            .concat()
            .into()
    }

    pub(super) fn reading(
        &self,
        root: &Arc<str>,
        ending: Ending,
        source: Source,
        score: Score,
    ) -> Reading {
        let grammar = &self.model.grammar;
        let paradigm = grammar.paradigm(ending.paradigm);
        let features = paradigm.features | grammar.cell(ending).features;
        let score = score + Score::from(grammar.cell(ending).prior);
        Reading {
            root: root.clone(),
            features,
            source,
            score,
            ending,
            entry: None,
            parts: Box::default(),
        }
    }

    /// Whether the word is a form of a listed root that is not rare.
    #[doc(hidden)]
    pub fn is_common_word(&self, word: &str) -> bool {
        self.commonness(word) >= Some(COMMON_SCORE)
    }

    /// The score of a word's likeliest listed reading.
    #[doc(hidden)]
    pub fn commonness(&self, word: &str) -> Option<Score> {
        let readings = self.inflections(&self.model.script.fold(word));
        readings.iter().map(|reading| reading.score).max()
    }

    /// The readings of which this word is the dictionary form.
    pub(crate) fn as_root(&self, root: &str) -> Vec<Reading> {
        let script = &self.model.script;
        let word = script.fold(root);
        let mut readings = self.inflections(&word);
        readings
            .retain(|reading| reading.root() == word.text || script.key(&reading.root) == word.key);
        readings.order_by_key(|reading| (reading.root() != word.text, -reading.score));
        readings
    }

    /// A number in digits with an ending, as ordinals are written.
    pub(crate) fn with_digits(&self, word: &Folded) -> Vec<Reading> {
        let (script, grammar) = (&self.model.script, &self.model.grammar);
        let is_digit =
            |&&byte: &&u8| byte.is_ascii_digit() || script.letter_of_byte(byte) == Letter::Digit;
        let digits = word.key.iter().take_while(is_digit).count();
        if digits == 0 {
            return Vec::new();
        }
        let stem = script.spell_start(word, digits);
        let endings = grammar
            .cuts(&word.key)
            .filter(|cut| cut.0 == digits)
            .flat_map(|cut| cut.1);
        let endings = endings.filter(|ending| grammar.paradigm(ending.paradigm).takes_digits);
        endings
            .map(|&ending| {
                self.reading(
                    &self.root(&stem, ending.paradigm),
                    ending,
                    Source::Lexicon,
                    LEARNED_SCORE,
                )
            })
            .collect()
    }

    pub(super) fn with_clitic(&self, word: &Folded) -> Vec<Reading> {
        let script = &self.model.script;
        let mut readings = Vec::new();
        for clitic in &self.model.formation.clitics {
            let Some(host) = word
                .key
                .strip_suffix(&clitic.key[..])
                .filter(|host| host.len() > 2)
            else {
                continue;
            };
            for mut reading in self.inflections(&script.fold(&script.spell_start(word, host.len())))
            {
                if reading.features.has_any(clitic.hosts) {
                    reading.features |= clitic.gives;
                    reading.parts =
                        [self.morpheme(&clitic.text, MorphemeKind::Clitic, clitic.gives)].into();
                    readings.push(reading);
                }
            }
        }
        readings
    }

    pub(super) fn root_morpheme(&self, reading: &Reading) -> Morpheme {
        self.morpheme(&reading.root, MorphemeKind::Root, reading.category().into())
    }
}
