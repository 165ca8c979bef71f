//! The one description of an order, which a constant or a `DynOrder` lends to everything else.

mod field;
mod order;
#[cfg(feature = "alloc")]
mod owned;
mod slot;
mod stage;

pub(crate) use field::{Field, Fields};
pub use order::{Description, Implied};
#[cfg(feature = "alloc")]
pub(crate) use owned::OwnedDescription;
pub(crate) use slot::{Slot, bit_length};
pub use stage::{OPEN_END, Rows, Run, Stage, Sum};
