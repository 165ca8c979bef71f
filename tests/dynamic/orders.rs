//! Run-time orders against the oracle, the peers, and their own matrices.

use crate::parse;
use crate::support::oracle::Oracle;
use crate::support::random::{expression, mutated};
use crate::support::shapes::narrow;
use crate::support::vectors::{Element, grid, pair, wide};
use fastrand::Rng;
use monomial_order::prelude::*;
use std::collections::HashSet;
use std::hash::{BuildHasher, RandomState};
use std::ops::Range;

fn refusal(text: &str, arity: usize) -> String {
    DynOrder::parse(text, arity).unwrap_err().to_string()
}

#[test]
fn every_row_of_the_peers() {
    for row in crate::support::peers::rows() {
        let order = parse(row.expression, row.arity);
        let expected: Vec<Vec<i16>> = row.ascending.iter().map(|x| narrow(x)).collect();
        let mut rows = expected.clone();
        Rng::with_seed(1).shuffle(&mut rows);
        let mut flat = rows.concat();
        order.try_sort(&mut rows).unwrap();
        order.try_sort_flat(&mut flat).unwrap();
        assert_eq!((&rows, flat), (&expected, expected.concat()), "{}", row.expression);
    }
}

fn check<T: Element>(rng: &mut Rng, text: &str, order: &DynOrder) {
    let (oracle, arity) = (Oracle::new(text), order.arity());
    let matrix: Vec<Vec<i128>> = order.matrix().iter().map(|row| wide(row)).collect();
    let products = |x: &[i128]| -> Vec<i128> {
        matrix.iter().map(|row| row.iter().zip(x).map(|(w, x)| w * x).sum()).collect()
    };
    for _ in 0..12 {
        // Ties on the order's own rows reach its later stages; the oracle still judges.
        let (x, y) = pair(rng, &T::RANGE, arity, &matrix);
        let (a, b, expected) = (narrow::<T>(&x), narrow::<T>(&y), oracle.compare(&x, &y));
        assert_eq!(order.try_compare(&a, &b), Ok(expected), "{text}: {x:?}, {y:?}");
        assert_eq!(order.try_holds(&a, &b), Ok(oracle.holds(&x, &y)), "{text}: {x:?}, {y:?}");
        assert_eq!(products(&x).cmp(&products(&y)), expected, "{text}: {x:?}, {y:?}");
    }
}

/// Each has a kernel of its own up to arity 16.
#[test]
fn named_orders_at_every_small_arity() {
    let mut rng = Rng::with_seed(9);
    for family in ["lex", "colex", "symlex", "revlex"] {
        for text in
            [family.into(), format!("graded(lt, {family})"), format!("graded(gt, {family})")]
        {
            for arity in 0..=17 {
                check::<u8>(&mut rng, &text, &parse(&text, arity));
                check::<i16>(&mut rng, &text, &parse(&text, arity));
                check::<u32>(&mut rng, &text, &parse(&text, arity));
                check::<i64>(&mut rng, &text, &parse(&text, arity));
            }
        }
    }
}

/// Lex looks for the first differing byte, so each byte of each coordinate gets its turn.
fn check_every_first_difference<T: Element>(text: &str, arity: usize) {
    let (order, oracle) = (parse(text, arity), Oracle::new(text));
    for at in 0..arity {
        for byte in 0..size_of::<T>() {
            // Later coordinates point the other way.
            let (mut x, mut y) = (vec![1; arity], vec![1; arity]);
            y[at] += 1 << (8 * byte);
            x[at + 1..].fill(*T::RANGE.end());
            for (x, y) in [(&x, &y), (&y, &x), (&x, &x)] {
                let ordering = order.try_compare(&narrow::<T>(x), &narrow::<T>(y));
                assert_eq!(ordering, Ok(oracle.compare(x, y)), "{text}: {x:?}, {y:?}");
            }
        }
    }
}

#[test]
fn lex_is_decided_by_the_first_difference_wherever_it_lies() {
    for text in ["lex", "symlex"] {
        for arity in 1..=17 {
            check_every_first_difference::<u8>(text, arity);
            check_every_first_difference::<i16>(text, arity);
            check_every_first_difference::<u32>(text, arity);
            check_every_first_difference::<i64>(text, arity);
        }
    }
}

