//! The comparison kernels.
//!
//! The plain version of a comparison walks the stages, works out each stage's value for both
//! vectors in wide integers, and returns at the first difference. The kernels depart from it so:
//!
//! - A stage yields pairs of 64-bit words that compare as the stage does, and a [`Verdict`] joins
//!   them: without a branch ([`BorrowChain`]) or leaving at the first difference ([`EarlyExit`]).
//! - Coordinates are read a word or a vector at a time ([`words`]), never past the array.
//! - Sums and products use the narrowest arithmetic that no value of the type can overflow.
//!
//! A stage arrives as a type, so it is a constant. Once inlined, each `if` here is settled, each
//! `unroll!` is straight-line code, and no bounds check is left; `tests/machine_code.rs` checks
//! that. Arithmetic on data is written `wrapping_` so that overflow checks add no branch.
//!
//! The three kernels are not forced inline in debug builds, where each copy would keep its own
//! stack slots and an order of a thousand stages would overflow the stack.

mod run;
mod sum;
pub(crate) mod unroll;
mod verdict;
mod weights;
mod words;

#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(monomial_order_portable)))]
#[path = "x86/mod.rs"]
mod arch;
#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2", not(monomial_order_portable))))]
#[path = "portable.rs"]
mod arch;

#[cfg(feature = "dynamic")]
pub(crate) use arch::common_bytes;
pub use run::run;
pub use sum::sum;
pub use verdict::{BorrowChain, EarlyExit, Verdict};
pub use weights::weights;
