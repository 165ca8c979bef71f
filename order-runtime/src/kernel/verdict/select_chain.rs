//! The branch-free verdict on aarch64.
//!
//! There, nothing but assembly becomes a chain of `sbcs` past two words. So two words are kept, and
//! a third first folds them into the one that decides: a comparison and two conditional selects.

use crate::kernel::array::words::deciding_pair;
use crate::kernel::verdict::Verdict;
use core::cmp::Ordering;

/// A word of each vector.
type Pair = (u64, u64);

/// Branch-free: the last pair of words, and the pair that decides among all those before it.
#[derive(Clone, Copy, Debug)]
pub struct SelectChain {
    high: Pair,
    low: Pair,
    /// A constant, as is `words`.
    high_is_signed: bool,
    words: usize,
}

impl SelectChain {
    #[inline(always)]
    fn stack(self, high: Pair, high_is_signed: bool) -> Self {
        let flip = u64::from(self.high_is_signed) << 63;
        let below = (self.high.0 ^ flip, self.high.1 ^ flip);
        let low = if self.words < 2 { below } else { deciding_pair(below, self.low) };
        SelectChain { high, low, high_is_signed, words: self.words.wrapping_add(1) }
    }

    #[inline(always)]
    fn integers(self) -> (u128, u128) {
        let join = |high: u64, low: u64| u128::from(high) << 64 | u128::from(low);
        (join(self.high.0, self.low.0), join(self.high.1, self.low.1))
    }
}

impl Verdict for SelectChain {
    const TIE: Self = SelectChain { high: (0, 0), low: (0, 0), high_is_signed: false, words: 0 };
    const DECIDING_FIRST: bool = false;

    #[inline(always)]
    fn push(self, a: u64, b: u64) -> Self {
        self.stack((a, b), false)
    }

    #[inline(always)]
    fn push_signed(self, a: i64, b: i64) -> Self {
        self.stack((a as u64, b as u64), true)
    }

    #[inline(always)]
    fn push_ordering(self, ordering: Ordering) -> Self {
        self.push_difference(ordering as i64)
    }

    #[inline(always)]
    fn is_settled(self) -> bool {
        false
    }

    #[inline(always)]
    fn is_less(self) -> bool {
        self.ordering().is_lt()
    }

    #[inline(always)]
    fn ordering(self) -> Ordering {
        let (a, b) = self.integers();
        match (self.words < 2, self.high_is_signed) {
            (true, false) => self.high.0.cmp(&self.high.1),
            (true, true) => (self.high.0 as i64).cmp(&(self.high.1 as i64)),
            (false, false) => a.cmp(&b),
            (false, true) => (a as i128).cmp(&(b as i128)),
        }
    }
}
