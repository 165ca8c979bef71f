//! Arithmetic on all the exponents of an array at once.
//!
//! The plain version is a loop over the coordinates. It is kept as far as the optimiser makes good
//! vectors of it, and the rest of the array is worked on in 64-bit words of lanes. Which lane is
//! which does not matter, so neither does the byte order.

use crate::base::exponent::{Exponent, Exponents};
use crate::base::lanes::{carries, padded, sign_bits};
use bytemuck::pod_read_unaligned;

const VECTOR_BYTES: usize = 16;

/// An operation on two exponents, which may fail.
trait Operation {
    /// How many coordinates, from the first, are left to the plain loop.
    fn plain_lanes<M: Exponents>() -> usize;
    /// The result, and whether it failed.
    fn on_lane<T: Exponent>(a: T, b: T) -> (T, bool);
    /// The results, and a word in which some lane's top bit is set if any failed. Zeros never fail.
    /// A failure may spoil other lanes, unless it is a [`Pick`]'s.
    fn on_word<T: Exponent>(a: u64, b: u64) -> (u64, u64);
}

/// The coordinates in whole vectors, or all of them if a word holds too few to be worth having.
#[inline(always)]
const fn in_vectors<M: Exponents>() -> usize {
    match M::Element::LANE_BITS {
        ..=16 => size_of::<M>() / VECTOR_BYTES * VECTOR_BYTES / size_of::<M::Element>(),
        _ => M::ARITY,
    }
}

struct Add;

impl Operation for Add {
    #[inline(always)]
    fn plain_lanes<M: Exponents>() -> usize {
        in_vectors::<M>()
    }

    #[inline(always)]
    fn on_lane<T: Exponent>(a: T, b: T) -> (T, bool) {
        let sum = T::from_wide(a.to_wide().wrapping_add(b.to_wide()));
        (sum, (sum < a) != (b < T::default()))
    }

    #[inline(always)]
    fn on_word<T: Exponent>(a: u64, b: u64) -> (u64, u64) {
        if T::LANE_SIGNED {
            let sum = (a & !sign_bits(T::LANE_BITS)).wrapping_add(b & !sign_bits(T::LANE_BITS))
                ^ (a ^ b) & sign_bits(T::LANE_BITS);
            (sum, (a ^ sum) & (b ^ sum))
        } else {
            let sum = a.wrapping_add(b);
            (sum, carries(a, b, sum))
        }
    }
}

struct Subtract;

impl Operation for Subtract {
    /// An unsigned subtraction and its borrow are never made into vectors.
    #[inline(always)]
    fn plain_lanes<M: Exponents>() -> usize {
        if M::Element::LANE_SIGNED || M::Element::LANE_BITS == 64 { in_vectors::<M>() } else { 0 }
    }

    #[inline(always)]
    fn on_lane<T: Exponent>(a: T, b: T) -> (T, bool) {
        let difference = T::from_wide(a.to_wide().wrapping_sub(b.to_wide()));
        (difference, (a < b) != (difference < T::default()))
    }

    #[inline(always)]
    fn on_word<T: Exponent>(a: u64, b: u64) -> (u64, u64) {
        if T::LANE_SIGNED {
            let difference = low_difference::<T>(a, b) ^ !(a ^ b) & sign_bits(T::LANE_BITS);
            (difference, (a ^ b) & (a ^ difference))
        } else {
            let difference = a.wrapping_sub(b);
            (difference, (a ^ b) & b | !(a ^ b) & difference)
        }
    }
}

/// Subtracts below each lane's top bit, which stays set unless it is borrowed.
#[inline(always)]
fn low_difference<T: Exponent>(a: u64, b: u64) -> u64 {
    (a | sign_bits(T::LANE_BITS)).wrapping_sub(b & !sign_bits(T::LANE_BITS))
}

/// The greater exponent or the lesser. It fails where the first is the greater.
struct Pick<const GREATER: bool>;

impl<const GREATER: bool> Operation for Pick<GREATER> {
    #[inline(always)]
    fn plain_lanes<M: Exponents>() -> usize {
        if size_of::<M>() > 8 { M::ARITY } else { in_vectors::<M>() }
    }

    #[inline(always)]
    fn on_lane<T: Exponent>(a: T, b: T) -> (T, bool) {
        (if (b < a) == GREATER { a } else { b }, b < a)
    }

    #[inline(always)]
    fn on_word<T: Exponent>(a: u64, b: u64) -> (u64, u64) {
        let by_top_bits = (a ^ b) & if T::LANE_SIGNED { b } else { a };
        let greater =
            (by_top_bits | !(a ^ b) & !low_difference::<T>(b, a)) & sign_bits(T::LANE_BITS);
        let whole_lanes = (greater << 1).wrapping_sub(greater >> (T::LANE_BITS - 1));
        ((a ^ b) & whole_lanes ^ if GREATER { b } else { a }, greater)
    }
}

