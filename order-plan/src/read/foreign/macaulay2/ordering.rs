//! The value of a Macaulay2 ring's `MonomialOrder`.

use super::integers::{self, is_list};
use crate::error::{Error, Result, Span, excerpt};
use crate::read::foreign::pieces::Pieces;
use crate::read::foreign::term::{Allowance, Infix, Shape, Term, as_count, terms};
use crate::read::named::Named;
use crate::read::syntax::{Expr, List, Number, Scalar};
use crate::read::token::Token;

const GREVLEX: Named = Named::REVLEX.graded(false);

/// Each variable's weight in a block of `GRevLex`, or `None` if all are 1. An error says why they
/// are not known, which matters only if there is such a block.
pub(super) type Degrees = Result<Option<Vec<Number>>>;

/// Reads an ordering that has no ring round it, so that each variable has degree 1.
pub(super) fn read_alone(tokens: &[Token], arity: usize) -> Result<Expr> {
    let terms = terms(tokens)?;
    let mut reader = Reader::new(arity, Ok(None), Allowance::new());
    // These options of the ring may have been cut out with it.
    let is_skipped =
        |term: &&Term| matches!(option(term), Some(("Global" | "Inverses" | "MonomialSize", _)));
    terms.iter().filter(|term| !is_skipped(term)).try_for_each(|term| reader.item(term))?;
    reader.finish(terms[0].span.to(terms[terms.len() - 1].span))
}

pub(super) fn is_ordering(name: &str) -> bool {
    sized(name).is_some() || matches!(name, "GLex" | "Eliminate" | "ProductOrder")
}

/// `key => value`.
fn option<'t, 'a>(term: &'t Term<'a>) -> Option<(&'a str, &'t Term<'a>)> {
    let Shape::Infix(Infix::Arrow, sides) = &term.shape else { return None };
    let Shape::Name(key, None) = sides[0].shape else { return None };
    Some((key, &sides[1]))
}

/// The orders that take a size. Macaulay2's `RevLex` looks at the first difference.
fn sized(name: &str) -> Option<Named> {
    match name {
        "Lex" | "GroupLex" => Some(Named::LEX),
        "RevLex" | "GroupRevLex" => Some(Named::SYMLEX),
        "GRevLex" => Some(GREVLEX),
        _ => None,
    }
}

pub(super) struct Reader {
    pieces: Pieces,
    degrees: Degrees,
    allowance: Allowance,
}

impl Reader {
    pub(super) fn new(arity: usize, degrees: Degrees, allowance: Allowance) -> Self {
        Reader { pieces: Pieces::new(arity), degrees, allowance }
    }

    pub(super) fn push_row(&mut self, row: List<Number>) {
        self.pieces.push_row(row);
    }

    /// The variables that no block has taken are a block of `GRevLex`.
    pub(super) fn finish(mut self, whole: Span) -> Result<Expr> {
        self.rest(GREVLEX, whole)?;
        self.pieces.finish(whole)
    }

