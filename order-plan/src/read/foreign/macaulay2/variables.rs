//! Counting a Macaulay2 ring's variables.

use super::ordering::is_ordering;
use crate::error::{Error, Result, Span};
use crate::limits;
use crate::read::foreign::count::Count;
use crate::read::foreign::units::{between_commas, cut, inside, integer, refusal, span_of, units};
use crate::read::token::{Token, TokenKind};
use std::collections::HashSet;

pub(super) struct Counter<'a> {
    /// The names that may stand for anything.
    pub(super) assigned: &'a HashSet<&'a str>,
}

impl Counter<'_> {
    /// The value of `Variables`, or a ring's only item. Either may be a number of variables.
    pub(super) fn number_or_list(&self, tokens: &[Token], is_option: bool) -> Result<Count> {
        match integer(tokens).map(u64::try_from) {
            Some(Ok(count)) => Ok(Count::exactly(count)),
            None if is_option && !tokens[0].is('{') && cut(tokens, "..").is_none() => {
                Ok(unknown(tokens))
            }
            _ => self.count(tokens, 0),
        }
    }

    pub(super) fn count(&self, tokens: &[Token], depth: usize) -> Result<Count> {
        let [first, rest @ ..] = tokens else { return Ok(Count::exactly(0)) };
        if depth == limits::NESTING {
            return Err(Error::too_deep(first.span));
        }
        if let Some(list) = inside(tokens, '(').or(inside(tokens, '{')) {
            return (between_commas(list).into_iter()).try_fold(Count::exactly(0), |sum, item| {
                Ok(sum.plus(self.count(item, depth + 1)?))
            });
        }
        if let Some((copies, item)) = cut(tokens, ":") {
            let copies = integer(copies).and_then(|copies| u64::try_from(copies).ok());
            let copies = copies.map_or(unknown(tokens), Count::exactly);
            return Ok(copies.times(self.count(item, depth + 1)?));
        }
        if let Some((from, to)) = cut(tokens, "..") {
            return self.range(from, to, tokens);
        }
        let is_a_call = units(rest).count() == 1;
        match first.name() {
            Some("toList" | "toSequence" | "splice") if is_a_call => self.count(rest, depth + 1),
            Some("vars") if is_a_call => Ok(numbers(rest).map_or(unknown(tokens), Count::exactly)),
            Some("gens" | "generators") if is_a_call => Ok(unknown(tokens)),
            Some(name) if is_ordering(name) => {
                let message =
                    format!("`{name}` is no variable; put it in `MonomialOrder => {{...}}`");
                Err(Error::new(first.span, message))
            }
            _ => Ok(match self.variable(tokens)?.is_known {
                true => Count::exactly(1),
                false => unknown(tokens),
            }),
        }
    }

    /// `a..d`, `a..<d`, `x_1..x_4` or `x_(1,1)..y_(2,3)`: each letter with each choice of indices.
    fn range(&self, from: &[Token], to: &[Token], whole: &[Token]) -> Result<Count> {
        let span = span_of(whole, Span::default());
        let refuse = |message: &str| Err(refusal(whole, span, message));
        let stops_short = to.first().is_some_and(|token| token.is('<'));
        let to = &to[usize::from(stops_short)..];
        if from.is_empty() || to.is_empty() || to[0].is('.') {
            return refuse("expected a range such as `a..d` or `x_1..x_4`");
        }
        let (from, to) = (self.variable(from)?, self.variable(to)?);
        if !from.is_known || !to.is_known {
            return Ok(unknown(whole));
        }
        let letters = match letter(&from.stem).zip(letter(&to.stem)) {
            _ if from.stem == to.stem => 1,
            Some((first, last)) => last + 1 - first,
            None => {
                return refuse(
                    "a range runs over single letters or over indices; write `a..d` or `x_1..x_4`",
                );
            }
        };
        let span_over = |count: i64| Count::exactly(count.max(0).unsigned_abs());
        match (from.index.as_deref().map(integers), to.index.as_deref().map(integers)) {
            (None, None) => Ok(span_over(letters - i64::from(stops_short))),
            (Some(_), Some(_)) if stops_short => refuse(
                "Macaulay2 1.21 makes no variables of `..<` between indexed ones; use `..` and the last index",
            ),
            (Some(Some(from)), Some(Some(to))) if from.len() == to.len() => {
                let choices = from.iter().zip(to).map(|(from, to)| span_over(to + 1 - from));
                Ok(choices.fold(span_over(letters), Count::times))
            }
            (Some(None), Some(_)) | (Some(_), Some(None)) => Ok(unknown(whole)),
            _ => {
                refuse("the ends of this range differ in their number of indices; make them agree")
            }
        }
    }

    /// `x`, `x'`, `"x"`, `symbol x`, `x_1` or `x_(i,j)`.
    fn variable(&self, tokens: &[Token]) -> Result<Variable> {
        let spelling = spelling(tokens);
        let (stem, index) = match spelling.split_once('_') {
            Some((stem, index)) => (stem.trim(), Some(index.trim().to_owned())),
            None => (&spelling[..], None),
        };
        let stem = stem.replace(['(', ')'], " ");
        let (stem, is_quoted) = match stem.split_whitespace().collect::<Vec<_>>()[..] {
            ["symbol" | "local" | "global" | "getSymbol", stem] => (stem, true),
            [stem] => (stem, tokens[0].is('"')),
            _ => ("", false),
        };
        let is_a_name = stem.starts_with(char::is_alphabetic)
            && stem.chars().all(|c| c.is_alphanumeric() || c == '\'' || c == '$');
        if !is_a_name || !index.as_deref().is_none_or(is_an_index) {
            let message = "expected an option, a variable such as `x` or `x_1`, or a range such as `a..d`; nothing is computed here, so write each one out, between commas";
            return Err(refusal(tokens, Span::default(), message));
        }
        // `R_*` is all the variables of `R`.
        let is_known = match index.as_deref() {
            Some(index) => index != "*",
            None => is_quoted || !self.assigned.contains(stem),
        };
        Ok(Variable { stem: stem.into(), index, is_known })
    }
}

