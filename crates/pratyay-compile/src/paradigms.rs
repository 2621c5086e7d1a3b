//! Tables of endings, the paradigms that are built from them, and word classes.

use std::collections::BTreeMap;

use pratyay::model::{Cell, Class, Ending, Key, Model, Paradigm, ParadigmId, Piece};
use pratyay::{Category, Feature, Features};
use rustc_hash::FxHashMap;

use crate::error::{CompileError, Fault, gather};
use crate::syntax::{Directive, Directives, Line};

const MOST_CELLS: usize = 5000;
const LONGEST_ENDING: usize = 60;

/// The place of each distinct morpheme added so far.
pub type Pieces = FxHashMap<Piece, u16>;

/// A form's morphemes after the stem, and its features.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Form {
    pub pieces: Vec<Piece>,
    pub features: Features,
}

/// Expands each table once, in whatever order tables refer to each other.
struct Tables<'a> {
    rows: FxHashMap<&'a str, &'a [Line<'a>]>,
    /// `None` while a table is being expanded, which shows up loops.
    forms: FxHashMap<&'a str, Option<Vec<Form>>>,
}

pub fn read(directives: &mut Directives, model: &mut Model) -> Result<Pieces, CompileError> {
    let (tables, paradigms) = (directives.take("table"), directives.take("paradigm"));
    let mut known = Tables {
        rows: FxHashMap::default(),
        forms: FxHashMap::default(),
    };
    for directive in tables.iter().chain(&paradigms) {
        let name = directive.line.split_first().0;
        if known.rows.insert(name, &directive.rows).is_some() {
            return Err(directive
                .line
                .fault(format!("`{name}` is declared twice"))
                .into());
        }
    }
    for table in &tables {
        known.expand(table.line.split_first().0, &table.line)?;
    }
    let mut pieces = FxHashMap::default();
    for directive in &paradigms {
        let paradigm = header(&directive.line)?;
        let forms = known.expand(directive.line.split_first().0, &directive.line)?;
        add(model, &mut pieces, paradigm, forms)
            .map_err(|message| directive.line.fault(message))?;
    }
    model.grammar.classes = gather(
        directives
            .take("class")
            .iter()
            .map(|directive| class(model, directive)),
    )?;
    Ok(pieces)
}

fn header(line: &Line) -> Result<Paradigm, Fault> {
    let mut words = line.words();
    let (open, takes_digits) = (
        Line::take_flag(&mut words, "open"),
        Line::take_flag(&mut words, "digits"),
    );
    let [name, ending, names @ ..] = &words[..] else {
        return Err(
            line.fault("expected `paradigm NAME ENDING CATEGORY [FEATURES] [open] [digits]`")
        );
    };
    let features = line.features(&names.join(" "))?;
    if !features.has_any(Category::ALL) {
        return Err(line.fault("the paradigm needs a category, such as `noun`"));
    }
    Ok(Paradigm {
        name: (*name).into(),
        ending: line.letters(ending)?,
        features,
        open,
        takes_digits,
        ..Paradigm::default()
    })
}

pub fn add(
    model: &mut Model,
    pieces: &mut Pieces,
    mut paradigm: Paradigm,
    forms: Vec<Form>,
) -> Result<ParadigmId, &'static str> {
    let grammar = &mut model.grammar;
    let too_many = |_| "the language has too many paradigms or morphemes";
    for form in forms
        .into_iter()
        .filter(|form| !form.features.contradicts(paradigm.features))
    {
        let mut cell = Cell {
            pieces: Vec::new(),
            features: form.features,
            prior: 0,
        };
        for piece in form
            .pieces
            .into_iter()
            .filter(|piece| !piece.text.is_empty())
        {
            if !pieces.contains_key(&piece) {
                pieces.insert(
                    piece.clone(),
                    grammar.pieces.len().try_into().map_err(too_many)?,
                );
                grammar.pieces.push(piece.clone());
            }
            cell.pieces.push(pieces[&piece]);
        }
        if grammar.form("", &cell).chars().count() > LONGEST_ENDING {
            return Err("an ending of the paradigm is too long");
        }
        paradigm.cells.push(cell);
    }
    paradigm.ending_key = model.script.suffix_key(&paradigm.ending);
    grammar.paradigms.push(paradigm);
    (grammar.paradigms.len() - 1).try_into().map_err(too_many)
}

