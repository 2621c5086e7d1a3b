//! `pratyay compile`: a language's text sources as a bundle.

use std::path::PathBuf;

use anyhow::{Result, ensure};
use pratyay::Analyzer;

use crate::language::meanings_path;
use crate::output::replace_file;

#[derive(clap::Args)]
pub struct Args {
    /// The folder with the language's sources
    #[arg(value_name = "DIR")]
    folder: PathBuf,
    /// The bundle to write; the meanings go beside it [default: CODE.bundle]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

pub fn run(args: Args) -> Result<()> {
    let compiled = pratyay_compile::compile_folder(&args.folder)?;
    let analyzer = Analyzer::from_bundle(&compiled.bundle)?;
    let path = args
        .output
        .unwrap_or_else(|| format!("{}.bundle", analyzer.language()).into());
    ensure!(
        meanings_path(&path) != path,
        "the bundle's name must not end in .meanings"
    );
    replace_file(&path, &compiled.bundle)?;
    replace_file(&meanings_path(&path), &compiled.meanings)?;
    let (language, roots, path) = (
        analyzer.language_name(),
        analyzer.root_count(),
        path.display(),
    );
    eprintln!("pratyay: {language}, {roots} roots. Use it with --bundle {path}");
    Ok(())
}
