//! For each operator and each property: preserved, preserved under one more hypothesis, or not.
//!
//! The expected answers are the table in `README.md`, so the page cannot drift from the code.

use crate::graded::{Grading, PAIRS};
use crate::lemma::implies;
use crate::structures::{Addition, finite_monoids};
use crate::support::vectors::grid;
use crate::tables::{ALL, Property, STRICT_WEAK_ORDER, Table, all_of_size, is, up_to};
use monomial_order::relation::*;

pub const MANUAL: &str = include_str!("README.md");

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
fn by_the_lex_family() {
    let cyclic = finite_monoids(3).into_iter().find(|m| m.is_regular());
    check_on_pairs!(cyclic, |r, m| lex(r), colex(r), symlex(r), revlex(r));
}

#[test]
fn by_invertible_matrices() {
    let cyclic = finite_monoids(3).into_iter().find(|m| m.is_regular()).unwrap();
    let mut invertible = grid::<_, 2>(&grid::<usize, 2>(&[0, 1, 2]));
    invertible.retain(|[[a, b], [c, d]]| a * d % 3 != b * c % 3);
    assert_eq!(invertible.len(), 48);
    // The result is lex with its pairs renamed, so it has the properties that lex has.
    implies(&all_of_size(3).collect::<Vec<_>>(), &[], |&r| {
        let (pairs, by_lex) = (cyclic.vectors::<2>(), Table::of(lex(r), &cyclic.vectors::<2>()));
        invertible.iter().all(|rows| {
            let image =
                |x: &[i128; 2]| rows.map(|[v, w]| (v as i128 * x[0] + w as i128 * x[1]) % 3);
            let mut renamed = pairs.clone();
            renamed.sort_by_key(|x| pairs.iter().position(|pair| *pair == image(x)));
            Table::of(matrix(r, *rows).over(cyclic), &renamed) == by_lex
        })
    });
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
    // The other weights come down to that one, to `graded` or to nothing. On two elements a
    // larger weight acts as 0 or 1 does.
    implies(&Grading::all(|_| true, is(STRICT_WEAK_ORDER)), &[], |g| {
        let by = |weights| weighted(g.scalar, weights, g.on_pairs()).over(g.addition);
        let mirrored = reverse(weighted(g.scalar, [1, 0], reverse(g.on_pairs())).over(g.addition));
        Table::of(by([0, 1]), &PAIRS) == Table::of(mirrored, &PAIRS)
            && Table::of(by([1, 1]), &PAIRS) == g.graded()
            && Table::of(by([0, 0]), &PAIRS) == g.tie_break
    });
}
