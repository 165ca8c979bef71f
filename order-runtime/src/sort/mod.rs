//! Bulk sorting, written once for every storage and every order.
//!
//! Each call below presents its input as [`rows`]. [`method`] chooses between the standard
//! library's sorts and the sorts by integer keys in [`keyed`], by the numbers in [`thresholds`].

#![cfg_attr(not(feature = "alloc"), allow(dead_code, reason = "much serves only the keys"))]

mod flat;
mod in_place;
mod items;
#[cfg(feature = "alloc")]
mod keyed;
#[cfg(feature = "alloc")]
mod method;
pub(crate) mod probe;
mod rows;
pub(crate) mod thresholds;
pub(crate) mod view;

pub(crate) use flat::flat;
pub(crate) use items::{arrays, lead, slices};
#[cfg(feature = "alloc")]
use method::sort;

#[cfg(not(feature = "alloc"))]
fn sort(_: &crate::description::Description<'_>, rows: &mut impl rows::Rows, _: bool) {
    rows.sort_by_comparing(0);
}
