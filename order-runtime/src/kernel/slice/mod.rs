//! The kernels for slices, a vector at a time. Both slices have one length, which the order takes.
//!
//! A branch on the length is always predicted, and one on the data is not. So a sum or a product
//! only *leads* the run after it, and the two decide together without a branch: a [`step`].

pub(super) mod block;
mod lead;
#[cfg(feature = "dynamic")]
mod linear;
#[cfg(feature = "dynamic")]
mod prepared;
mod run;
mod step;
mod steps;
mod sum;
#[allow(dead_code, reason = "some back ends have no use for it")]
pub(super) mod two_words;

#[cfg(feature = "dynamic")]
pub(crate) use prepared::Prepared;
pub(super) use step::named;
pub use steps::by_stages;
#[cfg(feature = "alloc")]
pub(crate) use sum::sum;
