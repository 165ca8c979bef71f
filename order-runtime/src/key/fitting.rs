//! The slots of an order at an arity and a degree that are known only at run time.

use super::long;
use super::slot::{Reach, degree_of_type, guards_cover_implied};
use crate::base::exponent::Exponent;
use crate::description::{Description, Field, Fields, OwnedDescription, Slot};
use alloc::vec;
use alloc::vec::Vec;

#[derive(Clone)]
pub(super) struct Fitting {
    pub(super) order: OwnedDescription,
    /// The coordinates that are no field of the order, and have a slot after those.
    stored: Vec<usize>,
    pub(super) slots: Vec<Slot>,
    /// Whether some coordinates have no slot, and are worked out from the others.
    pub(super) has_implied: bool,
    /// Whether clear guards show that a product's exponents fit their type.
    pub(super) guards_suffice_for_products: bool,
    pub(super) words: Vec<Masks>,
}

/// What is the same in one word of every key.
#[derive(Clone, Copy)]
pub(super) struct Masks {
    pub(super) guards: u64,
    /// The key of the monomial 1.
    pub(super) one: u64,
    /// The slots of single coordinates, and those of them in which a greater exponent is less.
    pub(super) coordinates: u64,
    pub(super) negated: u64,
}

impl Fitting {
    pub(super) fn new<T: Exponent>(order: &Description<'_>, arity: usize, max_degree: u64) -> Self {
        let degree =
            if max_degree == u64::MAX { degree_of_type::<T>(arity) } else { max_degree.into() };
        let slot = |field: Field<'_>| Reach::of::<T>(&field).slot::<T>(degree);
        let mut slots: Vec<_> = Fields::new(*order, arity).map(slot).collect();

        let mut is_field = vec![false; arity];
        Fields::new(*order, arity)
            .filter_map(|field| field.coordinate())
            .for_each(|at| is_field[at] = true);
        let mut stored: Vec<_> = (0..arity).filter(|&at| !is_field[at]).collect();
        let (own, extra) = (
            slots.iter().map(|slot| slot.bits + 1).sum::<u32>(),
            slot(Field::of_coordinate(0, false)),
        );
        let words_with =
            |stored: usize| (own + stored as u32 * (extra.bits + 1)).div_ceil(u64::BITS).max(1);
        // Guards alone settle everything if each coordinate has a slot, so none goes that saves no word.
        let is_needed = |at: &usize| !order.implies(*at, arity);
        let has_implied =
            words_with(stored.iter().copied().filter(is_needed).count()) < words_with(stored.len());
        if has_implied {
            stored.retain(is_needed);
        }
        slots.extend(stored.iter().map(|_| extra));

        let mut shift = 0;
        for slot in slots.iter_mut().rev() {
            (slot.shift, shift) = (shift, shift + slot.bits + 1);
        }
        let guards_suffice_for_products =
            !has_implied || guards_cover_implied::<T>(order, arity, slots[0].bits);
        let (len, order) = (words_with(stored.len()) as usize, OwnedDescription::new(order, arity));
        let mut fitting = Fitting {
            order,
            stored,
            slots,
            has_implied,
            guards_suffice_for_products,
            words: Vec::new(),
        };
        fitting.words = fitting.masks(len);
        fitting
    }

    fn masks(&self, len: usize) -> Vec<Masks> {
        let [mut guards, mut one, mut coordinates, mut negated] = [(); 4].map(|()| vec![0; len]);
        for (field, slot) in self.fields() {
            long::set(&mut guards, slot.shift + slot.bits, 1);
            long::set(&mut one, slot.shift, -slot.least as u128);
            if field.coordinate().is_some() {
                let all = (1 << slot.bits) - 1;
                long::set(&mut coordinates, slot.shift, all);
                long::set(&mut negated, slot.shift, if field.negated { all } else { 0 });
            }
        }
        let word = |at| Masks {
            guards: guards[at],
            one: one[at],
            coordinates: coordinates[at],
            negated: negated[at],
        };
        (0..len).map(word).collect()
    }

    #[inline]
    pub(super) fn fields(&self) -> impl Iterator<Item = (Field<'_>, &Slot)> {
        let stored = self.stored.iter().map(|&at| Field::of_coordinate(at, false));
        Fields::new(self.order.lend(), self.order.arity).chain(stored).zip(&self.slots)
    }

    /// Each coordinate's place and exponent, given what each slot holds.
    #[inline]
    pub(super) fn exponents(
        &self,
        value: impl Fn(&Slot) -> i128 + Copy,
    ) -> impl Iterator<Item = (usize, i128)> {
        let own = self.fields().filter_map(move |(field, slot)| {
            Some((field.coordinate()?, field.signed(value(slot))))
        });
        own.chain(self.implied(value))
    }

    /// The same for the coordinates that have no slot.
    #[inline]
    pub(super) fn implied(
        &self,
        value: impl Fn(&Slot) -> i128 + Copy,
    ) -> impl Iterator<Item = (usize, i128)> {
        let order = self.order.lend();
        let by_degree =
            order.implied_by_degree(self.order.arity).filter(|_| self.has_implied).map(|at| {
                let terms = self.fields().map(|(field, slot)| field.signed(value(slot)));
                (at, terms.reduce(i128::wrapping_sub).unwrap_or(0))
            });
        let by_formula = order.implied.iter().filter(|_| self.has_implied).map(move |implied| {
            (implied.coordinate, order.recover(implied, |index| value(&self.slots[index])))
        });
        by_degree.into_iter().chain(by_formula)
    }
}
