//! The arithmetic of run-time keys. Short ones go to [`Short`](crate::key::short::Short). In the others,
//! the lanes are worked on a word at a time, and forms give the rows and the implied exponents.
//!
//! Loops over the words are inlined, so that they unroll where the caller knows their number.

use super::coding::holds;
use super::fitting::Fitting;
use crate::base::exponent::{Exponent, fits};
use crate::key::Sieve;
use crate::key::long::{self, join};
use crate::key::plan::Masks;

/// No order has formulas for more coordinates.
const MOST_IMPLIED: usize = 64;
/// From so many variables on, most exponents are zero, so which are not says much about a monomial.
const LEAST_SPARSE_ARITY: usize = 16;

/// If the keys are short, returns `$body`, with each key as one integer.
macro_rules! if_short {
    ($fitting:ident, |$short:ident, $a:ident, $b:ident| $body:expr) => {
        match (&$fitting.short, $a, $b) {
            (Some($short), &[$a], &[$b]) => return $body,
            (Some($short), &[a_high, a_low], &[b_high, b_low]) => {
                let ($a, $b) = (join(a_high, a_low), join(b_high, b_low));
                return $body;
            }
            _ => {}
        }
    };
}

/// A short key as one or two words.
#[inline(always)]
fn words_of<const W: usize>(word: impl Into<u128>) -> [u64; W] {
    let word: u128 = word.into();
    core::array::from_fn(|at| if at + 1 == W { word as u64 } else { (word >> u64::BITS) as u64 })
}

/// One word of the guards of the lanes that are not zero: adding all ones to such a lane sets its guard.
#[inline(always)]
fn not_zero(masks: &Masks, word: u64, carry: &mut bool) -> u64 {
    long::add((word ^ masks.one) & masks.lanes, masks.lanes, carry) & masks.lane_guards
}

impl<T: Exponent> Fitting<T> {
    /// Each word's place and masks, and that word of both keys, from the least significant up.
    #[inline(always)]
    fn upwards(&self, a: &[u64], b: &[u64]) -> impl Iterator<Item = (usize, &Masks, u64, u64)> {
        debug_assert!(a.len() == self.words.len() && b.len() == a.len());
        let (words, b) = (&self.words[..a.len()], &b[..a.len()]);
        (0..a.len()).rev().map(move |at| (at, &words[at], a[at], b[at]))
    }

    /// The words of the product or of the quotient, whether or not it fits.
    #[inline(always)]
    fn combined<const DIVIDE: bool>(
        &self,
        a: &[u64],
        b: &[u64],
    ) -> impl Iterator<Item = (usize, &Masks, u64)> {
        let (mut carry, mut borrow) = (false, false);
        self.upwards(a, b).map(move |(at, masks, a, b)| {
            let (more, less) = if DIVIDE { (masks.one, b) } else { (b, masks.one) };
            (at, masks, long::subtract(long::add(a, more, &mut carry), less, &mut borrow))
        })
    }

    /// Writes the product or the quotient, which is a key only if it fits.
    #[inline(always)]
    pub(crate) fn combine<const DIVIDE: bool>(&self, a: &[u64], b: &[u64], result: &mut [u64]) {
        for (at, _, word) in self.combined::<DIVIDE>(a, b) {
            result[at] = word;
        }
    }

    #[inline(always)]
    pub(crate) fn product_fits(&self, a: &[u64], b: &[u64]) -> bool {
        let words = self.combined::<false>(a, b);
        let alarm = words.fold(0, |set, (_, masks, word)| set | (word ^ masks.one) & masks.alarm);
        alarm == 0 && self.alarm_suffices || self.combination_fits::<false>(a, b)
    }

    #[inline(always)]
    pub(crate) fn quotient_fits(&self, a: &[u64], b: &[u64]) -> bool {
        if_short!(self, |short, a, b| short.quotient(a, b).is_some());
        self.combination_fits::<true>(a, b)
    }

    #[inline(always)]
    fn combination_fits<const DIVIDE: bool>(&self, a: &[u64], b: &[u64]) -> bool {
        let guards = self.combined::<DIVIDE>(a, b).map(|(_, masks, word)| word & masks.guards);
        guards.fold(0, |set, word| set | word) == 0
            && self.all_implied(a, b, |a, b| fits::<T>(if DIVIDE { a - b } else { a + b }))
    }

    #[inline(always)]
    pub(crate) fn divides(&self, a: &[u64], b: &[u64]) -> bool {
        if_short!(self, |short, a, b| short.quotient(b, a).is_some());
        let mut borrow = false;
        let borrows = self.upwards(a, b).fold(0, |set, (_, masks, a, b)| {
            let ascending = |word| word & masks.lanes ^ masks.negated;
            set | long::subtract(ascending(b), ascending(a), &mut borrow) & masks.guards
        });
        borrows == 0 && self.all_implied(a, b, |a, b| a <= b)
    }

