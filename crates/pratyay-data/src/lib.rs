//! The Hindi, Gujarati and Bengali bundles of Pratyay.
