//! `pratyay cluster`: groups the stems of raw text by their suffixes, and generates new words.

use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use anyhow::{Result, ensure};
use pratyay_discover::{
    ClusterOptions, Clustering, Coverage, Evaluation, Pair, RuleSet, SuffixCount, cluster,
};
use serde::Serialize;

use super::induce::{check_one_stdin, read_corpus, read_with};

/// How many stems, suffixes or words a line of the summary shows.
const SHOWN: usize = 15;

#[derive(clap::Args)]
pub struct Args {
    /// Raw text in any script
    #[arg(default_value = "-")]
    corpus: Vec<PathBuf>,
    /// Report the coverage that the generated words gain on this text
    #[arg(long, value_name = "FILE")]
    test: Option<PathBuf>,
    /// Score the stems against these lines of word<TAB>root
    #[arg(long, value_name = "FILE")]
    reference: Option<PathBuf>,
    /// Turn stems into roots with rules saved by `induce`
    #[arg(long, value_name = "FILE")]
    rules: Option<PathBuf>,
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    #[command(flatten, next_help_heading = "Method")]
    method: Method,
}

#[derive(clap::Args)]
struct Method {
    /// How many clusters to make [default: more for a larger text]
    #[arg(long, value_name = "N")]
    clusters: Option<usize>,
    /// Seeds the choice of the first cluster centres
    #[arg(long, value_name = "N", default_value_t = ClusterOptions::default().seed)]
    seed: u32,
    /// The fewest letters in a stem
    #[arg(long, value_name = "N", default_value_t = ClusterOptions::default().min_stem_length)]
    min_stem_length: usize,
    /// The most letters in a suffix
    #[arg(long, value_name = "N", default_value_t = ClusterOptions::default().max_suffix_length)]
    max_suffix_length: usize,
    /// Drop stems seen in fewer distinct words
    #[arg(long, value_name = "N", default_value_t = ClusterOptions::default().min_stem_frequency)]
    min_stem_frequency: usize,
    /// Drop suffixes seen on fewer stems that also take another suffix
    #[arg(long, value_name = "N", default_value_t = ClusterOptions::default().min_suffix_frequency)]
    min_suffix_frequency: usize,
    /// Keep only stems of 5 letters or more, and suffix pairs that two stems take
    #[arg(long)]
    gaussier: bool,
    /// Generate only from stems and suffixes at least this frequent in their cluster
    #[arg(long, value_name = "N", default_value_t = ClusterOptions::default().threshold)]
    threshold: usize,
    /// Keep only words and decompositions this likely; with 0, each stem takes every suffix of its cluster
    #[arg(long, value_name = "SHARE", default_value_t = ClusterOptions::default().min_confidence)]
    min_confidence: f64,
    /// Keep at most this many generated words, the most likely
    #[arg(long, value_name = "N", default_value_t = ClusterOptions::default().max_generated)]
    max_generated: usize,
    /// How the probabilities of a decomposition make its score
    #[arg(long, value_enum, default_value = "product")]
    ranking: Ranking,
    /// The weights of P(stem), P(suffix) and P(stem, suffix)
    #[arg(
        long,
        value_name = "W1,W2,W3",
        value_delimiter = ',',
        default_value = "1,1,1"
    )]
    weights: Vec<f64>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Ranking {
    /// Their sum, each times its weight
    Sum,
    /// Their product, each to the power of its weight
    Product,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// A summary
    Text,
    /// Everything
    Json,
    /// The generated words, one a line, to feed to the next run
    Words,
    /// Each word with its root and ranked decompositions, separated by tabs
    Stems,
}

#[derive(Serialize)]
struct Report {
    #[serde(flatten)]
    found: Clustering,
    coverage: Option<Coverage>,
    evaluation: Option<Evaluation>,
}

impl Method {
    fn options(&self) -> Result<ClusterOptions> {
        let mut options = ClusterOptions::default();
        ensure!(
            self.weights.len() == options.weights.len(),
            "--weights takes three numbers"
        );
        options.weights.copy_from_slice(&self.weights);
        options.clusters = self.clusters;
        options.seed = self.seed;
        options.min_stem_length = self.min_stem_length;
        options.max_suffix_length = self.max_suffix_length;
        options.min_stem_frequency = self.min_stem_frequency;
        options.min_suffix_frequency = self.min_suffix_frequency;
        options.gaussier = self.gaussier;
        options.threshold = self.threshold;
        options.min_confidence = self.min_confidence;
        options.max_generated = self.max_generated;
        options.ranking = match self.ranking {
            Ranking::Sum => pratyay_discover::Ranking::Sum,
            Ranking::Product => pratyay_discover::Ranking::Product,
        };
        Ok(options)
    }
}

