//! Users' own monomial types.

use super::monomial_order::MonomialOrder;
use crate::base::exponent::{Exponent, Exponents};
use crate::kernel::{self, Verdict};
use crate::key::{KeyInteger, PackError, PackedKey};
use crate::sort::{self, view::View};
use core::borrow::Borrow;

/// A type whose `Ord` is a monomial order: [`Monomial`](crate::Monomial), and what
/// `#[derive(MonomialOrder)]` makes of a struct with fields. It is not to be implemented by hand.
///
/// [`MonomialArithmetic`](crate::MonomialArithmetic) multiplies and divides every such type.
///
/// ```
/// use monomial_order::prelude::*;
///
/// #[derive(Debug, PartialEq, Eq, MonomialOrder)]
/// #[order(grevlex)]
/// struct Xyz { x: u8, y: u8, z: u8 }
///
/// let monomial = Xyz::from_exponents([1, 0, 1]);
/// assert!(monomial < Xyz { x: 0, y: 2, z: 0 });
/// assert_eq!(Xyz::unpack(monomial.pack::<u32>()?), monomial);
///
/// let mut monomials = [monomial, Xyz { x: 1, y: 0, z: 0 }];
/// Xyz::sort(&mut monomials);
/// assert!(monomials.is_sorted());
/// # Ok::<(), PackError>(())
/// ```
pub trait OrderedMonomial: Sized {
    /// The array of this type's coordinates.
    type Exponents: Exponents;
    /// The order in the `#[order(...)]` attribute. Each derived type has one of its own.
    type Order: MonomialOrder<Self::Exponents>;
    /// That order, as a value.
    const ORDER: Self::Order;

    /// The coordinates, in the order of the fields.
    #[must_use]
    fn exponents(&self) -> Self::Exponents;

    /// The monomial with these coordinates.
    #[must_use]
    fn from_exponents(exponents: Self::Exponents) -> Self;

    /// Sorts ascending, as [`MonomialOrder::sort`] does arrays.
    fn sort(monomials: &mut [Self]) {
        sort::arrays::<Self::Order, _, _, _>(monomials, Derived);
    }

    /// Sorts terms stably by their monomials, as [`MonomialOrder::sort_by_key`] does.
    ///
    /// Needs the feature `alloc`.
    #[cfg(feature = "alloc")]
    fn sort_by_key<X>(terms: &mut [X], monomial: impl Fn(&X) -> &Self) {
        Self::ORDER.sort_by_key(terms, |term| monomial(term).exponents());
    }

    /// This monomial's key, as [`MonomialOrder::pack`] gives it.
    ///
    /// # Errors
    ///
    /// If it does not fit.
    #[inline]
    fn pack<K: KeyInteger>(&self) -> Result<PackedKey<Self::Order, Self::Exponents, K>, PackError> {
        Self::ORDER.pack(&self.exponents())
    }

    /// The monomial that `key` is the key of.
    #[must_use]
    #[inline]
    fn unpack<K: KeyInteger>(key: PackedKey<Self::Order, Self::Exponents, K>) -> Self {
        Self::from_exponents(key.unpack())
    }

    /// Spares a wide array the copy.
    #[doc(hidden)]
    #[inline(always)]
    fn borrow_exponents(&self) -> impl Borrow<Self::Exponents> {
        self.exponents()
    }
}

/// Shows the sorts a derived type.
struct Derived;

impl<X: OrderedMonomial> View<X, X::Exponents> for Derived {
    // Rebuilding an item would run its destructor, which no sort should.
    const IS_PLAIN: bool = !core::mem::needs_drop::<X>() && X::Exponents::ARITY > 0;

    #[inline(always)]
    fn show(&self, item: &X) -> impl Borrow<X::Exponents> {
        item.borrow_exponents()
    }

    #[inline(always)]
    fn rebuild(item: &mut X, fill: impl FnOnce(&mut [u8])) {
        let mut exponents = bytemuck::Zeroable::zeroed();
        fill(bytemuck::bytes_of_mut(&mut exponents));
        *item = X::from_exponents(exponents);
    }
}

/// The body of a derived type's comparisons.
#[inline(always)]
pub fn decide<X: OrderedMonomial>(a: &X, b: &X) -> impl Verdict + use<X> {
    kernel::decide::<X::Order, X::Exponents>(
        a.borrow_exponents().borrow(),
        b.borrow_exponents().borrow(),
    )
}

/// A struct's only field, when an alias hides from the macro whether it is an array.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither an exponent nor an array of exponents",
    note = "use an integer type of at most 64 bits, or an array such as `[u16; 4]`",
    note = "for a `Vec` or another type of any length, write `Ord` with `SliceOrder::compare_slices`"
)]
#[allow(missing_docs)]
pub trait SoleField: Copy {
    type Exponents: Exponents;
    fn into_exponents(self) -> Self::Exponents;
    fn from_exponents(exponents: Self::Exponents) -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: Exponent> SoleField for T {
    type Exponents = [T; 1];

    #[inline(always)]
    fn into_exponents(self) -> [T; 1] {
        [self]
    }

    #[inline(always)]
    fn from_exponents([exponent]: [T; 1]) -> T {
        exponent
    }
}

impl<T: Exponent, const N: usize> SoleField for [T; N] {
    type Exponents = Self;

    #[inline(always)]
    fn into_exponents(self) -> Self {
        self
    }

    #[inline(always)]
    fn from_exponents(exponents: Self) -> Self {
        exponents
    }
}

/// Words the error for fields of mixed types when aliases hide them from the macro.
#[diagnostic::on_unimplemented(
    message = "this field is `{Self}`, but the first is `{First}`",
    label = "expected `{First}`",
    note = "every field is a coordinate; give them all one integer type"
)]
#[doc(hidden)]
pub trait SameAs<First> {
    fn into_first(self) -> First;
    fn from_first(value: First) -> Self;
}

impl<T> SameAs<T> for T {
    #[inline(always)]
    fn into_first(self) -> T {
        self
    }

    #[inline(always)]
    fn from_first(value: T) -> T {
        value
    }
}
