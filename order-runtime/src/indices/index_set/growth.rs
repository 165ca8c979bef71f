//! Sets from lists and from other sets, for bases that grow.

use super::set::IndexSet;
use crate::base::exponent::UnsignedExponent;
use crate::indices::error::IndexSetError;
use crate::indices::listing::{Refusal, Table};
use crate::order::SliceOrder;
use alloc::borrow::ToOwned;
use alloc::vec;
use alloc::vec::Vec;

impl<T: UnsignedExponent> IndexSet<T> {
    /// The set of `indices`, ascending in `order`. Duplicates merge.
    ///
    /// ```
    /// use monomial_order::{IndexSet, IndexSetError, order};
    ///
    /// let set = IndexSet::<u8>::from_indices(2, [[0, 1], [0, 0], [0, 1]], &order!(grlex))?;
    /// assert!(set.iter().eq([[0, 0], [0, 1]]));
    /// # Ok::<(), IndexSetError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If an index or the order does not fit `dimension`, the set is past the limits, or memory
    /// cannot be had.
    pub fn from_indices(
        dimension: usize,
        indices: impl IntoIterator<Item = impl AsRef<[T]>>,
        order: &impl SliceOrder,
    ) -> Result<Self, IndexSetError> {
        IndexSetError::check_order(order, dimension)?;
        let mut table = Table::empty(dimension);
        for index in indices {
            let index = index.as_ref();
            IndexSetError::check_length("an index", index.len(), dimension)?;
            table.insert(index)?;
        }
        Ok(IndexSet { table: table.into_sorted(order)? })
    }

    /// The indices that are in either set, ascending in `order`. They are ranked afresh.
    ///
    /// # Errors
    ///
    /// If the dimensions differ, and otherwise as [`from_indices`](Self::from_indices).
    pub fn union(&self, other: &Self, order: &impl SliceOrder) -> Result<Self, IndexSetError> {
        IndexSetError::check_length("the other set's index", other.dimension(), self.dimension())?;
        Self::from_indices(self.dimension(), self.iter().chain(other), order)
    }

    /// Whether lowering any exponent of any member gives a member.
    #[must_use]
    pub fn is_downward_closed(&self) -> bool {
        let mut scratch = Vec::new();
        self.iter().all(|index| gap_below(index, &mut scratch, |x| self.contains(x)).is_none())
    }

    /// The indices outside the set that give a member whichever one exponent is lowered by 1,
    /// ascending in `order`. If the set is downward closed, any of them can join it and keep it so.
    ///
    /// ```
    /// use monomial_order::{IndexSet, IndexSetError, order};
    ///
    /// let order = order!(grsymlex);
    /// let set = IndexSet::<u8>::from_indices(2, [[0, 0], [1, 0]], &order)?;
    /// assert!(set.admissible(&order)?.iter().eq([[0, 1], [2, 0]]));
    /// # Ok::<(), IndexSetError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If one needs an exponent that `T` cannot hold, and otherwise as
    /// [`from_indices`](Self::from_indices).
    pub fn admissible(&self, order: &impl SliceOrder) -> Result<Self, IndexSetError> {
        IndexSetError::check_order(order, self.dimension())?;
        let zero = T::default();
        let (mut candidate, mut scratch) = (vec![zero; self.dimension()], Vec::new());
        let mut table = Table::empty(self.dimension());
        if !self.contains(&candidate) {
            table.insert(&candidate)?;
        }
        for member in self {
            // A candidate comes only from the member below it in its last nonzero variable.
            let last = member.iter().rposition(|&exponent| exponent != zero).unwrap_or(0);
            candidate.copy_from_slice(member);
            for variable in last..self.dimension() {
                let raised = member[variable].to_wide() + 1;
                if raised <= T::LANE_MAX {
                    candidate[variable] = T::from_wide(raised);
                    if !self.contains(&candidate)
                        && gap_below(&candidate, &mut scratch, |x| self.contains(x)).is_none()
                    {
                        table.insert(&candidate)?;
                    }
                    candidate[variable] = member[variable];
                } else if member[..last].iter().all(|&exponent| exponent == zero) {
                    // With another nonzero exponent, it would have a gap below it.
                    Refusal::unless_fits::<T>(raised as u128)?;
                }
            }
        }
        Ok(IndexSet { table: table.into_sorted(order)? })
    }
}

/// The first variable whose lowering by 1 gives an index that fails `holds`.
pub(crate) fn gap_below<T: UnsignedExponent>(
    index: &[T],
    scratch: &mut Vec<T>,
    holds: impl Fn(&[T]) -> bool,
) -> Option<usize> {
    index.clone_into(scratch);
    (0..index.len()).filter(|&variable| index[variable] != T::default()).find(|&variable| {
        scratch[variable] = T::from_wide(index[variable].to_wide() - 1);
        let is_gap = !holds(scratch);
        scratch[variable] = index[variable];
        is_gap
    })
}
