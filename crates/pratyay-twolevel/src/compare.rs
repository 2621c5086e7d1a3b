//! Runs PC-KIMMO's comparison files: cases with the results that they should give.

use std::collections::BTreeSet;

use unicode_normalization::UnicodeNormalization;

use crate::error::{Place, lines, uncommented};
use crate::{Description, Error, Rules};

/// How one case of a comparison file came out.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outcome {
    /// The line on which the case starts.
    pub line: usize,
    /// What was generated, recognised or synthesised.
    pub input: String,
    /// Results that the file expects, and that were not found.
    pub missing: Vec<String>,
    /// Results that were found, and that the file does not expect.
    pub extra: Vec<String>,
    /// What stopped the search, if anything did.
    pub error: Option<Error>,
}

/// An input and the lines under it.
struct Case<'a> {
    place: Place<'a>,
    input: &'a str,
    expected: Vec<&'a str>,
}

impl Case<'_> {
    fn outcome(&self, found: Result<Vec<String>, Error>) -> Outcome {
        let error = found.as_ref().err().cloned();
        let found: BTreeSet<String> = found.iter().flatten().map(|text| tidy(text)).collect();
        let expected: BTreeSet<String> = self.expected.iter().map(|text| tidy(text)).collect();
        Outcome {
            line: self.place.line,
            input: self.input.to_owned(),
            missing: expected.difference(&found).cloned().collect(),
            extra: found.difference(&expected).cloned().collect(),
            error,
        }
    }
}

impl Rules {
    /// Runs a generation comparison file: blocks of a lexical form and its surface forms.
    ///
    /// ```
    /// # use pratyay_twolevel::Rules;
    /// let rules = Rules::parse("toy.rules", "RULE t:c <=> _ i")?;
    /// let outcomes = rules.compare_generation("ti\n  ci\n\nit\n  ic");
    /// assert!(outcomes[0].missing.is_empty());
    /// assert_eq!(outcomes[1].missing, ["ic"]);
    /// # Ok::<(), pratyay_twolevel::Error>(())
    /// ```
    pub fn compare_generation(&self, text: &str) -> Vec<Outcome> {
        self.compare(text, |input| self.generate(input))
    }

    fn compare(
        &self,
        text: &str,
        run: impl Fn(&str) -> Result<Vec<String>, Error>,
    ) -> Vec<Outcome> {
        let mut cases: Vec<Case> = Vec::new();
        let mut in_block = false;
        for (place, line) in lines("", text) {
            match (uncommented(line, self.comment), cases.last_mut()) {
                ("", _) => in_block &= !line.is_empty(),
                (result, Some(case)) if in_block => case.expected.push(result),
                (input, _) => {
                    cases.push(Case {
                        place,
                        input,
                        expected: Vec::new(),
                    });
                    in_block = true;
                }
            }
        }
        cases
            .iter()
            .map(|case| case.outcome(run(case.input)))
            .collect()
    }
}

impl Description {
    /// Runs a recognition comparison file: blocks of a surface form and its analyses, each a
    /// lexical form and a gloss.
    pub fn compare_recognition(&self, text: &str) -> Vec<Outcome> {
        self.rules.compare(text, |input| {
            let analyses = self.recognize(input)?;
            Ok(analyses
                .iter()
                .map(|found| format!("{} {}", found.lexical(), found.gloss()))
                .collect())
        })
    }

    /// Runs a synthesis comparison file: blocks of glosses and their surface forms.
    pub fn compare_synthesis(&self, text: &str) -> Vec<Outcome> {
        self.rules.compare(text, |input| {
            Ok(self
                .synthesize(input)?
                .into_iter()
                .flat_map(|word| word.forms)
                .collect())
        })
    }

    /// Runs a pairs comparison file, whose lines alternate between a lexical form and a surface
    /// form. Each must be among the results of the other; further results are no fault.
    pub fn compare_pairs(&self, file: &str, text: &str) -> Result<Vec<Outcome>, Error> {
        let forms =
            lines(file, text).map(|(place, line)| (place, uncommented(line, self.rules.comment)));
        let mut forms = forms.filter(|(_, form)| !form.is_empty());
        let mut outcomes = Vec::new();
        while let Some((place, lexical)) = forms.next() {
            let lone = || place.problem(format!("{lexical} has no surface form under it"));
            let (_, surface) = forms.next().ok_or_else(lone)?;
            let case = |input, expected| Case {
                place,
                input,
                expected: vec![expected],
            };
            let down = case(lexical, surface).outcome(self.rules.generate(lexical));
            let analyses = self.recognize(surface);
            let up = case(surface, lexical)
                .outcome(analyses.map(|all| all.iter().map(|found| found.lexical()).collect()));
            outcomes.push(Outcome {
                missing: [down.missing, up.missing].concat(),
                extra: Vec::new(),
                error: down.error.or(up.error),
                ..down
            });
        }
        Ok(outcomes)
    }
}

fn tidy(text: &str) -> String {
    text.split_whitespace()
        .collect::<Vec<_>>()
        .join(" ")
        .nfc()
        .collect()
}
