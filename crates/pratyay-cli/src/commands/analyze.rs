//! `pratyay analyze`: the chosen reading of each word.

use std::mem::ManuallyDrop;

use anyhow::Result;
use clap::ValueEnum;
use pratyay::export::{Apertium, Conllu, Dialect, Offsets, SentenceRecord, Sheet, compact_tag};
use pratyay::{Analyzer, Cue, Locale, Sentence, Source, Tagger, TokenKind};
use serde::Serialize;

use crate::batch::{Batch, Options, TextArgs};
use crate::conllu::{self, Block};
use crate::language::LanguageArgs;
use crate::output::{align, print};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    text: TextArgs,
    /// What to write
    #[arg(long, value_enum, ignore_case = true, default_value_t)]
    format: Format,
    /// In the table, say why each reading was chosen
    #[arg(long)]
    explain: bool,
    #[command(flatten)]
    language: LanguageArgs,
}

#[derive(Clone, Copy, Default, PartialEq, ValueEnum)]
enum Format {
    /// Aligned columns, to read
    #[default]
    Table,
    /// A row for each token, with tabs
    Tsv,
    /// A row for each token, for Excel
    Csv,
    /// Sentences with all readings, reasons and verb groups
    Json,
    /// The chosen reading in Universal Dependencies' terms
    Conllu,
    /// All readings, unranked by context, in Apertium's stream syntax
    Apertium,
    /// Each word with a compact tag, a sentence in a line
    Tags,
}

pub fn run(args: Args) -> Result<()> {
    let (analyzer, _) = args.language.load()?;
    let (mut head, mut tail) = (String::new(), "");
    match args.format {
        Format::Tsv | Format::Csv => {
            Sheet::analysis([]).write_header(dialect(args.format), &mut head)
        }
        Format::Json => (head, tail) = ("{\"sentences\":[".into(), "\n]}\n"),
        _ => {}
    }
    let options = Options {
        prints_while_running: true,
        counts_units: args.format == Format::Json,
    };
    let new_worker = || {
        let mut writer = Writer::new(&args, &analyzer);
        move |batch: &Batch| writer.write(batch)
    };
    // Nothing is printed before the first input proves readable.
    let mut head = Some(head);
    args.text.process(&analyzer, options, new_worker, |text| {
        match head.take_if(|_| !text.is_empty()) {
            Some(head) if args.format == Format::Json => print(&(head + &text[",".len()..])),
            Some(head) => print(&(head + &text)),
            None => print(&text),
        }
    })?;
    print(&(head.unwrap_or_default() + tail))
}

fn dialect(format: Format) -> Dialect {
    if format == Format::Csv {
        Dialect::Csv
    } else {
        Dialect::Tsv
    }
}

struct Writer<'a> {
    args: &'a Args,
    /// It lives until the process ends, and freeing its words one by one takes a twentieth of the time.
    tagger: ManuallyDrop<Tagger>,
    conllu: Conllu,
    apertium: Apertium,
}

#[derive(Serialize)]
struct FileSentence<'a> {
    file: &'a str,
    #[serde(flatten)]
    sentence: SentenceRecord,
}

impl<'a> Writer<'a> {
    fn new(args: &'a Args, analyzer: &Analyzer) -> Self {
        Self {
            args,
            tagger: ManuallyDrop::new(analyzer.tagger()),
            conllu: Conllu::default(),
            apertium: Apertium::new(analyzer),
        }
    }

    fn write(&mut self, batch: &Batch) -> Result<String> {
        let parsed = batch.parse()?;
        let mut out = String::with_capacity(parsed.text.len() * 12);
        if self.args.format == Format::Apertium {
            self.apertium.write(&parsed.text, &mut out);
            return Ok(out);
        }
        let mut offsets = Offsets::new(&parsed.text, batch.units_before);
        for (sentence, block) in parsed.sentences(&self.tagger) {
            match (self.args.format, block) {
                (Format::Conllu, Some(block)) => {
                    relabel(&mut self.conllu, block, &sentence, &mut out)
                }
                (Format::Conllu, None) => self.conllu.write(&sentence, &mut out),
                (Format::Tsv | Format::Csv, _) => {
                    Sheet::analysis([sentence]).write_rows(dialect(self.args.format), &mut out)
                }
                (Format::Json, _) => {
                    let sentence = SentenceRecord::new(&sentence, &mut offsets, Locale::English);
                    out.extend([
                        ",\n",
                        &serde_json::to_string(&FileSentence {
                            file: &batch.name,
                            sentence,
                        })?,
                    ]);
                }
                (Format::Tags, _) => {
                    let tokens = sentence.tokens().iter().enumerate();
                    let tags: Vec<_> = tokens
                        .map(|(at, token)| {
                            format!("{}_{}", token.text(), compact_tag(&sentence, at))
                        })
                        .collect();
                    out.extend([&tags.join(" "), "\n"]);
                }
                (Format::Table | Format::Apertium, _) => self.table(&sentence, &mut out),
            }
        }
        Ok(out)
    }

    fn table(&self, sentence: &Sentence, out: &mut String) {
        let (english, tokens, units) = (Locale::English, sentence.tokens(), sentence.units());
        let mut rows = Vec::new();
        for (at, token) in tokens
            .iter()
            .enumerate()
            .filter(|(_, token)| token.kind() != TokenKind::Punctuation)
        {
            let mut notes = Vec::new();
            if token.kind() == TokenKind::Damaged {
                let repair = self
                    .tagger
                    .analyzer()
                    .repair(token.text())
                    .map(|word| format!(", perhaps {word}"));
                notes.push(format!(
                    "damaged, as by copying from a PDF{}",
                    repair.unwrap_or_default()
                ));
            }
            for unit in units.iter().filter(|unit| unit.tokens[0] == at) {
                let words: Vec<_> = unit
                    .tokens
                    .iter()
                    .map(|&member| tokens[member].text())
                    .collect();
                notes.push(format!("{}: {}", words.join(" "), unit.name(english)));
            }
            if self.args.explain {
                let reasons = sentence.decision(at).reasons;
                notes.extend(
                    reasons
                        .iter()
                        .filter(|reason| reason.cue != Cue::OnlyReading)
                        .map(|reason| reason.describe(english)),
                );
            }
            let source = token
                .source()
                .filter(|&source| source != Source::Lexicon)
                .map_or("", Source::name);
            let root = token.reading().map_or("", |reading| reading.root());
            rows.push([
                token.text().into(),
                root.into(),
                token.features().to_string(),
                source.into(),
                notes.join("; "),
            ]);
        }
        align(&rows, out);
        out.push('\n');
    }
}

/// Writes a given sentence with our labels. Comments and the ranges of fused tokens stay.
fn relabel(writer: &mut Conllu, block: &Block, sentence: &Sentence, out: &mut String) {
    let mut tokens = sentence.tokens().iter().zip(&block.words).enumerate();
    for line in &block.lines {
        let mut columns = line.split('\t');
        if conllu::is_word_line(line)
            && let Some((at, (token, columns))) = tokens.next()
        {
            writer.write_token(at, token, conllu::has_no_space_after(columns), out);
        } else if line.starts_with('#') {
            out.extend([line, "\n"]);
        } else if let (Some(id), Some(form)) =
            (columns.next().filter(|id| id.contains('-')), columns.next())
        {
            out.extend([id, "\t", form, &"\t_".repeat(8), "\n"]);
        }
    }
    out.push('\n');
}
