//! A range of degrees under a named order, in a dimension chosen at run time. Ranks are sums of
//! binomials, one term for each exponent that is not zero.
//!
//! A variable is known here by how many are *unread* when the order comes to it, itself included.

use crate::base::exponent::UnsignedExponent;
use crate::indices::count::{below, multi_index_count};
use crate::indices::error::IndexSetError;
use crate::indices::natural::last_where;
use crate::indices::table::Pair;
use alloc::vec::Vec;

/// The degrees, and the order. These fields are a stored form, which every release must read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(deny_unknown_fields))]
pub(crate) struct Degrees {
    pub(crate) least: usize,
    pub(crate) greatest: usize,
    /// The degree decides first.
    pub(crate) graded: bool,
    pub(crate) degrees_descend: bool,
    /// The last exponent that differs decides, and not the first.
    pub(crate) from_last: bool,
    pub(crate) exponents_descend: bool,
}

/// All the indices of some [`Degrees`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct DegreeSet {
    pub(crate) degrees: Degrees,
    pub(crate) len: usize,
    dimension: usize,
}

/// An index as (unread variables, exponent), in the sequence of reading, without its zeros.
pub(crate) type Cursor = Vec<(usize, usize)>;

/// The least and greatest degree of indices that only their exponents rank: one degree if the
/// order is graded, and otherwise all.
#[derive(Clone, Copy)]
struct Band(usize, usize);

impl Band {
    /// The ways to end an index in `unread` variables, if those before have the degree `head`.
    #[inline]
    fn endings(self, unread: usize, head: usize) -> usize {
        let too_small = below(unread, self.0.saturating_sub(head) as u128);
        (below(unread, (self.1 - head) as u128 + 1) - too_small) as usize
    }
}

impl DegreeSet {
    /// There must be a variable and a degree.
    pub(crate) fn new<T: UnsignedExponent>(
        dimension: usize,
        degrees: Degrees,
    ) -> Result<Self, IndexSetError> {
        debug_assert!(dimension > 0 && degrees.least <= degrees.greatest);
        IndexSetError::check_exponent::<T>(degrees.greatest as u128)?;
        let len = multi_index_count(dimension, degrees.least..=degrees.greatest);
        Ok(DegreeSet { degrees, len: len.ok_or(IndexSetError::CountOverflow)?, dimension })
    }

    fn band(&self, degree: usize) -> Band {
        let Degrees { least, greatest, graded, .. } = self.degrees;
        if graded { Band(degree, degree) } else { Band(least, greatest) }
    }

    /// The first rank in a band, and its length.
    fn span(&self, band: Band) -> (usize, usize) {
        let under = |degree: usize| below(self.dimension, degree as u128);
        let lower = (under(band.0) - under(self.degrees.least)) as usize;
        let len = band.endings(self.dimension, 0);
        (if self.degrees.degrees_descend { self.len - lower - len } else { lower }, len)
    }

    /// Every variable must be under the dimension.
    pub(crate) fn rank<T: UnsignedExponent>(&self, index: &[Pair<T>]) -> Option<usize> {
        let Degrees { least, greatest, from_last, exponents_descend, .. } = self.degrees;
        let degree = index.iter().map(|pair| pair.1.to_wide()).sum::<i128>().try_into().ok();
        let band = self.band(degree.filter(|degree| (least..=greatest).contains(degree))?);
        let (mut less, mut head) = (0, 0);
        for step in 0..index.len() {
            let (at, exponent) = index[if from_last { index.len() - 1 - step } else { step }];
            let unread = if from_last { at as usize + 1 } else { self.dimension - at as usize };
            // Those that agree so far, but for those with at least this exponent here.
            let after = head + exponent.to_wide() as usize;
            less += band.endings(unread, head) - band.endings(unread, after);
            head = after;
        }
        let (start, len) = self.span(band);
        Some(start + if exponents_descend { len - 1 - less } else { less })
    }

    /// `rank` must be under the length.
    pub(crate) fn cursor_at(&self, rank: usize) -> Cursor {
        let Degrees { least, greatest, degrees_descend, exponents_descend, .. } = self.degrees;
        let ascending = if degrees_descend { self.len - 1 - rank } else { rank };
        let position = ascending as u128 + below(self.dimension, least as u128);
        let is_reached = |degree| below(self.dimension, degree as u128) <= position;
        let band = self.band(last_where(least, greatest, is_reached));
        let (start, len) = self.span(band);
        let mut less = if exponents_descend { start + len - 1 - rank } else { rank - start };
        let (mut cursor, mut head, mut unread) = (Cursor::new(), 0, self.dimension);
        while less >= band.endings(0, head) {
            // The indices that start with more zeros come first.
            unread = last_where(0, unread - 1, |fewer| band.endings(fewer, head) <= less) + 1;
            let all = band.endings(unread, head);
            let passed = |exponent| all - band.endings(unread, head + exponent);
            let exponent = last_where(1, band.1 - head, |exponent| passed(exponent) <= less);
            cursor.push((unread, exponent));
            (less, head, unread) = (less - passed(exponent), head + exponent, unread - 1);
        }
        cursor
    }

    /// Moves to the next index, which must exist.
    #[inline]
    pub(crate) fn advance(&self, cursor: &mut Cursor) {
        let degree = cursor.iter().map(|pair| pair.1).sum();
        let Band(least, greatest) = self.band(degree);
        let next_degree = || if self.degrees.degrees_descend { degree - 1 } else { degree + 1 };
        if self.degrees.exponents_descend {
            let tail = cursor.pop_if(|pair| pair.0 == 1).map_or(0, |pair| pair.1);
            if tail > 0 && degree > least {
                raise(cursor, 1, tail - 1);
            } else if let Some((unread, exponent)) = cursor.pop() {
                raise(cursor, unread, exponent - 1);
                raise(cursor, unread - 1, tail + 1 + (greatest - degree));
            } else {
                raise(cursor, self.dimension, next_degree());
            }
        } else if degree < greatest {
            raise(cursor, 1, 1);
        } else if let Some((unread, exponent)) = cursor.pop().filter(|pair| pair.0 < self.dimension)
        {
            raise(cursor, unread + 1, 1);
            raise(cursor, 1, least.saturating_sub(degree - exponent + 1));
        } else {
            raise(cursor, 1, next_degree());
        }
    }

    /// The pairs at a cursor, with the variables ascending.
    #[inline]
    pub(crate) fn pairs<T: UnsignedExponent>(
        &self,
        cursor: &Cursor,
    ) -> impl Iterator<Item = Pair<T>> {
        (0..cursor.len()).map(move |step| {
            let from_last = self.degrees.from_last;
            let (unread, exponent) = cursor[if from_last { cursor.len() - 1 - step } else { step }];
            let variable = if from_last { unread - 1 } else { self.dimension - unread };
            (variable as u32, T::from_wide(exponent as i128))
        })
    }
}

/// Adds to the exponent of the variable read last so far, or of a later one.
#[inline]
fn raise(cursor: &mut Cursor, unread: usize, more: usize) {
    match cursor.last_mut() {
        Some(last) if last.0 == unread => last.1 += more,
        _ if more > 0 => cursor.push((unread, more)),
        _ => {}
    }
}