#[test]
fn random_expressions_against_the_oracle_and_their_matrices() {
    let mut rng = Rng::with_seed(2);
    for round in 0..900 {
        let arity = if round % 4 == 0 { rng.usize(8..=25) } else { rng.usize(..=6) };
        let text =
            expression(&mut rng, arity, round % 4, if round % 7 == 0 { i32::MAX } else { 2 });
        let order = parse(&text, arity);
        check::<u8>(&mut rng, &text, &order);
        check::<i16>(&mut rng, &text, &order);
        check::<u32>(&mut rng, &text, &order);
        check::<i64>(&mut rng, &text, &order);
        for spelling in [order.to_string(), order.normal_form()] {
            let again = parse(&spelling, arity);
            assert_eq!(again, order);
            check::<u64>(&mut rng, &text, &again);
        }
    }
}

/// Every claim is judged by the oracle on a grid, which is wide enough for weights this small.
#[test]
fn queries_against_their_definitions() {
    let (mut rng, mut seen) = (Rng::with_seed(3), HashSet::new());
    let vectors = grid::<i128, 3>(&[0, 1, 3]);
    for _ in 0..250 {
        let text = expression(&mut rng, 3, 2, 1);
        let (order, oracle) = (parse(&text, 3), Oracle::new(&text));
        let mut sorted = vectors.clone();
        sorted.sort_by(|x, y| oracle.compare(x, y));
        let locality = match sorted.iter().position(|x| *x == [0; 3]).unwrap() {
            0 => Locality::Global,
            26 => Locality::Local,
            _ => Locality::Mixed,
        };
        let graded = sorted.is_sorted_by_key(|x| x.iter().sum::<i128>());
        assert_eq!((order.locality(), order.is_graded()), (locality, graded), "{text}");
        assert_eq!(order.is_strict(), !oracle.holds(&[0; 3], &[0; 3]), "{text}");
        for variables in [&[][..], &[0], &[1], &[2, 2], &[0, 1], &[2, 0], &[0, 1, 2]] {
            let eliminates = sorted.is_sorted_by_key(|x| variables.iter().any(|&at| x[at] > 0));
            assert_eq!(order.eliminates(variables), Ok(eliminates), "{text}: {variables:?}");
            seen.insert((locality, graded, eliminates && variables.len() == 2));
        }
    }
    assert_eq!(seen.len(), 6, "some kind of order never came up: {seen:?}");
}

#[test]
fn equal_orders_agree_and_unequal_ones_show_where_they_do_not() {
    let (mut rng, hasher) = (Rng::with_seed(4), RandomState::new());
    let (mut equal, mut unequal) = (0, 0);
    for _ in 0..3000 {
        let arity = rng.usize(..=4);
        let shared =
            if rng.bool() { vec![0; arity] } else { (0..arity).map(|_| rng.i32(-3..=3)).collect() };
        let texts = [(); 2]
            .map(|()| format!("weighted(lt, {shared:?}, {})", expression(&mut rng, arity, 1, 2)));
        let ([a, b], [first, second]) =
            (texts.each_ref().map(|t| parse(t, arity)), texts.each_ref().map(|t| Oracle::new(t)));
        if let Some(disagreement) = a.disagreement(&b).unwrap() {
            let (x, y) = disagreement.vectors::<u32>().unwrap();
            let (x, y) = (wide(&x), wide(&y));
            assert!(first.compare(&x, &y).is_lt() && second.compare(&x, &y).is_gt(), "{texts:?}");
            assert_ne!(a, b);
            unequal += 1;
        } else {
            for _ in 0..10 {
                let (x, y) = pair(&mut rng, &(0..=30), arity, &first.rows(arity));
                assert_eq!(first.compare(&x, &y), second.compare(&x, &y), "{texts:?}");
            }
            assert_eq!(a == b, a.is_strict() == b.is_strict(), "{texts:?}");
            assert_eq!(a == b, hasher.hash_one(&a) == hasher.hash_one(&b), "{texts:?}");
            equal += usize::from(arity > 1);
        }
    }
    assert!(equal > 100 && unequal > 1000, "{equal} equal, {unequal} unequal");
}

#[test]
fn a_triangular_factor_leaves_an_order_equal() {
    let mut rng = Rng::with_seed(5);
    for arity in [2, 3, 5, 12] {
        let mut rows: Vec<Vec<i32>> =
            (0..arity).map(|_| (0..arity).map(|_| rng.i32(-999..999)).collect()).collect();
        let before = DynOrder::from_matrix(&rows).unwrap();
        for at in (1..arity).rev() {
            let (above, scale, factor) =
                (rows[rng.usize(..at)].clone(), rng.i32(1..9), rng.i32(-9..9));
            rows[at].iter_mut().zip(above).for_each(|(w, above)| *w = *w * scale + above * factor);
        }
        let after = DynOrder::from_matrix(&rows).unwrap();
        assert_eq!(after.disagreement(&before), Ok(None));

        rows[arity - 1].iter_mut().for_each(|w| *w = -*w);
        let turned = DynOrder::from_matrix(&rows).unwrap();
        let witness = turned.disagreement(&before).unwrap().unwrap();
        assert_eq!(witness.vectors::<u64>().is_some(), arity <= 5, "{witness}");
        assert_eq!(HashSet::from([before, after, turned]).len(), 2);
    }
}

