//! Lists of `(monomial, coefficient)` terms: putting one in order, adding two, and summing many.
//!
//! A list is *normalised* if its monomials strictly descend, so the leading term is first. The
//! coefficients are yours: a closure `add` is given those of two like terms, the earlier first, and
//! returns their sum, or `None` to drop the term. A term with no like term is kept as it is, even if
//! its coefficient is zero.
//!
//! | to | on a [`TermMonomial`] | on slices, by any [`SliceOrder`] |
//! |---|---|---|
//! | sort a list and add its like terms | [`normalize`] | [`normalize_by`] |
//! | add two lists, and keep them | [`merge`] | [`merge_by`] |
//! | add two lists, and clone nothing | [`merge_owned`] | [`merge_owned_by`], [`merge_into_by`] |
//!
//! To add many multiples of lists, as multiplication and division do, use an [`Accumulator`].
//!
//! ```
//! use monomial_order::{Monomial, orders::Grevlex, terms};
//!
//! let [x, y, one] = [[1, 0], [0, 1], [0, 0]].map(Monomial::<Grevlex, u8, 2>::new);
//! let add = |a: &i64, b: &i64| Some(a + b).filter(|&sum| sum != 0);
//!
//! let mut f = vec![(one, 1), (x, 2), (y * y, 3), (x, 4)];
//! terms::normalize(&mut f, add);
//! assert_eq!(f, [(y * y, 3), (x, 6), (one, 1)]);
//!
//! let mut sum = Vec::new();
//! terms::merge(&f, &[(x, -6), (y, 5)], &mut sum, add);
//! assert_eq!(sum, [(y * y, 3), (y, 5), (one, 1)]);
//! ```
//!
//! If `add` panics, the list being written is left with unspecified terms. No coefficient is leaked
//! or dropped twice.

mod accumulator;
mod collecting;
mod fetching;
mod hashing;
mod merging;
mod source;
mod term_order;

pub use crate::monomial::TermMonomial;
pub use accumulator::Accumulator;

use crate::base::error::LengthError;
use crate::base::exponent::Exponent;
use crate::order::SliceOrder;
use alloc::vec::Vec;
use term_order::{Own, Slices};

/// Sorts `terms` descending, and adds like terms in the order they came in. After a sum of `None`,
/// the next like term starts afresh.
///
/// No coefficient is cloned. A normalised list takes one pass, and where like terms are many, as in
/// a product, they are added before the sort. Extra memory is O(n).
pub fn normalize<M: TermMonomial, C>(
    terms: &mut Vec<(M, C)>,
    add: impl FnMut(&C, &C) -> Option<C>,
) {
    collecting::normalize(Own::<false>, terms, add);
}

/// Replaces the contents of `out` with the sum of the normalised lists `f` and `g`, which is
/// normalised too. `add` is given `f`'s coefficient first.
///
/// If one list is much the shorter, few of the other's monomials are compared.
///
/// # Panics
///
/// With debug assertions, if a list is not normalised; without them, the result is then not
/// normalised either. [`normalize`] takes any list.
#[track_caller]
pub fn merge<M: TermMonomial + Clone, C: Clone>(
    f: &[(M, C)],
    g: &[(M, C)],
    out: &mut Vec<(M, C)>,
    add: impl FnMut(&C, &C) -> Option<C>,
) {
    merging::borrowed(Own::<false>, f, g, out, add);
}

