//! An array seen as vectors of [`words`], for the back ends that have them.

use crate::base::exponent::Exponents;
use crate::kernel::array::words;
use core::ops::{BitAnd, BitXor};

/// A vector as its 64-bit words, the first coordinates in the first.
pub(in crate::kernel) trait Words:
    bytemuck::Pod + BitAnd<Output = Self> + BitXor<Output = Self>
{
    const WORDS: usize = size_of::<Self>() / 8;

    fn from_words(word: impl Fn(usize) -> u64) -> Self;

    /// The bytes from `start`. With debug assertions, a cast would add a branch, to test for overlap.
    fn read(bytes: &[u8], start: usize) -> Self;

    #[inline(always)]
    fn splat(word: u64) -> Self {
        Self::from_words(
            #[inline(always)]
            |_| word,
        )
    }

    #[inline(always)]
    fn zero() -> Self {
        Self::splat(0)
    }

    /// Vector `index` of `x`, padded with zeros.
    #[inline(always)]
    fn load<M: Exponents>(x: &M, index: usize) -> Self {
        let start = index * size_of::<Self>();
        let bytes = bytemuck::bytes_of(x);
        if start + size_of::<Self>() > bytes.len() {
            Self::from_words(
                #[inline(always)]
                |word| words::load(x, index * Self::WORDS + word),
            )
        } else {
            Self::read(bytes, start)
        }
    }
}
