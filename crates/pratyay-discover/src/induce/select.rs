//! Keeps the suffix rules that raise the F-measure on known word-root pairs.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::apply::Wanted;
use crate::pairs::{roots_by_word, share};
use crate::{ApplyOptions, Corpus, Dictionary, Error, Lemmatizer, Pair, RuleSet, Scores};

/// What [`select`] kept. The scores are on the pairs that chose the rules, so `after` flatters.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Selection {
    /// The suffix rules that were kept, in their old order, and all the prefix rules.
    pub rules: RuleSet,
    /// How many suffix rules were dropped.
    pub dropped: usize,
    /// The scores of all the rules.
    pub before: Scores,
    /// The scores of those kept.
    pub after: Scores,
}

/// One word: its rules, best first, and whether each gives the right root.
struct Case {
    rules: Vec<(usize, bool)>,
    /// The outcome with no rule, which is an answer only if the word may be its own root.
    unchanged: Option<bool>,
}

impl Case {
    fn outcome(&self, kept: &[bool]) -> Option<bool> {
        let first = self.rules.iter().find(|(rule, _)| kept[*rule]);
        first.map(|&(_, right)| right).or(self.unchanged)
    }
}

/// Adds the suffix rules one by one, most frequent first, and keeps each that raises the
/// F-measure on the pairs. It repeats, also dropping rules that later ones made needless, until
/// nothing changes. Fails if there are no pairs.
///
/// ```
/// use pratyay_discover::{ApplyOptions, Corpus, Dictionary, Pair, select};
///
/// let rules = "pratyay-rules\t1\nsuffix\tes\t-\nsuffix\ties\ty".parse()?;
/// let pairs = [Pair::new("cities", "city")];
/// let (dictionary, corpus) = (Dictionary::default(), Corpus::default());
/// let kept = select(&rules, &pairs, &dictionary, &corpus, ApplyOptions::default())?;
/// assert_eq!((kept.dropped, kept.after.f_measure), (1, 1.0));
/// # Ok::<(), pratyay_discover::Error>(())
/// ```
pub fn select(
    rules: &RuleSet,
    pairs: &[Pair],
    dictionary: &Dictionary,
    corpus: &Corpus,
    options: ApplyOptions,
) -> Result<Selection, Error> {
    if pairs.is_empty() {
        return Err(Error::Empty("list of pairs"));
    }
    let words = roots_by_word(pairs);
    let cases_of = |rules: &RuleSet| -> Vec<Case> {
        let lemmatizer = Lemmatizer::new(rules, dictionary, corpus, options);
        let case = |(word, roots): (&String, &Vec<String>)| {
            let ranked = lemmatizer.ranked(word, Wanted::All).into_iter();
            let may_stay = options.allow_unchanged || dictionary.contains(word);
            Case {
                rules: ranked
                    .map(|found| (found.rule, roots.contains(&found.root)))
                    .collect(),
                unchanged: may_stay.then(|| roots.contains(word)),
            }
        };
        words.iter().map(case).collect()
    };
    let all = vec![true; rules.suffixes.len()];
    let scores = |cases: &[Case]| Scores::of(cases.iter().map(|case| case.outcome(&all)));

    let cases = cases_of(rules);
    let mut kept = useful(rules, &cases).into_iter();
    let mut chosen = rules.clone();
    chosen.suffixes.retain(|_| kept.next() == Some(true));
    Ok(Selection {
        dropped: rules.suffixes.len() - chosen.suffixes.len(),
        before: scores(&cases),
        after: scores(&cases_of(&chosen)),
        rules: chosen,
    })
}

/// Ends because each change raises the F-measure, or leaves it and drops a rule.
fn useful(rules: &RuleSet, cases: &[Case]) -> Vec<bool> {
    let mut affected = vec![Vec::new(); rules.suffixes.len()];
    for case in cases {
        case.rules
            .iter()
            .for_each(|&(rule, _)| affected[rule].push(case));
    }
    let mut trials: Vec<usize> = (0..affected.len()).collect();
    trials.sort_by_key(|&rule| Reverse(rules.suffixes[rule].count));

    let mut kept = vec![false; affected.len()];
    let start = Scores::of(cases.iter().map(|case| case.outcome(&kept)));
    let mut tally = (start.correct, start.answered);
    let half_f = |(correct, answered)| share(correct, answered + cases.len());
    loop {
        let earlier = kept.clone();
        for &rule in &trials {
            let own = |kept: &[bool]| Scores::of(affected[rule].iter().map(|c| c.outcome(kept)));
            let now = own(&kept);
            let rest = (tally.0 - now.correct, tally.1 - now.answered);
            let [without, with] = [false, true].map(|keep| {
                kept[rule] = keep;
                let scores = own(&kept);
                (rest.0 + scores.correct, rest.1 + scores.answered)
            });
            kept[rule] = half_f(with) > half_f(without);
            tally = if kept[rule] { with } else { without };
        }
        if kept == earlier {
            return kept;
        }
    }
}
