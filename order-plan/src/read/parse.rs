//! Tokens to a syntax tree.

use super::characters::refuse_strays;
use super::foreign::recognise;
use super::hints;
use super::number::{self, NO_CONSTANTS};
use super::syntax::{Expr, Form, List, Number, Scalar};
use super::token::{Token, TokenKind, group_ends};
use super::words::{self, Wanted, Word};
use crate::error::{Error, Result, Span, counted};

/// Reads one order, plain or between `<` and `>`, with an optional trailing comma.
pub fn parse(tokens: &[Token]) -> Result<Expr> {
    whole(tokens).map_err(|error| recognise::foreign_text(tokens).unwrap_or(error))
}

fn whole(tokens: &[Token]) -> Result<Expr> {
    refuse_strays(tokens)?;
    let parser = Parser { tokens, group_ends: group_ends(tokens)? };
    let mut whole = parser.without_trailing_comma(Part { start: 0, end: tokens.len() });
    if let [open, .., close] = &tokens[..whole.end]
        && open.is('<')
        && close.is('>')
    {
        whole = parser.without_trailing_comma(Part { start: 1, end: whole.end - 1 });
    }
    parser.order(whole)
}

/// A balanced range of tokens, which should be exactly one item of the grammar.
#[derive(Clone, Copy)]
struct Part {
    start: usize,
    end: usize,
}

/// A word, and its arguments if it has parentheses.
struct Call<'a> {
    name: &'a str,
    word: Word,
    wanted: Wanted,
    arguments: Option<Vec<Part>>,
    span: Span,
}

impl Call<'_> {
    fn exactly<const N: usize>(&self) -> Result<[Part; N]> {
        let given = self.arguments.as_deref().unwrap_or_default();
        given.try_into().map_err(|_| {
            self.misused(&format!("takes {}, not {}", counted(N, "argument"), given.len()))
        })
    }

    fn misused(&self, fault: &str) -> Error {
        let (name, usage) = (self.name, self.word.usage(self.wanted));
        Error::new(self.span, format!("`{name}` {fault}; write `{name}{usage}`"))
    }
}

struct Parser<'a> {
    tokens: &'a [Token],
    group_ends: Vec<usize>,
}

impl<'a> Parser<'a> {
    fn order(&self, part: Part) -> Result<Expr> {
        let call = self.call(part, Wanted::Order)?;
        let inner = |part| self.order(part).map(Box::new);
        let form = match call.word {
            Word::Scalar(_) => {
                let name = call.name;
                let message = format!(
                    "`{name}` is a scalar, but an order belongs here; write, for example, `lex({name})`"
                );
                return Err(Error::new(call.span, message));
            }
            Word::Named(named) if call.arguments.is_none() => Form::Named(named, Scalar::LT),
            Word::Named(named) => Form::Named(named, self.scalar(call.exactly::<1>()?[0])?),
            Word::Operator(op) => Form::Apply(op, inner(call.exactly::<1>()?[0])?),
            Word::Reverse => Form::Reverse(inner(call.exactly::<1>()?[0])?),
            Word::Graded => {
                let [scalar, order] = call.exactly()?;
                Form::Graded(self.scalar(scalar)?, inner(order)?)
            }
            Word::Weighted => {
                let [scalar, weights, order] = call.exactly()?;
                Form::Weighted(self.scalar(scalar)?, self.weights(weights)?, inner(order)?)
            }
            Word::Matrix => {
                let [scalar, rows] = call.exactly()?;
                let scalar = self.scalar(scalar)?;
                let wanted = "a list of rows such as `[[1, 1], [1, 0]]`";
                Form::Matrix(scalar, self.list(rows, wanted, Self::weights)?)
            }
            Word::Permute => {
                let [indices, order] = call.exactly()?;
                let wanted = "a list of indices such as `[1, 0]`";
                Form::Permute(self.list(indices, wanted, Self::number)?, inner(order)?)
            }
            Word::Block => {
                let blocks = call.arguments.iter().flatten().map(|&part| self.block(part));
                Form::Block(blocks.collect::<Result<_>>()?)
            }
        };
        Ok(Expr { form, span: call.span })
    }

    fn scalar(&self, part: Part) -> Result<Scalar> {
        let call = self.call(part, Wanted::Scalar)?;
        match call.word {
            Word::Scalar(scalar) if call.arguments.is_none() => Ok(scalar),
            Word::Scalar(_) => Err(call.misused("takes no arguments")),
            Word::Operator(op) => Ok(op.apply(self.scalar(call.exactly::<1>()?[0])?)),
            _ => {
                let message = format!(
                    "`{}` is an order, but a scalar belongs here; use `lt`, `le`, `gt` or `ge`",
                    call.name
                );
                Err(Error::new(call.span, message))
            }
        }
    }

