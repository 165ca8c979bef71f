//! The stored form: a struct `IndexSet` of `dimension` and `indices`, a list of lists by rank.
//!
//! Every later release must read it. It names no order, so no change to orders can move a rank.

use super::set::IndexSet;
use crate::base::exponent::UnsignedExponent;
use crate::indices::error::IndexSetError;
use crate::indices::table::Table;
use crate::indices::table::saved::{Written, read_rows};
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

#[derive(Serialize, Deserialize)]
#[serde(rename = "IndexSet", expecting = "an index set", deny_unknown_fields)]
struct Saved<I> {
    dimension: usize,
    indices: I,
}

/// Writes the dimension, and the indices by rank: `{"dimension":2,"indices":[[0,0],[1,0]]}` in JSON.
impl<T: UnsignedExponent + Serialize> Serialize for IndexSet<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Saved { dimension: self.dimension(), indices: Written(self.iter()) }.serialize(serializer)
    }
}

/// Keeps the ranks. Refuses a repeated index, a wrong length, and a set past the limits.
impl<'de, T: UnsignedExponent + Deserialize<'de>> Deserialize<'de> for IndexSet<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let Saved { dimension, indices: Read(table) } = Saved::deserialize(deserializer)?;
        let table = table.unwrap_or(Table::empty(dimension));
        IndexSetError::check_dimension(dimension)
            .and(IndexSetError::check_length("the first index", table.dimension(), dimension))
            .and_then(|()| Ok(IndexSet { table: table.into_compact()? }))
            .map_err(D::Error::custom)
    }
}

/// The indices, if there are any. The dimension may come after them, so the first stands in for it.
struct Read<T>(Option<Table<T>>);

impl<'de, T: UnsignedExponent + Deserialize<'de>> Deserialize<'de> for Read<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut table = None;
        read_rows(deserializer, "an index: a list of exponents", |index| {
            let table = table.get_or_insert_with(|| Table::empty(index.len()));
            let (rank, found, first) = (table.len(), index.len(), table.dimension());
            if found != first {
                return Err(alloc::format!(
                    "index {rank} has length {found}, but index 0 has length {first}; give one number for each variable"
                ));
            }
            table.append(index).map_err(|error| alloc::format!("{error}"))
        })?;
        Ok(Read(table))
    }
}
