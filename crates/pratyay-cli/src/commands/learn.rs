//! `pratyay learn`: the five tables, and new words for the user lexicon.

use std::path::PathBuf;

use anyhow::Result;
use clap::ValueEnum;
use pratyay::export::{Dialect, Sheet};
use pratyay::{Analyzer, Locale, WordCounts};
use pratyay_learn::{Change, Learning, Observations, Proposal, TableName, classic, guided};

use crate::batch::{Batch, Options, TextArgs};
use crate::input::read_text;
use crate::language::{LanguageArgs, read_lexicon};
use crate::output::{align_sheet, print, print_json, replace_file};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    text: TextArgs,
    /// The learner
    #[arg(long, value_enum, ignore_case = true, default_value_t)]
    method: Method,
    /// What to write
    #[arg(long, value_enum, ignore_case = true, default_value_t)]
    format: Format,
    /// Show just this table [default for csv and tsv: decomposed]
    #[arg(long, value_enum, ignore_case = true)]
    table: Option<Table>,
    /// Add the new roots and the evidence to this user lexicon, which is also read if it exists
    #[arg(long, value_name = "FILE")]
    save: Option<PathBuf>,
    /// Save only the proposals with at least this confidence, from 0 to 1
    #[arg(long, value_name = "N", default_value_t = 0.0, value_parser = confidence, requires = "save")]
    min_confidence: f64,
    #[command(flatten)]
    known: KnownArgs,
    #[command(flatten)]
    language: LanguageArgs,
}

#[derive(clap::Args)]
pub struct KnownArgs {
    /// Let the lexicon answer only for the words in this file, to measure learning
    #[arg(long, value_name = "FILE")]
    known: Option<PathBuf>,
}

