//! Text to tokens, split as Rust splits a macro's input.

use super::token::{Token, TokenKind};
use crate::error::{Error, Result, Span};
use crate::limits;

/// How a language marks its comments, and whether it has strings.
pub(crate) struct Lexicon {
    pub(crate) line: &'static str,
    pub(crate) open: &'static str,
    pub(crate) close: &'static str,
    pub(crate) nest: bool,
    /// What lies between two `"` is one literal, whatever it holds.
    pub(crate) strings: bool,
}

/// Splits `text` into tokens with byte positions, dropping white space and comments.
pub fn tokenize(text: &str) -> Result<Vec<Token>> {
    split(text, &Lexicon { line: "//", open: "/*", close: "*/", nest: true, strings: false })
}

pub(crate) fn split(text: &str, lexicon: &Lexicon) -> Result<Vec<Token>> {
    if text.len() > limits::TEXT {
        let start = (0..=limits::TEXT).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0);
        let message = format!("the order's text is longer than {} bytes; shorten it", limits::TEXT);
        return Err(Error::new(Span { start, end: text.len() }, message));
    }
    let mut tokens = Vec::new();
    let (mut start, mut strings) = (0, lexicon.strings);
    while let Some(first) = text[start..].chars().next() {
        let rest = &text[start..];
        if strings && first == '"' {
            // After a quote that is never closed, no other is searched for its end.
            let Some(contents) = string_contents(rest) else {
                strings = false;
                continue;
            };
            let quote = (1, TokenKind::Punct('"'));
            let literal = (contents.len(), TokenKind::Literal(contents.into()));
            for (len, kind) in [quote.clone(), literal, quote] {
                tokens.push(Token { kind, span: Span { start, end: start + len } });
                start += len;
            }
            continue;
        }
        let (len, kind) = if first.is_whitespace()
            || (is_mark(first) && !splits_a_word(text, start))
        {
            (first.len_utf8(), None)
        } else if rest.starts_with(lexicon.line) {
            (rest.find(['\n', '\r']).unwrap_or(rest.len()), None)
        } else if rest.starts_with(lexicon.open) {
            let span = Span { start, end: start + 2 };
            let unclosed = || {
                Error::new(span, format!("this comment is never closed; add `{}`", lexicon.close))
            };
            (block_comment_len(rest, lexicon).ok_or_else(unclosed)?, None)
        } else if rest.starts_with("=>") {
            (2, Some(TokenKind::Arrow))
        } else if first.is_ascii_digit() {
            let literal = literal(rest);
            (literal.len(), Some(TokenKind::Literal(literal.into())))
        } else if is_word(first) {
            let unraw = rest.strip_prefix("r#").filter(|s| s.starts_with(is_word)).unwrap_or(rest);
            let name = prefix_while(unraw, is_word);
            (rest.len() - unraw.len() + name.len(), Some(TokenKind::Name(name.into())))
        } else {
            // Typeset text has a minus sign of its own.
            (
                first.len_utf8(),
                Some(TokenKind::Punct(if first == '\u{2212}' { '-' } else { first })),
            )
        };
        tokens.extend(kind.map(|kind| Token { kind, span: Span { start, end: start + len } }));
        start += len;
    }
    Ok(tokens)
}

/// What the string at the start of `text` holds, if there is one and it is closed.
fn string_contents(text: &str) -> Option<&str> {
    let (rest, mut escaped) = (text.strip_prefix('"')?, false);
    let closes = |c| {
        let closes = c == '"' && !escaped;
        escaped = c == '\\' && !escaped;
        closes
    };
    rest.find(closes).map(|end| &rest[..end])
}

/// A byte-order mark, or a direction mark, which Rust counts as white space.
fn is_mark(c: char) -> bool {
    matches!(c, '\u{feff}' | '\u{200e}' | '\u{200f}')
}

/// Whether the marks at `at` lie inside what looks like one word.
fn splits_a_word(text: &str, at: usize) -> bool {
    text[..at].ends_with(is_word) && text[at..].trim_start_matches(is_mark).starts_with(is_word)
}

/// Digits, letters and single dots: two dots are a range.
fn literal(text: &str) -> &str {
    let ends = |&(at, c): &(usize, char)| !is_word(c) && (c != '.' || text[at..].starts_with(".."));
    &text[..text.char_indices().find(ends).map_or(text.len(), |end| end.0)]
}

fn is_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

fn prefix_while(text: &str, keep: impl Fn(char) -> bool) -> &str {
    &text[..text.find(|c| !keep(c)).unwrap_or(text.len())]
}

fn block_comment_len(text: &str, lexicon: &Lexicon) -> Option<usize> {
    let (mut at, mut depth) = (2, 1);
    while depth > 0 {
        match text.as_bytes().get(at..at + 2)? {
            pair if lexicon.nest && pair == lexicon.open.as_bytes() => {
                (at, depth) = (at + 2, depth + 1)
            }
            pair if pair == lexicon.close.as_bytes() => (at, depth) = (at + 2, depth - 1),
            _ => at += 1,
        }
    }
    Some(at)
}
