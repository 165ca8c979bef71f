//! Keys whose order, arity and degree are chosen at run time.

mod arithmetic;
mod coding;
mod error;
mod fitting;
mod form;

pub use error::KeyError;
pub(crate) use fitting::{Fitting, MOST_VARIABLES};

use super::plan::Plan;
use crate::base::error::{Cause, LengthError, or_panic};
use crate::base::exponent::{Exponent, absolute_degree, add_exponents};
use crate::order::SliceOrder;
use alloc::vec;
use core::fmt::{self, Debug, Formatter};

/// How to pack monomials with exponents `T` into words that compare as the monomials do, for an
/// order, an arity and a degree chosen at run time. Needs the feature `alloc`.
///
/// Where the number of words can be a constant, [`KeyMonoid`](crate::KeyMonoid) has the same keys as
/// values, and more arithmetic.
///
/// A key is [`words`](Self::words) plain `u64`s, which compare as a slice or an array of them does.
/// Keep them in a `[u64; W]`, in one flat buffer or, if one word is enough, in a `u64`. A call that
/// fails leaves its output as it was.
///
/// A key means something only to the layout that made it, or to one made from the same arguments.
/// Its bits are not a storage format: they may change with any release. Store the exponents.
///
/// ```
/// use monomial_order::{KeyLayout, prelude::*};
/// use std::slice::{from_mut, from_ref};
///
/// let layout = KeyLayout::<u16>::new(&order!(grevlex), 3, 1000)?;
/// assert_eq!(layout.words(), 1);
///
/// let (mut xz, mut yy, mut product) = (0u64, 0u64, 0u64);
/// layout.pack(&[1, 0, 1], from_mut(&mut xz))?;
/// layout.pack(&[0, 2, 0], from_mut(&mut yy))?;
/// assert!(xz < yy);
///
/// layout.checked_add(&[xz], &[yy], from_mut(&mut product))?;
/// assert!(layout.divides(&[xz], &[product]));
/// let mut exponents = [0; 3];
/// layout.unpack(from_ref(&product), &mut exponents);
/// assert_eq!(exponents, [1, 2, 1]);
///
/// assert!(layout.pack(&[2000, 0, 0], &mut [0]).is_err());
/// # Ok::<(), monomial_order::KeyError>(())
/// ```
#[derive(Clone)]
pub struct KeyLayout<T> {
    fitting: Fitting<T>,
}

impl<T: Exponent> KeyLayout<T> {
    /// The shortest keys that hold every monomial in `arity` variables whose absolute exponents sum
    /// to at most `max_degree`. With `u64::MAX` they hold every vector of `T`.
    ///
    /// # Errors
    ///
    /// If the order fixes another arity, or `arity` is past 2^24.
    pub fn new(order: &impl SliceOrder, arity: usize, max_degree: u64) -> Result<Self, KeyError> {
        let order = order.lend_description();
        LengthError::check(order.arity.unwrap_or(arity), arity, Cause::Arity)?;
        if arity > MOST_VARIABLES {
            return Err(KeyError::TooManyVariables { limit: MOST_VARIABLES });
        }
        let degree = if max_degree == u64::MAX { u128::MAX } else { max_degree.into() };
        let plan = Plan::new(order, arity, degree);
        Ok(KeyLayout { fitting: Fitting::new(plan, plan.words(), max_degree) })
    }

    /// The length of a key: at least 1.
    #[must_use]
    #[inline]
    pub fn words(&self) -> usize {
        self.fitting.words.len()
    }

    /// The number of exponents in a monomial.
    #[must_use]
    #[inline]
    pub fn arity(&self) -> usize {
        self.fitting.arity()
    }

    /// Every monomial whose absolute exponents sum to at most this has a key. Some larger ones do too.
    #[must_use]
    #[inline]
    pub fn max_degree(&self) -> u64 {
        self.fitting.max_degree
    }

    /// Writes the key of `exponents`.
    ///
    /// # Errors
    ///
    /// If the monomial does not fit, or either slice has the wrong length.
    #[inline]
    pub fn pack(&self, exponents: &[T], key: &mut [u64]) -> Result<(), KeyError> {
        LengthError::check(self.arity(), exponents.len(), Cause::Arity)?;
        self.check_words([key])?;
        if self.fitting.encode(exponents, key) { Ok(()) } else { Err(self.too_large(exponents)) }
    }

