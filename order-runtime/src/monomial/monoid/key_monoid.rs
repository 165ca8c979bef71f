//! The monoid of keys whose order and arity are chosen at run time.

use super::{MonoidError, MonomialMonoid};
use crate::base::error::{Cause, LengthError};
use crate::base::exponent::{Exponent, Seal, absolute_degree};
use crate::key::{Fitting, MOST_VARIABLES, Plan, Sieve, WordKey, add_words, subtract_words};
use crate::order::SliceOrder;
use core::array::from_fn;
use core::fmt::{self, Debug, Formatter};

/// A variable takes at least a bit and a guard bit.
const MOST_VARIABLES_IN_A_WORD: usize = 32;

/// The [`MonomialMonoid`] of keys of `W` words, for any order and arity, with exponents of the type
/// `T`. The fields are as wide as the words allow. Needs the feature `alloc`.
///
/// Its monomials are [`WordKey`]s. Given those of another monoid, its answers mean nothing.
///
/// ```
/// use monomial_order::{KeyMonoid, MonoidError, MonomialMonoid, orders::Grevlex};
///
/// let s = KeyMonoid::<u8, 1>::new(&Grevlex, 8)?;
/// assert_eq!(s.max_degree(), 127);
/// let m = s.encode(&[100, 0, 0, 0, 0, 0, 0, 1])?;
/// assert_eq!(s.mul(m, m), None);
///
/// let square = [200, 0, 0, 0, 0, 0, 0, 2];
/// assert!(matches!(s.encode(&square), Err(MonoidError::Degree { words_needed: 2, .. })));
/// assert!(KeyMonoid::<u8, 2>::new(&Grevlex, 8)?.encode(&square).is_ok());
/// # Ok::<(), MonoidError>(())
/// ```
#[derive(Clone)]
pub struct KeyMonoid<T, const W: usize> {
    fitting: Fitting<T>,
    // Products need only these, so they are kept where a loop finds them without a pointer.
    one: [u64; W],
    alarm: [u64; W],
    /// A product fits if these are its bits under `alarm`. Where that is not so, no product has them.
    calm: [u64; W],
    /// Whether the alarm rings for no product that fits.
    alarm_is_exact: bool,
}

impl<T: Exponent, const W: usize> KeyMonoid<T, W> {
    /// The monomials in `arity` variables, in the order `order`.
    ///
    /// # Errors
    ///
    /// If the order fixes another arity, or `W` words do not hold even the single variables.
    pub fn new(order: &impl SliceOrder, arity: usize) -> Result<Self, MonoidError> {
        let order = order.lend_description();
        LengthError::check(order.arity.unwrap_or(arity), arity, Cause::Arity)?;
        if arity > MOST_VARIABLES {
            return Err(MonoidError::TooManyVariables { limit: MOST_VARIABLES });
        }
        let words_needed = Plan::<T>::new(order, arity, 1).words();
        if words_needed > W {
            return Err(MonoidError::Degree { degree: 1, max_degree: 0, words_needed });
        }
        debug_assert!(arity <= MOST_VARIABLES_IN_A_WORD * W);
        let plan = Plan::widest(order, arity, W as u64 * u64::from(u64::BITS));
        let fitting = Fitting::new(plan, W, plan.degree.try_into().unwrap_or(u64::MAX));
        let (one, alarm): ([u64; W], [u64; W]) =
            (from_fn(|at| fitting.words[at].one), from_fn(|at| fitting.words[at].alarm));
        let calm =
            from_fn(|at| if fitting.alarm_suffices { one[at] & alarm[at] } else { u64::MAX });
        let alarm_is_exact =
            fitting.alarm_suffices && fitting.words.iter().all(|masks| masks.alarm == masks.guards);
        Ok(KeyMonoid { fitting, one, alarm, calm, alarm_is_exact })
    }

    /// Every monomial whose absolute exponents sum to at most this has a key, if each fits `T`. Some
    /// larger ones do too.
    #[must_use]
    #[inline]
    pub fn max_degree(&self) -> u64 {
        self.fitting.max_degree
    }

    #[cold]
    fn too_large(&self, exponents: &[T]) -> MonoidError {
        let (degree, max_degree) = (absolute_degree(exponents), self.max_degree().into());
        MonoidError::Degree { degree, max_degree, words_needed: self.fitting.words_for(degree) }
    }

    #[cold]
    fn product_fits(&self, a: WordKey<W>, b: WordKey<W>) -> bool {
        self.fitting.product_fits(&a.0, &b.0)
    }
}

