//! Patterns that describe a reading, such as `noun oblique | pronoun -possessive`.

use pratyay::Features;
use pratyay::model::{Context, Key, Model, Pattern, Relation, Test};
use rustc_hash::FxHashMap;

use crate::error::Fault;
use crate::groups::listed;
use crate::syntax::Line;

const MOST_TESTS: usize = 200;

pub struct Patterns<'a> {
    model: &'a Model,
    sets: FxHashMap<&'a str, Pattern>,
    patterns: Vec<Pattern>,
    /// In the order of first mention. `finish` sorts them.
    roots: Vec<String>,
    forms: Vec<Key>,
}

fn place_of<T: PartialEq>(list: &mut Vec<T>, item: T) -> u16 {
    let place = list
        .iter()
        .position(|known| *known == item)
        .unwrap_or_else(|| {
            list.push(item);
            list.len() - 1
        });
    place as u16
}

impl<'a> Patterns<'a> {
    pub fn new(model: &'a Model) -> Self {
        let mut roots = Vec::new();
        for link in &model.groups.links {
            place_of(&mut roots, link.root.clone());
        }
        Self {
            model,
            sets: FxHashMap::default(),
            patterns: Vec::new(),
            roots,
            forms: Vec::new(),
        }
    }

    pub fn define(&mut self, row: &Line<'a>) -> Result<(), Fault> {
        let (name, rest) = row.split_first();
        let pattern = self.parse(row, rest.text, &mut Vec::new())?;
        self.sets.insert(name, pattern).map_or(Ok(()), |_| {
            Err(row.fault(format!("set `{name}` is declared twice")))
        })
    }

    /// The number of the pattern, and the relations written in it.
    pub fn add(&mut self, row: &Line, text: &str) -> Result<(u16, Vec<Relation>), Fault> {
        let mut relations = Vec::new();
        let pattern = self.parse(row, text, &mut relations)?;
        let place = place_of(&mut self.patterns, pattern);
        if self.patterns.len() > Context::MOST_PATTERNS {
            return Err(row.fault(format!(
                "a language may have at most {} distinct patterns",
                Context::MOST_PATTERNS
            )));
        }
        Ok((place, relations))
    }

    fn parse(
        &mut self,
        row: &Line,
        text: &str,
        relations: &mut Vec<Relation>,
    ) -> Result<Pattern, Fault> {
        let mut pattern = Vec::new();
        for alternative in text.split('|') {
            let mut tests = vec![Test::default()];
            for term in alternative.split_whitespace() {
                if let Some(relation) = relation(row, term)? {
                    relations.push(relation);
                    continue;
                }
                let choices = self.term(row, term)?;
                tests = tests
                    .iter()
                    .flat_map(|test| choices.iter().filter_map(|choice| both(test, choice)))
                    .collect();
                if tests.is_empty() || tests.len() + pattern.len() > MOST_TESTS {
                    return Err(row.fault(format!(
                        "with `{term}`, the pattern matches nothing or has too many alternatives"
                    )));
                }
            }
            pattern.extend(tests);
        }
        Ok(pattern)
    }

    fn term(&mut self, row: &Line, term: &str) -> Result<Pattern, Fault> {
        if let Some(name) = term.strip_prefix('@') {
            return self
                .sets
                .get(name)
                .cloned()
                .ok_or_else(|| row.fault(format!("undeclared set `{name}`")));
        }
        let mut test = Test::default();
        match term.split_once(':').unwrap_or((term, "")) {
            ("any", _) => {}
            ("edge", _) => test.edge = true,
            ("guess", _) => test.guessed = Some(true),
            ("-guess", _) => test.guessed = Some(false),
            ("root", roots) => test.roots = self.roots(row, roots)?,
            ("-root", roots) => test.other_than_roots = self.roots(row, roots)?,
            ("form", forms) => {
                for form in forms.split('/') {
                    test.forms.push(place_of(
                        &mut self.forms,
                        self.model
                            .script
                            .fold(&row.letters(form)?)
                            .identity()
                            .to_vec(),
                    ));
                }
            }
            _ => match term.strip_prefix('-') {
                Some(name) => {
                    test.forbidden =
                        Features::of_kind(name).map_or_else(|| row.features(name), Ok)?
                }
                None => test.required = row.features(term)?,
            },
        }
        Ok(vec![test])
    }

    fn roots(&mut self, row: &Line, roots: &str) -> Result<Vec<u16>, Fault> {
        roots
            .split('/')
            .map(|root| Ok(place_of(&mut self.roots, listed(self.model, row, root)?)))
            .collect()
    }

    /// Stores the patterns, with roots and forms sorted so that the analyzer can search them.
    pub fn finish(mut self, context: &mut Context) {
        fn sorted<T: Ord + Clone>(list: &[T]) -> (Vec<T>, Vec<u16>) {
            let mut sorted = list.to_vec();
            sorted.sort_unstable();
            let places = list
                .iter()
                .map(|item| sorted.partition_point(|other| other < item) as u16)
                .collect();
            (sorted, places)
        }
        let ((roots, root_places), (forms, form_places)) =
            (sorted(&self.roots), sorted(&self.forms));
        for test in self.patterns.iter_mut().flatten() {
            test.roots
                .iter_mut()
                .chain(&mut test.other_than_roots)
                .for_each(|root| *root = root_places[usize::from(*root)]);
            test.forms
                .iter_mut()
                .for_each(|form| *form = form_places[usize::from(*form)]);
        }
        (context.patterns, context.roots, context.forms) = (self.patterns, roots, forms);
    }
}

fn relation(row: &Line, term: &str) -> Result<Option<Relation>, Fault> {
    let kind = |name: &str| {
        Features::of_kind(name)
            .ok_or_else(|| row.fault(format!("`{name}` is no kind of feature, as `gender` is")))
    };
    Ok(if term == "linked" {
        Some(Relation::Linked)
    } else if let Some(name) = term.strip_prefix('=') {
        Some(Relation::Same(kind(name)?))
    } else if let Some(names) = term.strip_prefix('~') {
        Some(Relation::Differs(
            names.split('/').map(kind).collect::<Result<_, _>>()?,
        ))
    } else {
        None
    })
}

/// The test that a reading passes if it passes both, unless none could.
fn both(first: &Test, second: &Test) -> Option<Test> {
    let common = |first: &[u16], second: &[u16]| {
        if first.is_empty() || second.is_empty() {
            return Some([first, second].concat());
        }
        Some(
            first
                .iter()
                .copied()
                .filter(|item| second.contains(item))
                .collect(),
        )
        .filter(|items: &Vec<_>| !items.is_empty())
    };
    let (required, forbidden) = (
        first.required | second.required,
        first.forbidden | second.forbidden,
    );
    (!first.required.contradicts(second.required) && !required.has_any(forbidden)).then_some(Test {
        required,
        forbidden,
        roots: common(&first.roots, &second.roots)?,
        other_than_roots: [&first.other_than_roots[..], &second.other_than_roots].concat(),
        forms: common(&first.forms, &second.forms)?,
        guessed: second.guessed.or(first.guessed),
        edge: first.edge || second.edge,
    })
}
