//! Monomials packed into one integer that sorts as they do.

use super::constant::{Layout, LayoutOf};
use super::error::PackError;
use super::fields::FieldsOf;
use super::integer::KeyInteger;
use crate::base::exponent::{Exponent, Exponents};
use crate::kernel::StaticOrder;
use crate::kernel::array::unroll::unroll;
use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

/// A monomial `M` as one integer `K`, whose order is the order `O`.
///
/// A key is as large as its integer and as fast to compare. Keys of different orders have
/// different types, so they cannot be mixed; each use of `order!` is a type of its own, so derive
/// a named order to put keys in a signature.
///
/// A key's bits are not a storage format: they may change with any release. Store the exponents.
///
/// ```
/// use monomial_order::prelude::*;
///
/// #[derive(Clone, Copy, MonomialOrder)]
/// #[order(grevlex)]
/// struct Grevlex;
/// type Key = PackedKey<Grevlex, [u16; 3], u32>;
///
/// let (xz, yy): (Key, Key) = (Grevlex.pack(&[1, 0, 1])?, Grevlex.pack(&[0, 2, 0])?);
/// assert!(xz < yy);
/// let product = xz.checked_add(yy).unwrap();
/// assert_eq!(product.unpack(), [1, 2, 1]);
/// assert_eq!(product.checked_sub(yy), Some(xz));
/// assert_eq!(xz.checked_sub(yy), None);
///
/// assert_eq!(Key::CAPACITY, 511);
/// assert!(Grevlex.pack::<u32>(&[600u16, 0, 0]).is_err());
/// # Ok::<(), PackError>(())
/// ```
#[repr(transparent)]
pub struct PackedKey<O, M, K> {
    bits: K,
    kind: PhantomData<fn() -> (O, M)>,
}

// The public methods are a floor up, where they can ask that the order takes the arity.
impl<O: StaticOrder, M: Exponents, K: KeyInteger> PackedKey<O, M, K> {
    pub(crate) const DEGREE: u128 = Self::LAYOUT.degree;

    const LAYOUT: &'static Layout = LayoutOf::<O, M, K>::GET;

    #[inline(always)]
    fn new(bits: u128) -> Self {
        PackedKey { bits: K::from_key_bits(bits), kind: PhantomData }
    }

    #[inline(always)]
    pub(crate) fn one() -> Self {
        Self::new(Self::LAYOUT.one)
    }

    #[inline]
    pub(crate) fn pack(x: &M) -> Result<Self, PackError> {
        Self::try_pack(x).ok_or_else(|| Self::refusal(x))
    }

    #[inline(always)]
    fn try_pack(x: &M) -> Option<Self> {
        if const { Self::DEGREE == 0 } {
            return (*x == M::zeroed()).then_some(Self::new(0));
        }
        let (bits, excess) =
            unroll!(M, 0..FieldsOf::<O, M>::LEADING.len(), true, (0u128, 0u128), |state, index| {
                let slot = Self::LAYOUT.slots[index];
                let stored =
                    (FieldsOf::<O, M>::LEADING[index].value(x.as_ref()) - slot.least) as u128;
                (state.0 | stored << slot.shift, state.1 | stored >> slot.bits)
            });
        (excess == 0).then_some(Self::new(bits))
    }

    #[cold]
    fn refusal(x: &M) -> PackError {
        let widths = [
            (32, PackedKey::<O, M, u32>::try_pack(x).is_some()),
            (64, PackedKey::<O, M, u64>::try_pack(x).is_some()),
            (128, PackedKey::<O, M, u128>::try_pack(x).is_some()),
        ];
        PackError {
            degree: x.as_ref().iter().map(|exponent| exponent.to_wide().unsigned_abs()).sum(),
            capacity: Self::DEGREE,
            key_bits: K::KEY_BITS,
            bits_needed: widths.iter().find(|width| width.1).map(|width| width.0),
        }
    }

    #[inline]
    pub(crate) fn to_exponents(self) -> M {
        if const { Self::DEGREE == 0 } {
            return M::zeroed();
        }
        FieldsOf::<O, M>::vector(
            #[inline(always)]
            |index| self.field(index),
        )
    }

    #[inline]
    pub(crate) fn product(self, other: Self) -> Option<Self> {
        let bits = self.bits.into().wrapping_add(other.bits.into()).wrapping_sub(Self::LAYOUT.one);
        let product = Self::guarded(bits)?;
        (Self::LAYOUT.guards_suffice_for_products || product.has_valid_exponents())
            .then_some(product)
    }