    /// Writes the exponents that `key` is the key of.
    ///
    /// # Panics
    ///
    /// Where [`try_unpack`](Self::try_unpack) gives an error.
    #[track_caller]
    #[inline]
    pub fn unpack(&self, key: &[u64], exponents: &mut [T]) {
        or_panic(self.try_unpack(key, exponents));
    }

    /// [`unpack`](Self::unpack) without the panic.
    ///
    /// # Errors
    ///
    /// If either slice has the wrong length.
    #[inline]
    pub fn try_unpack(&self, key: &[u64], exponents: &mut [T]) -> Result<(), KeyError> {
        LengthError::check(self.arity(), exponents.len(), Cause::Arity)?;
        self.check_words([key])?;
        self.fitting.decode(key, exponents);
        Ok(())
    }

    /// Writes the key of the product of two monomials.
    ///
    /// # Errors
    ///
    /// If the product does not fit the layout or the exponent type, or a key has the wrong length.
    #[inline]
    pub fn checked_add(
        &self,
        key: &[u64],
        other: &[u64],
        product: &mut [u64],
    ) -> Result<(), KeyError> {
        self.check_words([key, other, product])?;
        if !self.fitting.product_fits(key, other) {
            return Err(self.refusal(key, other, 1));
        }
        self.fitting.combine::<false>(key, other, product);
        Ok(())
    }

    /// Writes the key of the first monomial divided by the second.
    ///
    /// # Errors
    ///
    /// As [`checked_add`](Self::checked_add), and if an unsigned exponent would be negative.
    #[inline]
    pub fn checked_sub(
        &self,
        key: &[u64],
        other: &[u64],
        quotient: &mut [u64],
    ) -> Result<(), KeyError> {
        self.check_words([key, other, quotient])?;
        if self.fitting.quotient_fits(key, other) {
            self.fitting.combine::<true>(key, other, quotient);
            Ok(())
        } else if !T::LANE_SIGNED && !self.fitting.divides(other, key) {
            Err(KeyError::NotDivisible)
        } else {
            Err(self.refusal(key, other, -1))
        }
    }

    /// Whether no exponent of `key` is greater than that of `other`.
    ///
    /// # Panics
    ///
    /// Where [`try_divides`](Self::try_divides) gives an error.
    #[must_use]
    #[inline]
    #[track_caller]
    pub fn divides(&self, key: &[u64], other: &[u64]) -> bool {
        or_panic(self.try_divides(key, other))
    }

    /// [`divides`](Self::divides) without the panic.
    ///
    /// # Errors
    ///
    /// If a key has the wrong length.
    #[inline]
    pub fn try_divides(&self, key: &[u64], other: &[u64]) -> Result<bool, KeyError> {
        self.check_words([key, other])?;
        Ok(self.fitting.divides(key, other))
    }

    #[inline(always)]
    fn check_words<const N: usize>(&self, keys: [&[u64]; N]) -> Result<(), KeyError> {
        let expected = self.words();
        let wrong = keys.iter().find(|key| key.len() != expected);
        wrong.map_or(Ok(()), |key| Err(KeyError::Words { expected, found: key.len() }))
    }

    /// Why `key` times `other` to the power `sign` has no key.
    #[cold]
    fn refusal(&self, key: &[u64], other: &[u64], sign: i128) -> KeyError {
        let [mut exponents, mut others] = [(); 2].map(|()| vec![T::default(); self.arity()]);
        self.fitting.decode(key, &mut exponents);
        self.fitting.decode(other, &mut others);
        match add_exponents(&mut exponents, &others, sign) {
            Ok(()) => self.too_large(&exponents),
            Err((variable, exponent)) => KeyError::Exponent { variable, exponent },
        }
    }

    #[cold]
    fn too_large(&self, exponents: &[T]) -> KeyError {
        let degree = absolute_degree(exponents);
        let words_needed = self.fitting.words_for(degree);
        KeyError::Degree { degree, max_degree: self.max_degree(), words_needed }
    }
}

impl<T: Exponent> Debug for KeyLayout<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        (f.debug_struct("KeyLayout").field("arity", &self.arity()))
            .field("max_degree", &self.max_degree())
            .field("words", &self.words())
            .finish_non_exhaustive()
    }
}
