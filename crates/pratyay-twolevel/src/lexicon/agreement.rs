//! The check that the features along a path agree.

/// One bit for each feature of an AGREE group, set while that value is still possible.
pub(crate) type Values = u128;

#[derive(Clone, Debug, Default)]
pub(crate) struct Agreement {
    features: Vec<String>,
    groups: Vec<Values>,
}

impl Agreement {
    /// Declares features to be the values of one attribute.
    pub fn add_group(&mut self, features: &[String]) -> Result<(), String> {
        if features.len() < 2 {
            return Err("AGREE needs two or more features".into());
        }
        let mut group = 0;
        for feature in features {
            if self.features.contains(feature) {
                return Err(format!("{feature} is already in an AGREE group"));
            }
            if self.features.len() == Values::BITS as usize {
                return Err(format!("at most {} features can agree", Values::BITS));
            }
            group |= 1 << self.features.len();
            self.features.push(feature.clone());
        }
        self.groups.push(group);
        Ok(())
    }

    /// What an entry allows: of each group, the values that it names, or all if it names none.
    pub fn values(&self, features: &[String]) -> Values {
        let bits = self
            .features
            .iter()
            .enumerate()
            .filter(|(_, name)| features.contains(name));
        let named = bits.fold(0, |named: Values, (bit, _)| named | 1 << bit);
        let touched = self.groups.iter().filter(|&group| group & named != 0);
        touched.fold(Values::MAX, |values, group| values & !group) | named
    }

    /// What both allow, unless that leaves a group without a value.
    pub fn unify(&self, path: Values, entry: Values) -> Option<Values> {
        let both = path & entry;
        self.groups
            .iter()
            .all(|group| group & both != 0)
            .then_some(both)
    }
}
