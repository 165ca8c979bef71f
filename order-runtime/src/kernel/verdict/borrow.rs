//! The branch-free verdict where the processor subtracts long integers well.

use crate::kernel::verdict::Verdict;
use core::cmp::Ordering;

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
    /// The answer, if the last word had a shorter way to it. Whether it had is a constant too.
    given: Option<Ordering>,
}

impl Verdict for BorrowChain {
    const TIE: Self = BorrowChain { borrow: 0, differences: 0, words: 0, top: (0, 0), given: None };
    const DECIDING_FIRST: bool = false;

    #[inline(always)]
    fn push(self, a: u64, b: u64) -> Self {
        let (difference, borrow) = subtract(a, b, self.borrow);
        let stack = |word: u64, below: u128| match self.words {
            0 => word.into(),
            _ => u128::from(word) << 64 | below,
        };
        BorrowChain {
            borrow,
            differences: self.differences | difference,
            words: self.words + 1,
            top: (stack(a, self.top.0), stack(b, self.top.1)),
            given: None,
        }
    }

    /// If this is the last word, its sign after the borrow is the answer, and it needs no offset.
    #[inline(always)]
    fn push_difference(self, difference: i64) -> Self {
        let given = if self.words <= 1 {
            (i128::from(difference) << (64 * self.words) | self.top.0 as i128)
                .cmp(&(self.top.1 as i128))
        } else {
            less_or(
                difference.wrapping_sub(self.borrow.into()) < 0,
                self.differences | difference as u64,
            )
        };
        BorrowChain { given: Some(given), ..self.push_signed(difference, 0) }
    }

    #[inline(always)]
    fn push_ordering(self, ordering: Ordering) -> Self {
        let pushed = self.push_difference(ordering as i64);
        if self.words == 0 { BorrowChain { given: Some(ordering), ..pushed } } else { pushed }
    }

    #[inline(always)]
    fn is_settled(self) -> bool {
        false
    }

    #[inline(always)]
    fn is_less(self) -> bool {
        match self.given {
            Some(ordering) => ordering.is_lt(),
            None if self.words <= 2 => self.top.0 < self.top.1,
            None => self.borrow != 0,
        }
    }

    #[inline(always)]
    fn ordering(self) -> Ordering {
        if let Some(ordering) = self.given {
            return ordering;
        }
        if self.words <= 2 {
            return self.top.0.cmp(&self.top.1);
        }
        less_or(self.borrow != 0, self.differences)
    }
}

#[inline(always)]
fn less_or(is_less: bool, differences: u64) -> Ordering {
    core::hint::select_unpredictable(is_less, Ordering::Less, u8::from(differences != 0).cmp(&0))
}

/// `a - b - borrow`, and the borrow out. Only the intrinsic reliably becomes a chain of `sbb`.
#[cfg(all(target_arch = "x86_64", not(monomial_order_portable)))]
#[inline(always)]
#[allow(unsafe_code, unused_unsafe, reason = "the intrinsic is safe only in newer compilers")]
fn subtract(a: u64, b: u64, borrow: u8) -> (u64, u8) {
    let mut difference = 0;
    // SAFETY: `sbb` is in every x86-64 processor, and the one write goes through a reference.
    let borrow = unsafe { core::arch::x86_64::_subborrow_u64(borrow, a, b, &mut difference) };
    (difference, borrow)
}

/// `a - b - borrow`, and the borrow out.
#[cfg(not(all(target_arch = "x86_64", not(monomial_order_portable))))]
#[inline(always)]
fn subtract(a: u64, b: u64, borrow: u8) -> (u64, u8) {
    let (difference, first) = a.overflowing_sub(b);
    let (difference, second) = difference.overflowing_sub(borrow.into());
    (difference, u8::from(first) | u8::from(second))
}
