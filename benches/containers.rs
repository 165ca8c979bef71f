//! Derived types in a binary search, a `BTreeMap` and a `BinaryHeap`, where latency rules.

mod support;

use criterion::Criterion;
use support::contest::Contest;
use support::data::{BOTH, Degrees, LEN};
use support::families::{Block, Family, Grevlex, Grlex, Item, Lex, Matrix, Weighted, sorted};
use support::idiom::Element;
use support::{all_shapes, headline_shapes, shapes};

fn items<X: Item<[T; N]>, F: Family<T, N>, T: Element, const N: usize>(degrees: Degrees) -> Vec<X> {
    sorted::<F, T, N>(degrees, LEN).into_iter().map(X::new).collect()
}

macro_rules! container_work {
    ($($work:ident)*) => {$(
        fn $work<F: Family<T, N>, T: Element, const N: usize>(criterion: &mut Criterion) {
            for degrees in BOTH {
                let case = degrees.case::<T, N>(F::NAME);
                let mut contest = Contest::new(criterion, stringify!($work), &case, LEN);
                contest.$work("idiom", move || items::<F::Idiom, F, T, N>(degrees));
                contest.$work("generated", move || items::<F::Derived, F, T, N>(degrees));
                contest.$work("early_exit", move || items::<F::EarlyExit, F, T, N>(degrees));
            }
        }
    )*};
}
container_work!(binary_search btree_map heap);

macro_rules! other_orders {
    ($work:ident, $criterion:expr; $($family:ty),*) => {
        $(shapes!($work, $family, $criterion; u16 8);)*
    };
}

fn main() {
    let criterion = &mut support::criterion();
    all_shapes!(binary_search, Grevlex, criterion);
    other_orders!(binary_search, criterion; Lex, Grlex, Weighted, Block, Matrix);
    all_shapes!(btree_map, Grevlex, criterion);
    other_orders!(btree_map, criterion; Lex, Grlex, Weighted, Block, Matrix);
    headline_shapes!(heap, Grevlex, criterion);
}