pub fn run(args: Args) -> Result<()> {
    let options = args.method.options()?;
    let lists = [&args.test, &args.reference, &args.rules];
    check_one_stdin(args.corpus.iter().chain(lists.into_iter().flatten()))?;
    let rules = read_with(&args.rules, str::parse::<RuleSet>)?;
    let reference = read_with(&args.reference, Pair::parse_list)?;
    let test = args.test.map(|path| read_corpus(&[path])).transpose()?;

    let mut found = cluster(&read_corpus(&args.corpus)?, &options, |_| {})?;
    if let Some(rules) = rules {
        found.restore_roots(&rules);
    }
    if found.truncated && !matches!(args.format, Format::Stems) {
        eprintln!(
            "pratyay: stopped at {} words; see --max-generated",
            options.max_generated
        );
    }
    let report = Report {
        coverage: test.map(|test| found.coverage(&test)),
        evaluation: reference.map(|pairs| found.evaluate(&pairs)),
        found,
    };

    let mut out = BufWriter::new(io::stdout().lock());
    match args.format {
        Format::Text => write_summary(&mut out, &report.found)?,
        Format::Json => writeln!(out, "{}", serde_json::to_string(&report)?)?,
        Format::Words => report
            .found
            .generated
            .iter()
            .try_for_each(|w| writeln!(out, "{w}"))?,
        Format::Stems => write_stems(&mut out, &report.found)?,
    }
    match args.format {
        Format::Text => write_measures(&mut out, &report)?,
        Format::Words | Format::Stems => write_measures(&mut io::stderr(), &report)?,
        Format::Json => {}
    }
    Ok(out.flush()?)
}

fn sample(items: &[String]) -> String {
    let more = if items.len() > SHOWN { " …" } else { "" };
    items[..items.len().min(SHOWN)].join(" ") + more
}

fn write_summary(out: &mut impl Write, found: &Clustering) -> io::Result<()> {
    let split = found
        .words
        .iter()
        .filter(|word| !word.decompositions.is_empty())
        .count();
    writeln!(
        out,
        "{} distinct words, {split} decomposed",
        found.words.len()
    )?;
    if found.clusters.is_empty() {
        writeln!(
            out,
            "No clusters: give more text, or lower --min-suffix-frequency."
        )?;
    }
    for (cluster, number) in found.clusters.iter().zip(1..) {
        let counted = |SuffixCount { suffix, count, .. }: &_| format!("-{suffix} ({count})");
        let suffixes: Vec<_> = cluster.suffixes.iter().map(counted).collect();
        writeln!(out, "\nCluster {number}")?;
        writeln!(
            out,
            "  {} stems: {}",
            cluster.stems.len(),
            sample(&cluster.stems)
        )?;
        writeln!(out, "  {} suffixes: {}", suffixes.len(), sample(&suffixes))?;
    }
    writeln!(
        out,
        "\n{} generated words: {}",
        found.generated.len(),
        sample(&found.generated)
    )
}

fn write_stems(out: &mut impl Write, found: &Clustering) -> io::Result<()> {
    for word in &found.words {
        write!(out, "{}\t{}", word.word, word.root)?;
        for split in &word.decompositions {
            write!(out, "\t{}+{} {:e}", split.stem, split.suffix, split.score)?;
        }
        writeln!(out)?;
    }
    Ok(())
}

fn write_measures(out: &mut impl Write, report: &Report) -> io::Result<()> {
    if let Some(Coverage { types, tokens, .. }) = report.coverage {
        writeln!(out, "\n{:18}   words  before   after  gained", "Test text")?;
        for (name, covered) in [("distinct words", types), ("running words", tokens)] {
            let percent = |part| 100.0 * part as f64 / covered.total.max(1) as f64;
            let (total, gained) = (covered.total, covered.gained);
            let (before, after) = (percent(covered.before), percent(covered.before + gained));
            writeln!(
                out,
                "  {name:16}{total:8}{before:7.1}%{after:7.1}%{gained:8}"
            )?;
        }
    }
    if let Some(scores) = report.evaluation {
        let Evaluation {
            words,
            correct,
            changed,
            changed_correct,
            ..
        } = scores;
        let [p, r, f] = [scores.precision, scores.recall, scores.f_measure].map(|s| 100.0 * s);
        writeln!(
            out,
            "\nReference: precision {p:.1}%, recall {r:.1}%, F {f:.1}%"
        )?;
        writeln!(out, "  right: {correct} of {words} words")?;
        writeln!(
            out,
            "  right where the stem changes: {changed_correct} of {changed}"
        )?;
    }
    Ok(())
}