/// It has no result, and fails where neither exponent is zero.
struct Share;

impl Operation for Share {
    #[inline(always)]
    fn plain_lanes<M: Exponents>() -> usize {
        in_vectors::<M>()
    }

    #[inline(always)]
    fn on_lane<T: Exponent>(a: T, b: T) -> (T, bool) {
        (a, (a != T::default()) & (b != T::default()))
    }

    #[inline(always)]
    fn on_word<T: Exponent>(a: u64, b: u64) -> (u64, u64) {
        let low = !sign_bits(T::LANE_BITS);
        (a, ((a & low).wrapping_add(low) | a) & ((b & low).wrapping_add(low) | b))
    }
}

/// The results, and whether every lane succeeded.
#[inline(always)]
fn apply<P: Operation, M: Exponents>(a: &M, b: &M) -> (M, bool) {
    let by_lanes = P::plain_lanes::<M>();
    let (mut result, mut failed) = (*a, false);
    for at in 0..by_lanes {
        let (lane, fails) = P::on_lane(a.as_ref()[at], b.as_ref()[at]);
        result.as_mut()[at] = lane;
        failed |= fails;
    }

    let rest = by_lanes * size_of::<M::Element>();
    let (a, b) = (&bytemuck::bytes_of(a)[rest..], &bytemuck::bytes_of(b)[rest..]);
    let (words, last) = bytemuck::bytes_of_mut(&mut result)[rest..].as_chunks_mut::<8>();
    let whole = 8 * words.len();
    let mut failures = apply_to_word::<P, M>(&a[whole..], &b[whole..], last);
    for at in 0..whole / 8 {
        let word = &mut words[at];
        failures |= apply_to_word::<P, M>(&a[8 * at..][..8], &b[8 * at..][..8], word);
    }
    (result, !failed & (failures & sign_bits(M::Element::LANE_BITS) == 0))
}

/// On at most eight bytes.
#[inline(always)]
fn apply_to_word<P: Operation, M: Exponents>(a: &[u8], b: &[u8], result: &mut [u8]) -> u64 {
    if size_of::<M>() > VECTOR_BYTES && result.len() == size_of::<M::Element>() {
        let (lane, fails) = P::on_lane::<M::Element>(pod_read_unaligned(a), pod_read_unaligned(b));
        result.copy_from_slice(bytemuck::bytes_of(&lane));
        return if fails { u64::MAX } else { 0 };
    }
    let (word, failures) = P::on_word::<M::Element>(padded(a), padded(b));
    result.copy_from_slice(&word.to_ne_bytes()[..result.len()]);
    failures
}

#[inline(always)]
pub(super) fn checked_add<M: Exponents>(a: &M, b: &M) -> Option<M> {
    let (sum, fits) = apply::<Add, M>(a, b);
    fits.then_some(sum)
}

/// The sum if it fits, and otherwise anything.
#[inline(always)]
pub(super) fn unchecked_add<M: Exponents>(a: &M, b: &M) -> M {
    apply::<Add, M>(a, b).0
}

#[inline(always)]
pub(super) fn checked_sub<M: Exponents>(a: &M, b: &M) -> Option<M> {
    let (difference, fits) = apply::<Subtract, M>(a, b);
    fits.then_some(difference)
}

#[inline(always)]
pub(super) fn none_greater<M: Exponents>(a: &M, b: &M) -> bool {
    if const { !M::Element::LANE_SIGNED && size_of::<M>() < VECTOR_BYTES } {
        apply::<Subtract, M>(b, a).1
    } else {
        apply::<Pick<true>, M>(a, b).1
    }
}

#[inline(always)]
pub(super) fn max<M: Exponents>(a: &M, b: &M) -> M {
    apply::<Pick<true>, M>(a, b).0
}

#[inline(always)]
pub(super) fn min<M: Exponents>(a: &M, b: &M) -> M {
    apply::<Pick<false>, M>(a, b).0
}

/// Whether each variable has the exponent zero on one side.
#[inline(always)]
pub(super) fn are_coprime<M: Exponents>(a: &M, b: &M) -> bool {
    apply::<Share, M>(a, b).1
}

/// Adds in the narrowest type that no array can overflow.
#[inline(always)]
pub(super) fn sum<M: Exponents>(x: &M) -> i128 {
    let exponents = (0..M::ARITY).map(|at| x.as_ref()[at].to_wide());
    match const { M::Element::LANE_BITS as u32 + (usize::BITS - M::ARITY.leading_zeros()) } {
        ..32 => exponents.fold(0i32, |sum, exponent| sum.wrapping_add(exponent as i32)).into(),
        32..64 => exponents.fold(0i64, |sum, exponent| sum.wrapping_add(exponent as i64)).into(),
        _ => exponents.fold(0, i128::wrapping_add),
    }
}
