//! A loaded language, with the user's lexicon and its storage.

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;

use pratyay::{Analyzer, Features, Meanings, Search, Tagger};
use pratyay_learn::{Change, UserLexicon};
use pratyay_web::languages::Language;
use pratyay_web::platform::{self, Update};
use pratyay_web::views::Storage;
use pratyay_web::words::{fill, t};

use crate::Answer;
use crate::document::Document;

thread_local! {
    static SHELVES: RefCell<Vec<Rc<Shelf>>> = const { RefCell::new(Vec::new()) };
}

pub struct Shelf {
    pub language: Language,
    /// Without the user's words, so that its cache outlasts their edits.
    pub tagger: Tagger,
    pub meanings: OnceCell<Meanings>,
    pub lexicon: RefCell<UserLexicon>,
    pub storage: RefCell<Storage>,
    pub search: RefCell<Option<Search>>,
    /// The edits that are not stored yet, each with its number. They are tried again with every save.
    unsaved: RefCell<Vec<(u32, Rc<Operation>)>>,
    edits_made: Cell<u32>,
}

/// An edit that can be made to whatever is stored by then, so that tabs never undo each other's work.
pub enum Operation {
    Changes(Vec<Change>),
    Merge(UserLexicon),
    Observe(Rc<Document>),
    Clear,
}

impl Operation {
    fn apply(&self, lexicon: &mut UserLexicon, language: Language) {
        match self {
            Self::Changes(changes) => changes
                .iter()
                .for_each(|change| drop(lexicon.apply(change.clone()))),
            Self::Merge(other) => lexicon.merge(other),
            Self::Observe(document) => lexicon.observe(&document.seen),
            Self::Clear => *lexicon = UserLexicon::new(language.code()),
        }
    }
}

impl Shelf {
    pub async fn of(language: Language) -> Answer<Rc<Self>> {
        let loaded = || {
            SHELVES.with_borrow(|shelves| {
                shelves
                    .iter()
                    .find(|shelf| shelf.language == language)
                    .cloned()
            })
        };
        if let Some(shelf) = loaded() {
            return Ok(shelf);
        }
        let failed = |cause: String| fill("bundle-failed", &[&t(language.code()), &cause]);
        let bundle = platform::fetch(&format!("{}.bundle", language.code()))
            .await
            .map_err(failed)?;
        let shelf = Rc::new(Self {
            language,
            tagger: Analyzer::from_bundle(&bundle)
                .map_err(|error| failed(error.to_string()))?
                .learners_tagger(),
            meanings: OnceCell::new(),
            lexicon: RefCell::new(UserLexicon::new(language.code())),
            storage: RefCell::new(Storage::Working),
            search: RefCell::default(),
            unsaved: RefCell::default(),
            edits_made: Cell::default(),
        });
        shelf.sync().await;
        // Another question may have loaded it meanwhile.
        SHELVES.with_borrow_mut(|shelves| shelves.push(shelf.clone()));
        Ok(loaded().unwrap_or(shelf))
    }

    pub fn analyzer(&self) -> &Analyzer {
        self.tagger.analyzer()
    }

    pub fn with_user_words(&self) -> Analyzer {
        self.analyzer()
            .with_entries(self.lexicon.borrow().entries())
    }

    pub async fn load_meanings(&self) -> Answer<bool> {
        if self.meanings.get().is_some() {
            return Ok(false);
        }
        let bytes = platform::fetch(&format!("{}.meanings", self.language.code())).await?;
        Ok(self
            .meanings
            .set(Meanings::from_bundle(&bytes).map_err(|error| error.to_string())?)
            .is_ok())
    }

    pub fn meaning(&self, root: &str, features: Features) -> String {
        self.meanings
            .get()
            .and_then(|meanings| meanings.of(root, features))
            .unwrap_or_default()
            .into()
    }

    fn key(&self) -> String {
        format!("lexicon/{}", self.language.code())
    }

    pub async fn stored_text(&self) -> Answer<String> {
        Ok(platform::read(&self.key()).await?.unwrap_or_default())
    }

    pub async fn edit(&self, operation: Operation) {
        operation.apply(&mut self.lexicon.borrow_mut(), self.language);
        self.edits_made.set(self.edits_made.get() + 1);
        self.unsaved
            .borrow_mut()
            .push((self.edits_made.get(), Rc::new(operation)));
        self.sync().await;
        platform::tell_other_tabs();
    }

    /// Makes the unsaved edits to what is stored, and takes the result as our own.
    pub async fn sync(&self) {
        let (language, edits, made) = (
            self.language,
            self.unsaved.borrow().clone(),
            self.edits_made.get(),
        );
        let change = move |stored: Option<String>| {
            let read = stored.map(|text| UserLexicon::parse_unchecked(&text, language.code()));
            match read.unwrap_or_else(|| Ok(UserLexicon::new(language.code()))) {
                Ok(mut lexicon) => {
                    edits
                        .iter()
                        .for_each(|edit| edit.1.apply(&mut lexicon, language));
                    (
                        if edits.is_empty() {
                            Update::Keep
                        } else {
                            Update::Write(lexicon.to_string())
                        },
                        Ok(lexicon),
                    )
                }
                Err(error) => (Update::Keep, Err(error.to_string())),
            }
        };
        let storage = match platform::update(&self.key(), change).await {
            Ok(Ok(mut lexicon)) => {
                let mut unsaved = self.unsaved.borrow_mut();
                unsaved.retain(|edit| edit.0 > made);
                unsaved
                    .iter()
                    .for_each(|edit| edit.1.apply(&mut lexicon, language));
                self.lexicon.replace(lexicon);
                Storage::Working
            }
            Ok(Err(reason)) => Storage::Unreadable(reason),
            Err(reason) => Storage::Failing(reason),
        };
        self.storage.replace(storage);
        self.search.take();
    }
}
