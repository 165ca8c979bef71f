//! The values that a field can take, and so the bits that it needs.

use crate::base::exponent::Exponent;
use crate::description::{Field, Slot, bit_length};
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
    const NONE: Reach =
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

    /// Whether no two weights have opposite signs.
    pub(super) const fn has_one_sign(&self) -> bool {
        self.least_weight == 0 || self.greatest_weight == 0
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

const fn min(a: i128, b: i128) -> i128 {
    if a < b { a } else { b }
}

const fn max(a: i128, b: i128) -> i128 {
    if a > b { a } else { b }
}
