//! Reads a main lexicon file and its INCLUDEs into declarations and records.

use super::Loader;
use crate::error::{Place, lines, refuse_word_grammar, uncommented};
use crate::{Error, Problem};

const MAX_INCLUDE_DEPTH: usize = 32;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Field {
    Lexical,
    Sublexicon,
    Alternation,
    Features,
    Gloss,
}

/// Each field, its letter in FIELDCODE, and the code that it has until one is declared.
const FIELDS: [(Field, &str, &str); 5] = [
    (Field::Lexical, "U", "lf"),
    (Field::Sublexicon, "L", "lx"),
    (Field::Alternation, "A", "alt"),
    (Field::Features, "F", "fea"),
    (Field::Gloss, "G", "gl"),
];

/// The words of a field or declaration, and where it starts.
pub(super) struct Text {
    pub file: usize,
    pub line: usize,
    pub words: Vec<String>,
}

/// An entry's fields, indexed by [`Field`].
pub(super) type Record = [Option<Text>; FIELDS.len()];

#[derive(Default)]
pub(super) struct Source {
    pub files: Vec<String>,
    pub alternations: Vec<Text>,
    pub features: Vec<Text>,
    pub agreements: Vec<Text>,
    pub records: Vec<Record>,
    pub warnings: Vec<Problem>,
}

/// Where the words that come next belong.
#[derive(Clone, Copy)]
enum Open {
    Nothing,
    Alternation,
    Features,
    Agreement,
    Field(Field),
    IgnoredField,
}

struct Reader<'a> {
    source: Source,
    codes: Vec<(String, Field)>,
    comment: char,
    load: Loader<'a>,
}

pub(super) fn source(file: &str, comment: char, load: Loader) -> Result<Source, Error> {
    refuse_word_grammar(file)?;
    let text = load(file).map_err(Error::Load)?;
    let mut reader = Reader {
        source: Source::default(),
        codes: Vec::new(),
        comment,
        load,
    };
    reader.file(file, &text, 0)?;
    Ok(reader.source)
}

impl Reader<'_> {
    fn file(&mut self, name: &str, text: &str, depth: usize) -> Result<(), Error> {
        let file = self.source.files.len();
        self.source.files.push(name.to_owned());
        let mut open = Open::Nothing;
        for (place, line) in lines(name, text) {
            if line.is_empty() && matches!(open, Open::Field(_) | Open::IgnoredField) {
                open = Open::Nothing;
            }
            let line = uncommented(line, self.comment);
            let mut words = line.split_whitespace().peekable();
            let start = || Text {
                file,
                line: place.line,
                words: Vec::new(),
            };
            let keywords = [
                "END",
                "INCLUDE",
                "FIELDCODE",
                "ALTERNATION",
                "FEATURES",
                "AGREE",
            ];
            match words.next_if(|word| keywords.contains(word)) {
                Some("END") => break,
                Some(keyword @ "INCLUDE") => {
                    self.include(line[keyword.len()..].trim(), place, depth)?;
                    open = Open::Nothing;
                    continue;
                }
                Some("FIELDCODE") => {
                    self.field_code(&words.collect::<Vec<_>>(), place)?;
                    open = Open::Nothing;
                    continue;
                }
                Some(keyword) => {
                    let (kind, list) = match keyword {
                        "ALTERNATION" => (Open::Alternation, &mut self.source.alternations),
                        "FEATURES" => (Open::Features, &mut self.source.features),
                        _ => (Open::Agreement, &mut self.source.agreements),
                    };
                    list.push(start());
                    open = kind;
                }
                None => {}
            }
            for (index, word) in words.enumerate() {
                if let Some(field) = self.field(word) {
                    open = self.open_field(field, word, start(), place)?;
                } else if index == 0 && line.starts_with('\\') {
                    open = Open::IgnoredField;
                } else if let Some(text) = self.text(open) {
                    text.words.push(word.to_owned());
                } else if matches!(open, Open::Nothing) {
                    self.stray(word, place, depth)?;
                    break;
                }
            }
        }
        Ok(())
    }

    /// PC-KIMMO passes over text between entries, so published lexicons have some.
    fn stray(&mut self, word: &str, place: Place, depth: usize) -> Result<(), Problem> {
        if depth == 0 {
            return Err(place.problem(format!("expected a keyword or a field, found {word}")));
        }
        self.source
            .warnings
            .push(place.problem(format!("{word} is in no field, and is ignored")));
        Ok(())
    }

    fn include(&mut self, name: &str, place: Place, depth: usize) -> Result<(), Error> {
        refuse_word_grammar(name)?;
        let text = if name.is_empty() {
            Err("INCLUDE needs a file name".to_owned())
        } else if self.source.files.iter().any(|known| known == name) {
            Err(format!("{name} is included twice, or includes itself"))
        } else if depth == MAX_INCLUDE_DEPTH {
            Err("the includes are nested too deeply".to_owned())
        } else {
            (self.load)(name)
        };
        self.file(
            name,
            &text.map_err(|cause| place.problem(cause))?,
            depth + 1,
        )
    }

    fn field_code(&mut self, words: &[&str], place: Place) -> Result<(), Problem> {
        if let [code, letter] = words
            && let Some((field, ..)) = FIELDS.iter().find(|(_, known, _)| known == letter)
        {
            self.codes
                .push((code.trim_start_matches('\\').to_owned(), *field));
            return Ok(());
        }
        Err(place.problem("FIELDCODE takes a code and one of U, L, A, F and G"))
    }

    fn field(&self, marker: &str) -> Option<Field> {
        let code = marker.strip_prefix('\\')?;
        if let Some((_, field)) = self.codes.iter().find(|(known, _)| known == code) {
            return Some(*field);
        }
        let (field, ..) = FIELDS.iter().find(|(.., default)| *default == code)?;
        self.codes
            .iter()
            .all(|(_, declared)| declared != field)
            .then_some(*field)
    }

    fn open_field(
        &mut self,
        field: Field,
        marker: &str,
        text: Text,
        place: Place,
    ) -> Result<Open, Problem> {
        if field == Field::Lexical {
            self.source.records.push(Record::default());
        }
        let record = self.source.records.last_mut().filter(|record| {
            record[Field::Lexical as usize]
                .as_ref()
                .is_none_or(|first| first.file == text.file)
        });
        let Some(record) = record else {
            return Err(place.problem(format!(
                "an entry starts with its lexical item, not {marker}"
            )));
        };
        if field == Field::Features {
            record[field as usize].get_or_insert(text);
            return Ok(Open::Field(field));
        }
        if record[field as usize].is_some() {
            self.source
                .warnings
                .push(place.problem(format!("a second {marker} in one entry is ignored")));
            return Ok(Open::IgnoredField);
        }
        record[field as usize] = Some(text);
        Ok(Open::Field(field))
    }

    fn text(&mut self, open: Open) -> Option<&mut Text> {
        match open {
            Open::Alternation => self.source.alternations.last_mut(),
            Open::Features => self.source.features.last_mut(),
            Open::Agreement => self.source.agreements.last_mut(),
            Open::Field(field) => self.source.records.last_mut()?[field as usize].as_mut(),
            Open::Nothing | Open::IgnoredField => None,
        }
    }
}