    pub(super) fn item(&mut self, term: &Term) -> Result<()> {
        self.allowance.spend(1, term.span)?;
        if let Some((key, value)) = option(term) {
            return self.option(key, value, term);
        }
        match &term.shape {
            Shape::Group('(' | '{', items) => items.iter().try_for_each(|item| self.item(item)),
            Shape::Infix(Infix::Colon, sides) => {
                (0..sides[0].count()?).try_for_each(|_| self.item(&sides[1]))
            }
            Shape::Integer(_) | Shape::Infix(Infix::Range, _) => {
                let sizes = self.integers(term)?.items.into_iter();
                sizes
                    .into_iter()
                    .try_for_each(|size| self.block(GREVLEX, as_count(size)?, size.span))
            }
            Shape::Name("GLex", None) => self.rest(Named::LEX.graded(false), term.span),
            Shape::Name(name, None) => {
                self.rest(sized(name).ok_or_else(|| term.error(misused(name)))?, term.span)
            }
            Shape::Name("Eliminate", Some(count)) => {
                let count = match &count.shape {
                    Shape::Group('{', items) if items.len() == 1 => items[0].count()?,
                    _ => count.count()?,
                };
                let count = count.min(self.pieces.left());
                self.allowance.spend(count as u64, term.span)?;
                let items = vec![Number { value: 1, span: term.span }; count];
                self.pieces.push_row(List { items, span: term.span });
                Ok(())
            }
            Shape::Name("ProductOrder", Some(list)) => match &list.shape {
                Shape::Group(_, blocks) => blocks.iter().try_for_each(|block| {
                    self.allowance.spend(1, block.span)?;
                    self.option("GRevLex", block, block)
                }),
                _ => Err(term.error(misused("ProductOrder"))),
            },
            Shape::Name("toList" | "splice" | "VerticalList", Some(items)) => self.item(items),
            Shape::Name(name, Some(_)) => Err(term.error(misused(name))),
            _ => Err(term.error("expected an ordering, such as `GRevLex` or `{Lex => 2, 3}`")),
        }
    }

    fn option(&mut self, key: &str, value: &Term, whole: &Term) -> Result<()> {
        match key {
            "Weights" if value.integer().is_ok() => Err(whole.error(misused(key))),
            "Weights" => {
                let row = List { span: whole.span, ..self.integers(value)? };
                self.pieces.push_row(row);
                Ok(())
            }
            "GRevLex" if is_list(value) => {
                let row = List { span: whole.span, ..self.integers(value)? };
                if let Some(degree) = row.items.iter().find(|degree| degree.value <= 0) {
                    let message =
                        "`GRevLex` takes positive degrees; put other weights in `Weights`";
                    return Err(Error::new(degree.span, message));
                }
                self.weighted_block(row)
            }
            // These place a module's components, and size the exponents.
            "Position" if matches!(value.shape, Shape::Name("Up" | "Down", None)) => Ok(()),
            "MonomialSize" => value.integer().map(drop),
            _ => {
                let named = sized(key).ok_or_else(|| whole.error(misused(key)))?;
                self.block(named, value.count()?, whole.span)
            }
        }
    }

    fn block(&mut self, named: Named, size: usize, span: Span) -> Result<()> {
        let left = self.pieces.left();
        if named == GREVLEX
            && (1..=left).contains(&size)
            && let Some(degrees) = self.degrees.as_ref().map_err(Error::clone)?
        {
            let items = degrees[degrees.len() - left..][..size].to_vec();
            return self.weighted_block(List { items, span });
        }
        self.pieces.push_block(size, Expr::named(named, span))
    }

    fn weighted_block(&mut self, row: List<Number>) -> Result<()> {
        let (size, revlex) = (row.items.len(), Expr::named(Named::REVLEX, row.span));
        self.pieces.push_block(size, Expr::weighted(Scalar::LT, row, revlex))
    }

    fn rest(&mut self, named: Named, span: Span) -> Result<()> {
        self.block(named, self.pieces.left(), span)
    }

    fn integers(&mut self, term: &Term) -> Result<List<Number>> {
        integers::row(term, &mut self.allowance)
    }
}

fn misused(name: &str) -> String {
    let usage = match name {
        "GLex" => "GLex",
        "Eliminate" => "Eliminate n",
        "ProductOrder" => "ProductOrder {n, ...}",
        "Weights" => "Weights => {w, ...}",
        "Position" => "Position => Up",
        "MonomialSize" => "MonomialSize => 16",
        "NCLex" => return "`NCLex` orders words, which exponent vectors cannot express".into(),
        _ if sized(name).is_some() => &format!("{name} => n"),
        _ => {
            return format!(
                "unknown Macaulay2 ordering {}; use Lex, GLex, GRevLex, RevLex, GroupLex, GroupRevLex, Weights, Eliminate or ProductOrder",
                excerpt(name)
            );
        }
    };
    format!("`{name}` is not written so; write `{usage}`")
}
