//! The back end with no vector unit: every stage goes to the word-wide kernels.

pub(super) use super::run::by_words as run;
pub(super) use super::sum::by_words as sum;
pub(super) use super::weights::by_words as weights;

/// `a - b - borrow`, and the borrow out.
#[inline(always)]
pub(super) fn subtract(a: u64, b: u64, borrow: u8) -> (u64, u8) {
    let (difference, first) = a.overflowing_sub(b);
    let (difference, second) = difference.overflowing_sub(borrow.into());
    (difference, u8::from(first) | u8::from(second))
}
