//! Sorting rows that fit a word: the keys alone are sorted, and the rows are made again from them.

use super::batches::Batches;
use super::packing::Packing;
use super::radix;
use super::sample::Sample;
use super::unpacking::Unpacking;
use crate::base::memory;
use crate::description::{Field, Fields};
use crate::sort::in_place;
use crate::sort::thresholds::BATCH;

/// A packing in which every coordinate has a slot, if there is one and the rows are plain.
pub(crate) fn packing<'a>(
    rows: &dyn Batches,
    sample: &Sample,
    fields: Fields<'a>,
) -> Option<Packing<'a>> {
    if !rows.is_plain() || rows.arity() > u64::BITS as usize {
        return None;
    }
    // Coordinates that are no field ride along in the lowest bits, so that unpacking is all shifts.
    let add = |bits, field: Field<'_>| bits | field.coordinate().map_or(0u64, |at| 1 << at);
    let own = fields.fold(0, add);
    let riders = (0..rows.arity()).filter(|at| own >> at & 1 == 0);
    let all = fields.chain(riders.map(|at| Field::of_coordinate(at, false)));
    let packing = Packing::new(rows, sample, all, u64::BITS)?;
    let placed = packing.slots.iter().map(|(field, _)| *field).fold(0, add);
    (placed.count_ones() as usize == rows.arity()).then_some(packing)
}

pub(crate) fn sort(rows: &mut dyn Batches, packing: &Packing<'_>, fields: Fields<'_>) {
    // On long input the page faults of a fresh buffer cost as much as a pass of the sort, so the
    // keys go in the rows' own memory if that is large enough and aligned.
    let (len, own) = (rows.len(), rows.bytes());
    let is_roomy = own.len() / size_of::<u64>() >= len && own.as_ptr().cast::<u64>().is_aligned();
    let apart = memory::filled(0, if is_roomy { 0 } else { len });
    let (Some(mut apart), Some(mut unpacking)) = (apart, Unpacking::new(rows, packing)) else {
        return rows.sort_by_comparing(0);
    };
    let packed = pack(rows, packing, &mut apart);
    let rider_bits = packing.slots.iter().skip(fields.count()).map(|(_, slot)| slot.bits).sum();
    let (keys, spare) = words(rows, &mut apart, packed).split_at_mut(packed);
    radix::sort(keys, rider_bits, spare);
    // From the end, since a row lies at or after its key.
    for start in (0..packed).step_by(BATCH).rev() {
        let end = packed.min(start + BATCH);
        let columns = unpacking.columns(&words(rows, &mut apart, end)[start..end]);
        rows.write_columns(start, end - start, columns);
    }
    rows.sort_by_comparing(packed);
    in_place::merge(rows, 0, packed, len);
}

/// Packs the rows that it can, moves the outliers behind them, and returns how many it packed.
fn pack(rows: &mut dyn Batches, packing: &Packing<'_>, apart: &mut [u64]) -> usize {
    let (mut packed, mut end, mut batch) = (0, rows.len(), [0; BATCH]);
    while packed < end {
        let indices: [u32; BATCH] = core::array::from_fn(|at| (packed + at) as u32);
        let mut count = BATCH.min(end - packed);
        let mut outliers = rows.pack(packing, &indices[..count], &mut batch);
        // Each goes to the end of the batch, and from there behind all the rows that are left.
        while let Some(at) = outliers.checked_ilog2() {
            (outliers, count, end) = (outliers ^ 1 << at, count - 1, end - 1);
            batch[at as usize] = batch[count];
            rows.swap(packed + at as usize, packed + count);
            rows.swap(packed + count, end);
        }
        words(rows, apart, packed + count)[packed..][..count].copy_from_slice(&batch[..count]);
        packed += count;
    }
    packed
}

/// Room for at least `count` keys: `apart`, or if that is empty the first `count` rows.
fn words<'a>(rows: &'a mut dyn Batches, apart: &'a mut [u64], count: usize) -> &'a mut [u64] {
    let bytes = count * rows.row_bytes() / size_of::<u64>() * size_of::<u64>();
    if apart.is_empty() { bytemuck::cast_slice_mut(&mut rows.bytes()[..bytes]) } else { apart }
}
