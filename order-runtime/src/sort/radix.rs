//! Sorting 64-bit keys by digits.
//!
//! The radix-sort crates take a byte a pass over whole keys. Here the passes cover only the bits
//! that differ between keys, in digits fitted to their number; `benches/sorting.rs` compares them.

use crate::base::memory;
use core::mem::{replace, swap};
use core::ops::Range;

const WIDEST_DIGIT: u32 = 12;

/// So many keys and as much spare room stay in the cache. More are split by their leading digit first.
const CACHED: usize = 1 << 18;

/// Sorts `keys` by all but their `low_bits`. Keys that tie stay as they are, or end up in the order
/// of those bits. `spare` is room to work in, if it is as long as `keys`.
pub(super) fn sort(keys: &mut [u64], low_bits: u32, spare: &mut [u64]) {
    if by_digits(keys, low_bits, spare).is_none() {
        keys.sort_unstable();
    }
}

fn by_digits(keys: &mut [u64], low_bits: u32, spare: &mut [u64]) -> Option<()> {
    let (len, bits) = (u32::try_from(keys.len()).ok()?, differing(keys, low_bits));
    let widest = if keys.len() > CACHED {
        WIDEST_DIGIT
    } else {
        digit_bits(len as usize, bits.len() as u32)?
    };
    let counts = &mut memory::filled(0, 1 << widest)?;
    match spare.get_mut(..keys.len()) {
        Some(spare) => sort_part(keys, spare, false, bits, counts),
        None => sort_part(keys, &mut memory::filled(0, keys.len())?, false, bits, counts),
    }
    Some(())
}

/// The bits from `low_bits` up in which some keys differ.
fn differing(keys: &[u64], low_bits: u32) -> Range<u32> {
    let first = keys.first().copied().unwrap_or(0);
    let bits =
        keys.iter().fold(0, |bits, key| bits | (key ^ first)) & u64::MAX.unbounded_shl(low_bits);
    if bits == 0 { 0..0 } else { bits.trailing_zeros()..bits.ilog2() + 1 }
}

/// The digit that sorts `len` keys by so many bits soonest. `None` if comparing them is sooner.
fn digit_bits(len: usize, bits: u32) -> Option<u32> {
    // In the time that one count takes to clear and add up.
    let (key_per_pass, key_per_halving) = (3, 2);
    let cost = |digit: u32| bits.div_ceil(digit) as usize * (key_per_pass * len + (1 << digit));
    let best = (4..=WIDEST_DIGIT).min_by_key(|&digit| cost(digit))?;
    (cost(best) <= key_per_halving * len * len.max(1).ilog2() as usize).then_some(best)
}

/// Sorts `from` by `bits`. The result is in `to` if it `moves`, and otherwise in `from`.
fn sort_part<'a>(
    mut from: &'a mut [u64],
    mut to: &'a mut [u64],
    mut moves: bool,
    bits: Range<u32>,
    counts: &mut [u32],
) {
    if from.len() > CACHED && bits.len() as u32 > WIDEST_DIGIT {
        let shift = bits.end - WIDEST_DIGIT;
        if let Some(mut ends) = memory::filled(0, 1 << WIDEST_DIGIT) {
            distribute(from, to, &mut ends, shift);
            let mut start = 0;
            for part in ends.into_iter().map(|end| replace(&mut start, end as usize)..end as usize)
            {
                if !part.is_empty() {
                    let bits = differing(&to[part.clone()], bits.start);
                    sort_part(&mut to[part.clone()], &mut from[part], !moves, bits, counts);
                }
            }
            return;
        }
    }
    match digit_bits(from.len(), bits.len() as u32) {
        _ if bits.is_empty() => {}
        None => from.sort_unstable(),
        Some(digit) => {
            for shift in bits.step_by(digit as usize) {
                distribute(from, to, &mut counts[..1 << digit], shift);
                swap(&mut from, &mut to);
                moves = !moves;
            }
        }
    }
    if moves {
        to.copy_from_slice(from);
    }
}

/// One stable pass, on the digit at `shift`. There is an entry of `places` for each value of it,
/// which is left saying where the keys with that value end.
fn distribute(from: &[u64], to: &mut [u64], places: &mut [u32], shift: u32) {
    let mask = places.len() - 1;
    let digit = |key: u64| (key >> shift) as usize & mask;
    places.fill(0);
    from.iter().for_each(|&key| places[digit(key)] += 1);
    let mut start = 0;
    for place in places.iter_mut() {
        start += replace(place, start);
    }
    for &key in from {
        let place = &mut places[digit(key)];
        to[*place as usize] = key;
        *place += 1;
    }
}
