//! How forms are laid out in tables, and how UniMorph tags name them.

use pratyay::Heading;
use pratyay::model::{Layout, Model};

use crate::error::{CompileError, Fault, gather};
use crate::syntax::{Directive, Directives, Line};

pub fn read(directives: &mut Directives, model: &mut Model) -> Result<(), CompileError> {
    model.grammar.layouts = gather(directives.take("layout").iter().map(layout))?;
    model.unimorph = gather(directives.rows("unimorph").iter().map(|row| {
        let (tags, features) = row.split_first();
        Ok((
            tags.split(';').map(String::from).collect(),
            row.features(features.text)?,
        ))
    }))?;
    Ok(())
}

fn layout(directive: &Directive) -> Result<Layout, Fault> {
    let mut layout = Layout {
        applies_to: directive.line.any_of(directive.line.text)?,
        ..Layout::default()
    };
    for row in &directive.rows {
        let (part, headings) = row.split_first();
        let list = match part {
            "sections" => &mut layout.sections,
            "rows" => &mut layout.rows,
            "columns" => &mut layout.columns,
            _ => {
                return Err(
                    row.fault("a row of a layout starts with `sections`, `rows` or `columns`")
                );
            }
        };
        for text in headings.text.split('|') {
            list.push(heading(row, text)?);
        }
    }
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
