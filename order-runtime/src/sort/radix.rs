//! Sorting 64-bit keys by digits, from the least significant.
//!
//! The radix-sort crates take a byte a pass over whole keys. Here the passes cover only the bits
//! that differ between keys, in digits of up to 12 bits; `benches/sorting.rs` compares them.

use crate::fields::bit_length;
use alloc::vec::Vec;

const WIDEST_DIGIT: u32 = 12;

/// Sorts `keys`, which are already in the order of their lowest `sorted_bits` bits.
pub(super) fn sort(keys: &mut Vec<u64>, sorted_bits: u32) {
    if try_sort(keys, sorted_bits).is_none() {
        keys.sort_unstable();
    }
}

/// `None` if comparing is faster, or memory cannot be had.
fn try_sort(keys: &mut Vec<u64>, sorted_bits: u32) -> Option<()> {
    let len = u32::try_from(keys.len()).ok()?;
    let first = *keys.first()?;
    let differing = keys.iter().fold(0, |bits, key| bits | (key ^ first)) >> sorted_bits;
    let bits = bit_length(differing.into());
    // Counting pays only with several keys to a bucket.
    let length_bits = bit_length(len.into());
    let passes = bits.div_ceil(WIDEST_DIGIT.min(length_bits.saturating_sub(2)).max(1));
    if 5 * passes > 2 * length_bits {
        return None;
    }
    let digit_bits = bits.div_ceil(passes.max(1));
    let mut scratch = Vec::new();
    scratch.try_reserve_exact(keys.len()).ok()?;
    scratch.resize(keys.len(), 0);
    let mut places = alloc::vec![0; 1 << digit_bits];
    for pass in 0..passes {
        distribute(keys, &mut scratch, &mut places, sorted_bits + pass * digit_bits);
        core::mem::swap(keys, &mut scratch);
    }
    Some(())
}

/// One stable pass, on the digit at `shift`. There is an entry of `places` for each value of it.
fn distribute(from: &[u64], to: &mut [u64], places: &mut [u32], shift: u32) {
    let mask = places.len() - 1;
    let digit = |key: u64| (key >> shift) as usize & mask;
    places.fill(0);
    from.iter().for_each(|&key| places[digit(key)] += 1);
    let mut start = 0;
    for place in places.iter_mut() {
        start += core::mem::replace(place, start);
    }
    for &key in from {
        let place = &mut places[digit(key)];
        to[*place as usize] = key;
        *place += 1;
    }
}
