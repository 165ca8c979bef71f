//! The stored form: a struct `IndexSet` of `dimension` and `indices`, a list of lists by rank.
//!
//! Every later release must read it. It names no order, so no change to orders can move a rank.

use super::set::IndexSet;
use crate::base::exponent::UnsignedExponent;
use crate::indices::error::IndexSetError;
use crate::indices::listing::Table;
use alloc::vec::Vec;
use core::fmt::{self, Formatter};
use core::marker::PhantomData;
use serde::de::{DeserializeSeed, Error, SeqAccess, Visitor};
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
        Saved { dimension: self.dimension(), indices: Written(self) }.serialize(serializer)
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

struct Written<'a, T>(&'a IndexSet<T>);

impl<T: UnsignedExponent + Serialize> Serialize for Written<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0)
    }
}

/// The indices, if there are any. They are checked as they come, so that a huge input is refused
/// before it is held. The dimension may come after them, so the first index stands in for it.
struct Read<T>(Option<Table<T>>);

impl<'de, T: UnsignedExponent + Deserialize<'de>> Deserialize<'de> for Read<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(Indices(PhantomData))
    }
}

struct Indices<T>(PhantomData<T>);

impl<'de, T: UnsignedExponent + Deserialize<'de>> Visitor<'de> for Indices<T> {
    type Value = Read<T>;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a list of indices")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut indices: A) -> Result<Read<T>, A::Error> {
        let (mut table, mut index) = (None, Vec::new());
        while indices.next_element_seed(Index(&mut index))?.is_some() {
            let table = table.get_or_insert_with(|| Table::empty(index.len()));
            let (rank, found, first) = (table.len(), index.len(), table.dimension());
            if found != first {
                return Err(A::Error::custom(format_args!(
                    "index {rank} has length {found}, but index 0 has length {first}; give one number for each variable"
                )));
            }
            if !table.insert(&index).map_err(IndexSetError::from).map_err(A::Error::custom)? {
                return Err(A::Error::custom(format_args!(
                    "index {rank} repeats an earlier one; list each index once"
                )));
            }
        }
        Ok(Read(table))
    }
}

/// Reads one index over the last.
struct Index<'a, T>(&'a mut Vec<T>);

impl<'de, T: Deserialize<'de>> DeserializeSeed<'de> for Index<'_, T> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_seq(self)
    }
}

impl<'de, T: Deserialize<'de>> Visitor<'de> for Index<'_, T> {
    type Value = ();

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("an index: a list of exponents")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut exponents: A) -> Result<(), A::Error> {
        self.0.clear();
        while let Some(exponent) = exponents.next_element()? {
            IndexSetError::check_dimension(self.0.len() + 1).map_err(A::Error::custom)?;
            self.0.push(exponent);
        }
        Ok(())
    }
}
