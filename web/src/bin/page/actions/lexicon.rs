//! Edits of the user's lexicon, and undoing them.

use pratyay_learn::Change;
use pratyay_web::platform;
use pratyay_web::questions::{Edit, EditLexicon, ExportLexicon};
use pratyay_web::words::{fill, t};

use super::{analysis, attempt, notify};
use crate::link::{ask, is_death};
use crate::state::{self, Work};

/// With a message, the edit is the user's own, and can be undone. `{0}` in it is the number of changes.
pub fn edit(edit: Edit, message: Option<String>) {
    let is_unasked = matches!(edit, Edit::KeepEvidence | Edit::Refresh);
    let reply = ask(EditLexicon { edit });
    attempt(async move {
        let (changes, outline) = match reply.await {
            Err(failure) if is_unasked && is_death(&failure) => return Ok(()),
            reply => reply?,
        };
        let language = outline.language;
        if state::get().work == Work::Done {
            analysis::show(outline);
        } else {
            analysis::refresh();
        }
        if let Some(message) = message {
            platform::ask_to_persist();
            let (count, can_undo) = (changes.len(), !changes.is_empty());
            state::update(|state| {
                state
                    .undo
                    .extend(can_undo.then(|| (language, changes.into())))
            });
            notify(
                fill(&message, &[&count]),
                can_undo.then(|| (|()| undo()).into()),
            );
        }
        Ok(())
    });
}

pub fn change(changes: Vec<Change>, message: &str, root: &str) {
    edit(Edit::Changes(changes), Some(fill(message, &[&root])));
}

pub fn can_undo() -> bool {
    state::get()
        .undo
        .iter()
        .any(|step| step.0 == state::get().language())
}

pub fn undo() {
    let state = state::get();
    if let Some(last) = state
        .undo
        .iter()
        .rposition(|step| step.0 == state.language())
    {
        edit(Edit::Changes(state.undo[last].1.to_vec()), None);
        state::update(|state| drop(state.undo.remove(last)));
        notify(t("undone").into(), None);
    }
}

/// With `stored`, the record that cannot be read, as it is.
pub fn export(stored: bool) {
    attempt(async move {
        let (language, text) = ask(ExportLexicon { stored }).await?;
        platform::download(
            &format!(
                "pratyay-{}{}.lexicon.txt",
                language.code(),
                if stored { "-unreadable" } else { "" }
            ),
            &text,
        );
        Ok(())
    });
}
