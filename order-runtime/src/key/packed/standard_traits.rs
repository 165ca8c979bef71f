//! The standard traits of `PackedKey`. Derives would ask each of them of `O` and `M` as well.

use super::table::TableOf;
use super::{KeyInteger, PackedKey};
use crate::base::exponent::Exponents;
use crate::order::MonomialOrder;
use core::cmp::Ordering;
use core::fmt::{self, Debug, Formatter};
use core::hash::{Hash, Hasher};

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

/// The key of the monomial 1.
impl<O: MonomialOrder<M>, M: Exponents, K: KeyInteger> Default for PackedKey<O, M, K> {
    #[inline]
    fn default() -> Self {
        Self::new(TableOf::<O, M, K>::ONE)
    }
}

/// Shows the exponents, since the bits mean nothing outside this release.
impl<O: MonomialOrder<M>, M: Exponents, K: KeyInteger> Debug for PackedKey<O, M, K> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("PackedKey").field(&self.unpack()).finish()
    }
}
