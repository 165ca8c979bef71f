//! The stored form: a struct `SparseIndexSet` of `dimension` and `indices`. Those are either
//! `listed` by rank, each as a list of pairs, or all of some `degrees`.
//!
//! Every later release must read it.

use super::degrees::{DegreeSet, Degrees};
use super::set::{Kind, SparseIndexSet};
use crate::base::error::SparseError;
use crate::base::exponent::UnsignedExponent;
use crate::indices::error::IndexSetError;
use crate::indices::table::saved::{Written, read_rows};
use crate::indices::table::{Pair, SparseTable};
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

#[derive(Serialize, Deserialize)]
#[serde(rename = "SparseIndexSet", expecting = "a sparse index set", deny_unknown_fields)]
struct Saved<L> {
    dimension: usize,
    indices: Indices<L>,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Indices<L> {
    Listed(L),
    Degrees(Degrees),
}

/// Writes the dimension, and the indices by rank. A set with no table writes its degrees and its
/// order instead.
impl<T: UnsignedExponent + Serialize> Serialize for SparseIndexSet<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let indices = match &self.kind {
            Kind::Listed(table) => {
                Indices::Listed(Written((0..table.len()).map(|at| table.row(at))))
            }
            Kind::Degrees(set) => Indices::Degrees(set.degrees),
        };
        Saved { dimension: self.dimension, indices }.serialize(serializer)
    }
}

/// Keeps the ranks. Refuses a repeated index, pairs that no set writes, and a set past the limits.
impl<'de, T: UnsignedExponent + Deserialize<'de>> Deserialize<'de> for SparseIndexSet<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let Saved { dimension, indices } = Saved::deserialize(deserializer)?;
        IndexSetError::check_dimension(dimension).map_err(D::Error::custom)?;
        let kind = match indices {
            Indices::Listed(Read { last_variable: Some(variable), .. })
                if variable >= dimension =>
            {
                Err(D::Error::custom(SparseError::PastArity { variable, arity: dimension }))
            }
            Indices::Listed(Read { table, .. }) => Ok(Kind::Listed(table)),
            Indices::Degrees(degrees) if dimension == 0 || degrees.least > degrees.greatest => Err(
                D::Error::custom("a range of degrees needs a variable, and `least <= greatest`"),
            ),
            Indices::Degrees(Degrees { graded: false, degrees_descend: true, .. }) => {
                Err(D::Error::custom("degrees descend only in a graded order"))
            }
            Indices::Degrees(degrees) => {
                DegreeSet::new::<T>(dimension, degrees).map(Kind::Degrees).map_err(D::Error::custom)
            }
        };
        Ok(SparseIndexSet { dimension, kind: kind? })
    }
}

/// The dimension may come after the indices, so the greatest variable is kept to check later.
#[derive(Default)]
struct Read<T> {
    table: SparseTable<T>,
    last_variable: Option<usize>,
}

impl<'de, T: UnsignedExponent + Deserialize<'de>> Deserialize<'de> for Read<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut read = Read::default();
        read_rows(deserializer, "an index: a list of pairs", |row: &[Pair<T>]| {
            if !row.is_sorted_by(|a, b| a.0 < b.0) || row.iter().any(|pair| pair.1 == T::default())
            {
                let rank = read.table.len();
                return Err(alloc::format!(
                    "index {rank} is out of form; give each variable once, ascending, and no exponent of zero"
                ));
            }
            read.last_variable = read.last_variable.max(row.last().map(|pair| pair.0 as usize));
            read.table.append(row).map_err(|error| alloc::format!("{error}"))
        })?;
        Ok(read)
    }
}
