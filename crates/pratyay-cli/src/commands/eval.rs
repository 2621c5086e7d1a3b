//! `pratyay eval`: scores the analyzer, or another tool's output, against a treebank.

use std::collections::BTreeMap;
use std::path::PathBuf;

use anyhow::{Context, Result, bail};
use clap::ValueEnum;
use pratyay::export::{Conllu, Sheet};
use pratyay::{Analyzer, TokenKind};
use serde::Serialize;

use crate::conllu::{Block, blocks};
use crate::input::read_text;
use crate::language::LanguageArgs;
use crate::output::{Format, align_sheet, print, print_json};

const MOST_ERRORS: usize = 50;

#[derive(clap::Args)]
pub struct Args {
    /// A treebank in CoNLL-U
    gold: PathBuf,
    /// Score this CoNLL-U file with the same tokens, in place of the analyzer
    #[arg(long, value_name = "FILE")]
    predicted: Option<PathBuf>,
    /// List the most frequent errors in this measure
    #[arg(long, value_enum, value_name = "MEASURE")]
    errors: Option<Measure>,
    /// What to write
    #[arg(long, value_enum, ignore_case = true, default_value_t)]
    format: Format,
    #[command(flatten)]
    language: LanguageArgs,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, ValueEnum, Serialize)]
#[serde(rename_all = "kebab-case")]
enum Measure {
    /// The chosen reading is from the lexicon
    InLexicon,
    /// The same root, or one lemma is an irregular form of the other
    Root,
    /// UPOS, with PROPN as NOUN, AUX as VERB, DET as PRON and SCONJ as CCONJ
    Category,
    /// UPOS as it stands
    Upos,
    /// The gender of common nouns
    NounGender,
    /// Their gender, number and case together
    NounGenderNumberCase,
    /// The gender of verb forms that we give one
    VerbGender,
}

#[derive(Default, Serialize)]
struct Score {
    right: usize,
    total: usize,
    percent: f64,
}

/// The columns of a word's line.
struct Labels<'a>(&'a [&'a str]);

impl<'a> Labels<'a> {
    fn column(&self, at: usize) -> &'a str {
        self.0.get(at).copied().unwrap_or("_")
    }

    fn feature(&self, name: &str) -> Option<&'a str> {
        let items = self.column(5).split('|').chain(self.column(9).split('|'));
        items
            .filter_map(|item| item.split_once('='))
            .find(|item| item.0 == name)
            .map(|item| item.1)
    }

    fn category(&self) -> &'a str {
        match self.column(3) {
            "PROPN" => "NOUN",
            "AUX" => "VERB",
            "DET" => "PRON",
            "SCONJ" => "CCONJ",
            other => other,
        }
    }
}

pub fn run(args: Args) -> Result<()> {
    let (analyzer, _) = args.language.load()?;
    let gold_text = read_text(&args.gold)?;
    let gold =
        blocks(&gold_text, 1).with_context(|| format!("cannot read {}", args.gold.display()))?;
    let predicted_text = args
        .predicted
        .as_deref()
        .map_or_else(|| Ok(tag(&analyzer, &gold)), read_text)?;
    let predicted = blocks(&predicted_text, 1).context("cannot read the predicted file")?;
    let [gold, predicted] = [&gold, &predicted].map(|blocks| {
        blocks
            .iter()
            .flat_map(|block| &block.words)
            .collect::<Vec<_>>()
    });
    let forms = |at: usize| {
        [&gold, &predicted].map(|words| words.get(at).map_or("the end", |word| word[1]))
    };
    if let Some((at, [want, got])) = (0..gold.len().max(predicted.len()))
        .map(forms)
        .enumerate()
        .find(|(_, [want, got])| want != got)
    {
        bail!(
            "the two files hold different tokens: token {} is {want} in one and {got} in the other",
            at + 1
        );
    }

    let (mut scores, mut errors) = (BTreeMap::<_, Score>::new(), BTreeMap::<_, usize>::new());
    for (want, got) in gold
        .iter()
        .zip(&predicted)
        .map(|(want, got)| (Labels(want), Labels(got)))
    {
        for (measure, is_right) in judge(&analyzer, &want, &got) {
            let score = scores.entry(measure).or_default();
            (score.right, score.total) = (score.right + usize::from(is_right), score.total + 1);
            score.percent = (1000.0 * score.right as f64 / score.total as f64).round() / 10.0;
            if !is_right && args.errors == Some(measure) {
                let show = |labels: &Labels| {
                    [2, 3, 5].map(|at| labels.column(at))
                        [..if measure > Measure::Upos { 3 } else { 2 }]
                        .join(" ")
                };
                *errors
                    .entry([want.column(1).into(), show(&want), show(&got)])
                    .or_default() += 1;
            }
        }
    }
    if scores.is_empty() {
        bail!(
            "{} has no labelled {} words",
            args.gold.display(),
            analyzer.language_name()
        );
    }
    match args.format {
        Format::Json => print_json(&scores),
        Format::Table => print(&readable(&scores, errors)),
    }
}

