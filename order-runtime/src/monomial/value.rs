//! The type `Monomial` and its own methods.

use super::arithmetic::MonomialArithmetic;
use crate::base::exponent::Exponent;
use crate::order::MonomialOrder;
use crate::order::OrderedMonomial;
use core::borrow::Borrow;
use core::fmt::Display;
use core::marker::PhantomData;

/// `N` exponents of the type `T`, whose `Ord` is the order `O`.
///
/// `O` is one of the module `orders`, or an order of your own. It needs no trait but
/// [`MonomialOrder`](trait@MonomialOrder): the monomial is `Copy`, `Hash`, `Debug`, `Send` and `Sync`
/// whatever `O` is. It has the layout of `[T; N]`, and its `Default` is the monomial 1.
///
/// ```
/// use monomial_order::{Monomial, orders::Grevlex};
///
/// type M = Monomial<Grevlex, u16, 3>;
/// let (m, n) = (M::new([1, 0, 2]), M::new([0, 3, 0]));
/// assert!(m < n);
/// assert_eq!((m * n).checked_div(n), Some(m));
/// assert!(!m.divides(n));
/// assert_eq!(m.lcm(n).degree(), 6);
/// assert_eq!(m.to_string(), "x0*x2^2");
/// assert_eq!(m.display_with(&["x", "y", "z"]).to_string(), "x*z^2");
/// ```
///
/// Sorting and keys come with [`OrderedMonomial`]. With the feature `serde`, a monomial is saved as
/// the sequence of its `N` exponents.
#[repr(transparent)]
pub struct Monomial<O, T, const N: usize> {
    pub(super) exponents: [T; N],
    order: PhantomData<fn() -> O>,
}

impl<O: MonomialOrder<[T; N]>, T: Exponent, const N: usize> Monomial<O, T, N> {
    /// The monomial with these exponents.
    #[must_use]
    #[inline(always)]
    pub const fn new(exponents: [T; N]) -> Self {
        Monomial { exponents, order: PhantomData }
    }

    /// The exponent of each variable.
    #[must_use]
    #[inline(always)]
    pub const fn exponents(&self) -> [T; N] {
        self.exponents
    }

    /// The product, or `None` if an exponent would leave `T`. The operator `*` panics then.
    #[must_use]
    #[inline(always)]
    pub fn checked_mul(self, other: Self) -> Option<Self> {
        MonomialArithmetic::checked_mul(&self, other)
    }

    /// The quotient, or `None` if an exponent would leave `T`. With unsigned exponents that is
    /// exactly when `other` does not divide `self`; signed ones may become negative.
    #[must_use]
    #[inline(always)]
    pub fn checked_div(self, other: Self) -> Option<Self> {
        MonomialArithmetic::checked_div(&self, other)
    }

    /// Whether no exponent is greater than `other`'s, for signed exponents too.
    #[must_use]
    #[inline(always)]
    pub fn divides(self, other: Self) -> bool {
        MonomialArithmetic::divides(&self, other)
    }

    /// The least common multiple: the greater exponent of each variable.
    #[must_use]
    #[inline(always)]
    pub fn lcm(self, other: Self) -> Self {
        MonomialArithmetic::lcm(&self, other)
    }

    /// The greatest common divisor: the lesser exponent of each variable.
    #[must_use]
    #[inline(always)]
    pub fn gcd(self, other: Self) -> Self {
        MonomialArithmetic::gcd(&self, other)
    }

    /// The exact sum of the exponents, whatever weights the order has.
    #[must_use]
    #[inline(always)]
    pub fn degree(self) -> i128 {
        MonomialArithmetic::degree(&self)
    }

    /// Prints as `Display` does, with a name for each variable.
    #[must_use]
    pub fn display_with<S: Display>(self, names: &[S; N]) -> impl Display {
        MonomialArithmetic::display_with(&self, names)
    }
}

impl<O: MonomialOrder<[T; N]>, T: Exponent, const N: usize> OrderedMonomial for Monomial<O, T, N> {
    type Exponents = [T; N];
    type Order = O;
    const ORDER: O = O::STATIC_ORDER_VALUE;

    #[inline(always)]
    fn exponents(&self) -> [T; N] {
        self.exponents
    }

    #[inline(always)]
    fn from_exponents(exponents: [T; N]) -> Self {
        Self::new(exponents)
    }

    #[inline(always)]
    fn borrow_exponents(&self) -> impl Borrow<[T; N]> {
        &self.exponents
    }
}
