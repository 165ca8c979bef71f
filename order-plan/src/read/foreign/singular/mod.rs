//! Singular's rings. Where its manual is silent, this follows versions 4.3 and 4.4.
//!
//! A declaration is `ring NAME = COEFFICIENTS, VARIABLES, ORDERING;`. Other statements are skipped.

mod ordering;
mod variables;

pub(super) use ordering::is_ordering;

use super::count::Count;
use super::units::{
    between_commas, check_delimiters, cut, inside, refusal, span_of, starts_with, units,
    without_semicolon,
};
use super::{Ring, recognise};
use crate::error::{Error, Result, Span};
use crate::read::named::Named;
use crate::read::syntax::Expr;
use crate::read::text::{Lexicon, split};
use crate::read::token::Token;

const LEXICON: Lexicon =
    Lexicon { line: "//", open: "/*", close: "*/", nest: false, strings: true };

/// Reads a Singular ring of `arity` variables, or just its ordering, such as `(lp(3), dp)`.
pub fn parse_singular(text: &str, arity: usize) -> Result<Expr> {
    let tokens = tokens(text)?;
    match declared(&tokens, Some(arity))? {
        Some(ring) => Ok(ring.order),
        None => ordering::read(&tokens, arity)
            .map_err(|error| recognise::macaulay2_ring(&tokens).unwrap_or(error)),
    }
}

pub(super) fn tokens(text: &str) -> Result<Vec<Token>> {
    split(text, &LEXICON)
}

/// The one ring that a script declares, if it declares any.
pub(super) fn declared(tokens: &[Token], arity: Option<usize>) -> Result<Option<Ring>> {
    let is_keyword = |token: &Token| token.name() == Some("ring");
    let assignment = (0..tokens.len()).find(|&at| assigns_a_ring(&tokens[at..]));
    let Some(keyword) = assignment.or_else(|| tokens.iter().position(is_keyword)) else {
        let tokens = without_semicolon(tokens);
        let whole = span_of(tokens, Span::default());
        return is_right_hand_side(tokens).then(|| ring(tokens, whole, arity)).transpose();
    };
    let (before, rest) = tokens.split_at(keyword);
    let end = rest.iter().position(|token| token.is(';')).unwrap_or(rest.len());
    let (statement, after) = rest.split_at(end);
    let whole = span_of(statement, Span::default());

    // `>` is the prompt.
    if let [.., last] = before
        && !";{}>".chars().any(|mark| last.is(mark))
    {
        let message = "a declaration starts with `ring`; remove this, or end it with `;`";
        return Err(refusal(std::slice::from_ref(last), whole, message));
    }
    let (name, value) = statement[1..].split_at(name_len(&statement[1..]));
    let is_another_ring = |others: &[Token], at: usize| match others[at].name() {
        Some("ring") => true,
        Some("setring") => {
            let chosen = &others[at + 1..];
            let chosen = inside(units(chosen).next().map_or(&[], |unit| unit.1), '(')
                .unwrap_or(&chosen[..name_len(chosen)]);
            !chosen.iter().map(|token| &token.kind).eq(name.iter().map(|token| &token.kind))
        }
        _ => false,
    };
    for others in [before, after] {
        if let Some(at) = (0..others.len()).find(|&at| is_another_ring(others, at)) {
            let message =
                "the text has a second ring here; paste only the declaration that you want";
            return Err(Error::new(others[at].span, message));
        }
    }
    match value {
        // Singular's default ring has x, y and z. Without its `;`, this may have been cut short.
        [] if !name.is_empty() && !after.is_empty() => with_dp(Count::exactly(3), whole, arity),
        [equals, value @ ..] if !name.is_empty() && equals.is('=') => ring(value, whole, arity),
        _ => Err(refusal(statement, whole, format!("expected a name and `=`; {USAGE}"))),
    }
    .map(Some)
}

const USAGE: &str = "write a ring as `ring r = 0,(x,y,z),dp;`";

/// Reads what follows `ring r =`.
fn ring(tokens: &[Token], whole: Span, arity: Option<usize>) -> Result<Ring> {
    check_delimiters(tokens)?;
    let message = match between_commas(tokens)[..] {
        [[_, ..], names @ [_, ..], order @ [_, ..]] => {
            let span = span_of(names, whole);
            let arity = variables::count(names, span)?.arity(arity, span)?;
            return Ok(Ring { order: ordering::read(order, arity)?, arity });
        }
        [only] => match bracketed_variables(only) {
            Some(names) => {
                let span = span_of(names, whole);
                return with_dp(variables::count_list(names, span)?, span, arity);
            }
            None => "this ring is not written out, and nothing is computed here; paste what `string(basering);` prints for it".into(),
        },
        [_, _, _, _, ..] => format!(
            "a ring has three parts: coefficients, variables and ordering; put each list in parentheses, and {USAGE}"
        ),
        _ => format!("a ring has three parts: coefficients, variables and ordering; {USAGE}"),
    };
    Err(refusal(tokens, whole, message))
}

/// The variables of `QQ[x,y]` or `(ZZ/7)[x,y]`. After another name, brackets may index a list.
fn bracketed_variables(tokens: &[Token]) -> Option<&[Token]> {
    let [(_, coefficients), (_, names)] = units(tokens).collect::<Vec<_>>()[..] else {
        return None;
    };
    inside(names, '[').filter(|_| starts_coefficients(coefficients))
}

fn with_dp(count: Count, span: Span, arity: Option<usize>) -> Result<Ring> {
    let order = Expr::named(Named::REVLEX.graded(false), span);
    Ok(Ring { order, arity: count.arity(arity, span)? })
}

/// Whether `tokens` start with `ring NAME =`.
pub(super) fn assigns_a_ring(tokens: &[Token]) -> bool {
    let [keyword, rest @ ..] = tokens else { return false };
    keyword.name() == Some("ring") && {
        let (name, value) = rest.split_at(name_len(rest));
        !name.is_empty() && starts_with(value, "=") && !starts_with(value, "==")
    }
}

/// Whether `tokens` are a declaration without its `ring r =`, as `string(basering)` prints one.
pub(super) fn is_right_hand_side(tokens: &[Token]) -> bool {
    let tokens = without_semicolon(tokens);
    matches!(between_commas(tokens)[..], [coefficients, _, order]
        if starts_coefficients(coefficients)
            && order.iter().find_map(Token::name).is_some_and(is_ordering)
            && cut(tokens, ";").is_none()
            && tokens.iter().all(|token| !token.is('[') && !token.is_arrow()))
}

fn starts_coefficients(tokens: &[Token]) -> bool {
    tokens.first().is_some_and(|first| {
        first.is('(')
            || first.is_literal()
            || matches!(first.name(), Some("QQ" | "ZZ" | "integer" | "real" | "complex"))
    })
}

/// How many leading tokens make a ring's name, such as `@r` or `R(1)`.
fn name_len(tokens: &[Token]) -> usize {
    // No real name is as long, and this bounds the work for each `ring` in a text.
    let tokens = &tokens[..tokens.len().min(64)];
    let stem = variables::stem_len(tokens);
    let indices = units(&tokens[stem..]).take_while(|unit| stem > 0 && unit.1[0].is('('));
    stem + indices.map(|unit| unit.1.len()).sum::<usize>()
}
