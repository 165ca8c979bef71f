//! `sort` and `sort_by_key` against the oracle, on input that takes each of their paths.

use crate::support::oracle::Oracle;
use crate::support::vectors::{Element, array, vector, wide};
use fastrand::Rng;
use monomial_order::prelude::*;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// Narrow ranges pack whole, wide ones pack a prefix or nothing, and the ends test the offsets.
fn inputs<T: Element, const N: usize>(len: usize) -> Vec<Vec<[T; N]>> {
    let mut rng = Rng::with_seed(len as u64);
    let (min, max) = (*T::RANGE.start(), *T::RANGE.end());
    let mut all: Vec<Vec<[T; N]>> = Vec::new();
    for range in [0..=1, min.max(-3)..=12, max - 5..=max, min..=min + 100, 0..=max.min(1 << 20)] {
        all.push((0..len).map(|_| [(); N].map(|()| T::narrow(rng.i128(range.clone())))).collect());
    }
    all.push((0..len).map(|_| array(&vector(&mut rng, &T::RANGE, N))).collect());
    // One outlier in the last coordinate, and a constant first one.
    let mut skewed = all[1].clone();
    skewed.iter_mut().filter_map(|x| x.first_mut()).for_each(|first| *first = T::narrow(7));
    skewed.iter_mut().take(1).filter_map(|x| x.last_mut()).for_each(|last| *last = T::narrow(max));
    all.push(skewed);
    all
}

fn check<T: Element, const N: usize>(order: impl MonomialOrder<[T; N]>, text: &str, len: usize) {
    let oracle = Oracle::new(text);
    let check_one = |input: &[[T; N]]| {
        let mut terms: Vec<_> = input.iter().copied().zip(0..).collect();
        order.sort_by_key(&mut terms, |term| term.0);
        assert!(terms.iter().all(|&(x, index)| input[index] == x));
        for pair in terms.windows(2) {
            let ordering = oracle.compare(&wide(&pair[0].0), &wide(&pair[1].0));
            assert!(ordering.then(pair[0].1.cmp(&pair[1].1)).is_lt(), "{text}: {pair:?}");
        }
        let mut sorted = input.to_vec();
        order.sort(&mut sorted);
        assert!(sorted.iter().eq(terms.iter().map(|term| &term.0)), "{text}, {len} of them");
        sorted
    };
    for (index, input) in inputs(len).iter().enumerate() {
        let mut sorted = check_one(input);
        if index < 2 {
            check_one(&sorted);
            sorted.reverse();
            check_one(&sorted);
            sorted.dedup();
            check_one(&sorted);
        }
    }
}

/// Each type and arity compiles the standard sorts anew, so the types take turns.
macro_rules! cases {
    ($lengths:expr; $([$($type:ident $arity:literal),*] ($($expression:tt)*))*) => {$({
        let (order, text) = (order!($($expression)*), stringify!($($expression)*));
        for len in $lengths {
            $(check::<$type, $arity>(order, text, len);)*
        }
    })*};
}

#[test]
fn named_orders() {
    cases! { [0, 1, 40, 300];
        [u8 0, u64 1, u8 3, i16 8, u8 32, i16 70] (grevlex)
        [u8 1, u64 2, i16 17] (lex)
        [i16 17] (revlex)
        [u64 4] (graded(gt, colex))
    }
    check::<i64, 1>(order!(symlex), "symlex", 300);
}

#[test]
fn weights_blocks_and_matrices() {
    cases! { [257];
        [u8 3] (weighted(lt, [2, 3, 5], revlex))
        [i16 4] (weighted(gt, [1, -7, 6, 0], colex))
        [u64 2] (weighted(lt, [2147483647, -2147483648], lex))
        [u8 6] (block(1 => symlex, 2 => grlex, 3 => graded(gt, revlex)))
        [i16 3] (matrix(lt, [[1, 2, 3], [3, -1, 2], [0, 5, 1]]))
    }
}

#[test]
fn long_input() {
    cases!([3_000]; [i16 8] (grevlex));
}

/// Keys can live in the arrays' own memory only where that is aligned for them.
#[test]
fn arrays_at_every_alignment() {
    let mut rng = Rng::with_seed(2);
    let mut monomials: Vec<_> = (0..1100).map(|_| [(); 9].map(|()| rng.u8(..5))).collect();
    for start in 0..8 {
        rng.shuffle(&mut monomials);
        let mut expected = monomials.clone();
        expected[start..].sort_unstable();
        order!(lex).sort(&mut monomials[start..]);
        assert_eq!(monomials, expected);
    }
}

