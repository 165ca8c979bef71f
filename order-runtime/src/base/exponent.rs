//! The element types and the arrays of them that orders compare.

use core::fmt::{Debug, Display};
use core::hash::Hash;

/// Unnameable outside the crate, so a trait with a constant of this type has no other impls.
#[derive(Debug)]
pub struct Seal;

/// An integer type that an exponent can have: `u8`, `u16`, `u32`, `u64`, `usize`, or one of their
/// signed twins. It cannot be implemented by hand.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be an exponent",
    label = "not an integer of at most 64 bits",
    note = "use `u8`, `u16`, `u32`, `u64`, `usize`, `i8`, `i16`, `i32`, `i64` or `isize`"
)]
pub trait Exponent:
    Copy + Ord + Hash + Debug + Display + Default + Send + Sync + bytemuck::Pod
{
    #[doc(hidden)]
    const EXPONENT_SEAL: Seal;
    #[doc(hidden)]
    const LANE_BITS: usize = 8 * size_of::<Self>();
    #[doc(hidden)]
    const LANE_MIN: i128;
    #[doc(hidden)]
    const LANE_MAX: i128;
    #[doc(hidden)]
    const LANE_SIGNED: bool = Self::LANE_MIN < 0;
    #[doc(hidden)]
    fn to_wide(self) -> i128;
    /// Keeps the low bits.
    #[doc(hidden)]
    fn from_wide(value: i128) -> Self;
}

macro_rules! exponent_types {
    ($($int:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Exponent for $int {
            const EXPONENT_SEAL: Seal = Seal;
            const LANE_MIN: i128 = <$int>::MIN as i128;
            const LANE_MAX: i128 = <$int>::MAX as i128;

            #[inline(always)]
            fn to_wide(self) -> i128 {
                self as i128
            }

            #[inline(always)]
            fn from_wide(value: i128) -> Self {
                value as $int
            }
        }
    )*};
}

exponent_types!(u8 u16 u32 u64 usize i8 i16 i32 i64 isize);

/// Whether `T` has this value.
#[inline(always)]
pub(crate) fn fits<T: Exponent>(exponent: i128) -> bool {
    (T::LANE_MIN <= exponent) & (exponent <= T::LANE_MAX)
}

/// Adds `sign` times `y` to `x`, or gives the first variable that leaves `T`, and its exponent.
#[cfg(feature = "alloc")]
pub(crate) fn add_exponents<T: Exponent>(
    x: &mut [T],
    y: &[T],
    sign: i128,
) -> Result<(), (usize, i128)> {
    x.iter_mut().zip(y).enumerate().try_for_each(|(variable, (own, other))| {
        let exponent = own.to_wide() + sign * other.to_wide();
        *own = T::from_wide(exponent);
        if fits::<T>(exponent) { Ok(()) } else { Err((variable, exponent)) }
    })
}

/// The sum of the absolute exponents, which is what decides whether a monomial fits a key.
pub(crate) fn absolute_degree<T: Exponent>(exponents: &[T]) -> u128 {
    exponents.iter().map(|exponent| exponent.to_wide().unsigned_abs()).sum()
}

/// An [`Exponent`] type without negative values. It cannot be implemented by hand.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an unsigned exponent type",
    note = "multi-indices are vectors of natural numbers; use `u8`, `u16`, `u32`, `u64` or `usize`"
)]
pub trait UnsignedExponent: Exponent {}

impl UnsignedExponent for u8 {}
impl UnsignedExponent for u16 {}
impl UnsignedExponent for u32 {}
impl UnsignedExponent for u64 {}
impl UnsignedExponent for usize {}

/// An exponent vector: `[T; N]` for any [`Exponent`] type `T` and any `N`. It cannot be implemented by hand.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an exponent vector",
    label = "expected an array of integers, such as `[u16; 4]`",
    note = "for slices whose length is known only at run time, use the methods of `SliceOrder`"
)]
pub trait Exponents:
    Copy
    + Eq
    + Hash
    + Debug
    + Send
    + Sync
    + AsRef<[Self::Element]>
    + AsMut<[Self::Element]>
    + bytemuck::Pod
{
    /// The type of one exponent.
    type Element: Exponent;
    /// The number of exponents.
    const ARITY: usize;
    #[doc(hidden)]
    const EXPONENTS_SEAL: Seal;
}

impl<T: Exponent, const N: usize> Exponents for [T; N] {
    type Element = T;
    const ARITY: usize = N;
    const EXPONENTS_SEAL: Seal = Seal;
}
