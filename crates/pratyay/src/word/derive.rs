//! Explains an unlisted word as known roots with a prefix, a suffix or another root.

use super::{Morpheme, MorphemeKind, Reading, Source};
use crate::model::{Affix, Ending, Folded, Letter, Score};
use crate::{Analyzer, Category, Features, Mark};

const DERIVED_SCORE: Score = 40;
/// Short strings are words by chance, so parts must have this many letters.
const SHORTEST_BASE: usize = 3;
/// After a prefix of one letter, and in a compound whose head is not a listed one.
const SHORTEST_FREE_PART: usize = 4;
/// The parts of such a compound must also be this common.
const RAREST_FREE_PART: Score = 60;

impl Analyzer {
    pub(super) fn derivations(&self, word: &Folded) -> Vec<Reading> {
        let mut readings = self.suffixed(word, true);
        if readings.is_empty() {
            readings = self.prefixed(word);
        }
        if readings.is_empty() {
            readings = self.compounds(word);
        }
        readings.retain(|reading| !self.model.formation.is_underived(&reading.root));
        readings
    }

    /// `twice` lets the base be a derived word itself.
    fn suffixed(&self, word: &Folded, twice: bool) -> Vec<Reading> {
        let (script, grammar, formation) = (
            &self.model.script,
            &self.model.grammar,
            &self.model.formation,
        );
        let (mut readings, mut root) = (Vec::new(), Vec::new());
        for (length, endings) in grammar.cuts(&word.key).filter(|cut| cut.0 >= SHORTEST_BASE) {
            for same in endings.chunk_by(|a, b| a.paradigm == b.paradigm) {
                let paradigm = grammar.paradigm(same[0].paradigm);
                let Some(giving) = formation
                    .suffixes_giving
                    .get(usize::from(same[0].paradigm))
                    .filter(|giving| !giving.is_empty())
                else {
                    continue;
                };
                root.clear();
                root.extend(word.key[..length].iter().chain(&paradigm.ending_key));
                for suffix in giving
                    .iter()
                    .map(|&suffix| &formation.suffixes[usize::from(suffix)])
                {
                    if suffix.key.last() != root.last() || !root.ends_with(&suffix.key) {
                        continue;
                    }
                    let root = self.root(&script.spell_start(word, length), same[0].paradigm);
                    let Some(parts) = self.parts_with(&root, suffix, twice) else {
                        continue;
                    };
                    readings.extend(same.iter().map(|&ending| Reading {
                        parts: parts.as_slice().into(),
                        ..self.reading(&root, ending, Source::Derived, DERIVED_SCORE)
                    }));
                }
            }
        }
        readings
    }

    /// Whether words made with the affix inflect as this ending's paradigm does.
    pub(super) fn gives(&self, affix: &Affix, ending: Ending) -> bool {
        let class = affix
            .class
            .map(|class| &self.model.grammar.classes[usize::from(class)]);
        class.is_some_and(|class| class.paradigm_for(&affix.text) == Some(ending.paradigm))
    }

    fn parts_with(&self, root: &str, suffix: &Affix, twice: bool) -> Option<Vec<Morpheme>> {
        let fits = |reading: &Reading| reading.features.has_any(suffix.bases);
        let base = self
            .bases_under(root, suffix)
            .into_iter()
            .find_map(|base| {
                self.as_root(&base).into_iter().find(fits).or_else(|| {
                    // A suffix of one letter is too weak a sign to build a second step on.
                    let word =
                        (twice && suffix.key.len() > 1).then(|| self.model.script.fold(&base))?;
                    let derived = self
                        .suffixed(&word, false)
                        .into_iter()
                        .chain(self.prefixed(&word));
                    derived.filter(fits).find(|reading| reading.root() == base)
                })
            })?;
        let mut parts = self.parts_or_root(base);
        parts.push(self.morpheme(&suffix.text, MorphemeKind::Suffix, Features::NONE));
        Some(parts)
    }

    /// The roots from which the suffix would make this one.
    pub(super) fn bases_under(&self, root: &str, suffix: &Affix) -> Vec<String> {
        let script = &self.model.script;
        let root = script.fold(root);
        let shortest = if suffix.productive { SHORTEST_BASE } else { 2 };
        let Some(rest) = root
            .key
            .strip_suffix(&suffix.key[..])
            .filter(|rest| rest.len() >= shortest)
        else {
            return Vec::new();
        };
        let base = script.spell_start(&root, rest.len()) + &suffix.replaces;
        let strengthenings = self.model.formation.strengthenings.iter();
        // A new word must show the change of vowel. Listed ones have exceptions.
        let may_keep_vowel = !suffix.strengthens || !self.as_root(&root.text).is_empty();
        let mut bases = Vec::from_iter(may_keep_vowel.then(|| base.clone()));
        if suffix.strengthens {
            bases.extend(
                strengthenings
                    .filter_map(|(weak, strong)| self.swap_first_vowel(&base, strong, weak)),
            );
        }
        bases
    }

    pub(super) fn swap_first_vowel(&self, word: &str, from: &str, to: &str) -> Option<String> {
        let at = self.onset_length(word);
        let rest = word[at..].strip_prefix(from)?;
        let keeps_a_vowel = rest.starts_with(|c| self.model.script.letter(c) == Letter::Sign);
        (!keeps_a_vowel && (at > 0 || !from.is_empty())).then(|| [&word[..at], to, rest].concat())
    }

