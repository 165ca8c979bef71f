//! The loops that know the storage and the exponent type. Most take many rows for one dynamic call.

use super::packing::{Packing, is_long_sum};
use super::sample::{Bounds, Span};
use super::widest::with_widest_vectors;
use crate::base::exponent::Exponent;
use crate::description::Field;
use crate::kernel::slice;
use crate::sort::rows::Rows;
use crate::sort::thresholds::{BATCH, MOST_MULTIPLIED};

pub(crate) trait Batches: Rows {
    fn arity(&self) -> usize;
    fn row_bytes(&self) -> usize;
    /// All the values of the exponent type.
    fn exponent_type(&self) -> Span;
    /// The value of a field without weights.
    fn sum(&self, field: &Field<'_>, index: u32) -> i128;
    /// Finds the bounds of as many coordinates, from `first` on, as `bounds` has room for.
    fn bound(&self, indices: &[u32], first: usize, bounds: &mut [Bounds]);
    /// Makes the keys of a batch of rows, and returns a bit for each: whether it is an outlier.
    fn pack(&self, packing: &Packing<'_>, indices: &[u32], keys: &mut [u64]) -> u128;
    /// Makes `count` plain rows from `first` on. A column holds the same eight bytes of each.
    fn write_columns(&mut self, first: usize, count: usize, columns: &[[u64; BATCH]]);
    /// Swaps each row in turn with the one that the low half of its entry names.
    fn swap_each(&mut self, others: &[u64]);
}

impl<T: Exponent, R: Rows<Element = T>> Batches for R {
    /// A constant for arrays, so that loops over a row unroll.
    #[inline(always)]
    fn arity(&self) -> usize {
        self.read(0, <[T]>::len)
    }

    fn row_bytes(&self) -> usize {
        self.arity() * size_of::<T>()
    }

    fn exponent_type(&self) -> Span {
        Span { least: T::LANE_MIN, bits: T::LANE_BITS as u32 }
    }

    #[inline(always)]
    fn sum(&self, field: &Field<'_>, index: u32) -> i128 {
        field.signed(self.read(index as usize, |row| slice::sum(&row[field.support()])))
    }

    fn bound(&self, indices: &[u32], first: usize, bounds: &mut [Bounds]) {
        const STRIP: usize = 64;
        for (start, bounds) in (first..).step_by(STRIP).zip(bounds.chunks_mut(STRIP)) {
            let strip =
                if self.arity() <= STRIP { 0..self.arity() } else { start..start + bounds.len() };
            let [mut least, mut greatest] =
                [T::LANE_MAX, T::LANE_MIN].map(|end| [T::from_wide(end); STRIP]);
            for &index in indices {
                self.read(index as usize, |row| {
                    for (at, &exponent) in row[strip.clone()].iter().enumerate().take(STRIP) {
                        least[at] = least[at].min(exponent);
                        greatest[at] = greatest[at].max(exponent);
                    }
                });
            }
            for (at, bounds) in bounds.iter_mut().enumerate() {
                *bounds = [least[at].to_wide(), greatest[at].to_wide()];
            }
        }
    }

    fn pack(&self, packing: &Packing<'_>, indices: &[u32], keys: &mut [u64]) -> u128 {
        debug_assert!(indices.len() <= u128::BITS as usize);
        with_widest_vectors(
            #[inline(always)]
            move || {
                // For a short array this is settled at compile time, and the loops over it unroll.
                let is_short = self.arity() <= MOST_MULTIPLIED;
                let window = if is_short { 0..self.arity() } else { packing.window.clone() };
                let (start, len) = (window.start, window.len());
                let least = &bytemuck::cast_slice::<u64, T>(&packing.least)[..len];
                let beyond = &bytemuck::cast_slice::<u64, T>(&packing.beyond)[..len];
                let (multipliers, keys) = (&packing.multipliers[..len], &mut keys[..indices.len()]);

                let mut outliers = 0;
                keys.fill(packing.offset);
                let slots = if is_short { &[] } else { &packing.slots[..] };
                for (field, slot) in slots.iter().filter(|(field, _)| is_long_sum(field)) {
                    for (at, (key, &index)) in keys.iter_mut().zip(indices).enumerate() {
                        let stored = self.sum(field, index) - slot.least;
                        *key = key.wrapping_add((stored as u64) << slot.shift);
                        if stored >> slot.bits != 0 {
                            mark(&mut outliers, at);
                        }
                    }
                }
                let term = |at: usize, x: T| multipliers[at].wrapping_mul(x.to_wide() as u64);
                for (key, &index) in keys.iter_mut().zip(indices) {
                    self.read(index as usize, |row| {
                        let row = &row[start..][..len];
                        *key = (0..len).map(|at| term(at, row[at])).fold(*key, u64::wrapping_add);
                    });
                }
                // In one loop, the multiplications would take their exponents out of this vector.
                let above =
                    |at: usize, x: T| (x.to_wide() - least[at].to_wide()) & beyond[at].to_wide();
                let or = |excess: T, more: i128| T::from_wide(excess.to_wide() | more);
                for (at, &index) in indices.iter().enumerate().take_while(|_| !packing.holds_all) {
                    let excess = self.read(index as usize, |row| {
                        let row = &row[start..][..len];
                        (0..len).map(|at| above(at, row[at])).fold(T::default(), or)
                    });
                    if excess != T::default() {
                        mark(&mut outliers, at);
                    }
                }
                outliers
            },
        )
    }

    fn write_columns(&mut self, first: usize, count: usize, columns: &[[u64; BATCH]]) {
        let columns = &columns[..self.row_bytes().div_ceil(8)];
        // Backwards, as the batches come, so that the processor sees one stream.
        for at in (0..count.min(BATCH)).rev() {
            self.write(first + at, |row| {
                let mut words = columns.iter().map(|column| column[at].to_ne_bytes());
                let (whole, rest) = row.as_chunks_mut();
                whole.iter_mut().zip(words.by_ref()).for_each(|(bytes, word)| *bytes = word);
                words.next().inspect(|word| copy_start(rest, word));
            });
        }
    }

    fn swap_each(&mut self, others: &[u64]) {
        others.iter().enumerate().for_each(|(at, &other)| self.swap(at, other as u32 as usize));
    }
}

#[cold]
fn mark(outliers: &mut u128, at: usize) {
    *outliers |= 1 << at;
}

/// Fills fewer than eight bytes without a call.
#[inline(always)]
fn copy_start(bytes: &mut [u8], word: &[u8; 8]) {
    let mut start = 0;
    for size in [4, 2, 1] {
        if bytes.len() & size != 0 {
            bytes[start..start + size].copy_from_slice(&word[start..start + size]);
            start += size;
        }
    }
}
