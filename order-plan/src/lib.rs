//! The order language of `monomial-order`. Depend on that crate: nothing here is a stable interface.
//!
//! An expression flows one way. [`tokenize`] (or a macro) yields tokens, [`parse`] builds an
//! [`Expr`], and [`Plan::new`] checks and normalises it. The macros and the run-time orders share
//! every step after the tokens, so they accept the same language and refuse in the same words.
//!
//! The folders follow that flow, and each uses only those before it: `read`, `check`, `normalise`
//! and `explain`.

mod check;
mod error;
mod explain;
pub mod limits;
mod normalise;
mod read;

pub use check::echelon::VectorPair;
pub use error::{Error, Span, excerpt};
pub use normalise::plan::Plan;
pub use normalise::recovery::{Implied, Recovery};
pub use normalise::stage::{Run, Stage, Sum, Weights};
pub use read::foreign::macaulay2::parse_macaulay2;
pub use read::foreign::singular::parse_singular;
pub use read::foreign::{Ring, parse_declaration};
pub use read::named::Named;
pub use read::parse::parse;
pub use read::syntax::{Expr, Form, List, Number, Operator, Scalar};
pub use read::text::tokenize;
pub use read::token::{Token, TokenKind};
