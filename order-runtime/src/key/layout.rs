//! Where each field of an order lies in a key, worked out at compile time.
//!
//! Fields stand side by side, the deciding one highest, each offset so that it is never negative.
//! Above each is a guard bit, clear in every key. When two keys are added or subtracted, the
//! lowest field that leaves its range sets its guard bit. The widths are those that hold every
//! monomial up to the largest possible degree.

use super::KeyInteger;
use crate::exponent::{Exponents, Lane};
use crate::fields::{Field, Fields, MOST_FIELDS, Slot, bit_length};
use crate::order::Order;
use core::marker::PhantomData;
use core::ops::Range;

pub(super) struct Layout {
    /// Every monomial whose absolute exponents sum to at most this has a key. If it is 0 there are
    /// no slots, and only the monomial 1 has one.
    pub(super) degree: u128,
    pub(super) slots: [Slot; MOST_FIELDS],
    pub(super) guards: u128,
    /// The key of the monomial 1.
    pub(super) one: u128,
    /// Whether clear guards show that a product's exponents fit their type, implied ones too.
    pub(super) guards_suffice_for_products: bool,
}

pub(super) struct LayoutOf<O, M, K>(PhantomData<(O, M, K)>);

impl<O: Order, M: Exponents, K: KeyInteger> LayoutOf<O, M, K> {
    pub(super) const GET: &'static Layout = &Layout::new::<O, M>(K::KEY_BITS);
}

/// What decides the values that a field can take.
#[derive(Clone, Copy)]
struct Reach {
    least_weight: i128,
    greatest_weight: i128,
    /// Over all vectors of the element type.
    least: i128,
    greatest: i128,
}

impl Reach {
    const NONE: Reach = Reach { least_weight: 0, greatest_weight: 0, least: 0, greatest: 0 };

    const fn of<T: Lane>(field: &Field) -> Reach {
        let (mut reach, Range { start: mut at, end }) = (Reach::NONE, field.support());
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

    /// The narrowest slot, not yet placed or negated, for every vector of at most `degree`.
    const fn slot<T: Lane>(&self, degree: i128) -> Slot {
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
        Slot { shift: 0, bits, least: least - below }
    }
}

impl Layout {
    const fn new<O: Order, M: Exponents>(key_bits: u32) -> Layout {
        let fields = Fields::<O, M>::LEADING;
        let (mut reaches, mut index) = ([Reach::NONE; MOST_FIELDS], 0);
        while index < fields.len() && Fields::<O, M>::ARE_ALL {
            reaches[index] = Reach::of::<M::Element>(&fields[index]);
            index += 1;
        }
        let degree = match Fields::<O, M>::ARE_ALL {
            true => largest_degree::<M>(reaches.split_at(fields.len()).0, key_bits),
            false => 0,
        };
        let mut layout = Layout {
            degree: degree as u128,
            slots: [Slot::EMPTY; MOST_FIELDS],
            guards: 0,
            one: 0,
            guards_suffice_for_products: true,
        };
        let mut shift = 0;
        while index > 0 && degree > 0 {
            index -= 1;
            let Slot { bits, least, .. } = reaches[index].slot::<M::Element>(degree);
            let least = if fields[index].negated { -(least + (1 << bits) - 1) } else { least };
            layout.slots[index] = Slot { shift, bits, least };
            layout.one |= (-least as u128) << shift;
            layout.guards |= 1 << (shift + bits);
            shift += bits + 1;
        }
        // An implied coordinate has no guard of its own, but a natural number is at most the degree.
        layout.guards_suffice_for_products = match Fields::<O, M>::implied_by_degree() {
            Some(_) => {
                !M::Element::LANE_SIGNED && layout.slots[0].bits as usize <= M::Element::LANE_BITS
            }
            None => O::IMPLIED.is_empty(),
        };
        layout
    }
}

/// Bisects between 0 and the largest degree that the type can have.
const fn largest_degree<M: Exponents>(reaches: &[Reach], key_bits: u32) -> i128 {
    let largest_exponent = max(M::Element::LANE_MAX, -M::Element::LANE_MIN);
    let (mut fitting, mut too_large) = (0, largest_exponent * M::ARITY as i128 + 1);
    while fitting + 1 < too_large {
        let (degree, mut bits, mut index) = ((fitting + too_large) / 2, 0, 0);
        while index < reaches.len() {
            bits += reaches[index].slot::<M::Element>(degree).bits + 1;
            index += 1;
        }
        if bits <= key_bits { fitting = degree } else { too_large = degree }
    }
    fitting
}

const fn min(a: i128, b: i128) -> i128 {
    if a < b { a } else { b }
}

const fn max(a: i128, b: i128) -> i128 {
    if a > b { a } else { b }
}
