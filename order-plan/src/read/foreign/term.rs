//! What the two systems' grammars share: integers, names, calls, lists, `=>`, `:` and `..`.

use super::units::{starts_with, without_semicolon};
use crate::error::{Error, Result, Span, excerpt};
use crate::limits;
use crate::read::characters::refuse_strays;
use crate::read::number::{SCALE_THE_ROW, is_fraction};
use crate::read::syntax::Number;
use crate::read::token::{Token, TokenKind, group_ends};

pub(super) struct Term<'a> {
    pub(super) shape: Shape<'a>,
    pub(super) span: Span,
}

pub(super) enum Shape<'a> {
    /// Saturated.
    Integer(i64),
    /// A name, and the term that follows it: `dp`, `dp(3)`, `Eliminate 2`.
    Name(&'a str, Option<Box<Term<'a>>>),
    /// Terms between commas, and the delimiter that opens them.
    Group(char, Vec<Term<'a>>),
    Infix(Infix, Box<[Term<'a>; 2]>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Infix {
    Arrow,
    Colon,
    Range,
}

impl Term<'_> {
    pub(super) fn integer(&self) -> Result<Number> {
        match &self.shape {
            Shape::Integer(value) => Ok(Number { value: *value, span: self.span }),
            Shape::Group('(', items) if items.len() == 1 => items[0].integer(),
            Shape::Name(name, _) => Err(self
                .error(format!("expected an integer, found {}; write its value", excerpt(name)))),
            _ => Err(self.error("expected one integer")),
        }
    }

    /// An integer that counts variables or copies.
    pub(super) fn count(&self) -> Result<usize> {
        as_count(self.integer()?)
    }

    pub(super) fn error(&self, message: impl Into<String>) -> Error {
        Error::new(self.span, message)
    }
}

pub(super) fn as_count(Number { value, span }: Number) -> Result<usize> {
    match value {
        ..0 => Err(Error::new(span, "a size cannot be negative; use 0 or more")),
        _ => Ok(usize::try_from(value).unwrap_or(usize::MAX)),
    }
}

/// How much more `:` and `..` may produce, so that a short text cannot fill the memory.
pub(super) struct Allowance(u64);

impl Allowance {
    pub(super) fn new() -> Self {
        Allowance(limits::EXPANSION)
    }

    pub(super) fn spend(&mut self, count: u64, span: Span) -> Result<()> {
        self.0 = self.0.checked_sub(count).ok_or_else(|| {
            let limit = limits::EXPANSION;
            Error::new(span, format!("the order expands to more than {limit} items; repeat less"))
        })?;
        Ok(())
    }
}

/// The terms between the commas of a whole text, which may end with `;`.
pub(super) fn terms(tokens: &[Token]) -> Result<Vec<Term<'_>>> {
    refuse_strays(tokens)?;
    group_ends(tokens)?;
    let tokens = without_semicolon(tokens);
    let mut reader = Reader { tokens, at: 0, depth: 0 };
    let terms = reader.sequence()?;
    if reader.at < tokens.len() { Err(reader.surplus()) } else { Ok(terms) }
}

struct Reader<'a> {
    tokens: &'a [Token],
    at: usize,
    depth: usize,
}

impl<'a> Reader<'a> {
    fn sequence(&mut self) -> Result<Vec<Term<'a>>> {
        let mut terms = vec![self.term(Infix::Arrow)?];
        while self.take(",") {
            terms.push(self.term(Infix::Arrow)?);
        }
        Ok(terms)
    }

    /// A term whose operators bind at least as tightly as `infix`. They all group to the right.
    fn term(&mut self, infix: Infix) -> Result<Term<'a>> {
        let (left, found) = match infix {
            Infix::Arrow => (self.term(Infix::Colon)?, self.take_arrow()),
            Infix::Colon => (self.term(Infix::Range)?, self.take(":")),
            Infix::Range => (self.atom()?, self.take("..")),
        };
        if !found {
            return Ok(left);
        }
        let right = self.deeper(|reader| reader.term(infix))?;
        let span = left.span.to(right.span);
        Ok(Term { shape: Shape::Infix(infix, Box::new([left, right])), span })
    }

    fn atom(&mut self) -> Result<Term<'a>> {
        let start = self.here();
        let shape = match self.peek() {
            Some(TokenKind::Name(name)) => {
                self.at += 1;
                let argument = match self.peek() {
                    Some(TokenKind::Literal(_) | TokenKind::Punct('(' | '[' | '{')) => {
                        Some(Box::new(self.deeper(Self::atom)?))
                    }
                    _ => None,
                };
                Shape::Name(name, argument)
            }
            Some(&TokenKind::Punct(opener @ ('(' | '[' | '{'))) => {
                self.at += 1;
                let items =
                    if self.at_closer() { Vec::new() } else { self.deeper(Self::sequence)? };
                if !self.at_closer() {
                    return Err(self.surplus());
                }
                self.at += 1;
                Shape::Group(opener, items)
            }
            _ => Shape::Integer(self.integer()?),
        };
        Ok(Term { shape, span: start.to(self.tokens[self.at - 1].span) })
    }

    fn integer(&mut self) -> Result<i64> {
        let negative = !self.take("+") && self.take("-");
        let rest = &self.tokens[self.at..];
        let found = rest.first().map_or("nothing".into(), Token::quoted);
        let message = match self.peek() {
            _ if is_fraction(rest) => {
                format!("expected an integer, not a fraction; {SCALE_THE_ROW}")
            }
            Some(TokenKind::Literal(digits)) if digits.bytes().all(|b| b.is_ascii_digit()) => {
                self.at += 1;
                let magnitude = digits.parse().unwrap_or(i64::MAX);
                return Ok(if negative { -magnitude } else { magnitude });
            }
            Some(TokenKind::Literal(_)) => format!("expected a decimal integer, found {found}"),
            _ => format!("expected an ordering or an integer, found {found}"),
        };
        Err(Error::new(self.here(), message))
    }

    fn deeper<T>(&mut self, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.depth == limits::NESTING {
            return Err(Error::too_deep(self.here()));
        }
        self.depth += 1;
        let inner = read(self);
        self.depth -= 1;
        inner
    }

    fn peek(&self) -> Option<&'a TokenKind> {
        self.tokens.get(self.at).map(|token| &token.kind)
    }

    /// Delimiters are known to pair up, so any closer is the right one.
    fn at_closer(&self) -> bool {
        matches!(self.peek(), Some(TokenKind::Punct(')' | ']' | '}')))
    }

    fn take(&mut self, marks: &str) -> bool {
        let found = starts_with(&self.tokens[self.at..], marks);
        self.at += if found { marks.len() } else { 0 };
        found
    }

    fn take_arrow(&mut self) -> bool {
        let found = self.peek() == Some(&TokenKind::Arrow);
        self.at += usize::from(found);
        found
    }

    /// The next token, or failing that the last.
    fn here(&self) -> Span {
        self.tokens.get(self.at).or(self.tokens.last()).map_or(Span::default(), |token| token.span)
    }

    fn surplus(&self) -> Error {
        let token = &self.tokens[self.at];
        let fix = match token.kind {
            TokenKind::Punct('+' | '-' | '*' | '/' | '^' | '|') => {
                "nothing is computed here, so write the value out"
            }
            _ => "remove it, or add a missing `,` before it",
        };
        Error::new(token.span, format!("unexpected {}; {fix}", token.quoted()))
    }
}