fn tag(analyzer: &Analyzer, gold: &[Block]) -> String {
    let (tagger, mut writer, mut out) = (analyzer.tagger(), Conllu::default(), String::new());
    for block in gold {
        let mut text = String::new();
        let tokens = block.write_text(&mut text);
        writer.write(&tagger.tag_tokens(&text, tokens), &mut out);
    }
    out
}

/// The measures that apply to a word, and whether each is met. Only words of the language count.
fn judge(analyzer: &Analyzer, want: &Labels, got: &Labels) -> Vec<(Measure, bool)> {
    let is_word = analyzer
        .tokenize(want.column(1))
        .any(|span| matches!(span.kind, TokenKind::Word | TokenKind::Damaged));
    if !is_word || matches!(want.column(3), "PUNCT" | "X" | "_") {
        return Vec::new();
    }
    let agree = |names: &[&str]| {
        names
            .iter()
            .all(|name| want.feature(name) == got.feature(name))
    };
    let mut results = vec![
        (Measure::InLexicon, got.feature("Source") == Some("lexicon")),
        (
            Measure::Root,
            analyzer.names_same_root(want.column(2), got.column(2)),
        ),
        (Measure::Category, want.category() == got.category()),
        (Measure::Upos, want.column(3) == got.column(3)),
    ];
    let all = ["Gender", "Number", "Case"];
    if want.column(3) == "NOUN" && all.iter().all(|name| want.feature(name).is_some()) {
        results.extend([
            (Measure::NounGender, agree(&all[..1])),
            (Measure::NounGenderNumberCase, agree(&all)),
        ]);
    }
    // Treebanks also give a gender to forms that show none, from the subject.
    if want.category() == "VERB"
        && want.feature("Gender").is_some()
        && got.feature("Gender").is_some()
    {
        results.push((Measure::VerbGender, agree(&all[..1])));
    }
    results
}

fn readable(scores: &BTreeMap<Measure, Score>, errors: BTreeMap<[String; 3], usize>) -> String {
    let name = |measure: &Measure| {
        measure
            .to_possible_value()
            .map(|value| value.get_name().to_owned())
            .unwrap_or_default()
    };
    let rows = scores.iter().map(|(measure, score)| {
        [
            name(measure),
            format!("{:.1}", score.percent),
            score.right.to_string(),
            score.total.to_string(),
        ]
    });
    let mut out = String::new();
    align_sheet(&Sheet::new(["measure", "%", "right", "of"], rows), &mut out);
    let mut errors: Vec<_> = errors.into_iter().collect();
    errors.sort_by_key(|error| std::cmp::Reverse(error.1));
    if !errors.is_empty() {
        out.push('\n');
        let rows = errors
            .into_iter()
            .take(MOST_ERRORS)
            .map(|([word, want, got], count)| [count.to_string(), word, want, got]);
        align_sheet(
            &Sheet::new(["count", "word", "treebank", "predicted"], rows),
            &mut out,
        );
    }
    out
}
