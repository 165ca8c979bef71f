//! Monomials packed into integers that sort as they do.

mod constant;
mod error;
mod fields;
mod integer;
mod packed;
mod packed_api;
mod slot;
mod word_key;

#[cfg(feature = "alloc")]
mod fitting;
#[cfg(feature = "alloc")]
mod layout;
#[cfg(feature = "alloc")]
mod layout_error;
#[cfg(feature = "alloc")]
mod long;

pub use error::PackError;
pub use integer::KeyInteger;
pub use packed::PackedKey;
pub use word_key::WordKey;
#[cfg(feature = "alloc")]
pub use {layout::KeyLayout, layout_error::KeyError};
