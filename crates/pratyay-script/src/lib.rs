//! Encodings, legacy fonts and romanisations of Devanagari.
