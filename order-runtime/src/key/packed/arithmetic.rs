//! Multiplying and dividing packed keys.

use super::table::{Table, TableOf};
use super::{KeyInteger, PackedKey};
use crate::base::exponent::{Exponents, fits};
use crate::key::Sieve;
use crate::order::MonomialOrder;

/// If the keys are short, returns `$body`, with the keys as `u64`s where they fit those.
macro_rules! if_short {
    (|$short:ident, $a:ident, $b:ident| $body:expr) => {
        if const { Self::TABLE.short.is_some() } {
            let $short = const { &Self::TABLE.short }.as_ref().unwrap();
            let ($a, $b): (u128, u128) = ($a.bits.into(), $b.bits.into());
            if const { K::KEY_BITS > u64::BITS } {
                return $body;
            }
            let ($a, $b) = ($a as u64, $b as u64);
            return $body;
        }
    };
}

// The methods that are not public have long names, since users' traits may have the short ones.
impl<O: MonomialOrder<M>, M: Exponents, K: KeyInteger> PackedKey<O, M, K> {
    const TABLE: &'static Table = TableOf::<O, M, K>::GET;

    /// The key of the product, or `None` if that does not fit the key or the exponent type.
    #[must_use]
    #[inline]
    pub fn checked_add(self, other: Self) -> Option<Self> {
        let product = self.unchecked_key_product(other);
        if Self::alarm_is_silent([product].into_iter()) {
            return Some(product);
        }
        let is_exact = const {
            Self::TABLE.alarm_suffices && TableOf::<O, M, K>::ALARM == TableOf::<O, M, K>::GUARDS
        };
        (!is_exact && product.is_valid_key()).then_some(product)
    }

    /// The key of the quotient, or `None` if that does not fit. With unsigned exponents that is
    /// exactly when `other` does not divide `self`, provided `self` is within [`Self::CAPACITY`].
    /// With signed ones it is not: ask [`divides`](Self::divides).
    #[must_use]
    #[inline]
    pub fn checked_sub(self, other: Self) -> Option<Self> {
        let (a, b) = (self, other);
        if_short!(|short, a, b| short.quotient(a, b).map(Self::of_key_word));
        let difference = a.bits.into().wrapping_sub(b.bits.into());
        let quotient = Self::new(difference.wrapping_add(TableOf::<O, M, K>::ONE));
        quotient.is_valid_key().then_some(quotient)
    }

    /// Whether no exponent is greater than `other`'s, for signed exponents too.
    #[must_use]
    #[inline]
    pub fn divides(self, other: Self) -> bool {
        if const { Self::CAPACITY == 0 } {
            return true;
        }
        let (a, b) = (self, other);
        if_short!(|short, a, b| short.quotient(b, a).is_some());
        // One subtraction compares the lanes, and refuses most pairs.
        let [a, b] = [a.bits.into(), b.bits.into()];
        let (lanes, negated) = (TableOf::<O, M, K>::LANES, TableOf::<O, M, K>::NEGATED);
        let margins = (b & lanes ^ negated).wrapping_sub(a & lanes ^ negated);
        margins & TableOf::<O, M, K>::GUARDS == 0
            && TableOf::<O, M, K>::implied(
                #[inline(always)]
                |index| other.field_value(index).wrapping_sub(self.field_value(index)),
                true,
                #[inline(always)]
                |holds, _, margin| holds & (margin >= 0),
            )
    }

    /// The sum of the exponents, whatever weights the order has.
    #[must_use]
    #[inline]
    pub fn degree(self) -> i128 {
        if const { Self::CAPACITY == 0 } {
            0
        } else if let Some(index) = Self::TABLE.sum_of_all {
            TableOf::<O, M, K>::FIELDS[index].0.signed(self.field_value(index))
        } else {
            TableOf::<O, M, K>::recover(
                #[inline(always)]
                |index| self.field_value(index),
                0i128,
                #[inline(always)]
                |sum, _, exponent| sum.wrapping_add(exponent),
            )
        }
    }

    /// The lcm or the gcd, if the keys are short.
    #[inline(always)]
    pub(crate) fn short_key_lcm_or_gcd<const LCM: bool>(a: Self, b: Self) -> Option<Option<Self>> {
        if_short!(|short, a, b| {
            let (word, fits) = if LCM { short.lcm(a, b) } else { (short.gcd(a, b), true) };
            Some(fits.then_some(Self::of_key_word(word)))
        });
        None
    }

    #[inline(always)]
    pub(crate) fn short_keys_are_coprime(a: Self, b: Self) -> Option<bool> {
        if_short!(|short, a, b| Some(short.are_coprime(a, b)));
        None
    }

    #[inline(always)]
    pub(crate) fn short_key_sieve(self) -> Option<Sieve> {
        let short = const { &Self::TABLE.short }.as_ref().filter(|_| K::KEY_BITS <= u64::BITS)?;
        Some(short.sieve(self.bits.into() as u64))
    }

    /// The product if it fits, and otherwise no valid key.
    #[inline(always)]
    pub(crate) fn unchecked_key_product(self, other: Self) -> Self {
        let step = self.bits.into().wrapping_sub(TableOf::<O, M, K>::ONE);
        Self::new(step.wrapping_add(other.bits.into()))
    }

    /// If true, all the unchecked `products` are valid.
    #[inline(always)]
    pub(crate) fn alarm_is_silent(products: impl Iterator<Item = Self>) -> bool {
        let changed = products.fold(K::from_key_bits(0), |changed, product| {
            K::from_key_bits(changed.into() | (product.bits.into() ^ TableOf::<O, M, K>::ONE))
        });
        Self::TABLE.alarm_suffices && changed.into() & TableOf::<O, M, K>::ALARM == 0
    }

    #[inline(always)]
    fn of_key_word(word: impl Into<u128>) -> Self {
        Self::new(word.into())
    }

    /// Whether a sum or a difference of keys is a key: the guards show it for the fields, and the
    /// implied coordinates must fit their type.
    #[inline(always)]
    fn is_valid_key(self) -> bool {
        if const { Self::CAPACITY == 0 } {
            return true;
        }
        self.bits.into() & TableOf::<O, M, K>::GUARDS == 0
            && TableOf::<O, M, K>::implied(
                #[inline(always)]
                |index| self.field_value(index),
                true,
                #[inline(always)]
                |valid, _, exponent| valid & fits::<M::Element>(exponent),
            )
    }
}
