//! Macaulay2's rings, as of version 1.21.
//!
//! `script` finds the brackets of a declaration. They hold `variables` and `options`, and the
//! options hold the `ordering`.

mod integers;
mod options;
mod ordering;
mod script;
mod variables;

pub(super) use script::is_coefficient_ring;

use super::count::Count;
use super::units::{between_commas, span_of, without_semicolon};
use super::{Ring, recognise};
use crate::error::{Error, Result, Span};
use crate::read::characters::refuse_strays;
use crate::read::syntax::Expr;
use crate::read::text::{Lexicon, split};
use crate::read::token::{Token, group_ends};
use options::{Options, option};

const LEXICON: Lexicon =
    Lexicon { line: "--", open: "-*", close: "*-", nest: false, strings: true };

/// Reads a Macaulay2 ring of `arity` variables, or just its `MonomialOrder`, such as `{Lex => 2}`.
pub fn parse_macaulay2(text: &str, arity: usize) -> Result<Expr> {
    let tokens = tokens(text)?;
    if let Some(refusal) = recognise::singular_ring(&tokens) {
        return Err(refusal);
    }
    match declared(text, &tokens, Some(arity))? {
        Some(ring) => Ok(ring.order),
        None => without_ring(&tokens, arity),
    }
}

pub(super) fn tokens(text: &str) -> Result<Vec<Token>> {
    split(text, &LEXICON)
}

/// The one ring that a script declares, if it declares any.
pub(super) fn declared(text: &str, tokens: &[Token], arity: Option<usize>) -> Result<Option<Ring>> {
    let Some(found) = script::find(text, tokens)? else { return Ok(None) };
    let span = span_of(found.brackets, Span::default());
    let mut options = Options::new(span, found.brackets[0].is('{'));
    let mut listed = Vec::new();
    for item in between_commas(&found.brackets[1..found.brackets.len() - 1]) {
        match option(item) {
            Some((key, value)) => options.set(key, value)?,
            None if item.is_empty() => {}
            None => listed.push(item),
        }
    }
    let counter = variables::Counter { assigned: &found.assigned };
    let count = match (options.variables, &listed[..]) {
        (Some(value), []) => counter.number_or_list(value, true)?,
        (Some(value), _) => {
            let message =
                "the ring lists its variables and has `Variables` too; remove one of them";
            return Err(Error::new(span_of(value, span), message));
        }
        (None, [only]) => counter.number_or_list(only, false)?,
        (None, _) => listed
            .iter()
            .try_fold(Count::exactly(0), |sum, item| Ok(sum.plus(counter.count(item, 0)?)))?,
    };
    let arity = count.arity(arity, span)?;
    Ok(Some(Ring { order: options.order(arity)?, arity }))
}

/// An ordering alone, or options cut from a ring: `MonomialOrder => RevLex, Global => false`.
fn without_ring(tokens: &[Token], arity: usize) -> Result<Expr> {
    refuse_strays(tokens)?;
    group_ends(tokens)?;
    let tokens = without_semicolon(tokens);
    let (items, span) = (between_commas(tokens), span_of(tokens, Span::default()));
    let is_of_a_ring = |item: &&[Token]| {
        option(item).is_some_and(|(key, _)| matches!(key.name(), Some("MonomialOrder" | "Degrees")))
    };
    if !items.iter().any(is_of_a_ring) {
        return ordering::read_alone(tokens, arity);
    }
    let mut options = Options::new(span, false);
    for item in items {
        let Some((key, value)) = option(item).filter(|(key, _)| key.name() != Some("Variables"))
        else {
            let message = "expected one of a ring's options; paste the whole ring, as in `QQ[x, y, MonomialOrder => {...}]`";
            return Err(Error::new(span_of(item, span), message));
        };
        options.set(key, value)?;
    }
    options.order(arity)
}
