//! Array kernels in 64-bit words. They serve every processor, and every stage on which a back
//! end's vectors do not pay.

mod run;
mod sum;
mod weights;

pub(in crate::kernel) use run::{run, run_by_coordinates};
pub(in crate::kernel) use sum::{plain_sum, sum};
pub(in crate::kernel) use weights::{difference_bits, weights, wide_weights};
