//! Compiles a language's text sources into a Pratyay bundle.
