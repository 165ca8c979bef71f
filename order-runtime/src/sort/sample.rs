//! The range that most rows' values lie in, judged from a few of the rows.
//!
//! A row outside it is no error. It is an *outlier*, which each sort deals with apart, so a few
//! huge rows do not widen the keys of the rest.

use super::rows::Rows;
use crate::base::exponent::Exponent;
use crate::base::memory;
use crate::description::bit_length;
use alloc::vec::Vec;
use core::cell::Cell;

/// Rows that are this short and this few are all looked at: a small sample has many outliers, and
/// looking costs no more than testing each row would.
const SEEN_ARITY: usize = 32;
const SEEN_ROWS: usize = 1 << 14;

/// The values from `least` that take `bits` bits above it.
#[derive(Clone, Copy)]
pub(super) struct Span {
    pub(super) least: i128,
    pub(super) bits: u32,
}

impl Span {
    pub(super) fn between(least: i128, greatest: i128) -> Span {
        Span { least, bits: bit_length(greatest - least) }
    }

    pub(super) fn greatest(self) -> i128 {
        self.least + ((1 << self.bits) - 1)
    }

    /// Shares the spare values between both ends, but gives none to the negative numbers unasked.
    fn around(least: i128, greatest: i128) -> Span {
        let (span, from_zero) = (Span::between(least, greatest), Span::between(0, greatest));
        match least >= 0 && from_zero.bits <= span.bits {
            true => from_zero,
            false => Span { least: least - (span.greatest() - greatest) / 2, ..span },
        }
    }
}

pub(super) struct Sample<T> {
    pub(super) indices: Vec<usize>,
    /// The least and the greatest of each coordinate, if all the rows have been looked at.
    bounds: Option<[[T; SEEN_ARITY]; 2]>,
    /// Whether rare values far from the rest are left out of a span, and whether any have been.
    pub(super) trims: bool,
    pub(super) has_trimmed: Cell<bool>,
}

impl<T: Exponent> Sample<T> {
    /// Of `len` rows, which `index` numbers. By symmetry, a row falls outside the span of a
    /// sample of n on one side with a chance of at most 1 in n + 1.
    #[inline]
    pub(super) fn new(
        rows: &impl Rows<Element = T>,
        len: usize,
        index: impl Fn(usize) -> usize,
    ) -> Option<Self> {
        let size = (len / 8).clamp(len.min(32), 1024);
        let stride = len / size;
        // Steps of the golden ratio within each stride, lest the rows repeat with that period.
        let within =
            |at: usize| (u64::from((at as u32).wrapping_mul(0x9e37_79b9)) * stride as u64) >> 32;
        let indices =
            memory::collect((0..size).map(|at| index(at * stride + within(at) as usize)))?;
        let bounds = (rows.arity() <= SEEN_ARITY && len <= SEEN_ROWS)
            .then(|| bounds(rows, (0..len).map(index)));
        Some(Sample { indices, bounds, trims: true, has_trimmed: Cell::new(false) })
    }

    /// Whether the coordinates' spans hold every row.
    pub(super) fn is_exhaustive(&self) -> bool {
        self.bounds.is_some() && !self.has_trimmed.get()
    }

    #[inline]
    pub(super) fn of_coordinate(&self, rows: &impl Rows<Element = T>, at: usize) -> Span {
        let value = |index| rows.read(index, |row| row[at]);
        let (least, greatest) = match &self.bounds {
            Some([least, greatest]) => (least[at], greatest[at]),
            None => extremes(&self.indices, value),
        };
        self.trimmed(Span::around(least.to_wide(), greatest.to_wide()), &|index| {
            value(index).to_wide()
        })
    }

    pub(super) fn of_value(&self, value: &dyn Fn(usize) -> i128) -> Span {
        let (least, greatest) = extremes(&self.indices, value);
        self.trimmed(Span::around(least, greatest), value)
    }

    /// Leaves out of `span` the values that are far from the middle three quarters of sixteen.
    fn trimmed(&self, span: Span, value: &dyn Fn(usize) -> i128) -> Span {
        const NARROW: u32 = 5;
        if !self.trims || span.bits <= NARROW {
            return span;
        }
        let mut few: [i128; 16] =
            core::array::from_fn(|at| value(self.indices[at * self.indices.len() / 16]));
        few.sort_unstable();
        let (middle, reach) = (few[8], 4 * (few[13] - few[2] + 2));
        if span.bits <= bit_length(reach) {
            return span;
        }
        let near = |index| {
            Some(value(index)).filter(|x| x.abs_diff(middle) <= reach as u128).unwrap_or(middle)
        };
        let (least, greatest) = extremes(&self.indices, near);
        // Some room above, since the sample may be small.
        let narrower = Span::around(least, greatest + (greatest - least) / 4 + 1);
        self.has_trimmed.update(|before| before || narrower.bits < span.bits);
        if narrower.bits < span.bits { narrower } else { span }
    }
}

#[inline(always)]
fn extremes<V: Copy + Ord>(indices: &[usize], value: impl Fn(usize) -> V) -> (V, V) {
    let (mut least, mut greatest) = (value(indices[0]), value(indices[0]));
    for &index in indices {
        let value = value(index);
        (least, greatest) = (least.min(value), greatest.max(value));
    }
    (least, greatest)
}

#[inline(never)]
fn bounds<T: Exponent>(
    rows: &impl Rows<Element = T>,
    indices: impl Iterator<Item = usize>,
) -> [[T; SEEN_ARITY]; 2] {
    let [mut least, mut greatest] =
        [T::LANE_MAX, T::LANE_MIN].map(|end| [T::from_wide(end); SEEN_ARITY]);
    for index in indices {
        rows.read(
            index,
            #[inline(always)]
            |row| {
                for (at, &exponent) in row.iter().enumerate().take(SEEN_ARITY) {
                    (least[at], greatest[at]) =
                        (least[at].min(exponent), greatest[at].max(exponent));
                }
            },
        );
    }
    [least, greatest]
}
