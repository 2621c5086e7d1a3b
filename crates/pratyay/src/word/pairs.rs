//! Two words joined by a hyphen: doubled words, echo words and pairs.

use super::{Reading, Source};
use crate::model::Folded;
use crate::{Analyzer, Mark};

impl Analyzer {
    pub(super) fn pair(&self, word: &Folded) -> Vec<Reading> {
        let Some((first, second)) = word.text.rsplit_once('-') else {
            return Vec::new();
        };
        let mut readings = self.lookup_known(first);
        if let Some(mark) = self.repetition(first, second) {
            readings
                .iter_mut()
                .for_each(|reading| reading.features |= mark);
            return readings;
        }
        let join = |head: Reading| {
            // In a pair of like words both inflect, so the first has a root of the same category.
            let modifier = readings
                .iter()
                .find(|first| first.category() == head.category());
            let modifier = modifier.or_else(|| readings.first())?;
            let root = format!("{}-{}", modifier.root, head.root);
            Some(Reading {
                source: Source::Derived,
                ..self.headed_by(head, root, self.root_morpheme(modifier))
            })
        };
        self.lookup_known(second)
            .into_iter()
            .filter_map(join)
            .collect()
    }

    /// [`Mark::Doubled`] or [`Mark::Echo`], if the second word repeats the first.
    pub(crate) fn repetition(&self, first: &str, second: &str) -> Option<Mark> {
        let (script, formation) = (&self.model.script, &self.model.formation);
        let (first, second) = (script.clean(first), script.key(second));
        if script.key(&first) == second {
            return Some(Mark::Doubled);
        }
        let mut rhyme = first[self.onset_length(&first)..].to_owned();
        if rhyme.len() == first.len() {
            let (vowel, sign) = formation
                .vowel_signs
                .iter()
                .find(|pair| first.starts_with(&pair.0))?;
            rhyme.replace_range(..vowel.len(), sign);
        }
        let echoes = |onset: &String| script.key(&[&onset[..], &rhyme].concat()) == second;
        (!rhyme.is_empty() && formation.echo_onsets.iter().any(echoes)).then_some(Mark::Echo)
    }
}
