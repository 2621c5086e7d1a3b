//! What the page and its two workers share. Nothing here is a public interface.
#![allow(missing_docs)]

pub mod languages;
pub mod listing;
pub mod platform;
pub mod questions;
pub mod rpc;
pub mod tools;
pub mod views;
pub mod words;
