//! From a shape to what holds its members: a table of either kind, or a closed form.

use crate::base::exponent::UnsignedExponent;
use crate::base::memory;
use crate::indices::error::IndexSetError::{self, CountOverflow, NoMemory, TooLarge};
use crate::indices::natural::table_limit;
use crate::indices::search::{Predicates, Search, Shape, Size};
use crate::indices::sparse_index_set::{DegreeSet, Degrees};
use crate::indices::table::{MOST_PAIRS, SparseTable, Table};
use crate::order::SliceOrder;
use alloc::vec::Vec;

/// A shape with its predicates. Every order given to it must fit the dimension.
#[derive(Clone, Default)]
pub(crate) struct Members<'a, T> {
    pub(super) shape: Shape,
    pub(super) predicates: Predicates<'a, T>,
}

impl<T: UnsignedExponent> Members<'_, T> {
    /// `None` unless they are a plain range of degrees, and the order is a named one.
    pub(super) fn closed_form(
        &self,
        order: &impl SliceOrder,
    ) -> Option<Result<DegreeSet, IndexSetError>> {
        let (dimension, (least, greatest)) = (self.shape.dimension, self.shape.degrees()?);
        let (sum, run) = order.lend_description().named(dimension)?;
        let sum = sum.filter(|_| least < greatest);
        let degrees = Degrees {
            least,
            greatest,
            graded: sum.is_some(),
            degrees_descend: sum.is_some_and(|sum| sum.descending),
            from_last: run.from_last,
            exponents_descend: run.descending,
        };
        let is_plain = dimension > 0 && least <= greatest && self.predicates.len() == 0;
        is_plain.then(|| DegreeSet::new::<T>(dimension, degrees))
    }

    pub(crate) fn table(&self, order: &impl SliceOrder) -> Result<Table<T>, IndexSetError> {
        let (dimension, limit) = (self.shape.dimension, table_limit(self.shape.dimension));
        match self.closed_form(order) {
            Some(Ok(set)) if set.len <= limit => write_out(&set, dimension),
            Some(Ok(_) | Err(CountOverflow)) => Err(TooLarge { limit }),
            Some(Err(error)) => Err(error),
            None => self.unsorted_table(limit)?.into_sorted(order),
        }
    }

    fn unsorted_table(&self, indices: usize) -> Result<Table<T>, IndexSetError> {
        let (dimension, limit) = (self.shape.dimension, Size { indices, pairs: usize::MAX });
        let mut search = Search::new(&self.shape, &self.predicates, limit)?;
        let len = search.run(None)?.indices;
        let mut exponents = memory::with_capacity(len * dimension).ok_or(NoMemory)?;
        let size = search.run(Some(&mut |index, _| {
            exponents.extend_from_slice(index);
            Ok(())
        }))?;
        Ok(Table::unindexed(dimension, size.indices, exponents))
    }

    pub(super) fn unsorted_sparse_table(&self) -> Result<SparseTable<T>, IndexSetError> {
        let limit = Size { indices: usize::MAX, pairs: MOST_PAIRS };
        let mut search = Search::new(&self.shape, &self.predicates, limit)?;
        let Size { indices, pairs } = search.run(None)?;
        let (mut table, mut row) = (SparseTable::with_capacity(indices, pairs)?, Vec::new());
        search.run(Some(&mut |index, chosen| {
            row.clear();
            row.extend(chosen.iter().map(|&(variable, _)| (variable as u32, index[variable])));
            row.sort_unstable_by_key(|pair| pair.0);
            table.push(&row)
        }))?;
        Ok(table)
    }
}

/// A closed form comes in order, so it needs neither a search nor a sort.
fn write_out<T: UnsignedExponent>(
    set: &DegreeSet,
    dimension: usize,
) -> Result<Table<T>, IndexSetError> {
    let mut exponents = memory::filled(T::default(), set.len * dimension).ok_or(NoMemory)?;
    let mut cursor = set.cursor_at(0);
    for (rank, row) in exponents.chunks_exact_mut(dimension).enumerate() {
        if rank > 0 {
            set.advance(&mut cursor);
        }
        set.pairs(&cursor).for_each(|(variable, exponent)| row[variable as usize] = exponent);
    }
    Table::unindexed(dimension, set.len, exponents).into_compact()
}
