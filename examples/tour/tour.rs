//! Declares orders in all three ways, prints the paper's table, and races the idiom.

use monomial_order::prelude::*;
use std::cmp::Ordering;
use std::time::{Duration, Instant};

/// A named order: `t` outranks every monomial in `x` and `y`.
#[derive(Clone, Copy, MonomialOrder)]
#[order(block(1 => lex, 2 => grevlex))]
struct EliminateT;

/// A monomial type, whose `Ord` is grevlex.
#[derive(Clone, Copy, PartialEq, Eq, MonomialOrder)]
#[order(grevlex)]
struct Mono([u16; 8]);

fn main() {
    let grevlex = order!(graded(lt, revlex(lt)));
    let (xz, yy) = ([1u16, 0, 1], [0, 2, 0]);
    println!("order! value:  xz against y^2 is {:?}", grevlex.compare(&xz, &yy));
    println!(
        "named order:   t against x^9 y^9 is {:?}",
        EliminateT.compare(&[1, 0, 0], &[0, 9, 9])
    );
    println!("derived type:  1 < x1 x2 ... x8 is {}", Mono([0; 8]) < Mono([1; 8]));

    println!("\nThe paper's table:");
    print_row("grlex", order!(grlex));
    print_row("grcolex", order!(grcolex));
    print_row("grsymlex", order!(grsymlex));
    print_row("grevlex", grevlex);

    println!("\nSorting a million monomials in 8 variables by grevlex:");
    let monomials = random_monomials(1_000_000);
    let (expected, baseline) = timed(&monomials, |v| v.sort_unstable_by(idiom));
    println!("  {:<28}{baseline:>9.1?}", "the hand-written idiom");
    let race = |name: &str, sort: &dyn Fn(&mut [[u16; 8]])| {
        let (sorted, time) = timed(&monomials, sort);
        assert!(sorted == expected, "{name} disagrees with the idiom");
        let ratio = baseline.div_duration_f64(time);
        println!("  {name:<28}{time:>9.1?}  {ratio:.1}x the idiom, same result");
    };
    race("sort_unstable_by(compare)", &|v| v.sort_unstable_by(|a, b| grevlex.compare(a, b)));
    race("sort", &|v| grevlex.sort(v));
}

fn print_row(name: &str, order: impl MonomialOrder<[u8; 3]>) {
    let mut row = [[3, 0, 0], [0, 3, 0], [0, 0, 3], [1, 1, 1], [1, 2, 0]];
    order.sort(&mut row);
    let power = |(variable, exponent)| match exponent {
        0 => String::new(),
        1 => format!("{variable}"),
        _ => format!("{variable}^{exponent}"),
    };
    let row = row.map(|exponents| "XYZ".chars().zip(exponents).map(power).collect::<String>());
    println!("  {name:<9} {}", row.join(" < "));
}

fn idiom(a: &[u16; 8], b: &[u16; 8]) -> Ordering {
    let sum = |x: &[u16; 8]| x.iter().map(|&e| u64::from(e)).sum::<u64>();
    sum(a).cmp(&sum(b)).then_with(|| b.iter().rev().cmp(a.iter().rev()))
}

/// Monomials of degree 16 to 32.
fn random_monomials(count: usize) -> Vec<[u16; 8]> {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut monomials = vec![[0; 8]; count];
    for monomial in &mut monomials {
        (0..rng.usize(16..=32)).for_each(|_| monomial[rng.usize(..8)] += 1);
    }
    monomials
}

fn timed<M: Clone>(input: &[M], sort: impl Fn(&mut [M])) -> (Vec<M>, Duration) {
    let mut copy = input.to_vec();
    let start = Instant::now();
    sort(&mut copy);
    (copy, start.elapsed())
}