pub fn index_endings(model: &mut Model) {
    let grammar = &mut model.grammar;
    let mut endings: BTreeMap<Key, Vec<Ending>> = BTreeMap::new();
    for (paradigm, cells) in
        (0..=u16::MAX).zip(grammar.paradigms.iter().map(|paradigm| &paradigm.cells))
    {
        for (cell, form) in (0..=u16::MAX).zip(cells.iter().map(|cell| grammar.form("", cell))) {
            endings
                .entry(model.script.suffix_key(&form))
                .or_default()
                .push(Ending { paradigm, cell });
        }
    }
    grammar.longest_ending = endings
        .keys()
        .map(Vec::len)
        .max()
        .unwrap_or(0)
        .try_into()
        .unwrap_or(u8::MAX);
    grammar.ending_keys = endings.keys().collect();
    grammar.endings = endings.into_values().collect();
}

impl<'a> Tables<'a> {
    fn expand(&mut self, name: &str, user: &Line) -> Result<Vec<Form>, Fault> {
        let (&name, &rows) = self
            .rows
            .get_key_value(name)
            .ok_or_else(|| user.fault(format!("undeclared table `{name}`")))?;
        if let Some(forms) = self.forms.get(name) {
            return forms
                .clone()
                .ok_or_else(|| user.fault(format!("table `{name}` contains itself")));
        }
        self.forms.insert(name, None);
        let mut forms = if rows.is_empty() {
            vec![Form::default()]
        } else {
            Vec::new()
        };
        for row in rows {
            forms.extend(self.expand_row(row)?);
            if forms.len() > MOST_CELLS {
                return Err(row.fault(format!("a table may have at most {MOST_CELLS} forms")));
            }
        }
        self.forms.insert(name, Some(forms.clone()));
        Ok(forms)
    }

    /// Every combination of the row's parts whose features go together.
    fn expand_row(&mut self, row: &Line) -> Result<Vec<Form>, Fault> {
        let (parts, names) = row.split_first();
        let features = row.features(names.text)?;
        let mut unexpressed = features;
        let mut forms = vec![Form {
            pieces: Vec::new(),
            features,
        }];
        for part in parts.split('+') {
            let choices = if let Some(table) = part.strip_prefix('@') {
                self.expand(table, row)?
            } else {
                let stem = part.strip_prefix('=');
                // The row's first suffix is the morpheme that expresses the row's features.
                let features = if stem.is_some() {
                    Features::NONE
                } else {
                    std::mem::take(&mut unexpressed)
                };
                let piece = Piece {
                    text: row.letters(stem.unwrap_or(part))?,
                    features,
                    in_stem: stem.is_some(),
                };
                vec![Form {
                    pieces: vec![piece],
                    features: Features::NONE,
                }]
            };
            let pairs = forms
                .iter()
                .flat_map(|form| choices.iter().map(move |choice| (form, choice)));
            let joined = pairs
                .filter(|(form, choice)| !form.features.contradicts(choice.features))
                .map(|(form, choice)| Form {
                    pieces: [&form.pieces[..], &choice.pieces].concat(),
                    features: form.features | choice.features,
                });
            forms = joined.take(MOST_CELLS + 1).collect();
            if forms.iter().any(|form| form.pieces.len() > LONGEST_ENDING) {
                return Err(row.fault("a form has too many morphemes"));
            }
        }
        Ok(forms)
    }
}

fn class(model: &Model, directive: &Directive) -> Result<Class, Fault> {
    let mut members = Vec::new();
    for row in &directive.rows {
        let (name, endings) = row.split_first();
        let id = model
            .grammar
            .paradigm_named(name)
            .ok_or_else(|| row.fault(format!("undeclared paradigm `{name}`")))?;
        if endings.text.is_empty() {
            members.push((model.grammar.paradigm(id).ending.clone(), id));
        }
        for ending in endings.words() {
            members.push((row.letters(ending)?, id));
        }
    }
    Ok(Class {
        name: directive.line.text.into(),
        members,
    })
}
