//! An order as a list of linear forms, which is how keys see it.
//!
//! The fields are the rows of the weight matrix, the deciding one first, and then any coordinates
//! that could not be recovered from those. Vectors compare as their lists of field values do.

use crate::exponent::{Exponents, Lane};
use crate::kernel::unroll::unroll;
use crate::order::Order;
use crate::plan::{Stage, Weights, named};
use core::marker::PhantomData;
use core::ops::Range;

/// No key has room for more: a field takes a bit and a guard bit of at most 128.
pub(crate) const MOST_FIELDS: usize = 64;

#[derive(Clone, Copy)]
enum Terms {
    Sum { start: usize, end: usize },
    Row(Weights, usize),
}

/// One linear form.
#[derive(Clone, Copy)]
pub(crate) struct Field {
    terms: Terms,
    /// The form is minus its terms.
    pub(crate) negated: bool,
}

impl Field {
    const fn coordinate(at: usize, negated: bool) -> Field {
        Field { terms: Terms::Sum { start: at, end: at + 1 }, negated }
    }

    /// The coordinates with a weight.
    #[inline(always)]
    pub(crate) const fn support(&self) -> Range<usize> {
        match self.terms {
            Terms::Sum { start, end } => start..end,
            Terms::Row(stage, _) => stage.range(),
        }
    }

    /// The weight of a coordinate in the support, before any negation.
    #[inline(always)]
    pub(crate) const fn weight(&self, at: usize) -> i64 {
        match self.terms {
            Terms::Sum { .. } => 1,
            Terms::Row(stage, row) => stage.weight(row, at),
        }
    }

    #[inline(always)]
    pub(crate) const fn signed(&self, value: i128) -> i128 {
        if self.negated { value.wrapping_neg() } else { value }
    }

    #[inline(always)]
    pub(crate) fn value<T: Lane>(&self, x: &[T]) -> i128 {
        let mut sum = 0i128;
        for at in self.support() {
            sum += i128::from(self.weight(at)) * x[at].to_wide();
        }
        self.signed(sum)
    }
}

/// Field `index` of `O` at `arity`.
const fn field<O: Order>(mut index: usize, arity: usize) -> Option<Field> {
    let mut stage = 0;
    while stage < O::STAGES.len() {
        index -= match O::STAGES[stage] {
            Stage::Sum(sum) if index == 0 => {
                let Range { start, end } = sum.range(arity);
                return Some(Field { terms: Terms::Sum { start, end }, negated: sum.descending });
            }
            Stage::Sum(_) => 1,
            Stage::Weights(weights) if index < weights.rows.len() => {
                return Some(Field { terms: Terms::Row(weights, index), negated: false });
            }
            Stage::Weights(weights) => weights.rows.len(),
            Stage::Run(run) => match run.deciding(arity) {
                Range { start, end } if index < end - start => {
                    let at = if run.from_last { end - 1 - index } else { start + index };
                    return Some(Field::coordinate(at, run.descending));
                }
                Range { start, end } => end - start,
            },
        };
        stage += 1;
    }
    if index < O::STORED.len() { Some(Field::coordinate(O::STORED[index], false)) } else { None }
}

/// The fields of `O` on the vectors `M`.
pub(crate) struct Fields<O, M>(PhantomData<(O, M)>);

impl<O: Order, M: Exponents> Fields<O, M> {
    /// The first [`MOST_FIELDS`] fields.
    pub(crate) const LEADING: &'static [Field] = Self::TABLE.0.split_at(Self::TABLE.1).0;
    /// Whether those are all.
    pub(crate) const ARE_ALL: bool = field::<O>(MOST_FIELDS, M::ARITY).is_none();

    const TABLE: &'static ([Field; MOST_FIELDS], usize) = &{
        let (mut table, mut count) = ([Field::coordinate(0, false); MOST_FIELDS], 0);
        while count < MOST_FIELDS {
            let Some(field) = field::<O>(count, M::ARITY) else { break };
            table[count] = field;
            count += 1;
        }
        (table, count)
    };

    /// Whether [`Self::recover`] needs no division.
    #[cfg(feature = "alloc")]
    pub(crate) const RECOVER_CHEAPLY: bool = {
        let mut at = 0;
        while at < O::IMPLIED.len() && O::IMPLIED[at].divisor == 1 {
            at += 1;
        }
        Self::ARE_ALL && at == O::IMPLIED.len()
    };

    /// Calls `found` with each coordinate's place and value, given each field's value.
    #[inline(always)]
    pub(crate) fn recover<S>(
        value: impl Fn(usize) -> i128,
        initial: S,
        found: impl Fn(S, usize, i128) -> S,
    ) -> S {
        let fields = Self::LEADING;
        let state = unroll!(M, 0..Self::LEADING.len(), true, initial, |state, index| {
            match fields[index].support() {
                at if at.len() == 1 => found(state, at.start, fields[index].signed(value(index))),
                _ => state,
            }
        });
        if let Some(at) = const { Self::implied_by_degree() } {
            let rest = unroll!(M, 0..Self::LEADING.len(), true, 0i128, |rest, index| {
                let term = fields[index].signed(value(index));
                if index == 0 { term } else { rest.wrapping_sub(term) }
            });
            return found(state, at, rest);
        }
        unroll!(M, 0..O::IMPLIED.len(), true, state, |state, which| {
            let implied = &O::IMPLIED[which];
            // The terms may wrap, but their sum is the divisor times a coordinate, which fits.
            let mut multiple = 0i128;
            for (index, &factor) in implied.factors.iter().enumerate() {
                multiple = multiple.wrapping_add(value(index).wrapping_mul(factor.into()));
            }
            found(state, implied.coordinate, multiple / i128::from(implied.divisor))
        })
    }

    /// The vector with these field values.
    #[inline(always)]
    pub(crate) fn vector(value: impl Fn(usize) -> i128) -> M {
        Self::recover(
            value,
            M::zeroed(),
            #[inline(always)]
            |mut x, at, exponent| {
                x.as_mut()[at] = M::Element::from_wide(exponent);
                x
            },
        )
    }

    /// In a named graded order, the coordinate that is the degree less all the others.
    pub(crate) const fn implied_by_degree() -> Option<usize> {
        match named(O::STAGES, M::ARITY) {
            Some((Some(_), run)) if M::ARITY > 1 => {
                Some(if run.from_last { 0 } else { M::ARITY - 1 })
            }
            _ => None,
        }
    }
}

/// Where a field's value lies in a key.
#[derive(Clone, Copy)]
pub(crate) struct Slot {
    pub(crate) shift: u32,
    pub(crate) bits: u32,
    /// The value that is stored as zero.
    pub(crate) least: i128,
}

impl Slot {
    pub(crate) const EMPTY: Slot = Slot { shift: 0, bits: 0, least: 0 };
}

pub(crate) const fn bit_length(value: i128) -> u32 {
    i128::BITS - value.leading_zeros()
}
