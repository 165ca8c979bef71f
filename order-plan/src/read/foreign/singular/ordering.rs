//! The ordering of a Singular ring: the last of its three parts.

use crate::error::{Error, Result, Span, counted, excerpt};
use crate::limits;
use crate::read::foreign::pieces::{Pieces, padded};
use crate::read::foreign::term::{Allowance, Infix, Shape, Term, as_count, terms};
use crate::read::named::Named;
use crate::read::syntax::{Expr, Form, List, Number, Scalar};
use crate::read::token::Token;

/// One ordering of the list.
#[derive(Clone)]
enum Item {
    /// `dp(3)`, or `dp` for one variable. The last block takes the variables left over.
    Named(Named, Option<usize>),
    /// `wp(2, 3)` or `M(...)`.
    Fixed(Form, usize),
    /// `a(1, 2)`. The weights of `A` are `wide`: Singular keeps them in 64 bits.
    Row { row: List<Number>, wide: bool },
    /// `c` or `C`, which place a module's components.
    Component,
    /// `L(255)`, which bounds the exponents.
    Bound,
}

/// Reads an ordering of `arity` variables, such as `(lp(3), dp)`.
pub(super) fn read(tokens: &[Token], arity: usize) -> Result<Expr> {
    let terms = terms(tokens)?;
    let whole = terms[0].span.to(terms[terms.len() - 1].span);
    let terms = match &terms[..] {
        [Term { shape: Shape::Group('(', inner), .. }] => inner,
        // `ordstr` leaves the parentheses out.
        _ => &terms,
    };
    let (mut items, mut allowance, mut has_component) = (Vec::new(), Allowance::new(), false);
    for term in terms {
        let item = item(term, &mut allowance)?;
        if matches!(item, Item::Component) && std::mem::replace(&mut has_component, true) {
            return Err(term.error("an ordering has one `c` or `C` at most; remove this one"));
        }
        items.push((item, term.span));
    }
    // If the joined blocks no longer cover the variables, Singular refuses the ring. Its manual
    // allows it, so it is then read as written.
    arrange(join_lex_blocks(&items), arity, whole).or_else(|_| arrange(items, arity, whole))
}

/// Singular joins an `lp` to an `lp` before it, and in doing so counts it as one variable, or as
/// none if the first has no size. Its results are in the order that comes of this.
fn join_lex_blocks(items: &[(Item, Span)]) -> Vec<(Item, Span)> {
    let one_variable_lex = [Named::COLEX, Named::LEX.graded(false), Named::REVLEX.graded(false)];
    let mut joined = Vec::new();
    for (item, span) in items {
        match (joined.last_mut(), item) {
            (Some((Item::Named(named, size), _)), Item::Named(Named::LEX, _))
                if *named == Named::LEX
                    || (*size == Some(1) && one_variable_lex.contains(named)) =>
            {
                (*named, *size) = (Named::LEX, size.map(|size| size.saturating_add(1)));
            }
            _ => joined.push((item.clone(), *span)),
        }
    }
    joined
}

