//! One module for each subcommand.

mod analyze;
mod cluster;
mod compile;
mod convert;
mod coverage;
mod eval;
mod generate;
mod induce;
mod learn;
mod lookup;
mod twolevel;
mod vocabulary;

use anyhow::Result;
use clap::{CommandFactory, Subcommand};

#[derive(Subcommand)]
pub enum Command {
    /// Give each word of a text its root and grammar
    #[command(alias = "analyse")]
    Analyze(analyze::Args),
    /// Show all readings of words, with their morphemes, meanings and families
    Lookup(lookup::Args),
    /// Give the forms of a root
    Generate(generate::Args),
    /// Learn the words that the lexicon lacks
    Learn(learn::Args),
    /// Report how much of each text is known, before and after learning
    Coverage(coverage::Args),
    /// List the roots of texts by frequency
    Vocabulary(vocabulary::Args),
    /// Score the analyzer on a treebank
    Eval(eval::Args),
    /// Compile a language's text sources into a bundle
    Compile(compile::Args),
    /// Convert any input to plain Unicode text, WX or spoken romanisation
    Convert(convert::Args),
    /// Learn suffix and prefix rules from a list of roots and raw text in any script
    Induce(induce::Args),
    /// Cluster the stems of raw text in any script, and generate unseen words
    Cluster(cluster::Args),
    /// Run two-level rules and lexicons in the formats of PC-KIMMO
    Twolevel(twolevel::Args),
    /// Print a script that completes this command in a shell
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

impl Command {
    pub fn run(self) -> Result<()> {
        match self {
            Self::Analyze(args) => analyze::run(args),
            Self::Lookup(args) => lookup::run(args),
            Self::Generate(args) => generate::run(args),
            Self::Learn(args) => learn::run(args),
            Self::Coverage(args) => coverage::run(args),
            Self::Vocabulary(args) => vocabulary::run(args),
            Self::Eval(args) => eval::run(args),
            Self::Compile(args) => compile::run(args),
            Self::Convert(args) => convert::run(args),
            Self::Induce(args) => induce::run(args),
            Self::Cluster(args) => cluster::run(args),
            Self::Twolevel(args) => twolevel::run(args),
            Self::Completions { shell } => {
                let mut script = Vec::new();
                clap_complete::generate(shell, &mut crate::Cli::command(), "pratyay", &mut script);
                crate::output::print(&String::from_utf8_lossy(&script))
            }
        }
    }
}
