//! `pratyay vocabulary`: the roots of texts by frequency.

use anyhow::Result;
use clap::ValueEnum;
use pratyay::Vocabulary;
use pratyay::export::{Dialect, Sheet};

use crate::batch::{Batch, Options, TextArgs};
use crate::language::LanguageArgs;
use crate::output::{align_sheet, print, print_json};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    text: TextArgs,
    /// What to write
    #[arg(long, value_enum, ignore_case = true, default_value_t)]
    format: Format,
    /// Leave out pronouns, postpositions and other function words
    #[arg(long)]
    content_words: bool,
    #[command(flatten)]
    language: LanguageArgs,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum Format {
    /// To read
    #[default]
    Table,
    /// A list with an object for each root
    Json,
    /// For Excel
    Csv,
    /// With tabs
    Tsv,
    /// Flash cards for Anki
    Anki,
}

pub fn run(args: Args) -> Result<()> {
    let ((analyzer, _), meanings) = (args.language.load()?, args.language.meanings()?);
    let mut vocabulary = Vocabulary::default();
    let new_worker = || {
        let tagger = analyzer.tagger();
        move |batch: &Batch| {
            let mut part = Vocabulary::default();
            batch
                .parse()?
                .sentences(&tagger)
                .for_each(|(sentence, _)| part.add(&sentence));
            Ok(part)
        }
    };
    args.text
        .process(&analyzer, Options::default(), new_worker, |part| {
            vocabulary.append(part);
            Ok(())
        })?;
    let mut rows = vocabulary.rows();
    rows.retain(|row| !args.content_words || row.is_content_word());
    let sheet = Sheet::vocabulary(&rows, &meanings);
    match args.format {
        Format::Table => {
            let mut out = String::new();
            align_sheet(&sheet, &mut out);
            print(&out)
        }
        Format::Json => print_json(&rows),
        Format::Csv => print(&sheet.to_text(Dialect::Csv)),
        Format::Tsv => print(&sheet.to_text(Dialect::Tsv)),
        Format::Anki => print(&sheet.to_text(Dialect::Anki)),
    }
}
