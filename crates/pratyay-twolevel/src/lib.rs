//! Two-level rules and continuation lexicons in the formats of PC-KIMMO.
