//! Cuts the input into batches of whole sentences.

use std::num::NonZero;
use std::ops::Range;
use std::path::PathBuf;
use std::sync::Arc;

use anyhow::{Context, Result, bail};
use pratyay::{Analyzer, Sentence, Tagger, TokenKind};
use pratyay_script::{TextKind, identify};

use crate::conllu::{self, Block};
use crate::input::{self, Input, InputKind};
use crate::parallel;
use crate::progress::Progress;

const BATCH_BYTES: usize = 64 * 1024;
const TAIL_BYTES: usize = 2500;
/// With no sentence end or space in this much text, it is cut anyway.
const MOST_BYTES: usize = 1024 * 1024;

#[derive(clap::Args)]
pub struct TextArgs {
    /// The texts: plain, .md, .html, .srt, .vtt, .docx, .odt, .epub or .conllu; - is standard input
    #[arg(value_name = "FILE", default_value = "-")]
    pub files: Vec<PathBuf>,
    /// How to read the input
    #[arg(long, value_enum, ignore_case = true, default_value_t)]
    pub input: InputKind,
    /// How many threads to use on large input [default: all cores]
    #[arg(long, value_name = "N")]
    pub threads: Option<NonZero<usize>>,
}

pub struct Batch {
    /// The place of its file among the arguments, and the file's name.
    pub file: usize,
    pub name: Arc<str>,
    /// How many UTF-16 code units of the file's text come before it, if they are counted.
    pub units_before: usize,
    content: String,
    /// For CoNLL-U, the number of the first line.
    conllu_line: Option<usize>,
}

/// A batch as running text. For CoNLL-U, also each sentence's lines and tokens.
pub struct Parsed<'a> {
    pub text: std::borrow::Cow<'a, str>,
    given: Option<Vec<(Block<'a>, Vec<Range<usize>>)>>,
}

impl TextArgs {
    /// Runs workers over all batches, and gives their results to `finish` in order.
    pub fn process<R: Send, W: FnMut(&Batch) -> Result<R>>(
        &self,
        analyzer: &Analyzer,
        options: Options,
        new_worker: impl Fn() -> W + Sync,
        mut finish: impl FnMut(R) -> Result<()>,
    ) -> Result<()> {
        let threads = self
            .threads
            .or_else(|| std::thread::available_parallelism().ok())
            .map_or(1, NonZero::get);
        let progress = std::cell::RefCell::new(Progress::new(options.prints_while_running));
        let files = self.files.iter().enumerate().flat_map(|(file, path)| {
            let (mut cutter, progress) = (
                Some(input::open(path, self.input).map(|input| Cutter::new(input, file, options))),
                &progress,
            );
            std::iter::from_fn(move || match cutter.take()? {
                Ok(mut open) => {
                    let batch = open.next(analyzer).transpose()?;
                    progress
                        .borrow_mut()
                        .show(&open.name, open.bytes_read, open.input.size());
                    cutter = Some(Ok(open));
                    Some(batch)
                }
                Err(error) => Some(Err(error)),
            })
        });
        let new_worker = || {
            let mut worker = new_worker();
            move |batch: Batch| {
                worker(&batch).with_context(|| format!("cannot read {}", batch.name))
            }
        };
        parallel::in_order(files, threads, new_worker, |result| finish(result?))
    }
}

#[derive(Clone, Copy, Default)]
pub struct Options {
    pub prints_while_running: bool,
    pub counts_units: bool,
}

struct Cutter {
    input: Input,
    file: usize,
    name: Arc<str>,
    options: Options,
    rest: String,
    bytes_read: u64,
    lines_before: usize,
    units_before: usize,
    /// What the text seems to be, until a word of the language shows up.
    foreign: Option<TextKind>,
}

impl Cutter {
    fn new(input: Input, file: usize, options: Options) -> Self {
        let (name, foreign) = (input.name().into(), Some(TextKind::Empty));
        Self {
            input,
            file,
            name,
            options,
            rest: String::new(),
            bytes_read: 0,
            lines_before: 0,
            units_before: 0,
            foreign,
        }
    }

