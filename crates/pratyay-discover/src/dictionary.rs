//! A list of roots, with or without categories.

use std::collections::{BTreeMap, BTreeSet};
use std::str::FromStr;

use rustc_hash::FxHashMap;

use crate::{Error, text};

/// More than this, and the second column must hold something else, such as counts or meanings.
const MAX_CATEGORIES: usize = 256;

/// Roots, read from lines of `root` or `root<TAB>category`. A root may have several lines.
///
/// ```
/// let roots: pratyay_discover::Dictionary = "walk\tverb\nwalk\tnoun\ncity".parse()?;
/// assert_eq!(roots.len(), 2);
/// # Ok::<(), pratyay_discover::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Dictionary {
    categories: FxHashMap<String, Vec<Option<String>>>,
}

impl FromStr for Dictionary {
    type Err = Error;

    fn from_str(list: &str) -> Result<Self, Error> {
        let mut dictionary = Self::default();
        let mut names = BTreeSet::new();
        for (line, fields) in text::rows(list) {
            let (root, category) = match fields[..] {
                [root] => (root, None),
                [root, category] if !root.is_empty() => (root, Some(category.to_owned())),
                _ => return Err(Error::on_line(line, "expected root or root<TAB>category")),
            };
            names.extend(fields.get(1).copied());
            if names.len() > MAX_CATEGORIES {
                let problem = format!("over {MAX_CATEGORIES} categories in the second column");
                return Err(Error::on_line(line, problem));
            }
            let categories = dictionary
                .categories
                .entry(text::normalize(root))
                .or_default();
            if !categories.contains(&category) {
                categories.push(category);
            }
        }
        Ok(dictionary)
    }
}

impl Dictionary {
    /// The number of distinct roots.
    pub fn len(&self) -> usize {
        self.categories.len()
    }

    /// Whether there is no root.
    pub fn is_empty(&self) -> bool {
        self.categories.is_empty()
    }

    pub(crate) fn contains(&self, root: &str) -> bool {
        self.categories.contains_key(root)
    }

    /// Whether the root is listed in this category. No category, on either side, fits any.
    pub(crate) fn confirms(&self, root: &str, category: Option<&str>) -> bool {
        let fits = |own: &Option<String>| own.is_none() || own.as_deref() == category;
        let listed = self.categories.get(root);
        listed.is_some_and(|own| category.is_none() || own.iter().any(fits))
    }

    /// The roots that are short enough to learn from, in no order.
    pub(crate) fn roots(&self) -> impl Iterator<Item = &str> {
        let roots = self.categories.keys().map(String::as_str);
        roots.filter(|root| !text::is_too_long(root))
    }

    pub(crate) fn by_category(&self) -> BTreeMap<Option<&str>, Vec<&str>> {
        let mut groups = BTreeMap::<_, Vec<_>>::new();
        for root in self.roots() {
            for category in &self.categories[root] {
                groups.entry(category.as_deref()).or_default().push(root);
            }
        }
        groups.values_mut().for_each(|roots| roots.sort_unstable());
        groups
    }
}
