//! The order language of `monomial-order`. Depend on that crate: nothing here is a stable interface.
//!
//! An expression flows one way. [`tokenize`] (or a macro) yields tokens, [`parse`] builds an
//! [`Expr`], and [`Plan::new`] checks and normalises it. The macros and the run-time orders share
//! every step after the tokens, so they accept the same language and refuse in the same words.

mod basis;
mod canonical;
mod check;
mod echelon;
mod error;
mod flatten;
pub mod limits;
mod named;
mod names;
mod normal_form;
mod parse;
mod plan;
mod queries;
mod rank;
mod recovery;
mod simplify;
mod stage;
mod syntax;
mod text;
mod token;

pub use echelon::VectorPair;
pub use error::{Error, Span};
pub use named::Named;
pub use parse::parse;
pub use plan::Plan;
pub use recovery::{Implied, Recovery};
pub use stage::{Run, Stage, Sum, Weights};
pub use syntax::{Expr, Form, List, Number, Scalar};
pub use text::tokenize;
pub use token::{Token, TokenKind};
