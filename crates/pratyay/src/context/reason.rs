//! Says why a reading was chosen, by comparing the rules that held for it and for its rivals.

use serde::Serialize;

use super::Sentence;
use super::profile::Profile;
use super::rules::{Row, Seen, pair_rules};
use crate::model::{Element, Relation, Rule, Score};
use crate::{
    Case, Category, Feature, Features, Gender, Locale, Mark, Number, Reading, SharedSort, VerbForm,
};

/// The choice among a token's readings.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Decision<'a> {
    /// The chosen reading, then the others as they fit this place.
    pub readings: Vec<&'a Reading>,
    /// Why the chosen one won, weightiest question first.
    pub reasons: Vec<Reason>,
}

/// One ground for a choice.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Reason {
    /// What was settled. Empty if it was the root.
    pub decided: Features,
    /// What settled it.
    pub cue: Cue,
}

/// What settled a choice.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "kind", content = "of", rename_all = "camelCase")]
#[non_exhaustive]
pub enum Cue {
    /// The word has no other reading.
    OnlyReading,
    /// The reading is the most common, and nothing nearby speaks against it.
    Frequency,
    /// The word is unknown, and its ending suggests the reading.
    Ending,
    /// This word follows.
    Follows(String),
    /// This word comes before.
    Precedes(String),
    /// No word of this category follows.
    NoneFollows(Category),
    /// It agrees with this word.
    Agrees(String),
    /// It forms a verb group with this word.
    Group(String),
    /// It starts the sentence.
    Start,
    /// It ends the sentence.
    End,
}

impl Reason {
    /// The reason in plain words, such as "oblique, because ने follows".
    pub fn describe(&self, locale: Locale) -> String {
        let (term, word) = match &self.cue {
            Cue::OnlyReading => return locale.term("cue-only").into(),
            Cue::Frequency => ("cue-frequency", ""),
            Cue::Ending => ("cue-ending", ""),
            Cue::Follows(word) => ("cue-follows", &word[..]),
            Cue::Precedes(word) => ("cue-precedes", &word[..]),
            Cue::NoneFollows(category) => {
                ("cue-none-follows", &locale.features((*category).into())[..])
            }
            Cue::Agrees(word) => ("cue-agrees", &word[..]),
            Cue::Group(word) => ("cue-group", &word[..]),
            Cue::Start => ("cue-start", ""),
            Cue::End => ("cue-end", ""),
        };
        let decided = if self.decided.is_empty() {
            locale.term("this-root").into()
        } else {
            locale.features(self.decided)
        };
        // The Hindi wordings quote every word already.
        let is_mark = locale == Locale::English && !word.contains(char::is_alphanumeric);
        let word = if is_mark {
            format!("“{word}”")
        } else {
            word.into()
        };
        format!("{decided}, {}", locale.term(term).replace("{}", &word))
    }
}

/// A rule that held, with the element and the place of the word that made it hold.
struct Held<'a> {
    rule: &'a Rule,
    evidence: Option<(&'a Element, usize)>,
}

