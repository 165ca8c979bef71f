//! Orders on many coordinates, and dense ones with large weights.

use crate::support::oracle::Oracle;
use crate::support::random::expression;
use crate::support::vectors::pair;
use crate::{is_refused, parse};
use fastrand::Rng;
use monomial_order::prelude::*;
use num_bigint::BigInt;
use std::collections::HashSet;

fn random_rows(rng: &mut Rng, count: usize, arity: usize, bits: u32) -> Vec<Vec<i64>> {
    (0..count).map(|_| (0..arity).map(|_| rng.i64(-1 << bits..1 << bits)).collect()).collect()
}

fn nested(rows: &[Vec<i64>], tie_break: &str) -> DynOrder {
    let heads: String = rows.iter().map(|row| format!("weighted(lt, {row:?}, ")).collect();
    parse(&format!("{heads}{tie_break}{}", ")".repeat(rows.len())), rows[0].len())
}

/// Checks, in big integers, that the orders differ where they say they do.
fn check_disagreement(a: &DynOrder, b: &DynOrder) {
    let witness = a.disagreement(b).unwrap().expect("they differ").to_string();
    let vector = |list: &str| {
        list.trim_matches(['[', ']']).split(", ").map(|x| x.parse().unwrap()).collect()
    };
    let vectors: Vec<Vec<BigInt>> = witness.split(" and ").map(vector).collect();
    let difference: Vec<_> = vectors[0].iter().zip(&vectors[1]).map(|(x, y)| x - y).collect();
    let comes_first = |order: &DynOrder| {
        let product =
            |row: Vec<i64>| difference.iter().zip(row).map(|(x, w)| x * w).sum::<BigInt>();
        order
            .matrix_rows()
            .map(product)
            .find(|sum| *sum != BigInt::ZERO)
            .map(|sum| sum < BigInt::ZERO)
    };
    assert_eq!(
        (comes_first(a), comes_first(b), a == b),
        (Some(true), Some(false), false),
        "{a}, {b}"
    );
}

#[test]
fn an_open_order_has_any_arity() {
    let texts = ["lex", "colex", "symlex", "revlex"]
        .map(|name| [name.into(), format!("graded(lt, {name})"), format!("graded(gt, {name})")]);
    for arity in [1025, 1_000_000, usize::MAX] {
        let orders: Vec<_> = texts.iter().flatten().map(|text| parse(text, arity)).collect();
        assert_eq!(orders.iter().chain(&orders).collect::<HashSet<_>>().len(), 12);
        for (text, order) in texts.iter().flatten().zip(&orders) {
            let small = parse(text, 5);
            assert_eq!(
                (order.locality(), order.is_graded()),
                (small.locality(), small.is_graded())
            );
            assert_eq!((order.arity(), order.normal_form()), (arity, small.normal_form()));
            assert_eq!(order.eliminates(&[1, 0, 1]), Ok(text == "lex"));
            assert_eq!(order.eliminates(&[arity - 1]), Ok(text == "colex"));
            assert_eq!(order.eliminates(&[0, 2]), Ok(false));
            assert_eq!(order.disagreement(&orders[0]).unwrap().is_none(), text == "lex");
        }
        let grevlex = DynOrder::from_order(order!(grevlex), arity).unwrap();
        let witness = grevlex.disagreement(&parse("grlex", arity)).unwrap().unwrap();
        assert_eq!(witness.to_string(), "[1, 0, 1, 0, ...] and [0, 2, 0, 0, ...]");
        let holds = witness.vectors::<u8>().map(|(x, y)| grevlex.try_holds(&x, &y));
        assert_eq!(holds, (arity < usize::MAX).then_some(Ok(true)));
        assert!(DynOrder::from_blocks(&[grevlex.clone(), grevlex]).is_err());
    }
    let second_row = parse("grevlex", 1_000_000).matrix_rows().nth(1).unwrap();
    assert_eq!((second_row.len(), second_row.last()), (1_000_000, Some(&-1)));
}

#[test]
#[should_panic = "use `matrix_rows`"]
fn a_matrix_too_large_for_any_memory_is_not_begun() {
    let _ = parse("lex", 1_000_000).matrix();
}

#[test]
fn long_expressions_against_the_oracle_and_each_other() {
    let mut rng = Rng::with_seed(1);
    for round in 0..60 {
        let (arity, largest) = (rng.usize(17..48), if round % 5 == 0 { i32::MAX } else { 1 });
        let text = expression(&mut rng, arity, 3, largest);
        let (order, oracle) = (parse(&text, arity), Oracle::new(&text));
        let rows: Vec<Vec<_>> =
            order.matrix_rows().map(|row| row.into_iter().map(i128::from).collect()).collect();
        for _ in 0..20 {
            let (x, y) = pair(&mut rng, &(0..=9), arity, &rows);
            let [a, b] = [&x, &y].map(|x| x.iter().map(|&x| x as u8).collect::<Vec<_>>());
            assert_eq!(order.try_compare(&a, &b), Ok(oracle.compare(&x, &y)), "{text}");
        }
        // One row turned round is another order, unless that row never decides.
        let mut turned = order.matrix();
        turned[rng.usize(..arity)].iter_mut().for_each(|weight| *weight = -*weight);
        if turned.len() == arity {
            check_disagreement(&order, &DynOrder::from_matrix(&turned).unwrap());
        }
    }
}

