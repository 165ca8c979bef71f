//! The orderings printed in the paper, and the mistakes that other systems have shipped.

use monomial_order::prelude::*;
use std::cmp::Ordering::{Equal, Less};

/// `ascending` gives each vector as its digits: "00 01" is [0, 0], [0, 1].
fn sorts_as<const N: usize>(order: impl MonomialOrder<[u8; N]>, ascending: &str) {
    let digits = |word: &str| std::array::from_fn(|at| word.as_bytes()[at] - b'0');
    let expected: Vec<[u8; N]> = ascending.split(' ').map(digits).collect();
    let mut sorted = expected.clone();
    fastrand::Rng::with_seed(1).shuffle(&mut sorted);
    assert_ne!(sorted, expected);
    order.sort(&mut sorted);
    assert_eq!(sorted, expected);
    assert!(expected.windows(2).all(|w| order.holds(&w[0], &w[1]) && !order.holds(&w[1], &w[0])));
}

#[test]
fn table_of_graded_orders() {
    sorts_as::<3>(order!(grlex), "003 030 111 120 300");
    sorts_as::<3>(order!(grcolex), "300 120 030 111 003");
    sorts_as::<3>(order!(grsymlex), "300 120 111 030 003");
    sorts_as::<3>(order!(grevlex), "003 111 030 120 300");
}

#[test]
fn figure_of_the_lex_family() {
    sorts_as::<2>(order!(lex), "00 01 02 03 10 11 12 20 21 30");
    sorts_as::<2>(order!(colex), "00 10 20 30 01 11 21 02 12 03");
    sorts_as::<2>(order!(symlex), "30 21 20 12 11 10 03 02 01 00");
    sorts_as::<2>(order!(revlex), "03 12 02 21 11 01 30 20 10 00");
    sorts_as::<2>(order!(lex), "03 12 21 30");
    sorts_as::<2>(order!(revlex), "03 12 21 30");
}

#[test]
fn figure_of_graded_orders_in_two_dimensions() {
    sorts_as::<2>(order!(grlex), "00 01 10 02 11 20 03 12 21 30");
    sorts_as::<2>(order!(grevlex), "00 01 10 02 11 20 03 12 21 30");
    sorts_as::<2>(order!(grcolex), "00 10 01 20 11 02 30 21 12 03");
    sorts_as::<2>(order!(grsymlex), "00 10 01 20 11 02 30 21 12 03");
}

#[test]
fn figure_of_graded_orders_in_three_dimensions() {
    sorts_as::<3>(order!(grlex), "003 012 021 030 102 111 120 201 210 300");
    sorts_as::<3>(order!(grcolex), "300 210 120 030 201 111 021 102 012 003");
    sorts_as::<3>(order!(grsymlex), "300 210 201 120 111 102 030 021 012 003");
    sorts_as::<3>(order!(grevlex), "003 012 102 021 111 201 030 120 210 300");
}

#[test]
fn mistakes_that_others_have_shipped() {
    assert_eq!(order!(grevlex).compare(&[1, 0, 1], &[0, 2, 0]), Less);
    assert_eq!(order!(grevlex).compare(&[1, 0, 1], &[1, 0, 1]), Equal);
    assert!(!order!(grevlex).holds(&[1, 0, 1], &[1, 0, 1]));
    assert_eq!(order!(grlex).compare(&[1u8, 0], &[128, 128]), Less);
    assert_eq!(order!(weighted(lt, [32768, 1], lex)).compare(&[0u16, 1], &[2, 0]), Less);
    assert_eq!(order!(weighted(lt, [-1, 0, 0, 0], grevlex)).compare(&[1, 0, 0, 0], &[0; 4]), Less);
    assert_eq!(order!(weighted(lt, [1, 3], lex)).compare(&[0i8, -1], &[-2, 0]), Less);
    let blocks = order!(block(1 => lex, 2 => grlex, 1 => lex));
    assert_eq!(blocks.compare(&[0, 0, 0, 3], &[0, 1, 1, 0]), Less);
}

#[test]
fn a_zero_row_changes_nothing() {
    fn global<O: GlobalOrder>(order: O) -> O {
        order
    }
    let order = global(order!(weighted(lt, [0, 0, 0], grevlex)));
    sorts_as::<3>(order, "000 001 100 003 012 102 021 111 201 030 120 210 300");
}
