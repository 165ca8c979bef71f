//! What the compiler makes of a user's crate.

#[cfg(all(any(target_arch = "x86_64", target_arch = "aarch64"), target_os = "linux"))]
mod instructions;
mod profiles;
mod user_crate;
