//! The back end for little-endian aarch64 with NEON. Each kernel takes the stages on which it beats
//! the word-wide one in the models of `benches/model`, and hands over the rest.

mod run;
mod slice;
mod sum;
mod vector;
mod weights;

pub(in crate::kernel) use run::run;
pub(in crate::kernel) use slice::{Lanes, small_product};
pub(in crate::kernel) use sum::sum;
pub(in crate::kernel) use weights::weights;
