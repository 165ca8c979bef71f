//! A plan's tables, worked out once at run time. `KeyLayout` and `KeyMonoid` are both views of them.

use super::form::Form;
use crate::base::exponent::Exponent;
use crate::base::lanes::low_bits;
use crate::description::{Field, OwnedDescription, Slot};
use crate::key::plan::{Masks, Plan};
use crate::key::short::Short;
use alloc::vec;
use alloc::vec::Vec;
use core::marker::PhantomData;
use core::ops::Range;

/// Keeps a layout within a gigabyte, and a bit's place within a `u32`.
pub(crate) const MOST_VARIABLES: usize = 1 << 24;

/// Its methods take keys and exponents of the right lengths.
#[derive(Clone)]
pub(crate) struct Fitting<T> {
    order: OwnedDescription,
    /// Every monomial whose absolute exponents sum to at most this has a key.
    pub(crate) max_degree: u64,
    pub(crate) words: Vec<Masks>,
    /// Whether a silent alarm shows that a product fits.
    pub(crate) alarm_suffices: bool,
    pub(super) short: Option<Short>,
    /// The width and the offset of an ascending lane.
    pub(super) lane: Slot,
    pub(super) lanes: Vec<Lane>,
    pub(super) rows: Vec<Row>,
    pub(super) implied: Vec<Implied>,
    /// For keys of one or two words: what each variable adds to the key.
    pub(super) units: Vec<u128>,
    /// For each variable.
    pub(super) places: Vec<Place>,
    exponent: PhantomData<T>,
}

#[derive(Clone, Copy)]
pub(super) struct Lane {
    pub(super) variable: u32,
    pub(super) shift: u32,
    /// The bits that turn what is stored into what an ascending lane would store.
    pub(super) flip: u64,
}

/// Where to read a variable's exponent.
#[derive(Clone, Copy)]
pub(super) struct Place {
    /// Of its lane. If a short key has none for it, of the degree, which makes way for it.
    pub(super) shift: u32,
    pub(super) flip: u64,
    /// Which of the implied variables it is.
    pub(super) implied: Option<u8>,
}

/// A field that is no lane.
#[derive(Clone)]
pub(super) struct Row {
    support: Range<usize>,
    weights: Option<Vec<i64>>,
    negated: bool,
    pub(super) slot: Slot,
    /// Its value, read from its own bits.
    pub(super) stored: Form,
    /// What the lanes add to its value.
    pub(super) of_lanes: Form,
}

impl Row {
    #[inline(always)]
    pub(super) fn field(&self) -> Field<'_> {
        Field::new(self.support.clone(), self.weights.as_deref(), self.negated)
    }
}

/// A variable without a lane.
#[derive(Clone)]
pub(super) struct Implied {
    pub(super) variable: usize,
    /// Its exponent times `divisor`, which is positive.
    multiple: Form,
    divisor: i64,
}

impl Implied {
    #[inline]
    pub(super) fn exponent(&self, key: &[u64]) -> i128 {
        let multiple = self.multiple.of(key);
        if self.divisor == 1 { multiple } else { multiple / i128::from(self.divisor) }
    }
}

impl<T: Exponent> Fitting<T> {
    /// Keys of `len` words, which are enough for the plan.
    pub(crate) fn new(plan: Plan<'_, T>, len: usize, max_degree: u64) -> Self {
        debug_assert!(plan.words() <= len && plan.arity <= MOST_VARIABLES);
        let plan = plan.filling(len as u64 * u64::from(u64::BITS));
        let mut words = vec![Masks::NONE; len];
        let alarm_suffices = plan.masks(&mut words);
        let short = Short::new(&plan, &words);
        let degree_shift = short.map_or(0, |short| short.degree_shift);
        let mut fitting = Fitting {
            order: OwnedDescription::new(&plan.order, plan.arity),
            max_degree,
            alarm_suffices,
            short,
            words,
            lane: plan.lane(),
            lanes: Vec::new(),
            rows: Vec::new(),
            implied: implied(&plan),
            units: vec![0; if len <= 2 { plan.arity } else { 0 }],
            places: vec![Place { shift: degree_shift, flip: 0, implied: None }; plan.arity],
            exponent: PhantomData,
        };
        plan.fields().for_each(|(field, slot)| fitting.add_field(field, slot));
        fitting.add_forms_of_lanes();
        for (index, implied) in fitting.implied.iter().enumerate() {
            fitting.places[implied.variable].implied = Some(index as u8);
        }
        fitting
    }

