//! Orders and rings as Singular and Macaulay2 spell them, read into our own tree.
//!
//! Each system's folder finds the declaration in the text, counts its variables and picks out its
//! ordering. An ordering lists blocks and weight rows: `term` reads it as a tree, the system gives
//! that its meaning as pieces, and `pieces` nests those into one expression.

mod count;
pub(crate) mod macaulay2;
mod pieces;
pub(crate) mod recognise;
pub(crate) mod singular;
mod term;
mod units;

use crate::error::{Error, Result, Span};
use crate::read::characters::refuse_strays;
use crate::read::syntax::Expr;

/// What a declaration says of a ring's monomials.
#[derive(Debug)]
pub struct Ring {
    /// Their order.
    pub order: Expr,
    /// The number of variables.
    pub arity: usize,
}

/// Reads a ring declaration of either system, which must show how many variables it has.
pub fn parse_declaration(text: &str) -> Result<Ring> {
    // Each system's comments can hold the other's declarations.
    let as_macaulay2 = macaulay2::tokens(text);
    if let Ok(tokens) = &as_macaulay2
        && recognise::singular_ring(tokens).is_none()
        && let Some(ring) = macaulay2::declared(text, tokens, None)?
    {
        return Ok(ring);
    }
    if let Some(ring) = singular::declared(&singular::tokens(text)?, None)? {
        return Ok(ring);
    }
    refuse_strays(&as_macaulay2?)?;
    let message = "expected a whole ring, such as Singular's `ring r = 0,(x,y),dp;` or Macaulay2's `QQ[x,y]`; an order alone needs its arity beside it";
    Err(Error::new(Span { start: 0, end: text.len() }, message))
}
