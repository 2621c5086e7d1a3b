//! Rules, and finding those that match a word.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use crate::{Pair, text};

/// Replaces one end of a word.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Rule {
    /// What is removed from the word. It may be empty.
    pub affix: String,
    /// What is put in its place. It may be empty.
    pub replacement: String,
    /// The category of the root, where the dictionary gives one.
    pub category: Option<String>,
    /// The distinct words that the rule explains.
    pub count: usize,
    /// The share of the roots it could apply to that were seen in this form.
    pub weight: f64,
    /// Some of the words that it explains.
    pub examples: Vec<Pair>,
}

/// How one of several matching suffix rules is chosen.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Choice {
    /// The first that gives a dictionary root, or else the first that matches.
    #[default]
    First,
    /// The one whose weight, times the evidence for its root, is greatest. The evidence is that
    /// the dictionary lists the root, that it is spelt like the listed roots, and that the corpus
    /// has it or other forms of it. Without a dictionary this is `First`.
    Likeliest,
}

/// Rules in order. `to_string` writes them as editable text, and `parse` reads that back.
///
/// ```
/// let rules: pratyay_discover::RuleSet = "pratyay-rules\t1\nsuffix\ties\ty".parse()?;
/// assert_eq!(rules.suffixes[0].replacement, "y");
/// assert_eq!(rules.to_string().parse(), Ok(rules));
/// # Ok::<(), pratyay_discover::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct RuleSet {
    /// How a suffix rule is chosen.
    pub choice: Choice,
    /// Rules for the end of a word.
    pub suffixes: Vec<Rule>,
    /// Rules for the start of a word.
    pub prefixes: Vec<Rule>,
}

/// A suffix rule that matches a word.
#[derive(Clone, Debug)]
pub(crate) struct Match {
    /// The rule's place in the list.
    pub rule: usize,
    pub root: String,
}

/// Suffix rules by what they remove.
#[derive(Debug)]
pub(crate) struct Matcher<'a> {
    pub rules: &'a [Rule],
    by_suffix: FxHashMap<&'a str, Vec<usize>>,
    longest: usize,
}

impl<'a> Matcher<'a> {
    pub fn new(rules: &'a [Rule]) -> Self {
        let mut by_suffix = FxHashMap::<_, Vec<_>>::default();
        for (place, rule) in rules.iter().enumerate() {
            by_suffix
                .entry(rule.affix.as_str())
                .or_default()
                .push(place);
        }
        let longest = rules.iter().map(|rule| text::letters(&rule.affix)).max();
        Self {
            rules,
            by_suffix,
            longest: longest.unwrap_or(0),
        }
    }

    /// In the order of the list. At least one letter of the word stays.
    pub fn matches(&self, word: &str) -> Vec<Match> {
        let mut found = Vec::new();
        for (stem, suffix) in text::splits(word, 1, self.longest) {
            for &rule in self.by_suffix.get(suffix).into_iter().flatten() {
                let root = [stem, &self.rules[rule].replacement].concat();
                found.push(Match { rule, root });
            }
        }
        found.sort_unstable_by_key(|found| found.rule);
        found
    }
}
