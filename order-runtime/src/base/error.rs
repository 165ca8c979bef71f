//! Exponents that do not fit an order.

use core::fmt::{self, Display, Formatter};

/// A vector has the wrong length: not the order's arity, or not that of the other vectors.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LengthError {
    /// The order's arity or, if that is open, the length of the other vectors.
    pub expected: usize,
    /// The vector's length.
    pub found: usize,
    cause: Cause,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Cause {
    Arity,
    OtherVector,
    Weights,
    /// A flat buffer of this length ends in part of a row.
    PartialRow(usize),
}

impl LengthError {
    #[inline(always)]
    pub(crate) fn check(expected: usize, found: usize, cause: Cause) -> Result<(), LengthError> {
        if found == expected { Ok(()) } else { Err(LengthError::new(expected, found, cause)) }
    }

    #[inline(always)]
    pub(crate) fn new(expected: usize, found: usize, cause: Cause) -> LengthError {
        LengthError { expected, found, cause }
    }
}

impl Display for LengthError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let LengthError { expected, found, cause } = self;
        match cause {
            Cause::Arity => {
                write!(f, "the vector has length {found}, but the order has arity {expected}")
            }
            Cause::Weights => {
                return write!(
                    f,
                    "there are {found} weights for {expected} variables; give one for each"
                );
            }
            Cause::OtherVector => {
                write!(f, "one vector has length {expected} and another has length {found}")
            }
            Cause::PartialRow(len) => write!(
                f,
                "{len} exponents in rows of arity {expected} leave a last row of length {found}"
            ),
        }?;
        f.write_str("; give one exponent for each variable")
    }
}

impl core::error::Error for LengthError {}

/// A monomial's (variable, exponent) pairs are not as an order needs them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SparseError {
    /// A variable is repeated, or comes after a greater one.
    OutOfOrder {
        /// The variable of the pair before.
        previous: usize,
        /// The variable at fault.
        variable: usize,
    },
    /// The order has no such variable.
    PastArity {
        /// The variable at fault.
        variable: usize,
        /// The order's arity.
        arity: usize,
    },
}

impl Display for SparseError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            SparseError::OutOfOrder { previous, variable } => {
                write!(
                    f,
                    "variable {variable} comes after variable {previous}; give each variable once, ascending"
                )
            }
            SparseError::PastArity { variable, arity } => {
                write!(
                    f,
                    "there is no variable {variable}; count from 0, and stay below the arity, {arity}"
                )
            }
        }
    }
}

impl core::error::Error for SparseError {}

/// The panicking form of a `try_` call.
#[inline(always)]
#[track_caller]
pub(crate) fn or_panic<T>(result: Result<T, impl Display>) -> T {
    #[cold]
    #[inline(never)]
    #[track_caller]
    fn refuse(error: impl Display) -> ! {
        panic!("{error}")
    }
    match result {
        Ok(value) => value,
        Err(error) => refuse(error),
    }
}
