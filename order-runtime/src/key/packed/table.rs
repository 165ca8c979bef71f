//! A packed key's plan as constants, and the way back from its fields to coordinates.

use super::integer::KeyInteger;
use crate::base::exponent::{Exponent, Exponents};
use crate::description::{Description, Field, Slot};
use crate::kernel::StaticOrder;
use crate::kernel::array::unroll::unroll;
use crate::key::long::join;
use crate::key::plan::{Masks, Plan};
use crate::key::short::Short;
use core::marker::PhantomData;

/// No packed key has room for more: a field takes a bit and a guard bit of at most 128.
const MOST_FIELDS: usize = 64;

pub(super) struct Table {
    /// Every monomial whose absolute exponents sum to at most this has a key. If it is 0 there are
    /// no fields, and only the monomial 1 has one.
    pub(super) degree: u128,
    fields: [(Field<'static>, Slot); MOST_FIELDS],
    len: usize,
    /// The field that is the sum of all the coordinates, up to its sign.
    pub(super) sum_of_all: Option<usize>,
    words: [Masks; 2],
    pub(super) alarm_suffices: bool,
    pub(super) short: Option<Short>,
}

impl Table {
    const fn new<T: Exponent>(order: Description<'static>, arity: usize, bits: u32) -> Table {
        let mut table = Table {
            degree: 0,
            fields: [(Field::of_coordinate(0, false), Slot::EMPTY); MOST_FIELDS],
            len: 0,
            sum_of_all: None,
            words: [Masks::NONE; 2],
            alarm_suffices: true,
            short: None,
        };
        if arity > MOST_FIELDS {
            return table;
        }
        let plan = Plan::<T>::widest(order, arity, bits as u64);
        if plan.degree == 0 {
            return table;
        }
        let mut fields = plan.fields();
        while let Some((field, slot)) = fields.advance() {
            if field.is_sum_of_all(arity) {
                table.sum_of_all = Some(table.len);
            }
            table.fields[table.len] = (field, slot);
            table.len += 1;
        }
        table.degree = plan.degree as u128;
        table.alarm_suffices = plan.masks(&mut table.words);
        table.short = Short::new(&plan, &table.words);
        table
    }
}

/// The table of the order `O` on the vectors `M`, in the integer `K`.
pub(super) struct TableOf<O, M, K>(PhantomData<(O, M, K)>);

macro_rules! masks {
    ($($name:ident $mask:ident)*) => {$(
        pub(super) const $name: u128 = join(Self::GET.words[0].$mask, Self::GET.words[1].$mask);
    )*};
}

impl<O: StaticOrder, M: Exponents, K: KeyInteger> TableOf<O, M, K> {
    const ORDER: Description<'static> = O::STATIC_DESCRIPTION;
    pub(super) const GET: &'static Table =
        &Table::new::<M::Element>(Self::ORDER, M::ARITY, K::KEY_BITS);
    pub(super) const FIELDS: &'static [(Field<'static>, Slot)] =
        Self::GET.fields.split_at(Self::GET.len).0;

    masks!(GUARDS guards ONE one LANES lanes NEGATED negated ALARM alarm);

    /// Calls `found` with each coordinate's place and value, given each field's value.
    #[inline(always)]
    pub(super) fn recover<S>(
        value: impl Fn(usize) -> i128,
        initial: S,
        found: impl Fn(S, usize, i128) -> S,
    ) -> S {
        let fields = Self::FIELDS;
        let state = unroll!(M, 0..Self::FIELDS.len(), true, initial, |state, index| {
            match fields[index].0.coordinate() {
                Some(at) => found(state, at, fields[index].0.signed(value(index))),
                None => state,
            }
        });
        Self::implied(value, state, found)
    }

    /// The same for only the coordinates that are no field.
    #[inline(always)]
    pub(super) fn implied<S>(
        value: impl Fn(usize) -> i128,
        state: S,
        found: impl Fn(S, usize, i128) -> S,
    ) -> S {
        let fields = Self::FIELDS;
        if let Some(at) = const { Self::ORDER.implied_by_degree(M::ARITY) } {
            let rest = unroll!(M, 0..Self::FIELDS.len(), true, 0i128, |rest, index| {
                let term = fields[index].0.signed(value(index));
                if index == 0 { term } else { rest.wrapping_sub(term) }
            });
            return found(state, at, rest);
        }
        unroll!(M, 0..Self::ORDER.implied.len(), true, state, |state, which| {
            let implied = &Self::ORDER.implied[which];
            found(state, implied.coordinate, Self::ORDER.recover(implied, &value))
        })
    }

    /// The vector with these field values.
    #[inline(always)]
    pub(super) fn vector(value: impl Fn(usize) -> i128) -> M {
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
}
