//! How the graded and weighted relations add and multiply.
//!
//! The arithmetic is a value, not a trait on the elements, so that it can be supplied for types
//! from other crates.

use crate::base::exponent::Exponent;
use core::iter::{Sum, empty};
use core::ops::{Add, Mul};

/// A commutative monoid in which elements of `T` are summed.
///
/// ```
/// use monomial_order::prelude::*;
/// use monomial_order::relation::{Lt, Monoid, grlex};
///
/// /// Natural numbers under `max`.
/// struct Tropical;
///
/// impl Monoid<u32> for Tropical {
///     type Sum = u32;
///     fn zero(&self) -> u32 { 0 }
///     fn embed(&self, x: &u32) -> u32 { *x }
///     fn add(&self, x: u32, y: u32) -> u32 { x.max(y) }
/// }
///
/// assert!(grlex(Lt).over(Tropical).holds(&[2, 2, 2], &[0, 0, 3]));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot sum values of `{T}`",
    note = "for a type with its own `+`, such as a big integer or a rational, call `.over(Operators)` on the relation"
)]
pub trait Monoid<T> {
    /// `T` itself, or a wider type that holds every sum.
    type Sum: PartialEq;
    /// The empty sum.
    fn zero(&self) -> Self::Sum;
    /// An element as a sum of one term. Different elements must give different sums.
    fn embed(&self, x: &T) -> Self::Sum;
    /// Must be associative and commutative.
    fn add(&self, x: Self::Sum, y: Self::Sum) -> Self::Sum;
}

/// A [`Monoid`] whose elements can be multiplied by weights of type `W`.
pub trait Scale<T, W>: Monoid<T> {
    /// `weight` times `x`.
    fn scale(&self, weight: &W, x: &T) -> Self::Sum;
}

#[inline]
pub(super) fn total<T, M: Monoid<T>>(monoid: &M, terms: impl Iterator<Item = M::Sum>) -> M::Sum {
    terms.fold(monoid.zero(), |sum, term| monoid.add(sum, term))
}

/// The default: exact sums of the [`Exponent`] types in `i128`, with `i32` weights.
///
/// A scalar relation therefore sees sums as `i128`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Integers;

impl<T: Exponent> Monoid<T> for Integers {
    type Sum = i128;

    #[inline]
    fn zero(&self) -> i128 {
        0
    }

    #[inline]
    fn embed(&self, x: &T) -> i128 {
        x.to_wide()
    }

    #[inline]
    fn add(&self, x: i128, y: i128) -> i128 {
        x + y
    }
}

impl<T: Exponent> Scale<T, i32> for Integers {
    #[inline]
    fn scale(&self, weight: &i32, x: &T) -> i128 {
        i128::from(*weight) * x.to_wide()
    }
}

/// A type's own `+` and `*`, with its empty [`Sum`] for zero: big integers, rationals, durations.
///
/// Sums are as exact as those operators are. For machine integers keep the default, [`Integers`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Operators;

impl<T: Clone + PartialEq + Add<Output = T> + Sum> Monoid<T> for Operators {
    type Sum = T;

    #[inline]
    fn zero(&self) -> T {
        empty().sum()
    }

    #[inline]
    fn embed(&self, x: &T) -> T {
        x.clone()
    }

    #[inline]
    fn add(&self, x: T, y: T) -> T {
        x + y
    }
}

impl<T, W: Clone> Scale<T, W> for Operators
where
    T: Clone + PartialEq + Add<Output = T> + Sum + Mul<W, Output = T>,
{
    #[inline]
    fn scale(&self, weight: &W, x: &T) -> T {
        x.clone() * weight.clone()
    }
}
