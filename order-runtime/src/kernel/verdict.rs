//! The two ways to join pairs of words into one answer.

use super::arch;
use core::cmp::Ordering;

/// A lexicographic comparison of word pairs, under way.
pub trait Verdict: Copy {
    /// No pair yet.
    const TIE: Self;
    /// Whether pairs, and so stages, come most significant first. Otherwise they come last.
    const DECIDING_FIRST: bool;

    /// Takes in a word of each vector.
    fn push(self, a: u64, b: u64) -> Self;
    /// Whether later pairs can be skipped.
    fn is_settled(self) -> bool;
    /// Whether the first vector comes first.
    fn is_less(self) -> bool;
    /// Where the first vector stands relative to the second.
    fn ordering(self) -> Ordering;

    /// Takes in a word of each vector, if it still matters.
    #[inline(always)]
    fn unless_settled(self, a: u64, b: u64) -> Self {
        if self.is_settled() { self } else { self.push(a, b) }
    }

    /// Takes in `a - b`.
    #[inline(always)]
    fn push_difference(self, difference: i64) -> Self {
        const ZERO: u64 = 1 << 63;
        self.push(difference as u64 ^ ZERO, ZERO)
    }

    /// Takes in two words of each vector.
    #[inline(always)]
    fn push_wide(self, a: u128, b: u128) -> Self {
        let (high, low) = (((a >> 64) as u64, (b >> 64) as u64), (a as u64, b as u64));
        let (first, second) = if Self::DECIDING_FIRST { (high, low) } else { (low, high) };
        self.push(first.0, first.1).unless_settled(second.0, second.1)
    }
}

/// Branch-free: the words of each vector form one long integer, and the two are subtracted.
#[derive(Clone, Copy, Debug)]
pub struct BorrowChain {
    borrow: u8,
    /// Nonzero once any pair has differed.
    differences: u64,
    /// A constant. Up to two words are compared as plain integers, which the optimiser can
    /// specialise to whichever of `<`, `>` and `==` the caller wants.
    words: usize,
    top: (u128, u128),
}

impl Verdict for BorrowChain {
    const TIE: Self = BorrowChain { borrow: 0, differences: 0, words: 0, top: (0, 0) };
    const DECIDING_FIRST: bool = false;

    #[inline(always)]
    fn push(self, a: u64, b: u64) -> Self {
        let (difference, borrow) = arch::subtract(a, b, self.borrow);
        let stack = |word: u64, below: u128| match self.words {
            0 => word.into(),
            _ => u128::from(word) << 64 | below,
        };
        BorrowChain {
            borrow,
            differences: self.differences | difference,
            words: self.words + 1,
            top: (stack(a, self.top.0), stack(b, self.top.1)),
        }
    }

    #[inline(always)]
    fn is_settled(self) -> bool {
        false
    }

    #[inline(always)]
    fn is_less(self) -> bool {
        if self.words <= 2 { self.top.0 < self.top.1 } else { self.borrow != 0 }
    }

    #[inline(always)]
    fn ordering(self) -> Ordering {
        if self.words <= 2 {
            return self.top.0.cmp(&self.top.1);
        }
        let otherwise = u8::from(self.differences != 0).cmp(&0);
        core::hint::select_unpredictable(self.is_less(), Ordering::Less, otherwise)
    }
}

/// Branches: the first pair that differs is kept, and the rest is never computed.
#[derive(Clone, Copy, Debug)]
pub struct EarlyExit(u64, u64);

impl Verdict for EarlyExit {
    const TIE: Self = EarlyExit(0, 0);
    const DECIDING_FIRST: bool = true;

    #[inline(always)]
    fn push(self, a: u64, b: u64) -> Self {
        EarlyExit(a, b)
    }

    #[inline(always)]
    fn is_settled(self) -> bool {
        self.0 != self.1
    }

    #[inline(always)]
    fn is_less(self) -> bool {
        self.0 < self.1
    }

    #[inline(always)]
    fn ordering(self) -> Ordering {
        self.0.cmp(&self.1)
    }
}
