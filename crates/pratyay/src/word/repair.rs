//! Suggests what a word was before copying from a PDF damaged it.

use super::LONGEST_WORD;
use crate::Analyzer;
use crate::model::Letter;

impl Analyzer {
    /// The known word that results from putting left-hand vowel signs back after their consonants.
    ///
    /// ```
    /// # let hindi = pratyay::Analyzer::from_bundle(pratyay_data::HINDI.bundle).unwrap();
    /// assert_eq!(hindi.repair("िकताब").as_deref(), Some("किताब"));
    /// ```
    pub fn repair(&self, damaged: &str) -> Option<String> {
        let script = &self.model.script;
        if damaged.chars().count() > LONGEST_WORD {
            return None;
        }
        let (mut repaired, mut rest) = (String::new(), damaged);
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
            repaired.extend([&rest[..at], &after[..onset]]);
            repaired.push(sign);
            rest = &after[onset..];
        }
        repaired.push_str(rest);
        (repaired != damaged && !self.lookup_known(&repaired).is_empty()).then_some(repaired)
    }
}
