//! Monomials packed into integers that sort as they do.
//!
//! A [`plan`] says where each field lies, for keys fitted at compile time ([`packed`]) and at run time
//! (`layout`) alike. Both do their arithmetic in [`short`] where they can.

#[cfg(feature = "alloc")]
mod layout;
mod long;
mod packed;
mod plan;
mod reach;
mod short;
mod sieve;
mod word_key;

#[cfg(feature = "alloc")]
pub(crate) use layout::{Fitting, MOST_VARIABLES};
#[cfg(feature = "alloc")]
pub use layout::{KeyError, KeyLayout};
#[cfg(feature = "alloc")]
pub(crate) use long::{add_words, subtract_words};
pub use packed::{KeyInteger, PackError, PackedKey};
pub(crate) use plan::Plan;
pub(crate) use sieve::Sieve;
pub use word_key::WordKey;