#[test]
fn sameness_and_its_witnesses() {
    assert_eq!(
        parse("block(1 => lex, 2 => grevlex)", 3),
        parse("weighted(lt, [1, 0, 0], grevlex)", 3)
    );
    assert_eq!(parse("grevlex", 2), parse("grlex", 2));
    assert_ne!(parse("grevlex", 2), parse("permute([1, 0], grevlex)", 2));
    assert_ne!(parse("lex", 2), parse("lex", 3));
    assert!(parse("lex", 2).disagreement(&parse("lex", 3)).is_err());
    assert!(parse("lex", 2).eliminates(&[2]).is_err());

    let [a, b] =
        ["weighted(lt, [255, 1], lex)", "weighted(lt, [255, 1], colex)"].map(|text| parse(text, 2));
    let witness = a.disagreement(&b).unwrap().unwrap();
    assert_eq!(witness.to_string(), "[0, 255] and [1, 0]");
    assert_eq!(
        (witness.vectors::<i8>(), witness.vectors::<u8>()),
        (None, Some((vec![0, 255], vec![1, 0])))
    );
}

#[test]
fn normal_forms() {
    for (text, arity, normal) in [
        ("graded(le, graded(gt, converse(colex)))", 4, "grevlex"),
        ("matrix(le, [[2, 2, 2], [1, 1, 0], [5, 5, 5], [3, 2, 0]])", 3, "or_eq(grevlex)"),
        ("matrix(lt, [[1, 1, 1, 1], [0, -1, -1, -1], [0, 0, -1, -1], [0, 0, 0, -1]])", 4, "grlex"),
        (
            "matrix(lt, [[1, 1, 1, 1], [1, 1, 0, 1], [0, 0, 0, -1], [0, 1, 0, 0]])",
            4,
            "matrix(lt, [[1, 1, 1, 1], [0, 0, -1, 0], [0, 0, 0, -1], [0, 1, 0, 0]])",
        ),
        ("matrix(lt, [[1, 1, 1], [0, 0, -1], [1, 0, 0]])", 3, "grevlex"),
        ("converse(grlex)", 3, "graded(gt, symlex)"),
        (
            "weighted(gt, [-2, -4, -6], block(1 => lex, 2 => lex))",
            3,
            "weighted(lt, [1, 2, 3], lex)",
        ),
        (
            "permute([3, 2, 1, 0], reverse(block(2 => grlex, 2 => colex)))",
            4,
            "block(2 => grlex, 2 => colex)",
        ),
        ("weighted(lt, [1, 2, 3], grlex)", 3, "matrix(lt, [[1, 2, 3], [1, 1, 1], [1, 0, 0]])"),
        // Several weight rows before a run in the middle are all kept.
        (
            "matrix(lt, [[1, 2, 3, 4, 5], [2, 7, 1, 3, 1], [5, 1, 4, 1, 9], [0, 1, 0, 0, 0], \
             [0, 0, 1, 0, 0]])",
            5,
            "matrix(lt, [[1, 2, 3, 4, 5], [2, 7, 1, 3, 1], [5, 1, 4, 1, 9], [0, 1, 0, 0, 0], \
             [0, 0, 1, 0, 0]])",
        ),
        // Its rows would need the weight 2^31.
        ("weighted(gt, [-2147483648, 1], lex)", 2, "weighted(gt, [-2147483648, 1], lex)"),
    ] {
        assert_eq!(parse(text, arity).normal_form(), normal);
    }
}

