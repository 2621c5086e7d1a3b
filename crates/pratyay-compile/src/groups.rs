//! Verb groups, conjunct verbs and compound postpositions.

use pratyay::model::{LightVerb, Link, Model};
use pratyay::{Category, Features, Role};

use crate::error::{CompileError, Fault, gather};
use crate::lexicon::lines_in;
use crate::syntax::{Directives, Line, Sources};

const MOST_LINKS: usize = 200;

pub fn read(
    directives: &mut Directives,
    sources: &Sources,
    model: &mut Model,
) -> Result<(), CompileError> {
    for directive in directives.take("links") {
        let role = match directive.line.text {
            "vector" => Role::Vector,
            "passive" => Role::Passive,
            "modal" => Role::Modal,
            "aspect" => Role::Aspect,
            "tense" => Role::Tense,
            _ => {
                return Err(directive
                    .line
                    .fault("the role is `vector`, `passive`, `modal`, `aspect` or `tense`")
                    .into());
            }
        };
        model
            .groups
            .links
            .extend(gather(directive.rows.iter().map(|row| links(model, row, role)))?.concat());
        if model.groups.links.len() > MOST_LINKS {
            return Err(directive
                .line
                .fault(format!("a language may have at most {MOST_LINKS} links"))
                .into());
        }
    }
    model.groups.implications = gather(directives.rows("implications").iter().map(|row| {
        let (given, implied) = row
            .text
            .split_once("->")
            .ok_or_else(|| row.fault("expected `FEATURES -> FEATURES`"))?;
        Ok((row.features(given)?, row.features(implied)?))
    }))?;
    let keys = |row: &Line| {
        row.words()
            .into_iter()
            .map(|word| model.script.key(word))
            .collect()
    };
    model.groups.postpositions = directives.rows("postpositions").iter().map(keys).collect();

    let lines = [
        lines_in(sources, "lexicon/", true),
        lines_in(sources, "imported/", true),
    ]
    .concat();
    let conjuncts = gather(lines.iter().map(|line| match line.words()[..] {
        [partner, verb] => Ok((partner, model.script.key(verb))),
        _ => Err(line.fault("expected a noun or adjective, and a verb")),
    }))?;
    model.groups.light_verbs = gather(directives.rows("light-verbs").iter().map(|row| {
        let (root, categories) = row.split_first();
        let key = model.script.key(root);
        let partners = conjuncts
            .iter()
            .filter(|pair| pair.1 == key)
            .flat_map(|pair| entries_of(model, pair.0));
        let nominal = Features::NONE | Category::Noun | Category::Adjective;
        let partners = partners.filter(|entry| entry.1.has_any(nominal));
        Ok(LightVerb {
            root: listed(model, row, root)?,
            any_of: row.any_of(categories.text)?,
            partners: partners.map(|entry| entry.0).collect(),
        })
    }))?;
    Ok(())
}

/// The entries with this root, and their paradigms' features.
pub fn entries_of(model: &Model, root: &str) -> Vec<(u32, Features)> {
    let key = model.script.key(root);
    let entries = (0..=key.len()).flat_map(|cut| {
        model
            .lexicon
            .stems
            .find(&key[..cut])
            .map(move |entry| (entry, cut))
    });
    let paradigm = |entry| model.grammar.paradigm(model.lexicon.kind(entry).paradigm);
    let entries = entries.filter(|&(entry, cut)| paradigm(entry).ending_key == key[cut..]);
    entries
        .map(|(entry, _)| (entry as u32, paradigm(entry).features))
        .collect()
}

/// The root as the lexicon spells it, which is how readings will have it.
pub fn listed(model: &Model, row: &Line, root: &str) -> Result<String, Fault> {
    let spell = |&(entry, _): &(u32, Features)| {
        let entry = entry as usize;
        model.lexicon.stem(entry, &model.script)
            + &model
                .grammar
                .paradigm(model.lexicon.kind(entry).paradigm)
                .ending
    };
    let root = model.script.clean(root);
    let spellings = entries_of(model, &root)
        .iter()
        .map(spell)
        .min_by_key(|spelling| *spelling != root);
    spellings.ok_or_else(|| row.fault(format!("the lexicon has no root `{root}`")))
}

/// `ROOTS [as FORMS] after FEATURES [gives FEATURES] [unless-following FEATURES]`
fn links(model: &Model, row: &Line, role: Role) -> Result<Vec<Link>, Fault> {
    const KEYWORDS: [&str; 4] = ["as", "after", "gives", "unless-following"];
    let words = row.words();
    let clause = |start: usize| {
        words[start..]
            .iter()
            .take_while(|word| !KEYWORDS.contains(word))
            .copied()
            .collect::<Vec<_>>()
    };
    let [forms, after, gives, unless] = KEYWORDS.map(|keyword| {
        words
            .iter()
            .position(|word| *word == keyword)
            .map(|at| clause(at + 1).join(" "))
            .unwrap_or_default()
    });
    if after.is_empty() {
        return Err(row.fault("expected `ROOTS [as FORMS] after FEATURES [gives FEATURES]`"));
    }
    let (after, gives, unless_following) = (
        row.features(&after)?,
        row.features(&gives)?,
        row.any_of(&unless)?,
    );
    let mut links = Vec::new();
    for root in clause(0) {
        for form in forms.split('|') {
            links.push(Link {
                role,
                root: listed(model, row, root)?,
                form: row.features(form)?,
                after,
                unless_following,
                gives,
            });
        }
    }
    Ok(links)
}
