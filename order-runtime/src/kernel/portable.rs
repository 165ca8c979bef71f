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

/// How many leading bytes two runs of as many whole words share.
#[cfg(feature = "dynamic")]
#[inline(always)]
pub(crate) fn common_bytes(a: &[u8], b: &[u8]) -> usize {
    let words = a.as_chunks().0.iter().zip(b.as_chunks().0);
    words.rfold(0, |later, (&a, &b)| match u64::from_le_bytes(a) ^ u64::from_le_bytes(b) {
        0 => 8 + later,
        differing => differing.trailing_zeros() as usize / 8,
    })
}