impl<T: Exponent, const W: usize> MonomialMonoid for KeyMonoid<T, W> {
    type Exponent = T;
    type Monomial = WordKey<W>;
    const MONOID_SEAL: Seal = Seal;

    #[inline(always)]
    fn arity(&self) -> usize {
        self.fitting.arity()
    }

    #[inline(always)]
    fn one(&self) -> WordKey<W> {
        WordKey(self.one)
    }

    #[inline(always)]
    fn encode(&self, exponents: &[T]) -> Result<WordKey<W>, MonoidError> {
        LengthError::check(self.arity(), exponents.len(), Cause::Arity)?;
        let mut key = [0; W];
        let fits = self.fitting.encode(exponents, &mut key);
        if fits { Ok(WordKey(key)) } else { Err(self.too_large(exponents)) }
    }

    #[inline(always)]
    fn try_decode(&self, m: WordKey<W>, exponents: &mut [T]) -> Result<(), LengthError> {
        LengthError::check(self.arity(), exponents.len(), Cause::Arity)?;
        self.fitting.decode(&m.0, exponents);
        Ok(())
    }

    #[inline(always)]
    fn mul(&self, a: WordKey<W>, b: WordKey<W>) -> Option<WordKey<W>> {
        let product = self.unchecked_multiplier(a)(b);
        let is_calm = WordKey(from_fn(|at| product.0[at] & self.alarm[at])) == WordKey(self.calm);
        (is_calm || !self.alarm_is_exact && self.product_fits(a, b)).then_some(product)
    }

    #[inline(always)]
    fn div(&self, a: WordKey<W>, b: WordKey<W>) -> Option<WordKey<W>> {
        let quotient = WordKey(add_words(subtract_words(a.0, b.0), self.one));
        self.fitting.quotient_fits(&a.0, &b.0).then_some(quotient)
    }

    #[inline(always)]
    fn lcm(&self, a: WordKey<W>, b: WordKey<W>) -> Option<WordKey<W>> {
        self.fitting.lcm_or_gcd::<true, W>(a.0, b.0).map(WordKey)
    }

    #[inline(always)]
    fn gcd(&self, a: WordKey<W>, b: WordKey<W>) -> Option<WordKey<W>> {
        self.fitting.lcm_or_gcd::<false, W>(a.0, b.0).map(WordKey)
    }

    #[inline(always)]
    fn divides(&self, a: WordKey<W>, b: WordKey<W>) -> bool {
        self.fitting.divides(&a.0, &b.0)
    }

    #[inline(always)]
    fn are_coprime(&self, a: WordKey<W>, b: WordKey<W>) -> bool {
        self.fitting.are_coprime(&a.0, &b.0)
    }

    #[inline(always)]
    fn degree(&self, m: WordKey<W>) -> i128 {
        let by_exponents = || self.with_decoded(m, |x| x.iter().map(|x| x.to_wide()).sum());
        self.fitting.degree(&m.0).unwrap_or_else(by_exponents)
    }

    #[inline(always)]
    fn with_decoded<R>(&self, m: WordKey<W>, read: impl FnOnce(&mut [T]) -> R) -> R {
        let mut room = [[T::default(); MOST_VARIABLES_IN_A_WORD]; W];
        let exponents = &mut room.as_flattened_mut()[..self.arity()];
        self.fitting.decode(&m.0, exponents);
        read(exponents)
    }

    #[inline(always)]
    fn sieve_for_divisors(&self, m: WordKey<W>) -> Option<Sieve> {
        self.fitting.sieve(&m.0)
    }

    #[inline(always)]
    fn products_surely_fit(&self, m: WordKey<W>, others: impl Iterator<Item = WordKey<W>>) -> bool {
        let mut changed = [0; W];
        for product in others.map(self.unchecked_multiplier(m)) {
            (0..W).for_each(|at| changed[at] |= product.0[at] ^ self.one[at]);
        }
        (0..W).all(|at| changed[at] & self.alarm[at] == 0) && self.fitting.alarm_suffices
    }

    #[inline(always)]
    fn unchecked_multiplier(&self, m: WordKey<W>) -> impl Fn(WordKey<W>) -> WordKey<W> + use<T, W> {
        let step = subtract_words(m.0, self.one);
        move |other| WordKey(add_words(step, other.0))
    }
}

impl<T: Exponent, const W: usize> Debug for KeyMonoid<T, W> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        (f.debug_struct("KeyMonoid").field("arity", &self.arity()))
            .field("max_degree", &self.max_degree())
            .field("words", &W)
            .finish_non_exhaustive()
    }
}
