//! The text format of a user lexicon, for files and for the page's storage.

use std::fmt;

use pratyay::{Analyzer, Entry, EntryError};

use crate::UserLexicon;
use crate::evidence::Tally;

const MAGIC: &str = "pratyay-lexicon";
const VERSION: u32 = 1;
const FINGERPRINTS_IN_A_LINE: usize = 16;

/// Why a user lexicon could not be read. Nothing of it is then taken.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum FormatError {
    /// The first line is not that of a user lexicon.
    #[error(
        "this is not a Pratyay user lexicon: its first line must be `{MAGIC} {VERSION} LANGUAGE`"
    )]
    NotALexicon,
    /// It was written by a later release.
    #[error(
        "the user lexicon has format {0}, but this release reads up to {VERSION}: update Pratyay"
    )]
    Newer(u32),
    /// It is for another language.
    #[error("the user lexicon is for language `{found}`, not `{expected}`")]
    Language {
        /// The analyzer's language.
        expected: String,
        /// The lexicon's language.
        found: String,
    },
    /// A line makes no sense.
    #[error("line {number}: {problem}")]
    Line {
        /// The line, counted from 1.
        number: usize,
        /// What is wrong with it.
        problem: String,
    },
}

impl UserLexicon {
    /// Reads the text that [`Display`](fmt::Display) writes, and checks each entry against the
    /// analyzer's language.
    ///
    /// ```
    /// # let hindi = pratyay::Analyzer::from_bundle(pratyay_data::HINDI.bundle).unwrap();
    /// let text = "pratyay-lexicon 1 hi\nuser झपटूली f\nrejected झपटूल\n";
    /// let lexicon = pratyay_learn::UserLexicon::parse(text, &hindi)?;
    /// assert_eq!(hindi.with_entries(lexicon.entries()).lookup("झपटूलियों")[0].root(), "झपटूली");
    /// # Ok::<(), pratyay_learn::FormatError>(())
    /// ```
    pub fn parse(text: &str, analyzer: &Analyzer) -> Result<Self, FormatError> {
        Self::read(text, analyzer.language(), &|entry| {
            analyzer.check(entry).map(drop)
        })
    }

    /// As [`parse`](Self::parse), but keeps entries that do not fit the bundle. For data that a
    /// program stored itself, perhaps with another bundle.
    pub fn parse_unchecked(text: &str, language: &str) -> Result<Self, FormatError> {
        Self::read(text, language, &|_| Ok(()))
    }

    fn read(
        text: &str,
        language: &str,
        check: &dyn Fn(&Entry) -> Result<(), EntryError>,
    ) -> Result<Self, FormatError> {
        let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n");
        let lines = (1..)
            .zip(text.split(['\n', '\r']))
            .map(|(number, line)| (number, line.split_whitespace().collect::<Vec<_>>()));
        let mut lines =
            lines.filter(|(_, fields)| fields.first().is_some_and(|first| !first.starts_with('#')));
        let header = lines.next().unwrap_or_default().1;
        let [MAGIC, version, rest @ ..] = &header[..] else {
            return Err(FormatError::NotALexicon);
        };
        match (version.parse(), rest) {
            (Ok(version), _) if version > VERSION => return Err(FormatError::Newer(version)),
            (Ok(VERSION), [found]) if *found == language => {}
            (Ok(VERSION), [found]) => {
                return Err(FormatError::Language {
                    expected: language.into(),
                    found: (*found).into(),
                });
            }
            _ => return Err(FormatError::NotALexicon),
        }
        let mut lexicon = Self::new(language);
        lexicon.comments = text
            .split(['\n', '\r'])
            .map(str::trim)
            .filter(|line| line.starts_with('#'))
            .map(String::from)
            .collect();
        for (number, fields) in lines {
            lexicon
                .read_line(&fields, check)
                .map_err(|problem| FormatError::Line { number, problem })?;
        }
        Ok(lexicon)
    }

    fn read_line(
        &mut self,
        fields: &[&str],
        check: &dyn Fn(&Entry) -> Result<(), EntryError>,
    ) -> Result<(), String> {
        let count = |text: &str| {
            text.parse::<u32>()
                .map_err(|_| format!("`{text}` is not a count"))
        };
        match *fields {
            [kind @ ("user" | "learned"), root, paradigm] => {
                let entry = if kind == "user" { Entry::user(root, paradigm) } else { Entry::learned(root, paradigm) };
                check(&entry).map_err(|error| error.to_string())?;
                self.entries.insert(entry);
            }
            ["rejected", root] => drop(self.rejected.insert(root.into())),
            ["seen", word, total, ref clues @ ..] => {
                let mut tally = Tally { count: count(total)?, ..Tally::default() };
                for clue in clues {
                    let (name, times) = clue.split_once('=').ok_or_else(|| format!("expected CLUE=COUNT, not `{clue}`"))?;
                    tally.clues.insert(name.into(), count(times)?);
                }
                self.evidence.words.insert(word.into(), tally);
            }
            ["sentences", ref fingerprints @ ..] => {
                for text in fingerprints {
                    let fingerprint = u64::from_str_radix(text, 16).map_err(|_| format!("`{text}` is not a fingerprint"))?;
                    self.evidence.fingerprints.insert(fingerprint);
                }
            }
            _ => return Err("expected `user ROOT PARADIGM`, `learned ROOT PARADIGM`, `rejected ROOT`, `seen WORD COUNT …` or `sentences …`".into()),
        }
        Ok(())
    }
}

impl fmt::Display for UserLexicon {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        writeln!(out, "{MAGIC}\t{VERSION}\t{}", self.language)?;
        self.comments
            .iter()
            .try_for_each(|comment| writeln!(out, "{comment}"))?;
        for entry in &self.entries {
            let kind = if entry.source == pratyay::Source::Learned {
                "learned"
            } else {
                "user"
            };
            writeln!(out, "{kind}\t{}\t{}", entry.root, entry.paradigm)?;
        }
        self.rejected
            .iter()
            .try_for_each(|root| writeln!(out, "rejected\t{root}"))?;
        for (word, tally) in &self.evidence.words {
            write!(out, "seen\t{word}\t{}", tally.count)?;
            tally
                .clues
                .iter()
                .try_for_each(|(name, count)| write!(out, "\t{name}={count}"))?;
            writeln!(out)?;
        }
        for line in Vec::from_iter(&self.evidence.fingerprints).chunks(FINGERPRINTS_IN_A_LINE) {
            out.write_str("sentences")?;
            line.iter()
                .try_for_each(|fingerprint| write!(out, "\t{fingerprint:016x}"))?;
            writeln!(out)?;
        }
        Ok(())
    }
}
