//! Turns a two-level description into ordinary paradigms, by listing all its words.

use std::fmt::Write;

use pratyay::model::{Class, Model, Paradigm, Piece, Script};
use pratyay::{Category, Feature, Features, Mark};
use pratyay_twolevel::{Description, Rules, Word};
use rustc_hash::FxHashMap;

use crate::error::Fault;
use crate::paradigms::{self, Form, Pieces};
use crate::syntax::{Directives, Line, Sources};

/// A paradigm that this many roots follow is offered to new words.
const FEWEST_FOR_OPEN: usize = 10;

struct Lexeme<'a> {
    root: &'a str,
    category: Features,
    /// Each form, the letters in it that belong to the root's entry, and its features.
    forms: Vec<(String, usize, Features)>,
}

/// Adds the paradigms that `two-level RULES LEXICON` implies, and returns their root list.
pub fn read(
    directives: &mut Directives,
    sources: &Sources,
    model: &mut Model,
    pieces: &mut Pieces,
) -> Result<Option<String>, Fault> {
    let Some(line) = directives.rows("two-level").pop() else {
        return Ok(None);
    };
    let description = parse(&line, sources)?;
    let words = description.words().map_err(|error| line.fault(error))?;
    let mut shapes: FxHashMap<(Features, String, Vec<Form>), usize> = FxHashMap::default();
    let (mut uses, mut roots) = (vec![0; model.grammar.paradigms.len()], String::new());
    for lexeme in lexemes(&line, &model.script, &words)? {
        let (ending, forms) = lexeme.without_stem(&model.script);
        let shape = (lexeme.category, ending, forms);
        if !shapes.contains_key(&shape) {
            let name = format!("{}-{}", lexeme.root, lexeme.category);
            let paradigm = Paradigm {
                name,
                features: shape.0,
                ending: shape.1.clone(),
                ..Paradigm::default()
            };
            let id = paradigms::add(model, pieces, paradigm, shape.2.clone())
                .map_err(|message| line.fault(message))?;
            shapes.insert(shape.clone(), id.into());
            uses.push(0);
        }
        uses[shapes[&shape]] += 1;
        _ = writeln!(
            roots,
            "{}\t{}",
            lexeme.root, model.grammar.paradigms[shapes[&shape]].name
        );
    }
    let content =
        Features::NONE | Category::Noun | Category::Name | Category::Adjective | Category::Verb;
    for ((id, paradigm), uses) in (0..=u16::MAX).zip(&mut model.grammar.paradigms).zip(uses) {
        if uses >= FEWEST_FOR_OPEN && paradigm.features.has_any(content) {
            paradigm.open = true;
            model.grammar.classes.push(Class {
                name: format!("like-{}", paradigm.name),
                members: vec![(paradigm.ending.clone(), id)],
            });
        }
    }
    Ok(Some(roots))
}

fn parse(line: &Line, sources: &Sources) -> Result<Description, Fault> {
    let [rules, lexicon] = line.words()[..] else {
        return Err(line.fault("expected `two-level RULES LEXICON`"));
    };
    let text = |path: &str| {
        let source = sources.iter().find(|source| source.0 == path);
        source
            .map(|source| source.1.to_owned())
            .ok_or_else(|| format!("there is no file {path}"))
    };
    let (folder, main) = lexicon.split_at(lexicon.rfind('/').map_or(0, |slash| slash + 1));
    let rules = Rules::parse(rules, &text(rules).map_err(|error| line.fault(error))?)
        .map_err(|error| line.fault(error))?;
    Description::parse(rules, main, |name| text(&[folder, name].concat()))
        .map_err(|error| line.fault(error))
}

/// Gathers the words by root and category. The first gloss on a word's path is its root.
fn lexemes<'a>(line: &Line, script: &Script, words: &'a [Word]) -> Result<Vec<Lexeme<'a>>, Fault> {
    let (mut lexemes, mut places) = (Vec::new(), FxHashMap::default());
    let mut parsed: FxHashMap<&str, Features> = FxHashMap::default();
    for word in words {
        let Some(entry) = word
            .analysis
            .entries
            .iter()
            .find(|entry| !entry.gloss().is_empty())
        else {
            continue;
        };
        let mut features = Features::NONE;
        for name in word
            .analysis
            .features()
            .into_iter()
            .filter(|name| !name.starts_with('_'))
        {
            if !parsed.contains_key(name) {
                parsed.insert(name, line.features(name)?);
            }
            features = features.with(parsed[name]);
        }
        let (root, category) = (entry.gloss(), features & Category::ALL);
        if category.is_empty() {
            return Err(line.fault(format!("a form of `{root}` has no category")));
        }
        let place = *places.entry((root, category)).or_insert_with(|| {
            lexemes.push(Lexeme {
                root,
                category,
                forms: Vec::new(),
            });
            lexemes.len() - 1
        });
        let stem_letters = entry
            .lexical()
            .chars()
            .filter(|c| !c.is_ascii_punctuation())
            .count();
        lexemes[place].forms.extend(
            word.forms
                .iter()
                .map(|form| (script.clean(form), stem_letters, features - category)),
        );
    }
    Ok(lexemes)
}

impl Lexeme<'_> {
    /// The root's ending and the forms, without the start that they all share.
    fn without_stem(&self, script: &Script) -> (String, Vec<Form>) {
        let root = script.clean(self.root);
        let shared_with = |form: &str| {
            root.chars()
                .zip(form.chars())
                .take_while(|(a, b)| a == b)
                .count()
        };
        let shared = self
            .forms
            .iter()
            .map(|form| shared_with(&form.0))
            .min()
            .unwrap_or(0);
        let mut seen: FxHashMap<Features, Vec<&str>> = FxHashMap::default();
        let mut forms = Vec::new();
        for (form, stem_letters, features) in &self.forms {
            let spellings = seen.entry(*features).or_default();
            if !spellings.contains(&&form[..]) {
                let stem_end = shared.max(*stem_letters);
                let stem = Piece {
                    text: form.chars().take(stem_end).skip(shared).collect(),
                    features: Features::NONE,
                    in_stem: true,
                };
                let suffix = Piece {
                    text: form.chars().skip(stem_end).collect(),
                    features: *features,
                    in_stem: false,
                };
                forms.push(Form {
                    pieces: vec![stem, suffix],
                    features: if spellings.is_empty() {
                        *features
                    } else {
                        *features | Mark::Variant
                    },
                });
                spellings.push(form);
            }
        }
        (root.chars().skip(shared).collect(), forms)
    }
}
