//! Sorting by 64-bit keys.
//!
//! A [`sample`] gives the range of each of the order's fields, and a [`packing`] lays as many as fit
//! side by side in a key, for [`radix`] to sort. If the key holds the [`whole`] row, the rows are
//! made again from their keys. If not, they follow their keys: [`ranking`].
//!
//! Only the loops in [`batches`] are generic. All else is compiled once, with this crate.

mod batches;
mod packing;
mod radix;
pub(super) mod ranking;
mod sample;
mod unpacking;
pub(super) mod whole;
mod widest;

pub(super) use batches::Batches;
pub(super) use sample::Sample;
