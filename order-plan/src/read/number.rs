//! Integer literals, as Rust writes them.

use super::syntax::Number;
use super::token::{Token, TokenKind};
use crate::error::{Error, Result, Span};

pub(crate) const SCALE_THE_ROW: &str =
    "scale the whole row until its weights are integers, which keeps the order";

/// The remedy for a name where numbers belong.
pub(crate) const NO_CONSTANTS: &str = "a `const` or a variable cannot be read here: write the value out, or build a `DynOrder` from it";

/// Each suffix, with its width and whether it is signed.
const SUFFIXES: [(&str, u32, bool); 12] = [
    ("u8", 8, false),
    ("u16", 16, false),
    ("u32", 32, false),
    ("u64", 64, false),
    ("u128", 128, false),
    ("usize", 64, false),
    ("i8", 8, true),
    ("i16", 16, true),
    ("i32", 32, true),
    ("i64", 64, true),
    ("i128", 128, true),
    ("isize", 64, true),
];

/// The one integer that `tokens`, which lie at `span`, should be.
pub(crate) fn integer(tokens: &[Token], span: Span, is_weight: bool) -> Result<Number> {
    // Signs can pile up through `macro_rules!`: `-$w` where `$w` is `-1`.
    let (signs, rest) =
        tokens.split_at(tokens.iter().take_while(|t| t.is('-') || t.is('+')).count());
    let refuse = |fix: Option<&str>| {
        let found = rest.first().map_or("nothing".into(), Token::quoted);
        let fix = fix.map_or(String::new(), |fix| format!("; {fix}"));
        Err(Error::new(span, format!("expected an integer literal, found {found}{fix}")))
    };
    let literal = match rest.first().map(|token| &token.kind) {
        _ if is_weight && is_fraction(rest) => {
            let message = format!("expected an integer literal, not a fraction; {SCALE_THE_ROW}");
            return Err(Error::new(span, message));
        }
        Some(TokenKind::Literal(literal)) => literal,
        Some(TokenKind::Name(_)) => return refuse(Some(NO_CONSTANTS)),
        _ => return refuse(None),
    };
    let suffix = SUFFIXES.iter().find(|suffix| literal.ends_with(suffix.0));
    let Some(magnitude) = magnitude(&literal[..literal.len() - suffix.map_or(0, |s| s.0.len())])
    else {
        return refuse(None);
    };
    if rest.len() > 1 {
        let message = "expected one integer literal; write each value out, between commas";
        return Err(Error::new(span, message));
    }
    let negative = signs.iter().filter(|sign| sign.is('-')).count() % 2 == 1;
    let value = if negative { -magnitude } else { magnitude };
    match suffix {
        Some(&(suffix, bits, signed)) if !fits(value, bits, signed) => {
            Err(Error::new(span, format!("this number does not fit `{suffix}`; remove the suffix")))
        }
        _ => Ok(Number { value, span }),
    }
}

/// Whether `tokens` start as `2.5`, `.5`, `1e-3` and `5/2` do.
pub(crate) fn is_fraction(tokens: &[Token]) -> bool {
    let is_literal = |at: usize| tokens.get(at).is_some_and(Token::is_literal);
    match tokens.first().map(|token| &token.kind) {
        Some(TokenKind::Literal(text)) => {
            let after_digits = text.trim_start_matches(|c: char| c.is_ascii_digit() || c == '_');
            after_digits.starts_with(['.', 'e', 'E']) || (is_literal(2) && tokens[1].is('/'))
        }
        Some(TokenKind::Punct('.')) => is_literal(1),
        _ => false,
    }
}

fn fits(value: i64, bits: u32, signed: bool) -> bool {
    let high_bits = value >> (bits - u32::from(signed)).min(63);
    high_bits == 0 || (signed && high_bits == -1)
}

/// Saturated: every range check is far below `i64::MAX`.
fn magnitude(literal: &str) -> Option<i64> {
    let (digits, radix) = [("0x", 16), ("0o", 8), ("0b", 2)]
        .iter()
        .find_map(|&(prefix, radix)| Some((literal.strip_prefix(prefix)?, radix)))
        .unwrap_or((literal, 10));
    let mut value = None;
    for digit in digits.chars().filter(|&c| c != '_') {
        let shifted = value.unwrap_or(0i64).saturating_mul(radix.into());
        value = Some(shifted.saturating_add(digit.to_digit(radix)?.into()));
    }
    value
}
