//! The integers that a packed key can be.

use crate::base::exponent::Seal;
use core::hash::Hash;

/// An integer type that a [`PackedKey`](crate::PackedKey) can have: `u32`, `u64` or `u128`. It cannot be
/// implemented by hand.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot hold a packed key",
    note = "use `u32`, `u64` or `u128`"
)]
pub trait KeyInteger: Copy + Ord + Hash + Send + Sync + Into<u128> + 'static {
    #[doc(hidden)]
    const KEY_INTEGER_SEAL: Seal;
    #[doc(hidden)]
    const KEY_BITS: u32;
    /// Keeps the low bits.
    #[doc(hidden)]
    fn from_key_bits(bits: u128) -> Self;
}

macro_rules! key_integers {
    ($($int:ty)*) => {$(
        impl KeyInteger for $int {
            const KEY_INTEGER_SEAL: Seal = Seal;
            const KEY_BITS: u32 = <$int>::BITS;

            #[inline(always)]
            fn from_key_bits(bits: u128) -> Self {
                bits as $int
            }
        }
    )*};
}
key_integers!(u32 u64 u128);