/// [`merge`] for coefficients that are dear to clone. The terms are moved, and `add` owns both
/// coefficients, so it can reuse their memory.
///
/// ```
/// use monomial_order::{Monomial, orders::Lex, terms};
/// # #[derive(Debug, PartialEq)] struct BigInt(i64);
/// # impl std::ops::Add for BigInt { type Output = Self; fn add(self, b: Self) -> Self { BigInt(self.0 + b.0) } }
///
/// let [x, one] = [[1], [0]].map(Monomial::<Lex, u8, 1>::new);
/// let (f, g) = (vec![(x, BigInt(2))], vec![(x, BigInt(3)), (one, BigInt(1))]);
/// let sum = terms::merge_owned(f, g, |a, b| Some(a + b).filter(|sum| *sum != BigInt(0)));
/// assert_eq!(sum, [(x, BigInt(5)), (one, BigInt(1))]);
/// ```
///
/// # Panics
///
/// As [`merge`] does.
#[must_use]
#[track_caller]
pub fn merge_owned<M: TermMonomial, C>(
    f: Vec<(M, C)>,
    g: Vec<(M, C)>,
    add: impl FnMut(C, C) -> Option<C>,
) -> Vec<(M, C)> {
    merging::owned(Own::<false>, f, g, add)
}

/// [`normalize`] for monomials that are slices of exponents, such as `Vec<u32>`.
///
/// ```
/// use monomial_order::{prelude::*, terms};
///
/// let mut f = vec![(vec![1u32, 0], 2), (vec![0, 2], 3), (vec![1, 0], 4)];
/// terms::normalize_by(&order!(grevlex), &mut f, |a, b| Some(a + b))?;
/// assert_eq!(f, [(vec![0, 2], 3), (vec![1, 0], 6)]);
/// # Ok::<(), monomial_order::LengthError>(())
/// ```
///
/// # Errors
///
/// If the lengths differ from each other, or from the order's arity. Nothing has changed then.
pub fn normalize_by<M: AsRef<[T]>, T: Exponent, C>(
    order: &impl SliceOrder,
    terms: &mut Vec<(M, C)>,
    add: impl FnMut(&C, &C) -> Option<C>,
) -> Result<(), LengthError> {
    collecting::normalize(Slices::checked(order, terms, &[])?, terms, add);
    Ok(())
}

/// [`merge`] for monomials that are slices of exponents.
///
/// # Errors
///
/// If the lengths differ from each other, or from the order's arity. `out` has not changed then.
///
/// # Panics
///
/// As [`merge`] does.
#[track_caller]
pub fn merge_by<M: AsRef<[T]> + Clone, T: Exponent, C: Clone>(
    order: &impl SliceOrder,
    f: &[(M, C)],
    g: &[(M, C)],
    out: &mut Vec<(M, C)>,
    add: impl FnMut(&C, &C) -> Option<C>,
) -> Result<(), LengthError> {
    merging::borrowed(Slices::checked(order, f, g)?, f, g, out, add);
    Ok(())
}

/// [`merge_owned`] for monomials that are slices of exponents. It clones none of those either.
///
/// # Errors
///
/// If the lengths differ from each other, or from the order's arity. Both lists are dropped then;
/// [`merge_into_by`] keeps them.
///
/// # Panics
///
/// As [`merge`] does.
#[track_caller]
pub fn merge_owned_by<M: AsRef<[T]>, T: Exponent, C>(
    order: &impl SliceOrder,
    f: Vec<(M, C)>,
    g: Vec<(M, C)>,
    add: impl FnMut(C, C) -> Option<C>,
) -> Result<Vec<(M, C)>, LengthError> {
    Ok(merging::owned(Slices::checked(order, &f, &g)?, f, g, add))
}

/// [`merge_owned_by`] on lists that you keep: `f` becomes the sum, and `g` is left empty.
///
/// # Errors
///
/// If the lengths differ from each other, or from the order's arity. Neither list has changed then.
///
/// # Panics
///
/// As [`merge`] does.
#[track_caller]
pub fn merge_into_by<M: AsRef<[T]>, T: Exponent, C>(
    order: &impl SliceOrder,
    f: &mut Vec<(M, C)>,
    g: &mut Vec<(M, C)>,
    add: impl FnMut(C, C) -> Option<C>,
) -> Result<(), LengthError> {
    let order = Slices::checked(order, f, g)?;
    *f = merging::owned(order, core::mem::take(f), core::mem::take(g), add);
    Ok(())
}
