//! A whole order as one row of weights, which it is while the exponents are small.
//!
//! Each field is scaled so that all the later ones together cannot outweigh it. On a few
//! coordinates, a multiplication for each costs less than any walk over the stages.

use crate::base::exponent::Exponent;
use crate::description::{Description, Field, Fields};
use crate::kernel::array::words;
use core::cmp::Ordering;

pub(super) const MOST_COORDINATES: usize = 10;
/// With fewer bits for an exponent, too many vectors would go the other way after all.
const FEWEST_BITS: u32 = 5;

#[derive(Clone, Default)]
pub(super) struct Linear {
    weights: [i64; MOST_COORDINATES],
    /// For each size of exponent, the bits of a word's lanes that small exponents leave clear.
    large: [u64; 4],
}

impl Linear {
    pub(super) fn new(order: &Description<'_>, arity: usize) -> Option<Linear> {
        if arity > MOST_COORDINATES {
            return None;
        }
        // The bits of a field's difference, if no exponents differ by `2^bits`.
        let width = |field: &Field<'_>, bits: u32| {
            let norm: u128 =
                field.support().map(|at| u128::from(field.weight(at).unsigned_abs())).sum();
            u128::BITS - (norm * ((1 << bits) - 1)).leading_zeros()
        };
        let fields = Fields::new(*order, arity);
        let fits = |&bits: &u32| fields.map(|field| width(&field, bits)).sum::<u32>() < i64::BITS;
        let bits = (FEWEST_BITS..u64::BITS).rev().find(fits)?;
        let mut weights = [0; MOST_COORDINATES];
        for field in fields {
            weights.iter_mut().for_each(|weight| *weight <<= width(&field, bits));
            field
                .support()
                .for_each(|at| weights[at] += field.signed(field.weight(at).into()) as i64);
        }
        let large = [8, 16, 32, 64].map(|lane| {
            words::ones(lane) * (words::low_bits(lane) & !words::low_bits(bits as usize))
        });
        Some(Linear { weights, large })
    }

    /// `None` if an exponent is too large.
    #[inline(always)]
    pub(super) fn compare<T: Exponent, const N: usize>(
        &self,
        a: &[T; N],
        b: &[T; N],
    ) -> Option<Ordering> {
        // A signed exponent is small if its high bits all repeat the one below.
        let high = |word: u64| if T::LANE_SIGNED { word ^ word << 1 } else { word };
        let seen = (0..size_of_val(a).div_ceil(8))
            .fold(0, |seen, at| seen | high(words::load(a, at)) | high(words::load(b, at)));
        if seen & self.large[size_of::<T>().ilog2() as usize] != 0 {
            return None;
        }
        let term = |at: usize| (a[at].to_wide() - b[at].to_wide()) as i64 * self.weights[at];
        Some((0..N).map(term).fold(0, i64::wrapping_add).cmp(&0))
    }
}
