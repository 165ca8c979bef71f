//! Where each field lies in a key. It is all `const`, and needs no memory.
//!
//! A key has a field for each row of the order's matrix, and then for the coordinates that are no
//! row. A field that holds one coordinate is a *lane*, and all lanes are equally wide. A coordinate
//! that can be worked out from the rows is *implied*, and need not have a lane.
//!
//! Fields stand side by side, the deciding one highest, each offset so that it is never negative.
//! Above each is a guard bit, clear in every key. When two keys are added or subtracted, the lowest
//! field that leaves its range sets its guard bit.

use super::long;
use super::reach::{Reach, degree_of_type};
use crate::base::exponent::Exponent;
use crate::description::{Description, Field, Fields, Slot, Stage};
use core::marker::PhantomData;

/// The keys that hold every vector of `T` whose absolute exponents sum to at most `degree`.
#[derive(Clone, Copy)]
pub(crate) struct Plan<'a, T> {
    pub(super) order: Description<'a>,
    pub(super) arity: usize,
    pub(crate) degree: i128,
    /// Whether implied coordinates have lanes too.
    pub(super) stores_implied: bool,
    exponent: PhantomData<T>,
}

/// What is the same in one word of every key.
#[derive(Clone, Copy)]
pub(crate) struct Masks {
    pub(crate) guards: u64,
    /// The key of the monomial 1.
    pub(crate) one: u64,
    pub(super) lanes: u64,
    pub(super) lane_guards: u64,
    /// The lanes in which a greater exponent is stored as less.
    pub(super) negated: u64,
    /// A product fits if these bits are as in `one`: the guards, and the high bits of any field
    /// that bounds a coordinate without a lane.
    pub(crate) alarm: u64,
}

impl Masks {
    pub(super) const NONE: Masks =
        Masks { guards: 0, one: 0, lanes: 0, lane_guards: 0, negated: 0, alarm: 0 };
}

impl<'a, T: Exponent> Plan<'a, T> {
    /// The plan with the fewest bits for `degree`.
    pub(crate) const fn new(order: Description<'a>, arity: usize, degree: u128) -> Self {
        let greatest = degree_of_type::<T>(arity);
        let degree = if degree < greatest as u128 { degree as i128 } else { greatest };
        Plan { order, arity, degree, stores_implied: false, exponent: PhantomData }
    }

    /// The plan with the greatest degree in `bits` bits. If no other fits, that degree is 0.
    pub(crate) const fn widest(order: Description<'a>, arity: usize, bits: u64) -> Self {
        let mut plan = Self::new(order, arity, 0);
        let mut too_large = degree_of_type::<T>(arity) + 1;
        // Doubling, and then bisection: the more fields an order has, the fewer steps it takes.
        while plan.degree + 1 < too_large {
            let (doubled, middle) = (2 * plan.degree + 1, (plan.degree + too_large) / 2);
            let trial = Plan { degree: if doubled < middle { doubled } else { middle }, ..plan };
            if trial.bits() <= bits { plan = trial } else { too_large = trial.degree }
        }
        plan
    }

    /// The same with a lane for every coordinate, if `bits` allow: guards alone then settle everything.
    #[cfg(feature = "alloc")]
    pub(super) const fn filling(self, bits: u64) -> Self {
        let full = Plan { stores_implied: true, ..self };
        if full.bits() <= bits { full } else { self }
    }

    pub(super) const fn bits(&self) -> u64 {
        let (mut fields, mut bits) = (self.fields_below(0), 0);
        while let Some((_, slot)) = fields.next_unplaced() {
            bits += slot.bits as u64 + 1;
        }
        bits
    }

    /// At least 1.
    pub(crate) const fn words(&self) -> usize {
        match self.bits().div_ceil(u64::BITS as u64) {
            0 => 1,
            words => words as usize,
        }
    }

    /// The slot of an ascending lane, not yet placed.
    pub(super) const fn lane(&self) -> Slot {
        Reach::of::<T>(&Field::of_coordinate(0, false)).slot::<T>(self.degree)
    }

