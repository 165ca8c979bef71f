//! The range that most rows' exponents lie in, judged from a few of the rows.
//!
//! A row outside it is no error. It is an *outlier*, which each sort deals with apart, so a few
//! huge rows do not widen the keys of the rest.

use super::batches::Batches;
use super::packing::linear_support;
use crate::base::memory;
use crate::description::{Field, Fields, bit_length};
use crate::sort::probe::spread;
use crate::sort::thresholds::{
    ALL_SEEN_ARITY, ALL_SEEN_ROWS, HAND, MOST_GROUPS, ROWS_PER_SAMPLED, SAMPLE_GROUP, is_far_wider,
};
use alloc::vec::Vec;
use core::ops::Range;

/// The least and the greatest of some values.
pub(super) type Bounds = [i128; 2];

/// The values from `least` that take `bits` bits above it.
#[derive(Clone, Copy)]
pub(crate) struct Span {
    pub(super) least: i128,
    pub(super) bits: u32,
}

impl Span {
    pub(super) fn between([least, greatest]: Bounds) -> Span {
        Span { least, bits: bit_length(greatest - least) }
    }

    /// Shares the spare values between both ends, but gives none to the negative numbers unasked.
    fn around([least, greatest]: Bounds) -> Span {
        let (span, from_zero) = (Span::between([least, greatest]), Span::between([0, greatest]));
        match least >= 0 && from_zero.bits <= span.bits {
            true => from_zero,
            false => Span { least: least - (span.greatest() - greatest) / 2, ..span },
        }
    }

    pub(super) fn greatest(self) -> i128 {
        self.least + ((1 << self.bits) - 1)
    }
}

pub(crate) struct Sample {
    /// The rows that the bounds are of.
    pub(super) indices: Vec<u32>,
    /// Whether those are all the rows.
    pub(super) is_exhaustive: bool,
    /// The coordinates that one key could need.
    pub(super) window: Range<usize>,
    bounds: Vec<Bounds>,
    exponent_type: Span,
}

impl Sample {
    /// A sample of all the rows, for a key that starts with `fields`.
    pub(crate) fn of_all(rows: &dyn Batches, fields: Fields<'_>) -> Option<Sample> {
        Sample::new(rows, rows.len(), |at| at as u32, fields)
    }

    /// The same of `len` rows, which `index` numbers.
    pub(super) fn new(
        rows: &dyn Batches,
        len: usize,
        index: impl Fn(usize) -> u32,
        fields: Fields<'_>,
    ) -> Option<Sample> {
        const KEY_BITS: usize = u64::BITS as usize;
        let window = match rows.arity() {
            arity @ ..=KEY_BITS => 0..arity,
            _ => linear_support(fields.take(KEY_BITS)),
        };
        let size = match rows.arity() <= ALL_SEEN_ARITY && len <= ALL_SEEN_ROWS {
            true => len,
            false => {
                (len / ROWS_PER_SAMPLED).clamp(SAMPLE_GROUP, MOST_GROUPS * SAMPLE_GROUP).min(len)
            }
        };
        let (mut indices, place) = (memory::with_capacity(size)?, spread(len, size));
        let mut bounds = memory::filled([0; 2], 2 * window.len())?;
        let (of_kept, of_group) = bounds.split_at_mut(window.len());

        // The rows are dealt into groups. A group that needs far more bits than another is left out.
        let (groups, mut fewest_bits) = ((size / SAMPLE_GROUP).clamp(1, MOST_GROUPS), u32::MAX);
        for group in 0..groups {
            let kept = indices.len();
            for start in (group * HAND..size).step_by(groups * HAND) {
                let hand = start..size.min(start + HAND);
                indices.extend(hand.map(|at| index(if size == len { at } else { place(at) })));
            }
            rows.bound(&indices[kept..], window.start, of_group);
            let bits = of_group.iter().map(|&bounds| Span::between(bounds).bits);
            let bits = bits.fold(0, u32::saturating_add);
            if is_far_wider(bits, fewest_bits) {
                indices.truncate(kept);
            } else if is_far_wider(fewest_bits, bits) {
                indices.drain(..kept);
                of_kept.copy_from_slice(of_group);
            } else {
                of_kept.iter_mut().zip(&*of_group).for_each(|(a, b)| *a = union(*a, *b));
            }
            fewest_bits = fewest_bits.min(bits);
        }
        let is_exhaustive = indices.len() == len;
        let exponent_type = rows.exponent_type();
        Some(Sample { indices, is_exhaustive, window, bounds, exponent_type })
    }

    /// The span of a coordinate in the window, of at least `fewest_bits`.
    pub(super) fn of_coordinate(&self, at: usize, fewest_bits: u32) -> Span {
        let (span, all) = (Span::around(self.bounds[at - self.window.start]), self.exponent_type);
        let bits = span.bits.max(fewest_bits);
        // A span that passed an end of the type would let the test of an exponent wrap.
        Span { least: span.least.clamp(all.least, all.greatest() - ((1 << bits) - 1)), bits }
    }

    pub(super) fn of_sum(&self, rows: &dyn Batches, field: &Field<'_>) -> Span {
        let values = self.indices.iter().map(|&index| [rows.sum(field, index); 2]);
        Span::around(values.reduce(union).unwrap_or_default())
    }
}

fn union(a: Bounds, b: Bounds) -> Bounds {
    [a[0].min(b[0]), a[1].max(b[1])]
}
