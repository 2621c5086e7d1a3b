//! Reads UniMorph tags, by the table that each language gives.

use crate::{Analyzer, Features};

/// A tag that the language does not know, or that contradicts another.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "tag `{0}` is unknown or does not go with the others; features are named as analyses print them"
)]
pub struct TagError(String);

impl Analyzer {
    /// The features that UniMorph tags such as `V;3;SG;FUT;MASC` stand for. Feature names such as
    /// `abilitive` may stand among them or alone.
    pub fn parse_tags(&self, tags: &str) -> Result<Features, TagError> {
        let mut tags: Vec<_> = tags
            .split([';', ' ', ',', '+'])
            .filter(|tag| !tag.is_empty())
            .collect();
        let mut features = Features::NONE;
        let mut add = |tag: &str, more: Option<Features>| {
            features |= more
                .filter(|&more| !features.contradicts(more))
                .ok_or_else(|| TagError(tag.into()))?;
            Ok(())
        };
        for (together, meaning) in &self.model.unimorph {
            if together.iter().all(|tag| tags.contains(&tag.as_str())) {
                tags.retain(|tag| !together.iter().any(|taken| taken == tag));
                add(&together.join(";"), Some(*meaning))?;
            }
        }
        tags.iter().try_for_each(|tag| add(tag, tag.parse().ok()))?;
        Ok(features)
    }
}
