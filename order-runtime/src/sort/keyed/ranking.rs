//! Finding the sorted order of rows, and then moving each once.
//!
//! A key holds some leading fields above the row's index. Rows whose fields tie get new keys from
//! the next fields if they are many, and go to the comparator if they are few.

use super::batches::Batches;
use super::packing::Packing;
use super::radix;
use super::sample::Sample;
use crate::base::memory;
use crate::description::{Fields, bit_length};
use crate::sort::thresholds::{BATCH, FEWEST_REKEYED, MOST_REKEYINGS, REKEYING};
use alloc::vec::Vec;
use core::cmp::Ordering;

/// A packing of as many of `fields` as fit above the index.
pub(crate) fn packing<'a>(
    rows: &dyn Batches,
    sample: &Sample,
    fields: Fields<'a>,
) -> Option<Packing<'a>> {
    Packing::new(rows, sample, fields, u64::BITS - Ranking::new(rows).index_bits)
}

pub(crate) fn sort(rows: &mut dyn Batches, packing: &Packing<'_>, fields: Fields<'_>) {
    let (ranking, indices) = (Ranking::new(rows), (0..rows.len()).map(|index| index as u64));
    let Some(mut keys) = memory::collect(indices) else { return rows.sort_by_comparing(0) };
    ranking.by_fields(&mut keys, packing, fields, 0);
    keys.iter_mut().for_each(|key| *key = ranking.index(*key).into());
    plan_swaps(&mut keys);
    rows.swap_each(&keys);
}

struct Ranking<'a> {
    rows: &'a dyn Batches,
    index_bits: u32,
}

impl<'a> Ranking<'a> {
    fn new(rows: &'a dyn Batches) -> Self {
        Ranking { rows, index_bits: bit_length(rows.len() as i128 - 1) }
    }

    fn index(&self, key: u64) -> u32 {
        (key & ((1 << self.index_bits) - 1)) as u32
    }

    fn compare(&self, a: u64, b: u64) -> Ordering {
        let (a, b) = (self.index(a), self.index(b));
        self.rows.compare(a as usize, b as usize).then(a.cmp(&b))
    }

    /// Sorts keys whose rows tie on everything before `fields`, and whose indices ascend.
    fn by_fields(&self, keys: &mut [u64], packing: &Packing<'_>, fields: Fields<'_>, depth: u32) {
        let (mut end, mut outliers) = (0, Vec::new());
        let (mut indices, mut batch) = ([0; BATCH], [0; BATCH]);
        for start in (0..keys.len()).step_by(BATCH) {
            let indices = &mut indices[..BATCH.min(keys.len() - start)];
            indices.iter_mut().zip(&keys[start..]).for_each(|(to, &key)| *to = self.index(key));
            let marks = self.rows.pack(packing, indices, &mut batch);
            if outliers.try_reserve(marks.count_ones() as usize).is_err() {
                keys[end..start].copy_from_slice(&outliers);
                return keys.sort_unstable_by(|&a, &b| self.compare(a, b));
            }
            for (at, (bits, &index)) in batch.iter().zip(&*indices).enumerate() {
                match marks != 0 && marks >> at & 1 != 0 {
                    true => outliers.push(u64::from(index)),
                    false => {
                        (keys[end], end) = (bits << self.index_bits | u64::from(index), end + 1)
                    }
                }
            }
        }
        radix::sort(&mut keys[..end], self.index_bits, &mut []);
        let mut rest = fields;
        rest.by_ref().take(packing.slots.len()).for_each(drop);
        if rest.clone().next().is_some() {
            let ties = keys[..end].chunk_by_mut(|a, b| (a ^ b) >> self.index_bits == 0);
            ties.filter(|tied| tied.len() > 1).for_each(|tied| self.settle(tied, rest, depth));
        }
        self.settle(&mut outliers, fields, depth);
        for (before, &outlier) in outliers.iter().enumerate().rev() {
            let place = keys[..end].partition_point(|&key| self.compare(key, outlier).is_lt());
            keys.copy_within(place..end, place + before + 1);
            (keys[place + before], end) = (outlier, place);
        }
    }

    fn settle(&self, keys: &mut [u64], fields: Fields<'_>, depth: u32) {
        if keys.len() >= FEWEST_REKEYED
            && depth < MOST_REKEYINGS
            && let Some(sample) =
                Sample::new(self.rows, keys.len(), |at| self.index(keys[at]), fields)
            && let Some(packing) = packing(self.rows, &sample, fields)
            && packing.tells_apart(self.rows, &sample, &REKEYING)
        {
            return self.by_fields(keys, &packing, fields, depth + 1);
        }
        keys.sort_unstable_by(|&a, &b| self.compare(a, b));
    }
}

/// Turns the row that belongs at each place into the place to swap with, when the places are filled
/// in turn. Following the cycles instead would wait for each load, and mispredict each cycle's end.
fn plan_swaps(sources: &mut [u64]) {
    const SOURCE: usize = cfg!(target_endian = "big") as usize;
    const PLACE: usize = 1 - SOURCE;
    // The free half of each word says where the row that is now there belongs.
    let links: &mut [[u32; 2]] = bytemuck::cast_slice_mut(sources);
    for at in 0..links.len() {
        links[links[at][SOURCE] as usize][PLACE] = at as u32;
    }
    for at in 0..links.len() {
        let (source, place) = (links[at][SOURCE], links[at][PLACE]);
        links[place as usize][SOURCE] = source;
        links[source as usize][PLACE] = place;
    }
}