#[test]
fn built_from_values_and_from_macros() {
    #[derive(Clone, Copy, PartialEq, Eq, MonomialOrder)]
    #[order(block(2 => weighted(lt, [3, -1], lex(le)), 2 => matrix(lt, [[1, 2], [0, -1]])))]
    struct Mono([u8; 4]);

    let weighted = DynOrder::from_weights(&[3, -1], &parse("lex", 2)).unwrap();
    let built =
        DynOrder::from_blocks(&[weighted, DynOrder::from_matrix(&[[1, 2], [0, -1]]).unwrap()])
            .unwrap();
    assert_eq!(DynOrder::from_order(Mono::ORDER, 4), Ok(built.clone()));
    assert_eq!(format!("{:?}", parse("lex(lt)", 2)), "DynOrder(\"lex\", 2)");

    let deepest =
        (0..64).try_fold(parse("lex", 1), |inner, _| DynOrder::from_weights(&[1], &inner)).unwrap();
    assert_eq!(parse(&deepest.to_string(), 1), deepest);
    for (result, words) in [
        (
            DynOrder::from_order(Mono::ORDER, 3),
            "the blocks cover 4 coordinates, but the monomials have 3",
        ),
        (DynOrder::from_weights(&[1], &built), "the weights cover 1 coordinate,"),
        (DynOrder::from_weights(&[1], &deepest), "nested more than 64 levels"),
        (DynOrder::from_matrix(&[[1, 1], [2, 2]]), "[0, 1] and [1, 0] tie"),
        (DynOrder::from_matrix(&[vec![1, 0], vec![1]]), "this row has 1 weight,"),
        (DynOrder::from_blocks(&[]), "at least one block"),
        (DynOrder::from_blocks(&[parse("lex", 1024), built]), "1028 coordinates, past the limit"),
    ] {
        let error = result.unwrap_err();
        assert!(error.to_string().contains(words) && error.position().is_none(), "{error}");
    }
}

#[test]
fn a_wrong_length_is_an_error() {
    let order = parse("grevlex", 3);
    let found =
        |result: Result<_, LengthError>| result.map_err(|error| (error.expected, error.found));
    assert_eq!(found(order.try_compare(&[1u8, 2], &[1, 2, 3]).map(drop)), Err((3, 2)));
    assert_eq!(found(order.try_holds(&[1u8, 2, 3], &[1; 4]).map(drop)), Err((3, 4)));
    let (mut rows, mut flat) = ([vec![9u8, 9, 9], vec![0, 0, 0], vec![0]], [9u8, 9, 9, 0, 0, 0, 0]);
    assert_eq!(
        (found(order.try_sort(&mut rows)), found(order.try_sort_flat(&mut flat))),
        (Err((3, 1)), Err((3, 1)))
    );
    assert_eq!((rows[0][0], flat[0]), (9, 9));
    assert_eq!(found(parse("lex", 0).try_sort_flat(&mut [0u8])), Err((0, 1)));
    let error = OrderError::from(order.try_compare(&[0u8], &[0]).unwrap_err());
    assert!(error.message().starts_with("the vector has length 1, but the order has arity 3;"));
}

#[test]
fn any_white_space_and_line_end() {
    let text = "\u{feff}< block(\r\n\t1 => r#lex, // t\r2\u{a0}=>/* x /* and */ y */weighted(lt, [0b1_0, 0o2u8], revlex,),\n) >,\u{2028}";
    assert_eq!(parse(text, 3).to_string(), "block(1 => lex, 2 => weighted(lt, [2, 2], revlex))");
    for line_end in ["\n", "\r\n", "\r"] {
        let text = format!("\u{feff}graded(lt,{line_end}{line_end}\u{a0} grevelx)");
        let position = DynOrder::parse(&text, 3).unwrap_err().position().unwrap().clone();
        assert_eq!((&text[position.span], position.line, position.column), ("grevelx", 3, 3));
    }
    assert_eq!(refusal("lex(lt", 1), "line 1, column 4: this `(` is never closed; add `)`");
    assert_eq!(refusal("lex(lt]", 1), "line 1, column 7: expected `)`, found `]`");
    assert_eq!(refusal("lex)", 1), "line 1, column 4: this `)` closes nothing; remove it");
    assert_eq!(refusal("lex /*", 1), "line 1, column 5: this comment is never closed; add `*/`");
}

/// The compiler's output for the macro is on file, so the words can be compared with it.
#[test]
fn refusals_are_the_macros_own() {
    let mut compared = 0;
    for entry in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/ui")).unwrap() {
        let path = entry.unwrap().path();
        let source = std::fs::read_to_string(&path).unwrap();
        let Some(call) =
            source.lines().find_map(|line| line.strip_prefix("    let order = order!("))
        else {
            continue;
        };
        let stderr = std::fs::read_to_string(path.with_extension("stderr")).unwrap();
        let Some(message) = stderr.lines().next().unwrap().strip_prefix("error: ") else {
            continue;
        };
        assert_eq!(
            DynOrder::parse(call.strip_suffix(");").unwrap(), 3).unwrap_err().message(),
            message
        );
        compared += 1;
    }
    assert!(compared >= 25, "only {compared} were compared");
}

