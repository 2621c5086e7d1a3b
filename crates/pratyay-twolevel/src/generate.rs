//! From a lexical form to its surface forms.

use rustc_hash::FxHashSet;

use crate::alphabet::{NULL, Symbol};
use crate::machine::{Joint, MAX_LENGTH, Machine, WORD_BUDGET};
use crate::{Error, Rules};

/// The start of a surface form that no rule has rejected yet.
#[derive(Clone)]
pub(crate) struct Draft {
    joint: Joint,
    text: String,
    /// It went round a loop of insertions, and could go round any number of times.
    endless: bool,
}

impl Rules {
    /// The surface forms of a lexical form, in the order in which their pairs were declared.
    ///
    /// ```
    /// # use pratyay_twolevel::Rules;
    /// let optional = Rules::parse("toy.rules", "RULE t:c => _ i")?;
    /// assert_eq!(optional.generate("tit")?, ["tit", "cit"]);
    /// # Ok::<(), pratyay_twolevel::Error>(())
    /// ```
    pub fn generate(&self, lexical: &str) -> Result<Vec<String>, Error> {
        let symbols = self.alphabet.split(lexical)?;
        let mut machine = Machine::new(self, WORD_BUDGET);
        let drafts = machine.begin()?;
        let drafts = machine.extend(&drafts, &symbols)?;
        machine.finish(&drafts)
    }
}

impl Machine<'_> {
    pub(crate) fn begin(&mut self) -> Result<Vec<Draft>, Error> {
        let mut drafts = Vec::new();
        if let Some(joint) = self.start() {
            let empty = Draft {
                joint,
                text: String::new(),
                endless: false,
            };
            self.keep(empty, &mut Vec::new(), &mut drafts)?;
        }
        Ok(drafts)
    }

    pub(crate) fn extend(
        &mut self,
        drafts: &[Draft],
        symbols: &[Symbol],
    ) -> Result<Vec<Draft>, Error> {
        if symbols.len() > MAX_LENGTH {
            return Err(Error::TooLong);
        }
        let mut drafts = drafts.to_vec();
        for &symbol in symbols {
            for draft in std::mem::take(&mut drafts) {
                for &pair in &self.rules.pairs_of[symbol] {
                    if let Some(longer) = self.append(&draft, pair) {
                        self.keep(longer, &mut Vec::new(), &mut drafts)?;
                    }
                }
            }
        }
        Ok(drafts)
    }

    pub(crate) fn finish(&mut self, drafts: &[Draft]) -> Result<Vec<String>, Error> {
        let mut seen = FxHashSet::default();
        let mut forms = Vec::new();
        for draft in drafts.iter().filter(|draft| self.accepts(draft.joint)) {
            if draft.endless {
                return Err(Error::EndlessInsertion);
            }
            if seen.insert(&draft.text) {
                forms.push(draft.text.clone());
            }
        }
        Ok(forms)
    }

    fn append(&mut self, draft: &Draft, pair: usize) -> Option<Draft> {
        let joint = self.step(draft.joint, pair)?;
        let added = self.rules.alphabet.text(self.rules.pairs[pair].surface);
        Some(Draft {
            joint,
            text: [&draft.text, added].concat(),
            endless: draft.endless,
        })
    }

    /// Keeps a draft, and all that insertions make of it. `passed` holds the states since the last
    /// lexical symbol.
    fn keep(
        &mut self,
        mut draft: Draft,
        passed: &mut Vec<Joint>,
        drafts: &mut Vec<Draft>,
    ) -> Result<(), Error> {
        // Charging for length bounds memory as well as time.
        self.spend(1 + draft.text.len() / 64)?;
        if passed.len() > MAX_LENGTH {
            return Err(Error::TooLong);
        }
        let (joint, index) = (draft.joint, drafts.len());
        draft.endless |= passed.contains(&joint);
        drafts.push(draft);
        if passed.contains(&joint) {
            return Ok(());
        }
        for &pair in &self.rules.pairs_of[NULL] {
            if let Some(longer) = self.append(&drafts[index], pair) {
                passed.push(joint);
                self.keep(longer, passed, drafts)?;
                passed.pop();
            }
        }
        Ok(())
    }
}
