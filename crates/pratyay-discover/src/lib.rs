//! Discovers suffix rules and stem clusters in raw text of any script.
