//! The paper's sets of multi-indices, in any order.

mod cursor;
mod error;
mod iter;
mod lanes;
mod set;
mod simplex;
mod table;

pub use error::MultiIndexError;
pub use iter::MultiIndexIter;
pub use set::MultiIndices;

use crate::base::exponent::UnsignedExponent;
use crate::indices::count::multi_index_count;
use crate::indices::natural::{ends, table_limit};
use crate::order::MonomialOrder;
use core::ops::RangeBounds;
use set::Kind;
use simplex::Simplex;
use table::Table;

/// The multi-indices of `N` coordinates whose sum lies in `sums`, in the order `order`.
///
/// For the eight named orders and their converses, however they are spelled, nothing is allocated
/// or sorted. Any other order needs the feature `alloc`, for a table of at most 2^26 exponents:
/// the set's length times `N`.
///
/// ```
/// use monomial_order::prelude::*;
///
/// let set = multi_indices::<u8, 3>(order!(grsymlex), 0..=4)?;
/// assert_eq!(set.len(), 35);
/// assert!(set.iter().take(3).eq([[0, 0, 0], [1, 0, 0], [0, 1, 0]]));
/// assert_eq!(set.rank(&[1, 0, 1]), Some(6));
/// assert_eq!(set.unrank(6), Some([1, 0, 1]));
/// assert_eq!(set.rank(&[5, 0, 0]), None);
/// # Ok::<(), MultiIndexError>(())
/// ```
///
/// # Errors
///
/// If `sums` has no end, or ends past what `T` holds; if the set's length overflows `usize`; or if
/// it needs a table and none can be had.
pub fn multi_indices<T: UnsignedExponent, const N: usize>(
    order: impl MonomialOrder<[T; N]>,
    sums: impl RangeBounds<usize>,
) -> Result<MultiIndices<T, N>, MultiIndexError> {
    weighted_multi_indices(order, [1; N], sums)
}

/// The multi-indices whose product with `weights` lies in `sums`, in the order `order`.
///
/// Unless the weights are all equal this needs a table, as [`multi_indices`] describes.
///
/// ```
/// use monomial_order::prelude::*;
///
/// let set = weighted_multi_indices::<u8, 3>(order!(lex), [1, 2, 1], 2..=2)?;
/// assert!(set.iter().eq([[0, 0, 2], [0, 1, 0], [1, 0, 1], [2, 0, 0]]));
/// # Ok::<(), MultiIndexError>(())
/// ```
///
/// # Errors
///
/// As [`multi_indices`]; if a weight is zero; or if the range is narrower than the least weight
/// and the search for its sums is given up, after about two seconds.
pub fn weighted_multi_indices<T: UnsignedExponent, const N: usize>(
    order: impl MonomialOrder<[T; N]>,
    weights: [usize; N],
    sums: impl RangeBounds<usize>,
) -> Result<MultiIndices<T, N>, MultiIndexError> {
    if let Some(coordinate) = weights.iter().position(|&weight| weight == 0) {
        return Err(MultiIndexError::ZeroWeight { coordinate });
    }
    let (least, greatest) = ends(sums, |sum| sum as i128);
    let (least, greatest) = (least.unwrap_or(0), greatest.ok_or(MultiIndexError::Unbounded)?);
    let weight = weights.first().copied().unwrap_or(1);
    let kind = if least > greatest {
        Kind::Table(Table::empty())
    } else if weights.iter().all(|&other| other == weight) {
        by_plain_sums(order, (least as usize).div_ceil(weight), greatest as usize / weight)?
    } else {
        Kind::Table(Table::new(&order, &weights, least as usize, greatest as usize)?)
    };
    Ok(MultiIndices { kind })
}

fn by_plain_sums<O: MonomialOrder<[T; N]>, T: UnsignedExponent, const N: usize>(
    order: O,
    least: usize,
    greatest: usize,
) -> Result<Kind<T, N>, MultiIndexError> {
    if N > 0 && least <= greatest && greatest as i128 > T::LANE_MAX {
        let largest = T::LANE_MAX as usize;
        return Err(MultiIndexError::ExponentTooLarge { exponent: greatest, largest });
    }
    let len = multi_index_count(N, least..=greatest).ok_or(MultiIndexError::CountOverflow)?;
    match const { O::STATIC_DESCRIPTION.named(N) } {
        _ if len == 0 => Ok(Kind::Table(Table::empty())),
        Some(named) => Ok(Kind::Simplex(Simplex::new::<N>(named, least, greatest, len))),
        None if len > table_limit(N) => {
            Err(MultiIndexError::TableTooLarge { limit: table_limit(N) })
        }
        None => Table::new(&order, &[1; N], least, greatest).map(Kind::Table),
    }
}
