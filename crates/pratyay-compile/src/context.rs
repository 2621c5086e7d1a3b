//! The weighted rules that choose a reading in context.

use pratyay::Features;
use pratyay::model::{Clue, Context, Element, Model, Rule};

use crate::error::{CompileError, Fault, gather};
use crate::patterns::Patterns;
use crate::syntax::{Directive, Directives, Line};

const MOST_ELEMENTS: usize = 8;
/// Each repeating element multiplies the ways to match.
const MOST_REPEATS: usize = 3;

pub fn read(directives: &mut Directives, model: &mut Model) -> Result<(), CompileError> {
    let mut patterns = Patterns::new(model);
    gather(
        directives
            .rows("sets")
            .iter()
            .map(|row| patterns.define(row)),
    )?;
    let mut special = |name: &str| {
        let row = directives.rows(name).pop();
        row.map(|row| patterns.add(&row, row.text).map(|added| added.0))
            .transpose()
    };
    let mut context = Context {
        transparent: special("transparent")?,
        interrupters: special("interrupters")?,
        copulas: special("copulas")?,
        described: special("described")?,
        ..Context::default()
    };
    context.priors = gather(directives.rows("priors").iter().map(effect))?;
    for row in directives.rows("rules") {
        let (weight, text) = weight(&row)?;
        let (rule, is_pair) = rule(&mut patterns, &row, text)?;
        if is_pair {
            &mut context.pair_rules
        } else {
            &mut context.window_rules
        }
        .push(Rule { weight, ..rule });
        if context.window_rules.len() > Context::MOST_WINDOW_RULES {
            return Err(row
                .fault(format!(
                    "a language may have at most {} rules with `<…>`",
                    Context::MOST_WINDOW_RULES
                ))
                .into());
        }
    }
    for directive in directives.take("clue") {
        context.clues.push(clue(&mut patterns, &directive)?);
        if context.clues.len() > Context::MOST_CLUES {
            return Err(directive
                .line
                .fault(format!(
                    "a language may have at most {} clues",
                    Context::MOST_CLUES
                ))
                .into());
        }
    }
    context.confusions = directives.pairs("confusions")?;
    patterns.finish(&mut context);
    for paradigm in &mut model.grammar.paradigms {
        for cell in &mut paradigm.cells {
            cell.prior = context
                .prior(paradigm.features | cell.features)
                .clamp(-9999, 9999) as i16;
        }
    }
    model.context = context;
    Ok(())
}

fn weight<'a>(row: &Line<'a>) -> Result<(i16, &'a str), Fault> {
    let (word, rest) = row.split_first();
    let weight = word
        .parse()
        .ok()
        .filter(|weight| (-1000..=1000).contains(weight));
    Ok((
        weight.ok_or_else(|| row.fault(format!("`{word}` is not a weight from -1000 to 1000")))?,
        rest.text,
    ))
}

fn effect(row: &Line) -> Result<(Features, i16), Fault> {
    let (weight, names) = weight(row)?;
    Ok((row.features(names)?, weight))
}

fn clue(patterns: &mut Patterns, directive: &Directive) -> Result<Clue, Fault> {
    let name = directive.line.text;
    if name.is_empty() || !name.chars().all(|c| c.is_ascii_lowercase() || c == '-') {
        return Err(directive
            .line
            .fault("a clue needs a name of small letters and hyphens"));
    }
    let mut clue = Clue {
        name: name.into(),
        windows: Vec::new(),
        effects: Vec::new(),
    };
    for row in &directive.rows {
        if row.text.starts_with(['<', '[']) {
            clue.windows.push(rule(patterns, row, row.text)?.0);
        } else {
            clue.effects.push(effect(row)?);
        }
    }
    Ok(clue)
}

/// The rule without its weight, and whether it is a pair rule.
fn rule(patterns: &mut Patterns, row: &Line, mut rest: &str) -> Result<(Rule, bool), Fault> {
    let (mut elements, mut targets) = (Vec::new(), Vec::new());
    while !rest.is_empty() {
        let is_target = rest.starts_with('[');
        let inner = if is_target {
            rest[1..].split_once(']')
        } else {
            rest.strip_prefix('<').and_then(|rest| rest.split_once('>'))
        };
        let (inner, after) =
            inner.ok_or_else(|| row.fault(format!("expected `[…]` or `<…>` at `{rest}`")))?;
        let text = inner.trim_start_matches(['!', '?']);
        let signs = &inner[..inner.len() - text.len()];
        let (pattern, relations) = patterns.add(row, text)?;
        let (negated, any_reading, repeats) = (
            signs.contains('!'),
            signs.contains('?'),
            after.starts_with('*'),
        );
        targets.extend(is_target.then_some(elements.len()));
        elements.push(Element {
            pattern,
            negated,
            repeats,
            any_reading,
            relations,
        });
        rest = after.trim_start_matches('*').trim_start();
    }
    if elements.len() > MOST_ELEMENTS
        || elements.iter().filter(|element| element.repeats).count() > MOST_REPEATS
    {
        return Err(row.fault(format!(
            "a rule may have {MOST_ELEMENTS} elements, and {MOST_REPEATS} of them may repeat"
        )));
    }
    let place = match targets[..] {
        [0, 1] if elements.len() == 2 && !elements[1].repeats && !elements[1].any_reading => 0,
        [place] => place,
        _ => return Err(row.fault("a rule has one `[…]` among any `<…>`, or just two `[…]`")),
    };
    let target = &elements[place];
    if target.negated || target.any_reading || target.repeats || !target.relations.is_empty() {
        return Err(row.fault("the first `[…]` takes no `!`, `?`, `*` or relation"));
    }
    let (before, after) = (
        elements[..place].iter().rev().cloned().collect(),
        elements[place + 1..].to_vec(),
    );
    Ok((
        Rule {
            weight: 0,
            target: target.pattern,
            before,
            after,
        },
        targets.len() == 2,
    ))
}
