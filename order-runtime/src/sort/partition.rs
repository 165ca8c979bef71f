//! Splitting a slice into buckets in place, so that each bucket can be finished in the cache.

pub(super) const BUCKET_BITS: u32 = 8;
pub(super) const BUCKETS: usize = 1 << BUCKET_BITS;

/// Moves each key into its `bucket`, which is to end at `ends[bucket]`, and reports each swap.
///
/// Every swap puts one key in its bucket. The key that comes back waits for a later sweep, so
/// that no swap depends on the one before, as in Skarupke's `ska_sort`.
#[inline(always)]
pub(super) fn partition<K: Copy>(
    keys: &mut [K],
    ends: &[usize; BUCKETS],
    bucket: impl Fn(K) -> u8,
    mut swapped: impl FnMut(usize, usize),
) {
    let mut heads: [usize; BUCKETS] =
        core::array::from_fn(|at| if at == 0 { 0 } else { ends[at - 1] });
    while heads != *ends {
        for unfinished in 0..BUCKETS {
            for at in heads[unfinished]..ends[unfinished] {
                let head = &mut heads[usize::from(bucket(keys[at]))];
                keys.swap(at, *head);
                swapped(at, *head);
                *head += 1;
            }
        }
    }
}

/// Moves `items[i]` to `places[i] - first`. Following the permutation's cycles instead would miss
/// the cache at every step, one miss at a time.
pub(super) fn permute<X>(items: &mut [X], places: &mut [u32], first: usize) {
    const CACHED: usize = 1 << 12;
    let len = items.len();
    if len <= CACHED {
        for at in 0..len {
            loop {
                let place = places[at] as usize - first;
                if place == at {
                    break;
                }
                items.swap(at, place);
                places.swap(at, place);
            }
        }
        return;
    }
    let block = len.div_ceil(BUCKETS).next_power_of_two();
    let ends = core::array::from_fn(|at| len.min((at + 1) * block));
    let bucket = |place: u32| ((place as usize - first) >> block.ilog2()) as u8;
    partition(places, &ends, bucket, |a, b| items.swap(a, b));
    for (at, (items, places)) in items.chunks_mut(block).zip(places.chunks_mut(block)).enumerate() {
        permute(items, places, first + at * block);
    }
}
