//! Keys whose order, arity and width are known at compile time.

mod arithmetic;
mod error;
mod integer;
mod standard_traits;
mod table;

pub use error::PackError;
pub use integer::KeyInteger;

use crate::base::exponent::{Exponents, absolute_degree};
use crate::kernel::StaticOrder;
use crate::kernel::array::unroll::unroll;
use crate::order::MonomialOrder;
use core::marker::PhantomData;
use table::TableOf;

/// A monomial `M` as one integer `K`, whose order is the order `O`.
///
/// A key is as large as its integer and as fast to compare. Keys of different orders have
/// different types, so they cannot be mixed; each use of `order!` is a type of its own, so derive
/// a named order to put keys in a signature.
///
/// [`StaticMonoid`](crate::StaticMonoid) has all the arithmetic on keys, `lcm` and `gcd` too.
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

impl<O: MonomialOrder<M>, M: Exponents, K: KeyInteger> PackedKey<O, M, K> {
    /// Every monomial whose absolute exponents sum to at most this has a key. Some larger ones do
    /// too: under `lex`, for one, each exponent can be this large.
    pub const CAPACITY: u128 = TableOf::<O, M, K>::GET.degree;

    /// The monomial that this is the key of.
    #[must_use]
    #[inline]
    pub fn unpack(self) -> M {
        if const { Self::CAPACITY == 0 } {
            return M::zeroed();
        }
        TableOf::<O, M, K>::vector(
            #[inline(always)]
            |index| self.field_value(index),
        )
    }
}

impl<O: StaticOrder, M: Exponents, K: KeyInteger> PackedKey<O, M, K> {
    #[inline(always)]
    fn new(bits: u128) -> Self {
        PackedKey { bits: K::from_key_bits(bits), kind: PhantomData }
    }

    #[inline]
    pub(crate) fn pack(x: &M) -> Result<Self, PackError> {
        Self::try_pack(x).ok_or_else(|| Self::refusal(x))
    }

    #[inline(always)]
    pub(crate) fn try_pack(x: &M) -> Option<Self> {
        if const { TableOf::<O, M, K>::GET.degree == 0 } {
            return (*x == M::zeroed()).then_some(Self::new(0));
        }
        let (bits, excess) = unroll!(
            M,
            0..TableOf::<O, M, K>::FIELDS.len(),
            true,
            (0u128, 0u128),
            |state, index| {
                let (field, slot) = TableOf::<O, M, K>::FIELDS[index];
                let mut stored = (field.value(x.as_ref()) - slot.least) as u128;
                // This cancels a lane's negation, which one XOR then does for all of them.
                if field.negated && field.coordinate().is_some() {
                    stored = ((1u128 << slot.bits) - 1).wrapping_sub(stored);
                }
                (state.0 | stored << slot.shift, state.1 | stored >> slot.bits)
            }
        );
        (excess == 0).then_some(Self::new(bits ^ TableOf::<O, M, K>::NEGATED))
    }

    #[cold]
    fn refusal(x: &M) -> PackError {
        let widths = [
            (32, PackedKey::<O, M, u32>::try_pack(x).is_some()),
            (64, PackedKey::<O, M, u64>::try_pack(x).is_some()),
            (128, PackedKey::<O, M, u128>::try_pack(x).is_some()),
        ];
        PackError {
            degree: absolute_degree(x.as_ref()),
            capacity: TableOf::<O, M, K>::GET.degree,
            key_bits: K::KEY_BITS,
            bits_needed: widths.iter().find(|width| width.1).map(|width| width.0),
        }
    }

    #[inline(always)]
    fn field_value(self, index: usize) -> i128 {
        let (_, slot) = TableOf::<O, M, K>::FIELDS[index];
        (self.bits.into() >> slot.shift & ((1 << slot.bits) - 1)) as i128 + slot.least
    }
}
