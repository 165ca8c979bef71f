//! The back ends, of which a build has one.

#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(monomial_order_portable)))]
#[path = "x86/mod.rs"]
mod back_end;
#[cfg(all(
    target_arch = "aarch64",
    target_feature = "neon",
    target_endian = "little",
    not(monomial_order_portable)
))]
#[path = "neon/mod.rs"]
mod back_end;
#[cfg(any(
    monomial_order_portable,
    not(any(
        all(target_arch = "x86_64", target_feature = "sse2"),
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little")
    ))
))]
#[path = "portable.rs"]
mod back_end;

pub(super) use back_end::{Lanes, run, small_product, sum, weights};
