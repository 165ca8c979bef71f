//! Sets that cannot be built.

use core::fmt::{self, Display, Formatter};

/// Why a set of multi-indices is refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MultiIndexError {
    /// The range of sums has no upper end.
    Unbounded,
    /// An index would have an exponent that its type cannot hold.
    ExponentTooLarge {
        /// That exponent.
        exponent: usize,
        /// The largest that the type holds.
        largest: usize,
    },
    /// The set has more indices than a `usize` counts.
    CountOverflow,
    /// The set needs a table, and has more indices than one may hold.
    TableTooLarge {
        /// The most indices in a table of this dimension.
        limit: usize,
    },
    /// The set needs a table, but the feature `alloc` is off or the memory cannot be had.
    NoMemory,
    /// A weight is zero, which would make the set infinite.
    ZeroWeight {
        /// Its place among the weights.
        coordinate: usize,
    },
    /// So few weighted sums fall in the range that the search for them was given up.
    TooSparse,
}

impl Display for MultiIndexError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unbounded => write!(f, "the range of sums has no end; give one, as in `0..=4`"),
            Self::ExponentTooLarge { exponent, largest } => write!(
                f,
                "the set needs an exponent of {exponent}, but its element type ends at {largest}; use a wider type or smaller sums"
            ),
            Self::CountOverflow => write!(
                f,
                "the set has more indices than a `usize` counts; use smaller sums or fewer dimensions"
            ),
            Self::TableTooLarge { limit } => write!(
                f,
                "the set needs a table, and has more than the {limit} indices that one may hold; use smaller sums, or a named order such as `grsymlex` and no weights"
            ),
            Self::NoMemory => write!(
                f,
                "the set needs a table, but no memory can be had; enable the feature `alloc`, or use a named order such as `grsymlex` and no weights"
            ),
            Self::ZeroWeight { coordinate } => write!(
                f,
                "weight {coordinate} is zero, so the set would be infinite; make every weight positive"
            ),
            Self::TooSparse => write!(
                f,
                "too few weighted sums fall in the range to search for them; widen the range or use smaller weights"
            ),
        }
    }
}

impl core::error::Error for MultiIndexError {}
