//! `pratyay generate`: from roots and features to forms.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use pratyay::{Analyzer, Heading, Locale, Table};

use crate::input::read_text;
use crate::language::LanguageArgs;
use crate::output::{align, print};

#[derive(clap::Args)]
pub struct Args {
    /// The dictionary form, or the stem of a verb
    #[arg(required_unless_present = "batch")]
    root: Option<String>,
    /// Features such as `plural oblique`, or UniMorph tags such as "V;3;SG;FUT;FEM" [default: the whole table]
    features: Vec<String>,
    /// Read lines of root<TAB>tags, and print root<TAB>form<TAB>tags; - is standard input
    #[arg(long, value_name = "FILE", conflicts_with = "root", num_args = 0..=1, default_missing_value = "-")]
    batch: Option<PathBuf>,
    #[command(flatten)]
    language: LanguageArgs,
}

pub fn run(args: Args) -> Result<()> {
    let (analyzer, _) = args.language.load()?;
    if let Some(path) = &args.batch {
        return batch(&analyzer, path);
    }
    let root = args.root.unwrap_or_default();
    if args.features.is_empty() {
        return tables(&analyzer, &root);
    }
    let features = analyzer.parse_tags(&args.features.join(" "))?;
    let forms = analyzer.generate(&root, features);
    if forms.is_empty() {
        bail!("{root} has no form that is {features}");
    }
    print(&(forms.join("\n") + "\n"))
}

/// Good lines are answered even if others are bad. The bad ones are named, and the run fails.
fn batch(analyzer: &Analyzer, path: &Path) -> Result<()> {
    let (text, mut out, mut faults) = (read_text(path)?, String::new(), 0);
    for (number, line) in (1..)
        .zip(text.lines())
        .filter(|(_, line)| !line.trim().is_empty() && !line.starts_with('#'))
    {
        let request = line
            .trim()
            .split_once('\t')
            .context("expected a root, a tab and tags")
            .and_then(|(root, rest)| {
                // A line of UniMorph itself has the form in between.
                let [root, tags] = [root, rest.rsplit('\t').next().unwrap_or(rest)]
                    .map(|cell| cell.trim().trim_matches('"'));
                Ok((root, tags, analyzer.parse_tags(tags)?))
            });
        match request {
            Ok((root, tags, features)) => {
                let forms = analyzer.generate(root, features);
                if forms.is_empty() {
                    eprintln!(
                        "pratyay: {}:{number}: {root} has no form that is {features}",
                        path.display()
                    );
                }
                out.extend(
                    forms
                        .iter()
                        .flat_map(|form| [root, "\t", form, "\t", tags, "\n"]),
                );
            }
            Err(error) => {
                eprintln!("pratyay: {}:{number}: {error}", path.display());
                faults += 1;
            }
        }
    }
    print(&out)?;
    if faults > 0 {
        bail!("{faults} of the lines could not be read");
    }
    Ok(())
}

fn tables(analyzer: &Analyzer, word: &str) -> Result<()> {
    let mut readings = analyzer.lookup(word);
    if readings.is_empty() {
        bail!(
            "`{word}` is not a word in the script of {}; `pratyay lookup --forms` takes Latin typing",
            analyzer.language_name()
        );
    }
    readings.sort_by_key(|reading| reading.root() != word);
    let (root, mut shown, mut out) = (readings[0].root(), Vec::new(), String::new());
    for reading in readings.iter().filter(|reading| reading.root() == root) {
        let paradigm = analyzer.breakdown(reading).paradigm;
        if !shown.contains(&paradigm) {
            out += &format!(
                "{root}: {}, like {paradigm} ({})\n\n",
                Locale::English.features(reading.category().into()),
                reading.source().name()
            );
            write_tables(&analyzer.tables(reading), &mut out);
            shown.push(paradigm);
        }
    }
    print(&out)
}

pub fn write_tables(tables: &[Table], out: &mut String) {
    let label = |heading: &Heading| {
        if heading.word.is_empty() {
            heading.features.to_string()
        } else {
            heading.word.clone()
        }
    };
    for table in tables {
        let title = match &table.heading.word[..] {
            "" => label(&table.heading),
            word => format!("{}, with {word}; the object is", table.heading.features),
        };
        let header: Vec<_> = std::iter::once(title)
            .chain(table.columns.iter().map(label))
            .map(|text| text.to_uppercase())
            .collect();
        let rows = table.rows.iter().map(|row| {
            std::iter::once(label(&row.heading))
                .chain(row.forms.iter().cloned())
                .collect()
        });
        let header = Some(header).filter(|header| header.iter().any(|cell| !cell.is_empty()));
        align(
            &header.into_iter().chain(rows).collect::<Vec<Vec<_>>>(),
            out,
        );
        out.push('\n');
    }
}
