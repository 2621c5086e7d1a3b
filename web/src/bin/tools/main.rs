//! The worker that reads files and discovers morphology.

use std::cell::RefCell;
use std::collections::BTreeMap;

use pratyay::export::Sheet;
use pratyay_discover::{
    ApplyOptions, ClusterOptions, Clustering, Corpus, Dictionary, Ending, InduceOptions,
    Lemmatizer, Order, Pair, Progress, Rule, RuleSet,
};
use pratyay_web::listing::Listing;
use pratyay_web::rpc::{self, Failure};
use pratyay_web::tools::{Answers, Cluster, Export, Extract, Findings, GetRows, Induce};

thread_local! {
    static TABLES: RefCell<BTreeMap<String, Sheet>> = const { RefCell::new(BTreeMap::new()) };
}

struct Tools;

fn main() {
    rpc::serve(Tools::answer);
}

impl Answers for Tools {
    async fn extract(Extract { name, bytes }: Extract) -> Result<(String, bool), Failure> {
        let document = pratyay_files::extract(&name, &bytes).map_err(|error| error.to_string())?;
        Ok((document.text, document.converted_krutidev))
    }

    async fn induce(job: Induce) -> Result<Findings, Failure> {
        let corpus = Corpus::from_text(&job.corpus);
        let dictionary: Dictionary =
            optional("dictionary", &job.dictionary, str::parse)?.unwrap_or_default();
        let mut options = InduceOptions::default();
        if job.paper_order {
            options.order = Order::Paper;
        }
        let (endings, mut rules) = match optional("rules", &job.rules, str::parse::<RuleSet>)? {
            Some(rules) => (Vec::new(), rules),
            None => {
                let found = pratyay_discover::induce(&dictionary, &corpus, &options, progress)
                    .map_err(|error| error.to_string())?;
                (found.endings, found.rules)
            }
        };
        let mut figures = Vec::new();
        if let Some(pairs) = optional("pairs", &job.pairs, Pair::parse_list)? {
            let kept = pratyay_discover::select(
                &rules,
                &pairs,
                &dictionary,
                &corpus,
                ApplyOptions::default(),
            )
            .map_err(|error| error.to_string())?;
            figures.push((
                "f-before-after",
                format!("{:.3} → {:.3}", kept.before.f_measure, kept.after.f_measure),
            ));
            rules = kept.rules;
        }
        figures.extend([
            ("suffix-rules", rules.suffixes.len().to_string()),
            ("prefix-rules", rules.prefixes.len().to_string()),
        ]);
        let lemmatizer = Lemmatizer::new(&rules, &dictionary, &corpus, ApplyOptions::default());
        let roots = job
            .words
            .split_whitespace()
            .map(|word| [word.to_owned(), lemmatizer.lemma(word).root]);
        let ending = |row: &Ending| {
            [
                row.ending.clone(),
                row.category.clone().unwrap_or_default(),
                row.count.to_string(),
            ]
        };
        let tables = [
            ("found-roots", Sheet::new(["word", "root"], roots)),
            ("suffix-rules", rule_sheet(&rules.suffixes)),
            ("prefix-rules", rule_sheet(&rules.prefixes)),
            (
                "root-endings",
                Sheet::new(["ending", "category", "count"], endings.iter().map(ending)),
            ),
        ];
        Ok(publish(figures, tables, rules.to_string()))
    }

    async fn cluster(job: Cluster) -> Result<Findings, Failure> {
        let mut options = ClusterOptions::default();
        (options.clusters, options.gaussier) = (job.clusters, job.gaussier);
        options.threshold = job.threshold.unwrap_or(options.threshold);
        let mut found =
            pratyay_discover::cluster(&Corpus::from_text(&job.corpus), &options, progress)
                .map_err(|error| error.to_string())?;
        if let Some(rules) = optional("rules", &job.rules, str::parse::<RuleSet>)? {
            found.restore_roots(&rules);
        }
        let mut figures = vec![
            ("clusters", found.clusters.len().to_string()),
            ("generated-words", found.generated.len().to_string()),
        ];
        if !job.test.trim().is_empty() {
            let covered = found.coverage(&Corpus::from_text(&job.test)).types;
            figures.push((
                "test-words-covered",
                format!(
                    "{} → {} / {}",
                    covered.before,
                    covered.before + covered.gained,
                    covered.total
                ),
            ));
        }
        if let Some(reference) = optional("reference", &job.reference, Pair::parse_list)? {
            let scores = found.evaluate(&reference);
            figures.push((
                "precision-recall-f",
                format!(
                    "{:.2} / {:.2} / {:.2}",
                    scores.precision, scores.recall, scores.f_measure
                ),
            ));
        }
        Ok(publish(
            figures,
            cluster_sheets(&found),
            found.generated.join("\n") + "\n",
        ))
    }

