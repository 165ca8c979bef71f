//! `Monomial`, `orders` and the arithmetic of derived types and keys, against loops in `i128`.

use crate::support::oracle::Oracle;
use crate::support::vectors::{Element, array, grid, pair, wide};
use fastrand::Rng;
use monomial_order::orders::{self, Grevlex, Lex};
use monomial_order::prelude::*;
use monomial_order::{LengthError, Monomial, MonomialArithmetic};
use std::cmp::Ordering;
use std::fmt::Debug;
use std::hash::Hash;
use std::ops::RangeInclusive;

/// The product, the quotient, the lcm, the gcd, whether the first divides the second, its degree.
type Answers = ([Option<Vec<i128>>; 4], bool, i128);

fn by_loops(range: &RangeInclusive<i128>, x: &[i128], y: &[i128]) -> Answers {
    let each = |operation: fn(i128, i128) -> i128| {
        let results = x.iter().zip(y).map(|(&a, &b)| operation(a, b));
        results.map(|result| range.contains(&result).then_some(result)).collect()
    };
    let divides = x.iter().zip(y).all(|(a, b)| a <= b);
    (
        [each(|a, b| a + b), each(|a, b| a - b), each(i128::max), each(i128::min)],
        divides,
        x.iter().sum(),
    )
}

fn by_monomials<T: Element, const N: usize>(x: &[i128], y: &[i128]) -> Answers {
    let [m, n] = [x, y].map(|x| Monomial::<Lex, T, N>::new(array(x)));
    let results = [m.checked_mul(n), m.checked_div(n), Some(m.lcm(n)), Some(m.gcd(n))];
    (results.map(|result| Some(wide(result?.as_ref()))), m.divides(n), m.degree())
}

/// Random pairs, and then each pair of edge values in each lane, among lanes that cannot fail.
fn check_arithmetic(
    range: RangeInclusive<i128>,
    arity: usize,
    ours: fn(&[i128], &[i128]) -> Answers,
) {
    let check = |x: &[i128], y: &[i128]| {
        assert_eq!(ours(x, y), by_loops(&range, x, y), "{x:?} and {y:?} in {range:?}");
    };
    let mut rng = Rng::with_seed(arity as u64);
    for _ in 0..200 {
        let (x, y) = pair(&mut rng, &range, arity, &[]);
        check(&x, &y);
    }
    let (min, max) = (*range.start(), *range.end());
    for [a, b] in grid(&[min, min / 2, min.max(-1), 0, 1, max / 2, max / 2 + 1, max]) {
        for at in 0..arity {
            let mut x: Vec<_> = (0..arity).map(|_| rng.i128(min / 2..=max / 2)).collect();
            let mut y = x.clone();
            (x[at], y[at]) = (a, b);
            check(&x, &y);
        }
    }
}

/// The shapes have part of a word, whole words, whole vectors, and each with one lane over.
#[test]
fn arithmetic_is_exact_in_every_lane() {
    macro_rules! shapes {
        ($($int:ty: $($n:literal)*;)*) => {
            $($(check_arithmetic(<$int>::RANGE, $n, by_monomials::<$int, $n>);)*)*
        };
    }
    shapes! {
        u8: 0 1 3 8 9 16 31; i8: 2 8 9 27; u16: 4 7 9; i16: 3 8 13;
        u32: 3 4; i32: 5; u64: 3; i64: 2; usize: 1;
    }
}

#[test]
fn the_degree_of_a_long_monomial_does_not_wrap() {
    assert_eq!(Monomial::<Lex, _, 32767>::new([u16::MAX; _]).degree(), 32767 * 65535);
    assert_eq!(Monomial::<Lex, _, 32769>::new([u16::MAX; _]).degree(), 32769 * 65535);
}

#[test]
#[should_panic(expected = "does not fit `u8`; use a wider type, or `checked_mul`")]
fn the_operator_never_wraps() {
    let mut m = Monomial::<Lex, u8, 2>::new([1, 64]);
    m *= m;
    assert_eq!(m.exponents(), [2, 128]);
    let _ = m * m;
}

/// It asks nothing of the order but that it is one.
fn check_order<O: MonomialOrder<[i8; 3]>>(expression: &str) {
    fn is_a_plain_value<X: Copy + Ord + Hash + Debug + Default + Send + Sync + 'static>() {}
    is_a_plain_value::<Monomial<O, i8, 3>>();

    let (oracle, order) = (Oracle::new(expression), orders::value::<O>());
    for [x, y] in grid(&grid::<i8, 3>(&[-128, 0, 127])) {
        let (m, n) = (Monomial::<O, _, 3>::new(x), Monomial::new(y));
        let expected = oracle.compare(&wide(&x), &wide(&y));
        assert_eq!((m.cmp(&n), order.holds(&x, &y)), (expected, expected.is_lt()), "{expression}");
        assert_eq!(
            [m < n, m <= n, m == n, m >= n, m > n],
            [Ordering::is_lt, Ordering::is_le, Ordering::is_eq, Ordering::is_ge, Ordering::is_gt]
                .map(|holds| holds(expected))
        );
    }
}

