//! Tricks on a 64-bit word that holds several small integers side by side, each in a *lane*.

/// Reverses the lanes, so that the first is in the highest bits.
#[inline(always)]
pub(crate) fn reverse_lanes(word: u64, lane_bits: usize) -> u64 {
    match lane_bits {
        8 => word.swap_bytes(),
        // On aarch64 this form compiles to two instructions, `rev` and `rev16`.
        16 if cfg!(target_arch = "aarch64") => {
            let (word, even) = (word.swap_bytes(), even_lanes(8));
            (word & even) << 8 | (word >> 8) & even
        }
        16 => {
            let (word, even) = (word.rotate_left(32), even_lanes(16));
            (word & even) << 16 | (word >> 16) & even
        }
        32 => word.rotate_left(32),
        _ => word,
    }
}

#[inline(always)]
pub(crate) fn swap_bytes_in_lanes(word: u64, lane_bits: usize) -> u64 {
    reverse_lanes(word.swap_bytes(), lane_bits)
}

#[inline(always)]
pub(crate) const fn low_bits(count: usize) -> u64 {
    if count >= 64 { u64::MAX } else { (1 << count) - 1 }
}

/// A one in the lowest bit of each lane.
#[inline(always)]
pub(crate) const fn ones(lane_bits: usize) -> u64 {
    u64::MAX / low_bits(lane_bits)
}

/// All the bits of lanes 0, 2, 4 and so on.
#[inline(always)]
pub(crate) const fn even_lanes(lane_bits: usize) -> u64 {
    ones(2 * lane_bits) * low_bits(lane_bits)
}

/// Each even lane plus the next, in a lane twice as wide.
#[inline(always)]
pub(crate) fn add_neighbours(word: u64, lane_bits: usize) -> u64 {
    let even = even_lanes(lane_bits);
    (word & even).wrapping_add((word >> lane_bits) & even)
}

/// The sum of the lanes, by one multiplication, if it fits one of them.
#[inline(always)]
pub(crate) fn add_lanes(word: u64, lane_bits: usize) -> u64 {
    word.wrapping_mul(ones(lane_bits)) >> (64 - lane_bits)
}

/// The top bit of each lane. Flipping it turns signed order into unsigned order, and back.
#[inline(always)]
pub(crate) const fn sign_bits(lane_bits: usize) -> u64 {
    ones(lane_bits) << (lane_bits - 1)
}

/// Given `sum`, the plain sum of the words `a` and `b`: the top bit is set in each lane that carried.
#[inline(always)]
pub(crate) fn carries(a: u64, b: u64, sum: u64) -> u64 {
    a & b | (a | b) & !sum
}

/// A word of at most eight bytes as they lie in memory, and then zeros.
#[inline(always)]
pub(crate) fn padded(bytes: &[u8]) -> u64 {
    let mut word = [0; 8];
    word[..bytes.len()].copy_from_slice(bytes);
    u64::from_ne_bytes(word)
}

/// The bytes after the last whole word, in some lanes of a word whose other lanes are zero. Where
/// there are eight bytes or more it takes one load, which overlaps the word before.
#[inline(always)]
pub(crate) fn last_part(bytes: &[u8]) -> u64 {
    let Some(overlapping) = bytes.last_chunk() else { return padded(bytes) };
    let mut kept = [0; 8];
    kept[8 - bytes.len() % 8..].fill(u8::MAX);
    u64::from_ne_bytes(*overlapping) & u64::from_ne_bytes(kept)
}
