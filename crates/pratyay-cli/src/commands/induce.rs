//! `pratyay induce`: learns replacement rules from a dictionary and raw text, and applies them.

use std::fs;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use pratyay_discover::{
    ApplyOptions, Corpus, Dictionary, Ending, Error, InduceOptions, Lemma, Lemmatizer, Pair,
    RuleSet, Selection, induce, select,
};
use serde_json::json;

use crate::input::read_text;

#[derive(clap::Args)]
pub struct Args {
    /// Raw text in any script [default: standard input, unless --rules is given]
    corpus: Vec<PathBuf>,
    /// Known roots: lines of root or root<TAB>category
    #[arg(long, value_name = "FILE", required_unless_present = "rules")]
    dictionary: Option<PathBuf>,
    /// Use saved rules, and learn none
    #[arg(long, value_name = "FILE", conflicts_with = "Learning")]
    rules: Option<PathBuf>,
    /// Keep only the rules that raise the F-measure on these lines of word<TAB>root
    #[arg(long, value_name = "FILE")]
    pairs: Option<PathBuf>,
    /// Write the rules to a file, as editable text
    #[arg(long, value_name = "FILE")]
    save: Option<PathBuf>,
    /// Print word<TAB>root for each word of this list, and not the rules
    #[arg(long, value_name = "FILE")]
    apply: Option<PathBuf>,
    /// Let a word outside the dictionary be its own root, as in running text
    #[arg(long)]
    allow_unchanged: bool,
    /// Also remove a prefix, where that leaves a dictionary root
    #[arg(long, requires = "apply")]
    strip_prefixes: bool,
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    #[command(flatten, next_help_heading = "Learning")]
    learning: Learning,
}

