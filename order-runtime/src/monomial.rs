//! Users' own monomial types.

use crate::exponent::{Exponent, Exponents};
use crate::kernel::Verdict;
use crate::order::{MonomialOrder, Order};
use core::borrow::Borrow;

/// A type whose `Ord` is a monomial order: what `#[derive(MonomialOrder)]` makes of a struct with
/// fields.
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
/// assert!(Xyz::ORDER.holds(&monomial.exponents(), &[0, 2, 0]));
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

    /// Spares a wide array the copy.
    #[doc(hidden)]
    #[inline(always)]
    fn borrow_exponents(&self) -> impl Borrow<Self::Exponents> {
        self.exponents()
    }
}

/// The body of a derived type's comparisons.
#[inline(always)]
pub fn decide<X: OrderedMonomial>(a: &X, b: &X) -> impl Verdict + use<X> {
    X::Order::decide::<X::Exponents>(a.borrow_exponents().borrow(), b.borrow_exponents().borrow())
}

/// A struct's only field, when an alias hides from the macro whether it is an array.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither an exponent nor an array of exponents",
    note = "use an integer type of at most 64 bits, or an array such as `[u16; 4]`"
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
#[allow(missing_docs)]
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