#[test]
fn each_limit() {
    let nested = |depth| format!("{}lex{}", "reverse(".repeat(depth), ")".repeat(depth));
    assert_eq!(parse(&nested(64), 2), parse("lex", 2));
    assert!(refusal(&nested(65), 2).contains("nested more than 64"));
    assert!(refusal(&nested(400_000), 2).contains("nested more than 64"));
    assert!(
        refusal(&format!("matrix(lt, {}{})", "[".repeat(300_000), "]".repeat(300_000)), 2)
            .contains("expected an integer")
    );

    assert!(parse(&format!("weighted(lt, {:?}, grlex)", [2; 1024]), 1024) == parse("grlex", 1024));
    assert!(refusal("block(1024 => lex, 1 => lex)", 1025).contains("past the limit of 1024"));

    let mut rng = Rng::with_seed(6);
    let mut square =
        |size| (0..size).map(|_| (0..size).map(|_| rng.i32(..)).collect()).collect::<Vec<Vec<_>>>();
    assert_eq!(parse(&format!("matrix(lt, {:?})", square(128)), 128).matrix().len(), 128);
    assert!(
        refusal(&format!("matrix(lt, {:?})", square(129)), 129).contains("past the limit of 128")
    );
    // Its determinant is the prime of the quick rank test, so only exact arithmetic accepts it.
    assert_eq!(parse("matrix(lt, [[2147483629, 0], [0, 1]])", 2), parse("lex", 2));

    let padded = |len: usize| format!("lex{}", " ".repeat(len - 3));
    assert_eq!(parse(&padded(4 << 20), 2), parse("lex", 2));
    assert!(refusal(&padded((4 << 20) + 1), 2).contains("longer than 4194304 bytes"));
    assert!(refusal(&"x".repeat(1 << 20), 2).len() < 400);
}

/// Random rows and their sum, shuffled.
fn singular_matrix(rng: &mut Rng, arity: usize, weights: Range<i32>) -> Vec<Vec<i32>> {
    let mut rows: Vec<Vec<i32>> =
        (1..arity).map(|_| (0..arity).map(|_| rng.i32(weights.clone())).collect()).collect();
    rows.push((0..arity).map(|at| rows.iter().map(|row| row[at]).sum()).collect());
    rng.shuffle(&mut rows);
    rows
}

#[test]
fn a_singular_matrix_names_two_vectors_that_tie() {
    let mut rng = Rng::with_seed(7);
    for arity in (1..8).cycle().take(200) {
        let rows = singular_matrix(&mut rng, arity, -3..4);
        let message = DynOrder::from_matrix(&rows).unwrap_err().to_string();
        let vector = |list: &str| {
            list.split(']').next().unwrap().split(", ").map(|x| x.parse().unwrap()).collect()
        };
        let [x, y]: [Vec<i128>; 2] =
            message.split('[').skip(1).map(vector).collect::<Vec<_>>().try_into().unwrap();
        let oracle = Oracle::new(&format!("matrix(lt, {rows:?})"));
        assert!(x != y && !oracle.holds(&x, &y) && !oracle.holds(&y, &x), "{rows:?}: {message}");
    }
}

/// Weights this large wrap the modulus of the quick rank check.
#[test]
fn a_singular_matrix_of_large_weights_is_refused() {
    let mut rng = Rng::with_seed(9);
    for arity in (2..7).cycle().take(500) {
        let rows = singular_matrix(&mut rng, arity, -1 << 28..1 << 28);
        assert!(DynOrder::from_matrix(&rows).is_err(), "{rows:?}");
    }
}

#[test]
fn no_text_panics() {
    let (mut rng, mut accepted) = (Rng::with_seed(8), 0);
    for _ in 0..10_000 {
        let arity = rng.usize(..5);
        let valid = expression(&mut rng, arity, 3, 3);
        let text = mutated(&mut rng, &valid);
        match DynOrder::parse(&text, arity) {
            Ok(order) => {
                assert_eq!(parse(&order.to_string(), arity), order, "{text}");
                accepted += 1;
            }
            Err(error) => {
                assert!(text.get(error.position().unwrap().span.clone()).is_some(), "{text}")
            }
        }
    }
    assert!((200..5000).contains(&accepted), "{accepted} were accepted");
}