    async fn rows(GetRows { table, query }: GetRows) -> Result<Listing, Failure> {
        Ok(TABLES.with_borrow(|tables| {
            tables
                .get(&table)
                .map(|sheet| query.apply(sheet))
                .unwrap_or_default()
        }))
    }

    async fn export(Export { table, dialect }: Export) -> Result<String, Failure> {
        TABLES
            .with_borrow(|tables| tables.get(&table).map(|sheet| sheet.to_text(dialect)))
            .ok_or_else(|| "run it again".into())
    }
}

fn progress(progress: Progress) {
    rpc::report_progress(progress.done, progress.total);
}

fn optional<T>(
    field: &str,
    text: &str,
    parse: impl Fn(&str) -> Result<T, pratyay_discover::Error>,
) -> Result<Option<T>, Failure> {
    (!text.trim().is_empty())
        .then(|| parse(text).map_err(|error| format!("{field}: {error}")))
        .transpose()
}

fn publish(
    figures: Vec<(&str, String)>,
    sheets: impl IntoIterator<Item = (&'static str, Sheet)>,
    text: String,
) -> Findings {
    let sheets: Vec<_> = sheets
        .into_iter()
        .filter(|sheet| !sheet.1.rows.is_empty())
        .map(|(name, sheet)| (name.to_owned(), sheet))
        .collect();
    let tables = sheets.iter().map(|sheet| sheet.0.clone()).collect();
    TABLES.with_borrow_mut(|tables| tables.extend(sheets));
    Findings {
        figures: figures
            .into_iter()
            .map(|(name, value)| (name.into(), value))
            .collect(),
        tables,
        text: text.into(),
    }
}

fn rule_sheet(rules: &[Rule]) -> Sheet {
    let cells = |rule: &Rule| {
        let examples: Vec<_> = rule
            .examples
            .iter()
            .map(|pair| format!("{} → {}", pair.word, pair.root))
            .collect();
        [
            rule.affix.clone(),
            rule.replacement.clone(),
            rule.category.clone().unwrap_or_default(),
            rule.count.to_string(),
            examples.join(", "),
        ]
    };
    Sheet::new(
        ["affix", "replacement", "category", "count", "examples"],
        rules.iter().map(cells),
    )
}

fn cluster_sheets(found: &Clustering) -> [(&'static str, Sheet); 3] {
    let clusters = found.clusters.iter().map(|cluster| {
        let suffixes = cluster.suffixes.iter().map(|known| {
            if known.suffix.is_empty() {
                "∅"
            } else {
                &known.suffix
            }
        });
        [
            cluster.stems.len().to_string(),
            suffixes.collect::<Vec<_>>().join(" "),
            cluster.stems.join(" "),
        ]
    });
    let generated = found.generated.iter().zip(&found.origins);
    let generated = generated.map(|(word, origin)| {
        [
            word.clone(),
            origin.stem.clone(),
            origin.suffix.clone(),
            format!("{:.2}", origin.confidence),
        ]
    });
    let words = found.words.iter().map(|word| {
        let splits: Vec<_> = word
            .decompositions
            .iter()
            .map(|split| format!("{} + {}", split.stem, split.suffix))
            .collect();
        [
            word.word.clone(),
            word.root.clone(),
            word.count.to_string(),
            splits.join(", "),
        ]
    });
    [
        (
            "clusters",
            Sheet::new(["count", "suffixes", "stems"], clusters),
        ),
        (
            "generated-words",
            Sheet::new(["word", "stem", "suffix", "confidence"], generated),
        ),
        (
            "decompositions",
            Sheet::new(["word", "root", "count", "decompositions"], words),
        ),
    ]
}
