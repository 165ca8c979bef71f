//! What users can do with a packed key.

use crate::base::exponent::Exponents;
use crate::key::{KeyInteger, PackedKey};
use crate::order::MonomialOrder;
use core::fmt::{self, Debug, Formatter};

impl<O: MonomialOrder<M>, M: Exponents, K: KeyInteger> PackedKey<O, M, K> {
    /// Every monomial whose absolute exponents sum to at most this has a key. Some larger ones do
    /// too: under `lex`, for one, each exponent can be this large.
    pub const CAPACITY: u128 = Self::DEGREE;

    /// The monomial that this is the key of.
    #[must_use]
    #[inline]
    pub fn unpack(self) -> M {
        self.to_exponents()
    }

    /// The key of the product, or `None` if that does not fit the key or the exponent type.
    #[must_use]
    #[inline]
    pub fn checked_add(self, other: Self) -> Option<Self> {
        self.product(other)
    }

    /// The key of the quotient, or `None` if that does not fit. With unsigned exponents that is
    /// exactly when `other` does not divide `self`, provided `self` is within [`Self::CAPACITY`].
    /// With signed ones it is not: ask [`divides`](Self::divides).
    #[must_use]
    #[inline]
    pub fn checked_sub(self, other: Self) -> Option<Self> {
        self.quotient(other)
    }

    /// Whether no exponent is greater than `other`'s, for signed exponents too.
    #[must_use]
    #[inline]
    pub fn divides(self, other: Self) -> bool {
        self.has_no_greater_exponent(other)
    }

    /// The sum of the exponents, whatever weights the order has.
    #[must_use]
    #[inline]
    pub fn degree(self) -> i128 {
        self.sum_of_exponents()
    }
}

/// The key of the monomial 1.
impl<O: MonomialOrder<M>, M: Exponents, K: KeyInteger> Default for PackedKey<O, M, K> {
    #[inline]
    fn default() -> Self {
        Self::one()
    }
}

/// Shows the exponents, since the bits mean nothing outside this release.
impl<O: MonomialOrder<M>, M: Exponents, K: KeyInteger> Debug for PackedKey<O, M, K> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("PackedKey").field(&self.unpack()).finish()
    }
}
