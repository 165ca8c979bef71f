//! What every other module stands on.

pub(crate) mod error;
pub(crate) mod exponent;
pub(crate) mod hash;
pub(crate) mod lanes;
#[cfg(feature = "alloc")]
pub(crate) mod memory;
