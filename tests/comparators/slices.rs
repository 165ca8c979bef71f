//! `compare_slices` against the oracle, at every length up to 70 and around each overflow bound.

use crate::each_type;
use crate::support::oracle::Oracle;
use crate::support::shapes::{narrow, panic_of};
use crate::support::vectors::{Element, pair};
use fastrand::Rng;
use monomial_order::prelude::*;
use std::cmp::Ordering::{Equal, Greater, Less};

fn agrees<T: Element>(order: &impl SliceOrder, oracle: &Oracle, x: &[i128], y: &[i128]) {
    let (a, b, expected) = (narrow::<T>(x), narrow::<T>(y), oracle.compare(x, y));
    assert_eq!(order.compare_slices(&a, &b), expected, "{oracle:?}: {a:?}, {b:?}");
    assert_eq!(order.converse_order().compare_slices(&b, &a), expected, "{oracle:?}: {a:?}, {b:?}");
}

fn at_length<T: Element>(order: &impl SliceOrder, text: &str, len: usize) {
    let (oracle, mut rng) = (Oracle::new(text), Rng::with_seed(len as u64));
    let rows = oracle.rows(len);
    for _ in 0..12 {
        let (x, y) = pair(&mut rng, &T::RANGE, len, &rows);
        agrees::<T>(order, &oracle, &x, &y);
    }
    // Each coordinate counts once in a sum, and each can be the one that decides a tie.
    for at in 0..len {
        let (mut x, mut y) = (vec![1; len], vec![1; len]);
        (x[at], y[rng.usize(..len)]) = (2, 2);
        agrees::<T>(order, &oracle, &x, &y);
    }
}

fn at_every_length<T: Element>(order: &impl SliceOrder, text: &str) {
    (0..=70).chain([97, 128, 129]).for_each(|len| at_length::<T>(order, text, len));
}

#[test]
fn named_orders_of_the_macros() {
    fn check<T: Element>() {
        at_every_length::<T>(&order!(grevlex), "grevlex");
        at_every_length::<T>(&order!(graded(gt, lex)), "graded(gt, lex)");
        at_every_length::<T>(&order!(symlex), "symlex");
        at_every_length::<T>(&order!(colex), "colex");
    }
    each_type!(check());
    at_every_length::<usize>(&order!(grlex), "grlex");
}

#[test]
fn orders_of_fixed_arity() {
    fn check<T: Element>() {
        at_length::<T>(
            &order!(weighted(lt, [3, -1, 40000], revlex)),
            "weighted(lt, [3, -1, 40000], revlex)",
            3,
        );
        at_length::<T>(
            &order!(block(3 => grlex, 37 => revlex)),
            "block(3 => grlex, 37 => revlex)",
            40,
        );
    }
    each_type!(check(): u8 i16 u64);
}

/// The sums of 16-bit lanes are kept in 32 bits up to 2^15 coordinates.
#[test]
fn the_largest_sums_of_long_slices() {
    fn check<T: Element>() {
        let (least, greatest) = (T::narrow(*T::RANGE.start()), T::narrow(*T::RANGE.end()));
        for len in [257, 32_767, 32_768, 32_769, 32_770, 65_538, 70_001] {
            // Lex alone would put these the other way round.
            let (mut low, mut high) = (vec![least; len], vec![greatest; len]);
            (low[0], high[0]) = (greatest, least);
            assert_eq!(order!(grlex).compare_slices(&low, &high), Less, "{len}");
            assert_eq!(order!(grlex).compare_slices(&high, &low), Greater, "{len}");
            let mut moved = high.clone();
            moved.swap(0, len / 2);
            assert_eq!(order!(grevlex).compare_slices(&moved, &high), Greater, "{len}");
            assert_eq!(order!(grevlex).compare_slices(&high, &high), Equal, "{len}");
        }
    }
    each_type!(check());
}

#[test]
fn wrong_lengths_are_named() {
    let open = panic_of(|| order!(lex).compare_slices(&[1u8, 2], &[1, 2, 3]));
    assert!(open.starts_with("one vector has length 2 and another has length 3"), "{open}");
    let blocks = order!(block(1 => lex, 2 => grlex));
    for (a, b) in [(2, 3), (3, 2), (2, 2)] {
        let said = panic_of(|| blocks.compare_slices(&[0u8; 3][..a], &[0; 3][..b]));
        assert!(said.starts_with("the vector has length 2, but the order has arity 3"), "{said}");
    }
    let error = blocks.try_compare_slices(&[0u8; 3], &[0; 4]).unwrap_err();
    assert_eq!((error.expected, error.found), (3, 4));
}

