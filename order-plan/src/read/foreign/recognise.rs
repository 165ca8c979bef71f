//! Telling whose text a reader has been given, so that its refusal can name the right one.

use super::units::{between_commas, inside, integer, span_of, starts_with, units};
use super::{macaulay2, singular};
use crate::error::{Error, Span, joined};
use crate::read::token::{Token, TokenKind};
use crate::read::{synonyms, words};

/// The refusal of a declaration or a list of blocks that was taken for our own language.
pub(crate) fn foreign_text(tokens: &[Token]) -> Option<Error> {
    singular_ring(tokens).or_else(|| macaulay2_ring(tokens)).or_else(|| list_of_blocks(tokens))
}

/// The refusal of a Singular declaration by any reader but its own.
pub(super) fn singular_ring(tokens: &[Token]) -> Option<Error> {
    let keyword = (0..tokens.len()).find(|&at| singular::assigns_a_ring(&tokens[at..]));
    let span = match keyword {
        Some(at) => tokens[at].span,
        None if singular::is_right_hand_side(tokens) => span_of(tokens, Span::default()),
        None => return None,
    };
    Some(Error::new(span, read_it_with("Singular", "singular")))
}

/// The refusal of a Macaulay2 declaration by any reader but its own.
pub(super) fn macaulay2_ring(tokens: &[Token]) -> Option<Error> {
    let is_an_order =
        |name: &str| words::lookup(name).is_some() || synonyms::all().any(|known| known.0 == name);
    let gives_it_away = |three: &&[Token]| match (&three[0].kind, three[2].name()) {
        (TokenKind::Name(name), _) if name == "MonomialOrder" => true,
        (TokenKind::Name(name), _) if is_an_order(name) => false,
        (_, Some(variable)) if words::lookup(variable).is_some() => false,
        (TokenKind::Name(name), _) if macaulay2::is_coefficient_ring(name) => {
            three[1].is('[') || three[1].is('{')
        }
        (TokenKind::Name(_) | TokenKind::Literal(_), Some(_)) => three[1].is('['),
        (TokenKind::Punct(')'), Some(_)) => three[1].is('[') || three[1].is('{'),
        _ => false,
    };
    let found = tokens.windows(3).find(gives_it_away)?;
    Some(Error::new(found[0].span, read_it_with("Macaulay2", "macaulay2")))
}

fn read_it_with(system: &str, function: &str) -> String {
    format!(
        "this is a ring of {system}; read it with `DynOrder::parse_{function}`, whose result prints as an expression of the order language"
    )
}

/// Sage's `degrevlex(2),lex(3)`, or Singular's `dp(2),lp(3),C`.
fn list_of_blocks(tokens: &[Token]) -> Option<Error> {
    let (blocks, span) = (between_commas(tokens), span_of(tokens, Span::default()));
    let of_sage = |block: &&[Token]| {
        let (name, size) = block.split_first()?;
        let ours = synonyms::in_sage(name.name()?).filter(|ours| !ours.contains('['))?;
        Some((integer(inside(size, '(')?)?, ours))
    };
    let message = match blocks.iter().map(of_sage).collect::<Option<Vec<_>>>().as_deref() {
        Some([(_, ours)]) => {
            format!("an order takes no size here, as it does in Sage; write `{ours}`")
        }
        // A longer list would make a message too long to read.
        Some(blocks) if blocks.len() > 8 => {
            "these are blocks as Sage writes them; write `block(n => order, ...)`".into()
        }
        Some(blocks) => {
            let blocks = joined(blocks.iter().map(|(size, ours)| format!("{size} => {ours}")));
            format!("these are blocks as Sage writes them; write `block({blocks})`")
        }
        None if blocks.len() > 1 && blocks.iter().all(|block| is_singular_block(block)) => {
            "these are blocks as Singular writes them; read them with `DynOrder::parse_singular`"
                .into()
        }
        None => return None,
    };
    Some(Error::new(span, message))
}

fn is_singular_block(block: &[Token]) -> bool {
    let Some((name, rest)) = block.split_first() else { return false };
    name.name().is_some_and(singular::is_ordering)
        && (rest.is_empty() || (starts_with(rest, "(") && units(rest).count() == 1))
}
