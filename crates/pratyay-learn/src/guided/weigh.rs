//! Weighs a word's hypotheses by their sibling forms, and turns the best into a verdict.

use pratyay::model::{Folded, Key, ParadigmId};
use pratyay::{Analyzer, Category, LONGEST_WORD, SharedSort};
use rustc_hash::FxHashMap;

use super::hypothesis::{Hypothesis, Slot, clue_counts, hypotheses, slots};
use super::{Proposal, Support, names};
use crate::evidence::Evidence;

/// The most that one sibling form can speak for a hypothesis. Related words share stems too.
const SIBLING_BITS: f32 = 7.0;
/// Each further sibling counts this much of the one before. Many forms prove that a root exists,
/// but not that this word is one of them: a verb's stem is often a noun as well.
const FURTHER_SIBLINGS: f32 = 0.4;
/// How hard it counts against a hypothesis that a frequent word's other forms never occur.
const ABSENCE_WEIGHT: f32 = 2.0;
/// What each doubling of the bases with the same suffixes adds.
const CLASS_BITS: f32 = 0.25;
/// A word is set apart as a name above this chance.
const LIKELY_NAME: f32 = 0.6;

pub enum Verdict {
    Root(Proposal),
    Name,
    Unsure,
}

/// An unknown word with all the evidence for its spellings.
struct Seen {
    word: Folded,
    count: u32,
    clues: Vec<u32>,
}

/// A hypothesis with the forms that occur: slot, and place among the words seen.
struct Case {
    hypothesis: Hypothesis,
    forms: Vec<(usize, usize)>,
    bits: f32,
}

type SuffixSet = (ParadigmId, Vec<usize>);

pub struct Scales<'a> {
    analyzer: &'a Analyzer,
    slots: Vec<Vec<Slot>>,
    seen: Vec<Seen>,
    places: FxHashMap<Key, usize>,
    /// Worked out when first needed.
    hypotheses: Vec<Option<Vec<Hypothesis>>>,
}

impl<'a> Scales<'a> {
    pub fn new(analyzer: &'a Analyzer, evidence: &Evidence) -> Self {
        let model = analyzer.model();
        let (mut seen, mut places) = (Vec::<Seen>::new(), FxHashMap::default());
        for (word, tally) in evidence
            .words
            .iter()
            .filter(|word| word.0.chars().count() <= LONGEST_WORD)
        {
            let (word, clues) = (model.script.fold(word), clue_counts(model, tally));
            let place = *places.entry(word.key.clone()).or_insert(seen.len());
            match seen.get_mut(place) {
                Some(same) => {
                    same.count = same.count.saturating_add(tally.count);
                    same.clues
                        .iter_mut()
                        .zip(clues)
                        .for_each(|(sum, more)| *sum = sum.saturating_add(more));
                }
                None => seen.push(Seen {
                    word,
                    count: tally.count,
                    clues,
                }),
            }
        }
        Self {
            analyzer,
            slots: slots(model),
            hypotheses: vec![None; seen.len()],
            seen,
            places,
        }
    }