impl Sentence<'_> {
    /// The ranked readings of the token at this index, and the reasons for the first.
    pub fn decision(&self, index: usize) -> Decision<'_> {
        let Some((token, chosen)) = self
            .tokens
            .get(index)
            .and_then(|token| Some((token, token.reading()?)))
        else {
            return Decision::default();
        };
        // Rules look only so far, and a long sentence must not make this quadratic.
        let nearby = index.saturating_sub(64)..self.tokens.len().min(index + 64);
        let visible: Vec<_> = nearby
            .filter(|&at| !self.tokens[at].word.transparent)
            .collect();
        let place = visible
            .iter()
            .position(|&at| at == index)
            .map(|place| place + 1);
        let held = place.map_or_else(Vec::new, |place| self.rules_held(&visible, place));
        let held_for = |candidate: usize| held.get(candidate).map_or(&[][..], Vec::as_slice);
        let score = |candidate: usize| {
            let weights = held_for(candidate)
                .iter()
                .map(|held| Score::from(held.rule.weight));
            token.readings()[candidate].score + weights.sum::<Score>()
        };
        let choice = usize::from(token.choice);
        let mut rivals: Vec<_> = (0..token.readings().len())
            .filter(|&candidate| candidate != choice)
            .collect();
        rivals.order_by_key(|&rival| -score(rival));

        let usual = if chosen.source == crate::Source::Guess {
            Cue::Ending
        } else {
            Cue::Frequency
        };
        let mut reasons: Vec<Reason> = Vec::new();
        for question in 0..QUESTIONS {
            let asks = |&rival: &usize| {
                Some((
                    rival,
                    difference(chosen, &token.readings()[rival])
                        .filter(|found| found.0 == question)?
                        .1,
                ))
            };
            let Some((rival, decided)) = rivals.iter().find_map(asks) else {
                continue;
            };
            // A rule that happens to count against a rare reading is not why that reading lost.
            if chosen.score - token.readings()[rival].score >= NO_CONTEST {
                continue;
            }
            let cue = decisive(held_for(choice), held_for(rival)).zip(place);
            let cue = cue.and_then(|((element, at), place)| self.cue(element, at, place, &visible));
            let cue = match cue.unwrap_or_else(|| usual.clone()) {
                Cue::Group(word)
                    if (Gender::ALL | Number::ALL).has(decided) && !decided.is_empty() =>
                {
                    Cue::Agrees(word)
                }
                // True of the form, but no reason for its number: that comes from a word further off.
                Cue::NoneFollows(Category::Verb) if decided.has_any(Number::ALL) => continue,
                Cue::Agrees(_)
                    if !chosen
                        .features
                        .has_any(Gender::ALL | Number::ALL | Case::ALL) =>
                {
                    Cue::Frequency
                }
                cue => cue,
            };
            match reasons.iter_mut().find(|reason| reason.cue == cue) {
                Some(reason) => reason.decided |= decided,
                None => reasons.push(Reason { decided, cue }),
            }
        }
        reasons.order_by_key(|reason| matches!(reason.cue, Cue::Frequency | Cue::Ending));
        if reasons.is_empty() {
            let cue = if rivals.is_empty() {
                Cue::OnlyReading
            } else {
                usual
            };
            let differs = rivals
                .first()
                .and_then(|&rival| difference(chosen, &token.readings()[rival]));
            reasons.push(Reason {
                decided: differs.map_or(Features::NONE, |found| found.1),
                cue,
            });
        }
        Decision {
            readings: std::iter::once(chosen)
                .chain(rivals.iter().map(|&rival| &token.readings()[rival]))
                .collect(),
            reasons,
        }
    }

    /// For each candidate of the word at `place`, the rules that hold for it among its chosen neighbours.
    fn rules_held(&self, visible: &[usize], place: usize) -> Vec<Vec<Held<'_>>> {
        let model = &*self.analyzer.model;
        let tokens = || visible.iter().map(|&at| &self.tokens[at]);
        let first = Seen::between_edges(
            &self.edge,
            tokens().map(|token| Seen::of(&token.word, token.first_choice)),
        );
        let chosen = |place: usize| -> &Profile {
            place
                .checked_sub(1)
                .and_then(|at| visible.get(at))
                .map_or(Seen::of(&self.edge, 0).profile, |&at| {
                    self.tokens[at].profile()
                })
        };
        let row = Row {
            model,
            words: &first,
        };
        let candidates = self.tokens[visible[place - 1]].word.candidates.iter();
        candidates
            .map(|candidate| {
                let own = &*candidate.profile;
                let before = pair_rules(model, chosen(place - 1), own)
                    .map(|(rule, element)| (rule, Some((element, place - 1))));
                let after = pair_rules(model, own, chosen(place + 1))
                    .map(|(rule, element)| (rule, Some((element, place + 1))));
                let windows =
                    row.window_rules(place, own, &own.window_rules)
                        .map(|(rule, [right, left])| {
                            let ends = [
                                rule.after.last().zip(Some(right)),
                                rule.before.last().zip(Some(left)),
                            ];
                            // Agreement tells most, and the absence of something least.
                            (
                                rule,
                                ends.into_iter().flatten().min_by_key(|(element, _)| {
                                    (element.relations.is_empty(), element.negated)
                                }),
                            )
                        });
                let all = after.chain(before).chain(windows);
                all.map(|(rule, evidence)| Held { rule, evidence })
                    .collect()
            })
            .collect()
    }

    fn cue(&self, element: &Element, at: usize, place: usize, visible: &[usize]) -> Option<Cue> {
        let lacking = self.analyzer.model.context.patterns[usize::from(element.pattern)]
            .first()?
            .required
            .get();
        if let Some(category) =
            lacking.filter(|_| element.negated && element.relations.is_empty() && at > place)
        {
            return Some(Cue::NoneFollows(category));
        }
        let Some(&token) = at.checked_sub(1).and_then(|at| visible.get(at)) else {
            return Some(if at < place { Cue::Start } else { Cue::End });
        };
        let word = self.tokens[token].text().to_owned();
        let is_last_mark = token + 1 == self.tokens.len()
            && self.tokens[token].category() == Category::Punctuation;
        Some(
            match element.relations.first().filter(|_| !element.negated) {
                Some(Relation::Linked) => Cue::Group(word),
                Some(_) => Cue::Agrees(word),
                None if is_last_mark => Cue::End,
                None if at > place => Cue::Follows(word),
                None => Cue::Precedes(word),
            },
        )
    }
}

