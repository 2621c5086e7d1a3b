//! How forms are laid out in tables, and how UniMorph tags name them.

use pratyay::Heading;
use pratyay::model::{Layout, Model};

use crate::error::{CompileError, Fault, gather};
use crate::groups::{entries_of, listed};
use crate::syntax::{Directive, Directives, Line};

pub fn read(directives: &mut Directives, model: &mut Model) -> Result<(), CompileError> {
    model.grammar.layouts = gather(
        directives
            .take("layout")
            .iter()
            .map(|directive| layout(model, directive)),
    )?;
    model.unimorph = gather(directives.rows("unimorph").iter().map(|row| {
        let (tags, features) = row.split_first();
        Ok((
            tags.split(';').map(String::from).collect(),
            row.features(features.text)?,
        ))
    }))?;
    Ok(())
}

fn layout(model: &Model, directive: &Directive) -> Result<Layout, Fault> {
    let mut layout = Layout {
        applies_to: directive.line.any_of(directive.line.text)?,
        ..Layout::default()
    };
    let mut only = Vec::new();
    for row in &directive.rows {
        let (part, headings) = row.split_first();
        let list = match part {
            "sections" => &mut layout.sections,
            "rows" => &mut layout.rows,
            "columns" => &mut layout.columns,
            "roots" => {
                for root in headings.words() {
                    only.extend(entries_of(model, &listed(model, row, root)?));
                }
                continue;
            }
            _ => {
                return Err(row.fault(
                    "a row of a layout starts with `sections`, `rows`, `columns` or `roots`",
                ));
            }
        };
        for text in headings.text.split('|') {
            list.push(heading(row, text)?);
        }
    }
    layout.only = (!only.is_empty()).then(|| only.iter().map(|entry| entry.0).collect());
    if layout.sections.is_empty() {
        layout.sections.push(Heading::default());
    }
    Ok(layout)
}

fn heading(row: &Line, text: &str) -> Result<Heading, Fault> {
    let (word, names) = text.split_once(':').unwrap_or(("", text));
    let mut heading = Heading::default();
    (heading.word, heading.features) = (word.trim().into(), row.features(names)?);
    Ok(heading)
}
