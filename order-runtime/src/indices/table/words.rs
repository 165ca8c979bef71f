//! Hashing and comparing rows of one length, a word at a time.

use crate::base::exponent::UnsignedExponent;
use crate::base::hash::mix;
use crate::base::lanes::{carries, sign_bits};

/// The hash of the sum of the rows. Adding words adds their lanes, unless a lane overflows, and such
/// a sum is in no table.
#[inline(always)]
pub(super) fn hash_of_sum<T: UnsignedExponent, const ROWS: usize>(rows: [&[T]; ROWS]) -> u64 {
    let add = |words: [u64; ROWS]| words.into_iter().fold(0, u64::wrapping_add);
    mix(fold_words(rows, 0x243f_6a88_85a3_08d3, |hash, words| mix(hash ^ add(words))))
}

#[inline(always)]
pub(super) fn are_equal<T: UnsignedExponent>(a: &[T], b: &[T]) -> bool {
    fold_words([a, b], 0, |differences, [a, b]| differences | (a ^ b)) == 0
}

#[inline(always)]
pub(super) fn is_sum<T: UnsignedExponent>(sum: &[T], a: &[T], b: &[T]) -> bool {
    let faults = fold_words([sum, a, b], 0, |faults, [sum, a, b]| {
        faults | (sum ^ a.wrapping_add(b)) | (carries(a, b, sum) & sign_bits(T::LANE_BITS))
    });
    faults == 0
}

/// Every exponent is a whole lane of some word, and may be one twice.
#[inline(always)]
fn fold_words<T: UnsignedExponent, const ROWS: usize>(
    rows: [&[T]; ROWS],
    mut state: u64,
    step: impl Fn(u64, [u64; ROWS]) -> u64,
) -> u64 {
    let (len, lanes) = (rows[0].len(), 64 / T::LANE_BITS);
    let Some(last) = len.checked_sub(lanes) else {
        return step(state, each(rows, |row| short_word(&row[..len])));
    };
    let words_at = |at: usize| each(rows, |row| read(&row[..len][at..][..lanes]));
    let mut at = 0;
    while at < last {
        state = step(state, words_at(at));
        at += lanes;
    }
    step(state, words_at(last))
}

/// `map` on arrays is not always inlined.
#[inline(always)]
fn each<T, const ROWS: usize>(rows: [&[T]; ROWS], word: impl Fn(&[T]) -> u64) -> [u64; ROWS] {
    let mut words = [0; ROWS];
    for at in 0..ROWS {
        words[at] = word(rows[at]);
    }
    words
}

#[inline(always)]
fn short_word<T: UnsignedExponent>(row: &[T]) -> u64 {
    let (len, half) = (row.len(), 32 / T::LANE_BITS);
    if len == 0 {
        0
    } else if len >= half {
        u64::from(read::<T, u32>(&row[..half])) << 32
            | u64::from(read::<T, u32>(&row[len - half..]))
    } else {
        let lane = |at: usize| row[at].to_wide() as u64;
        lane(0) << 32 | lane(len / 2) << 16 | lane(len - 1)
    }
}

#[inline(always)]
fn read<T: UnsignedExponent, W: bytemuck::Pod>(lanes: &[T]) -> W {
    bytemuck::pod_read_unaligned(bytemuck::cast_slice(lanes))
}