    fn next(&mut self, analyzer: &Analyzer) -> Result<Option<Batch>> {
        let cut = loop {
            if self.rest.len() >= BATCH_BYTES
                && let Some(cut) = self.cut(analyzer)?
            {
                break cut;
            }
            let Some(chunk) = self.input.next().transpose()? else {
                break self.rest.len();
            };
            self.bytes_read += chunk.len() as u64;
            self.rest.push_str(&chunk);
        };
        if cut == 0 {
            self.explain_if_foreign(analyzer);
            return Ok(None);
        }
        let rest = self.rest.split_off(cut);
        let content = std::mem::replace(&mut self.rest, rest);
        if let Some(kind) = self.foreign {
            let has_words = analyzer
                .tokenize(&content)
                .any(|span| span.kind == TokenKind::Word);
            self.foreign = (!has_words).then(|| {
                if kind == TextKind::Empty {
                    identify(&content)
                } else {
                    kind
                }
            });
        }
        let conllu_line = self.input.is_conllu().then_some(self.lines_before + 1);
        let batch = Batch {
            file: self.file,
            name: self.name.clone(),
            units_before: self.units_before,
            content,
            conllu_line,
        };
        if conllu_line.is_some() {
            self.lines_before += batch.content.matches('\n').count();
        }
        if self.options.counts_units {
            self.units_before += batch
                .parse()
                .map_or(0, |parsed| parsed.text.encode_utf16().count());
        }
        Ok(Some(batch))
    }

    fn cut(&self, analyzer: &Analyzer) -> Result<Option<usize>> {
        let (text, is_full) = (&self.rest, self.rest.len() >= MOST_BYTES);
        if self.input.is_conllu() {
            let blank = text
                .rmatch_indices('\n')
                .map(|found| found.0)
                .find(|&at| text[..at].trim_end_matches([' ', '\t']).ends_with('\n'));
            if blank.is_none() && is_full {
                bail!(
                    "cannot read {}: the sentence after line {} is longer than 1 MB; CoNLL-U needs an empty line after each",
                    self.name,
                    self.lines_before
                );
            }
            return Ok(blank.map(|at| at + 1));
        }
        let anywhere = || is_full.then(|| text.rfind(' ').map_or(text.len(), |space| space + 1));
        // Sentences are sought only in the last lines, as finding them all would double the work.
        let tail = text
            .rmatch_indices('\n')
            .map(|found| found.0 + 1)
            .find(|start| text.len() - start > TAIL_BYTES)
            .unwrap_or(0);
        let start = analyzer
            .last_sentence_start(&text[tail..])
            .map(|start| tail + start);
        Ok(start
            .or_else(|| analyzer.last_sentence_start(text))
            .or_else(anywhere))
    }

    fn explain_if_foreign(&self, analyzer: &Analyzer) {
        let Some(kind) = self.foreign else { return };
        let advice = match kind {
            // The input has offered the conversion already.
            TextKind::KrutiDev => return,
            TextKind::Wx => " Try --input wx.",
            TextKind::RomanisedHindi => {
                " Try --input itrans or --input iso15919, or `pratyay lookup` for single words."
            }
            TextKind::Devanagari => " Try --lang hi.",
            TextKind::OtherScript(Some("Gujarati")) => " Try --lang gu.",
            TextKind::OtherScript(Some("Bengali")) => " Try --lang bn.",
            _ => "",
        };
        eprintln!(
            "pratyay: {} has no {} words. {kind}{advice}",
            self.name,
            analyzer.language_name()
        );
    }
}

impl Batch {
    pub fn parse(&self) -> Result<Parsed<'_>> {
        let Some(first_line) = self.conllu_line else {
            return Ok(Parsed {
                text: self.content.as_str().into(),
                given: None,
            });
        };
        let mut text = String::new();
        let blocks = conllu::blocks(&self.content, first_line)?;
        let given = blocks
            .into_iter()
            .map(|block| (block.write_text(&mut text), block))
            .map(|(ranges, block)| (block, ranges))
            .collect();
        Ok(Parsed {
            text: text.into(),
            given: Some(given),
        })
    }
}

impl<'a> Parsed<'a> {
    /// The analysed sentences, each with its lines if the input is CoNLL-U.
    pub fn sentences<'t>(
        &'t self,
        tagger: &'t Tagger,
    ) -> impl Iterator<Item = (Sentence<'t>, Option<&'t Block<'a>>)> {
        let given = self.given.iter().flatten().map(|(block, ranges)| {
            (
                tagger.tag_tokens(&self.text, ranges.iter().cloned()),
                Some(block),
            )
        });
        let plain = if self.given.is_some() { "" } else { &self.text };
        given.chain(tagger.sentences(plain).map(|sentence| (sentence, None)))
    }
}
