//! One word for a key, on which one subtraction refuses most monomials that do not divide it.

/// If `a` divides `b`, then `b`'s sieve [`passes`](Self::passes) `a`'s `word`.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(not(feature = "alloc"), allow(dead_code, reason = "only `DivisorIndex` sifts"))]
pub struct Sieve {
    /// Fields that never fall as an exponent grows, each under a guard that is zero.
    pub(crate) word: u64,
    pub(super) guards: u64,
}

#[cfg(feature = "alloc")]
impl Sieve {
    /// For `bits` that are never cleared as an exponent grows. Each pair of them makes a field.
    #[inline(always)]
    pub(super) fn of_bits(bits: u64) -> Self {
        let fields = crate::base::lanes::ones(2);
        Sieve { word: (bits | bits >> 1) & fields, guards: !fields }
    }

    #[inline(always)]
    pub(crate) fn passes(self, word: u64) -> bool {
        self.word.wrapping_sub(word) & self.guards == 0
    }
}
