//! Bulk sorting, written once for every storage ([`rows`]) and every order's description.
//!
//! Short input goes to the comparator, as does input in a few sorted [`runs`], and everything when
//! memory cannot be had. Otherwise a sample gives each field's range, and from those a [`packing`]:
//!
//! - if the rows are nothing but exponents, and those fit 64 bits, the keys alone are sorted and
//!   then unpacked ([`whole`]);
//! - if not, each key holds as many leading fields as fit above the row's index, and the rows
//!   follow their keys ([`ranking`]).

mod entry;
mod flat;
mod in_place;
mod items;
mod rows;
mod view;

#[cfg(feature = "alloc")]
mod by_keys;
#[cfg(feature = "alloc")]
mod packing;
#[cfg(feature = "alloc")]
mod radix;
#[cfg(feature = "alloc")]
mod ranking;
#[cfg(feature = "alloc")]
mod runs;
#[cfg(feature = "alloc")]
mod sample;
#[cfg(feature = "alloc")]
mod unpacking;
#[cfg(feature = "alloc")]
mod whole;

#[cfg(feature = "alloc")]
pub(crate) use entry::by_array;
pub(crate) use entry::{arrays, by_slice, flat, plain_items};
pub(crate) use view::{PlainView, View};
