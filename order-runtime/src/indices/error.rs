//! Sets that cannot be made.

use super::search::MOST_VARIABLES;
use crate::base::exponent::UnsignedExponent;
use crate::order::SliceOrder;
use core::fmt::{self, Display, Formatter};

/// Why an [`IndexSet`](crate::IndexSet) or a [`SparseIndexSet`](crate::SparseIndexSet) is refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum IndexSetError {
    /// The bounds were not shown to limit a variable.
    Infinite {
        /// A variable to cap, from 0.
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
    /// So few indices reach the lower bounds, or pass the predicates, that the search was given up.
    TooSparse,
    /// The memory for the set cannot be had.
    NoMemory,
    /// A sparse set has too many exponents that are not zero.
    TooManyPairs {
        /// The most (variable, exponent) pairs in all its indices.
        limit: usize,
    },
    /// A sparse set has more indices than a `usize` counts.
    CountOverflow,
    /// A sequence has an index twice.
    Repeated {
        /// Its first place, from 0.
        first: usize,
        /// Its second.
        second: usize,
    },
    /// The cost of an index is NaN.
    CostIsNan,
    /// An index costs less than one just below it.
    CostFalls {
        /// The variable in which the two differ.
        variable: usize,
        /// Its exponent in the cheaper one.
        exponent: u64,
    },
    /// Too many indices have the same cost to rank them by an order that is not global.
    TooManyTies {
        /// The most that may tie.
        limit: usize,
    },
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

    #[inline]
    pub(super) fn check_exponent<T: UnsignedExponent>(exponent: u128) -> Result<(), Self> {
        let largest = T::LANE_MAX as u64;
        match exponent <= largest.into() {
            true => Ok(()),
            false => Err(Self::ExponentTooLarge { exponent, largest }),
        }
    }

    /// The index at the place `second` of a sequence was `first` seen there or earlier.
    pub(super) fn check_new(second: usize, first: usize) -> Result<(), Self> {
        if first == second { Ok(()) } else { Err(Self::Repeated { first, second }) }
    }
}

impl Display for IndexSetError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Infinite { variable } => write!(
                f,
                "the bounds were not shown to limit variable {variable}, so the set may be infinite; cap it, or give it a positive weight in a range that ends"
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
                "the predicate is not downward closed: it holds of an index, and fails once variable {variable} is lowered to {exponent}; give it to `keep_if`, or list the set with `from_indices`"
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
                "the set has more than {limit} indices, the limit at its dimension; use tighter bounds, or `build_sparse` if most exponents are zero"
            ),
            Self::TooSparse => write!(
                f,
                "too few indices reach the lower bounds and pass the predicates to search for them; widen the ranges, use smaller weights, or replace a predicate by bounds"
            ),
            Self::NoMemory => write!(
                f,
                "the memory for the set cannot be had; use tighter bounds or a narrower element type"
            ),
            Self::TooManyPairs { limit } => write!(
                f,
                "the set has more than {limit} exponents that are not zero; use tighter bounds, or a plain `sum` under a named order, which needs no table"
            ),
            Self::CountOverflow => {
                write!(f, "the set has more indices than a `usize` counts; use smaller sums")
            }
            Self::Repeated { first, second } => write!(
                f,
                "index {second} repeats an earlier one, index {first}; list each index once"
            ),
            Self::CostIsNan => write!(f, "the cost of an index is NaN; give every index a number"),
            Self::CostFalls { variable, exponent } => write!(
                f,
                "the cost falls when variable {variable} is raised to {exponent}; use a cost that never falls as an exponent grows"
            ),
            Self::TooManyTies { limit } => write!(
                f,
                "more than {limit} indices have the same cost; break ties by a global order, such as `grsymlex`"
            ),
        }
    }
}

impl core::error::Error for IndexSetError {}
