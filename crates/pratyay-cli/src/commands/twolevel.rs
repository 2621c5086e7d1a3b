//! `pratyay twolevel`: runs descriptions in the file formats of PC-KIMMO.

use std::io::{self, BufWriter, Read, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use clap::{Subcommand, ValueEnum};
use pratyay_twolevel::{Description, Error, Outcome, Rules};

#[derive(clap::Args)]
pub struct Args {
    #[command(subcommand)]
    action: Action,
    /// Not supported: word grammars are out of scope
    #[arg(long, global = true, hide = true, value_name = "FILE")]
    grammar: Option<PathBuf>,
}

#[derive(Subcommand)]
enum Action {
    /// Print LEXICAL<TAB>SURFACE for each surface form of each lexical form
    Generate {
        #[command(flatten)]
        rules: RuleFile,
        #[command(flatten)]
        inputs: Inputs,
    },
    /// Print SURFACE<TAB>LEXICAL<TAB>GLOSS for each analysis of each word
    Recognize {
        #[command(flatten)]
        files: DescriptionFiles,
        /// Add a column with the features of the entries
        #[arg(long)]
        features: bool,
        #[command(flatten)]
        inputs: Inputs,
    },
    /// Print GLOSSES<TAB>SURFACE for each word that a line of glosses describes
    Synthesize {
        #[command(flatten)]
        files: DescriptionFiles,
        #[command(flatten)]
        inputs: Inputs,
    },
    /// Print SURFACE<TAB>LEXICAL<TAB>GLOSS<TAB>FEATURES for every word of a finite description
    List(DescriptionFiles),
    /// Run a comparison file, and print the cases that differ
    Compare(Comparison),
    /// Print written rules as state tables, as Kgen does
    Compile {
        /// The rules, or - for standard input
        #[arg(default_value = "-")]
        file: PathBuf,
    },
}

#[derive(clap::Args)]
struct RuleFile {
    /// State tables or written rules
    #[arg(long, value_name = "FILE")]
    rules: PathBuf,
}

#[derive(clap::Args)]
struct DescriptionFiles {
    #[command(flatten)]
    rules: RuleFile,
    /// The main lexicon file; its INCLUDEs are found relative to it
    #[arg(long, value_name = "FILE")]
    lexicon: PathBuf,
}

#[derive(clap::Args)]
struct Inputs {
    /// Files with one input a line, or - for standard input
    #[arg(value_name = "FILE", default_value = "-")]
    paths: Vec<PathBuf>,
}

#[derive(clap::Args)]
struct Comparison {
    /// The kind of comparison file
    kind: Kind,
    /// The comparison file, or - for standard input
    #[arg(default_value = "-")]
    file: PathBuf,
    #[command(flatten)]
    rules: RuleFile,
    /// The main lexicon file, which all kinds but generation need
    #[arg(long, value_name = "FILE")]
    lexicon: Option<PathBuf>,
    /// Accept results beyond those expected, as when a word grammar filtered the file
    #[arg(long)]
    allow_extra: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum Kind {
    #[value(alias = "generate")]
    Generation,
    #[value(alias = "recognize")]
    Recognition,
    Pairs,
    #[value(alias = "synthesize")]
    Synthesis,
}

pub fn run(args: Args) -> Result<()> {
    if let Some(grammar) = args.grammar {
        bail!(Error::WordGrammar(grammar.display().to_string()));
    }
    let mut out = BufWriter::new(io::stdout().lock());
    let done = act(args.action, &mut out);
    out.flush()?;
    done
}

fn act(action: Action, out: &mut impl Write) -> Result<()> {
    match action {
        Action::Generate { rules, inputs } => {
            let rules = read_rules(&rules.rules)?;
            inputs.answer(&rules, out, |form| rules.generate(form))
        }
        Action::Recognize {
            files,
            features,
            inputs,
        } => {
            let description = read_description(&files.rules, &files.lexicon)?;
            inputs.answer(description.rules(), out, |word| {
                let rows = description.recognize(word)?.into_iter().map(|found| {
                    let mut columns = vec![found.lexical(), found.gloss()];
                    columns.extend(features.then(|| found.features().join(" ")));
                    columns.join("\t")
                });
                Ok(rows.collect())
            })
        }
        Action::Synthesize { files, inputs } => {
            let description = read_description(&files.rules, &files.lexicon)?;
            inputs.answer(description.rules(), out, |glosses| {
                let words = description.synthesize(glosses)?;
                Ok(words.into_iter().flat_map(|word| word.forms).collect())
            })
        }
        Action::List(files) => {
            for word in read_description(&files.rules, &files.lexicon)?.words()? {
                let (lexical, gloss) = (word.analysis.lexical(), word.analysis.gloss());
                let features = word.analysis.features().join(" ");
                for form in word.forms {
                    writeln!(out, "{form}\t{lexical}\t{gloss}\t{features}")?;
                }
            }
            Ok(())
        }
        Action::Compare(comparison) => comparison.report(out),
        Action::Compile { file } => Ok(write!(out, "{}", read_rules(&file)?)?),
    }
}

impl Inputs {
    /// Prints each input beside each of its results. One bad input does not stop the others.
    fn answer(
        &self,
        rules: &Rules,
        out: &mut impl Write,
        results: impl Fn(&str) -> Result<Vec<String>, Error>,
    ) -> Result<()> {
        let mut failures = 0;
        for path in &self.paths {
            for (line, input) in rules.inputs(&read(path)?) {
                let note = |note: &dyn std::fmt::Display| {
                    eprintln!("{}:{line}: {input}: {note}", path.display())
                };
                match results(input) {
                    Ok(found) if found.is_empty() => note(&"no result"),
                    Ok(found) => {
                        let mut seen = std::collections::HashSet::new();
                        for result in found.iter().filter(|&result| seen.insert(result)) {
                            writeln!(out, "{input}\t{result}")?;
                        }
                    }
                    Err(error) => {
                        note(&error);
                        failures += 1;
                    }
                }
            }
        }
        ensure!(
            failures == 0,
            "{failures} of the inputs could not be processed"
        );
        Ok(())
    }
}

impl Comparison {
    fn outcomes(&self) -> Result<Vec<Outcome>> {
        let description = || {
            let lexicon = self
                .lexicon
                .as_ref()
                .context("this comparison needs --lexicon")?;
            read_description(&self.rules, lexicon)
        };
        let text = || read(&self.file);
        Ok(match self.kind {
            Kind::Generation => read_rules(&self.rules.rules)?.compare_generation(&text()?),
            Kind::Recognition => description()?.compare_recognition(&text()?),
            Kind::Synthesis => description()?.compare_synthesis(&text()?),
            Kind::Pairs => description()?.compare_pairs(&self.file.to_string_lossy(), &text()?)?,
        })
    }

    fn report(&self, out: &mut impl Write) -> Result<()> {
        let outcomes = self.outcomes()?;
        let (file, total) = (self.file.display(), outcomes.len());
        ensure!(total > 0, "{file} has no cases");
        let mut failed = 0;
        for outcome in outcomes {
            let mut faults: Vec<String> = outcome.error.iter().map(Error::to_string).collect();
            faults.extend(
                outcome
                    .missing
                    .iter()
                    .map(|result| format!("missing {result}")),
            );
            if !self.allow_extra {
                faults.extend(outcome.extra.iter().map(|result| format!("extra {result}")));
            }
            for fault in &faults {
                writeln!(out, "{file}:{}: {}: {fault}", outcome.line, outcome.input)?;
            }
            failed += usize::from(!faults.is_empty());
        }
        writeln!(out, "{} of {total} cases pass", total - failed)?;
        ensure!(failed == 0, "the results differ from {file}");
        Ok(())
    }
}

fn read_rules(path: &Path) -> Result<Rules> {
    Ok(Rules::parse(&path.to_string_lossy(), &read(path)?)?)
}

fn read_description(rules: &RuleFile, lexicon: &Path) -> Result<Description> {
    let main = lexicon.to_string_lossy();
    let load = |name: &str| {
        if name == main {
            return read(lexicon);
        }
        let path = lexicon.with_file_name("").join(name);
        // A device or a pipe might never end.
        ensure!(
            path.is_file(),
            "cannot include {}: there is no such file",
            path.display()
        );
        read(&Path::new(".").join(path))
    };
    let description = Description::parse(read_rules(&rules.rules)?, &main, |name| {
        load(name).map_err(|error| format!("{error:#}"))
    })?;
    for warning in description.warnings() {
        eprintln!("warning: {warning}");
    }
    Ok(description)
}

/// A file as UTF-8, or else as Latin-1, since PC-KIMMO's files are older than Unicode.
fn read(path: &Path) -> Result<String> {
    let bytes = if path == Path::new("-") {
        let mut bytes = Vec::new();
        io::stdin().read_to_end(&mut bytes).map(|_| bytes)
    } else {
        std::fs::read(path)
    };
    let bytes = bytes.with_context(|| format!("cannot read {}", path.display()))?;
    ensure!(
        !bytes.contains(&0),
        "{} is neither UTF-8 nor Latin-1 text",
        path.display()
    );
    Ok(String::from_utf8(bytes)
        .unwrap_or_else(|error| error.as_bytes().iter().copied().map(char::from).collect()))
}
