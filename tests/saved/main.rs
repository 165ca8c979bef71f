//! The stored forms.

#[cfg(feature = "serde")]
mod monomials;
#[cfg(all(feature = "dynamic", feature = "serde"))]
mod orders;
#[cfg(all(feature = "alloc", feature = "serde"))]
mod sets;