#[derive(Clone, Copy, MonomialOrder)]
#[order(block(1 => lex, 2 => grevlex))]
struct Eliminate;

#[test]
fn monomials_compare_by_their_order() {
    check_order::<Lex>("lex");
    check_order::<orders::Colex>("colex");
    check_order::<orders::Symlex>("symlex");
    check_order::<orders::Revlex>("revlex");
    check_order::<orders::Grlex>("grlex");
    check_order::<orders::Grcolex>("grcolex");
    check_order::<orders::Grsymlex>("grsymlex");
    check_order::<Grevlex>("grevlex");
    check_order::<Eliminate>("block(1 => lex, 2 => grevlex)");
}

#[test]
fn monomials_convert() {
    type Xyz = Monomial<Grevlex, u16, 3>;
    const M: Xyz = Monomial::new([1, 0, 600]);
    assert_eq!((size_of::<Xyz>(), align_of::<Xyz>()), (6, 2));
    assert_eq!((Xyz::from([1, 0, 600]), <[u16; 3]>::from(M), M[2]), (M, [1, 0, 600], 600));

    assert_eq!(Xyz::try_from(&[1, 0, 600][..]), Ok(M));
    let error: LengthError = Xyz::try_from(&[1, 0][..]).unwrap_err();
    assert_eq!((error.expected, error.found), (3, 2));

    assert_eq!(PackedKey::<_, _, u64>::try_from(M).map(Xyz::from), Ok(M));
    assert_eq!(PackedKey::<_, _, u32>::try_from(M).unwrap_err().bits_needed, Some(64));
}

#[test]
fn monomials_print() {
    let m = Monomial::<Lex, i8, 4>::new([1, 0, 2, -1]);
    assert_eq!(format!("{m} {m:?}"), "x0*x2^2*x3^-1 Monomial([1, 0, 2, -1])");
    assert_eq!(Monomial::<Lex, u8, 2>::default().to_string(), "1");

    let named = m.display_with(&['α', 'β', 'γ', 'δ']);
    assert_eq!(
        format!("{named:12}|{named:.>12}|{named:^13}|{named:+2}"),
        "α*γ^2*δ^-1  |..α*γ^2*δ^-1| α*γ^2*δ^-1  |α*γ^2*δ^-1"
    );
}

#[test]
fn derived_types_have_the_same_arithmetic() {
    #[derive(Debug, PartialEq, Eq, MonomialOrder)]
    #[order(grlex)]
    struct NotCopy {
        x: i8,
        y: i8,
    }

    let (m, n) = (NotCopy { x: 100, y: -1 }, NotCopy { x: 20, y: 3 });
    assert_eq!(m.checked_mul(&n), Some(NotCopy { x: 120, y: 2 }));
    assert_eq!(m.checked_mul(&m), None);
    assert_eq!(m.checked_div(&n), Some(NotCopy { x: 80, y: -4 }));
    assert!(!n.divides(&m) && m.gcd(&n).divides(&m));
    assert_eq!(m.lcm(n).degree(), 103);
    assert_eq!(
        format!("{} {}", m.display(), m.display_with(&["x", "y"])),
        "x0^100*x1^-1 x^100*y^-1"
    );
}

/// On every pair of vectors of edge values that have keys.
fn check_keys<O: MonomialOrder<[T; 3]>, T: Element, K: KeyInteger>(order: O) {
    let capacity = PackedKey::<O, [T; 3], K>::CAPACITY as i128;
    let mut values = vec![-capacity, -1, 0, 1, capacity / 2, capacity.min(*T::RANGE.end())];
    values.retain(|value| T::RANGE.contains(value));
    let packed = |x: [i128; 3]| Some((x, order.pack::<K>(&array(&x)).ok()?));
    let keys: Vec<_> = grid(&values).into_iter().filter_map(packed).collect();
    assert!(keys.len() > 8);
    for [(x, a), (y, b)] in grid(&keys) {
        let (_, divides, degree) = by_loops(&T::RANGE, &x, &y);
        assert_eq!((a.divides(b), a.degree()), (divides, degree), "{x:?} and {y:?}");
    }
}

#[test]
fn keys_divide_and_have_a_degree() {
    check_keys::<_, u16, u32>(Grevlex);
    check_keys::<_, i64, u128>(Grevlex);
    check_keys::<_, i8, u32>(Lex);
    check_keys::<_, u8, u64>(orders::Revlex);
    check_keys::<_, i16, u32>(orders::Grlex.converse_order());
    check_keys::<_, u16, u32>(Eliminate);
    check_keys::<_, u16, u64>(order!(weighted(lt, [3, -2, 5], revlex)));
    check_keys::<_, i16, u64>(order!(matrix(gt, [[1, 2, 3], [1, 1, 1], [2, 0, -1]])));

    let only_one = PackedKey::<Grevlex, [u8; 40], u32>::default();
    assert_eq!((only_one.divides(only_one), only_one.degree()), (true, 0));
}

#[test]
fn the_degree_of_a_long_array_passes_32_bits() {
    let m = Monomial::<Lex, u16, 40_000>::new([u16::MAX; 40_000]);
    assert_eq!(m.degree(), 40_000 * 65_535);
}
