//! What a monoid can refuse.

use crate::base::error::LengthError;
use core::fmt::{self, Display, Formatter};

/// A monoid cannot be made, or a monomial does not fit it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MonoidError {
    /// The arity is not the order's, or a vector's length is not the arity.
    Length(LengthError),
    /// The monomial has no key. For a monoid that cannot be made, the monomial is one variable.
    #[non_exhaustive]
    Degree {
        /// The sum of the monomial's absolute exponents.
        degree: u128,
        /// The degree up to which every monomial has a key.
        max_degree: u128,
        /// The fewest words in which a `KeyMonoid` holds every monomial up to `degree`.
        words_needed: usize,
    },
    /// An exponent of a product does not fit the exponent type.
    #[non_exhaustive]
    Exponent {
        /// The variable at fault.
        variable: usize,
        /// The exponent that it would have.
        exponent: i128,
    },
    /// The arity is past what keys can have.
    #[non_exhaustive]
    TooManyVariables {
        /// The greatest arity.
        limit: usize,
    },
}

impl Display for MonoidError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match *self {
            MonoidError::Length(error) => Display::fmt(&error, f),
            MonoidError::Degree { degree, max_degree, words_needed } => write!(
                f,
                "a monomial of degree {degree} does not fit keys that hold up to degree {max_degree}; \
                 a `KeyMonoid` of {words_needed} word{} holds it",
                if words_needed == 1 { "" } else { "s" },
            ),
            MonoidError::Exponent { variable, exponent } => write!(
                f,
                "variable {variable} would have the exponent {exponent}, which its type cannot hold; use a wider type"
            ),
            MonoidError::TooManyVariables { limit } => {
                write!(f, "keys have at most {limit} variables; compare sparse pairs instead")
            }
        }
    }
}

impl core::error::Error for MonoidError {}

impl From<LengthError> for MonoidError {
    fn from(error: LengthError) -> Self {
        MonoidError::Length(error)
    }
}
