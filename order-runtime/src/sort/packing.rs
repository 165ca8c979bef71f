//! A key layout fitted to the data at run time. Nothing is added to these keys, so no guard bits.

use crate::exponent::{Exponents, Lane};
use crate::fields::{Fields, MOST_FIELDS, Slot, bit_length};
use crate::kernel::unroll::unroll;
use crate::order::Order;
use alloc::vec::Vec;
use core::marker::PhantomData;

/// The least and greatest value of each coordinate.
pub(super) struct Bounds<M>(M, M);

impl<M: Exponents> Bounds<M> {
    pub(super) fn of(mut vectors: impl Iterator<Item = M>) -> Option<Self> {
        let first = vectors.next()?;
        let (mut least, mut greatest) = (first, first);
        for x in vectors {
            for (at, &exponent) in x.as_ref().iter().enumerate() {
                least.as_mut()[at] = least.as_ref()[at].min(exponent);
                greatest.as_mut()[at] = greatest.as_ref()[at].max(exponent);
            }
        }
        Some(Bounds(least, greatest))
    }
}

/// The leading fields of `O` that fit some number of bits.
pub(super) struct Packing<O, M> {
    slots: [Slot; MOST_FIELDS],
    /// Fields are linear, so a key is too: the sum of these times the exponents, less `offset`.
    multipliers: Vec<u64>,
    offset: u64,
    pub(super) bits: u32,
    /// Whether every field fits, so that equal keys mean equal vectors.
    pub(super) is_whole: bool,
    kind: PhantomData<(O, M)>,
}

impl<O: Order, M: Exponents> Packing<O, M> {
    pub(super) fn new(Bounds(least, greatest): &Bounds<M>, room: u32) -> Self {
        let fields = Fields::<O, M>::LEADING;
        let (mut slots, mut count, mut bits) = ([Slot::EMPTY; MOST_FIELDS], 0, 0);
        for field in fields {
            let (mut low, mut high) = (0, 0);
            for at in field.support() {
                let weight = field.signed(field.weight(at).into());
                let [a, b] = [least, greatest].map(|end| weight * end.as_ref()[at].to_wide());
                (low, high) = (low + a.min(b), high + a.max(b));
            }
            let width = bit_length(high - low);
            if bits + width > room {
                break;
            }
            slots[count] = Slot { shift: 0, bits: width, least: low };
            (count, bits) = (count + 1, bits + width);
        }

        let (mut multipliers, mut offset, mut shift) = (alloc::vec![0u64; M::ARITY], 0u64, bits);
        for (field, slot) in
            fields.iter().zip(&mut slots[..count]).filter(|(_, slot)| slot.bits > 0)
        {
            shift -= slot.bits;
            slot.shift = shift;
            offset = offset.wrapping_add((slot.least as u64) << shift);
            for at in field.support() {
                let weight = field.signed(field.weight(at).into()) as u64;
                multipliers[at] = multipliers[at].wrapping_add(weight << shift);
            }
        }
        let is_whole = Fields::<O, M>::ARE_ALL && count == fields.len();
        Packing { slots, multipliers, offset, bits, is_whole, kind: PhantomData }
    }

    /// A function that packs the vectors within the bounds.
    #[inline(always)]
    pub(super) fn packer(&self) -> impl Fn(M) -> u64 {
        let (multipliers, offset) = (&self.multipliers[..M::ARITY], self.offset);
        inlined(
            #[inline(always)]
            move |x: M| {
                unroll!(M, 0..M::ARITY, true, offset.wrapping_neg(), |key, at| {
                    key.wrapping_add(multipliers[at].wrapping_mul(x.as_ref()[at].to_wide() as u64))
                })
            },
        )
    }

    /// A function that unpacks the keys of a whole packing.
    #[inline(always)]
    pub(super) fn unpacker(&self) -> impl Fn(u64) -> M {
        let slots =
            self.slots.map(|slot| (slot.shift, ((1u128 << slot.bits) - 1) as u64, slot.least));
        inlined(
            #[inline(always)]
            move |key: u64| {
                Fields::<O, M>::vector(
                    #[inline(always)]
                    |index| {
                        let (shift, mask, least) = slots[index];
                        i128::from(key >> shift & mask) + least
                    },
                )
            },
        )
    }
}

/// A closure can carry `#[inline(always)]` only as an argument.
#[inline(always)]
fn inlined<F>(closure: F) -> F {
    closure
}
