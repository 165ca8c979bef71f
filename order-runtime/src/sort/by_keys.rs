//! The sorts that go through keys. Each returns `None`, with the items untouched, if it declines.

use super::packing::{Bounds, Packing};
use super::{comparator, partition, radix};
use crate::exponent::Exponents;
use crate::fields::{Fields, bit_length};
use crate::order::Order;
use alloc::vec::Vec;
use core::cmp::Ordering;

/// Below this length the comparator is done before the packing has paid for itself.
const SHORTEST: usize = 128;

/// A prefix of fewer bits leaves the comparator too much to do.
const FEWEST_PREFIX_BITS: u32 = 4;

pub(super) fn monomials<O: Order, M: Exponents, X>(
    items: &mut [X],
    read: impl Fn(&X) -> M + Copy,
    build: impl Fn(M) -> X,
    as_arrays: impl Fn(&mut [X]) -> Option<&mut [M]>,
) -> Option<()> {
    // Rebuilding an item would run its destructor, which no sort should.
    if items.len() < SHORTEST || core::mem::needs_drop::<X>() {
        return None;
    }
    let compare = comparator::<O, M, X>(read);
    if sort_if_monotonic(items, compare, Ordering::is_ge) {
        return Some(());
    }
    let bounds = Bounds::of(items.iter().map(read))?;
    let packing = Packing::<O, M>::new(&bounds, u64::BITS);
    if Fields::<O, M>::RECOVER_CHEAPLY && packing.is_whole {
        if as_arrays(items).and_then(|arrays| within_arrays(arrays, &packing)).is_some() {
            return Some(());
        }
        let mut keys = collect(items.iter().map(read).map(packing.packer()))?;
        radix::sort(&mut keys, 0);
        let sorted = keys.into_iter().map(packing.unpacker());
        items.iter_mut().zip(sorted).for_each(|(item, x)| *item = build(x));
        return Some(());
    }
    let ranking = Ranking::new::<O, M>(&bounds, items.iter().map(read))?;
    let sorted = collect(ranking.keys.iter().map(|&key| read(&items[ranking.index(key)])))?;
    items.iter_mut().zip(sorted).for_each(|(item, x)| *item = build(x));
    ranking.for_each_tie(items, |tied| tied.sort_unstable_by(compare));
    Some(())
}

/// Keeps the keys in the arrays' own memory, if that is large enough and aligned. On long input,
/// the page faults of a fresh buffer cost as much as a pass of the sort.
fn within_arrays<O: Order, M: Exponents>(arrays: &mut [M], packing: &Packing<O, M>) -> Option<()> {
    fn key_bytes<M: Exponents>(arrays: &mut [M]) -> &mut [[u8; 8]] {
        let len = arrays.len();
        &mut bytemuck::cast_slice_mut(arrays).as_chunks_mut().0[..len]
    }
    if size_of::<M>() < size_of::<u64>() || !arrays.as_ptr().cast::<u64>().is_aligned() {
        return None;
    }
    let (pack, unpack) = (packing.packer(), packing.unpacker());
    // A key lies at or before its array, so neither loop overwrites what it has yet to read.
    for at in 0..arrays.len() {
        key_bytes(arrays)[at] = pack(arrays[at]).to_ne_bytes();
    }
    radix::sort(bytemuck::cast_slice_mut(key_bytes(arrays)), 0);
    for at in (0..arrays.len()).rev() {
        arrays[at] = unpack(u64::from_ne_bytes(key_bytes(arrays)[at]));
    }
    Some(())
}

pub(super) fn terms<O: Order, M: Exponents, X>(
    items: &mut [X],
    read: impl Fn(&X) -> M + Copy,
) -> Option<()> {
    if items.len() < SHORTEST {
        return None;
    }
    let compare = comparator::<O, M, X>(read);
    if sort_if_monotonic(items, compare, Ordering::is_gt) {
        return Some(());
    }
    let bounds = Bounds::of(items.iter().map(read))?;
    let ranking = Ranking::new::<O, M>(&bounds, items.iter().map(read))?;
    partition::permute(items, &mut ranking.places()?, 0);
    ranking.for_each_tie(items, |tied| tied.sort_by(compare));
    Some(())
}

/// Deals with input that is sorted, or whose every step is `reversible`.
fn sort_if_monotonic<X>(
    items: &mut [X],
    compare: impl Fn(&X, &X) -> Ordering,
    reversible: impl Fn(Ordering) -> bool,
) -> bool {
    if items.is_sorted_by(|a, b| !compare(b, a).is_lt()) {
        return true;
    }
    let is_reversed = items.is_sorted_by(|a, b| reversible(compare(a, b)));
    if is_reversed {
        items.reverse();
    }
    is_reversed
}

fn collect<T>(values: impl ExactSizeIterator<Item = T>) -> Option<Vec<T>> {
    let mut collected = Vec::new();
    collected.try_reserve_exact(values.len()).ok()?;
    collected.extend(values);
    Some(collected)
}

/// Sorted keys, each some leading fields above the index of its item.
struct Ranking {
    keys: Vec<u64>,
    index_bits: u32,
    is_whole: bool,
}

impl Ranking {
    fn new<O: Order, M: Exponents>(
        bounds: &Bounds<M>,
        vectors: impl ExactSizeIterator<Item = M>,
    ) -> Option<Ranking> {
        let index_bits = bit_length(vectors.len() as i128 - 1);
        let packing = Packing::<O, M>::new(bounds, u64::BITS - index_bits);
        if packing.bits < FEWEST_PREFIX_BITS && !packing.is_whole {
            return None;
        }
        let prefixes = vectors.map(packing.packer()).enumerate();
        let mut keys =
            collect(prefixes.map(|(index, prefix)| prefix << index_bits | index as u64))?;
        radix::sort(&mut keys, index_bits);
        Some(Ranking { keys, index_bits, is_whole: packing.is_whole })
    }

    fn index(&self, key: u64) -> usize {
        (key & ((1 << self.index_bits) - 1)) as usize
    }

    /// For each item, the place of its key.
    fn places(&self) -> Option<Vec<u32>> {
        let len = u32::try_from(self.keys.len()).ok()?;
        let mut places = collect(0..len)?;
        self.keys.iter().zip(0..len).for_each(|(&key, place)| places[self.index(key)] = place);
        Some(places)
    }

    /// Calls `settle` on each run of the sorted `items` that the keys could not tell apart.
    fn for_each_tie<X>(&self, mut items: &mut [X], settle: impl Fn(&mut [X])) {
        if self.is_whole {
            return;
        }
        for run in self.keys.chunk_by(|a, b| (a ^ b) >> self.index_bits == 0) {
            let (tied, rest) = items.split_at_mut(run.len());
            if tied.len() > 1 {
                settle(tied);
            }
            items = rest;
        }
    }
}
