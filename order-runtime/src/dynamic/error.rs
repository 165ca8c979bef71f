//! What a run-time order can refuse.

use crate::base::error::LengthError;
use core::fmt::{self, Display, Formatter};
use core::ops::Range;
use std::string::String;

/// An order cannot be built, or a question does not fit it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct OrderError {
    message: String,
    position: Option<Position>,
}

/// Where in a text an [`OrderError`] lies.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Position {
    /// The bytes at fault. It is empty if there is nothing to point at.
    pub span: Range<usize>,
    /// The line on which they start, from 1.
    pub line: usize,
    /// The character of that line at which they start, from 1.
    pub column: usize,
}

impl OrderError {
    pub(super) fn new(message: String) -> Self {
        OrderError { message, position: None }
    }

    pub(super) fn in_text(error: order_plan::Error, text: &str) -> Self {
        let span = error.span.start..error.span.end;
        let before = text[..span.start].replace("\r\n", "\n");
        let lines = before.trim_start_matches('\u{feff}').split(['\n', '\r']);
        let (line, column) =
            lines.fold((0, 0), |(count, _), line| (count + 1, line.chars().count() + 1));
        OrderError { message: error.message, position: Some(Position { span, line, column }) }
    }

    /// The fault and its remedy, as `order!` would give them.
    #[must_use]
    pub fn message(&self) -> &str {
        &self.message
    }

    /// Where the fault is, if it is in a text.
    #[must_use]
    pub fn position(&self) -> Option<&Position> {
        self.position.as_ref()
    }
}

impl Display for OrderError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if let Some(Position { line, column, .. }) = self.position {
            write!(f, "line {line}, column {column}: ")?;
        }
        f.write_str(&self.message)
    }
}

impl core::error::Error for OrderError {}

impl From<LengthError> for OrderError {
    fn from(error: LengthError) -> Self {
        OrderError::new(std::format!("{error}"))
    }
}