    fn add_field(&mut self, field: Field<'_>, slot: Slot) {
        for (at, unit) in self.units.iter_mut().enumerate() {
            let weight = field.signed(field.weight_or_zero(at).into());
            *unit = unit.wrapping_add((weight as u128) << slot.shift);
        }
        match field.coordinate() {
            Some(at) => {
                let flip = if field.negated { self.lane_mask() } else { 0 };
                self.lanes.push(Lane { variable: at as u32, shift: slot.shift, flip });
                self.places[at] = Place { shift: slot.shift, flip, implied: None };
            }
            None => self.rows.push(Row {
                support: field.support(),
                weights: field.weights.map(Vec::from),
                negated: field.negated,
                slot,
                stored: Form::new([(slot, 1)].into_iter()),
                of_lanes: Form::new([].into_iter()),
            }),
        }
    }

    fn add_forms_of_lanes(&mut self) {
        // An order of huge weights can repeat a coordinate, which must count once.
        let is_read = |lane: &&Lane| self.places[lane.variable as usize].shift == lane.shift;
        let lanes = self.lanes.iter().rev().filter(is_read);
        for row in &mut self.rows {
            let field = row.field();
            row.of_lanes = Form::new(lanes.clone().map(|lane| {
                let weight = field.signed(field.weight_or_zero(lane.variable as usize).into());
                let least = -(self.lane.least + i128::from(lane.flip));
                match lane.flip {
                    0 => (Slot { shift: lane.shift, ..self.lane }, weight),
                    _ => (Slot { shift: lane.shift, least, ..self.lane }, -weight),
                }
            }));
        }
    }

    #[inline(always)]
    pub(crate) fn arity(&self) -> usize {
        self.order.arity
    }

    #[inline(always)]
    pub(super) fn lane_mask(&self) -> u64 {
        low_bits(self.lane.bits as usize)
    }

    /// The fewest words that hold every monomial up to `degree`.
    pub(crate) fn words_for(&self, degree: u128) -> usize {
        Plan::<T>::new(self.order.lend(), self.arity(), degree).words()
    }
}

fn implied<T: Exponent>(plan: &Plan<'_, T>) -> Vec<Implied> {
    let form = |factor: &dyn Fn(usize, Field<'_>) -> i128| {
        let terms = plan.fields().enumerate();
        let terms = terms.map(|(index, (field, slot))| (slot, factor(index, field)));
        Form::new(Vec::from_iter(terms).into_iter().rev())
    };
    let order = &plan.order;
    let by_degree = order.implied_by_degree(plan.arity).filter(|&at| plan.has_no_lane(at));
    let by_degree = by_degree.map(|variable| {
        let multiple = form(&|index, field| field.signed(if index == 0 { 1 } else { -1 }));
        Implied { variable, multiple, divisor: 1 }
    });
    let by_formula = order.implied.iter().filter(|implied| plan.has_no_lane(implied.coordinate));
    let by_formula = by_formula.map(|implied| {
        let factors = &order.numbers[implied.factors.clone()];
        let sign = if order.conversed { -1 } else { 1 };
        let multiple = form(&|index, _| factors.get(index).map_or(0, |&f| sign * i128::from(f)));
        Implied { variable: implied.coordinate, multiple, divisor: implied.divisor }
    });
    by_degree.into_iter().chain(by_formula).collect()
}
