//! Cutting up tokens without reading them, which is how the parts of a declaration are skipped.

use crate::error::{Error, Result, Span};
use crate::read::characters::refuse_strays;
use crate::read::token::{Token, TokenKind, group_ends};

/// Each outermost token, or whole group with its delimiters, and the index at which it starts.
pub(super) fn units(tokens: &[Token]) -> impl Iterator<Item = (usize, &[Token])> {
    let mut start = 0;
    std::iter::from_fn(move || {
        let (at, rest, mut depth) = (start, &tokens[start..], 0);
        let ends = |token: &Token| {
            match token.kind {
                TokenKind::Punct('(' | '[' | '{') => depth += 1,
                TokenKind::Punct(')' | ']' | '}') => depth -= 1,
                _ => {}
            }
            depth <= 0
        };
        let len = rest.iter().position(ends).map_or(rest.len(), |last| last + 1);
        start += len;
        (len > 0).then(|| (at, &rest[..len]))
    })
}

/// What lies between the outermost commas.
pub(super) fn between_commas(tokens: &[Token]) -> Vec<&[Token]> {
    let (mut parts, mut rest) = (Vec::new(), tokens);
    while let Some((part, after)) = cut(rest, ",") {
        parts.push(part);
        rest = after;
    }
    parts.push(rest);
    parts
}

/// What lies before and after the first outermost `marks`, such as `..`.
pub(super) fn cut<'a>(tokens: &'a [Token], marks: &str) -> Option<(&'a [Token], &'a [Token])> {
    let (at, _) = units(tokens).find(|&(at, _)| starts_with(&tokens[at..], marks))?;
    Some((&tokens[..at], &tokens[at + marks.len()..]))
}

pub(super) fn starts_with(tokens: &[Token], marks: &str) -> bool {
    let mut tokens = tokens.iter();
    marks.chars().all(|mark| tokens.next().is_some_and(|token| token.is(mark)))
}

pub(super) fn without_semicolon(tokens: &[Token]) -> &[Token] {
    tokens.split_last().filter(|(last, _)| last.is(';')).map_or(tokens, |cut| cut.1)
}

/// The contents of `tokens`, if they are one group that `opener` opens.
pub(super) fn inside(tokens: &[Token], opener: char) -> Option<&[Token]> {
    match tokens {
        [first, contents @ .., _] if first.is(opener) && units(tokens).count() == 1 => {
            Some(contents)
        }
        _ => None,
    }
}

/// The value of `tokens`, if they are one integer written out.
pub(super) fn integer(tokens: &[Token]) -> Option<i64> {
    let (sign, digits) = match tokens {
        [digits] => (1, digits),
        [minus, digits] if minus.is('-') => (-1, digits),
        _ => return None,
    };
    let TokenKind::Literal(digits) = &digits.kind else { return None };
    digits.parse::<i32>().ok().map(|magnitude| sign * i64::from(magnitude))
}

/// Where `tokens` lie, or `otherwise` if there are none.
pub(super) fn span_of(tokens: &[Token], otherwise: Span) -> Span {
    tokens.first().zip(tokens.last()).map_or(otherwise, |(first, last)| first.span.to(last.span))
}

/// The refusal of `tokens`. If pasting has left a stray character among them, that is the cause.
pub(super) fn refusal(tokens: &[Token], otherwise: Span, message: impl Into<String>) -> Error {
    stray(tokens).unwrap_or_else(|| Error::new(span_of(tokens, otherwise), message))
}

/// Checks that the delimiters pair up, and that parentheses do not nest past the limit.
pub(super) fn check_delimiters(tokens: &[Token]) -> Result<()> {
    group_ends(tokens).map(drop).map_err(|error| stray(tokens).unwrap_or(error))
}

fn stray(tokens: &[Token]) -> Option<Error> {
    // Both systems have strings, and names with `'` or letters of any alphabet.
    let is_allowed =
        |token: &Token| !matches!(token.kind, TokenKind::Punct(c) if c != '"' && c != '\'');
    tokens.split(is_allowed).find_map(|marks| refuse_strays(marks).err())
}
