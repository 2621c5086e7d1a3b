//! One module for each subcommand.

mod cluster;
mod convert;
mod induce;
mod twolevel;

use anyhow::Result;
use clap::Subcommand;

#[derive(Subcommand)]
pub enum Command {
    /// Learn suffix and prefix rules from a list of roots and raw text in any script
    Induce(induce::Args),
    /// Cluster the stems of raw text in any script, and generate unseen words
    Cluster(cluster::Args),
    /// Run two-level rules and lexicons in the formats of PC-KIMMO
    Twolevel(twolevel::Args),
    /// Convert any input to plain Unicode text, WX or spoken romanisation
    Convert(convert::Args),
}

impl Command {
    pub fn run(self) -> Result<()> {
        match self {
            Self::Induce(args) => induce::run(args),
            Self::Cluster(args) => cluster::run(args),
            Self::Twolevel(args) => twolevel::run(args),
            Self::Convert(args) => convert::run(args),
        }
    }
}
