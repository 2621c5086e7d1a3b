//! `pratyay lookup`: all that is known of single words.

use std::cell::LazyCell;
use std::path::Path;

use anyhow::{Result, bail, ensure};
use pratyay::export::WordRecord;
use pratyay::{Analyzer, Breakdown, LONGEST_WORD, Locale, Meanings, Morpheme, Search};

use super::generate::write_tables;
use crate::input::read_text;
use crate::language::LanguageArgs;
use crate::output::{Format, align, print, print_json};

#[derive(clap::Args)]
pub struct Args {
    /// The words, in their own script or in casual Latin typing [default: those of standard input]
    #[arg(value_name = "WORD")]
    words: Vec<String>,
    /// Also show the table of forms
    #[arg(long)]
    forms: bool,
    /// What to write
    #[arg(long, value_enum, ignore_case = true, default_value_t)]
    format: Format,
    #[command(flatten)]
    language: LanguageArgs,
}

pub fn run(args: Args) -> Result<()> {
    let ((analyzer, _), meanings) = (args.language.load()?, args.language.meanings()?);
    let typed = if args.words.is_empty() {
        read_text(Path::new("-"))?
    } else {
        args.words.join(" ")
    };
    ensure!(!typed.trim().is_empty(), "give a word to look up");
    let search = LazyCell::new(|| Search::new(&analyzer));
    let (mut words, mut missed) = (Vec::new(), Vec::new());
    for query in typed
        .split_whitespace()
        .map(|word| word.trim_matches([',', ';', '"', '\'', '?', '!', '\u{964}']))
        .filter(|word| !word.is_empty())
    {
        if !analyzer.lookup(query).is_empty() {
            words.push(query.to_owned());
            continue;
        }
        let mut matches = analyzer
            .repair(query)
            .map_or_else(|| search.suggest(query, 6), |word| vec![word]);
        match matches.len() {
            0 => missed.push(query.chars().take(LONGEST_WORD).collect::<String>()),
            1 => eprintln!("pratyay: reading {query} as {}", matches[0]),
            _ => eprintln!(
                "pratyay: reading {query} as {}; other matches: {}",
                matches[0],
                matches[1..].join(", ")
            ),
        }
        words.extend(matches.drain(..).take(1));
    }
    match args.format {
        Format::Json => print_json(
            &words
                .iter()
                .map(|word| WordRecord::new(&analyzer, &meanings, word))
                .collect::<Vec<_>>(),
        )?,
        Format::Table => words
            .iter()
            .try_for_each(|word| print(&describe(&analyzer, &meanings, word, args.forms)))?,
    }
    if !missed.is_empty() {
        bail!(
            "no {} word is like {}",
            analyzer.language_name(),
            missed.join(", ")
        );
    }
    Ok(())
}

fn describe(analyzer: &Analyzer, meanings: &Meanings, word: &str, with_forms: bool) -> String {
    let readings = analyzer.lookup(word);
    let mut out = format!("{word}  {}\n", analyzer.spoken(word, readings.first()));
    let rows = readings.iter().map(|reading| {
        let meaning = meanings
            .of(reading.root(), reading.features())
            .unwrap_or_default();
        let source = reading.source().name();
        [
            format!("  {}", reading.root()),
            reading.features().to_string(),
            structure(&analyzer.breakdown(reading)),
            source.into(),
            meaning.into(),
        ]
    });
    align(&rows.collect::<Vec<_>>(), &mut out);
    if let Some(first) = readings.first() {
        let breakdown = analyzer.breakdown(first);
        let gloss = |part: &Morpheme| match Locale::English.features(part.features) {
            features if features.is_empty() => part.citation.clone(),
            features => format!("{} ({features})", part.citation),
        };
        let family: Vec<_> = analyzer
            .family(first.root())
            .into_iter()
            .map(|member| member.root)
            .collect();
        let [morphemes, formation] = [breakdown.morphemes, breakdown.formation]
            .map(|parts| parts.iter().map(gloss).collect::<Vec<_>>());
        for (label, parts, joint) in [
            ("morphemes", morphemes, " + "),
            ("made from", formation, " + "),
            ("family", family, ", "),
        ] {
            if parts.len() > 1 {
                out += &format!("  {label}: {}\n", parts.join(joint));
            }
        }
        if with_forms {
            out.push('\n');
            write_tables(&analyzer.tables(first), &mut out);
        }
    }
    out + "\n"
}

/// Base and suffix, the suffix-replacement rule, and the paradigm.
fn structure(parts: &Breakdown) -> String {
    let Breakdown {
        paradigm,
        base,
        suffix,
        ..
    } = parts;
    let or_zero = |text: &str| {
        if text.is_empty() {
            "0".to_owned()
        } else {
            text.to_owned()
        }
    };
    match &parts.replacement {
        Some(replacement) if replacement != suffix => format!(
            "{base} + {} ({} / {}), like {paradigm}",
            or_zero(suffix),
            or_zero(suffix),
            or_zero(replacement)
        ),
        _ if suffix.is_empty() => format!("{base}, like {paradigm}"),
        _ => format!("{base} + {suffix}, like {paradigm}"),
    }
}
