//! Sets that cannot be made.

use super::listing::Refusal;
use super::search::MOST_VARIABLES;
use crate::order::SliceOrder;
use core::fmt::{self, Display, Formatter};

/// Why an [`IndexSet`](crate::IndexSet) is refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum IndexSetError {
    /// No bound limits a variable.
    Infinite {
        /// The first such variable, from 0.
        variable: usize,
    },
    /// A list does not have one number for each variable.
    WrongLength {
        /// Which list it is, in words.
        what: &'static str,
        /// Its length.
        found: usize,
        /// The set's dimension.
        dimension: usize,
    },
    /// The order is for another number of variables.
    WrongArity {
        /// The order's arity.
        arity: usize,
        /// The set's dimension.
        dimension: usize,
    },
    /// The q of a q-norm is not positive and finite.
    InvalidQ,
    /// The predicate holds of an index, and fails of one just below it.
    NotDownwardClosed {
        /// The variable in which the two differ.
        variable: usize,
        /// Its exponent in the one that fails.
        exponent: u64,
    },
    /// An index would have an exponent that its type cannot hold.
    ExponentTooLarge {
        /// That exponent.
        exponent: u128,
        /// The largest that the type holds.
        largest: u64,
    },
    /// The dimension is past the limit.
    TooManyVariables {
        /// The largest dimension.
        limit: usize,
    },
    /// The set has too many indices, or a predicate makes it infinite.
    TooLarge {
        /// The most indices in a set of this dimension.
        limit: usize,
    },
    /// So few indices reach the lower bounds that the search for them was given up.
    TooSparse,
    /// The memory for the set cannot be had.
    NoMemory,
}

impl IndexSetError {
    pub(super) fn check_length(
        what: &'static str,
        found: usize,
        dimension: usize,
    ) -> Result<(), Self> {
        if found == dimension { Ok(()) } else { Err(Self::WrongLength { what, found, dimension }) }
    }

    pub(super) fn check_dimension(dimension: usize) -> Result<(), Self> {
        let limit = MOST_VARIABLES;
        if dimension <= limit { Ok(()) } else { Err(Self::TooManyVariables { limit }) }
    }

    /// Checks the dimension too.
    pub(super) fn check_order(order: &impl SliceOrder, dimension: usize) -> Result<(), Self> {
        match order.lend_description().arity {
            Some(arity) if arity != dimension => Err(Self::WrongArity { arity, dimension }),
            _ => Self::check_dimension(dimension),
        }
    }
}

#[doc(hidden)]
impl From<Refusal> for IndexSetError {
    fn from(refusal: Refusal) -> Self {
        match refusal {
            Refusal::ExponentTooLarge { exponent, largest } => {
                Self::ExponentTooLarge { exponent, largest }
            }
            Refusal::TooLarge { limit } => Self::TooLarge { limit },
            Refusal::NoMemory => Self::NoMemory,
            Refusal::TooSparse => Self::TooSparse,
        }
    }
}

impl Display for IndexSetError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Infinite { variable } => write!(
                f,
                "no upper bound limits variable {variable}, so the set would be infinite; cap it, or give it a positive weight in a range that ends"
            ),
            Self::WrongLength { what, found, dimension } => write!(
                f,
                "{what} has length {found}, but the set has dimension {dimension}; give one number for each variable"
            ),
            Self::WrongArity { arity, dimension } => write!(
                f,
                "the order has arity {arity}, but the set has dimension {dimension}; make them the same"
            ),
            Self::InvalidQ => write!(
                f,
                "the q of a hyperbolic bound must be positive and finite; for the maximum norm, use `each_at_most`"
            ),
            Self::NotDownwardClosed { variable, exponent } => write!(
                f,
                "the predicate is not downward closed: it holds of an index, and fails once variable {variable} is lowered to {exponent}; list such a set with `from_indices`"
            ),
            Self::ExponentTooLarge { exponent, largest } => write!(
                f,
                "the bounds allow an exponent of {exponent}, but the element type ends at {largest}; use a wider type or tighter bounds"
            ),
            Self::TooManyVariables { limit } => {
                write!(f, "the dimension is past the limit of {limit}; use fewer variables")
            }
            Self::TooLarge { limit } => write!(
                f,
                "the set has more than {limit} indices, the limit at its dimension; use tighter bounds or fewer variables"
            ),
            Self::TooSparse => write!(
                f,
                "too few indices reach the lower bounds to search for them; widen the ranges or use smaller weights"
            ),
            Self::NoMemory => {
                write!(
                    f,
                    "the memory for the set cannot be had; use tighter bounds or a narrower element type"
                )
            }
        }
    }
}

impl core::error::Error for IndexSetError {}
