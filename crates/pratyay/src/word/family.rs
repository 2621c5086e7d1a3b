//! The listed words that are made from one another.

use serde::Serialize;

use super::{Morpheme, MorphemeKind, Reading};
use crate::model::Affix;
use crate::{Analyzer, Category, Features};

const LARGEST_FAMILY: usize = 60;

/// A member of a word family.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Relative {
    /// The dictionary form.
    pub root: String,
    /// The part of speech.
    pub category: Category,
    /// The member that it is made from. The head of the family has none.
    pub base: Option<String>,
    /// The prefix or suffix that makes it, if it has one.
    pub affix: Option<Morpheme>,
}

struct Parent {
    reading: Reading,
    affix: Option<Morpheme>,
}

impl Analyzer {
    /// The family of a root: its head first, and each member after its base. Empty if it has none.
    ///
    /// ```
    /// # let hindi = pratyay::Analyzer::from_bundle(pratyay_data::HINDI.bundle).unwrap();
    /// let family: Vec<_> = hindi.family("मानवता").into_iter().map(|member| member.root).collect();
    /// assert_eq!(family[0], "मानव");
    /// assert!(family.contains(&"मानवीय".to_owned()));
    /// ```
    pub fn family(&self, root: &str) -> Vec<Relative> {
        let Some(start) = self
            .lookup_known(root)
            .into_iter()
            .find(|reading| reading.root() == root)
        else {
            return Vec::new();
        };
        let mut head = start.clone();
        // Bounded, because listed pairs could form a circle.
        for _ in 0..8 {
            match self.parent(&head.root) {
                Some(parent) => head = parent.reading,
                None => break,
            }
        }
        let mut family = Vec::new();
        self.add_descendants(&head, None, &start.root, &mut family);
        if family.len() == 1 {
            family.clear();
        }
        family
    }

    /// `asked` joins the family even if it is derived and not listed.
    fn add_descendants(
        &self,
        member: &Reading,
        parent: Option<Parent>,
        asked: &str,
        family: &mut Vec<Relative>,
    ) {
        if family.len() >= LARGEST_FAMILY || family.iter().any(|known| known.root == member.root())
        {
            return;
        }
        let (base, affix) = parent.map_or((None, None), |parent| {
            (Some(parent.reading.root().into()), parent.affix)
        });
        family.push(Relative {
            root: member.root().into(),
            category: member.category(),
            base,
            affix,
        });
        let listed = self
            .possible_children(&member.root)
            .into_iter()
            .filter_map(|child| self.as_root(&child).into_iter().next());
        for child in listed.chain(
            self.lookup_known(asked)
                .into_iter()
                .find(|reading| reading.root() == asked),
        ) {
            if let Some(parent) = self
                .parent(&child.root)
                .filter(|parent| parent.reading.root == member.root)
            {
                self.add_descendants(&child, Some(parent), asked, family);
            }
        }
    }

    fn possible_children(&self, root: &str) -> Vec<String> {
        let formation = &self.model.formation;
        let listed = formation.related.iter().filter(|pair| pair.0 == root);
        let mut children: Vec<_> = listed.map(|pair| pair.1.clone()).collect();
        for suffix in &formation.suffixes {
            let Some(rest) = root.strip_suffix(&suffix.replaces) else {
                continue;
            };
            let child = [rest, &suffix.text].concat();
            let strengthenings = formation
                .strengthenings
                .iter()
                .filter(|_| suffix.strengthens);
            children.extend(
                strengthenings
                    .filter_map(|(weak, strong)| self.swap_first_vowel(&child, weak, strong)),
            );
            children.push(child);
        }
        let prefixed =
            |prefix: &Affix| Some([&prefix.text, root.strip_prefix(&prefix.replaces)?].concat());
        children.extend(formation.prefixes.iter().filter_map(prefixed));
        children
    }

    /// The root that this one is made from.
    fn parent(&self, root: &str) -> Option<Parent> {
        let formation = &self.model.formation;
        if let Some((base, _)) = formation.related.iter().find(|pair| pair.1 == root) {
            return Some(Parent {
                reading: self.as_root(base).into_iter().next()?,
                affix: None,
            });
        }
        if formation.is_underived(root) {
            return None;
        }
        let mut own = self.lookup_known(root);
        own.retain(|reading| reading.root() == root);
        let parent =
            |base: &str, affix: &Affix, kind, fits: &dyn Fn(&Reading, &Reading) -> bool| {
                let suits = |base: &Reading| {
                    base.features.has_any(affix.bases) && own.iter().any(|own| fits(own, base))
                };
                let reading = self.as_root(base).into_iter().find(suits)?;
                Some(Parent {
                    reading,
                    affix: Some(self.morpheme(&affix.text, kind, Features::NONE)),
                })
            };
        let by_suffix = |suffix: &Affix| {
            let fits = |own: &Reading, _: &Reading| self.gives(suffix, own.ending);
            self.bases_under(root, suffix)
                .iter()
                .find_map(|base| parent(base, suffix, MorphemeKind::Suffix, &fits))
        };
        let word = self.model.script.fold(root);
        let by_prefix = |prefix: &Affix| {
            let fits = |own: &Reading, base: &Reading| match prefix.class {
                Some(class) => {
                    self.model.grammar.classes[usize::from(class)].paradigm_for(root)
                        == Some(own.ending.paradigm)
                }
                None => own.category() == base.category(),
            };
            let base = self
                .after_prefix(&word, prefix)
                .filter(|base| base.key.len() > 2)?;
            parent(&base.text, prefix, MorphemeKind::Prefix, &fits)
        };
        formation
            .suffixes
            .iter()
            .find_map(by_suffix)
            .or_else(|| formation.prefixes.iter().find_map(by_prefix))
    }

    /// The base and affix of a listed root.
    pub(super) fn listed_formation(&self, reading: &Reading) -> Vec<Morpheme> {
        let is_content = matches!(
            reading.category(),
            Category::Noun | Category::Adjective | Category::Verb | Category::Adverb
        );
        let Some(Parent {
            reading: base,
            affix: Some(affix),
        }) = is_content.then(|| self.parent(&reading.root)).flatten()
        else {
            return Vec::new();
        };
        let base = self.root_morpheme(&base);
        if affix.kind == MorphemeKind::Prefix {
            vec![affix, base]
        } else {
            vec![base, affix]
        }
    }
}
