//! The fields of a static order as a constant table, and the way back from them to coordinates.

use crate::base::exponent::{Exponent, Exponents};
use crate::description::{Description, Field, Fields};
use crate::kernel::StaticOrder;
use crate::kernel::array::unroll::unroll;
use core::marker::PhantomData;

/// No packed key has room for more: a field takes a bit and a guard bit of at most 128.
pub(super) const MOST_FIELDS: usize = 64;

/// The fields of `O` on the vectors `M`, and then the coordinates that a key must store.
pub(super) struct FieldsOf<O, M>(PhantomData<(O, M)>);

impl<O: StaticOrder, M: Exponents> FieldsOf<O, M> {
    const ORDER: Description<'static> = O::STATIC_DESCRIPTION;

    /// Empty if there are more than [`MOST_FIELDS`].
    pub(super) const LEADING: &'static [Field<'static>] = Self::TABLE.0.split_at(Self::TABLE.1).0;
    /// Whether there are no more than that.
    pub(super) const ARE_ALL: bool = Self::TABLE.2;

    /// The field that is the sum of all the coordinates, up to its sign.
    pub(super) const SUM_OF_ALL: Option<usize> = {
        let (mut found, mut index) = (None, 0);
        while index < Self::LEADING.len() {
            let (field, support) = (&Self::LEADING[index], Self::LEADING[index].support());
            if field.weights.is_none() && support.end - support.start == M::ARITY {
                found = Some(index);
            }
            index += 1;
        }
        found
    };

    const TABLE: &'static ([Field<'static>; MOST_FIELDS], usize, bool) = &{
        let mut table = [Field::of_coordinate(0, false); MOST_FIELDS];
        let (mut fields, mut count) = (Fields::new(Self::ORDER, M::ARITY), 0);
        let (mut is_field, mut at) = (0u64, 0);
        loop {
            let field = match fields.advance() {
                Some(field) => field,
                None if at == M::ARITY => break (table, count, true),
                None => {
                    at += 1;
                    if is_field >> (at - 1) & 1 == 1 || Self::ORDER.implies(at - 1, M::ARITY) {
                        continue;
                    }
                    Field::of_coordinate(at - 1, false)
                }
            };
            if count == MOST_FIELDS || M::ARITY > MOST_FIELDS {
                break (table, 0, false);
            }
            if let Some(at) = field.coordinate() {
                is_field |= 1 << at;
            }
            table[count] = field;
            count += 1;
        }
    };

    /// Calls `found` with each coordinate's place and value, given each field's value.
    #[inline(always)]
    pub(super) fn recover<S>(
        value: impl Fn(usize) -> i128,
        initial: S,
        found: impl Fn(S, usize, i128) -> S,
    ) -> S {
        let fields = Self::LEADING;
        let state = unroll!(M, 0..Self::LEADING.len(), true, initial, |state, index| {
            match fields[index].coordinate() {
                Some(at) => found(state, at, fields[index].signed(value(index))),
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
        let fields = Self::LEADING;
        if let Some(at) = const { Self::ORDER.implied_by_degree(M::ARITY) } {
            let rest = unroll!(M, 0..Self::LEADING.len(), true, 0i128, |rest, index| {
                let term = fields[index].signed(value(index));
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
