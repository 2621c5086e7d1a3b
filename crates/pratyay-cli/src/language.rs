//! The options that choose a language and the user's words.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use clap::builder::PossibleValuesParser;
use pratyay::{Analyzer, Meanings};
use pratyay_data::LANGUAGES;
use pratyay_learn::UserLexicon;

use crate::input::read_text;

#[derive(clap::Args)]
#[command(next_help_heading = "Language")]
pub struct LanguageArgs {
    /// The language: Hindi, Gujarati or Bengali
    #[arg(long, default_value = "hi", value_parser = PossibleValuesParser::new(LANGUAGES.iter().map(|language| language.code)))]
    lang: String,
    /// A bundle from `pratyay compile`, in place of a built-in language
    #[arg(long, value_name = "FILE", conflicts_with = "lang")]
    bundle: Option<PathBuf>,
    /// A user lexicon, from `learn --save` or exported from the page
    #[arg(long, value_name = "FILE")]
    lexicon: Option<PathBuf>,
}

impl LanguageArgs {
    /// The analyzer with the user's words, and the user's lexicon.
    pub fn load(&self) -> Result<(Analyzer, UserLexicon)> {
        let analyzer = match &self.bundle {
            Some(path) => Analyzer::from_bundle(&read(path)?)
                .with_context(|| format!("cannot use {}", path.display()))?,
            None => Analyzer::from_bundle(self.built_in()?.bundle)?,
        };
        let lexicon = match &self.lexicon {
            Some(path) => read_lexicon(path, &analyzer)?,
            None => UserLexicon::new(analyzer.language()),
        };
        Ok((analyzer.with_entries(lexicon.entries()), lexicon))
    }

    pub fn meanings(&self) -> Result<Meanings> {
        match self.bundle.as_deref().map(meanings_path) {
            Some(path) if path.exists() => Meanings::from_bundle(&read(&path)?)
                .with_context(|| format!("cannot use {}", path.display())),
            Some(_) => Ok(Meanings::default()),
            None => Ok(Meanings::from_bundle(self.built_in()?.meanings)?),
        }
    }

    fn built_in(&self) -> Result<&'static pratyay_data::Language> {
        LANGUAGES
            .iter()
            .copied()
            .find(|language| language.code == self.lang)
            .context("unknown language")
    }
}

/// Where the meanings that belong to a bundle are kept.
pub fn meanings_path(bundle: &Path) -> PathBuf {
    bundle.with_extension("meanings")
}

pub fn read_lexicon(path: &Path, analyzer: &Analyzer) -> Result<UserLexicon> {
    UserLexicon::parse(&read_text(path)?, analyzer)
        .with_context(|| format!("cannot use {}", path.display()))
}

fn read(path: &Path) -> Result<Vec<u8>> {
    fs::read(path).with_context(|| format!("cannot read {}", path.display()))
}
