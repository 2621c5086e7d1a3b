//! Tables, the coverage report, and files to download.

use std::collections::BTreeMap;
use std::rc::Rc;

use pratyay::export::{Conllu, Offsets, SentenceRecord, Sheet};
use pratyay::{Meanings, Source, VocabularyRow};
use pratyay_learn::{Learning, Observations, Report};
use pratyay_web::languages::Language;
use pratyay_web::questions::{Format, Method, Subject, TableId, VocabularyFilter};
use pratyay_web::words::{fill, locale, t};
use serde::Serialize;

use crate::Answer;
use crate::session::Session;

/// The JSON of a text is some two hundred times its size, and its table ten times.
const MOST_MEGABYTES_FOR_JSON: usize = 1;
const MOST_MEGABYTES_FOR_ROWS: usize = 20;

fn json(value: &impl Serialize) -> Answer<String> {
    serde_json::to_string(value).map_err(|error| error.to_string())
}

impl Session {
    pub fn filtered(&self, filter: VocabularyFilter) -> impl Iterator<Item = &VocabularyRow> {
        self.vocabulary().iter().filter(move |row| {
            filter
                .category
                .is_none_or(|category| row.features.has(category))
                && filter.source.is_none_or(|source| row.source == source)
                && (!filter.content_only || row.is_content_word())
        })
    }

    fn learning(&self, method: Method) -> &Learning {
        if method == Method::Guided {
            &self.guided
        } else {
            self.classic()
        }
    }

    /// A table as the page shows it, in the words of the interface.
    pub fn table(&self, table: TableId) -> Sheet {
        match table {
            TableId::Vocabulary(filter) => {
                let cells = |row: &VocabularyRow| {
                    let forms: Vec<_> = row.forms.iter().map(|form| &form.0[..]).collect();
                    let (meaning, grammar) = (
                        self.shelf.meaning(&row.root, row.features),
                        locale().features(row.features),
                    );
                    [
                        row.root.clone(),
                        row.count.to_string(),
                        meaning,
                        grammar,
                        forms.join(", "),
                        t(row.source.name()).into(),
                    ]
                };
                Sheet::new(
                    ["root", "count", "meaning", "features", "forms", "source"],
                    self.filtered(filter).map(cells),
                )
            }
            TableId::Learning(method, name) => {
                let mut sheet = self.learning(method).sheet(name);
                if let Some(column) = sheet.columns.iter().position(|name| name == "features") {
                    sheet.rows.iter_mut().for_each(|row| {
                        row[column] = locale().features(row[column].parse().unwrap_or_default())
                    });
                }
                sheet
            }
        }
    }

    /// The report on those of the texts that are in this session's language.
    pub fn report(&self, texts: &[(String, Rc<str>)]) -> Report {
        let own = texts
            .iter()
            .filter(|text| Language::of(&text.1) == Some(self.shelf.language));
        let seen: Vec<_> = own
            .map(|(name, text)| {
                (
                    name,
                    (*text != self.document.text)
                        .then(|| Observations::of(&self.shelf.tagger, text)),
                )
            })
            .collect();
        let texts: Vec<_> = seen
            .iter()
            .map(|(name, seen)| (name.as_str(), seen.as_ref().unwrap_or(&self.document.seen)))
            .collect();
        let report = Report::new(self.shelf.analyzer(), &self.shelf.lexicon.borrow(), &texts);
        self.last_report.replace(report.clone());
        report
    }

    pub fn export(&self, subject: Subject, format: Format) -> Answer<String> {
        match (subject, format) {
            (Subject::Analysis, format) => self.analysis(format),
            (Subject::Report, Format::Sheet(dialect)) => {
                Ok(self.last_report.borrow().sheet().to_text(dialect))
            }
            (Subject::Report, Format::Svg) => Ok(self.last_report.borrow().svg()),
            (Subject::Report, _) => json(&*self.last_report.borrow()),
            (Subject::Table(TableId::Learning(method, name)), Format::Sheet(dialect)) => {
                Ok(self.learning(method).sheet(name).to_text(dialect))
            }
            (Subject::Table(TableId::Learning(method, _)), _) => json(self.learning(method)),
            (Subject::Table(TableId::Vocabulary(filter)), Format::Sheet(dialect)) => {
                Ok(Sheet::vocabulary(
                    self.filtered(filter),
                    self.shelf.meanings.get().unwrap_or(&Meanings::default()),
                )
                .to_text(dialect))
            }
            (Subject::Table(TableId::Vocabulary(filter)), _) => {
                json(&self.filtered(filter).collect::<Vec<_>>())
            }
        }
    }

    fn analysis(&self, format: Format) -> Answer<String> {
        let text = &self.document.text;
        let megabytes = if format == Format::Json {
            MOST_MEGABYTES_FOR_JSON
        } else {
            MOST_MEGABYTES_FOR_ROWS
        };
        if text.len() > megabytes << 20 {
            return Err(fill("export-too-large", &[&megabytes]));
        }
        let (sentences, mut out) = (self.tagger.sentences(text), String::new());
        match format {
            Format::Sheet(dialect) => {
                Sheet::analysis([]).write_header(dialect, &mut out);
                sentences
                    .for_each(|sentence| Sheet::analysis([sentence]).write_rows(dialect, &mut out));
            }
            Format::Conllu => {
                let mut writer = Conllu::default();
                sentences.for_each(|sentence| writer.write(&sentence, &mut out));
            }
            Format::Json | Format::Svg => {
                let mut offsets = Offsets::new(text, 0);
                let records = sentences
                    .map(|sentence| json(&SentenceRecord::new(&sentence, &mut offsets, locale())));
                out = format!(
                    "{{\"sentences\":[\n{}\n]}}\n",
                    records.collect::<Answer<Vec<_>>>()?.join(",\n")
                );
            }
            Format::Wx => out = pratyay_script::to_wx(text),
            Format::Spoken => out = pratyay_script::spoken(text),
            Format::Roots => {
                let mut roots = BTreeMap::new();
                for row in self
                    .vocabulary()
                    .iter()
                    .filter(|row| row.source == Source::Lexicon)
                {
                    row.forms
                        .iter()
                        .for_each(|form| _ = roots.entry(&form.0).or_insert(&row.root));
                }
                out.extend(
                    roots
                        .into_iter()
                        .flat_map(|(word, root)| [word, "\t", root, "\n"]),
                );
            }
        }
        Ok(out)
    }
}
