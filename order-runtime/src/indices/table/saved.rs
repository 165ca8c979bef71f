//! A list of lists through serde, which is how both kinds of table are stored.

use crate::indices::error::IndexSetError;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt::{self, Formatter};
use serde::de::{DeserializeSeed, Error, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// Writes an iterator's items as a list.
pub(crate) struct Written<I>(pub(crate) I);

impl<I: Iterator<Item: Serialize> + Clone> Serialize for Written<I> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.clone())
    }
}

/// Gives each row to `take` as it comes, so that a huge input is refused before it is held.
/// `expected` says what a row is.
pub(crate) fn read_rows<'de, D: Deserializer<'de>, X: Deserialize<'de>>(
    deserializer: D,
    expected: &'static str,
    take: impl FnMut(&[X]) -> Result<(), String>,
) -> Result<(), D::Error> {
    deserializer.deserialize_seq(Rows(Row { expected, items: Vec::new() }, take))
}

struct Rows<X, F>(Row<X>, F);

impl<'de, X: Deserialize<'de>, F: FnMut(&[X]) -> Result<(), String>> Visitor<'de> for Rows<X, F> {
    type Value = ();

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a list of indices")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut rows: A) -> Result<(), A::Error> {
        let Rows(mut row, mut take) = self;
        while rows.next_element_seed(&mut row)?.is_some() {
            take(&row.items).map_err(A::Error::custom)?;
        }
        Ok(())
    }
}

/// Reads one row over the last.
struct Row<X> {
    expected: &'static str,
    items: Vec<X>,
}

impl<'de, X: Deserialize<'de>> DeserializeSeed<'de> for &mut Row<X> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_seq(self)
    }
}

impl<'de, X: Deserialize<'de>> Visitor<'de> for &mut Row<X> {
    type Value = ();

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(self.expected)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        self.items.clear();
        while let Some(item) = items.next_element()? {
            IndexSetError::check_dimension(self.items.len() + 1).map_err(A::Error::custom)?;
            self.items.push(item);
        }
        Ok(())
    }
}
