//! Sets from lists and from other sets, for bases that grow.

use super::set::IndexSet;
use crate::base::exponent::UnsignedExponent;
use crate::indices::error::IndexSetError;
use crate::indices::search::gap_below;
use crate::indices::table::Table;
use crate::order::SliceOrder;
use alloc::vec;
use alloc::vec::Vec;

impl<T: UnsignedExponent> IndexSet<T> {
    /// The set of `indices`, ascending in `order`. Duplicates merge. To keep them in the sequence
    /// given, use [`from_sequence`](Self::from_sequence).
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
            table.insert(index.as_ref())?;
        }
        Ok(IndexSet { table: table.into_sorted(order)? })
    }

    /// The set of `indices`, ranked as they come.
    ///
    /// ```
    /// use monomial_order::{IndexSet, IndexSetError};
    ///
    /// let mut set = IndexSet::<u8>::from_sequence(2, [[2, 0], [0, 2], [1, 1]])?;
    /// assert_eq!(set.push_index(&[0, 0])?, 3);
    /// assert_eq!(set.rank(&[0, 2]), Some(1));
    /// # Ok::<(), IndexSetError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If an index is repeated, and otherwise as [`from_indices`](Self::from_indices).
    pub fn from_sequence(
        dimension: usize,
        indices: impl IntoIterator<Item = impl AsRef<[T]>>,
    ) -> Result<Self, IndexSetError> {
        IndexSetError::check_dimension(dimension)?;
        let mut table = Table::empty(dimension);
        indices.into_iter().try_for_each(|index| table.append(index.as_ref()))?;
        Ok(IndexSet { table: table.into_compact()? })
    }

    /// Adds `index` after all the others, in constant amortised time, and returns its rank. No rank
    /// moves. If it is in the set already, this returns the rank that it has.
    ///
    /// # Errors
    ///
    /// If `index` has the wrong length, the set is at its limit, or memory cannot be had. The set is
    /// then as it was.
    pub fn push_index(&mut self, index: &[T]) -> Result<usize, IndexSetError> {
        self.table.insert(index)
    }

    /// The indices that are in either set, ascending in `order`. They are ranked afresh: to keep
    /// this set's ranks, give each of the other's to [`push_index`](Self::push_index).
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
        let mut scratch = vec![T::default(); self.dimension()];
        self.iter().all(|index| {
            scratch.copy_from_slice(index);
            !self.has_gap_below(&mut scratch)
        })
    }

    /// The indices outside the set that give a member whichever one exponent is lowered by 1,
    /// ascending in `order`. If the set is downward closed, any of them can join it and keep it so.
    ///
    /// This reads the whole set. In a loop, use [`admissible_above`](Self::admissible_above).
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
        let mut candidate = vec![zero; self.dimension()];
        let mut table = Table::empty(self.dimension());
        if !self.contains(&candidate) {
            table.insert(&candidate)?;
        }
        for member in self {
            // A candidate comes only from the member below it in its last nonzero variable.
            let last = member.iter().rposition(|&exponent| exponent != zero).unwrap_or(0);
            candidate.copy_from_slice(member);
            for variable in last..self.dimension() {
                self.try_raising(&mut candidate, variable, |found| table.append(found))?;
            }
        }
        Ok(IndexSet { table: table.into_sorted(order)? })
    }

    /// The [`admissible`](Self::admissible) indices that are `index` with one exponent raised by 1,
    /// by that variable. Just after `index` has joined the set, these are the ones that it made
    /// admissible. The time does not depend on the set's length.
    ///
    /// ```
    /// use monomial_order::{IndexSet, IndexSetError};
    ///
    /// let mut set = IndexSet::<u8>::from_sequence(2, [[0, 0], [1, 0]])?;
    /// set.push_index(&[0, 1])?;
    /// assert_eq!(set.admissible_above(&[0, 1])?, [[1, 1], [0, 2]]);
    /// # Ok::<(), IndexSetError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If `index` has the wrong length, or one needs an exponent that `T` cannot hold.
    pub fn admissible_above(&self, index: &[T]) -> Result<Vec<Vec<T>>, IndexSetError> {
        IndexSetError::check_length("an index", index.len(), self.dimension())?;
        let (mut candidate, mut all) = (index.to_vec(), Vec::new());
        if !self.contains(index) {
            return Ok(all);
        }
        for variable in 0..index.len() {
            self.try_raising(&mut candidate, variable, |found| {
                all.push(found.to_vec());
                Ok(())
            })?;
        }
        Ok(all)
    }

    /// Raises one exponent of `member` for the moment, and calls `found` if that is admissible.
    fn try_raising(
        &self,
        member: &mut [T],
        variable: usize,
        found: impl FnOnce(&[T]) -> Result<(), IndexSetError>,
    ) -> Result<(), IndexSetError> {
        let exponent = member[variable].to_wide();
        if let Err(error) = IndexSetError::check_exponent::<T>(exponent as u128 + 1) {
            // With another nonzero exponent, it would have a gap below it.
            let is_alone = member.iter().filter(|&&other| other != T::default()).count() == 1;
            return if is_alone { Err(error) } else { Ok(()) };
        }
        member[variable] = T::from_wide(exponent + 1);
        if !self.has_gap_below(member) && !self.contains(member) {
            found(member)?;
        }
        member[variable] = T::from_wide(exponent);
        Ok(())
    }

    fn has_gap_below(&self, index: &mut [T]) -> bool {
        gap_below(index, 0..self.dimension(), |below| self.contains(below)).is_some()
    }
}
