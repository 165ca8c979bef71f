//! The options of a Macaulay2 ring, and the order that they make together.
//!
//! `Weights` are compared first, and then the `MonomialOrder`. A block of `GRevLex` that has no
//! weights of its own takes them from the `Degrees`.

use super::integers::{row, rows};
use super::ordering::{Degrees, Reader};
use crate::error::{Error, Result, Span, counted, excerpt};
use crate::read::foreign::term::{Allowance, Term, terms};
use crate::read::foreign::units::{integer, refusal, span_of};
use crate::read::syntax::{Expr, List, Number};
use crate::read::token::Token;

const WITHOUT_EFFECT: [&str; 9] = [
    "Constants",
    "DegreeLift",
    "DegreeMap",
    "Global",
    "Join",
    "MonomialSize",
    "SkewCommutative",
    "VariableBaseName",
    "WeylAlgebra",
];

const PASTE_THE_ORDER: &str = "paste what `toString (options R).MonomialOrder` prints instead";

/// `key => value`.
pub(super) fn option(item: &[Token]) -> Option<(&Token, &[Token])> {
    match item {
        [key, arrow, value @ ..] if key.name().is_some() && arrow.is_arrow() => Some((key, value)),
        _ => None,
    }
}

/// Each option's value, not yet read. None is empty.
#[derive(Default)]
pub(super) struct Options<'a> {
    pub(super) variables: Option<&'a [Token]>,
    order: Option<&'a [Token]>,
    weights: Option<&'a [Token]>,
    degrees: Option<&'a [Token]>,
    degree_rank: Option<&'a [Token]>,
    degree_group: Option<&'a [Token]>,
    heft: Option<&'a [Token]>,
    is_local: bool,
    has_inverses: bool,
    span: Span,
}

impl<'a> Options<'a> {
    pub(super) fn new(span: Span, is_local: bool) -> Self {
        Options { span, is_local, ..Options::default() }
    }

    /// Of two options with one key, the later holds.
    pub(super) fn set(&mut self, key: &Token, value: &'a [Token]) -> Result<()> {
        let name = key.name().unwrap_or_default();
        if value.is_empty() {
            return Err(Error::new(key.span, format!("{} has no value; add one", excerpt(name))));
        }
        let word = if let [only] = value { only.name() } else { None };
        let truth = || match word {
            Some(word @ ("true" | "false")) => Ok(word == "true"),
            _ => Err(refusal(value, key.span, format!("write `{name} => true` or `false`"))),
        };
        // A skipped value could otherwise hide the option after it.
        if let Some(at) = (1..value.len()).find(|&at| hides_an_option(&value[at..]))
            && name != "MonomialOrder"
        {
            return Err(Error::new(value[at].span, "this option needs a `,` before it"));
        }
        let unless_null = Some(value).filter(|_| word != Some("null"));
        match name {
            "Variables" => self.variables = unless_null,
            "MonomialOrder" => self.order = Some(value),
            "Weights" => self.weights = Some(value),
            "Degrees" => self.degrees = unless_null,
            "DegreeRank" => self.degree_rank = unless_null,
            "DegreeGroup" => self.degree_group = unless_null,
            "Heft" => self.heft = unless_null,
            "Local" => self.is_local = truth()?,
            "Inverses" => self.has_inverses = truth()?,
            _ if WITHOUT_EFFECT.contains(&name) => {}
            _ => {
                let message = format!(
                    "unknown option {} of a Macaulay2 ring; an ordering goes inside `MonomialOrder => {{...}}`, and the other options that change the order are Degrees, Heft, Weights and Local",
                    excerpt(name)
                );
                return Err(Error::new(key.span, message));
            }
        }
        Ok(())
    }

    pub(super) fn order(&self, arity: usize) -> Result<Expr> {
        let mut allowance = Allowance::new();
        let weights = self.weight_rows(arity, &mut allowance)?;
        let degrees = match self.degree_table(&mut allowance) {
            Ok(Some(table)) if table.items.len() != arity => {
                return Err(miscounted("Degrees", "degree", &table, arity));
            }
            table => table.and_then(|table| self.block_weights(table, &mut allowance)),
        };
        let mut reader = Reader::new(arity, degrees, allowance);
        weights.into_iter().for_each(|row| reader.push_row(row));
        if let Some(order) = self.order {
            reader.item(&term(order)?)?;
        }
        reader.finish(self.span)
    }

