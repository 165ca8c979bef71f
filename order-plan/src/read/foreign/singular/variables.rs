//! Counting a Singular ring's variables. The delimiters are known to pair up and to nest shallowly.

use crate::error::{Result, Span};
use crate::read::foreign::count::Count;
use crate::read::foreign::units::{between_commas, cut, inside, integer, refusal, span_of, units};
use crate::read::token::Token;

/// A name with any indices, such as `x(1..2)(1..3)`, or a list of them in parentheses.
pub(super) fn count(tokens: &[Token], around: Span) -> Result<Count> {
    let span = span_of(tokens, around);
    if let Some(list) = inside(tokens, '(') {
        return count_list(list, span);
    }
    let (stem, indices) = tokens.split_at(stem_len(tokens));
    let indices: Option<Vec<_>> = units(indices).map(|unit| inside(unit.1, '(')).collect();
    match indices {
        Some(indices) if !stem.is_empty() => (indices.into_iter())
            .try_fold(Count::exactly(1), |count, index| Ok(count.times(values(index, span)?))),
        _ => {
            let message =
                "expected a variable such as `x` or `x(1..3)`; write each one out, between commas";
            Err(refusal(tokens, span, message))
        }
    }
}

pub(super) fn count_list(tokens: &[Token], span: Span) -> Result<Count> {
    (between_commas(tokens).into_iter())
        .try_fold(Count::exactly(0), |sum, item| Ok(sum.plus(count(item, span)?)))
}

/// How many values an index takes. `x(1,2)` is one variable, and `x(3..1)` counts down.
fn values(index: &[Token], span: Span) -> Result<Count> {
    let parts = between_commas(index);
    let range = cut(index, "..");
    if index.is_empty() || (parts.len() > 1 && range.is_some()) {
        let message = "each range of indices has parentheses of its own; write `x(1..2)(1..3)`";
        return Err(refusal(index, span, message));
    }
    if parts.iter().all(|part| integer(part).is_some()) {
        return Ok(Count::exactly(1));
    }
    Ok(match range.and_then(|(from, to)| integer(from).zip(integer(to))) {
        Some((from, to)) => Count::exactly(from.abs_diff(to) + 1),
        // Even a lone name may be an `intvec`.
        None => Count::at_least(1, span),
    })
}

/// How many leading tokens make one name. Singular's names may hold `@` and `'`.
pub(super) fn stem_len(tokens: &[Token]) -> usize {
    let belongs = |&(at, token): &(usize, &Token)| {
        let may_start = token.name().is_some() || token.is('@');
        match at {
            0 => may_start,
            _ => {
                tokens[at - 1].span.end == token.span.start
                    && (may_start || token.is('\'') || token.is_literal())
            }
        }
    };
    tokens.iter().enumerate().take_while(belongs).count()
}
