//! Learns the words that a Pratyay lexicon lacks.
