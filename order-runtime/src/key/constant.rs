//! The layout of a packed key, worked out at compile time. The widths are those that hold every
//! monomial up to the largest possible degree.

use super::fields::{FieldsOf, MOST_FIELDS};
use super::integer::KeyInteger;
use super::slot::{Reach, guards_cover_implied, largest_degree};
use crate::base::exponent::Exponents;
use crate::description::Slot;
use crate::kernel::StaticOrder;
use core::marker::PhantomData;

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

impl<O: StaticOrder, M: Exponents, K: KeyInteger> LayoutOf<O, M, K> {
    pub(super) const GET: &'static Layout = &Layout::new::<O, M>(K::KEY_BITS);
}

impl Layout {
    const fn new<O: StaticOrder, M: Exponents>(key_bits: u32) -> Layout {
        let fields = FieldsOf::<O, M>::LEADING;
        let (mut reaches, mut index) = ([Reach::NONE; MOST_FIELDS], 0);
        while index < fields.len() && FieldsOf::<O, M>::ARE_ALL {
            reaches[index] = Reach::of::<M::Element>(&fields[index]);
            index += 1;
        }
        let degree = match FieldsOf::<O, M>::ARE_ALL {
            true => {
                largest_degree::<M::Element>(reaches.split_at(fields.len()).0, M::ARITY, key_bits)
            }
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
            layout.slots[index] = Slot { shift, bits, least };
            layout.one |= (-least as u128) << shift;
            layout.guards |= 1 << (shift + bits);
            shift += bits + 1;
        }
        layout.guards_suffice_for_products = guards_cover_implied::<M::Element>(
            &O::STATIC_DESCRIPTION,
            M::ARITY,
            layout.slots[0].bits,
        );
        layout
    }
}
