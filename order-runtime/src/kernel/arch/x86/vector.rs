//! The operations that the vector kernels are written in.

use crate::base::exponent::{Exponent, Exponents};
use crate::kernel::array::vector::Words;
use crate::kernel::array::words;
use core::ops::Range;
use safe_arch::m128i;

#[cfg(target_feature = "avx2")]
pub(super) type Widest = safe_arch::m256i;
#[cfg(not(target_feature = "avx2"))]
pub(super) type Widest = safe_arch::m128i;

/// One or two 128-bit halves. No operation but a fold moves data between them.
pub(super) trait Vector: Words {
    /// The sum of each word's bytes, in that word.
    fn sum_bytes(self) -> Self;
    /// Products of signed 16-bit lanes, added in pairs into 32-bit lanes.
    fn multiply_add(self, weights: Self) -> Self;
    /// Each half's low or high eight bytes, as 16-bit lanes.
    fn widen_bytes(self, high: bool) -> Self;
    /// Each half filled with its own 32-bit lane `lane`.
    fn broadcast32(self, lane: usize) -> Self;
    /// The upper 32 bits of each word, moved down.
    fn high_halves(self) -> Self;
    fn sub16(self, other: Self) -> Self;
    fn add32(self, other: Self) -> Self;
    fn sub32(self, other: Self) -> Self;
    fn add64(self, other: Self) -> Self;
    fn sub64(self, other: Self) -> Self;
    /// The halves joined into one.
    fn fold(self, join: impl Fn(m128i, m128i) -> m128i) -> m128i;

    /// Adds lanes of `M` into wider ones: 16-bit lanes into 32 bits, and others into 64. They must have
    /// been XORed with [`to_summable`].
    #[inline(always)]
    fn add_summable<M: Exponents>(self) -> Self {
        match M::Element::LANE_BITS {
            8 => self.sum_bytes(),
            16 => self.multiply_add(Self::splat(words::ones(16))),
            _ => self.high_halves().add64(self & Self::splat(words::low_bits(32))),
        }
    }

    /// Vector `index` of `x`, XORed with `flip` and cleared outside `range`.
    #[inline(always)]
    fn select<M: Exponents>(x: &M, range: &Range<usize>, index: usize, flip: u64) -> Self {
        let mask = Self::from_words(
            #[inline(always)]
            |word| words::mask::<M>(range, index * Self::WORDS + word),
        );
        (Self::load(x, index) ^ Self::splat(flip)) & mask
    }
}

/// What to XOR a word with to make each 16 bits of it signed. Differences between lanes are kept.
#[inline(always)]
pub(super) fn to_signed16<M: Exponents>() -> u64 {
    words::sign_bits(16) ^ words::to_unsigned::<M>()
}

/// What to XOR a word with so that its lanes have the signedness that their sum needs.
#[inline(always)]
pub(super) fn to_summable<M: Exponents>() -> u64 {
    if M::Element::LANE_BITS == 16 { to_signed16::<M>() } else { words::to_unsigned::<M>() }
}

/// The vectors that hold the coordinates in `range`.
pub(super) const fn touched<W: Vector, M: Exponents>(range: Range<usize>) -> Range<usize> {
    words::groups(&range, W::WORDS * words::lanes::<M>())
}
