//! Arithmetic without a branch on the commonest keys: one or two words of unsigned exponents, in
//! lanes, with or without the degree above them. The named orders and their permutations give these.
//!
//! XOR with the key of 1 makes every field count up from zero; such a word is *plain*. One
//! subtraction then compares all the lanes, and a multiplication adds them up at the place of the
//! degree. The degree less that sum is the exponent that has no lane, or zero if all have one.

use super::long::join;
use super::plan::{Masks, Plan};
use super::sieve::Sieve;
use crate::base::exponent::Exponent;
use core::ops::{BitAnd, BitOr, BitXor, Shl, Shr};

/// `u64` or `u128`. Its arithmetic wraps.
pub(super) trait Word:
    Copy
    + Ord
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
    + Shl<u32, Output = Self>
    + Shr<u32, Output = Self>
    + Into<u128>
{
    const ZERO: Self;
    /// Keeps the low bits.
    fn of(bits: u128) -> Self;
    fn plus(self, other: Self) -> Self;
    fn minus(self, other: Self) -> Self;
    fn times(self, other: Self) -> Self;
}

macro_rules! words {
    ($($int:ty)*) => {$(
        impl Word for $int {
            const ZERO: Self = 0;

            #[inline(always)]
            fn of(bits: u128) -> Self {
                bits as $int
            }

            words!(@forward plus wrapping_add minus wrapping_sub times wrapping_mul);
        }
    )*};
    (@forward $($name:ident $method:ident)*) => {$(
        #[inline(always)]
        fn $name(self, other: Self) -> Self {
            self.$method(other)
        }
    )*};
}
words!(u64 u128);

/// Stops the optimiser from doing the work of a predictable branch on both of its sides.
#[cold]
#[inline(always)]
fn keep_the_branch() {}

/// The masks of such a key. They are constants for a `PackedKey`.
#[derive(Clone, Copy)]
pub(super) struct Short {
    one: u128,
    guards: u128,
    lanes: u128,
    lane_guards: u128,
    lane_bits: u32,
    /// The bits of the degree's field: none if there is no such field.
    degree: u128,
    pub(super) degree_shift: u32,
    /// Some lanes, and what moves each of them to the degree's place. A degree that is wider than a
    /// lane and its guard needs the room of two, so every other lane then goes in the second pair.
    gathers: [(u128, u128); 2],
}

impl Short {
    /// `None` if the keys are of another kind.
    pub(super) const fn new<T: Exponent>(plan: &Plan<'_, T>, words: &[Masks]) -> Option<Short> {
        let (high, low) = match words {
            _ if T::LANE_SIGNED || plan.degree == 0 => return None,
            [low] => (&Masks::NONE, low),
            [high, low] => (high, low),
            _ => return None,
        };
        let mut short = Short {
            one: join(high.one, low.one),
            guards: join(high.guards, low.guards),
            lanes: join(high.lanes, low.lanes),
            lane_guards: join(high.lane_guards, low.lane_guards),
            lane_bits: plan.lane().bits,
            degree: 0,
            degree_shift: 0,
            gathers: [(0, 0); 2],
        };
        let (mut fields, mut index, mut pairs) = (plan.fields(), 0, 0);
        while let Some((field, slot)) = fields.advance() {
            let bits = ((1 << slot.bits) - 1) << slot.shift;
            if field.coordinate().is_none() {
                if index > 0 || !field.is_sum_of_all(plan.arity) {
                    return None;
                }
                (short.degree, short.degree_shift) = (bits, slot.shift);
                pairs = slot.bits.div_ceil(short.lane_bits + 1) as usize;
            } else if pairs > 0 {
                let gather = &mut short.gathers[index % pairs];
                *gather = (gather.0 | bits, gather.1 | 1 << (short.degree_shift - slot.shift));
            }
            index += 1;
        }
        // A repeated coordinate would count twice, but only orders with rows of huge weights have one.
        debug_assert!(index <= plan.arity + (pairs > 0 && plan.stores_implied) as usize);
        Some(short)
    }

    #[inline(always)]
    fn plain<K: Word>(&self, key: K) -> K {
        key ^ K::of(self.one)
    }

    /// The sum of the lanes, in the degree's field. It must fit there.
    #[inline(always)]
    fn total<K: Word>(&self, plain: K) -> K {
        let [(even, to_degree), (odd, odd_to_degree)] = self.gathers;
        let mut sums = (plain & K::of(even)).times(K::of(to_degree));
        if K::of(odd) != K::ZERO {
            keep_the_branch();
            sums = sums.plus((plain & K::of(odd)).times(K::of(odd_to_degree)));
        }
        sums & K::of(self.degree)
    }

    /// A plain word with the exponent that has no lane in place of the degree.
    #[inline(always)]
    pub(super) fn exponents<K: Word>(&self, key: K) -> K {
        self.plain(key).minus(self.total(self.plain(key)))
    }

    #[inline(always)]
    pub(super) fn quotient<K: Word>(&self, a: K, b: K) -> Option<K> {
        let difference = self.plain(a).minus(self.plain(b));
        let borrows = (difference | difference.minus(self.total(difference))) & K::of(self.guards);
        (borrows == K::ZERO).then_some(self.plain(difference))
    }

    /// For a key of one word. It passes only divisors.
    #[inline(always)]
    pub(super) fn sieve(&self, key: u64) -> Sieve {
        Sieve { word: self.exponents(key), guards: self.guards as u64 }
    }

    /// For the plain words `a` and `b`: the monomials by which each exceeds the other in the lanes.
    #[inline(always)]
    fn excesses<K: Word>(&self, a: K, b: K) -> (K, K) {
        let margins = (a | K::of(self.guards)).minus(b);
        let not_less = margins & K::of(self.lane_guards);
        let of_a = margins & not_less.minus(not_less >> self.lane_bits);
        let of_b = b.plus(of_a).minus(a) & K::of(self.lanes);
        (of_a | self.total(of_a), of_b | self.total(of_b))
    }

    /// The lcm, and whether it fits. Either monomial times the other's excess has the right lanes. The
    /// one with the greater degree has the right exponent without a lane, too.
    #[inline(always)]
    pub(super) fn lcm<K: Word>(&self, a: K, b: K) -> (K, bool) {
        let (a, b) = (self.plain(a), self.plain(b));
        let (of_a, of_b) = self.excesses(a, b);
        let lcm = a.plus(of_b).max(b.plus(of_a));
        (self.plain(lcm), lcm & K::of(self.guards) == K::ZERO)
    }

    #[inline(always)]
    pub(super) fn gcd<K: Word>(&self, a: K, b: K) -> K {
        let (a, b) = (self.plain(a), self.plain(b));
        let (of_a, of_b) = self.excesses(a, b);
        self.plain(a.minus(of_a).min(b.minus(of_b)))
    }

    /// Adding all ones to a field sets its guard unless it is zero.
    #[inline(always)]
    pub(super) fn are_coprime<K: Word>(&self, a: K, b: K) -> bool {
        let all = K::of(self.lanes | self.degree);
        self.exponents(a).plus(all) & self.exponents(b).plus(all) & K::of(self.guards) == K::ZERO
    }

    /// `None` if the key has no field for it.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(super) fn degree<K: Word>(&self, key: K) -> Option<K> {
        (K::of(self.degree) != K::ZERO).then(|| self.plain(key) >> self.degree_shift)
    }
}
