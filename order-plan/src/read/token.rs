//! Tokens, and their grouping by delimiters.

use crate::error::{Error, Result, Span, excerpt};
use crate::limits;

/// What a token is.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TokenKind {
    /// An identifier, without any `r#`.
    Name(String),
    /// A literal as written, without its sign.
    Literal(String),
    /// `=>`.
    Arrow,
    /// Any other character, delimiters included.
    Punct(char),
}

/// A token and its position.
#[derive(Clone, Debug)]
pub struct Token {
    /// What it is.
    pub kind: TokenKind,
    /// Where it is.
    pub span: Span,
}

impl Token {
    pub(crate) fn is(&self, punct: char) -> bool {
        self.kind == TokenKind::Punct(punct)
    }

    pub(crate) fn is_arrow(&self) -> bool {
        self.kind == TokenKind::Arrow
    }

    pub(crate) fn is_literal(&self) -> bool {
        matches!(self.kind, TokenKind::Literal(_))
    }

    pub(crate) fn name(&self) -> Option<&str> {
        if let TokenKind::Name(name) = &self.kind { Some(name) } else { None }
    }

    pub(crate) fn quoted(&self) -> String {
        match &self.kind {
            TokenKind::Name(text) | TokenKind::Literal(text) => excerpt(text),
            TokenKind::Arrow => "`=>`".into(),
            TokenKind::Punct(c) => format!("`{c}`"),
        }
    }

    fn closer(&self) -> Option<char> {
        [('(', ')'), ('[', ']'), ('{', '}')].iter().find(|pair| self.is(pair.0)).map(|pair| pair.1)
    }
}

/// For each token, the index just past it, or past its whole group if it opens one.
///
/// The nesting limit is enforced here, without recursion, before the parser recurses.
pub(crate) fn group_ends(tokens: &[Token]) -> Result<Vec<usize>> {
    let mut ends: Vec<usize> = (1..=tokens.len()).collect();
    let mut open = Vec::new();
    let mut depth = 0;
    for (index, token) in tokens.iter().enumerate() {
        if let Some(closer) = token.closer() {
            open.push((index, closer));
            depth += usize::from(closer == ')');
            if depth > limits::NESTING {
                return Err(Error::too_deep(token.span));
            }
        } else if let TokenKind::Punct(found @ (')' | ']' | '}')) = token.kind {
            let message = match open.pop() {
                Some((opener, closer)) if closer == found => {
                    ends[opener] = index + 1;
                    depth -= usize::from(closer == ')');
                    continue;
                }
                Some((_, closer)) => format!("expected `{closer}`, found `{found}`"),
                None => format!("this `{found}` closes nothing; remove it"),
            };
            return Err(Error::new(token.span, message));
        }
    }
    match open.pop() {
        Some((opener, closer)) => {
            let message =
                format!("this {} is never closed; add `{closer}`", tokens[opener].quoted());
            Err(Error::new(tokens[opener].span, message))
        }
        None => Ok(ends),
    }
}