#[test]
fn the_converse_of_a_static_order_is_one() {
    fn greatest_first<O: MonomialOrder<[u8; 2]>>(order: O, terms: &mut [([u8; 2], char)]) {
        order.converse_order().sort_by_slice(terms, |term| &term.0);
    }
    let mut terms = [([1, 0], 'a'), ([0, 2], 'b'), ([1, 0], 'c')];
    greatest_first(order!(grlex), &mut terms);
    assert_eq!(terms.map(|term| term.1), ['b', 'a', 'c']);

    let converse = order!(matrix(lt, [[1, 2], [3, -1]])).converse_order();
    let keys = [[2u8, 1], [0, 2], [1, 0]].map(|x| converse.pack::<u32>(&x).unwrap());
    assert!(keys.is_sorted() && converse.holds(&[0u8, 2], &[1, 0]));
    assert_eq!(keys.map(|key| key.unpack()), [[2, 1], [0, 2], [1, 0]]);
    let set = multi_indices::<u8, 2>(order!(grlex).converse_order(), 0..=1).unwrap();
    assert!(set.iter().eq([[1, 0], [0, 1], [0, 0]]));
}

#[cfg(feature = "dynamic")]
mod at_run_time {
    use super::*;
    use crate::support::shapes::{NAMED, expression};

    #[test]
    fn named_orders() {
        for len in 0..=70 {
            // Every order at the short lengths, which have kernels of their own, then each in turn.
            for text in NAMED
                .iter()
                .skip(len % 3)
                .step_by(if len <= 17 { 1 } else { 3 })
                .chain(&NAMED[..len % 3])
            {
                let order = DynOrder::parse(text, len).unwrap();
                each_type!(at_length(&order, text, len): u8 i8 u16 i32 u64);
            }
        }
    }

    #[test]
    fn other_orders() {
        let mut rng = Rng::with_seed(1);
        for len in (1..=70).chain(1..=17).chain(1..=17).chain(1..=17) {
            let text = expression(&mut rng, len);
            let order = DynOrder::parse(&text, len).unwrap();
            each_type!(at_length(&order, &text, len));
        }
    }

    /// Vectors take weights whose sizes add up to 2^15 - 1, and 32-bit exponents of 15 bits; a word
    /// takes products of up to 63 bits.
    #[test]
    fn products_around_each_bound() {
        fn check<T: Element>(order: &DynOrder, oracle: &Oracle, weights: &[i128]) {
            let (min, max) = (*T::RANGE.start(), *T::RANGE.end());
            let edges =
                [min, -16_385, -16_384, 0, 127, 128, 16_383, 16_384, 32_767, 32_768, 65_535, max];
            for (low, high) in
                edges.iter().flat_map(|low| edges.iter().map(move |high| (low, high)))
            {
                if low < high && T::RANGE.contains(low) && T::RANGE.contains(high) {
                    let toward = |sign| {
                        Vec::from_iter(
                            weights.iter().map(|w| if w * sign > 0 { *high } else { *low }),
                        )
                    };
                    agrees::<T>(order, oracle, &toward(1), &toward(-1));
                }
            }
        }
        for len in [3, 4, 7, 8, 9, 16, 17, 33] {
            for norm in
                [32_766, 32_767, 32_768, 32_769, 65_537, (1 << 31) - 1, 1 << 31, (1 << 31) + 1]
            {
                let mut weights: Vec<i128> = (0..len).map(|at| [1, -1][at % 2]).collect();
                weights[len / 2] *= norm - len as i128 + 1;
                let text = format!("weighted(lt, {weights:?}, symlex)");
                let (order, oracle) = (DynOrder::parse(&text, len).unwrap(), Oracle::new(&text));
                each_type!(check(&order, &oracle, &weights));
            }
        }
    }

    #[test]
    fn converses_of_converses() {
        let order = DynOrder::parse("grlex", 2).unwrap();
        let (x, y, once) = ([1u8, 0], [0, 2], order.converse_order());
        assert_eq!(once.converse_order().compare_slices(&x, &y), Less);
        assert_eq!(once.converse_order().converse_order().compare_slices(&x, &y), Greater);
        let converse = DynOrder::from_order(order!(grlex).converse_order(), 2).unwrap();
        assert_eq!(converse, DynOrder::parse("converse(grlex)", 2).unwrap());
    }
}