#[test]
fn an_order_is_built_again_from_its_matrix() {
    let mut rng = Rng::with_seed(2);
    let mut shuffled: Vec<_> = (0..300).collect();
    rng.shuffle(&mut shuffled);
    let mut orders = vec![
        parse("weighted(gt, [-2147483648, 1], lex)", 2),
        parse("weighted(gt, [-2147483648, 1, 3], weighted(lt, [5, -2147483648, 1], lex))", 3),
        parse("grevlex", 0),
        parse("graded(gt, revlex)", 1100),
        parse(
            &format!("permute({shuffled:?}, block(150 => grevlex, 140 => grlex, 10 => colex))"),
            300,
        ),
        nested(&random_rows(&mut rng, 64, 130, 30), "revlex"),
        nested(&random_rows(&mut rng, 9, 128, 30), "grevlex"),
    ];
    for _ in 0..40 {
        let blocks: Vec<_> =
            (0..20).map(|_| format!("7 => {}", expression(&mut rng, 7, 2, 2))).collect();
        let inner = format!("block({}, 0 => lex)", blocks.join(", "));
        let count = rng.usize(1..3);
        orders.push(nested(&random_rows(&mut rng, count, 140, 1), &inner));
    }
    for order in orders {
        let again =
            DynOrder::from_matrix(&order.matrix()).unwrap_or_else(|e| panic!("{order}: {e}"));
        assert_eq!(
            HashSet::from([parse(&again.to_string(), order.arity()), again, order]).len(),
            1
        );
    }
    for (rows, words) in [
        (vec![vec![1 << 31, -1 << 31], vec![0, 1]], "weight out of range"),
        (vec![vec![i64::MIN]], "weight out of range"),
        (random_rows(&mut rng, 129, 129, 9), "past the limit of 128"),
    ] {
        assert!(DynOrder::from_matrix(&rows).unwrap_err().message().contains(words));
    }
}

#[test]
fn a_large_singular_matrix_names_its_dependent_row() {
    let mut rng = Rng::with_seed(3);
    let is_blamed = |rows: &[Vec<i64>], at: usize| {
        let words = format!("row {}, counting from 1, depends on the rows before it", at + 1);
        let (text, row) = (format!("matrix(lt, {rows:?})"), format!("{:?}", rows[at]));
        is_refused(DynOrder::parse, &text, rows[0].len(), &row, &words);
    };
    for (size, at) in [(128, 127), (128, 5), (12, 11)] {
        let mut rows = random_rows(&mut rng, size, size, 30);
        rows[at] = rows[0].clone();
        is_blamed(&rows, at);
    }
    // Here the row is a combination only with coefficients of thousands of bits.
    let mut rows = random_rows(&mut rng, 128, 128, 30);
    rows.iter_mut().for_each(|row| row[127] = row[0]);
    is_blamed(&rows, 127);
    let error = DynOrder::from_matrix(&rows[..100]).unwrap_err();
    assert!(error.message().ends_with("add 28 independent rows"), "{error}");
}

/// The determinant is a multiple of the first two primes tried, so both make it look singular.
#[test]
fn an_unlucky_prime_misleads_nothing() {
    let [p, q] = [2_147_483_629, 2_147_483_587];
    let order = DynOrder::from_matrix(&[[p, 0, 0], [1, q, 0], [1, 1, 1]]).unwrap();
    assert_eq!(order, parse("lex", 3));
    let rows = [vec![1, 2, 5], vec![1, 2 + p, 5]];
    assert_eq!(nested(&rows, "lex"), nested(&[rows[0].clone(), vec![2, 5, 10]], "lex"));
    check_disagreement(&nested(&rows, "lex"), &nested(&[rows[0].clone(), vec![2, 3, 10]], "lex"));
}

#[test]
fn dense_orders_are_equal_exactly_when_a_triangular_factor_parts_them() {
    let mut rng = Rng::with_seed(4);
    let rows = random_rows(&mut rng, 63, 1024, 30);
    let mut added = rows.clone();
    added[1] = rows[0].iter().zip(&rows[1]).map(|(a, b)| a + b).collect();
    assert_eq!(HashSet::from([nested(&rows, "lex"), nested(&added, "lex")]).len(), 1);
    assert_ne!(nested(&rows, "lex"), nested(&added, "colex"));

    // Each side has a factor of its own, so the one between them has fractions.
    let rows = random_rows(&mut rng, 12, 20, 20);
    let mut factored = |turned: Option<usize>| {
        let row = |at: usize| {
            let scale = rng.i64(1..99) * if turned == Some(at) { -1 } else { 1 };
            let (above, factor) =
                (&rows[at.saturating_sub(1)], rng.i64(-99..99) * at.min(1) as i64);
            rows[at].iter().zip(above).map(|(w, above)| w * scale + above * factor).collect()
        };
        nested(&(0..12).map(row).collect::<Vec<_>>(), "grevlex")
    };
    for at in 0..12 {
        assert_eq!(factored(None), factored(None));
        check_disagreement(&factored(None), &factored(Some(at)));
    }
}
