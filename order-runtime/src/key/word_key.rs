//! The monomials of a `KeyMonoid`.

use super::long::join;
use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

/// A monomial of a `KeyMonoid`: `W` words that compare as the monomial does.
///
/// It means something only to the monoid that made it, or to one made from the same arguments.
/// Its bits are not a storage format: they may change with any release. Store the exponents.
#[derive(Clone, Copy, Debug, Eq)]
#[repr(transparent)]
pub struct WordKey<const W: usize>(pub(crate) [u64; W]);

impl<const W: usize> PartialEq for WordKey<W> {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        (0..W).fold(0, |differences, at| differences | (self.0[at] ^ other.0[at])) == 0
    }
}

impl<const W: usize> Hash for WordKey<W> {
    #[inline(always)]
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.iter().for_each(|&word| state.write_u64(word));
    }
}

impl<const W: usize> Ord for WordKey<W> {
    #[inline(always)]
    fn cmp(&self, other: &Self) -> Ordering {
        match (&self.0[..], &other.0[..]) {
            ([a], [b]) => a.cmp(b),
            // As one integer, two words compare without a branch.
            (&[a_high, a_low], &[b_high, b_low]) => join(a_high, a_low).cmp(&join(b_high, b_low)),
            (a, b) => a.cmp(b),
        }
    }
}

impl<const W: usize> PartialOrd for WordKey<W> {
    #[inline(always)]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