    #[inline]
    pub(crate) fn quotient(self, other: Self) -> Option<Self> {
        let bits = self.bits.into().wrapping_sub(other.bits.into()).wrapping_add(Self::LAYOUT.one);
        Self::guarded(bits).filter(|quotient| quotient.has_valid_exponents())
    }

    /// The bits of the fields that are a coordinate, and of those that are minus one.
    const COORDINATE_BITS: [u128; 2] = {
        let (fields, mut masks, mut index) = (FieldsOf::<O, M>::LEADING, [0; 2], 0);
        while index < fields.len() {
            if fields[index].coordinate().is_some() {
                let slot = Self::LAYOUT.slots[index];
                masks[fields[index].negated as usize] |= ((1 << slot.bits) - 1) << slot.shift;
            }
            index += 1;
        }
        masks
    };

    /// One subtraction compares the coordinates that are fields, and refuses most pairs.
    #[inline]
    pub(crate) fn has_no_greater_exponent(self, other: Self) -> bool {
        if const { Self::DEGREE == 0 } {
            return true;
        }
        let ([plain, negated], guards) = (Self::COORDINATE_BITS, Self::LAYOUT.guards);
        let (a, b): (u128, u128) = (self.bits.into(), other.bits.into());
        let margins = (b & plain | a & negated | guards).wrapping_sub(a & plain | b & negated);
        margins & guards == guards
            && FieldsOf::<O, M>::implied(
                #[inline(always)]
                |index| other.field(index).wrapping_sub(self.field(index)),
                true,
                #[inline(always)]
                |holds, _, margin| holds & (margin >= 0),
            )
    }

    #[inline]
    pub(crate) fn sum_of_exponents(self) -> i128 {
        if const { Self::DEGREE == 0 } {
            0
        } else if let Some(index) = FieldsOf::<O, M>::SUM_OF_ALL {
            FieldsOf::<O, M>::LEADING[index].signed(self.field(index))
        } else {
            FieldsOf::<O, M>::recover(
                #[inline(always)]
                |index| self.field(index),
                0i128,
                #[inline(always)]
                |sum, _, exponent| sum.wrapping_add(exponent),
            )
        }
    }

    #[inline(always)]
    fn guarded(bits: u128) -> Option<Self> {
        (bits & Self::LAYOUT.guards == 0).then_some(Self::new(bits))
    }

    #[inline(always)]
    fn field(self, index: usize) -> i128 {
        let slot = Self::LAYOUT.slots[index];
        (self.bits.into() >> slot.shift & ((1 << slot.bits) - 1)) as i128 + slot.least
    }

    /// Coordinates that are fields have guards; those implied by the fields need this.
    #[inline(always)]
    fn has_valid_exponents(self) -> bool {
        if const { Self::DEGREE == 0 } {
            return true;
        }
        FieldsOf::<O, M>::recover(
            #[inline(always)]
            |index| self.field(index),
            true,
            #[inline(always)]
            |valid, _, exponent| {
                valid & (M::Element::LANE_MIN..=M::Element::LANE_MAX).contains(&exponent)
            },
        )
    }
}

// Derives would ask these traits of `O` and `M` as well.

impl<O, M, K: Copy> Copy for PackedKey<O, M, K> {}

impl<O, M, K: Copy> Clone for PackedKey<O, M, K> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<O, M, K: Eq> Eq for PackedKey<O, M, K> {}

impl<O, M, K: Eq> PartialEq for PackedKey<O, M, K> {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        self.bits == other.bits
    }
}

impl<O, M, K: Ord> Ord for PackedKey<O, M, K> {
    #[inline(always)]
    fn cmp(&self, other: &Self) -> Ordering {
        self.bits.cmp(&other.bits)
    }
}

macro_rules! forward_to_bits {
    ($($operator:ident)*) => {$(
        #[inline(always)]
        fn $operator(&self, other: &Self) -> bool {
            self.bits.$operator(&other.bits)
        }
    )*};
}

impl<O, M, K: Ord> PartialOrd for PackedKey<O, M, K> {
    #[inline(always)]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }

    forward_to_bits!(lt le gt ge);
}

impl<O, M, K: Hash> Hash for PackedKey<O, M, K> {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.bits.hash(state);
    }
}
