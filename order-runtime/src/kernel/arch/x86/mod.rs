//! The x86-64 back end. Each kernel takes the stages on which vectors beat words, and hands
//! the rest to the word-wide one.

/// Implements binary methods of `Vector` by the functions that they are.
macro_rules! lanewise {
    ($($method:ident = $function:ident),*) => {$(
        #[inline(always)]
        fn $method(self, other: Self) -> Self {
            $function(self, other)
        }
    )*};
}

#[cfg(target_feature = "avx2")]
mod avx2;
mod run;
mod slab;
mod slice;
mod sse2;
mod sum;
mod vector;
mod weights;

pub(in crate::kernel) use run::run;
pub(in crate::kernel) use slice::{Lanes, small_product};
pub(in crate::kernel) use sum::sum;
pub(in crate::kernel) use weights::weights;
