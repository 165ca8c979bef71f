//! For each operator and each property: preserved, preserved under one more hypothesis, or not.
//!
//! The expected answers are the table in `docs/lemmas.md`, so the page cannot drift from the code.

use crate::graded::{Grading, PAIRS};
use crate::lemma::implies;
use crate::structures::{Addition, finite_monoids};
use crate::tables::{ALL, Property, Table, all_of_size, is, up_to};
use monomial_order::relation::*;

pub const MANUAL: &str = include_str!("../../docs/lemmas.md");

/// An operator's first operand, its second (or the first again), and its result.
type Application = [Table; 3];

/// `applications` may leave out operands that lack the property it is given.
fn check_column(heading: &str, applications: impl Fn(Property) -> Vec<Application>) {
    let table = MANUAL.lines().skip_while(|line| !line.starts_with("| property |"));
    let cells =
        |line: &'static str| line.trim_matches('|').split('|').map(str::trim).collect::<Vec<_>>();
    let rows: Vec<_> = table.take_while(|line| line.starts_with('|')).map(cells).collect();
    let column = rows[0].iter().position(|cell| *cell == heading).unwrap();
    assert_eq!(rows.len() - 2, ALL.len());
    for row in &rows[2..] {
        let property = Property::named(row[0]).unwrap();
        println!("{heading}, {}: {}", row[0], row[column]);
        let mut cases = applications(property);
        cases.retain(|[first, second, _]| first.is(property) && second.is(property));
        let preserved = |[_, _, result]: &Application| result.is(property);
        match row[column] {
            "yes" => implies(&cases, &[], preserved),
            "no" => assert!(!cases.iter().all(preserved), "there is no counterexample"),
            condition => {
                let extra = Property::named(condition.strip_prefix("if ").unwrap()).unwrap();
                implies(&cases, &[&|[first, ..]| first.is(extra)], preserved);
            }
        }
    }
}

fn check_unary(heading: &str, operands: Vec<Table>, operator: impl Fn(Table) -> Table) {
    let applications: Vec<_> = operands.into_iter().map(|r| [r, r, operator(r)]).collect();
    check_column(heading, |_| applications.clone());
}

fn check_binary<R: Relation<i128>>(heading: &str, operator: fn(Table, Table) -> R) {
    let pairs = all_of_size(3).flat_map(|a| all_of_size(3).map(move |b| (a, b)));
    let applications: Vec<_> = pairs.map(|(a, b)| [a, b, a.map(|a| operator(a, b))]).collect();
    check_column(heading, |_| applications.clone());
}

#[test]
fn by_converse_and_reverse() {
    check_unary("converse", up_to(4), |r| r.map(converse));
    check_unary("converse", all_of_size(4).collect(), |r| {
        let on_pairs =
            from_fn(|x: &[i128; 2], y: &[i128; 2]| r.holds(&(2 * x[0] + x[1]), &(2 * y[0] + y[1])));
        Table::of(reverse(on_pairs), &PAIRS)
    });
}

#[test]
fn by_complementary() {
    check_unary("complementary", up_to(4), |r| r.map(complementary));
}

#[test]
fn by_or_eq() {
    check_unary("or_eq", up_to(4), |r| r.map(or_eq));
}

#[test]
fn by_union() {
    check_binary("union", union);
}

#[test]
fn by_intersection() {
    check_binary("intersection", intersection);
}

/// Checks `$operator` on pairs over each of `$monoids`, which have three elements.
macro_rules! check_on_pairs {
    ($monoids:expr, |$r:ident, $m:ident| $($operator:expr),*) => {$(
        let apply = |$m: Addition| all_of_size(3).map(move |$r| [$r, $r, Table::of($operator, &$m.vectors::<2>())]);
        let applications: Vec<_> = $monoids.into_iter().flat_map(apply).collect();
        check_column("lex", |_| applications.clone());
    )*};
}

#[test]
fn by_the_lex_family_and_invertible_matrices() {
    let cyclic = finite_monoids(3).into_iter().find(|m| m.is_regular());
    check_on_pairs!(cyclic, |r, m| lex(r), colex(r), symlex(r), revlex(r));
    check_on_pairs!(cyclic, |r, m| matrix(r, [[1, 1], [2, 1]]).over(m));
}

#[test]
fn by_the_four_graded_orders() {
    check_on_pairs!(finite_monoids(3), |r, m| grlex(r).over(m), grcolex(r).over(m));
    check_on_pairs!(finite_monoids(3), |r, m| grsymlex(r).over(m), grevlex(r).over(m));
}

fn check_grading(result: impl Fn(&Grading) -> Table) {
    check_column("graded", |property| {
        let cases = Grading::all(is(property), is(property));
        cases.iter().map(|g| [g.scalar, g.tie_break, result(g)]).collect()
    });
}

#[test]
fn by_graded() {
    check_grading(Grading::graded);
}

#[test]
fn by_weighted() {
    check_grading(|g| Table::of(weighted(g.scalar, [1, 0], g.on_pairs()).over(g.addition), &PAIRS));
}