    fn weight_rows(&self, arity: usize, allowance: &mut Allowance) -> Result<Vec<List<Number>>> {
        let mut given = Vec::new();
        if let Some(weights) = self.weights {
            let weights = list(weights)?;
            given = match rows(&weights, allowance)? {
                Some(rows) => rows,
                None => Vec::from_iter(
                    Some(row(&weights, allowance)?).filter(|row| !row.items.is_empty()),
                ),
            };
        }
        if let Some(row) = given.iter().find(|row| row.items.len() != arity) {
            return Err(miscounted("Weights", "weight", row, arity));
        }
        if given.is_empty() && self.is_local {
            allowance.spend(arity as u64, self.span)?;
            let items = vec![Number { value: -1, span: self.span }; arity];
            given.push(List { items, span: self.span });
        }
        Ok(given)
    }

    /// Each variable's degree, as a list of its components.
    fn degree_table(&self, allowance: &mut Allowance) -> Result<Option<List<List<Number>>>> {
        let Some(degrees) = self.degrees else { return Ok(None) };
        let degrees = list(degrees)?;
        let alone = |number: Number| List { items: vec![number], span: number.span };
        let items = match rows(&degrees, allowance)? {
            Some(rows) => rows,
            None => row(&degrees, allowance)?.items.into_iter().map(alone).collect(),
        };
        Ok(Some(List { items, span: degrees.span }))
    }

    /// Macaulay2 weighs a variable by its degree's product with the *heft*, a vector that makes all
    /// those products positive. Where there is no such vector, every weight is 1.
    fn block_weights(
        &self,
        table: Option<List<List<Number>>>,
        allowance: &mut Allowance,
    ) -> Degrees {
        let refuse = |tokens, cause| {
            Err(Error::new(span_of(tokens, self.span), format!("{cause}; {PASTE_THE_ORDER}")))
        };
        if self.has_inverses {
            return Ok(None);
        }
        if let Some(group) = self.degree_group {
            return refuse(group, "a `DegreeGroup` can change the weights of `GRevLex`");
        }
        let Some(table) = table else {
            // Without `Degrees` each degree is a unit vector, and the heft that is found is all ones.
            return match self.degree_rank.zip(self.heft) {
                Some((rank, heft)) if !matches!(integer(rank), Some(0 | 1)) => {
                    refuse(heft, "this `Heft` weighs degrees that are not written out")
                }
                _ => Ok(None),
            };
        };
        let rank = table.items.first().map_or(0, |degree| degree.items.len());
        if let Some(odd) = table.items.iter().find(|degree| degree.items.len() != rank) {
            let message = "the degrees differ in their number of components; make them agree";
            return Err(Error::new(odd.span, message));
        }
        let weigh = |heft: &[i64]| -> Option<Vec<Number>> {
            let weight = |degree: &List<Number>| {
                let mut terms = degree.items.iter().zip(heft);
                let value = terms.try_fold(0i64, |sum, (component, &factor)| {
                    sum.checked_add(component.value.checked_mul(factor)?)
                })?;
                (value > 0).then_some(Number { value, span: degree.span })
            };
            table.items.iter().map(weight).collect()
        };
        if rank <= 1 {
            return Ok(weigh(&[1]).or_else(|| weigh(&[-1])));
        }
        let heft = self.heft.map(|heft| row(&list(heft)?, allowance)).transpose()?;
        heft.and_then(|heft| weigh(&heft.values())).map(Some).ok_or_else(|| {
            let message = format!(
                "these degrees have several components, from which Macaulay2 computes the weights of `GRevLex`; {PASTE_THE_ORDER}"
            );
            Error::new(table.span, message)
        })
    }
}

fn hides_an_option(tokens: &[Token]) -> bool {
    let bears_on_the_order = |key: &Token| {
        matches!(key.name(), Some("MonomialOrder" | "Weights" | "Degrees" | "Heft" | "Local"))
    };
    option(tokens).is_some_and(|(key, _)| bears_on_the_order(key))
}

/// An option's value, which has no comma of its own.
fn term(tokens: &[Token]) -> Result<Term<'_>> {
    Ok(terms(tokens)?.swap_remove(0))
}

fn list(tokens: &[Token]) -> Result<Term<'_>> {
    match tokens[0].name() {
        None | Some("toList" | "splice") => term(tokens),
        Some(_) => {
            let message =
                format!("nothing is computed here; write this list out, or {PASTE_THE_ORDER}");
            Err(Error::new(span_of(tokens, tokens[0].span), message))
        }
    }
}

fn miscounted<T>(key: &str, noun: &str, list: &List<T>, arity: usize) -> Error {
    let (given, variables) = (counted(list.items.len(), noun), counted(arity, "variable"));
    let message = format!("`{key}` has {given}, but the ring has {variables}; give one for each");
    Error::new(list.span, message)
}
