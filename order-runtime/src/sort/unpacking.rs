//! The way back from a key in which every coordinate has a slot.
//!
//! A row is made a word at a time, and each word for a whole batch of keys at once. The shifts are
//! then the same from key to key, so the loop vectorises.

use super::packing::{BATCH, Packing};
use super::rows::PlainRows;
use crate::base::exponent::Exponent;
use crate::base::memory;
use alloc::vec::Vec;
use core::marker::PhantomData;

pub(super) struct Unpacking<T> {
    /// The slots in which a greater exponent is less.
    negated: u64,
    words: Vec<Word>,
    exponent: PhantomData<T>,
}

/// Eight bytes of a row. Its lanes are counted from the least value of the type, so none carries.
#[derive(Clone)]
struct Word {
    shifts: [u32; 8],
    masks: [u64; 8],
    least: u64,
    batch: [u64; BATCH],
}

impl<T: Exponent> Unpacking<T> {
    const LANES: usize = 8 / size_of::<T>();

    pub(super) fn new(packing: &Packing<'_, T>, arity: usize) -> Option<Self> {
        let empty = Word { shifts: [0; 8], masks: [0; 8], least: 0, batch: [0; BATCH] };
        let (mut negated, mut words) = (0, memory::filled(empty, arity.div_ceil(Self::LANES))?);
        for (field, slot) in &packing.slots {
            let Some(at) = field.coordinate() else { continue };
            let (word, lane, mask) =
                (&mut words[at / Self::LANES], at % Self::LANES, (1 << slot.bits) - 1);
            let least = if field.negated { -slot.least - mask } else { slot.least };
            negated |= if field.negated { (mask as u64) << slot.shift } else { 0 };
            (word.shifts[lane], word.masks[lane]) = (slot.shift, mask as u64);
            word.least |= Self::in_lane((least - T::LANE_MIN) as u64, lane);
        }
        Some(Unpacking { negated, words, exponent: PhantomData })
    }

    #[inline(always)]
    fn in_lane(value: u64, lane: usize) -> u64 {
        value
            << (T::LANE_BITS
                * if cfg!(target_endian = "big") { Self::LANES - 1 - lane } else { lane })
    }

    /// Takes in at most a batch of keys.
    #[inline(never)]
    pub(super) fn read(&mut self, keys: &[u64]) {
        let signs = (0..Self::LANES)
            .fold(0, |signs, lane| signs | Self::in_lane(-T::LANE_MIN as u64, lane));
        for Word { shifts, masks, least, batch } in &mut self.words {
            let (shifts, masks, least, negated) = (*shifts, *masks, *least, self.negated);
            // Backwards, as the batches come, so that the processor sees one stream.
            for (word, key) in batch.iter_mut().zip(keys).rev() {
                let lane = |lane: usize| {
                    Self::in_lane((key ^ negated).wrapping_shr(shifts[lane]) & masks[lane], lane)
                };
                *word = (0..Self::LANES).map(lane).fold(least, u64::wrapping_add) ^ signs;
            }
        }
    }

    /// Makes `count` rows from `first` on, of the keys last read.
    #[inline(never)]
    pub(super) fn write(&self, rows: &mut impl PlainRows<Element = T>, first: usize, count: usize) {
        let words = &self.words[..rows.arity().div_ceil(Self::LANES)];
        for at in (0..count.min(BATCH)).rev() {
            rows.write(
                first + at,
                #[inline(always)]
                |row| {
                    let mut words = words.iter().map(|word| word.batch[at].to_ne_bytes());
                    let (whole, rest) = bytemuck::cast_slice_mut::<T, u8>(row).as_chunks_mut();
                    whole.iter_mut().zip(words.by_ref()).for_each(|(bytes, word)| *bytes = word);
                    if let Some(word) = words.next() {
                        copy_start(rest, word);
                    }
                },
            );
        }
    }
}

/// Fills fewer than eight bytes without a call.
#[inline(always)]
fn copy_start(bytes: &mut [u8], word: [u8; 8]) {
    let mut start = 0;
    for size in [4, 2, 1] {
        if bytes.len() & size != 0 {
            bytes[start..start + size].copy_from_slice(&word[start..start + size]);
            start += size;
        }
    }
}