#[test]
fn derived_types_and_owned_coefficients() {
    #[derive(Debug, PartialEq, Eq, MonomialOrder)]
    #[order(grsymlex)]
    struct Xy(u16, u16);

    let monomial = |index: u16| Xy(index / 30, index % 30);
    let mut monomials: Vec<_> = (0..900).map(monomial).collect();
    Rng::with_seed(1).shuffle(&mut monomials);
    let mut terms: Vec<_> = monomials.iter().map(|m| (Xy(m.0, m.1), format!("{m:?}"))).collect();
    Xy::sort(&mut monomials);
    Xy::sort_by_key(&mut terms, |term| &term.0);
    let mut expected: Vec<_> = (0..900).rev().map(monomial).collect();
    expected.sort_by_key(|m| m.0 + m.1);
    assert_eq!(monomials, expected);
    assert!(terms.iter().zip(&monomials).all(|((a, name), b)| a == b && *name == format!("{b:?}")));
}

#[test]
fn sorting_drops_nothing() {
    static DROPS: AtomicUsize = AtomicUsize::new(0);

    #[derive(PartialEq, Eq, MonomialOrder)]
    #[order(weighted(lt, [2, 1], lex))]
    struct Counted([u16; 2]);

    impl Drop for Counted {
        fn drop(&mut self) {
            DROPS.fetch_add(1, Relaxed);
        }
    }

    let mut monomials: Vec<_> = (0..1000).map(|at| Counted([at * 61 % 1000, 0])).collect();
    Counted::sort(&mut monomials);
    assert!(monomials.iter().map(|m| m.0[0]).eq(0..1000));
    assert_eq!(DROPS.load(Relaxed), 0);
}

/// Past the length at which keys are first split by their leading digit. The answer is known
/// beforehand, since the standard sort would take long without optimisation.
#[test]
fn input_larger_than_the_cache() {
    const LEN: u32 = (1 << 18) + 1;
    let monomial = |rank: u32| [(rank >> 9) as u16, rank as u16 % 512];
    let shuffled = (0..LEN).map(|at| (u64::from(at) * 162_013 % u64::from(LEN)) as u32);
    let mut monomials: Vec<_> = shuffled.map(monomial).collect();
    order!(lex).sort(&mut monomials);
    assert!(monomials.into_iter().eq((0..LEN).map(monomial)));
}

/// Short input is looked at whole and long input is sampled, so their outliers differ.
#[test]
fn a_few_rows_far_from_the_rest() {
    for (len, rarity) in [(500, 300), (17_000, 300)] {
        let mut rng = Rng::with_seed(len);
        let mut exponent = |_| match rng.u32(..rarity) {
            0 => [i16::MIN, i16::MAX, 99, 108, 300][rng.usize(..5)],
            _ => rng.i16(100..108),
        };
        let mut monomials: Vec<[i16; 5]> =
            (0..len).map(|_| std::array::from_fn(&mut exponent)).collect();
        let mut terms: Vec<_> = monomials.iter().copied().zip(0..).collect();
        let mut expected = terms.clone();
        expected.sort_by_key(|(x, _)| (wide(x).iter().sum::<i128>(), std::cmp::Reverse(*x)));
        order!(grsymlex).sort(&mut monomials);
        order!(grsymlex).sort_by_key(&mut terms, |term| term.0);
        assert!(terms == expected && monomials.iter().eq(expected.iter().map(|term| &term.0)));
    }
}

#[test]
fn sorted_runs_in_either_direction() {
    let (order, oracle, mut rng) = (order!(grevlex), Oracle::new("grevlex"), Rng::with_seed(1));
    let compare =
        |a: &([u8; 7], usize), b: &([u8; 7], usize)| oracle.compare(&wide(&a.0), &wide(&b.0));
    for (runs, len) in [(1, 30), (2, 40), (2, 300), (3, 200), (20, 40)] {
        let mut terms: Vec<_> =
            (0..runs * len).map(|at| ([(); 7].map(|()| rng.u8(..5)), at)).collect();
        for run in terms.chunks_mut(len) {
            run.sort_by(compare);
            if rng.bool() {
                run.reverse();
            }
        }
        let (mut ascending, mut descending) = (terms.clone(), terms.clone());
        let mut monomials: Vec<_> = terms.iter().map(|term| term.0).collect();
        order.sort_by_key(&mut ascending, |term| term.0);
        order.converse_order().sort_by_key(&mut descending, |term| term.0);
        order.sort(&mut monomials);
        let mut expected = terms.clone();
        expected.sort_by(compare);
        terms.sort_by(|a, b| compare(b, a));
        assert!(ascending == expected && descending == terms, "{runs} runs of {len}");
        assert!(monomials.iter().eq(expected.iter().map(|term| &term.0)));
    }
}

/// Few, many and sparse rows each go their own way. Arrays' own `Ord` is lex.
#[test]
fn long_rows() {
    let mut rng = Rng::with_seed(1);
    for (len, nonzero) in [(100, 200), (1100, 200), (1100, 3)] {
        let mut rows = vec![[0u8; 130]; len];
        rows.iter_mut().for_each(|row| (0..nonzero).for_each(|_| row[rng.usize(..130)] += 1));
        let mut expected = rows.clone();
        expected.sort_unstable();
        order!(lex).sort(&mut rows);
        assert!(rows == expected);
    }
}
