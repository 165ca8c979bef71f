//! The two ways to join pairs of words into one answer.

#[cfg(not(target_arch = "aarch64"))]
mod borrow;
#[cfg(not(target_arch = "aarch64"))]
pub use borrow::BorrowChain;
#[cfg(target_arch = "aarch64")]
mod select_chain;
#[cfg(target_arch = "aarch64")]
pub use select_chain::SelectChain as BorrowChain;

use crate::base::exponent::{Exponent, Exponents};
use core::cmp::Ordering;
use core::sync::atomic;

/// A lexicographic comparison of word pairs, under way.
pub trait Verdict: Copy {
    /// No pair yet.
    const TIE: Self;
    /// Whether pairs, and so stages, come most significant first. Otherwise they come last.
    const DECIDING_FIRST: bool;

    /// Takes in a word of each vector.
    fn push(self, a: u64, b: u64) -> Self;
    /// Takes in a comparison that has been made some other way.
    fn push_ordering(self, ordering: Ordering) -> Self;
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

    /// Takes in a signed word of each vector.
    #[inline(always)]
    fn push_signed(self, a: i64, b: i64) -> Self {
        self.push(a as u64 ^ 1 << 63, b as u64 ^ 1 << 63)
    }

    /// Takes in `a - b`, which is not `i64::MIN`.
    #[inline(always)]
    fn push_difference(self, difference: i64) -> Self {
        self.push_signed(difference, 0)
    }

    /// Takes in values that fit a word, which is signed if the exponents `M` are.
    #[inline(always)]
    fn push_narrow<M: Exponents>(self, a: i128, b: i128) -> Self {
        if const { M::Element::LANE_SIGNED } {
            self.push_signed(a as i64, b as i64)
        } else {
            self.push(a as u64, b as u64)
        }
    }

    /// Takes in two words of each vector.
    #[inline(always)]
    fn push_wide(self, a: i128, b: i128) -> Self {
        let (high_a, high_b) = ((a >> 64) as i64, (b >> 64) as i64);
        if const { Self::DECIDING_FIRST } {
            self.push_signed(high_a, high_b).unless_settled(a as u64, b as u64)
        } else {
            self.push(a as u64, b as u64).push_signed(high_a, high_b)
        }
    }
}

/// Branches: the first pair that differs is kept, and the rest is never computed.
#[derive(Clone, Copy, Debug)]
pub struct EarlyExit(Ordering);

impl Verdict for EarlyExit {
    const TIE: Self = EarlyExit(Ordering::Equal);
    const DECIDING_FIRST: bool = true;

    #[inline(always)]
    fn push(self, a: u64, b: u64) -> Self {
        EarlyExit::branching(a, b)
    }

    #[inline(always)]
    fn push_ordering(self, ordering: Ordering) -> Self {
        EarlyExit(ordering)
    }

    #[inline(always)]
    fn push_signed(self, a: i64, b: i64) -> Self {
        EarlyExit::branching(a, b)
    }

    #[inline(always)]
    fn is_settled(self) -> bool {
        self.0.is_ne()
    }

    #[inline(always)]
    fn is_less(self) -> bool {
        self.0.is_lt()
    }

    #[inline(always)]
    fn ordering(self) -> Ordering {
        self.0
    }
}

impl EarlyExit {
    /// With conditional moves instead, a search would wait for each answer before its next load.
    #[inline(always)]
    fn branching<W: Ord>(a: W, b: W) -> Self {
        if a == b {
            EarlyExit(Ordering::Equal)
        } else if a < b {
            EarlyExit(Ordering::Less)
        } else {
            // Emits nothing, but cannot be speculated, so the optimiser keeps the branches.
            atomic::compiler_fence(atomic::Ordering::Release);
            EarlyExit(Ordering::Greater)
        }
    }
}
