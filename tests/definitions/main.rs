//! The orders mean what the paper, the combinators and other systems say.

mod expressions;
mod paper;
mod peers;
mod relations;
#[path = "../support/mod.rs"]
mod support;