struct Variable {
    stem: String,
    /// What follows the `_`.
    index: Option<String>,
    /// It is certain to be one variable.
    is_known: bool,
}

fn unknown(tokens: &[Token]) -> Count {
    Count::at_least(0, span_of(tokens, Span::default()))
}

/// The tokens as text, without quotes, and with a space only where one parts two words.
fn spelling(tokens: &[Token]) -> String {
    let (mut text, mut end) = (String::new(), 0);
    for token in tokens {
        match &token.kind {
            TokenKind::Name(word) | TokenKind::Literal(word) => {
                let follows_a_word = text.ends_with(|c: char| c.is_alphanumeric() || c == '\'');
                text.extend((follows_a_word && end < token.span.start).then_some(' '));
                text += word;
            }
            TokenKind::Punct('"') => continue,
            TokenKind::Punct(mark) => text.push(*mark),
            TokenKind::Arrow => text += "=>",
        }
        end = token.span.end;
    }
    text
}

/// One word or number, or anything within one pair of delimiters.
fn is_an_index(text: &str) -> bool {
    let mut depth = 0;
    let closes = |c| {
        depth += i32::from(matches!(c, '(' | '{')) - i32::from(matches!(c, ')' | '}'));
        depth == 0
    };
    let word = text.strip_prefix('-').unwrap_or(text);
    match text.starts_with(['(', '{']) {
        true => text.find(closes) == Some(text.len() - 1),
        false => text == "*" || (!word.is_empty() && word.chars().all(char::is_alphanumeric)),
    }
}

/// The values of an index such as `3` or `(1,-2)`, if they are written out.
fn integers(index: &str) -> Option<Vec<i64>> {
    let list = index.strip_prefix(['(', '{']).and_then(|rest| rest.strip_suffix([')', '}']));
    list.unwrap_or(index).split(',').map(|value| value.parse::<i32>().ok().map(i64::from)).collect()
}

/// A letter's place in Macaulay2's alphabet, where the capitals follow `z`.
fn letter(stem: &str) -> Option<i64> {
    let place = ('a'..='z').chain('A'..='Z').position(|letter| stem.chars().eq([letter]))?;
    place.try_into().ok()
}

/// How many integers `3`, `(0..3)` or `{0, 2..<5}` lists, if they are written out.
fn numbers(tokens: &[Token]) -> Option<u64> {
    let list = inside(tokens, '(').or(inside(tokens, '{')).unwrap_or(tokens);
    let count = |item| match cut(item, "..<").zip(Some(0)).or(cut(item, "..").zip(Some(1))) {
        Some(((from, to), last)) => {
            Some((integer(to)? + last - integer(from)?).max(0).unsigned_abs())
        }
        None => integer(item).map(|_| 1),
    };
    between_commas(list).into_iter().map(count).sum()
}
