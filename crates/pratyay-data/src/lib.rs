//! The compiled languages of Pratyay. Their text sources are in this crate's folders.
//!
//! ```
//! let hindi = pratyay::Analyzer::from_bundle(pratyay_data::HINDI.bundle)?;
//! assert_eq!(hindi.language(), "hi");
//! # Ok::<(), pratyay::BundleError>(())
//! ```

/// The bundles of one language.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Language {
    /// Its ISO 639-1 code.
    pub code: &'static str,
    /// For `pratyay::Analyzer::from_bundle`.
    pub bundle: &'static [u8],
    /// For `pratyay::Meanings::from_bundle`.
    pub meanings: &'static [u8],
}

macro_rules! language {
    ($code:literal, $folder:literal) => {
        Language {
            code: $code,
            bundle: include_bytes!(concat!(env!("OUT_DIR"), "/", $folder, ".bundle")),
            meanings: include_bytes!(concat!(env!("OUT_DIR"), "/", $folder, ".meanings")),
        }
    };
}

/// Hindi.
pub static HINDI: Language = language!("hi", "hindi");

/// Gujarati, with a much smaller lexicon.
pub static GUJARATI: Language = language!("gu", "gujarati");

/// Bengali, with a much smaller lexicon.
pub static BENGALI: Language = language!("bn", "bengali");

/// All the languages.
pub static LANGUAGES: &[&Language] = &[&HINDI, &GUJARATI, &BENGALI];
