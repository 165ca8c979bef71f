//! The standard traits of `Monomial`. Derives would ask each of them of the order as well.

use super::arithmetic::MonomialArithmetic;
use super::value::Monomial;
use crate::base::error::{Cause, LengthError};
use crate::base::exponent::Exponent;
use crate::kernel::Verdict;
use crate::key::{KeyInteger, PackError, PackedKey};
use crate::order::MonomialOrder;
use crate::order::{OrderedMonomial, decide};
use core::cmp::Ordering;
use core::fmt::{self, Debug, Display, Formatter};
use core::hash::{Hash, Hasher};
use core::ops::{Index, Mul, MulAssign};

impl<O, T: Copy, const N: usize> Copy for Monomial<O, T, N> {}

impl<O, T: Copy, const N: usize> Clone for Monomial<O, T, N> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<O, T: Eq, const N: usize> Eq for Monomial<O, T, N> {}

impl<O, T: PartialEq, const N: usize> PartialEq for Monomial<O, T, N> {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        self.exponents == other.exponents
    }
}

impl<O, T: Hash, const N: usize> Hash for Monomial<O, T, N> {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        T::hash_slice(&self.exponents, state);
    }
}

impl<O, T: Debug, const N: usize> Debug for Monomial<O, T, N> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Monomial").field(&self.exponents).finish()
    }
}

impl<O: MonomialOrder<[T; N]>, T: Exponent, const N: usize> Ord for Monomial<O, T, N> {
    #[inline(always)]
    fn cmp(&self, other: &Self) -> Ordering {
        decide(self, other).ordering()
    }
}

impl<O: MonomialOrder<[T; N]>, T: Exponent, const N: usize> PartialOrd for Monomial<O, T, N> {
    #[inline(always)]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }

    #[inline(always)]
    fn lt(&self, other: &Self) -> bool {
        decide(self, other).is_less()
    }

    #[inline(always)]
    fn le(&self, other: &Self) -> bool {
        !decide(other, self).is_less()
    }

    #[inline(always)]
    fn gt(&self, other: &Self) -> bool {
        decide(other, self).is_less()
    }

    #[inline(always)]
    fn ge(&self, other: &Self) -> bool {
        !decide(self, other).is_less()
    }
}

/// The monomial 1.
impl<O: MonomialOrder<[T; N]>, T: Exponent, const N: usize> Default for Monomial<O, T, N> {
    #[inline(always)]
    fn default() -> Self {
        Self::new([T::default(); N])
    }
}

/// Prints as `x0*x2^2`, and as `1` if every exponent is zero.
impl<O: MonomialOrder<[T; N]>, T: Exponent, const N: usize> Display for Monomial<O, T, N> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.display().fmt(f)
    }
}

/// Panics in every build if an exponent would leave `T`. [`Monomial::checked_mul`] does not.
impl<O: MonomialOrder<[T; N]>, T: Exponent, const N: usize> Mul for Monomial<O, T, N> {
    type Output = Self;

    #[inline(always)]
    #[track_caller]
    fn mul(self, other: Self) -> Self {
        match self.checked_mul(other) {
            Some(product) => product,
            None => overflow::<T>(),
        }
    }
}

/// It is not shown the factors, which would then have to be kept in memory at each product.
#[cold]
#[inline(never)]
#[track_caller]
fn overflow<T>() -> ! {
    let name = core::any::type_name::<T>();
    panic!("an exponent of the product does not fit `{name}`; use a wider type, or `checked_mul`")
}

/// Panics as `*` does.
impl<O: MonomialOrder<[T; N]>, T: Exponent, const N: usize> MulAssign for Monomial<O, T, N> {
    #[inline(always)]
    #[track_caller]
    fn mul_assign(&mut self, other: Self) {
        *self = *self * other;
    }
}

/// The exponent of one variable. It panics past the last, as an array does.
impl<O, T, const N: usize> Index<usize> for Monomial<O, T, N> {
    type Output = T;

    #[inline(always)]
    #[track_caller]
    fn index(&self, variable: usize) -> &T {
        &self.exponents[variable]
    }
}

impl<O, T, const N: usize> AsRef<[T]> for Monomial<O, T, N> {
    #[inline(always)]
    fn as_ref(&self) -> &[T] {
        &self.exponents
    }
}

impl<O: MonomialOrder<[T; N]>, T: Exponent, const N: usize> From<[T; N]> for Monomial<O, T, N> {
    #[inline(always)]
    fn from(exponents: [T; N]) -> Self {
        Self::new(exponents)
    }
}

impl<O, T, const N: usize> From<Monomial<O, T, N>> for [T; N] {
    #[inline(always)]
    fn from(monomial: Monomial<O, T, N>) -> Self {
        monomial.exponents
    }
}

impl<O: MonomialOrder<[T; N]>, T: Exponent, const N: usize> TryFrom<&[T]> for Monomial<O, T, N> {
    type Error = LengthError;

    #[inline]
    fn try_from(exponents: &[T]) -> Result<Self, LengthError> {
        let wrong_length = |_| LengthError::new(N, exponents.len(), Cause::Arity);
        exponents.try_into().map(Self::new).map_err(wrong_length)
    }
}

impl<O: MonomialOrder<[T; N]>, T: Exponent, const N: usize, K: KeyInteger>
    From<PackedKey<O, [T; N], K>> for Monomial<O, T, N>
{
    #[inline]
    fn from(key: PackedKey<O, [T; N], K>) -> Self {
        Self::unpack(key)
    }
}

impl<O: MonomialOrder<[T; N]>, T: Exponent, const N: usize, K: KeyInteger>
    TryFrom<Monomial<O, T, N>> for PackedKey<O, [T; N], K>
{
    type Error = PackError;

    #[inline]
    fn try_from(monomial: Monomial<O, T, N>) -> Result<Self, PackError> {
        monomial.pack()
    }
}
