//! `DynOrder::try_compare` against the idiom, both sorting slices whose length is not a constant.

mod support;

use criterion::Criterion;
use monomial_order::prelude::*;
use std::cmp::Ordering;
use support::contest::Contest;
use support::data::{BOTH, LEN};
use support::idiom::{self, Element};

fn contest<T: Element, const N: usize>(
    criterion: &mut Criterion,
    name: &str,
    idiom: impl Fn(&[T], &[T]) -> Ordering + Copy,
) {
    let order = DynOrder::parse(name, N).unwrap();
    for degrees in BOTH {
        let exponents = degrees.monomials::<T, N>(LEN, 1);
        let sorted = || {
            let mut rows: Vec<&[T]> =
                exponents.iter().map(|x| std::hint::black_box(&x[..])).collect();
            rows.sort_unstable_by(|a, b| idiom(a, b));
            rows
        };
        let mut contest = Contest::new(criterion, "dynamic", &degrees.case::<T, N>(name), LEN);
        contest.sort("idiom", sorted, move |rows| rows.sort_unstable_by(|a, b| idiom(a, b)));
        contest.sort("try_compare", sorted, |rows| {
            rows.sort_unstable_by(|a, b| order.try_compare(a, b).unwrap())
        });
    }
}

fn named_orders<T: Element, const N: usize>(criterion: &mut Criterion) {
    contest::<T, N>(criterion, "lex", |a, b| a.cmp(b));
    contest::<T, N>(criterion, "grlex", |a, b| {
        idiom::sum(a).cmp(&idiom::sum(b)).then_with(|| a.cmp(b))
    });
    contest::<T, N>(criterion, "grevlex", idiom::grevlex);
}

fn main() {
    let criterion = &mut support::criterion();
    named_orders::<u8, 8>(criterion);
    named_orders::<u8, 16>(criterion);
    named_orders::<u16, 8>(criterion);
    named_orders::<u16, 16>(criterion);
    named_orders::<u32, 8>(criterion);
    named_orders::<u32, 16>(criterion);
}
