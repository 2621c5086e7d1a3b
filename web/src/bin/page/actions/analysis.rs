//! Having the current text analysed, and selecting its words.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use pratyay_web::platform;
use pratyay_web::questions::{
    Analyse, Cancel, Edit, GetCard, LoadMeanings, Move, SetLocale, WarmUp,
};
use pratyay_web::views::{Outline, Place};
use pratyay_web::words::{locale, t};
use wasm_bindgen_futures::spawn_local;

use super::{fail, lexicon};
use crate::link::ask;
use crate::samples;
use crate::state::{self, Work};

/// A worker that dies this often without finishing an analysis is not started again unasked.
const MOST_DEATHS: u32 = 3;

thread_local! {
    static TURN: Cell<u32> = const { Cell::new(0) };
    static STEPS: RefCell<Vec<Move>> = const { RefCell::new(Vec::new()) };
    static HAS_WARMED_UP: Cell<bool> = const { Cell::new(false) };
    static DEATHS: Cell<u32> = const { Cell::new(0) };
}

pub fn send_locale() {
    drop(ask(SetLocale { locale: locale() }));
}

/// With `keep_evidence`, the text is a finished one, whose unknown words may help with later texts.
pub fn run(keep_evidence: bool) {
    let turn = TURN.replace(TURN.get() + 1) + 1;
    let reply = ask(Analyse {
        text: state::get().text(),
    });
    state::update(|state| {
        state.work = if state.outline.is_some() {
            Work::Analysing(None)
        } else {
            Work::Loading
        }
    });
    spawn_local(async move {
        match reply.await {
            _ if turn != TURN.get() => return,
            Ok(Some(outline)) => {
                DEATHS.set(0);
                state::update(|state| (state.work, state.card) = (Work::Done, None));
                show(outline);
            }
            Ok(None) => return,
            Err(failure) => {
                return state::update(|state| {
                    (state.work, state.outline) = (Work::Failed(failure), None)
                });
            }
        }
        // Without meanings the page still works, so their failure is not reported.
        if ask(LoadMeanings {}).await == Ok(true) {
            refresh();
        }
        platform::go_offline(state::get().language().code());
        if state::get().text().is_empty() && !HAS_WARMED_UP.replace(true) {
            let text: String = samples::all().map(|sample| sample.1).collect();
            drop(ask(WarmUp { text: text.into() }));
        }
        if keep_evidence && turn == TURN.get() && state::get().has_words() {
            lexicon::edit(Edit::KeepEvidence, None);
        }
    });
}

pub fn show(outline: Outline) {
    state::update(|state| state.outline = Some(Rc::new(outline)));
    refresh();
}

/// Makes the views ask again.
pub fn refresh() {
    state::update(|state| state.revision += 1);
    if let Some(card) = &state::get().card {
        select(card.place);
    }
}

pub fn cancel() {
    TURN.set(TURN.get() + 1);
    drop(ask(Cancel {}));
    state::update(|state| (state.work, state.outline, state.card) = (Work::Cancelled, None, None));
}

pub fn restart() {
    DEATHS.set(DEATHS.get() + 1);
    if DEATHS.get() >= MOST_DEATHS {
        TURN.set(TURN.get() + 1);
        return state::update(|state| {
            (state.work, state.outline) = (Work::Failed(t("worker-stopped").into()), None)
        });
    }
    fail(t("worker-restarted").into());
    send_locale();
    run(false);
}

/// Moves the selection. Keys may come faster than cards, so each step waits for the one before.
pub fn step(step: Move) {
    STEPS.with_borrow_mut(|steps| steps.push(step));
    if STEPS.with_borrow(Vec::len) > 1 {
        return;
    }
    spawn_local(async {
        while let Some(step) = STEPS.with_borrow(|steps| steps.first().copied()) {
            let from = state::get().card.as_ref().map(|card| card.place);
            show_card(
                from.unwrap_or_default(),
                if from.is_none() && step != Move::Last {
                    Move::First
                } else {
                    step
                },
            )
            .await;
            STEPS.with_borrow_mut(|steps| steps.remove(0));
        }
    });
}

pub fn select(place: Place) {
    spawn_local(show_card(place, Move::Stay));
}

async fn show_card(from: Place, step: Move) {
    if let Ok(card) = ask(GetCard { from, step }).await {
        state::update(|state| state.card = card.map(Rc::new));
    }
}
