//! What a run-time key layout can refuse.

use crate::base::error::LengthError;
use core::fmt::{self, Display, Formatter};

/// A [`KeyLayout`](crate::KeyLayout) cannot be made, or a monomial has no key in it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum KeyError {
    /// The arity is not the order's, or a vector's length is not the arity.
    Length(LengthError),
    /// A key has the wrong number of words.
    #[non_exhaustive]
    Words {
        /// The layout's words.
        expected: usize,
        /// The key's.
        found: usize,
    },
    /// The monomial does not fit the layout.
    #[non_exhaustive]
    Degree {
        /// The sum of the monomial's absolute exponents. A layout of this degree holds it.
        degree: u128,
        /// The degree that the layout was made for.
        max_degree: u64,
        /// The words of a layout for `degree`.
        words_needed: usize,
    },
    /// An exponent of a product or a quotient does not fit the exponent type.
    #[non_exhaustive]
    Exponent {
        /// The variable at fault.
        variable: usize,
        /// The exponent that it would have.
        exponent: i128,
    },
    /// The exponents are unsigned, and the second monomial does not divide the first.
    NotDivisible,
    /// The arity is past what a layout can have.
    #[non_exhaustive]
    TooManyVariables {
        /// The greatest arity.
        limit: usize,
    },
}

impl Display for KeyError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match *self {
            KeyError::Length(error) => Display::fmt(&error, f),
            KeyError::Words { expected, found } => write!(
                f,
                "the key has length {found}, but the layout's keys have length {expected}; give it `words()` words"
            ),
            KeyError::Degree { degree, max_degree, words_needed } => write!(
                f,
                "a monomial of degree {degree} does not fit keys laid out for degree {max_degree}; \
                 a layout with `max_degree` {} holds it, in {words_needed} word{}",
                degree.min(u64::MAX.into()),
                if words_needed == 1 { "" } else { "s" },
            ),
            KeyError::Exponent { variable, exponent } => write!(
                f,
                "variable {variable} would have the exponent {exponent}, which its type cannot hold; use a wider type"
            ),
            KeyError::NotDivisible => {
                f.write_str("the second monomial does not divide the first; negative exponents need a signed type")
            }
            KeyError::TooManyVariables { limit } => {
                write!(f, "keys have at most {limit} variables; compare sparse pairs instead")
            }
        }
    }
}

impl core::error::Error for KeyError {}

impl From<LengthError> for KeyError {
    fn from(error: LengthError) -> Self {
        KeyError::Length(error)
    }
}
