//! Morphological analysis and generation for Hindi and related languages.
