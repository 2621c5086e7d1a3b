//! Compiles a language's text sources into a Pratyay bundle.
//!
//! The format of the sources is described in `docs/language-files.md`.
//!
//! ```
//! let grammar = "language xx Example\nscript U+0900\nconsonants क-ह\nsigns ा-ौ\ndiacritics ं\n\
//!                paradigm घर 0 noun\n  0 singular\n  ों plural\n";
//! let sources = [("grammar.txt", grammar), ("lexicon/nouns.tsv", "फल\tघर\tfruit\n")];
//! let compiled = pratyay_compile::compile(&sources)?;
//! let analyzer = pratyay::Analyzer::from_bundle(&compiled.bundle).unwrap();
//! assert_eq!(analyzer.lookup("फलों")[0].root(), "फल");
//! # Ok::<(), pratyay_compile::CompileError>(())
//! ```

mod context;
mod error;
mod folder;
mod formation;
mod groups;
mod layouts;
mod lexicon;
mod paradigms;
mod patterns;
mod script;
mod syntax;
mod two_level;

use pratyay::model::Model;

pub use error::{CompileError, Fault};
pub use folder::compile_folder;
use syntax::Directives;

/// What a language compiles to.
#[non_exhaustive]
pub struct Compiled {
    /// For [`pratyay::Analyzer::from_bundle`].
    pub bundle: Vec<u8>,
    /// For [`pratyay::Meanings::from_bundle`].
    pub meanings: Vec<u8>,
}

/// Compiles sources, given as pairs of a path within the language's folder and the file's text.
pub fn compile<P: AsRef<str>, T: AsRef<str>>(sources: &[(P, T)]) -> Result<Compiled, CompileError> {
    let mut sources: Vec<_> = sources
        .iter()
        .map(|(path, text)| (path.as_ref(), text.as_ref()))
        .collect();
    sources.sort_unstable();
    let mut directives = Directives::read(&sources)?;
    let mut model = Model::default();
    script::read(&mut directives, &mut model)?;
    let mut pieces = paradigms::read(&mut directives, &mut model)?;
    let listed = two_level::read(&mut directives, &sources, &mut model, &mut pieces)?;
    sources.extend(
        listed
            .as_deref()
            .map(|roots| ("lexicon/two-level.tsv", roots)),
    );
    formation::read(&mut directives, &mut model)?;
    let meanings = lexicon::read(&sources, &mut model)?;
    layouts::read(&mut directives, &mut model)?;
    groups::read(&mut directives, &sources, &mut model)?;
    context::read(&mut directives, &mut model)?;
    directives.finish()?;
    Ok(Compiled {
        bundle: model.to_bytes(),
        meanings,
    })
}
