//! Relations that look at the sum first.

use super::monoid::{Integers, Monoid, total};
use super::reflexivity::reflexivity_of_field;
use super::{Colex, Converse, KnownReflexivity, Lex, Relation, colex, lex, revlex, symlex};

/// The result of [`graded`].
#[derive(Clone, Copy, Debug)]
pub struct Graded<R, Tie, M = Integers> {
    scalar: R,
    tie_break: Tie,
    monoid: M,
}

/// `scalar` on the sums if they differ, and otherwise `tie_break` on the arrays.
#[must_use]
pub const fn graded<R, Tie>(scalar: R, tie_break: Tie) -> Graded<R, Tie> {
    Graded { scalar, tie_break, monoid: Integers }
}

impl<R, Tie> Graded<R, Tie> {
    /// Sums in `monoid` instead of [`Integers`].
    #[must_use]
    pub fn over<M>(self, monoid: M) -> Graded<R, Tie, M> {
        Graded { scalar: self.scalar, tie_break: self.tie_break, monoid }
    }
}

impl<R, Tie, M> Graded<R, Tie, M> {
    /// The answer, if the sums differ.
    #[inline]
    fn by_sums<T>(&self, x: &[T], y: &[T]) -> Option<bool>
    where
        M: Monoid<T>,
        R: Relation<M::Sum>,
    {
        let sum = |v: &[T]| total(&self.monoid, v.iter().map(|term| self.monoid.embed(term)));
        let (x, y) = (sum(x), sum(y));
        (x != y).then(|| self.scalar.holds(&x, &y))
    }
}

impl<T, R, Tie, M, const N: usize> Relation<[T; N]> for Graded<R, Tie, M>
where
    M: Monoid<T>,
    R: Relation<M::Sum>,
    Tie: Relation<[T; N]>,
{
    #[inline]
    fn holds(&self, x: &[T; N], y: &[T; N]) -> bool {
        self.by_sums(x, y).unwrap_or_else(|| self.tie_break.holds(x, y))
    }
}

reflexivity_of_field!(impl[R, Tie, M] Graded<R, Tie, M>, tie_break: Tie);

/// The result of [`grlex`], [`grcolex`], [`grsymlex`] and [`grevlex`].
///
/// One scalar relation serves for sums and for coordinates, so it sees both as [`Monoid::Sum`].
#[derive(Clone, Copy, Debug)]
pub struct NamedGraded<R, Tie, M = Integers>(Graded<R, Tie, M>);

impl<R, Tie> NamedGraded<R, Tie> {
    /// Sums in `monoid` instead of [`Integers`].
    #[must_use]
    pub fn over<M>(self, monoid: M) -> NamedGraded<R, Tie, M> {
        NamedGraded(self.0.over(monoid))
    }
}

impl<T, R, Tie, M, const N: usize> Relation<[T; N]> for NamedGraded<R, Tie, M>
where
    M: Monoid<T>,
    R: Relation<M::Sum>,
    Tie: Relation<[M::Sum; N]>,
{
    #[inline]
    fn holds(&self, x: &[T; N], y: &[T; N]) -> bool {
        let Graded { tie_break, monoid, .. } = &self.0;
        let embedded = |v: &[T; N]| v.each_ref().map(|coordinate| monoid.embed(coordinate));
        self.0.by_sums(x, y).unwrap_or_else(|| tie_break.holds(&embedded(x), &embedded(y)))
    }
}

reflexivity_of_field!(impl[R, Tie, M] NamedGraded<R, Tie, M>, 0: Tie);

macro_rules! named_graded {
    ($($name:ident = $tie_break:ident: $tie:ty;)*) => {$(
        #[doc = concat!("`graded(scalar, ", stringify!($tie_break), "(scalar))`.")]
        #[must_use]
        pub fn $name<R: KnownReflexivity + Clone>(scalar: R) -> NamedGraded<R, $tie> {
            NamedGraded(graded(scalar.clone(), $tie_break(scalar)))
        }
    )*};
}

named_graded! {
    grlex = lex: Lex<R>;
    grcolex = colex: Colex<R>;
    grsymlex = symlex: Converse<Lex<R>>;
    grevlex = revlex: Converse<Colex<R>>;
}
