//! Builds a verb group by chaining links until the wanted features are all expressed.

use super::{Lexeme, agreement};
use crate::model::Link;
use crate::{Aspect, Category, Feature, Features, VerbForm, Voice};

const LONGEST_CHAIN: usize = 5;

impl Lexeme<'_> {
    /// Every way to say it with the fewest words, in the order of the links.
    pub(super) fn groups(&self, wanted: Features) -> Vec<String> {
        let wanted = wanted - Voice::Active;
        let groups = &self.analyzer.model.groups;
        // What a form implies needs no word of its own, as the perfective implies the past.
        let implying = groups.implications.iter().filter(|(given, implied)| {
            wanted.has(*implied | (*given - Aspect::ALL)) && !wanted.contradicts(*given)
        });
        let plain = implying.map(|(given, implied)| (wanted - *implied) | *given);
        let with_aspect = (!wanted.has_any(Aspect::ALL)).then_some(wanted | Aspect::Habitual);
        let mut found = Vec::new();
        for wanted in plain.chain([wanted]).chain(with_aspect) {
            for length in 0..=LONGEST_CHAIN {
                if found.is_empty() {
                    self.extend(&mut Vec::new(), &groups.links, length, wanted, &mut found);
                }
            }
        }
        found
    }

    fn extend<'a>(
        &self,
        chain: &mut Vec<&'a Link>,
        links: &'a [Link],
        length: usize,
        wanted: Features,
        groups: &mut Vec<String>,
    ) {
        if chain.len() == length {
            groups.extend(
                self.spell(chain, wanted)
                    .filter(|group| !groups.contains(group)),
            );
            return;
        }
        for (at, link) in links.iter().enumerate() {
            let adds = |given: Features| !given.has(link.gives) || link.role.ends_group();
            let given = chain
                .iter()
                .fold(Features::NONE, |given, link| given | link.gives);
            let open = chain.last().is_none_or(|last| !last.role.ends_group());
            if open && !link.gives.is_empty() && wanted.has(link.gives) && adds(given) {
                chain.push(link);
                self.extend(chain, &links[at + 1..], length, wanted, groups);
                chain.pop();
            }
        }
    }

    fn spell(&self, chain: &[&Link], wanted: Features) -> Option<String> {
        let agreeing = wanted & agreement();
        let unexpressed = chain
            .iter()
            .fold(wanted - agreeing, |rest, link| rest - link.gives);
        let mut words = Vec::new();
        for place in 0..=chain.len() {
            let own = place.checked_sub(1).map(|before| chain[before]);
            let (form, gives) = own.map_or_else(Default::default, |link| (link.form, link.gives));
            let asked = chain
                .get(place)
                .map_or(unexpressed, |next| next.after - gives);
            if form.contradicts(asked) {
                return None;
            }
            let required = form | asked;
            let forms = |lexeme: &Lexeme| {
                // With nothing asked of it, a verb would end the group in its bare stem.
                let is_vague = required.is_empty()
                    && lexeme
                        .paradigm
                        .cells
                        .iter()
                        .any(|cell| !cell.features.has(VerbForm::Finite));
                if is_vague {
                    Vec::new()
                } else {
                    lexeme.forms(required, agreeing.with(required), place == chain.len())
                }
            };
            let forms = match own {
                Some(link) => {
                    let category = if form.has_any(Category::ALL) {
                        form & Category::ALL
                    } else {
                        Category::Verb.into()
                    };
                    forms(self.analyzer.lexemes(&link.root, category).first()?)
                }
                None => forms(self),
            };
            words.push(forms.into_iter().next()?);
        }
        Some(words.join(" "))
    }
}
