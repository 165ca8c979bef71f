//! The order language of `monomial-order`. Depend on that crate: nothing here is a stable interface.
//!
//! An expression flows one way. [`tokenize`] (or a macro) yields tokens, [`parse`] builds an
//! [`Expr`], and [`Plan::new`] checks and normalises it. The macros and the run-time orders share
//! every step after the tokens, so they accept the same language and refuse in the same words.
//!
//! The folders follow that flow, and each uses only those before it: `read`, `check`, `normalise`
//! and `explain`. They need the feature `language`. Without it the crate is `no_std`, has no
//! dependency, and holds only the stages that the runtime shares: [`Sum`] and [`Run`].

#![cfg_attr(not(feature = "language"), no_std)]

mod stage;

pub use stage::{OPEN_END, Run, Sum};

#[cfg(feature = "language")]
mod check;
#[cfg(feature = "language")]
mod error;
#[cfg(feature = "language")]
mod explain;
pub mod limits;
#[cfg(feature = "language")]
mod normalise;
#[cfg(feature = "language")]
mod read;

#[cfg(feature = "language")]
pub use {
    check::echelon::VectorPair,
    error::{Error, Span, excerpt},
    normalise::plan::Plan,
    normalise::recovery::{Implied, Recovery},
    normalise::stage::{Stage, Weights},
    read::foreign::macaulay2::parse_macaulay2,
    read::foreign::singular::parse_singular,
    read::foreign::{Ring, parse_declaration},
    read::named::Named,
    read::parse::parse,
    read::syntax::{Expr, Form, List, Number, Operator, Scalar},
    read::text::tokenize,
    read::token::{Token, TokenKind},
};
