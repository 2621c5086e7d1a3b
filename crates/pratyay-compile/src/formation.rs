//! Affixes, clitics, compounds and word families.

use pratyay::model::{Affix, Clitic, Formation, Model};

use crate::error::{CompileError, Fault, gather};
use crate::syntax::{Directives, Line};

pub fn read(directives: &mut Directives, model: &mut Model) -> Result<(), CompileError> {
    let mut formation = Formation {
        prefixes: gather(
            directives
                .rows("prefixes")
                .iter()
                .map(|row| affix(model, row, false)),
        )?,
        suffixes: gather(
            directives
                .rows("suffixes")
                .iter()
                .map(|row| affix(model, row, true)),
        )?,
        clitics: gather(
            directives
                .rows("clitics")
                .iter()
                .map(|row| clitic(model, row)),
        )?,
        strengthenings: directives.pairs("strengthenings")?,
        compound_heads: directives
            .words("compound-heads")?
            .iter()
            .map(|root| model.script.key(root))
            .collect(),
        echo_onsets: directives.words("echo-onsets")?,
        vowel_signs: directives.pairs("vowel-signs")?,
        related: Vec::new(),
        suffixes_giving: vec![Vec::new(); model.grammar.paradigms.len()],
        underived: directives.words("underived")?,
    };
    for row in directives.rows("related") {
        let (base, made) = row.split_first();
        formation.related.extend(
            made.words()
                .into_iter()
                .map(|root| (base.into(), root.into())),
        );
    }
    for (at, suffix) in (0..=u16::MAX)
        .zip(&formation.suffixes)
        .filter(|(_, suffix)| suffix.productive)
    {
        if let Some(paradigm) = suffix
            .class
            .and_then(|class| model.grammar.classes[usize::from(class)].paradigm_for(&suffix.text))
        {
            formation.suffixes_giving[usize::from(paradigm)].push(at);
        }
    }
    formation.compound_heads.sort_unstable();
    formation.underived.sort_unstable();
    model.formation = formation;
    Ok(())
}

fn affix(model: &Model, row: &Line, is_suffix: bool) -> Result<Affix, Fault> {
    let (forms, rest) = row.split_first();
    let (text, replaces) = forms.split_once('/').unwrap_or((forms, "0"));
    let mut words = rest.words();
    let (strengthens, listed) = (
        Line::take_flag(&mut words, "strengthens"),
        Line::take_flag(&mut words, "listed"),
    );
    let (bases, class) = match &words[..] {
        [bases @ .., "->", name] => {
            let class = model
                .grammar
                .classes
                .iter()
                .position(|class| class.name == *name);
            (
                bases,
                Some(class.ok_or_else(|| row.fault(format!("undeclared class `{name}`")))? as u16),
            )
        }
        bases if !is_suffix => (bases, None),
        _ => {
            return Err(
                row.fault("a suffix needs `-> CLASS`, the class of the words that it makes")
            );
        }
    };
    let text = row.letters(text)?;
    let key = if is_suffix {
        model.script.suffix_key(&text)
    } else {
        model.script.key(&text)
    };
    if key.is_empty() {
        return Err(row.fault("an affix needs at least one letter"));
    }
    let (replaces, bases) = (row.letters(replaces)?, row.any_of(&bases.join(" "))?);
    Ok(Affix {
        text,
        key,
        replaces,
        bases,
        class,
        strengthens,
        productive: !listed,
    })
}

fn clitic(model: &Model, row: &Line) -> Result<Clitic, Fault> {
    let (text, rest) = row.split_first();
    let key = model.script.suffix_key(text);
    let (hosts, gives) = rest
        .text
        .split_once("->")
        .filter(|_| !key.is_empty())
        .ok_or_else(|| row.fault("expected `CLITIC HOSTS -> FEATURES`"))?;
    Ok(Clitic {
        text: text.into(),
        key,
        hosts: row.any_of(hosts)?,
        gives: row.features(gives)?,
    })
}