    /// The length in bytes of the consonants before a word's first vowel.
    pub(super) fn onset_length(&self, word: &str) -> usize {
        let script = &self.model.script;
        let mut previous = Letter::Virama;
        let end = word.char_indices().find(|&(_, c)| {
            let letter = script.letter(c);
            // A nukta belongs to its consonant, and is the only diacritic that has no key.
            let is_nukta = letter == Letter::Diacritic
                && script.suffix_key(c.encode_utf8(&mut [0; 4])).is_empty();
            let continues = is_nukta
                || letter == Letter::Virama
                || letter == Letter::Consonant && previous == Letter::Virama;
            previous = letter;
            !continues
        });
        end.map_or(word.len(), |end| end.0)
    }

    fn prefixed(&self, word: &Folded) -> Vec<Reading> {
        let mut readings = Vec::new();
        for prefix in self
            .model
            .formation
            .prefixes
            .iter()
            .filter(|prefix| prefix.productive)
        {
            let Some(rest) = self.after_prefix(word, prefix) else {
                continue;
            };
            let shortest = if prefix.key.len() > 2 {
                SHORTEST_BASE
            } else {
                SHORTEST_FREE_PART
            };
            for base in self.inflections(&rest) {
                if base.features.has_any(prefix.bases) && base.root.chars().count() >= shortest {
                    let part = self.morpheme(&prefix.text, MorphemeKind::Prefix, Features::NONE);
                    let root = [
                        &prefix.text,
                        &base.root[prefix.replaces.len().min(base.root.len())..],
                    ]
                    .concat();
                    readings.extend(self.with_prefix_class(
                        prefix,
                        word,
                        self.headed_by(base, root, part),
                    ));
                }
            }
        }
        readings
    }

    pub(super) fn after_prefix(&self, word: &Folded, prefix: &Affix) -> Option<Folded> {
        let script = &self.model.script;
        let next = *word.key.strip_prefix(&prefix.key[..])?.first()?;
        let starts_syllable = matches!(
            script.letter_of_byte(next),
            Letter::Consonant | Letter::Vowel
        );
        (starts_syllable || !prefix.replaces.is_empty())
            .then(|| script.fold(&[&prefix.replaces, word.text_from(prefix.key.len())].concat()))
    }

    /// A prefix with a class of its own, as one that turns nouns into adjectives, stops inflection.
    fn with_prefix_class(
        &self,
        prefix: &Affix,
        word: &Folded,
        reading: Reading,
    ) -> Option<Reading> {
        let Some(class) = prefix.class else {
            return Some(reading);
        };
        let paradigm = self.model.grammar.classes[usize::from(class)].paradigm_for(&word.text)?;
        let stem = self.model.stem_of(&word.text, paradigm)?;
        let cells = &self.model.grammar.paradigm(paradigm).cells;
        (!cells.is_empty() && self.model.script.key(&reading.root) == word.key).then(|| Reading {
            parts: reading.parts,
            ..self.reading(
                &self.root(&stem, paradigm),
                Ending { paradigm, cell: 0 },
                Source::Derived,
                DERIVED_SCORE,
            )
        })
    }

    fn compounds(&self, word: &Folded) -> Vec<Reading> {
        let (script, heads) = (&self.model.script, &self.model.formation.compound_heads);
        let nominal = Features::NONE | Category::Noun | Category::Adjective;
        for cut in (SHORTEST_BASE..word.key.len().saturating_sub(1)).rev() {
            if script.letter_of_byte(word.key[cut]) != Letter::Consonant
                || !self.starts_root(&word.key[..cut])
            {
                continue;
            }
            let first = script.spell_start(word, cut);
            let Some(modifier) = self
                .as_root(&first)
                .into_iter()
                .find(|found| found.features.has_any(nominal))
            else {
                continue;
            };
            // Two words that are also names make a name more often than a compound.
            let is_free = |part: &Reading| {
                part.score >= RAREST_FREE_PART
                    && script.key(&part.root).len() >= SHORTEST_FREE_PART
                    && !self
                        .as_root(&part.root)
                        .iter()
                        .any(|other| other.features.has(Category::Name))
            };
            let mut found = self.inflections(&script.fold(word.text_from(cut)));
            found.retain(|head| {
                head.features.has_any(nominal)
                    && (heads.binary_search(&script.key(&head.root)).is_ok()
                        || is_free(head) && is_free(&modifier))
            });
            if !found.is_empty() {
                let join = |head: Reading| {
                    let root = [&modifier.root[..], &head.root].concat();
                    self.headed_by(head, root, self.root_morpheme(&modifier))
                };
                return found.into_iter().map(join).collect();
            }
        }
        Vec::new()
    }

    /// A quick test that spares most cuts the full look-up: roots end at most a letter after their stem.
    fn starts_root(&self, key: &[u8]) -> bool {
        let is_stem = |stem: &[u8]| {
            !self.model.lexicon.stems.find(stem).is_empty() || self.added.contains_key(stem)
        };
        let ends_in_sign = self.model.script.letter_of_byte(key[key.len() - 1]) == Letter::Sign;
        is_stem(key) || ends_in_sign && is_stem(&key[..key.len() - 1])
    }

    /// The reading of a new root that inflects as its last part does.
    pub(super) fn headed_by(&self, head: Reading, root: String, first: Morpheme) -> Reading {
        let (features, ending) = (head.features - Mark::Abbreviation, head.ending);
        let score = DERIVED_SCORE + self.model.context.prior(features) + head.score / 10;
        let parts = std::iter::once(first)
            .chain(self.parts_or_root(head))
            .collect();
        Reading {
            root: root.into(),
            features,
            source: Source::Derived,
            score,
            ending,
            entry: None,
            parts,
        }
    }

    fn parts_or_root(&self, reading: Reading) -> Vec<Morpheme> {
        if reading.parts.is_empty() {
            vec![self.root_morpheme(&reading)]
        } else {
            reading.parts.into()
        }
    }
}
