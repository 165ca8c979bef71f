//! What an order offers, and what the lemmas grant it.

use crate::base::exponent::Exponents;
use crate::kernel::{self, Accepts, StaticOrder, Verdict};
use crate::key::{KeyInteger, PackError, PackedKey};
use crate::relation::Relation;
use crate::sort::{self, view};
use core::cmp::Ordering;

/// A total order on the exponent vectors `M` that is compatible with addition.
///
/// Orders come from `order!` and from `#[derive(MonomialOrder)]` on a unit struct. They are
/// zero-sized, and the trait cannot be implemented by hand. `holds`, the relation itself, is in the
/// supertrait [`Relation`].
///
/// ```
/// use monomial_order::prelude::*;
///
/// fn leading<O: MonomialOrder<[u16; 2]>>(order: O, support: &[[u16; 2]]) -> Option<&[u16; 2]> {
///     support.iter().max_by(|a, b| order.compare(a, b))
/// }
///
/// let support = [[1, 0], [0, 2]];
/// assert_eq!(leading(order!(lex), &support), Some(&[1, 0]));
/// assert_eq!(leading(order!(grlex), &support), Some(&[0, 2]));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a monomial order on `{M}`",
    note = "make one with `order!(...)`, or with `#[derive(MonomialOrder)]` on a unit struct"
)]
pub trait MonomialOrder<M: Exponents>: StaticOrder + Relation<M> {
    /// Where `a` stands relative to `b`. Strictness plays no part: only equal vectors are `Equal`.
    #[must_use]
    #[inline(always)]
    fn compare(&self, a: &M, b: &M) -> Ordering {
        kernel::decide::<Self, M>(a, b).ordering()
    }

    /// Sorts ascending.
    ///
    /// With the feature `alloc`, long input is sorted by integer keys fitted to its range, in O(n)
    /// extra memory. Without it, or if that memory cannot be had, the sort is in place.
    ///
    /// ```
    /// use monomial_order::prelude::*;
    ///
    /// let mut monomials = vec![[0u8, 2], [1, 0], [1, 1]];
    /// order!(grlex).sort(&mut monomials);
    /// assert_eq!(monomials, [[1, 0], [0, 2], [1, 1]]);
    /// ```
    #[inline]
    fn sort(&self, monomials: &mut [M]) {
        sort::arrays::<Self, M, M, _>(monomials, view::Bare);
    }

    /// Sorts terms ascending by their monomials, keeping like terms in the order they came in.
    ///
    /// `monomial` is called several times on each term. Needs the feature `alloc`.
    ///
    /// ```
    /// use monomial_order::prelude::*;
    ///
    /// let mut terms = [(3.0, [0u8, 2]), (2.0, [1, 0]), (1.0, [0, 2])];
    /// order!(grlex).sort_by_key(&mut terms, |term| term.1);
    /// assert_eq!(terms.map(|term| term.0), [2.0, 3.0, 1.0]);
    /// ```
    #[cfg(feature = "alloc")]
    #[inline]
    fn sort_by_key<X>(&self, terms: &mut [X], monomial: impl Fn(&X) -> M) {
        sort::arrays::<Self, M, X, _>(terms, view::Outside(monomial));
    }

    /// The monomial as one integer `K` that sorts as it does. See [`PackedKey`].
    ///
    /// # Errors
    ///
    /// If it does not fit. Every monomial up to [`PackedKey::CAPACITY`] does.
    #[inline]
    fn pack<K: KeyInteger>(&self, monomial: &M) -> Result<PackedKey<Self, M, K>, PackError> {
        PackedKey::pack(monomial)
    }
}

#[doc(hidden)]
impl<O: StaticOrder<Arity: Accepts<M>> + Relation<M>, M: Exponents> MonomialOrder<M> for O {}

/// An order in which zero is least among vectors of natural numbers, so division terminates.
///
/// An order of open arity has this trait if that is true at every arity. The macros work it out;
/// it is not to be implemented by hand.
///
/// ```
/// use monomial_order::prelude::*;
///
/// fn reduce<O: GlobalOrder>(order: O) {}
/// reduce(order!(grevlex));
/// reduce(order!(weighted(lt, [0, 1], lex)));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a global order",
    label = "some variable comes before 1 in this order",
    note = "in a global order zero is least, which is what makes division terminate",
    note = "`lex`, `colex` and `graded(lt, ...)` are global; with weights, each variable's first nonzero weight must be positive"
)]
pub trait GlobalOrder: StaticOrder {}

/// An order in which a smaller sum always comes first.
///
/// An order of open arity has this trait if that is true at every arity. The macros work it out;
/// it is not to be implemented by hand.
///
/// ```
/// use monomial_order::prelude::*;
///
/// fn truncate<O: GradedOrder>(order: O) {}
/// truncate(order!(grsymlex));
/// truncate(order!(weighted(lt, [2, 2, 2], lex)));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a graded order",
    label = "a smaller sum does not always come first in this order",
    note = "wrap the order as `graded(lt, ...)`, or use `grlex`, `grcolex`, `grsymlex` or `grevlex`"
)]
pub trait GradedOrder: GlobalOrder {}
