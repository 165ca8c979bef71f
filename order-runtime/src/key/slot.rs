//! How many bits a field takes in a key, for keys fitted at compile time and at run time alike.
//!
//! Fields stand side by side, the deciding one highest, each offset so that it is never negative.
//! Above each is a guard bit, clear in every key. When two keys are added or subtracted, the
//! lowest field that leaves its range sets its guard bit.

use crate::base::exponent::Exponent;
use crate::description::{Description, Field, Slot, bit_length};
use core::ops::Range;

/// What decides the values that a field can take.
#[derive(Clone, Copy)]
pub(super) struct Reach {
    least_weight: i128,
    greatest_weight: i128,
    /// Over all vectors of the element type.
    least: i128,
    greatest: i128,
    negated: bool,
}

impl Reach {
    pub(super) const NONE: Reach =
        Reach { least_weight: 0, greatest_weight: 0, least: 0, greatest: 0, negated: false };

    pub(super) const fn of<T: Exponent>(field: &Field<'_>) -> Reach {
        let (mut reach, Range { start: mut at, end }) =
            (Reach { negated: field.negated, ..Reach::NONE }, field.support());
        while at < end {
            let weight = field.weight(at) as i128;
            reach.least_weight = min(reach.least_weight, weight);
            reach.greatest_weight = max(reach.greatest_weight, weight);
            reach.least += min(weight * T::LANE_MIN, weight * T::LANE_MAX);
            reach.greatest += max(weight * T::LANE_MIN, weight * T::LANE_MAX);
            at += 1;
        }
        reach
    }

    /// The narrowest slot, not yet placed, for every vector of at most `degree`.
    pub(super) const fn slot<T: Exponent>(&self, degree: i128) -> Slot {
        let (mut least, mut greatest) = (self.least_weight * degree, self.greatest_weight * degree);
        if T::LANE_SIGNED {
            greatest = max(greatest, -least);
            least = -greatest;
        }
        let (least, greatest) = (max(least, self.least), min(greatest, self.greatest));
        let bits = bit_length(greatest - least);
        // Spare values are shared between both ends. A coordinate's slot then never passes the
        // ends of its type, so its guard bit also shows when the type overflows.
        let spare = (1 << bits) - 1 - (greatest - least);
        let below = if least == 0 {
            0
        } else if greatest == 0 {
            spare
        } else {
            (spare + 1) / 2
        };
        let least = least - below;
        Slot {
            shift: 0,
            bits,
            least: if self.negated { -(least + (1 << bits) - 1) } else { least },
        }
    }
}

/// The largest sum of absolute exponents that `arity` coordinates of `T` can have.
pub(super) const fn degree_of_type<T: Exponent>(arity: usize) -> i128 {
    max(T::LANE_MAX, -T::LANE_MIN) * arity as i128
}

/// The largest degree at which the fields and their guards fit `key_bits`, by bisection.
pub(super) const fn largest_degree<T: Exponent>(
    reaches: &[Reach],
    arity: usize,
    key_bits: u32,
) -> i128 {
    let (mut fitting, mut too_large) = (0, degree_of_type::<T>(arity) + 1);
    while fitting + 1 < too_large {
        let (degree, mut bits, mut index) = ((fitting + too_large) / 2, 0, 0);
        while index < reaches.len() {
            bits += reaches[index].slot::<T>(degree).bits + 1;
            index += 1;
        }
        if bits <= key_bits { fitting = degree } else { too_large = degree }
    }
    fitting
}

/// Whether clear guards show that a product's implied coordinates fit their type. They have no
/// guards of their own, but a natural number is at most the degree, which is the leading field.
pub(super) const fn guards_cover_implied<T: Exponent>(
    order: &Description<'_>,
    arity: usize,
    leading_bits: u32,
) -> bool {
    match order.implied_by_degree(arity) {
        Some(_) => !T::LANE_SIGNED && leading_bits as usize <= T::LANE_BITS,
        None => order.implied.is_empty(),
    }
}

const fn min(a: i128, b: i128) -> i128 {
    if a < b { a } else { b }
}

const fn max(a: i128, b: i128) -> i128 {
    if a > b { a } else { b }
}
