//! The little that [`exact`](super::exact) needs of big numbers, which spares every user of `alloc`
//! a dependency. None of it is on a hot path.

use alloc::vec;
use alloc::vec::Vec;
use core::cmp::Ordering;

const DIGIT_BITS: usize = u32::BITS as usize;

/// A natural number: its least digit first, and its last not zero.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Big(Vec<u32>);

impl Big {
    fn trimmed(mut digits: Vec<u32>) -> Self {
        while digits.pop_if(|digit| *digit == 0).is_some() {}
        Big(digits)
    }

    fn digit(&self, at: usize) -> u64 {
        self.0.get(at).copied().unwrap_or(0).into()
    }

    fn bits(&self) -> usize {
        self.0.last().map_or(0, |last| DIGIT_BITS * self.0.len() - last.leading_zeros() as usize)
    }

    #[cfg(test)]
    pub(super) fn low_word(&self) -> u64 {
        self.digit(1) << DIGIT_BITS | self.digit(0)
    }

    pub(super) fn plus(&self, other: &Big) -> Big {
        let mut carry = 0;
        let digits = (0..=self.0.len().max(other.0.len())).map(|at| {
            carry = (carry >> DIGIT_BITS) + self.digit(at) + other.digit(at);
            carry as u32
        });
        Big::trimmed(digits.collect())
    }

    fn times(&self, other: &Big) -> Big {
        let mut digits = vec![0; self.0.len() + other.0.len()];
        for (start, &factor) in self.0.iter().enumerate() {
            let mut carry = 0;
            for (at, digit) in digits[start..=start + other.0.len()].iter_mut().enumerate() {
                carry =
                    (carry >> DIGIT_BITS) + u64::from(*digit) + u64::from(factor) * other.digit(at);
                *digit = carry as u32;
            }
        }
        Big::trimmed(digits)
    }

    pub(super) fn shifted_up(&self, bits: usize) -> Big {
        let mut power = vec![0; bits / DIGIT_BITS];
        power.push(1 << (bits % DIGIT_BITS));
        self.times(&Big(power))
    }

    fn shifted_down(&self, bits: usize) -> Big {
        let pair = |at| self.digit(at + 1) << DIGIT_BITS | self.digit(at);
        let digits = (bits / DIGIT_BITS..self.0.len()).map(|at| pair(at) >> (bits % DIGIT_BITS));
        Big::trimmed(digits.map(|digit| digit as u32).collect())
    }
}

impl From<u64> for Big {
    fn from(value: u64) -> Self {
        Big::trimmed(vec![value as u32, (value >> DIGIT_BITS) as u32])
    }
}

impl Ord for Big {
    fn cmp(&self, other: &Big) -> Ordering {
        self.0.len().cmp(&other.0.len()).then_with(|| self.0.iter().rev().cmp(other.0.iter().rev()))
    }
}

impl PartialOrd for Big {
    fn partial_cmp(&self, other: &Big) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// A positive `mantissa` times 2^`scale`. Products are cut to their leading `kept` bits.
pub(super) struct Float {
    mantissa: Big,
    scale: i128,
}

impl Float {
    pub(super) fn new(mantissa: Big, scale: i128) -> Self {
        Float { mantissa, scale }
    }

    /// For a whole number that nothing was cut from.
    pub(super) fn into_whole(self) -> Big {
        debug_assert_eq!(self.scale, 0);
        self.mantissa
    }

    pub(super) fn times(&self, other: &Float, kept: usize) -> Float {
        let product = self.mantissa.times(&other.mantissa);
        let cut = product.bits().saturating_sub(kept);
        Float::new(product.shifted_down(cut), self.scale + other.scale + cut as i128)
    }

    pub(super) fn power(&self, exponent: u128, kept: usize) -> Float {
        (0..=exponent.ilog2()).rfold(Float::new(Big::from(1), 0), |power, bit| {
            let square = power.times(&power, kept);
            if exponent >> bit & 1 == 1 { square.times(self, kept) } else { square }
        })
    }

    pub(super) fn is_at_most(&self, other: &Float) -> bool {
        let (ours, theirs) = (self.mantissa.bits(), other.mantissa.bits());
        let by_size = (self.scale + ours as i128).cmp(&(other.scale + theirs as i128));
        let by_digits = || self.mantissa.shifted_up(theirs).cmp(&other.mantissa.shifted_up(ours));
        by_size.then_with(by_digits).is_le()
    }
}