    /// Each field and its slot, the deciding one first.
    pub(super) const fn fields(&self) -> Placed<'a, T> {
        self.fields_below(self.bits() as u32)
    }

    const fn fields_below(&self, top: u32) -> Placed<'a, T> {
        Placed { plan: *self, rows: Fields::new(self.order, self.arity), coordinate: 0, top }
    }

    const fn is_row(&self, at: usize) -> bool {
        let (stages, mut index) = (self.order.stages, 0);
        while index < stages.len() {
            let (range, is_run) = match &stages[index] {
                Stage::Run(run) => (run.deciding(self.arity), true),
                Stage::Sum(sum) => (sum.range(self.arity), false),
                Stage::Weights(_) => (0..0, false),
            };
            if range.start <= at && at < range.end && (is_run || range.start + 1 == range.end) {
                return true;
            }
            index += 1;
        }
        false
    }

    pub(super) const fn has_no_lane(&self, at: usize) -> bool {
        !self.stores_implied && self.order.implies(at, self.arity) && !self.is_row(at)
    }

    /// Fills in `words`, which are enough and start as [`Masks::NONE`]. Says whether a silent alarm
    /// shows that a product fits. It does not if no field bounds some coordinate without a lane.
    pub(super) const fn masks(&self, words: &mut [Masks]) -> bool {
        macro_rules! set {
            ($mask:ident, $shift:expr, $value:expr) => {
                long::set_bits!(words.len(), $shift, $value, |at| words[at].$mask)
            };
        }
        let mut fields = self.fields();
        while let Some((field, Slot { shift, bits, least })) = fields.advance() {
            set!(guards, shift + bits, 1);
            set!(alarm, shift + bits, 1);
            set!(one, shift, -least as u128);
            if field.coordinate().is_some() {
                set!(lanes, shift, (1 << bits) - 1);
                set!(lane_guards, shift + bits, 1);
                set!(negated, shift, if field.negated { (1 << bits) - 1 } else { 0 });
            }
        }
        let mut at = 0;
        while at < self.arity {
            if self.has_no_lane(at) {
                let Some((slot, safe_bits)) = self.bound_of(at) else { return false };
                if safe_bits < slot.bits {
                    set!(alarm, slot.shift + safe_bits, (1 << (slot.bits - safe_bits)) - 1);
                }
            }
            at += 1;
        }
        true
    }

    /// A field whose terms all have one sign, and the bits within which it keeps the coordinate `at`
    /// inside its type.
    const fn bound_of(&self, at: usize) -> Option<(Slot, u32)> {
        let mut fields = self.fields();
        while let Some((field, slot)) = fields.advance() {
            let weight = field.weight_or_zero(at).unsigned_abs();
            if !T::LANE_SIGNED && weight != 0 && Reach::of::<T>(&field).has_one_sign() {
                return Some((slot, T::LANE_BITS as u32 + weight.ilog2()));
            }
        }
        None
    }
}

/// The fields of a plan, from some point on.
pub(super) struct Placed<'a, T> {
    plan: Plan<'a, T>,
    rows: Fields<'a>,
    /// The next to be given a lane, once the rows are done.
    coordinate: usize,
    /// The bit above the next field's guard.
    top: u32,
}

impl<'a, T: Exponent> Placed<'a, T> {
    /// `Iterator::next`, for constants too.
    pub(super) const fn advance(&mut self) -> Option<(Field<'a>, Slot)> {
        let Some((field, slot)) = self.next_unplaced() else { return None };
        self.top -= slot.bits + 1;
        Some((field, Slot { shift: self.top, ..slot }))
    }

    const fn next_unplaced(&mut self) -> Option<(Field<'a>, Slot)> {
        let mut next = self.rows.advance();
        while next.is_none() && self.coordinate < self.plan.arity {
            if !self.plan.is_row(self.coordinate) && !self.plan.has_no_lane(self.coordinate) {
                next = Some(Field::of_coordinate(self.coordinate, false));
            }
            self.coordinate += 1;
        }
        let Some(field) = next else { return None };
        Some((field, Reach::of::<T>(&field).slot::<T>(self.plan.degree)))
    }
}

impl<'a, T: Exponent> Iterator for Placed<'a, T> {
    type Item = (Field<'a>, Slot);

    fn next(&mut self) -> Option<Self::Item> {
        self.advance()
    }
}
