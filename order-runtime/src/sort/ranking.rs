//! Finding the sorted order of rows without moving them.
//!
//! A key holds, from the top: some leading fields, a bit that marks an outlier, and the row's
//! index. Rows whose fields tie get new keys from the next fields if they are many, and go to the
//! comparator if they are few.

use super::packing::{BATCH, Packing};
use super::radix;
use super::rows::Rows;
use super::sample::Sample;
use crate::base::memory;
use crate::description::bit_length;
use crate::description::{Description, Fields};
use alloc::vec::Vec;

/// Fewer bits than this leave the comparator too much to do.
const FEWEST_BITS: u32 = 4;
/// Fewer tied rows than this go to the comparator.
const FEWEST_ROWS: usize = 256;
/// So that rows which stay tied through many fields cost a bounded number of passes.
const DEEPEST: u32 = 12;

/// For each place, the row that a stable sort puts there: a `u32`. `None` if keys would not pay.
pub(super) fn sources(order: &Description<'_>, rows: &impl Rows) -> Option<Vec<u64>> {
    let len = u32::try_from(rows.len()).ok()?;
    let ranking = Ranking { rows, index_bits: bit_length((len - 1).into()) };
    let mut keys = memory::collect((0..len).map(u64::from))?;
    ranking.by_fields(&mut keys, Fields::new(*order, rows.arity()), 0)?;
    keys.iter_mut().for_each(|key| *key = ranking.index(*key) as u64);
    Some(keys)
}

/// The same by the comparator alone, though equal rows come in any order.
pub(super) fn sources_by_comparing(rows: &impl Rows) -> Option<Vec<u64>> {
    let mut sources = memory::collect((0..u32::try_from(rows.len()).ok()?).map(u64::from))?;
    sources.sort_unstable_by(|&a, &b| rows.compare(a as usize, b as usize));
    Some(sources)
}

struct Ranking<'a, R> {
    rows: &'a R,
    index_bits: u32,
}

impl<R: Rows> Ranking<'_, R> {
    #[inline(always)]
    fn index(&self, key: u64) -> usize {
        (key & ((1 << self.index_bits) - 1)) as usize
    }

    /// Sorts keys whose rows tie on everything before `fields`.
    fn by_fields(&self, keys: &mut [u64], fields: Fields<'_>, depth: u32) -> Option<()> {
        let (outlier, low_bits) = (1 << self.index_bits, self.index_bits + 1);
        let sample = Sample::new(self.rows, keys.len(), |at| self.index(keys[at]))?;
        let packing = Packing::new(self.rows, sample, fields, u64::BITS - low_bits)?;
        let mut rest = fields;
        rest.by_ref().take(packing.slots.len()).for_each(drop);
        let rest = rest.clone().next().map(|_| rest);
        if packing.bits < FEWEST_BITS && rest.is_some() {
            return None;
        }

        let (mut has_outliers, mut batch, mut left) = (false, [0; BATCH], &mut *keys);
        while !left.is_empty() {
            let batch = &mut batch[..left.len().min(BATCH)];
            let count = packing.pack_until_outlier(
                self.rows,
                left.iter().map(|&key| self.index(key)),
                batch,
            );
            let (packed, rest) = left.split_at_mut(count);
            packed
                .iter_mut()
                .zip(&*batch)
                .for_each(|(key, bits)| *key = bits << low_bits | *key & (outlier - 1));
            left = rest;
            if count < batch.len()
                && let Some(key) = left.split_off_first_mut()
            {
                let clamped = self.rows.read(self.index(*key), |row| packing.clamp(row));
                (*key, has_outliers) =
                    (clamped.key << low_bits | outlier | *key & (outlier - 1), true);
            }
        }
        radix::sort(keys, low_bits, &mut []);
        if rest.is_none() && !has_outliers {
            return Some(());
        }
        for tied in keys.chunk_by_mut(|a, b| (a ^ b) >> low_bits == 0).filter(|tied| tied.len() > 1)
        {
            let is_mixed = has_outliers && tied.iter().any(|key| key & outlier != 0);
            if let Some(undecided) = if is_mixed { Some(fields) } else { rest } {
                self.settle(tied, undecided, depth + 1);
            }
        }
        Some(())
    }

    fn settle(&self, keys: &mut [u64], fields: Fields<'_>, depth: u32) {
        if keys.len() < FEWEST_ROWS
            || depth > DEEPEST
            || self.by_fields(keys, fields, depth).is_none()
        {
            keys.sort_unstable_by(|&a, &b| {
                let (a, b) = (self.index(a), self.index(b));
                self.rows.compare(a, b).then(a.cmp(&b))
            });
        }
    }
}