const QUESTIONS: usize = 6;
/// A rival that is this much rarer needs no word of explanation.
const NO_CONTEST: Score = 55;

/// The weightiest question on which two readings differ, and the chosen one's answer to it.
fn difference(chosen: &Reading, rival: &Reading) -> Option<(usize, Features)> {
    let own = chosen.features() - rival.features();
    let rest = own - Mark::ALL - VerbForm::Finite;
    let answers = [
        own & Category::ALL,
        Features::NONE,
        own & Case::ALL,
        own & Gender::ALL,
        own & Number::ALL,
        rest,
    ];
    let is_asked = |question: usize| {
        if question == 1 {
            chosen.root != rival.root
        } else {
            !answers[question].is_empty()
        }
    };
    // Forms of a verb differ in many features at once, which count as one question.
    if chosen.root == rival.root && own.has_any(VerbForm::ALL) && !own.has_any(Category::ALL) {
        return Some((
            QUESTIONS - 1,
            rest - Gender::ALL - Number::ALL - Case::ALL - crate::Person::ALL,
        ));
    }
    (0..QUESTIONS)
        .find(|&question| is_asked(question))
        .map(|question| (question, answers[question]))
}

/// The evidence of the rule that most favours the chosen reading over the rival.
fn decisive<'a>(chosen: &[Held<'a>], rival: &[Held<'a>]) -> Option<(&'a Element, usize)> {
    let only_in = |own: &Held, others: &[Held]| {
        !others
            .iter()
            .any(|other| std::ptr::eq(own.rule, other.rule))
    };
    let gains = chosen
        .iter()
        .filter(|held| only_in(held, rival))
        .map(|held| (Score::from(held.rule.weight), held));
    let losses = rival
        .iter()
        .filter(|held| only_in(held, chosen))
        .map(|held| (-Score::from(held.rule.weight), held));
    let favouring = gains
        .chain(losses)
        .filter(|(weight, held)| *weight > 0 && held.evidence.is_some());
    favouring.min_by_key(|(weight, _)| -weight)?.1.evidence
}
