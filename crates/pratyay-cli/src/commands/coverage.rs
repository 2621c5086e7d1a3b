//! `pratyay coverage`: how much of each text is known, before and after learning.

use anyhow::Result;
use clap::ValueEnum;
use pratyay::export::Dialect;
use pratyay_learn::Report;

use super::learn::{KnownArgs, observe};
use crate::batch::TextArgs;
use crate::language::LanguageArgs;
use crate::output::{align, align_sheet, print, print_json};

const BAR_WIDTH: f64 = 40.0;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    text: TextArgs,
    /// What to write
    #[arg(long, value_enum, ignore_case = true, default_value_t)]
    format: Format,
    #[command(flatten)]
    known: KnownArgs,
    #[command(flatten)]
    language: LanguageArgs,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum Format {
    /// A table and a chart, to read
    #[default]
    Table,
    /// The whole report
    Json,
    /// The table, for Excel
    Csv,
    /// The table, with tabs
    Tsv,
    /// The chart, as a picture
    Svg,
}

pub fn run(args: Args) -> Result<()> {
    let (analyzer, lexicon) = args.language.load()?;
    let analyzer = args.known.restrict(analyzer)?;
    let observations = observe(&args.text, &analyzer)?;
    let names: Vec<_> = args
        .text
        .files
        .iter()
        .map(|path| crate::input::name_of(path))
        .collect();
    let texts: Vec<_> = names
        .iter()
        .map(String::as_str)
        .zip(&observations)
        .collect();
    let report = Report::new(&analyzer, &lexicon, &texts);
    match args.format {
        Format::Table => print(&readable(&report)),
        Format::Json => print_json(&report),
        Format::Csv => print(&report.sheet().to_text(Dialect::Csv)),
        Format::Tsv => print(&report.sheet().to_text(Dialect::Tsv)),
        Format::Svg => print(&report.svg()),
    }
}

fn readable(report: &Report) -> String {
    let mut out = String::new();
    align_sheet(&report.sheet(), &mut out);
    out += "\nDistinct words: █ known  ▒ learned  · unknown\n";
    let bars = report.rows().map(|row| {
        let counts = row.coverage.distinct;
        let [before, after, all] = [counts.percent_before(), counts.percent_after(), 100.0]
            .map(|percent| (percent / 100.0 * BAR_WIDTH).round() as usize);
        let bar = [
            "█".repeat(before),
            "▒".repeat(after - before),
            "·".repeat(all - after),
        ]
        .concat();
        [
            row.name.clone(),
            bar,
            format!("roots learned so far: {}", row.roots_learned),
        ]
    });
    align(&bars.collect::<Vec<_>>(), &mut out);
    let total = &report.total.coverage;
    out += &format!(
        "\nCounted apart: punctuation {}, numbers {}, words in other scripts {}, symbols and links {}.\n\
         A classic split is not coverage: on Hindi news {}% of its roots are right, against {}% of the learned ones.\n",
        total.punctuation,
        total.numbers,
        total.foreign,
        total.other,
        report.classic_precision,
        report.guided_precision
    );
    let unknown: Vec<_> = total
        .frequent_unknown
        .iter()
        .take(20)
        .map(|(word, count)| format!("{word} {count}"))
        .collect();
    if !unknown.is_empty() {
        out += &format!("Most frequent unknown words: {}\n", unknown.join(", "));
    }
    out
}