    fn call(&self, part: Part, wanted: Wanted) -> Result<Call<'a>> {
        let Some(Token { kind: TokenKind::Name(name), span }) = self.first(part) else {
            return Err(match wanted {
                Wanted::Order
                    if part.start == 0
                        && self.first(part).is_some_and(|t| t.is('(') || t.is('{')) =>
                {
                    let mut error = self.expected(part, "an order such as `grevlex`");
                    error.message += "; `DynOrder::parse_singular` and `parse_macaulay2` read those systems' lists";
                    error
                }
                Wanted::Order => self.expected(part, "an order such as `grevlex`"),
                Wanted::Scalar => self.expected(part, "a scalar: `lt`, `le`, `gt` or `ge`"),
            });
        };
        let word =
            words::lookup(name).ok_or_else(|| Error::new(*span, hints::unknown(name, wanted)))?;
        let rest = Part { start: part.start + 1, ..part };
        let arguments = match self.first(rest) {
            Some(open) if open.is('(') => Some(self.items(rest)?),
            Some(_) => return Err(self.surplus(rest)),
            None => None,
        };
        Ok(Call { name, word, wanted, arguments, span: self.span(part) })
    }

    fn block(&self, part: Part) -> Result<(Number, Expr)> {
        let arrow = self.outermost(part).find(|&at| self.tokens[at].is_arrow());
        let Some(arrow) = arrow else {
            let message = "a block is a size, `=>` and an order; write, for example, `2 => lex`";
            return Err(Error::new(self.span(part), message));
        };
        let size = self.number(Part { end: arrow, ..part })?;
        Ok((size, self.order(Part { start: arrow + 1, ..part })?))
    }

    fn weights(&self, part: Part) -> Result<List<Number>> {
        self.list(part, "a list of integers such as `[1, 0]`", |parser, part| {
            number::integer(&parser.tokens[part.start..part.end], parser.span(part), true)
        })
    }

    fn list<T>(
        &self,
        part: Part,
        wanted: &str,
        item: fn(&Self, Part) -> Result<T>,
    ) -> Result<List<T>> {
        if !self.first(part).is_some_and(|token| token.is('[')) {
            let mut error = self.expected(part, wanted);
            if let Some(TokenKind::Name(_)) = self.first(part).map(|token| &token.kind) {
                error.message += &format!("; {NO_CONSTANTS}");
            }
            return Err(error);
        }
        let items = self.items(part)?.into_iter().map(|part| item(self, part));
        Ok(List { items: items.collect::<Result<_>>()?, span: self.span(part) })
    }

    fn number(&self, part: Part) -> Result<Number> {
        number::integer(&self.tokens[part.start..part.end], self.span(part), false)
    }

    /// The comma-separated items of the one group that `part` consists of.
    fn items(&self, part: Part) -> Result<Vec<Part>> {
        let group_end = self.group_ends[part.start];
        if group_end < part.end {
            return Err(self.surplus(Part { start: group_end, ..part }));
        }
        let inside = Part { start: part.start + 1, end: group_end - 1 };
        let mut items = Vec::new();
        let mut start = inside.start;
        for comma in self.outermost(inside).filter(|&at| self.tokens[at].is(',')) {
            items.push(Part { start, end: comma });
            start = comma + 1;
        }
        if start < inside.end {
            items.push(Part { start, ..inside });
        }
        Ok(items)
    }

    fn outermost(&self, part: Part) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(part.start), |&at| self.group_ends.get(at).copied())
            .take_while(move |&at| at < part.end)
    }

    fn without_trailing_comma(&self, part: Part) -> Part {
        let trailing = part.start < part.end && self.tokens[part.end - 1].is(',');
        Part { end: part.end - usize::from(trailing), ..part }
    }

    fn first(&self, part: Part) -> Option<&'a Token> {
        self.tokens[part.start..part.end].first()
    }

    /// An empty part points at the token after it, or failing that at the last one.
    fn span(&self, part: Part) -> Span {
        match self.first(part) {
            Some(first) => first.span.to(self.tokens[part.end - 1].span),
            None => self
                .tokens
                .get(part.start)
                .or(self.tokens.last())
                .map_or(Span::default(), |t| t.span),
        }
    }

    fn expected(&self, part: Part, wanted: &str) -> Error {
        let found = self.first(part).map_or("nothing".into(), Token::quoted);
        Error::new(self.span(part), format!("expected {wanted}, found {found}"))
    }

    fn surplus(&self, part: Part) -> Error {
        let token = &self.tokens[part.start];
        let fix = if token.is(',') {
            "an expression holds one order: join several with `block`"
        } else {
            "remove it, or add a missing `,` before it"
        };
        Error::new(token.span, format!("unexpected {}; {fix}", token.quoted()))
    }
}