    pub fn weigh<'w>(&mut self, words: impl Iterator<Item = &'w str>) -> Vec<Verdict> {
        let script = &self.analyzer.model().script;
        let words: Vec<_> = words.map(|word| script.fold(word)).collect();
        let mut cases: Vec<Vec<Case>> = words.iter().map(|word| self.cases(word)).collect();
        self.fit_share_of_names(&mut cases);
        // Phase 3 of the thesis: the stems that share a characteristic set of suffixes.
        let mut classes: FxHashMap<SuffixSet, Vec<&[u8]>> = FxHashMap::default();
        for (word, cases) in words.iter().zip(&cases) {
            if let Some(best) = cases
                .iter()
                .max_by(|a, b| a.bits.total_cmp(&b.bits))
                .filter(|best| best.forms.len() > 1)
            {
                classes
                    .entry(best.suffix_set())
                    .or_default()
                    .push(&word.key[..best.hypothesis.stem_length]);
            }
        }
        for stems in classes.values_mut() {
            stems.order();
            stems.dedup();
        }
        let verdict = |(word, cases): (&Folded, Vec<Case>)| {
            let like = |case: &Case| {
                let stems = (case.forms.len() > 1)
                    .then(|| classes.get(&case.suffix_set()))
                    .flatten()
                    .map_or(&[][..], Vec::as_slice);
                stems.len()
                    - usize::from(
                        stems
                            .binary_search(&&word.key[..case.hypothesis.stem_length])
                            .is_ok(),
                    )
            };
            self.verdict(word, &cases, &like)
        };
        words.iter().zip(cases).map(verdict).collect()
    }

    fn is_name(&self, paradigm: ParadigmId) -> bool {
        let grammar = &self.analyzer.model().grammar;
        grammar.paradigm(paradigm).features.has(Category::Name)
    }

    fn fit_share_of_names(&self, words: &mut [Vec<Case>]) {
        let totals = self.analyzer.shapes().totals().iter();
        let listed = totals.map(|&(paradigm, stems)| (self.is_name(paradigm), stems as f32));
        let own = words.iter().filter(|cases| !cases.is_empty()).map(|cases| {
            let names = cases
                .iter()
                .map(|case| self.is_name(case.hypothesis.paradigm));
            names::share(names.zip(chances(cases.iter().map(|case| case.bits))))
        });
        let bits = names::extra_bits(names::share(listed), &own.collect::<Vec<_>>());
        for case in words.iter_mut().flatten() {
            if self.is_name(case.hypothesis.paradigm) {
                case.bits += bits;
            }
        }
    }

    fn hypotheses_of(&mut self, place: usize) -> &[Hypothesis] {
        let Seen { word, count, clues } = &self.seen[place];
        self.hypotheses[place]
            .get_or_insert_with(|| hypotheses(self.analyzer, &self.slots, word, *count, clues))
    }

    fn cases(&mut self, word: &Folded) -> Vec<Case> {
        let Some(&place) = self.places.get(&word.key) else {
            return Vec::new();
        };
        let own = self.hypotheses_of(place).to_vec();
        own.into_iter()
            .map(|hypothesis| self.case(word, place, hypothesis))
            .collect()
    }

    fn case(&mut self, word: &Folded, own: usize, hypothesis: Hypothesis) -> Case {
        let mut key = word.key[..hypothesis.stem_length].to_vec();
        let (mut forms, mut absent_share) = (Vec::new(), 0.0);
        for (at, slot) in self.slots[usize::from(hypothesis.paradigm)]
            .iter()
            .enumerate()
        {
            key.truncate(hypothesis.stem_length);
            key.extend(&slot.ending);
            match self.places.get(&key) {
                Some(&place) if place == own || !slot.is_variant => forms.push((at, place)),
                _ => absent_share += slot.share,
            }
        }
        let (mut gains, mut count) = (Vec::new(), 0.0);
        forms.retain(|&(_, place)| {
            let gain = (place != own).then(|| self.sibling_bits(place, hypothesis));
            gains.extend(gain);
            let fits = gain.is_none_or(|gain| gain > 0.0);
            count += if fits {
                self.seen[place].count as f32
            } else {
                0.0
            };
            fits
        });
        gains.order_by(f32::total_cmp);
        let siblings = gains
            .iter()
            .fold(0.0, |weaker, gain| gain + weaker * FURTHER_SIBLINGS);
        let absence = ABSENCE_WEIGHT * absent_share * f32::max(count, 1.0).log2();
        Case {
            hypothesis,
            forms,
            bits: hypothesis.shape_bits + hypothesis.context_bits + siblings - absence,
        }
    }

    /// A sibling counts less the better that it is explained some other way.
    fn sibling_bits(&mut self, place: usize, wanted: Hypothesis) -> f32 {
        let all = self.hypotheses_of(place);
        let bits = |hypothesis: &Hypothesis| hypothesis.shape_bits / 2.0 + hypothesis.context_bits;
        let same = all.iter().find(|other| {
            (other.paradigm, other.stem_length) == (wanted.paradigm, wanted.stem_length)
        });
        same.map_or(0.0, |same| {
            (SIBLING_BITS + bits(same) - all.iter().map(bits).fold(f32::MIN, f32::max)).max(0.0)
        })
    }

    fn verdict(&self, word: &Folded, cases: &[Case], like: &dyn Fn(&Case) -> usize) -> Verdict {
        let model = self.analyzer.model();
        let paradigm = |case: &Case| model.grammar.paradigm(case.hypothesis.paradigm);
        let is_name = |case: &Case| self.is_name(case.hypothesis.paradigm);
        let chances = chances(
            cases
                .iter()
                .map(|case| case.bits + CLASS_BITS * (1.0 + like(case) as f32).log2()),
        );
        let chance_of = |chances: &[f32], wanted: &dyn Fn(&Case) -> bool| {
            cases
                .iter()
                .zip(chances)
                .filter(|(case, _)| wanted(case))
                .map(|(_, chance)| chance)
                .sum::<f32>()
        };
        if chance_of(&chances, &is_name) > LIKELY_NAME {
            return Verdict::Name;
        }
        let words = cases
            .iter()
            .zip(&chances)
            .filter(|(case, _)| !is_name(case));
        let Some((best, _)) = words.max_by(|a, b| a.1.total_cmp(b.1)) else {
            return Verdict::Unsure;
        };
        let identity = |case: &Case| {
            (
                case.hypothesis.stem_length + paradigm(case).ending_key.len(),
                paradigm(case).features,
            )
        };
        let root_key = |case: &Case| {
            [
                &word.key[..case.hypothesis.stem_length],
                &paradigm(case).ending_key,
            ]
            .concat()
        };
        let agrees =
            |case: &Case| identity(case) == identity(best) && root_key(case) == root_key(best);

        let mut evidence = Vec::new();
        if best.forms.len() > 1 {
            evidence.push(Support::Forms {
                count: best.forms.len(),
            });
            evidence.extend(
                Some(like(best))
                    .filter(|&bases| bases > 0)
                    .map(|bases| Support::Suffixes { bases }),
            );
        }
        evidence.extend(self.fitting_clues(best));
        if evidence.is_empty() {
            return Verdict::Unsure;
        }
        let by_shape = chance_of(
            &self::chances(cases.iter().map(|case| case.hypothesis.shape_bits)),
            &agrees,
        );
        evidence.push(Support::Ending {
            percent: (by_shape * 100.0).round().min(99.0) as u32,
        });
        let form = |&(_, place): &(usize, usize)| {
            (self.seen[place].word.text.clone(), self.seen[place].count)
        };
        Verdict::Root(Proposal {
            root: model.script.spell_start(word, best.hypothesis.stem_length)
                + &paradigm(best).ending,
            paradigm: paradigm(best).name.clone(),
            features: paradigm(best).features,
            // Never certain, and rounded so that every platform's arithmetic gives the same figure.
            confidence: f64::from((chance_of(&chances, &agrees) * 100.0).round().min(99.0)) / 100.0,
            forms: best.forms.iter().map(form).collect(),
            evidence,
        })
    }

    fn fitting_clues(&self, case: &Case) -> impl Iterator<Item = Support> {
        let slots = &self.slots[usize::from(case.hypothesis.paradigm)];
        self.analyzer
            .model()
            .context
            .clues
            .iter()
            .enumerate()
            .filter_map(move |(at, clue)| {
                let fitting = case
                    .forms
                    .iter()
                    .filter(|form| slots[form.0].clue_bits[at] > 0.25);
                let count = fitting.fold(0u32, |sum, form| {
                    sum.saturating_add(self.seen[form.1].clues[at])
                });
                (count > 0).then(|| Support::Context {
                    clue: clue.name.clone(),
                    count,
                })
            })
    }
}

impl Case {
    fn suffix_set(&self) -> SuffixSet {
        (
            self.hypothesis.paradigm,
            self.forms.iter().map(|form| form.0).collect(),
        )
    }
}

/// Turns weights in bits into chances that add up to one.
fn chances(bits: impl Iterator<Item = f32>) -> Vec<f32> {
    let mut chances: Vec<_> = bits.collect();
    let best = chances.iter().copied().fold(f32::MIN, f32::max);
    chances
        .iter_mut()
        .for_each(|bits| *bits = (*bits - best).exp2());
    let total: f32 = chances.iter().sum();
    chances.iter().map(|weight| weight / total).collect()
}
