//! The `pratyay` command.

mod batch;
mod commands;
mod conllu;
mod input;
mod language;
mod output;
mod parallel;
mod progress;

use std::io;
use std::process::ExitCode;

use clap::Parser;

const EXAMPLES: &str = "\
Examples:
  pratyay analyze story.txt                   a table of roots and grammar
  pratyay analyze --format conllu story.docx  the same for other programs
  pratyay lookup ladkiyan                     one word, typed either way
  pratyay learn --save my.lexicon story.txt   keep the words that it learns
  pratyay coverage one.txt two.txt            how much is known, and learned";

/// Explains Hindi words: root, category, gender, number, case, tense, aspect and mood.
#[derive(Parser)]
#[command(name = "pratyay", version, after_help = EXAMPLES)]
struct Cli {
    #[command(subcommand)]
    command: commands::Command,
}

fn main() -> ExitCode {
    match Cli::parse().command.run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) if is_closed_pipe(&error) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("pratyay: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn is_closed_pipe(error: &anyhow::Error) -> bool {
    error.chain().any(|cause| {
        let kind = match cause.downcast_ref::<serde_json::Error>() {
            Some(json) => json.io_error_kind(),
            None => cause.downcast_ref::<io::Error>().map(io::Error::kind),
        };
        kind == Some(io::ErrorKind::BrokenPipe)
    })
}
