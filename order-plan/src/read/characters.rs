//! Characters that pasting brings along, which no order has.

use super::token::{Token, TokenKind};
use crate::error::{Error, Result, excerpt};

/// Names the first quotation mark, invisible character or look-alike of an ASCII one.
///
/// This comes before the grammar, which would blame what such a character has cut in two.
pub(crate) fn refuse_strays(tokens: &[Token]) -> Result<()> {
    for token in tokens {
        let stray = match &token.kind {
            TokenKind::Name(text) | TokenKind::Literal(text) => text.chars().find(|&c| is_stray(c)),
            TokenKind::Punct(c) => Some(*c).filter(|&c| is_stray(c)),
            TokenKind::Arrow => None,
        };
        if let Some(stray) = stray {
            return Err(Error::new(token.span, complaint(stray, token)));
        }
    }
    Ok(())
}

fn is_stray(c: char) -> bool {
    !c.is_ascii_graphic() || is_quote(c)
}

fn is_quote(c: char) -> bool {
    matches!(c, '"' | '\'' | '`' | '\u{2018}'..='\u{201f}' | '«' | '»')
}

fn complaint(stray: char, token: &Token) -> String {
    let code = format!("U+{:04X}", u32::from(stray));
    let place = match &token.kind {
        TokenKind::Name(text) | TokenKind::Literal(text) => format!(" in {}", excerpt(text)),
        _ => String::new(),
    };
    match stray {
        '`' => "unexpected backtick; write the order without quotes".into(),
        _ if is_quote(stray) => format!("unexpected `{stray}`; write the order without quotes"),
        '\0' => format!(
            "unexpected invisible character {code}; if the text is UTF-16, decode it as such"
        ),
        '\u{1b}' => {
            format!("unexpected {code}, which starts a terminal's colour code; paste plain text")
        }
        '\u{fffd}' => {
            format!("unexpected {code}, the mark of a failed decoding; check the text's encoding")
        }
        _ if stray.escape_debug().len() > 1 => {
            format!("unexpected invisible character {code}{place}; remove it")
        }
        _ => {
            format!("unexpected character {code} `{stray}`{place}; remove it, or type it in ASCII")
        }
    }
}
