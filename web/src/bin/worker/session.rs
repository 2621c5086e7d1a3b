//! The open text with all that has been worked out about it.

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;

use gloo::timers::future::TimeoutFuture;
use pratyay::{Tagger, Vocabulary, VocabularyRow};
use pratyay_learn::{Learning, Report, UserLexicon, classic, guided};
use pratyay_web::languages::Language;
use pratyay_web::views::Outline;

use crate::Answer;
use crate::document::Document;
use crate::shelf::Shelf;

const WARM_UP_ROUNDS: usize = 24;

thread_local! {
    static CURRENT: RefCell<Option<Rc<Session>>> = const { RefCell::new(None) };
    /// Raised by every new text and by a cancellation.
    static TURN: Cell<u32> = const { Cell::new(0) };
    static BEING_OPENED: Cell<u32> = const { Cell::new(0) };
}

pub struct Session {
    pub shelf: Rc<Shelf>,
    pub document: Rc<Document>,
    pub guided: Learning,
    /// Knows the user's words, and those proposed for this text.
    pub tagger: Tagger,
    pub last_report: RefCell<Report>,
    classic: OnceCell<Learning>,
    vocabulary: OnceCell<Vec<VocabularyRow>>,
}

pub fn cancel() {
    TURN.set(TURN.get() + 1);
}

pub async fn open(text: Rc<str>) -> Answer<Option<Rc<Session>>> {
    cancel();
    let turn = TURN.get();
    BEING_OPENED.set(BEING_OPENED.get() + 1);
    let opened = async {
        let shelf = Shelf::of(Language::of(&text).unwrap_or_default()).await?;
        let document = Document::read(text, &shelf.tagger, || TURN.get() == turn)
            .await
            .filter(|_| TURN.get() == turn);
        Ok(document.map(|document| Session::start(shelf, Rc::new(document))))
    };
    let opened = opened.await;
    BEING_OPENED.set(BEING_OPENED.get() - 1);
    opened
}

/// Gives way as soon as a real text comes.
pub async fn warm_up(text: Rc<str>) -> Answer<()> {
    let (turn, shelf) = (TURN.get(), current().await?.shelf.clone());
    for round in 0..WARM_UP_ROUNDS {
        TimeoutFuture::new(0).await;
        if TURN.get() != turn {
            break;
        }
        // The shelf's tagger keeps the common words, and new ones practise looking them up.
        let fresh = shelf.analyzer().tagger();
        let tagger = if round == 0 { &shelf.tagger } else { &fresh };
        if let Some(document) = Document::read(text.clone(), tagger, || true).await {
            let mut lexicon = UserLexicon::new(shelf.language.code());
            lexicon.observe(&document.seen);
            guided(shelf.analyzer(), &lexicon, document.seen.words());
        }
    }
    Ok(())
}

/// The session of the latest text. Questions about a text wait until it has been read.
pub async fn current() -> Answer<Rc<Session>> {
    while BEING_OPENED.get() > 0 {
        TimeoutFuture::new(5).await;
    }
    if let Some(session) = CURRENT.with_borrow(Clone::clone) {
        return Ok(session);
    }
    let shelf = Shelf::of(Language::default()).await?;
    let empty = Document::read("".into(), &shelf.tagger, || true)
        .await
        .ok_or("cancelled")?;
    Ok(CURRENT
        .with_borrow(Clone::clone)
        .unwrap_or_else(|| Session::start(shelf, Rc::new(empty))))
}

/// Learns from the same text again, after the user's lexicon has changed.
pub async fn relearn() -> Answer<Rc<Session>> {
    let old = current().await?;
    Ok(Session::start(old.shelf.clone(), old.document.clone()))
}

impl Session {
    fn start(shelf: Rc<Shelf>, document: Rc<Document>) -> Rc<Self> {
        let mut lexicon = shelf.lexicon.borrow().clone();
        lexicon.observe(&document.seen);
        let guided = guided(shelf.analyzer(), &lexicon, document.seen.words());
        let tagger = shelf
            .analyzer()
            .with_entries(lexicon.entries().chain(&guided.entries()))
            .tagger();
        let (last_report, classic, vocabulary) = Default::default();
        let session = Rc::new(Self {
            shelf,
            document,
            guided,
            tagger,
            last_report,
            classic,
            vocabulary,
        });
        CURRENT.set(Some(session.clone()));
        session
    }

    pub fn outline(&self) -> Outline {
        let size = |index| {
            let text = self.document.block(index);
            (
                text.chars().count() as u32,
                text.matches('\n').count() as u32,
            )
        };
        let running = |rows: &[pratyay_learn::Row]| rows.iter().map(|row| row.count).sum();
        Outline {
            language: self.shelf.language,
            blocks: (0..self.document.blocks.len()).map(size).collect(),
            first_block: self.block(0),
            words: self.document.seen.words().total(),
            known: running(&self.guided.known),
            learned: running(&self.guided.decomposed),
            proposals: self.guided.proposals.len(),
            hint: self.document.hint(),
            storage: self.shelf.storage.borrow().clone(),
        }
    }

    pub fn classic(&self) -> &Learning {
        self.classic
            .get_or_init(|| classic(&self.shelf.with_user_words(), self.document.seen.words()))
    }

    pub fn vocabulary(&self) -> &[VocabularyRow] {
        self.vocabulary.get_or_init(|| {
            let mut vocabulary = Vocabulary::default();
            self.tagger
                .sentences(&self.document.text)
                .for_each(|sentence| vocabulary.add(&sentence));
            vocabulary.rows()
        })
    }
}
