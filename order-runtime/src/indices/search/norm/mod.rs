//! Whether a q-norm is at most k, decided exactly.
//!
//! That is whether the shares (n/k)^q of the weighted exponents n add up to at most 1. Floating
//! point settles it unless the sum is very near 1, and big integers settle the rest.

mod big;
mod bound;
mod estimate;
mod exact;
mod fraction;

pub(super) use bound::Norm;
