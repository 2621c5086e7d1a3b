//! What the page can ask the worker that reads files and discovers morphology. That worker is
//! loaded only when it is needed.

use std::rc::Rc;

use pratyay::export::Dialect;
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use crate::listing::{Listing, Query};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Findings {
    /// The names of measures, with their values.
    pub figures: Vec<(String, String)>,
    /// The names of the tables to ask for.
    pub tables: Vec<String>,
    /// The rules, or the generated words, as text to save or to use in the next run.
    pub text: Rc<str>,
}

crate::questions! {
    /// Gives the text, and whether Kruti Dev in it was converted.
    extract: Extract { name: String, bytes: ByteBuf } -> (String, bool);
    /// With `rules`, they are applied and none are learned. Empty fields are not used.
    induce: Induce { corpus: Rc<str>, dictionary: Rc<str>, pairs: Rc<str>, rules: Rc<str>, words: Rc<str>, paper_order: bool } -> Findings;
    cluster: Cluster {
        corpus: Rc<str>,
        test: Rc<str>,
        reference: Rc<str>,
        rules: Rc<str>,
        clusters: Option<usize>,
        threshold: Option<usize>,
        gaussier: bool,
    } -> Findings;
    rows: GetRows { table: String, query: Query } -> Listing;
    export: Export { table: String, dialect: Dialect } -> String;
}
