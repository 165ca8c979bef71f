//! The one hash function. It is quick and has no secret, so it is no defence against chosen input.

use super::lanes;
use core::hash::Hasher;

/// 2^64 over the golden ratio: odd, and with no pattern in its bits.
pub(crate) const MULTIPLIER: u64 = 0x9e37_79b9_7f4a_7c15;

/// Multiplies, and folds the halves of the product together, so that high bits reach low ones.
#[inline(always)]
pub(crate) fn mix(word: u64) -> u64 {
    let product = u128::from(word) * u128::from(MULTIPLIER);
    (product >> 64) as u64 ^ product as u64
}

/// Hashes a word at a time. The latest word is not yet mixed: the next word, or `finish`, does that.
///
/// One round leaves patterns in regular input, so multiply or mix the result again.
pub(crate) struct Mixer(pub(crate) u64);

impl Hasher for Mixer {
    #[inline(always)]
    fn finish(&self) -> u64 {
        mix(self.0)
    }

    #[inline(always)]
    fn write_u64(&mut self, word: u64) {
        self.0 = mix(self.0) ^ word;
    }

    #[inline(always)]
    fn write(&mut self, bytes: &[u8]) {
        let (words, rest) = bytes.as_chunks();
        (0..words.len()).for_each(|at| self.write_u64(u64::from_ne_bytes(words[at])));
        if !rest.is_empty() {
            self.write_u64(lanes::last_part(bytes));
        }
    }
}
