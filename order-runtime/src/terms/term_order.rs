//! Where the order comes from: the monomials themselves, or a value beside them.

use crate::base::error::LengthError;
use crate::base::exponent::Exponent;
use crate::monomial::TermMonomial;
use crate::order::{SliceOrder, length_due};
use core::cmp::Ordering;
use core::hash::Hasher;
use core::marker::PhantomData;

/// What the algorithms ask about the monomials `M`.
pub(super) trait TermOrder<M> {
    /// Whether one instruction compares two.
    const IS_ONE_WORD: bool;
    type Quicker: TermOrder<M>;

    fn is_same(&self, a: &M, b: &M) -> bool;
    fn compare(&self, a: &M, b: &M) -> Ordering;
    /// Tells the monomials that are greater than `bound`.
    fn above(&self, bound: &M) -> impl Fn(&M) -> bool;
    fn hash(&self, monomial: &M, state: &mut impl Hasher);
    /// Stable, unless the monomials are `distinct`.
    fn sort_descending<C>(&self, terms: &mut [(M, C)], distinct: bool);

    /// The same order, quicker, if it is right for all that lies between these monomials.
    fn between(&self, _ends: [&M; 4]) -> Option<Self::Quicker>;

    /// The place of the first term that is not less than the one before.
    fn first_misplaced<C>(&self, terms: &[(M, C)]) -> Option<usize> {
        terms.windows(2).position(|pair| !self.above(&pair[1].0)(&pair[0].0)).map(|at| at + 1)
    }
}

/// The monomials' own order. `SMALL` says that their degrees are known to be small.
pub(super) struct Own<const SMALL: bool>;

impl<M: TermMonomial, const SMALL: bool> TermOrder<M> for Own<SMALL> {
    const IS_ONE_WORD: bool = M::IS_ONE_WORD_KEY;
    type Quicker = Own<true>;

    #[inline(always)]
    fn is_same(&self, a: &M, b: &M) -> bool {
        a.is_same_monomial(b)
    }

    #[inline(always)]
    fn compare(&self, a: &M, b: &M) -> Ordering {
        a.compare_as_term_monomials(b)
    }

    #[inline(always)]
    fn above(&self, bound: &M) -> impl Fn(&M) -> bool {
        let (if_small, otherwise) = (bound.above_small_monomial(), bound.above_monomial());
        #[inline(always)]
        move |other| if const { SMALL } { if_small(other) } else { otherwise(other) }
    }

    #[inline(always)]
    fn hash(&self, monomial: &M, state: &mut impl Hasher) {
        monomial.hash_monomial(state);
    }

    #[inline]
    fn sort_descending<C>(&self, terms: &mut [(M, C)], distinct: bool) {
        M::sort_terms_descending(terms, distinct);
    }

    #[inline(always)]
    fn between(&self, ends: [&M; 4]) -> Option<Self::Quicker> {
        ends.iter().all(|end| end.is_small_monomial()).then_some(Own::<true>)
    }
}

/// An order for slices of `T` whose lengths have been checked.
pub(super) struct Slices<'a, O, T>(&'a O, PhantomData<T>);

impl<'a, O: SliceOrder, T: Exponent> Slices<'a, O, T> {
    pub(super) fn checked<M: AsRef<[T]>, C>(
        order: &'a O,
        f: &[(M, C)],
        g: &[(M, C)],
    ) -> Result<Self, LengthError> {
        let mut lengths = f.iter().chain(g).map(|term| term.0.as_ref().len()).peekable();
        let (due, cause) = length_due(order, lengths.peek().copied().unwrap_or(0));
        lengths.try_for_each(|length| LengthError::check(due, length, cause))?;
        Ok(Slices(order, PhantomData))
    }
}

impl<O: SliceOrder, T: Exponent, M: AsRef<[T]>> TermOrder<M> for Slices<'_, O, T> {
    const IS_ONE_WORD: bool = false;
    type Quicker = Self;

    #[inline(always)]
    fn is_same(&self, a: &M, b: &M) -> bool {
        a.as_ref() == b.as_ref()
    }

    #[inline(always)]
    fn compare(&self, a: &M, b: &M) -> Ordering {
        self.0.compare_fitting_slices(a.as_ref(), b.as_ref())
    }

    #[inline(always)]
    fn above(&self, bound: &M) -> impl Fn(&M) -> bool {
        let bound = bound.as_ref();
        #[inline(always)]
        move |other| self.0.compare_fitting_slices(other.as_ref(), bound).is_gt()
    }

    #[inline(always)]
    fn hash(&self, monomial: &M, state: &mut impl Hasher) {
        state.write(bytemuck::cast_slice(monomial.as_ref()));
    }

    #[inline]
    fn sort_descending<C>(&self, terms: &mut [(M, C)], _distinct: bool) {
        self.0.converse_order().sort_by_slice(terms, |term| term.0.as_ref());
    }

    #[inline(always)]
    fn between(&self, _ends: [&M; 4]) -> Option<Self::Quicker> {
        None
    }
}
