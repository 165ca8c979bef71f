//! A lead and the run after it, over the same coordinates.
//!
//! Each rarer case is a call in the last place, so that short slices pay for no saved registers.

use super::lead::{BySum, Lead, NoLead};
use super::run::{self, STRIDE};
use crate::base::exponent::Exponent;
use crate::description::{Run, Sum};
use crate::kernel::arch::Lanes;
use crate::kernel::array::constant::Constant;
use crate::kernel::slice::block::{self, BYTES, Block};
use crate::kernel::{BorrowChain, Verdict};
use core::cmp::Ordering;

/// Compares by a member of the lex family whose stages span the slices. `LONG_ARRAYS` says that
/// their length is a constant, and more than a stride.
#[inline(always)]
pub(in crate::kernel) fn named<
    S: Constant<(Option<Sum>, Run)>,
    T: Exponent,
    const LONG_ARRAYS: bool,
>(
    a: &[T],
    b: &[T],
) -> Ordering {
    let (a, b) = if const { S::STAGE.1.descending } { (b, a) } else { (a, b) };
    macro_rules! led_by {
        ($lead:expr) => {
            if const { S::STAGE.1.from_last } {
                led_by!($lead, true)
            } else {
                led_by!($lead, false)
            }
        };
        ($lead:expr, $from_last:literal) => {
            if const { LONG_ARRAYS && T::LANE_BITS < 64 } {
                long_in_line::<T, _, $from_last>(a, b, $lead)
            } else {
                step::<T, _, $from_last>(a, b, $lead)
            }
        };
    }
    if const { S::STAGE.0.is_none() && !S::STAGE.1.from_last && run::is_byte::<T>() } {
        if LONG_ARRAYS { a.cmp(b) } else { run::lex_of_bytes(a, b) }
    } else if const { S::STAGE.0.is_none() } {
        led_by!(NoLead)
    } else if const { matches!(S::STAGE, (Some(sum), run) if sum.descending == run.descending) } {
        led_by!(BySum::<false>)
    } else {
        led_by!(BySum::<true>)
    }
}

/// The run ascends.
#[inline]
pub(super) fn step<T: Exponent, L: Lead, const FROM_LAST: bool>(
    a: &[T],
    b: &[T],
    lead: L,
) -> Ordering {
    let (b, len) = (&b[..a.len()], size_of_val(a));
    if const { T::LANE_BITS == 64 } {
        return one_by_one::<T, FROM_LAST>(lead.any(a, b), a, b);
    }
    let (difference, words) = if len <= BYTES {
        let (x, y) = (block::short(a), block::short(b));
        (lead.of_short(a, b, [x, y]), Lanes::run::<T, 1>([x], [y], FROM_LAST))
    } else if len <= STRIDE {
        (lead.quick(a, b), run::leading::<T, FROM_LAST>(a, b))
    } else {
        return long::<T, L, FROM_LAST>(a, b, lead);
    };
    match difference {
        Some(difference) => join::<L>(difference, words),
        None => exact::<T, L, FROM_LAST>(a, b, lead),
    }
}

#[inline(never)]
fn long<T: Exponent, L: Lead, const FROM_LAST: bool>(a: &[T], b: &[T], lead: L) -> Ordering {
    assert!(size_of_val(a) > STRIDE && a.len() <= b.len());
    long_in_line::<T, L, FROM_LAST>(a, &b[..a.len()], lead)
}

#[inline(always)]
fn long_in_line<T: Exponent, L: Lead, const FROM_LAST: bool>(
    a: &[T],
    b: &[T],
    lead: L,
) -> Ordering {
    let Some(difference) = lead.quick(a, b) else { return exact::<T, L, FROM_LAST>(a, b, lead) };
    match run::leading::<T, FROM_LAST>(a, b) {
        (x, y) if (x ^ y) | difference as u64 == 0 => run::rest::<T, FROM_LAST>(a, b),
        words => join::<L>(difference, words),
    }
}

#[inline(never)]
fn exact<T: Exponent, L: Lead, const FROM_LAST: bool>(a: &[T], b: &[T], lead: L) -> Ordering {
    lead.exact(a, b).cmp(&0).then_with(|| step::<T, _, FROM_LAST>(a, b, NoLead))
}

/// A vector holds too few of the widest exponents to pay.
#[inline(always)]
fn one_by_one<T: Exponent, const FROM_LAST: bool>(difference: i64, a: &[T], b: &[T]) -> Ordering {
    difference
        .cmp(&0)
        .then_with(|| if FROM_LAST { a.iter().rev().cmp(b.iter().rev()) } else { a.cmp(b) })
}

#[inline(always)]
fn join<L: Lead>(difference: i64, (x, y): (u64, u64)) -> Ordering {
    let verdict = BorrowChain::TIE.push(x, y);
    if L::EXISTS { verdict.push_difference(difference).ordering() } else { verdict.ordering() }
}
