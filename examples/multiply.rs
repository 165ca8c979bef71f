//! Sparse multiplication with a heap (Johnson's algorithm) on Fateman's benchmark: f (f + 1) with
//! f = (1 + x + y + z + t)^15, modulo a prime. One algorithm, three kinds of monomial.

use monomial_order::prelude::*;
use std::cmp::Ordering;
use std::collections::BinaryHeap;
use std::collections::binary_heap::PeekMut;
use std::time::{Duration, Instant};

const PRIME: u64 = 2_147_483_647;

type Exps = [u16; 4];
/// Terms in descending grevlex order.
type Polynomial<M> = Vec<(M, u64)>;

trait Monomial: Ord + Copy {
    fn new(exponents: Exps) -> Self;
    fn get(self) -> Exps;

    fn times(self, other: Self) -> Self {
        let (a, b) = (self.get(), other.get());
        Self::new(std::array::from_fn(|at| a[at] + b[at]))
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
struct Idiom(Exps);

impl Ord for Idiom {
    fn cmp(&self, other: &Self) -> Ordering {
        let sum = |x: &Exps| x.iter().map(|&e| u64::from(e)).sum::<u64>();
        sum(&self.0).cmp(&sum(&other.0)).then_with(|| other.0.iter().rev().cmp(self.0.iter().rev()))
    }
}

impl PartialOrd for Idiom {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Monomial for Idiom {
    fn new(exponents: Exps) -> Self {
        Idiom(exponents)
    }

    fn get(self) -> Exps {
        self.0
    }
}

#[derive(Clone, Copy, PartialEq, Eq, MonomialOrder)]
#[order(grevlex)]
struct Derived(Exps);

impl Monomial for Derived {
    fn new(exponents: Exps) -> Self {
        Derived(exponents)
    }

    fn get(self) -> Exps {
        self.0
    }
}

#[derive(Clone, Copy, MonomialOrder)]
#[order(grevlex)]
struct Grevlex;

impl Monomial for PackedKey<Grevlex, Exps, u32> {
    fn new(exponents: Exps) -> Self {
        Grevlex.pack(&exponents).expect("the degree is at most 127")
    }

    fn get(self) -> Exps {
        self.unpack()
    }

    fn times(self, other: Self) -> Self {
        self.checked_add(other).expect("the degree is at most 127")
    }
}

/// The product of term `row` of f and term `column` of g. Only the monomial is compared.
struct Entry<M> {
    monomial: M,
    row: u16,
    column: u16,
}

impl<M: Ord> Ord for Entry<M> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.monomial.cmp(&other.monomial)
    }
}

impl<M: Ord> PartialOrd for Entry<M> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<M: Ord> PartialEq for Entry<M> {
    fn eq(&self, other: &Self) -> bool {
        self.monomial == other.monomial
    }
}

impl<M: Ord> Eq for Entry<M> {}

/// The heap holds each row's greatest product that is not yet in the result.
fn multiply<M: Monomial>(f: &Polynomial<M>, g: &Polynomial<M>) -> Polynomial<M> {
    assert!(f.len().max(g.len()) <= u16::MAX.into());
    let entry = |row: usize, column: usize| {
        let monomial = f.get(row)?.0.times(g.get(column)?.0);
        Some(Entry { monomial, row: row as u16, column: column as u16 })
    };
    let (mut heap, mut product) = (BinaryHeap::from_iter(entry(0, 0)), Polynomial::new());
    loop {
        let Some(mut top) = heap.peek_mut() else { break };
        let (row, column) = (usize::from(top.row), usize::from(top.column));
        let coefficient = f[row].1 * g[column].1;
        match product.last_mut() {
            Some((last, sum)) if *last == top.monomial => *sum = (*sum + coefficient) % PRIME,
            _ => product.push((top.monomial, coefficient % PRIME)),
        }
        match entry(row, column + 1) {
            Some(next) => {
                *top = next;
                drop(top);
            }
            None => drop(PeekMut::pop(top)),
        }
        if column == 0 {
            heap.extend(entry(row + 1, 0));
        }
    }
    product.retain(|term| term.1 != 0);
    product
}

fn fateman<M: Monomial>(power: usize) -> (Polynomial<Exps>, Duration) {
    let linear = [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1], [0; 4]];
    let linear: Polynomial<M> = linear.map(|x| (M::new(x), 1)).into();
    let f = (1..power).fold(linear.clone(), |f, _| multiply(&f, &linear));
    let mut f_plus_one = f.clone();
    f_plus_one.last_mut().unwrap().1 += 1;

    let start = Instant::now();
    let product = multiply(&f, &f_plus_one);
    let time = start.elapsed();
    (product.into_iter().map(|(m, c)| (m.get(), c)).collect(), time)
}

fn race(power: usize) {
    let (expected, baseline) = fateman::<Idiom>(power);
    // Where every variable is 1, f is 5^power.
    let f = (0..power).fold(1, |f, _| f * 5 % PRIME);
    assert_eq!(expected.iter().map(|term| term.1).sum::<u64>() % PRIME, f * (f + 1) % PRIME);
    assert_eq!(Some(expected.len()), multi_index_count(4, 0..=2 * power));
    println!("f (f + 1) has {} terms\n  {:<14}{baseline:>9.1?}", expected.len(), "the idiom");

    let contenders = [
        ("a derived type", fateman::<Derived>(power)),
        ("packed keys", fateman::<PackedKey<Grevlex, Exps, u32>>(power)),
    ];
    for (name, (product, time)) in contenders {
        assert!(product == expected, "{name} gave another product");
        let ratio = baseline.div_duration_f64(time);
        println!("  {name:<14}{time:>9.1?}  {ratio:.2}x the idiom, same product");
    }
}

fn main() {
    race(15);
}

#[test]
fn all_three_agree() {
    race(5);
}
