//! The paper's algebra of relations: any relation on any type, over any commutative monoid.
//!
//! The operators follow the paper's definitions to the letter, so they also apply to relations
//! that are not orders. They allocate nothing, and those built from zero-sized parts are
//! zero-sized. For integer orders that the language can express, `order!` is faster.
//!
//! ```
//! use monomial_order::prelude::*;
//! use monomial_order::relation::{Lt, Reflexivity, check, from_fn, graded, lex, with_reflexivity};
//!
//! // Divisibility is a partial order, and so is its lexicographic extension.
//! let divides = with_reflexivity(from_fn(|a: &u32, b: &u32| b % a == 0), Reflexivity::Reflexive);
//! let sample = [[2, 3], [2, 6], [3, 1], [4, 1]];
//! assert!(check::partial_order(lex(divides), &sample).is_ok());
//! assert_eq!(
//!     check::total_order(lex(divides), &sample).unwrap_err().to_string(),
//!     "not strongly connected: neither of [2, 3] and [3, 1] is related to the other",
//! );
//!
//! // Generated orders are relations too.
//! assert!(graded(Lt, order!(revlex)).holds(&[1u8, 0, 1], &[0, 2, 0]));
//! ```

pub mod check;
mod graded;
mod lex;
mod monoid;
mod operators;
mod reflexivity;
mod scalar;
mod weighted;

pub use graded::{Graded, NamedGraded, graded, grcolex, grevlex, grlex, grsymlex};
pub use lex::{Colex, Lex, Reverse, colex, lex, reverse, revlex, symlex};
pub use monoid::{Integers, Monoid, Operators, Scale};
pub use operators::{Complementary, Converse, Intersection, OrEq, Union};
pub use operators::{complementary, converse, intersection, or_eq, union};
pub use reflexivity::{KnownReflexivity, Reflexivity, UniformReflexivity};
pub use reflexivity::{WithReflexivity, with_reflexivity};
pub use scalar::{FromFn, Ge, Gt, Le, Lt, from_fn};
pub use weighted::{Matrix, Weighted, matrix, weighted};

/// A binary relation on `T`.
///
/// ```
/// use monomial_order::prelude::*;
///
/// assert!(!order!(lex(lt)).holds(&[1, 2], &[1, 2]));
/// assert!(order!(lex(le)).holds(&[1, 2], &[1, 2]));
/// ```
pub trait Relation<T: ?Sized> {
    /// Whether `x` is related to `y`. For an order: whether `x` comes before `y`, or, if the order
    /// is not strict, equals it.
    #[must_use]
    fn holds(&self, x: &T, y: &T) -> bool;
}

impl<T: ?Sized, R: Relation<T> + ?Sized> Relation<T> for &R {
    #[inline]
    fn holds(&self, x: &T, y: &T) -> bool {
        (**self).holds(x, y)
    }
}
