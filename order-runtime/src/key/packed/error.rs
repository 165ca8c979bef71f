//! A monomial that has no key.

use core::fmt::{self, Display, Formatter};

/// A monomial does not fit the key that was asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PackError {
    /// The sum of the monomial's absolute exponents.
    pub degree: u128,
    /// The degree up to which every monomial fits that key.
    pub capacity: u128,
    /// The bits of that key.
    pub key_bits: u32,
    /// The bits of the narrowest key that holds the monomial, if any does.
    pub bits_needed: Option<u32>,
}

impl Display for PackError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let PackError { degree, capacity, key_bits, bits_needed } = self;
        write!(f, "a monomial of degree {degree} does not fit a u{key_bits} key, ")?;
        write!(f, "which holds every monomial up to degree {capacity} in this order; ")?;
        match bits_needed {
            Some(bits) => write!(f, "a u{bits} key holds this one"),
            None => {
                write!(f, "short of a `KeyLayout`, no key holds this one, so compare the arrays")
            }
        }
    }
}

impl core::error::Error for PackError {}
