//! The way back from a key in which every coordinate has a slot.
//!
//! A row is made a word at a time, and each word for a whole batch of keys at once. The shifts are
//! then the same from key to key, so the loop vectorises.

use super::batches::Batches;
use super::packing::{Packing, lane};
use super::widest::with_widest_vectors;
use crate::base::memory;
use crate::sort::thresholds::BATCH;
use alloc::vec::Vec;

pub(super) struct Unpacking {
    words: Vec<Word>,
    lane_bits: u32,
    columns: Vec<[u64; BATCH]>,
}

/// Eight bytes of a row. Its lanes are counted from the least value of the type, so none carries.
#[derive(Clone, Copy, Default)]
struct Word {
    /// The slots in which a greater exponent is less.
    negated: u64,
    shifts: [u32; 8],
    masks: [u64; 8],
    least: u64,
    signs: u64,
}

impl Unpacking {
    pub(super) fn new(rows: &dyn Batches, packing: &Packing<'_>) -> Option<Self> {
        let (all, row_bytes) = (rows.exponent_type(), rows.row_bytes());
        let mut words = memory::filled(Word::default(), row_bytes.div_ceil(8))?;
        for (field, slot) in &packing.slots {
            let Some(at) = field.coordinate() else { continue };
            let ((word, shift), mask) = (lane(at, all.bits), (1 << slot.bits) - 1);
            let (word, place) = (&mut words[word], (shift / all.bits) as usize);
            let least = if field.negated { -slot.least - mask } else { slot.least };
            word.negated |= if field.negated { (mask as u64) << slot.shift } else { 0 };
            (word.shifts[place], word.masks[place]) = (slot.shift, mask as u64);
            word.least |= ((least - all.least) as u64) << shift;
            word.signs |= (-all.least as u64) << shift;
        }
        let columns = memory::filled([0; BATCH], words.len())?;
        Some(Unpacking { words, lane_bits: all.bits, columns })
    }

    /// The rows of at most a batch of keys: a column for each word.
    pub(super) fn columns(&mut self, keys: &[u64]) -> &[[u64; BATCH]] {
        with_widest_vectors(
            #[inline(always)]
            || {
                for (word, column) in self.words.iter().zip(&mut self.columns) {
                    match self.lane_bits {
                        8 => word.of_each::<8>(keys, column),
                        16 => word.of_each::<4>(keys, column),
                        32 => word.of_each::<2>(keys, column),
                        _ => word.of_each::<1>(keys, column),
                    }
                }
            },
        );
        &self.columns
    }
}

impl Word {
    #[inline(always)]
    fn of_each<const LANES: usize>(self, keys: &[u64], words: &mut [u64]) {
        for (word, key) in words.iter_mut().zip(keys).rev() {
            let stored = |lane: usize| {
                (key ^ self.negated).wrapping_shr(self.shifts[lane]) & self.masks[lane]
            };
            let lanes = (0..LANES).map(|lane| stored(lane) << (lane * 64 / LANES));
            *word = lanes.fold(self.least, u64::wrapping_add) ^ self.signs;
        }
    }
}
