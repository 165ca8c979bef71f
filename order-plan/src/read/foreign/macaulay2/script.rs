//! Finding the one ring that some lines of Macaulay2 declare. The other statements are skipped.

use crate::error::{Error, Result, Span};
use crate::read::foreign::units::{check_delimiters, inside, refusal, starts_with, units};
use crate::read::token::{Token, TokenKind};
use std::collections::HashSet;

pub(super) struct Found<'a> {
    /// The variables and options, with the `[]` or `{}` round them.
    pub(super) brackets: &'a [Token],
    /// The names that earlier statements give a value, so that they may stand for a list.
    pub(super) assigned: HashSet<&'a str>,
}

/// A statement that has one of these makes a ring, or changes a ring's order.
const RING_MAKERS: [&str; 6] =
    ["newRing", "monoid", "tensor", "flattenRing", "symmetricAlgebra", "MonomialOrder"];

pub(super) fn find<'a>(text: &str, tokens: &'a [Token]) -> Result<Option<Found<'a>>> {
    check_delimiters(tokens)?;
    let statements = statements(text, tokens);
    let mut assigned = HashSet::new();
    for (at, statement) in statements.iter().enumerate() {
        let (target, value) = assignment(without_prompt(statement));
        let Some(brackets) = brackets(value)? else {
            assigned.extend(target.iter().filter_map(Token::name));
            continue;
        };
        let others = statements[..at].iter().chain(&statements[at + 1..]);
        if let Some(token) = others.filter_map(|other| makes_a_ring(other)).next() {
            let message =
                "the text may have a second ring here; paste only the declaration that you want";
            return Err(Error::new(token.span, message));
        }
        return Ok(Some(Found { brackets, assigned }));
    }
    // An ordering alone has no `=`.
    match statements.iter().find(|statement| !assignment(statement).0.is_empty()) {
        Some(statement) => Err(not_written_out(statement)),
        None => Ok(None),
    }
}

/// A statement ends at a `;`, or with a line that does not end in an operator.
fn statements<'a>(text: &str, tokens: &'a [Token]) -> Vec<&'a [Token]> {
    let (mut statements, mut start) = (Vec::new(), 0);
    for (at, unit) in units(tokens) {
        let (last, end) = (&unit[unit.len() - 1], at + unit.len());
        let goes_on = last.is_arrow() || "=,/*+-:|^.#".chars().any(|mark| last.is(mark));
        let ends_a_line = tokens
            .get(end)
            .is_none_or(|next| text[last.span.end..next.span.start].contains(['\n', '\r']));
        if last.is(';') || (ends_a_line && !goes_on) || end == tokens.len() {
            statements.push(&tokens[start..end - usize::from(last.is(';'))]);
            start = end;
        }
    }
    statements
}

/// Drops the `i1 :` before a line of a session.
fn without_prompt(statement: &[Token]) -> &[Token] {
    let is_prompt = |name: &str| name.strip_prefix('i').is_some_and(|n| n.parse::<u32>().is_ok());
    match statement {
        [name, colon, rest @ ..] if name.name().is_some_and(is_prompt) && colon.is(':') => rest,
        _ => statement,
    }
}

/// What lies before and after the last outermost `=`. If there is none, all lies after it.
fn assignment(statement: &[Token]) -> (&[Token], &[Token]) {
    let equals = units(statement).filter(|unit| unit.1[0].is('=')).last();
    equals.map_or((&[], statement), |(at, _)| (&statement[..at], &statement[at + 1..]))
}

/// The brackets that make the ring which `value` is, or is a quotient of.
///
/// In a tower such as `QQ[a][x,y]` they are the last, since all before them is the coefficients.
fn brackets(value: &[Token]) -> Result<Option<&[Token]>> {
    let units: Vec<_> = units(value).map(|unit| unit.1).collect();
    let first = value.first().and_then(Token::name);
    let is_an_ordering = units.iter().any(|unit| unit[0].is_arrow())
        || matches!(first, Some("ProductOrder" | "toList" | "splice"));
    let has = |at: usize, opener| units.get(at).is_some_and(|unit| unit[0].is(opener));
    let is_monoid = |at: usize| has(at, '(') && units[at][1].name() == Some("monoid");
    let last_ring = (0..units.len()).rfind(|&at| has(at, '[') || (at > 0 && is_monoid(at)));
    let (at, found) = match last_ring {
        _ if is_an_ordering => return Ok(None),
        Some(at) if has(at, '[') => (at, Some(units[at])),
        None if has(1, '{') && (has(0, '(') || first.is_some_and(is_coefficient_ring)) => {
            (1, Some(units[1]))
        }
        // `QQ(monoid[x])`, or `(QQ[x])/I`.
        _ => {
            let at = last_ring.unwrap_or(0);
            (at, units.get(at).and_then(|unit| inside(unit, '(')).map_or(Ok(None), brackets)?)
        }
    };
    if found.is_none() {
        return Ok(None);
    }
    let (coefficients, quotient) = (&units[..at], &units[at + 1..]);
    let is_quotient = quotient.first().is_none_or(|unit| unit[0].is('/'));
    match is_quotient && binds_tightly(coefficients) && binds_tightly(quotient) {
        true => Ok(found),
        false => Err(not_written_out(value)),
    }
}

/// Whether no operator among `units` binds more loosely than a ring's brackets, as `**` does.
fn binds_tightly(units: &[&[Token]]) -> bool {
    let is_tight = |unit: &&[Token]| match &unit[0].kind {
        TokenKind::Name(name) => {
            !matches!(&name[..], "if" | "then" | "else" | "for" | "do" | "list" | "try" | "or")
        }
        TokenKind::Punct(mark) => "([{/*^.#'\"".contains(*mark),
        TokenKind::Literal(_) => true,
        TokenKind::Arrow => false,
    };
    let is_tensor = |pair: &[&[Token]]| pair.iter().all(|unit| unit[0].is('*'));
    units.iter().all(is_tight) && !units.windows(2).any(is_tensor)
}

fn makes_a_ring(statement: &[Token]) -> Option<&Token> {
    let gives_it_away = |&at: &usize| {
        let (token, rest) = (&statement[at], &statement[at + 1..]);
        token.is('[')
            || starts_with(&statement[at..], "**")
            || token.name().is_some_and(|name| {
                RING_MAKERS.contains(&name) || (is_coefficient_ring(name) && starts_with(rest, "{"))
            })
    };
    (0..statement.len()).find(gives_it_away).map(|at| &statement[at])
}

/// The names after which braces are taken to make a ring. After most, as `ideal`, they do not.
pub(crate) fn is_coefficient_ring(name: &str) -> bool {
    let stem = name.split('_').next().unwrap_or(name);
    matches!(stem, "QQ" | "ZZ" | "RR" | "CC" | "kk" | "KK" | "k" | "K" | "monoid")
}

fn not_written_out(tokens: &[Token]) -> Error {
    let message = "expected one ring written out, such as `QQ[x,y]` or `QQ[x,y]/I`, since nothing is computed here; paste what `toExternalString monoid R` prints for it";
    refusal(tokens, Span::default(), message)
}
