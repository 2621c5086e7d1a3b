//! Finds what a word was before a slip of typing, or copying from a PDF, changed it.

use super::{LONGEST_WORD, Reading};
use crate::Analyzer;
use crate::model::{Folded, Letter};

impl Analyzer {
    /// The common word that results from putting letters back where copying from a PDF took them from.
    ///
    /// ```
    /// # let hindi = pratyay::Analyzer::from_bundle(pratyay_data::HINDI.bundle).unwrap();
    /// assert_eq!(hindi.repair("िकताब").as_deref(), Some("किताब"));
    /// assert_eq!(hindi.repair("पिरवतर्न").as_deref(), Some("परिवर्तन"));
    /// ```
    pub fn repair(&self, damaged: &str) -> Option<String> {
        if damaged.chars().count() > LONGEST_WORD {
            return None;
        }
        let signs_moved = self.with_left_signs_moved(damaged);
        let repairs = [
            self.with_late_letters_moved(&signs_moved),
            self.with_late_letters_moved(damaged),
            signs_moved,
        ];
        repairs
            .into_iter()
            .find(|word| word != damaged && self.is_common_word(word))
    }

    fn with_left_signs_moved(&self, mut rest: &str) -> String {
        let (script, mut moved) = (&self.model.script, String::new());
        while let Some((at, sign)) = rest
            .char_indices()
            .find(|&(_, c)| script.left_signs.contains(c))
        {
            let after = &rest[at + sign.len_utf8()..];
            let onset = if after.starts_with(|c| script.letter(c) == Letter::Consonant) {
                self.onset_length(after)
            } else {
                0
            };
            moved.extend([&rest[..at], &after[..onset]]);
            moved.push(sign);
            rest = &after[onset..];
        }
        moved + rest
    }

    fn with_late_letters_moved(&self, word: &str) -> String {
        let script = &self.model.script;
        let moved = script.late_letters.iter().find_map(|late| {
            let (before, after) = word.split_once(late)?;
            let (syllable, rest) =
                before.split_at(before.rfind(|c| script.letter(c) == Letter::Consonant)?);
            Some([syllable, late, rest, after].concat())
        });
        moved.unwrap_or_else(|| word.into())
    }

    /// An unknown word that is a common one with its letters out of order gets no root of its own.
    pub(crate) fn is_scrambled(&self, word: &Folded) -> bool {
        word.key.len() > SHORTEST_SCRAMBLED && self.repair(&word.text).is_some()
    }

    /// The readings with another last character: a zero for the abbreviation sign, a visarga for a colon.
    pub(crate) fn with_final_repaired(&self, word: &Folded) -> Vec<Reading> {
        let script = &self.model.script;
        let repaired = script
            .final_repairs
            .iter()
            .filter_map(|(typed, meant)| Some([word.text.strip_suffix(typed)?, meant].concat()));
        repaired
            .flat_map(|repaired| self.inflections(&script.fold(&repaired)))
            .collect()
    }
}

/// Shorter words turn into others by chance.
const SHORTEST_SCRAMBLED: usize = 3;
