//! Run-time orders, and what they make of pasted text, of other systems' names, and of large input.

#![cfg(feature = "dynamic")]

mod declarations;
mod names;
mod orders;
mod sizes;
mod spellings;
#[path = "../support/mod.rs"]
mod support;
mod text;

use monomial_order::prelude::*;

type Reader = fn(&str, usize) -> Result<DynOrder, OrderError>;

const SINGULAR: Reader = DynOrder::parse_singular;
const MACAULAY2: Reader = DynOrder::parse_macaulay2;

fn reader(peer: &str) -> Option<Reader> {
    [("Singular", SINGULAR), ("Macaulay2", MACAULAY2)].iter().find(|r| r.0 == peer).map(|r| r.1)
}

fn parse(text: &str, arity: usize) -> DynOrder {
    DynOrder::parse(text, arity).unwrap_or_else(|error| panic!("{text:.200}: {error}"))
}

/// Checks that `text` is refused with `words`, pointing at `culprit`.
#[track_caller]
fn is_refused(read: Reader, text: &str, arity: usize, culprit: &str, words: &str) {
    let error = read(text, arity).expect_err(text);
    assert!(error.message().contains(words) && error.message().len() < 400, "{text:.200}: {error}");
    assert_eq!(&text[error.position().unwrap().span.clone()], culprit, "{error}");
}

/// A row of a peer's output.
struct Sorted {
    peer: &'static str,
    spelling: &'static str,
    arity: usize,
    ascending: Vec<Vec<u8>>,
}

impl Sorted {
    fn rows(table: &'static str) -> Vec<Sorted> {
        let row = |line: &'static str| {
            let cells: Vec<_> = line.split('\t').collect();
            let vector = |text: &str| text.split(',').map(|x| x.parse().unwrap()).collect();
            let ascending = cells[3].split(' ').map(vector).collect();
            Sorted {
                peer: cells[0],
                spelling: cells[1],
                arity: cells[2].parse().unwrap(),
                ascending,
            }
        };
        table.lines().skip(1).map(row).collect()
    }

    fn check(&self, order: &DynOrder) {
        for pair in self.ascending.windows(2) {
            let holds = order.try_holds(&pair[0], &pair[1]);
            assert_eq!(holds, Ok(true), "{} as {order}: {pair:?}", self.spelling);
        }
    }
}
