//! The ways in which one word could be a form of a new root, weighed by that word alone.

use pratyay::model::{Folded, Key, Model, ParadigmId};
use pratyay::{Analyzer, Features, Mark, SharedSort};

use crate::evidence::Tally;

/// Hypotheses that the word's shape makes this many bits less likely than the best are dropped.
const SHAPE_MARGIN: f32 = 14.0;

/// The forms of a paradigm that have one ending.
pub struct Slot {
    pub ending: Key,
    /// The share of the paradigm's occurrences that have this ending.
    pub share: f32,
    /// For each clue, how many bits its presence speaks for such a form.
    pub clue_bits: Vec<f32>,
    /// Only old or faulty spellings have it.
    pub is_variant: bool,
}

#[derive(Clone, Copy)]
pub struct Hypothesis {
    pub paradigm: ParadigmId,
    pub stem_length: usize,
    /// From the shape of the stem and the share of the ending.
    pub shape_bits: f32,
    pub context_bits: f32,
}

/// The slots of each open paradigm. Others have none.
pub fn slots(model: &Model) -> Vec<Vec<Slot>> {
    let (grammar, context) = (&model.grammar, &model.context);
    let odds = |tenths: i32| (tenths as f32 / 10.0).exp2();
    let slots_of = |paradigm: &pratyay::model::Paradigm| {
        let cells = paradigm.cells.iter().filter(|_| paradigm.open);
        let mut cells: Vec<_> = cells
            .map(|cell| {
                (
                    model.script.suffix_key(&grammar.form("", cell)),
                    paradigm.features | cell.features,
                )
            })
            .collect();
        cells.order();
        let weight = |cells: &[(Key, Features)], effects: &[(Features, i16)]| {
            let effect = |features: Features| {
                effects
                    .iter()
                    .filter(|effect| features.has(effect.0))
                    .map(|effect| i32::from(effect.1))
                    .sum::<i32>()
            };
            cells
                .iter()
                .map(|cell| odds(context.prior(cell.1) + effect(cell.1)))
                .sum::<f32>()
        };
        let total = weight(&cells, &[]);
        let slot = |same: &[(Key, Features)]| Slot {
            ending: same[0].0.clone(),
            share: weight(same, &[]) / total,
            clue_bits: context
                .clues
                .iter()
                .map(|clue| (weight(same, &clue.effects) / weight(same, &[])).log2())
                .collect(),
            is_variant: same.iter().all(|cell| cell.1.has(Mark::Variant)),
        };
        cells.chunk_by(|a, b| a.0 == b.0).map(slot).collect()
    };
    grammar.paradigms.iter().map(slots_of).collect()
}

/// How often each of the language's clues was present around a word.
pub fn clue_counts(model: &Model, tally: &Tally) -> Vec<u32> {
    model
        .context
        .clues
        .iter()
        .map(|clue| tally.clues.get(&clue.name).copied().unwrap_or(0))
        .collect()
}

pub fn hypotheses(
    analyzer: &Analyzer,
    slots: &[Vec<Slot>],
    word: &Folded,
    count: u32,
    clues: &[u32],
) -> Vec<Hypothesis> {
    // Occurrences of one word are not independent: a text repeats its phrases.
    let damping = (count.max(1) as f32).powf(-0.35);
    let mut found = Vec::new();
    for (stem_length, endings) in analyzer
        .model()
        .grammar
        .cuts(&word.key)
        .filter(|cut| analyzer.could_be_stem(word, cut.0))
    {
        let (stem, ending) = word.key.split_at(stem_length);
        let shape = analyzer.shapes().of(stem);
        for paradigm in endings
            .chunk_by(|a, b| a.paradigm == b.paradigm)
            .map(|same| same[0].paradigm)
        {
            let slots = &slots[usize::from(paradigm)];
            if let Ok(slot) = slots.binary_search_by(|slot| slot.ending[..].cmp(ending))
                && let Some(bits) = shape.bits(paradigm)
            {
                let context_bits = slots[slot]
                    .clue_bits
                    .iter()
                    .zip(clues)
                    .map(|(bits, &times)| bits * times as f32)
                    .sum::<f32>()
                    * damping;
                found.push(Hypothesis {
                    paradigm,
                    stem_length,
                    shape_bits: bits + slots[slot].share.log2(),
                    context_bits,
                });
            }
        }
    }
    let best = found
        .iter()
        .map(|hypothesis| hypothesis.shape_bits)
        .fold(f32::MIN, f32::max);
    found.retain(|hypothesis| hypothesis.shape_bits >= best - SHAPE_MARGIN);
    found
}
