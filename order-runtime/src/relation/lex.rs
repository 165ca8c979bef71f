//! From a relation on elements to one on arrays.

use super::reflexivity::{is_reflexive, reflexivity_of_field, uniform_reflexivity};
use super::{Converse, KnownReflexivity, Relation, converse};
use core::borrow::Borrow;

/// `scalar` on the first pair that differs or, if none does, whether `scalar` is reflexive. These are
/// the paper's lemmas `lex_S` and `lex_nil`.
#[inline]
pub(super) fn first_difference<T: PartialEq, Item: Borrow<T>>(
    scalar: &(impl Relation<T> + KnownReflexivity),
    mut pairs: impl Iterator<Item = (Item, Item)>,
) -> bool {
    match pairs.find(|(x, y)| x.borrow() != y.borrow()) {
        Some((x, y)) => scalar.holds(x.borrow(), y.borrow()),
        None => is_reflexive(scalar),
    }
}

/// The result of [`lex`].
#[derive(Clone, Copy, Debug)]
pub struct Lex<R>(R);

/// `scalar` at the first place where two arrays differ. Equal arrays, empty ones included, are
/// related when `scalar` is reflexive.
#[must_use]
pub const fn lex<R: KnownReflexivity>(scalar: R) -> Lex<R> {
    Lex(scalar)
}

impl<T: PartialEq, R: Relation<T> + KnownReflexivity, const N: usize> Relation<[T; N]> for Lex<R> {
    #[inline]
    fn holds(&self, x: &[T; N], y: &[T; N]) -> bool {
        first_difference::<T, _>(&self.0, x.iter().zip(y))
    }
}

uniform_reflexivity!(impl[R: KnownReflexivity] Lex<R>, |Lex(scalar)| is_reflexive(scalar));

/// The result of [`colex`].
#[derive(Clone, Copy, Debug)]
pub struct Colex<R>(R);

/// `reverse(lex(scalar))`: the last difference decides. Unlike [`reverse`], it clones nothing.
#[must_use]
pub const fn colex<R: KnownReflexivity>(scalar: R) -> Colex<R> {
    Colex(scalar)
}

impl<T: PartialEq, R: Relation<T> + KnownReflexivity, const N: usize> Relation<[T; N]>
    for Colex<R>
{
    #[inline]
    fn holds(&self, x: &[T; N], y: &[T; N]) -> bool {
        first_difference::<T, _>(&self.0, x.iter().zip(y).rev())
    }
}

uniform_reflexivity!(impl[R: KnownReflexivity] Colex<R>, |Colex(scalar)| is_reflexive(scalar));

/// `converse(lex(scalar))`.
#[must_use]
pub const fn symlex<R: KnownReflexivity>(scalar: R) -> Converse<Lex<R>> {
    converse(lex(scalar))
}

/// `converse(colex(scalar))`.
#[must_use]
pub const fn revlex<R: KnownReflexivity>(scalar: R) -> Converse<Colex<R>> {
    converse(colex(scalar))
}

/// The result of [`reverse`].
#[derive(Clone, Copy, Debug)]
pub struct Reverse<R>(R);

/// `relation` on both arrays read backwards.
#[must_use]
pub const fn reverse<R>(relation: R) -> Reverse<R> {
    Reverse(relation)
}

impl<T: Clone, R: Relation<[T; N]>, const N: usize> Relation<[T; N]> for Reverse<R> {
    #[inline]
    fn holds(&self, x: &[T; N], y: &[T; N]) -> bool {
        let backwards = |v: &[T; N]| core::array::from_fn(|at| v[N - 1 - at].clone());
        self.0.holds(&backwards(x), &backwards(y))
    }
}

reflexivity_of_field!(impl[R] Reverse<R>, 0: R);
