//! Sorting 64-bit keys by digits, the least significant first.
//!
//! The radix-sort crates take a byte a pass over whole keys. Here the passes cover only the bits
//! that differ between keys, in digits fitted to their number; `benches/sorting.rs` compares them.

use super::widest::with_widest_vectors;
use crate::base::memory;
use crate::sort::thresholds::{CACHED_KEYS, FEWEST_FOR_DIGITS, WIDEST_DIGIT, most_passes};
use core::mem::replace;

/// Sorts `keys` by all but their `low_bits`. Keys that tie stay as they are, or end up in the order
/// of those bits. `spare` is room to work in, if it is as long as `keys`.
pub(super) fn sort(keys: &mut [u64], low_bits: u32, spare: &mut [u64]) {
    debug_assert!(u32::try_from(keys.len()).is_ok());
    if keys.len() < FEWEST_FOR_DIGITS {
        return keys.sort_unstable();
    }
    if spare.len() < keys.len() {
        return match memory::filled(0, keys.len()) {
            Some(mut spare) => sort(keys, low_bits, &mut spare),
            None => keys.sort_unstable(),
        };
    }
    let differing = with_widest_vectors(|| keys.iter().fold(0, |bits, key| bits | (key ^ keys[0])));
    let differing = differing & u64::MAX.unbounded_shl(low_bits);
    let Some(highest) = differing.checked_ilog2() else { return };
    let all = differing.trailing_zeros()..highest + 1;
    let widest = WIDEST_DIGIT.min(keys.len().ilog2() + 1);
    let passes = (all.len() as u32).div_ceil(widest).min(most_passes(keys.len()));
    let digit = (all.len() as u32).div_ceil(passes).min(widest);
    let leading = all.end.saturating_sub(passes * digit).max(all.start)..all.end;
    let Some(mut counts) = memory::filled(0, 2 << digit) else { return keys.sort_unstable() };
    let (spare, mask) = (&mut spare[..keys.len()], (1 << digit) - 1);
    let (mut these, mut next) = counts.split_at_mut(1 << digit);
    keys.iter().for_each(|&key| these[(key >> leading.start) as usize & mask] += 1);
    if keys.len() > CACHED_KEYS {
        distribute(keys, spare, leading.start, these, &mut []);
        let mut start = 0;
        for part in these.iter().map(|&end| replace(&mut start, end as usize)..end as usize) {
            sort(&mut spare[part.clone()], low_bits, &mut keys[part.clone()]);
            keys[part.clone()].copy_from_slice(&spare[part]);
        }
        return;
    }
    let (mut from, mut to) = (&mut *keys, &mut *spare);
    for shift in (0..passes).map(|pass| leading.start + pass * digit) {
        let is_last = shift + digit >= leading.end;
        distribute(from, to, shift, these, if is_last { &mut [] } else { next });
        (these, next, from, to) = (next, these, to, from);
    }
    if passes % 2 == 1 {
        keys.copy_from_slice(spare);
    }

    // Keys that are still out of order tie on the leading bits.
    let mut end = if leading == all { keys.len() } else { 0 };
    while let Some(offset) = keys[end..].windows(2).position(|pair| pair[0] > pair[1]) {
        let at = end + offset;
        let ties = |key: &&u64| (*key ^ keys[at]) >> leading.start == 0;
        let start = at - keys[..at].iter().rev().take_while(ties).count();
        end = at + keys[at..].iter().take_while(ties).count();
        sort(&mut keys[start..end], low_bits, spare);
    }
}

/// Sorts by the digit at `shift`, whose values have the `counts`, and counts the next digit's unless
/// `next` is empty. Each count is left saying where the keys with that value end.
#[inline(never)]
fn distribute(from: &[u64], to: &mut [u64], shift: u32, counts: &mut [u32], next: &mut [u32]) {
    with_widest_vectors(
        #[inline(always)]
        move || {
            let (next_shift, mask) = (shift + counts.len().ilog2(), counts.len() - 1);
            counts.iter_mut().fold(0, |start, place| start + replace(place, start));
            next.fill(0);
            for &key in from {
                let place = &mut counts[(key >> shift) as usize & mask];
                to[replace(place, *place + 1) as usize] = key;
                if next.len() > mask {
                    next[(key >> next_shift) as usize & mask] += 1;
                }
            }
        },
    );
}
