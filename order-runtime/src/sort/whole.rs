//! Sorting rows that fit a word: the keys alone are sorted, and the rows are made again from them.

use super::packing::{BATCH, Packing};
use super::radix;
use super::rows::PlainRows;
use super::sample::Sample;
use super::unpacking::Unpacking;
use crate::base::memory;
use crate::description::{Description, Field, Fields};
use alloc::vec::Vec;
use core::ops::Range;

pub(super) fn sort<R: PlainRows>(order: &Description<'_>, rows: &mut R) -> Option<()> {
    let (len, arity) = (rows.len(), rows.arity());
    if arity > u64::BITS as usize {
        return None;
    }
    // Coordinates that are no field ride along in the lowest bits, so that unpacking is all shifts.
    let fields = Fields::new(*order, arity);
    let own = fields.filter_map(|field| field.coordinate()).fold(0u64, |own, at| own | 1 << at);
    let riders =
        (0..arity).filter(|at| own >> at & 1 == 0).map(|at| Field::of_coordinate(at, false));
    let all = fields.chain(riders);
    let packing = Packing::new(rows, Sample::new(rows, len, |at| at)?, all.clone(), u64::BITS)?;
    if packing.slots.len() < all.count() {
        return None;
    }
    let rider_bits = packing.slots[fields.count()..].iter().map(|(_, slot)| slot.bits).sum();
    let mut unpacking = Unpacking::new(&packing, arity)?;
    let mut store = KeyStore::new(rows)?;

    let packed = pack(rows, &packing, &mut store);
    rows.sort_unstable_from(packed);
    let (keys, spare) = store.words(rows, packed).split_at_mut(packed);
    radix::sort(keys, rider_bits, spare);
    let Some((outliers, places)) = set_aside(rows, packed, &packing, &mut store) else {
        unpack(rows, &mut unpacking, &mut store, 0..packed, 0);
        return None;
    };
    // From the end, since a row lies at or after its key.
    let mut end = packed;
    for (before, &place) in places.iter().enumerate().rev() {
        unpack(rows, &mut unpacking, &mut store, place..end, before + 1);
        rows.write(place + before, |row| row.copy_from_slice(&outliers[before * arity..][..arity]));
        end = place;
    }
    unpack(rows, &mut unpacking, &mut store, 0..end, 0);
    Some(())
}

/// Packs the rows that it can, moves the outliers behind them, and returns how many it packed.
fn pack<R: PlainRows>(
    rows: &mut R,
    packing: &Packing<'_, R::Element>,
    store: &mut KeyStore,
) -> usize {
    let (mut packed, mut end, mut batch) = (0, rows.len(), [0; BATCH]);
    while packed < end {
        let wanted = BATCH.min(end - packed);
        let count = packing.pack_until_outlier(rows, packed.., &mut batch[..wanted]);
        if count < wanted {
            end -= 1;
            rows.swap(packed + count, end);
        }
        store.words(rows, packed + count)[packed..][..count].copy_from_slice(&batch[..count]);
        packed += count;
    }
    packed
}

/// Makes the rows of the keys in `range`, each `gap` places after its key.
fn unpack<R: PlainRows>(
    rows: &mut R,
    unpacking: &mut Unpacking<R::Element>,
    store: &mut KeyStore,
    mut range: Range<usize>,
    gap: usize,
) {
    while !range.is_empty() {
        let start = range.end - range.len().min(BATCH);
        unpacking.read(&store.words(rows, range.end)[start..range.end]);
        unpacking.write(rows, start + gap, range.end - start);
        range.end = start;
    }
}

/// A copy of the sorted outliers, and for each how many of the sorted keys come before it.
fn set_aside<R: PlainRows>(
    rows: &mut R,
    packed: usize,
    packing: &Packing<'_, R::Element>,
    store: &mut KeyStore,
) -> Option<(Vec<R::Element>, Vec<usize>)> {
    let (count, arity) = (rows.len() - packed, rows.arity());
    let mut outliers = memory::with_capacity(count * arity)?;
    (packed..rows.len()).for_each(|at| rows.read(at, |row| outliers.extend_from_slice(row)));
    let keys = &store.words(rows, packed)[..packed];
    let places = memory::collect((0..count).map(|at| {
        let clamped = packing.clamp(&outliers[at * arity..][..arity]);
        keys.partition_point(|&key| key < clamped.key || (clamped.is_after && key == clamped.key))
    }))?;
    Some((outliers, places))
}

/// Where the keys are kept. On long input the page faults of a fresh buffer cost as much as a pass
/// of the sort, so they go in the rows' own memory if that is large enough and aligned.
enum KeyStore {
    InRows,
    Apart(Vec<u64>),
}

impl KeyStore {
    fn new<R: PlainRows>(rows: &mut R) -> Option<KeyStore> {
        let is_roomy = rows.arity() * size_of::<R::Element>() >= size_of::<u64>();
        match rows.flat().is_some_and(|flat| is_roomy && flat.as_ptr().cast::<u64>().is_aligned()) {
            true => Some(KeyStore::InRows),
            false => memory::filled(0, rows.len()).map(KeyStore::Apart),
        }
    }

    /// At least `count` words, and none that a row from `count` on lies in.
    #[inline(always)]
    fn words<'a, R: PlainRows>(&'a mut self, rows: &'a mut R, count: usize) -> &'a mut [u64] {
        let exponents = count * rows.arity();
        match (self, rows.flat()) {
            (KeyStore::Apart(keys), _) => keys,
            (KeyStore::InRows, flat) => {
                let bytes: &mut [u8] =
                    bytemuck::cast_slice_mut(&mut flat.unwrap_or_default()[..exponents]);
                bytemuck::cast_slice_mut(bytes.as_chunks_mut::<8>().0)
            }
        }
    }
}
