//! Keys whose order, arity and degree are chosen at run time.

use super::fitting::Fitting;
use super::layout_error::KeyError;
use super::long;
use crate::base::error::{Cause, LengthError, or_panic};
use crate::base::exponent::Exponent;
use crate::description::Slot;
use crate::order::SliceOrder;
use core::fmt::{self, Debug, Formatter};
use core::marker::PhantomData;

/// Keeps a layout within a gigabyte, and a bit's place within a `u32`.
const MOST_VARIABLES: usize = 1 << 24;

/// How to pack monomials with exponents `T` into words that compare as the monomials do, for an
/// order, an arity and a degree chosen at run time. Needs the feature `alloc`.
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
    fitting: Fitting,
    max_degree: u64,
    exponent: PhantomData<T>,
}

impl<T: Exponent> KeyLayout<T> {
    /// The shortest keys that hold every monomial in `arity` variables whose absolute exponents sum
    /// to at most `max_degree`. With `u64::MAX` they hold every vector of `T`.
    ///
    /// # Errors
    ///
    /// If the order fixes another arity, or `arity` is past 2^24.
    pub fn new(order: &impl SliceOrder, arity: usize, max_degree: u64) -> Result<Self, KeyError> {
        let order = &order.lend_description();
        LengthError::check(order.arity.unwrap_or(arity), arity, Cause::Arity)?;
        if arity > MOST_VARIABLES {
            return Err(KeyError::TooManyVariables { limit: MOST_VARIABLES });
        }
        Ok(KeyLayout {
            fitting: Fitting::new::<T>(order, arity, max_degree),
            max_degree,
            exponent: PhantomData,
        })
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
        self.fitting.order.arity
    }

    /// Every monomial whose absolute exponents sum to at most this has a key. Some larger ones do too.
    #[must_use]
    #[inline]
    pub fn max_degree(&self) -> u64 {
        self.max_degree
    }

    /// Writes the key of `exponents`.
    ///
    /// # Errors
    ///
    /// If the monomial does not fit, or either slice has the wrong length.
    pub fn pack(&self, exponents: &[T], key: &mut [u64]) -> Result<(), KeyError> {
        LengthError::check(self.arity(), exponents.len(), Cause::Arity)?;
        self.check_words([key])?;
        let stored = || {
            self.fitting
                .fields()
                .map(|(field, slot)| ((field.value(exponents) - slot.least) as u128, slot))
        };
        let (mut lowest_word, mut excess) = (0, 0);
        for (stored, slot) in stored() {
            (lowest_word, excess) = (
                lowest_word | (stored as u64).unbounded_shl(slot.shift),
                excess | stored >> slot.bits,
            );
        }
        if excess != 0 {
            return Err(self.too_large(exponents.iter().map(|exponent| exponent.to_wide())));
        }
        if let [only] = key {
            *only = lowest_word;
        } else {
            key.fill(0);
            stored().for_each(|(stored, slot)| long::set(key, slot.shift, stored));
        }
        Ok(())
    }

    /// Writes the exponents that `key` is the key of.
    ///
    /// # Panics
    ///
    /// Where [`try_unpack`](Self::try_unpack) gives an error.
    #[track_caller]
    pub fn unpack(&self, key: &[u64], exponents: &mut [T]) {
        or_panic(self.try_unpack(key, exponents));
    }

    /// [`unpack`](Self::unpack) without the panic.
    ///
    /// # Errors
    ///
    /// If either slice has the wrong length.
    pub fn try_unpack(&self, key: &[u64], exponents: &mut [T]) -> Result<(), KeyError> {
        LengthError::check(self.arity(), exponents.len(), Cause::Arity)?;
        self.check_words([key])?;
        let found = self.fitting.exponents(|slot| long::read(key, slot));
        found.for_each(|(at, exponent)| exponents[at] = T::from_wide(exponent));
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
        self.combine::<false>(key, other, product)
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
        if !T::LANE_SIGNED && !self.try_divides(other, key)? {
            return Err(KeyError::NotDivisible);
        }
        self.combine::<true>(key, other, quotient)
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
        let words = self.fitting.words.iter().zip(key).zip(other).map(|((masks, key), other)| {
            let ascending = |word: u64| word & masks.coordinates ^ masks.negated;
            [ascending(*other), 0, ascending(*key)]
        });
        let step = |slot: &Slot| long::read(other, slot) - long::read(key, slot);
        Ok(self.guards_are_clear(long::add_and_subtract(words))
            && (!self.fitting.has_implied || self.fitting.implied(step).all(|(_, step)| step >= 0)))
    }

    #[inline(always)]
    fn combine<const DIVIDES: bool>(
        &self,
        key: &[u64],
        other: &[u64],
        result: &mut [u64],
    ) -> Result<(), KeyError> {
        self.check_words([key, other, result])?;
        let words = || {
            let terms = self.fitting.words.iter().zip(key).zip(other);
            long::add_and_subtract(terms.map(|((masks, &key), &other)| match DIVIDES {
                false => [key, other, masks.one],
                true => [key, masks.one, other],
            }))
        };
        let value = |slot: &Slot| {
            long::read(key, slot) + long::read(other, slot) * if DIVIDES { -1 } else { 1 }
        };
        // An unsigned quotient has been seen to lie between zero and the dividend.
        let guards_suffice =
            self.fitting.guards_suffice_for_products || (DIVIDES && !T::LANE_SIGNED);
        if !self.guards_are_clear(words())
            || (!guards_suffice
                && self.fitting.implied(value).any(|(_, exponent)| !fits::<T>(exponent)))
        {
            return Err(self.refusal(value));
        }
        result.iter_mut().rev().zip(words()).for_each(|(slot, word)| *slot = word);
        Ok(())
    }

    /// `words` come least significant first.
    #[inline(always)]
    fn guards_are_clear(&self, words: impl Iterator<Item = u64>) -> bool {
        words
            .zip(self.fitting.words.iter().rev())
            .fold(0, |set, (word, masks)| set | word & masks.guards)
            == 0
    }

    #[inline(always)]
    fn check_words<const N: usize>(&self, keys: [&[u64]; N]) -> Result<(), KeyError> {
        let expected = self.words();
        let wrong = keys.iter().find(|key| key.len() != expected);
        wrong.map_or(Ok(()), |key| Err(KeyError::Words { expected, found: key.len() }))
    }

    #[cold]
    fn refusal(&self, value: impl Fn(&Slot) -> i128 + Copy) -> KeyError {
        match self.fitting.exponents(value).find(|&(_, exponent)| !fits::<T>(exponent)) {
            Some((variable, exponent)) => KeyError::Exponent { variable, exponent },
            None => self.too_large(self.fitting.exponents(value).map(|(_, exponent)| exponent)),
        }
    }

    #[cold]
    fn too_large(&self, exponents: impl Iterator<Item = i128>) -> KeyError {
        let degree: u128 = exponents.map(i128::unsigned_abs).sum();
        let enough = Fitting::new::<T>(
            &self.fitting.order.lend(),
            self.arity(),
            degree.try_into().unwrap_or(u64::MAX),
        );
        KeyError::Degree { degree, max_degree: self.max_degree, words_needed: enough.words.len() }
    }
}

fn fits<T: Exponent>(exponent: i128) -> bool {
    (T::LANE_MIN..=T::LANE_MAX).contains(&exponent)
}

impl<T: Exponent> Debug for KeyLayout<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        (f.debug_struct("KeyLayout").field("arity", &self.arity()))
            .field("max_degree", &self.max_degree)
            .field("words", &self.words())
            .finish_non_exhaustive()
    }
}
