//! Rust tokens to a plan, with the language's errors put back on the tokens.

use order_plan::{Plan, Token, TokenKind};
use proc_macro2::{Delimiter, Ident, Spacing, Span, TokenStream, TokenTree};
use quote::quote;
use syn::ext::IdentExt;

/// An order that has passed every check, so that emitting it cannot fail.
pub(crate) struct Order {
    pub(crate) plan: Plan,
    /// The expression in a standard spelling.
    pub(crate) text: String,
}

/// Reads the expression in `input` for monomials of `arity` coordinates, if that is known.
/// An error in an empty input points at `surroundings`.
pub(crate) fn order(
    input: TokenStream,
    arity: Option<usize>,
    surroundings: Span,
) -> syn::Result<Order> {
    let flat = Flat::new(input);
    let checked = order_plan::parse(&flat.tokens)
        .and_then(|expr| Ok(Order { plan: Plan::new(&expr, arity)?, text: expr.to_string() }));
    checked.map_err(|error| match flat.spans.get(error.span.start..error.span.end) {
        Some(spans @ [first, ..]) => {
            // Spans cannot be joined on stable Rust, but an error covers its first and last token.
            let ends = [first, &spans[spans.len() - 1]].map(|span| Ident::new("_", *span));
            syn::Error::new_spanned(quote!(#(#ends)*), error.message)
        }
        _ => syn::Error::new(surroundings, error.message),
    })
}

/// Tokens in one list, with delimiters as tokens of their own. A position is an index.
#[derive(Default)]
struct Flat {
    tokens: Vec<Token>,
    spans: Vec<Span>,
}

impl Flat {
    /// Keeps its own stack, since the input can be nested to any depth.
    fn new(input: TokenStream) -> Flat {
        let mut flat = Flat::default();
        let mut open = vec![(input.into_iter().peekable(), None)];
        while let Some((trees, closer)) = open.last_mut() {
            match trees.next() {
                Some(TokenTree::Group(group)) => {
                    let delimiters = match group.delimiter() {
                        Delimiter::Parenthesis => Some(('(', ')')),
                        Delimiter::Bracket => Some(('[', ']')),
                        Delimiter::Brace => Some(('{', '}')),
                        // What `macro_rules!` wraps a fragment in.
                        Delimiter::None => None,
                    };
                    if let Some((opener, _)) = delimiters {
                        flat.push(TokenKind::Punct(opener), group.span_open());
                    }
                    let closer = delimiters.map(|(_, closer)| (closer, group.span_close()));
                    open.push((group.stream().into_iter().peekable(), closer));
                }
                Some(TokenTree::Ident(name)) => {
                    flat.push(TokenKind::Name(name.unraw().to_string()), name.span());
                }
                Some(TokenTree::Literal(literal)) => {
                    let text = literal.to_string();
                    if text.starts_with('-') {
                        flat.push(TokenKind::Punct('-'), literal.span());
                    }
                    flat.push(
                        TokenKind::Literal(text.trim_start_matches('-').into()),
                        literal.span(),
                    );
                }
                Some(TokenTree::Punct(punct)) => {
                    let is_head = |next: &TokenTree| matches!(next, TokenTree::Punct(p) if p.as_char() == '>');
                    let arrow = punct.as_char() == '='
                        && punct.spacing() == Spacing::Joint
                        && trees.next_if(is_head).is_some();
                    let kind =
                        if arrow { TokenKind::Arrow } else { TokenKind::Punct(punct.as_char()) };
                    flat.push(kind, punct.span());
                }
                None => {
                    if let Some((closer, span)) = *closer {
                        flat.push(TokenKind::Punct(closer), span);
                    }
                    open.pop();
                }
            }
        }
        flat
    }

    fn push(&mut self, kind: TokenKind, span: Span) {
        let start = self.tokens.len();
        self.tokens.push(Token { kind, span: order_plan::Span { start, end: start + 1 } });
        self.spans.push(span);
    }
}