#[derive(Clone, Copy, Default, PartialEq, ValueEnum)]
enum Method {
    /// Propose roots that fit the paradigms, with evidence
    #[default]
    Guided,
    /// The algorithm of Bajaj (2008), most of whose splits are wrong on a long text
    Classic,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum Format {
    /// To read
    #[default]
    Table,
    /// All tables
    Json,
    /// One table, for Excel
    Csv,
    /// One table, with tabs
    Tsv,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
enum Table {
    Known,
    Decomposed,
    Bases,
    Suffixes,
    Undecomposed,
    Classes,
    Proposals,
}

fn confidence(text: &str) -> Result<f64, String> {
    text.parse()
        .ok()
        .filter(|value| (0.0..=1.0).contains(value))
        .ok_or_else(|| "expected a number from 0 to 1".into())
}

impl KnownArgs {
    pub fn restrict(&self, analyzer: Analyzer) -> Result<Analyzer> {
        let Some(path) = &self.known else {
            return Ok(analyzer);
        };
        Ok(analyzer.restricted_to(read_text(path)?.split(|c: char| c.is_whitespace() || c == ',')))
    }
}

/// The observations of each file.
pub fn observe(text: &TextArgs, analyzer: &Analyzer) -> Result<Vec<Observations>> {
    let mut files = vec![Observations::default(); text.files.len()];
    let new_worker = || {
        let tagger = analyzer.learners_tagger();
        move |batch: &Batch| {
            let mut seen = Observations::default();
            batch
                .parse()?
                .sentences(&tagger)
                .for_each(|(sentence, _)| seen.add(&tagger, &sentence));
            Ok((batch.file, seen))
        }
    };
    text.process(analyzer, Options::default(), new_worker, |(file, seen)| {
        files[file].append(seen);
        Ok(())
    })?;
    Ok(files)
}

pub fn run(args: Args) -> Result<()> {
    let (analyzer, mut lexicon) = args.language.load()?;
    if let Some(path) = args
        .save
        .as_ref()
        .filter(|path| path.metadata().is_ok_and(|file| file.len() > 0))
    {
        lexicon.merge(&read_lexicon(path, &analyzer)?);
    }
    let analyzer = args
        .known
        .restrict(analyzer.with_entries(lexicon.entries()))?;
    let mut words = WordCounts::default();
    for seen in observe(&args.text, &analyzer)? {
        lexicon.observe(&seen);
        words += seen.words();
    }
    let learning = match args.method {
        Method::Guided => guided(&analyzer, &lexicon, &words),
        Method::Classic => classic(&analyzer, &words),
    };
    if let Some(path) = &args.save {
        let sure = learning
            .proposals
            .iter()
            .filter(|proposal| proposal.confidence >= args.min_confidence);
        let entries = if args.method == Method::Guided {
            sure.map(Proposal::entry).collect()
        } else {
            learning.entries()
        };
        let rejected: Vec<_> = lexicon.rejected().map(String::from).collect();
        let welcome = entries.into_iter().filter(|entry| {
            rejected.binary_search(&entry.root).is_err() && analyzer.check(entry).is_ok()
        });
        let added = welcome
            .filter_map(|entry| lexicon.apply(Change::Add(entry)))
            .count();
        replace_file(path, lexicon.to_string().as_bytes())?;
        eprintln!("pratyay: new roots saved to {}: {added}", path.display());
    }
    let chosen = || sheet(&learning, args.table.unwrap_or(Table::Decomposed));
    match args.format {
        Format::Json => print_json(&learning),
        Format::Csv => print(&chosen().to_text(Dialect::Csv)),
        Format::Tsv => print(&chosen().to_text(Dialect::Tsv)),
        Format::Table => print(&readable(&learning, &args)),
    }
}

fn sheet(learning: &Learning, table: Table) -> Sheet {
    learning.sheet(match table {
        Table::Known => TableName::Known,
        Table::Decomposed => TableName::Decomposed,
        Table::Bases => TableName::Bases,
        Table::Suffixes => TableName::Suffixes,
        Table::Undecomposed => TableName::Undecomposed,
        Table::Classes => TableName::Classes,
        Table::Proposals => {
            let cells = |proposal: &Proposal| {
                let forms: Vec<_> = proposal.forms.iter().map(|form| &form.0[..]).collect();
                let evidence: Vec<_> = proposal
                    .evidence
                    .iter()
                    .map(|support| support.describe(Locale::English))
                    .collect();
                let confidence = format!("{:.2}", proposal.confidence);
                [
                    proposal.root.clone(),
                    proposal.features.to_string(),
                    proposal.paradigm.clone(),
                    confidence,
                    forms.join(" "),
                    evidence.join("; "),
                ]
            };
            return Sheet::new(
                [
                    "root",
                    "features",
                    "paradigm",
                    "confidence",
                    "forms",
                    "evidence",
                ],
                learning.proposals.iter().map(cells),
            );
        }
    })
}

fn readable(learning: &Learning, args: &Args) -> String {
    let last = if args.method == Method::Guided {
        Table::Proposals
    } else {
        Table::Classes
    };
    let all = [
        Table::Known,
        Table::Decomposed,
        Table::Bases,
        Table::Suffixes,
        Table::Undecomposed,
        last,
    ];
    let mut out = String::new();
    for &table in args.table.as_ref().map_or(&all[..], std::slice::from_ref) {
        let sheet = sheet(learning, table);
        out += &format!("{table:?}: {}\n", sheet.rows.len());
        if !sheet.rows.is_empty() {
            align_sheet(&sheet, &mut out);
        }
        out.push('\n');
    }
    let [known, decomposed, left] = [
        learning.known.len(),
        learning.decomposed.len(),
        learning.undecomposed.len(),
    ];
    let verb = if args.method == Method::Guided {
        "learned"
    } else {
        "split"
    };
    let total = known + decomposed + left;
    if total > 0 {
        let [before, after] =
            [known, known + decomposed].map(|count| 100.0 * count as f64 / total as f64);
        out += &format!(
            "{total} distinct words: {known} known, {decomposed} {verb}, {left} left ({before:.2}% to {after:.2}%)\n"
        );
    }
    out
}
