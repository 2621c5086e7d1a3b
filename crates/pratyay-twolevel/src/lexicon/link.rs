//! Checks the names in a lexicon's source, and links its entries.

use rustc_hash::{FxHashMap, FxHashSet};

use super::read::{Field, Record, Source, Text};
use super::{Branch, Entry, Lexicon, Sublexicon};
use crate::Problem;
use crate::alphabet::{Alphabet, BOUNDARY};
use crate::error::Place;

struct Linker<'a> {
    source: &'a Source,
    alphabet: &'a Alphabet,
    lexicon: Lexicon,
    features: FxHashSet<&'a String>,
    sublexicons: FxHashMap<&'a str, usize>,
    alternations: FxHashMap<&'a str, usize>,
}

pub(super) fn lexicon(mut source: Source, alphabet: &Alphabet) -> Result<Lexicon, Problem> {
    let warnings = std::mem::take(&mut source.warnings);
    let declared = source.features.iter().chain(&source.agreements);
    let mut linker = Linker {
        source: &source,
        alphabet,
        lexicon: Lexicon {
            warnings,
            ..Lexicon::default()
        },
        features: declared.flat_map(|text| &text.words).collect(),
        sublexicons: FxHashMap::default(),
        alternations: FxHashMap::default(),
    };
    for text in &source.agreements {
        let added = linker.lexicon.agreement.add_group(&text.words);
        added.map_err(|cause| linker.problem(text, cause))?;
    }
    let homes: Vec<usize> = source
        .records
        .iter()
        .map(|record| linker.sublexicon(record))
        .collect::<Result<_, _>>()?;
    for text in &source.alternations {
        linker.alternation(text)?;
    }
    for (record, home) in source.records.iter().zip(homes) {
        let entry = linker.entry(record)?;
        linker.lexicon.insert(entry, home);
    }
    let start = Place {
        file: &source.files[0],
        line: 1,
    };
    let initial = linker.sublexicons.get("INITIAL");
    linker.lexicon.initial =
        *initial.ok_or_else(|| start.problem("no entry is in the sublexicon INITIAL"))?;
    Ok(linker.lexicon)
}

impl<'a> Linker<'a> {
    fn problem(&self, text: &Text, message: impl Into<String>) -> Problem {
        Place {
            file: &self.source.files[text.file],
            line: text.line,
        }
        .problem(message)
    }

    /// The one word of a field that every entry must have.
    fn word(
        &mut self,
        record: &'a Record,
        field: Field,
        what: &str,
    ) -> Result<(&'a str, &'a Text), Problem> {
        let start = record[Field::Lexical as usize].as_ref();
        let start = start.expect("a record is opened by its lexical item");
        let Some(text) = record[field as usize]
            .as_ref()
            .filter(|text| !text.words.is_empty())
        else {
            return Err(self.problem(start, format!("the entry has no {what}")));
        };
        if let Some(extra) = text.words.get(1) {
            let warning = self.problem(text, format!("{extra} after the {what} is ignored"));
            self.lexicon.warnings.push(warning);
        }
        Ok((&text.words[0], text))
    }

    fn sublexicon(&mut self, record: &'a Record) -> Result<usize, Problem> {
        let (name, _) = self.word(record, Field::Sublexicon, "sublexicon")?;
        let Lexicon {
            sublexicons,
            branches,
            ..
        } = &mut self.lexicon;
        Ok(*self.sublexicons.entry(name).or_insert_with(|| {
            sublexicons.push(Sublexicon {
                name: name.to_owned(),
                entries: Vec::new(),
                root: branches.len(),
            });
            branches.push(Branch::default());
            sublexicons.len() - 1
        }))
    }

    fn alternation(&mut self, text: &'a Text) -> Result<(), Problem> {
        let Some((name, members @ [_, ..])) = text.words.split_first() else {
            return Err(self.problem(text, "ALTERNATION needs a name and sublexicons"));
        };
        if self.alternations.contains_key(name.as_str()) {
            return Err(self.problem(text, format!("the alternation {name} is declared twice")));
        }
        let mut sublexicons = Vec::new();
        for member in members {
            match self.sublexicons.get(member.as_str()) {
                Some(index) if sublexicons.contains(index) => {}
                Some(&index) => sublexicons.push(index),
                // Not an error, because an INCLUDE may have been left out on purpose.
                None => {
                    let warning =
                        self.problem(text, format!("the sublexicon {member} has no entries"));
                    self.lexicon.warnings.push(warning);
                }
            }
        }
        self.add_alternation(name, sublexicons);
        Ok(())
    }

    fn add_alternation(&mut self, name: &'a str, sublexicons: Vec<usize>) -> usize {
        let index = self.lexicon.alternations.len();
        self.lexicon.alternations.push(sublexicons);
        self.alternations.insert(name, index);
        index
    }

    fn continuation(&mut self, record: &'a Record) -> Result<Option<usize>, Problem> {
        let (name, text) = self.word(record, Field::Alternation, "alternation")?;
        if name == self.alphabet.spellings[BOUNDARY] {
            Ok(None)
        } else if let Some(&index) = self.alternations.get(name) {
            Ok(Some(index))
        } else if let Some(&sublexicon) = self.sublexicons.get(name) {
            Ok(Some(self.add_alternation(name, vec![sublexicon])))
        } else {
            Err(self.problem(
                text,
                format!("{name} is neither an alternation nor a sublexicon"),
            ))
        }
    }

    fn entry(&mut self, record: &'a Record) -> Result<Entry, Problem> {
        let (form, text) = self.word(record, Field::Lexical, "lexical item")?;
        let symbols = (self.alphabet.split(form))
            .map_err(|cause| self.problem(text, format!("in {form}, {cause}")))?;
        let lexical: String = symbols
            .iter()
            .map(|&symbol| self.alphabet.text(symbol))
            .collect();
        let gloss = match &record[Field::Gloss as usize] {
            Some(text) if !text.words.is_empty() => text.words.join(" "),
            _ => lexical.clone(),
        };
        let mut features = Vec::new();
        if let Some(text) = &record[Field::Features as usize] {
            if let Some(unknown) = text.words.iter().find(|word| !self.features.contains(word)) {
                return Err(self.problem(text, format!("the feature {unknown} is not declared")));
            }
            features.clone_from(&text.words);
        }
        let values = self.lexicon.agreement.values(&features);
        Ok(Entry {
            lexical,
            gloss,
            features,
            symbols,
            values,
            next: self.continuation(record)?,
        })
    }
}

impl Lexicon {
    fn insert(&mut self, entry: Entry, sublexicon: usize) {
        let mut branch = self.sublexicons[sublexicon].root;
        for &symbol in &entry.symbols {
            let fresh = self.branches.len();
            let children = &mut self.branches[branch].children;
            if let Some(&(_, child)) = children.iter().find(|(known, _)| *known == symbol) {
                branch = child;
            } else {
                children.push((symbol, fresh));
                self.branches.push(Branch::default());
                branch = fresh;
            }
        }
        self.branches[branch].entries.push(self.entries.len());
        self.sublexicons[sublexicon]
            .entries
            .push(self.entries.len());
        self.entries.push(entry);
    }
}
