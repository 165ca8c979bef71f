//! Why a set is not listed.

use crate::base::exponent::UnsignedExponent;
use crate::base::memory;
use alloc::collections::TryReserveError;
use alloc::vec::Vec;

/// Each public error type words these for its own calls.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Refusal {
    ExponentTooLarge { exponent: u128, largest: u64 },
    TooLarge { limit: usize },
    NoMemory,
    TooSparse,
}

impl Refusal {
    #[inline]
    pub(crate) fn unless_fits<T: UnsignedExponent>(exponent: u128) -> Result<(), Refusal> {
        match exponent <= T::LANE_MAX as u128 {
            true => Ok(()),
            false => Err(Refusal::ExponentTooLarge { exponent, largest: T::LANE_MAX as u64 }),
        }
    }
}

impl From<TryReserveError> for Refusal {
    fn from(_: TryReserveError) -> Self {
        Refusal::NoMemory
    }
}

pub(crate) fn filled<X: Clone>(value: X, len: usize) -> Result<Vec<X>, Refusal> {
    memory::filled(value, len).ok_or(Refusal::NoMemory)
}
