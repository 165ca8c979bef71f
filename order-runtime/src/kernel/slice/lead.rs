//! What can stand before a run: nothing, a sum or a product with weights.

use super::sum;
use crate::base::exponent::Exponent;
use crate::kernel::arch::{self, Lanes};
use crate::kernel::slice::block::EXACT_LEN;

/// At most 1,024 weights of 2^31.
pub(super) const MOST_NORM: u64 = 1 << 41;

/// Each method gives a number whose sign is that of `a`'s value less `b`'s.
pub(super) trait Lead: Copy {
    const EXISTS: bool = true;

    /// By vectors, and without a call. `None` if they would not be exact.
    fn quick<T: Exponent>(self, a: &[T], b: &[T]) -> Option<i64>;
    fn exact<T: Exponent>(self, a: &[T], b: &[T]) -> i64;

    /// `quick` for slices of at most one block, which is at hand.
    #[inline(always)]
    fn of_short<T: Exponent>(self, a: &[T], b: &[T], _blocks: [Lanes; 2]) -> Option<i64> {
        self.quick(a, b)
    }

    #[inline(always)]
    fn any<T: Exponent>(self, a: &[T], b: &[T]) -> i64 {
        self.quick(a, b).unwrap_or_else(|| self.exact(a, b))
    }
}

#[derive(Clone, Copy)]
pub(super) struct NoLead;

impl Lead for NoLead {
    const EXISTS: bool = false;

    #[inline(always)]
    fn quick<T: Exponent>(self, _: &[T], _: &[T]) -> Option<i64> {
        Some(0)
    }

    #[inline(always)]
    fn exact<T: Exponent>(self, _: &[T], _: &[T]) -> i64 {
        0
    }
}

#[derive(Clone, Copy)]
pub(super) struct BySum<const NEGATED: bool>;

impl<const NEGATED: bool> Lead for BySum<NEGATED> {
    #[inline(always)]
    fn quick<T: Exponent>(self, a: &[T], b: &[T]) -> Option<i64> {
        let (a, b) = if NEGATED { (b, a) } else { (a, b) };
        if const { T::LANE_BITS == 64 } {
            return Some((sum::plain(a) - sum::plain(b)).signum() as i64);
        }
        if a.len() <= EXACT_LEN { Some(sum::difference(a, b, |lanes| lanes)) } else { None }
    }

    fn exact<T: Exponent>(self, a: &[T], b: &[T]) -> i64 {
        let (a, b) = if NEGATED { (b, a) } else { (a, b) };
        sum::long(a).cmp(&sum::long(b)) as i64
    }

    #[inline(always)]
    fn of_short<T: Exponent>(self, a: &[T], _: &[T], [x, y]: [Lanes; 2]) -> Option<i64> {
        let blocks = if NEGATED { [y, x] } else { [x, y] };
        Some(sum::of_short::<T>(blocks, size_of_val(a)))
    }
}

/// Weights whose absolute values add up to at most `i16::MAX`.
#[derive(Clone, Copy)]
pub(super) struct ByRow<'a, const NEGATED: bool>(pub(super) &'a [i64]);

impl<const NEGATED: bool> Lead for ByRow<'_, NEGATED> {
    #[inline(always)]
    fn quick<T: Exponent>(self, a: &[T], b: &[T]) -> Option<i64> {
        let (a, b) = if NEGATED { (b, a) } else { (a, b) };
        if const { T::LANE_BITS == 64 } {
            None
        } else {
            arch::small_product(&self.0[..a.len()], a, b)
        }
    }

    #[inline(always)]
    fn exact<T: Exponent>(self, a: &[T], b: &[T]) -> i64 {
        let (a, b) = if NEGATED { (b, a) } else { (a, b) };
        exact_product::<T, { 1 << 15 }>(self.0, a, b)
    }
}

/// A number with the sign of the product of `a - b` with weights of at most `NORM` in all.
#[inline(always)]
pub(super) fn exact_product<T: Exponent, const NORM: u64>(
    weights: &[i64],
    a: &[T],
    b: &[T],
) -> i64 {
    let terms = a.iter().zip(b).map(|(a, b)| a.to_wide() - b.to_wide()).zip(weights);
    if const { (NORM as u128) << T::LANE_BITS <= 1 << 63 } {
        terms.map(|(difference, weight)| difference as i64 * weight).sum()
    } else {
        terms.map(|(difference, &weight)| difference * i128::from(weight)).sum::<i128>().signum()
            as i64
    }
}
