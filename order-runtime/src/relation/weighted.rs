//! Relations that look at weighted sums first.

use super::lex::first_difference;
use super::monoid::{Integers, Scale, total};
use super::reflexivity::{is_reflexive, reflexivity_of_field, uniform_reflexivity};
use super::{KnownReflexivity, Relation};

#[inline]
fn dot<T, W, M: Scale<T, W>>(monoid: &M, weights: &[W], x: &[T]) -> M::Sum {
    total(monoid, weights.iter().zip(x).map(|(weight, x)| monoid.scale(weight, x)))
}

/// The result of [`weighted`].
#[derive(Clone, Copy, Debug)]
pub struct Weighted<R, Row, Tie, M = Integers> {
    scalar: R,
    weights: Row,
    tie_break: Tie,
    monoid: M,
}

/// `scalar` on the products with `weights` if they differ, and otherwise `tie_break`.
#[must_use]
pub const fn weighted<R, W, Tie, const N: usize>(
    scalar: R,
    weights: [W; N],
    tie_break: Tie,
) -> Weighted<R, [W; N], Tie> {
    Weighted { scalar, weights, tie_break, monoid: Integers }
}

impl<R, Row, Tie> Weighted<R, Row, Tie> {
    /// Multiplies and sums in `monoid` instead of [`Integers`].
    #[must_use]
    pub fn over<M>(self, monoid: M) -> Weighted<R, Row, Tie, M> {
        Weighted { scalar: self.scalar, weights: self.weights, tie_break: self.tie_break, monoid }
    }
}

impl<T, R, W, Tie, M, const N: usize> Relation<[T; N]> for Weighted<R, [W; N], Tie, M>
where
    M: Scale<T, W>,
    R: Relation<M::Sum>,
    Tie: Relation<[T; N]>,
{
    #[inline]
    fn holds(&self, x: &[T; N], y: &[T; N]) -> bool {
        let (of_x, of_y) =
            (dot(&self.monoid, &self.weights, x), dot(&self.monoid, &self.weights, y));
        if of_x == of_y { self.tie_break.holds(x, y) } else { self.scalar.holds(&of_x, &of_y) }
    }
}

reflexivity_of_field!(impl[R, Row, Tie, M] Weighted<R, Row, Tie, M>, tie_break: Tie);

/// The result of [`matrix`].
#[derive(Clone, Copy, Debug)]
pub struct Matrix<R, Rows, M = Integers> {
    scalar: R,
    rows: Rows,
    monoid: M,
}

/// `lex(scalar)` on the products with each row. Unlike the macros, it takes a matrix of any rank.
#[must_use]
pub const fn matrix<R: KnownReflexivity, W, const ROWS: usize, const N: usize>(
    scalar: R,
    rows: [[W; N]; ROWS],
) -> Matrix<R, [[W; N]; ROWS]> {
    Matrix { scalar, rows, monoid: Integers }
}

impl<R, Rows> Matrix<R, Rows> {
    /// Multiplies and sums in `monoid` instead of [`Integers`].
    #[must_use]
    pub fn over<M>(self, monoid: M) -> Matrix<R, Rows, M> {
        Matrix { scalar: self.scalar, rows: self.rows, monoid }
    }
}

impl<T, R, W, M, const ROWS: usize, const N: usize> Relation<[T; N]>
    for Matrix<R, [[W; N]; ROWS], M>
where
    M: Scale<T, W>,
    R: Relation<M::Sum> + KnownReflexivity,
{
    #[inline]
    fn holds(&self, x: &[T; N], y: &[T; N]) -> bool {
        let products = |row: &[W; N]| (dot(&self.monoid, row, x), dot(&self.monoid, row, y));
        first_difference::<M::Sum, _>(&self.scalar, self.rows.iter().map(products))
    }
}

uniform_reflexivity! {
    impl[R: KnownReflexivity, Rows, M] Matrix<R, Rows, M>,
    |Matrix { scalar, .. }| is_reflexive(scalar)
}