    #[inline(always)]
    pub(crate) fn are_coprime(&self, a: &[u64], b: &[u64]) -> bool {
        if_short!(self, |short, a, b| short.are_coprime(a, b));
        let (mut of_a, mut of_b) = (false, false);
        let shared = self.upwards(a, b).fold(0, |shared, (_, masks, a, b)| {
            shared | not_zero(masks, a, &mut of_a) & not_zero(masks, b, &mut of_b)
        });
        shared == 0 && self.all_implied(a, b, |a, b| a == 0 || b == 0)
    }

    /// A short word's exponents, or else which lanes are not zero. `None` where neither would pay.
    #[inline(always)]
    pub(crate) fn sieve(&self, key: &[u64]) -> Option<Sieve> {
        if let (Some(short), &[only]) = (&self.short, key) {
            return Some(short.sieve(only));
        }
        (!T::LANE_SIGNED && self.arity() >= LEAST_SPARSE_ARITY).then(|| {
            let mut carry = false;
            let words =
                self.upwards(key, key).map(|(_, masks, word, _)| not_zero(masks, word, &mut carry));
            Sieve::of_bits(words.fold(0, |bits, word| bits | word))
        })
    }

    /// Whether `test` holds of both keys' exponents, for each variable without a lane.
    #[inline(always)]
    fn all_implied(&self, a: &[u64], b: &[u64], test: impl Fn(i128, i128) -> bool) -> bool {
        #[inline(never)]
        fn all<T>(
            fitting: &Fitting<T>,
            a: &[u64],
            b: &[u64],
            test: impl Fn(i128, i128) -> bool,
        ) -> bool {
            fitting.implied.iter().all(|implied| test(implied.exponent(a), implied.exponent(b)))
        }
        self.implied.is_empty() || all(self, a, b, test)
    }

    /// The lcm or the gcd, if it fits.
    #[inline(always)]
    pub(crate) fn lcm_or_gcd<const LCM: bool, const W: usize>(
        &self,
        a: [u64; W],
        b: [u64; W],
    ) -> Option<[u64; W]> {
        let (x, y) = (&a[..], &b[..]);
        if_short!(self, |short, x, y| {
            let (word, fits) = if LCM { short.lcm(x, y) } else { (short.gcd(x, y), true) };
            fits.then_some(words_of(word))
        });
        self.long_lcm_or_gcd::<LCM, W>(a, b)
    }

    #[inline(never)]
    fn long_lcm_or_gcd<const LCM: bool, const W: usize>(
        &self,
        a: [u64; W],
        b: [u64; W],
    ) -> Option<[u64; W]> {
        let (a, b, mut result) = (&a, &b, [0; W]);
        // First the guards of the lanes in which `a` is not less, and from each the whole lane.
        let mut borrow = false;
        for (at, masks, a, b) in self.upwards(a, b) {
            let ascending = |word| word & masks.lanes ^ masks.negated;
            let margins = long::subtract(ascending(a) | masks.guards, ascending(b), &mut borrow);
            result[at] = margins & masks.lane_guards;
        }
        borrow = false;
        for (at, masks, a, b) in self.upwards(a, b) {
            let above = if at == 0 { 0 } else { result[at - 1] };
            let lowest = (join(above, result[at]) >> self.lane.bits) as u64;
            let not_less = long::subtract(result[at], lowest, &mut borrow);
            result[at] = ((a ^ b) & not_less ^ if LCM { b } else { a }) & masks.lanes;
        }
        self.fill_in_rows::<LCM>(a, b, &mut result).then_some(result)
    }

    /// Adds the rows to the lanes in `result`, and says whether they fit.
    #[inline(always)]
    fn fill_in_rows<const LCM: bool>(&self, a: &[u64], b: &[u64], result: &mut [u64]) -> bool {
        debug_assert!(self.implied.len() <= MOST_IMPLIED);
        let mut picked = [T::default(); MOST_IMPLIED];
        for (exponent, implied) in picked.iter_mut().zip(&self.implied) {
            let (a, b) = (implied.exponent(a), implied.exponent(b));
            *exponent = T::from_wide(if LCM { a.max(b) } else { a.min(b) });
        }
        self.rows.iter().all(|row| {
            let (field, implied) = (row.field(), self.implied.iter().zip(&picked));
            let terms = implied.map(|(implied, exponent)| {
                i128::from(field.weight_or_zero(implied.variable)) * exponent.to_wide()
            });
            let value = row.of_lanes.of(result) + field.signed(terms.sum());
            holds(&row.slot, value) && {
                let stored = (value - row.slot.least) as u128;
                long::set_bits!(result.len(), row.slot.shift, stored, |at| result[at]);
                true
            }
        })
    }

    /// `None` if the key has no field for it.
    #[inline(always)]
    pub(crate) fn degree(&self, key: &[u64]) -> Option<i128> {
        match (&self.short, key) {
            (Some(short), &[only]) => return short.degree(only).map(i128::from),
            (Some(short), &[high, low]) => {
                return short.degree(join(high, low)).map(|sum| sum as i128);
            }
            _ => {}
        }
        let row = self.rows.iter().find(|row| row.field().is_sum_of_all(self.arity()))?;
        Some(row.field().signed(row.stored.of(key)))
    }
}
