//! A vector that is cheap to change one exponent at a time.

use crate::base::exponent::Exponent;

/// Exponents in one word if they fit, since the optimiser would take such an array apart and put
/// it together again at every move.
#[derive(Clone, Copy, Debug)]
pub(super) struct Lanes<T, const N: usize> {
    pub(super) word: u64,
    array: [T; N],
}

impl<T: Exponent, const N: usize> Lanes<T, N> {
    pub(super) const IN_WORD: bool = N * T::LANE_BITS <= 64;

    pub(super) fn zero() -> Self {
        Lanes { word: 0, array: [T::default(); N] }
    }

    #[inline(always)]
    pub(super) fn get(&self, at: usize) -> usize {
        let exponent = if Self::IN_WORD {
            T::from_wide((self.word >> (at * T::LANE_BITS)).into())
        } else {
            self.array[at]
        };
        exponent.to_wide() as usize
    }

    /// Wraps, so that it subtracts too.
    #[inline(always)]
    pub(super) fn add(&mut self, at: usize, change: i128) {
        if Self::IN_WORD {
            self.word = self.word.wrapping_add((change as u64) << (at * T::LANE_BITS));
        } else {
            self.array[at] = T::from_wide(self.array[at].to_wide() + change);
        }
    }

    #[inline(always)]
    pub(super) fn to_array(self) -> [T; N] {
        if !Self::IN_WORD {
            self.array
        } else if cfg!(target_endian = "little") {
            bytemuck::pod_read_unaligned(&self.word.to_le_bytes()[..size_of::<[T; N]>()])
        } else {
            core::array::from_fn(|at| T::from_wide(self.get(at) as i128))
        }
    }
}
