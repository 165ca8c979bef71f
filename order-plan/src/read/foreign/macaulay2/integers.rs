//! Macaulay2's lists, in which `n:x` repeats an item and `a..b` counts up.

use crate::error::Result;
use crate::read::foreign::term::{Allowance, Infix, Shape, Term};
use crate::read::syntax::{List, Number};

/// An item of a list, once its repetitions and ranges are written out.
enum Item<'t, 'a> {
    Integer(Number),
    Other(&'t Term<'a>),
}

/// A list of integers.
pub(super) fn row(term: &Term, allowance: &mut Allowance) -> Result<List<Number>> {
    let integer = |item| match item {
        Item::Integer(number) => Ok(number),
        Item::Other(term) => term.integer(),
    };
    let items = items(term, allowance)?.into_iter().map(integer).collect::<Result<_>>()?;
    Ok(List { items, span: term.span })
}

/// A list of lists of integers. `None` if no item is a list; otherwise an integer is a list of one.
pub(super) fn rows(term: &Term, allowance: &mut Allowance) -> Result<Option<Vec<List<Number>>>> {
    let items = items(term, allowance)?;
    if !items.iter().any(|item| matches!(item, Item::Other(term) if is_list(term))) {
        return Ok(None);
    }
    let as_row = |item| match item {
        Item::Integer(number) => Ok(List { items: vec![number], span: number.span }),
        Item::Other(term) => row(term, allowance),
    };
    items.into_iter().map(as_row).collect::<Result<_>>().map(Some)
}

pub(super) fn is_list(term: &Term) -> bool {
    matches!(term.shape, Shape::Group('{', _) | Shape::Name("toList" | "splice", _))
}

fn items<'t, 'a>(term: &'t Term<'a>, allowance: &mut Allowance) -> Result<Vec<Item<'t, 'a>>> {
    let mut items = Vec::new();
    append(term, true, &mut items, allowance)?;
    Ok(items)
}

/// Sequences are spliced in, and lists are not.
fn append<'t, 'a>(
    term: &'t Term<'a>,
    outermost: bool,
    out: &mut Vec<Item<'t, 'a>>,
    allowance: &mut Allowance,
) -> Result<()> {
    allowance.spend(1, term.span)?;
    match &term.shape {
        Shape::Group(opener, items) if outermost || *opener == '(' => {
            items.iter().try_for_each(|item| append(item, false, out, allowance))?;
        }
        Shape::Name("toList" | "splice", Some(items)) if outermost => {
            append(items, true, out, allowance)?;
        }
        Shape::Infix(Infix::Colon, sides) => {
            (0..sides[0].count()?).try_for_each(|_| append(&sides[1], false, out, allowance))?;
        }
        Shape::Infix(Infix::Range, ends) => {
            for value in ends[0].integer()?.value..=ends[1].integer()?.value {
                allowance.spend(1, term.span)?;
                out.push(Item::Integer(Number { value, span: term.span }));
            }
        }
        _ => out.push(Item::Other(term)),
    }
    Ok(())
}
