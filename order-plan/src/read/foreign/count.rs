//! How many variables a declaration has, as far as its text shows.

use crate::error::{Error, Result, Span, counted};

#[derive(Clone, Copy)]
pub(super) struct Count {
    /// Saturated.
    shown: usize,
    /// The first part whose length only the system's interpreter knows, as with `x(1..n)`.
    unknown: Option<Span>,
}

impl Count {
    pub(super) fn exactly(shown: u64) -> Count {
        Count { shown: shown.try_into().unwrap_or(usize::MAX), unknown: None }
    }

    /// The part at `span` makes at least `least` variables.
    pub(super) fn at_least(least: usize, span: Span) -> Count {
        Count { shown: least, unknown: Some(span) }
    }

    pub(super) fn plus(self, other: Count) -> Count {
        let shown = self.shown.saturating_add(other.shown);
        Count { shown, unknown: self.unknown.or(other.unknown) }
    }

    pub(super) fn times(self, other: Count) -> Count {
        let shown = self.shown.saturating_mul(other.shown);
        Count { shown, unknown: self.unknown.or(other.unknown) }
    }

    /// The arity of a ring whose variables are at `span`. It must be `given`, if one is.
    pub(super) fn arity(self, given: Option<usize>, span: Span) -> Result<usize> {
        let variables = counted(self.shown, "variable");
        let message = match (given, self.unknown) {
            _ if self.shown == usize::MAX => "these are too many variables; declare fewer".into(),
            (None, None) => return Ok(self.shown),
            (None, Some(unknown)) => {
                let message = "the text does not show how many variables this makes; write the numbers out, or give the arity to `parse_singular` or `parse_macaulay2`";
                return Err(Error::new(unknown, message));
            }
            (Some(arity), None) if arity != self.shown => format!(
                "the ring has {variables}, but the arity is {arity}; make them agree (a variable of the coefficients does not count)"
            ),
            (Some(arity), Some(_)) if arity < self.shown => format!(
                "the ring has at least {variables}, but the arity is {arity}; make them agree"
            ),
            (Some(arity), _) => return Ok(arity),
        };
        Err(Error::new(span, message))
    }
}
