//! Multiplying, dividing and printing any ordered monomial.

use super::arrays;
use super::display::{Named, Numbered, Product};
use crate::base::exponent::{Exponent, Seal};
use crate::order::OrderedMonomial;
use core::borrow::Borrow;
use core::fmt::Display;

/// A function of `arrays` on two monomials. One that was passed as a value might not be inlined.
macro_rules! on_exponents {
    ($operation:ident, $a:expr, $b:expr) => {
        arrays::$operation::<Self::Exponents>(
            $a.borrow_exponents().borrow(),
            Borrow::<Self>::borrow(&$b).borrow_exponents().borrow(),
        )
    };
}

/// The arithmetic of [`Monomial`](crate::Monomial), for derived types too.
///
/// Every [`OrderedMonomial`] has it, and it cannot be implemented by hand. It is not in the prelude,
/// since its names are common ones. The other monomial may be given by value or by reference.
///
/// ```
/// use monomial_order::{MonomialArithmetic, prelude::*};
///
/// #[derive(Clone, Copy, Debug, PartialEq, Eq, MonomialOrder)]
/// #[order(grevlex)]
/// struct Xy { x: u8, y: u8 }
///
/// let (m, n) = (Xy { x: 2, y: 1 }, Xy { x: 0, y: 3 });
/// assert_eq!(m.checked_mul(n), Some(Xy { x: 2, y: 4 }));
/// assert!(m.gcd(n).divides(n));
/// assert_eq!(m.lcm(n).display_with(&["x", "y"]).to_string(), "x^2*y^3");
/// ```
pub trait MonomialArithmetic: OrderedMonomial {
    #[doc(hidden)]
    const ARITHMETIC_SEAL: Seal;

    /// The product, or `None` if an exponent would leave its type.
    #[must_use]
    #[inline(always)]
    fn checked_mul(&self, other: impl Borrow<Self>) -> Option<Self> {
        on_exponents!(checked_add, self, other).map(Self::from_exponents)
    }

    /// The quotient, or `None` if an exponent would leave its type. With unsigned exponents that is
    /// exactly when `other` does not divide `self`; signed ones may become negative.
    #[must_use]
    #[inline(always)]
    fn checked_div(&self, other: impl Borrow<Self>) -> Option<Self> {
        on_exponents!(checked_sub, self, other).map(Self::from_exponents)
    }

    /// Whether no exponent is greater than `other`'s, for signed exponents too.
    #[must_use]
    #[inline(always)]
    fn divides(&self, other: impl Borrow<Self>) -> bool {
        on_exponents!(none_greater, self, other)
    }

    /// The least common multiple: the greater exponent of each variable.
    #[must_use]
    #[inline(always)]
    fn lcm(&self, other: impl Borrow<Self>) -> Self {
        Self::from_exponents(on_exponents!(max, self, other))
    }

    /// The greatest common divisor: the lesser exponent of each variable.
    #[must_use]
    #[inline(always)]
    fn gcd(&self, other: impl Borrow<Self>) -> Self {
        Self::from_exponents(on_exponents!(min, self, other))
    }

    /// The exact sum of the exponents, whatever weights the order has.
    #[must_use]
    #[inline(always)]
    fn degree(&self) -> i128 {
        arrays::sum::<Self::Exponents>(self.borrow_exponents().borrow())
    }

    /// Prints as `x0*x2^2`, and as `1` if every exponent is zero.
    #[must_use]
    fn display(&self) -> impl Display + use<Self> {
        Product(self.exponents(), Numbered)
    }

    /// Prints with a name for each variable.
    #[must_use]
    fn display_with<'a, S: Display, T, const N: usize>(
        &self,
        names: &'a [S; N],
    ) -> impl Display + use<'a, Self, S, T, N>
    where
        Self: OrderedMonomial<Exponents = [T; N]>,
        T: Exponent,
    {
        Product(self.exponents(), Named(names))
    }
}

impl<X: OrderedMonomial> MonomialArithmetic for X {
    const ARITHMETIC_SEAL: Seal = Seal;
}