fn arrange(mut items: Vec<(Item, Span)>, arity: usize, whole: Span) -> Result<Expr> {
    items.retain(|(item, _)| !matches!(item, Item::Component | Item::Bound));
    let Some(last) = items.iter().rposition(|(item, _)| !matches!(item, Item::Row { .. })) else {
        return Err(Error::new(whole, "no block orders the variables; add one, such as `dp`"));
    };
    let trailing_rows = items.split_off(last + 1);
    let mut pieces = Pieces::new(arity);
    for (at, (item, span)) in items.into_iter().enumerate() {
        match item {
            Item::Named(named, size) => {
                let size = size.unwrap_or(1);
                let takes_rest = at == last && trailing_rows.is_empty();
                let size = if takes_rest { size.max(pieces.left()) } else { size };
                // Singular's own comparisons go wrong after such a block.
                if size == 0 && (at > 0 || arity == 1) {
                    return Err(Error::new(span, "this block has no variables; remove it"));
                }
                pieces.push_block(size, Expr::named(named, span))?;
            }
            Item::Fixed(form, size) => pieces.push_block(size, Expr { form, span })?,
            Item::Row { row, wide } => {
                if !wide {
                    refuse_overrun(&row, pieces.left())?;
                }
                pieces.push_row(row);
            }
            Item::Component | Item::Bound => {}
        }
    }
    let left = pieces.left();
    let mut rows: Vec<_> = (trailing_rows.into_iter())
        .filter_map(|(item, _)| if let Item::Row { row, .. } = item { Some(row) } else { None })
        .collect();
    if rows.last().map_or(0, |row| row.items.len()) < left || rows.len() < left {
        let covered = counted(arity - left, "variable");
        let message = format!(
            "the blocks take {covered}, but the arity is {arity}; make them agree, or end with a block such as `dp`"
        );
        return Err(Error::new(whole, message));
    }
    // Rows after the last block are all that orders the variables left over.
    if left > 0 {
        rows.iter_mut().for_each(|row| row.items.truncate(left));
        rows.truncate(limits::MATRIX + 1);
        let span = rows[0].span.to(rows[rows.len() - 1].span);
        let items = rows.into_iter().map(|row| padded(row, left)).collect::<Result<_>>()?;
        pieces.push_block(
            left,
            Expr { form: Form::Matrix(Scalar::LT, List { items, span }), span },
        )?;
    }
    pieces.finish(whole)
}

/// Singular 4.3.1 means to ignore the weights past the last variable. But if the row starts with a
/// zero, one of them can take that zero's place, and whether it does varies with what ran before.
fn refuse_overrun(row: &List<Number>, left: usize) -> Result<()> {
    match row.items.iter().skip(left).find(|weight| weight.value != 0) {
        Some(surplus) if row.items[0].value == 0 => {
            let message = "this weight lies past the last variable, and Singular may put it in place of the row's first; remove it";
            Err(Error::new(surplus.span, message))
        }
        _ => Ok(()),
    }
}

fn item(term: &Term, allowance: &mut Allowance) -> Result<Item> {
    let Shape::Name(name, arguments) = &term.shape else {
        return Err(term.error("expected an ordering, such as `dp` or `lp(3)`"));
    };
    let mut numbers = || {
        let mut items = Vec::new();
        match arguments.as_deref() {
            Some(list @ Term { shape: Shape::Group('(', _), .. }) => {
                append_integers(list, &mut items, allowance)?;
            }
            Some(other) => return Err(other.error("expected integers in parentheses")),
            None => {}
        }
        Ok(List { items, span: term.span })
    };
    let mut weights = || match numbers()? {
        list if list.items.is_empty() => {
            Err(term.error(format!("`{name}` needs its weights; write `{name}(w, ...)`")))
        }
        list => Ok(list),
    };
    let named = match *name {
        "lp" => Named::LEX,
        "ip" | "rp" => Named::COLEX,
        "ls" => Named::SYMLEX,
        "is" | "rs" => Named::REVLEX,
        "Dp" => Named::LEX.graded(false),
        "dp" => Named::REVLEX.graded(false),
        "Ds" => Named::LEX.graded(true),
        "ds" => Named::REVLEX.graded(true),
        "wp" => return weighted_block(weights()?, false, Named::REVLEX),
        "Wp" => return weighted_block(weights()?, false, Named::LEX),
        "ws" => return weighted_block(weights()?, true, Named::REVLEX),
        "Ws" => return weighted_block(weights()?, true, Named::LEX),
        "M" => return matrix(weights()?),
        "a" | "aa" | "am" => return weights().map(|row| Item::Row { row, wide: false }),
        "A" => return unsigned_row(weights()?),
        "c" | "C" => return numbers().map(|_| Item::Component),
        "L" => return numbers().map(|_| Item::Bound),
        _ => return Err(term.error(unknown(name))),
    };
    match numbers()?.items[..] {
        [] if arguments.is_none() => Ok(Item::Named(named, None)),
        [size] => Ok(Item::Named(named, Some(as_count(size)?))),
        _ => Err(term.error(format!("`{name}` takes one size or none; write `{name}(n)`"))),
    }
}