#[derive(clap::Args)]
struct Learning {
    /// The order in which suffix rules are tried
    #[arg(long, value_enum, default_value = "evidence")]
    order: Order,
    /// The fewest distinct words that a rule must explain
    #[arg(long, value_name = "N", default_value_t = InduceOptions::default().min_count)]
    min_count: usize,
    /// The share of roots that makes an ending common
    #[arg(long, value_name = "SHARE", default_value_t = InduceOptions::default().min_ending_share)]
    min_ending_share: f64,
    /// The most letters that a rule removes
    #[arg(long, value_name = "N", default_value_t = InduceOptions::default().max_affix_length)]
    max_affix_length: usize,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Order {
    /// For each word, by the evidence for each root in the dictionary and corpus
    Evidence,
    /// By the share of the matching words that a rule explains
    Reliability,
    /// Longer suffix, then frequency, then smaller change
    Paper,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Json,
}

impl Learning {
    fn options(&self) -> InduceOptions {
        let mut options = InduceOptions::default();
        options.order = match self.order {
            Order::Evidence => pratyay_discover::Order::Evidence,
            Order::Reliability => pratyay_discover::Order::Reliability,
            Order::Paper => pratyay_discover::Order::Paper,
        };
        options.min_count = self.min_count;
        options.min_ending_share = self.min_ending_share;
        options.max_affix_length = self.max_affix_length;
        options
    }
}

pub fn run(mut args: Args) -> Result<()> {
    if args.corpus.is_empty() && args.rules.is_none() {
        args.corpus.push("-".into());
    }
    let lists = [&args.dictionary, &args.rules, &args.pairs, &args.apply];
    check_one_stdin(args.corpus.iter().chain(lists.into_iter().flatten()))?;
    let dictionary: Dictionary = read_with(&args.dictionary, str::parse)?.unwrap_or_default();
    let pairs = read_with(&args.pairs, Pair::parse_list)?;
    let words = args.apply.as_deref().map(read_text).transpose()?;
    let corpus = read_corpus(&args.corpus)?;

    let (endings, mut rules) = match read_with(&args.rules, str::parse::<RuleSet>)? {
        Some(rules) => (Vec::new(), rules),
        None => {
            let found = induce(&dictionary, &corpus, &args.learning.options(), |_| {})?;
            (found.endings, found.rules)
        }
    };
    let mut options = ApplyOptions::default();
    options.allow_unchanged = args.allow_unchanged;
    options.strip_prefixes = args.strip_prefixes;
    let mut scores = None;
    if let Some(pairs) = pairs {
        let kept = select(&rules, &pairs, &dictionary, &corpus, options)?;
        report(&kept);
        scores = Some(json!({"dropped": kept.dropped, "before": kept.before, "after": kept.after}));
        rules = kept.rules;
    }
    if let Some(path) = &args.save {
        save(path, &rules, &endings).with_context(|| format!("cannot write {}", path.display()))?;
    }
    let lemmas = words.map(|list| {
        lemmas(
            &Lemmatizer::new(&rules, &dictionary, &corpus, options),
            &list,
        )
    });

    let mut out = BufWriter::new(io::stdout().lock());
    match (args.format, lemmas) {
        (Format::Json, lemmas) => {
            let all =
                json!({"endings": endings, "rules": rules, "selection": scores, "lemmas": lemmas});
            writeln!(out, "{all}")?;
        }
        (Format::Text, Some(lemmas)) => {
            for Lemma { word, root, .. } in lemmas {
                writeln!(out, "{word}\t{root}")?;
            }
        }
        (Format::Text, None) => write_rules(&mut out, &rules, &endings)?,
    }
    Ok(out.flush()?)
}

/// One word a line. Further columns are passed over, so that a list of pairs serves too.
fn lemmas(lemmatizer: &Lemmatizer, list: &str) -> Vec<Lemma> {
    let words = list
        .lines()
        .filter_map(|line| line.trim().split('\t').next());
    words
        .filter(|word| !word.is_empty())
        .map(|word| lemmatizer.lemma(word.trim()))
        .collect()
}

fn report(kept: &Selection) {
    eprintln!(
        "kept {} suffix rules and dropped {}; F-measure on the pairs {:.1}% before, {:.1}% after",
        kept.rules.suffixes.len(),
        kept.dropped,
        100.0 * kept.before.f_measure,
        100.0 * kept.after.f_measure,
    );
}

fn save(path: &Path, rules: &RuleSet, endings: &[Ending]) -> io::Result<()> {
    let mut text = Vec::new();
    write_rules(&mut text, rules, endings)?;
    fs::write(path, text)
}

fn write_rules(out: &mut impl Write, rules: &RuleSet, endings: &[Ending]) -> io::Result<()> {
    write!(out, "{rules}")?;
    if !endings.is_empty() {
        writeln!(
            out,
            "\n# Common endings of roots\n# ending\tcategory\troots\tshare"
        )?;
    }
    for Ending {
        ending,
        category,
        count,
        share,
        ..
    } in endings
    {
        let category = category.as_deref().unwrap_or("-");
        writeln!(
            out,
            "# {ending}\t{category}\t{count}\t{:.1}%",
            100.0 * share
        )?;
    }
    Ok(())
}

pub(super) fn check_one_stdin<'a>(paths: impl Iterator<Item = &'a PathBuf>) -> Result<()> {
    let readers = paths.filter(|path| path.as_os_str() == "-").count();
    ensure!(
        readers <= 1,
        "only one input can be read from standard input"
    );
    Ok(())
}

pub(super) fn read_with<T>(
    path: &Option<PathBuf>,
    parse: impl Fn(&str) -> Result<T, Error>,
) -> Result<Option<T>> {
    let read = |path: &Path| parse(&read_text(path)?).with_context(|| path.display().to_string());
    path.as_deref().map(read).transpose()
}

pub(super) fn read_corpus(paths: &[PathBuf]) -> Result<Corpus> {
    let mut corpus = Corpus::default();
    for path in paths {
        corpus.add_text(&read_text(path)?);
    }
    if corpus.skipped() > 0 {
        eprintln!(
            "pratyay: runs of letters left out as too long for words: {}",
            corpus.skipped()
        );
    }
    Ok(corpus)
}
