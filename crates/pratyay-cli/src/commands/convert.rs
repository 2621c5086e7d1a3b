//! `pratyay convert`: any input as plain Unicode text, WX or spoken romanisation.

use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::{Context, Result};
use clap::ValueEnum;
use pratyay_files::{FileKind, extract_as};
use pratyay_script::{spoken, to_wx};

use crate::input::{self, InputKind};

#[derive(clap::Args)]
pub struct Args {
    /// The files to convert; - is standard input
    #[arg(value_name = "FILE", default_value = "-")]
    files: Vec<PathBuf>,
    /// How to read the input
    #[arg(
        long,
        visible_alias = "from",
        value_enum,
        ignore_case = true,
        default_value_t
    )]
    input: InputKind,
    /// What to write
    #[arg(long, value_enum, ignore_case = true, default_value_t)]
    to: Target,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum Target {
    /// Plain text in UTF-8
    #[default]
    Unicode,
    /// WX notation: samaJanA
    Wx,
    /// Latin letters, as spoken: samajhnā
    Spoken,
}

pub fn run(args: Args) -> Result<()> {
    let convert = match args.to {
        Target::Unicode => str::to_owned,
        Target::Wx => to_wx,
        Target::Spoken => spoken,
    };
    let mut out = io::stdout().lock();
    let mut in_line = false;
    for path in &args.files {
        let input = input::open(path, args.input)?;
        // The last word of one file must not run into the first of the next.
        if std::mem::take(&mut in_line) {
            writeln!(out)?;
        }
        if input.is_conllu() {
            let name = input.name().to_owned();
            let conllu: String = input.collect::<Result<_>>()?;
            let sentences = extract_as(FileKind::Conllu, conllu.as_bytes());
            let sentences = sentences.with_context(|| format!("cannot read {name}"))?;
            out.write_all(convert(&sentences.text).as_bytes())?;
            continue;
        }
        for chunk in input::converted(input, convert) {
            let chunk = chunk?;
            out.write_all(chunk.as_bytes())?;
            in_line = !chunk.ends_with('\n');
        }
    }
    Ok(out.flush()?)
}