pub(crate) fn is_ordering(name: &str) -> bool {
    const NAMES: &str = "lp dp Dp ip rp ls ds Ds is rs wp Wp ws Ws M a aa am A c C L";
    NAMES.split(' ').any(|known| known == name)
}

fn unknown(name: &str) -> String {
    match name {
        "s" | "S" | "IS" => format!(
            "`{name}` orders a module by its generators, which an order on monomials cannot express; remove it"
        ),
        _ => format!(
            "unknown Singular ordering {}; use lp, dp, Dp, ip, ls, ds, Ds, is, wp, Wp, ws, Ws, M or a",
            excerpt(name)
        ),
    }
}

fn weighted_block(row: List<Number>, descending: bool, mut tie_break: Named) -> Result<Item> {
    let size = row.items.len();
    // Singular turns these into `dp(n)` and `Dp(n)`, so they too take the variables left over.
    if row.items.iter().all(|weight| weight.value == if descending { -1 } else { 1 }) {
        return Ok(Item::Named(tie_break.graded(false), Some(size)));
    }
    if descending && size == 1 && row.items[0].value == 0 {
        let message = "Singular ties all powers of this variable; give it a weight other than 0";
        return Err(Error::new(row.span, message));
    }
    // This keeps `wp` and `Wp` global where a weight is zero.
    if !descending && row.items.iter().any(|weight| weight.value <= 0) {
        tie_break = tie_break.graded(false);
    }
    let inner = Expr::named(tie_break, row.span);
    Ok(Item::Fixed(Expr::weighted(Scalar::strict(descending), row, inner).form, size))
}

fn unsigned_row(row: List<Number>) -> Result<Item> {
    match row.items.iter().find(|weight| weight.value < 0) {
        Some(weight) => {
            let message = "Singular compares the sums of `A` without their sign, which gives no monomial order; use `a`";
            Err(Error::new(weight.span, message))
        }
        None => Ok(Item::Row { row, wide: true }),
    }
}

fn matrix(List { items, span }: List<Number>) -> Result<Item> {
    let size = items.len().isqrt();
    if size * size != items.len() {
        let count = counted(items.len(), "weight");
        return Err(Error::new(
            span,
            format!("`M` has {count}; give it a square matrix, row by row"),
        ));
    }
    let row =
        |row: &[Number]| List { items: row.to_vec(), span: row[0].span.to(row[size - 1].span) };
    let rows = List { items: items.chunks(size).map(row).collect(), span };
    Ok(Item::Fixed(Form::Matrix(Scalar::LT, rows), size))
}

/// `w:n` repeats a weight, and `a..b` counts up or down.
fn append_integers(term: &Term, out: &mut Vec<Number>, allowance: &mut Allowance) -> Result<()> {
    let number = |value| Number { value, span: term.span };
    match &term.shape {
        Shape::Group('(', items) => {
            items.iter().try_for_each(|item| append_integers(item, out, allowance))?;
        }
        Shape::Name("intvec", Some(items)) => append_integers(items, out, allowance)?,
        Shape::Infix(Infix::Colon, sides) => {
            let (weight, count) = (sides[0].integer()?, sides[1].count()?);
            allowance.spend(count as u64, term.span)?;
            out.extend(std::iter::repeat_n(weight, count));
        }
        Shape::Infix(Infix::Range, ends) => {
            let (from, to) = (ends[0].integer()?.value, ends[1].integer()?.value);
            allowance.spend(from.abs_diff(to), term.span)?;
            let step = (to - from).signum();
            out.extend((0..=(to - from).abs()).map(|count| number(from + step * count)));
        }
        _ => out.push(term.integer()?),
    }
    Ok(())
}
