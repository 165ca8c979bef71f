//! The generated comparators against the oracle, across every kernel's width boundaries.

use crate::support::oracle::Oracle;
use crate::support::vectors::{Element, array, pair};
use monomial_order::prelude::*;
use std::cmp::Ordering;
use std::ops::RangeInclusive;

type Answers = fn(&[i128], &[i128]) -> (Ordering, bool);

fn answers<O: MonomialOrder<[T; N]> + Default, T: Element, const N: usize>(
    x: &[i128],
    y: &[i128],
) -> (Ordering, bool) {
    let (x, y) = (array(x), array(y));
    (O::default().compare(&x, &y), O::default().holds(&x, &y))
}

fn check(text: &str, arity: usize, range: RangeInclusive<i128>, answers: Answers) {
    let oracle = Oracle::new(text);
    let (mut rng, rows) = (fastrand::Rng::with_seed(arity as u64), oracle.rows(arity));
    for _ in 0..400 {
        let (x, y) = pair(&mut rng, &range, arity, &rows);
        let expected = (oracle.compare(&x, &y), oracle.holds(&x, &y));
        assert_eq!(answers(&x, &y), expected, "{text} over {range:?}: {x:?}, {y:?}");
    }
}

/// Checks what an `#[order]` attribute holds on each `[type; arity]`.
macro_rules! on {
    (($($expression:tt)*) $(+ $option:ident)?: $($types:tt x $arities:tt)*) => {{
        #[derive(Clone, Copy, Default, MonomialOrder)]
        #[order($($expression)*, $($option)?)]
        struct Order;

        let text = stringify!($($expression)*);
        $(on!(@types text, $types, $arities);)*
    }};
    (@types $text:ident, [$($ty:ty)*], $arities:tt) => { $(on!(@arities $text, $ty, $arities);)* };
    (@arities $text:ident, $ty:ty, [$($arity:literal)*]) => {
        $(check($text, $arity, <$ty>::RANGE, answers::<Order, $ty, $arity>);)*
    };
}

macro_rules! open_arity {
    ($($expression:tt)*) => {
        on!(($($expression)*):
            [u8] x [0 1 2 3 4 5 6 7 8 9 11 12 15 16 17 24 25 31 32 33 256 257]
            [i8] x [1 3 8 9 16 17 32]
            [u16] x [1 2 3 4 5 6 7 8 9 13 15 16 17 18 25 32 33 256 257]
            [i16] x [1 3 4 7 8 17 32]
            [u32] x [0 1 2 3 4 7 8 9 17 32 33]
            [i32] x [1 3 4 9 13]
            [u64 i64] x [1 2 3 33]
            [usize isize] x [3]
        );
        on!(($($expression)*) + early_exit: [u8 i16 i32] x [3 9 33] [u64 i64] x [2 5]);
    };
}

macro_rules! fixed_arity {
    ($($arity:literal: $expression:tt)*) => {$(
        on!($expression: [u8 i8 u16 i16 u32 i64] x [$arity]);
        on!($expression + early_exit: [i16 u64] x [$arity]);
    )*};
}

#[test]
fn grlex() {
    open_arity!(grlex(le));
}

#[test]
fn grevlex() {
    open_arity!(grevlex);
}

/// These two read the coordinate that a sum would imply.
#[test]
fn lex_and_colex() {
    on!((lex): [u8 i8 u16 i16 u32 i32 i64] x [1 2 5 9 17]);
    on!((colex(le)): [u8 i16 u32 u64] x [1 2 5 9 17]);
}

/// The kernels are those of the orders above, with their arguments swapped.
#[test]
fn other_spellings() {
    macro_rules! each {
        ($($expression:tt)*) => { $(on!($expression: [u8 i32] x [0 5]);)* };
    }
    each! {
        (symlex) (revlex(ge)) (grcolex(le)) (grsymlex(gt)) (deglex) (degrevlex) (invlex) (rinvlex)
        (graded(gt, revlex)) (graded(le, lex(lt))) (graded(ge, graded(lt, grcolex(or_eq(gt)))))
        (reverse(grevlex(complementary(le)))) (complementary(or_eq(lex(converse(lt)))))
    }
}

#[test]
fn the_widest_products() {
    on!((weighted(gt, [-2147483648, 2147483647, 2147483647], lex)): [u64 usize isize i32] x [3]);
    on!((matrix(lt, [[1, 2, 3], [3, -1, 2], [0, 5, 1]])): [u64 i32] x [3]);
}

#[test]
fn weighted() {
    fixed_arity! {
        2: (weighted(lt, [32768, 1], lex))
        3: (weighted(gt, [-2147483648, 2147483647, 0], colex(le)))
        4: (weighted(lt, [2147483647, 2147483647, 2147483647, 2147483646], revlex))
        5: (weighted(lt, [32763, 1, 1, 1, 1], lex))
        5: (weighted(lt, [32764, 1, 1, 1, 1], lex))
        5: (weighted(lt, [-1, 1, 1, 0, 32768], colex))
        7: (weighted(lt, [5, 6, 9, 1, 8, 4, 1], revlex))
        8: (weighted(lt, [-4, -6, 2, 6, -2, 3, 8, -6], weighted(lt, [9, -2, -9, -3, 4, -1, -4, 3],
            revlex)))
        9: (weighted(lt, [-2, 3, 3, -3, -2, 1, 1, 0, -2], weighted(lt, [-2, -3, 3, -3, -2, 3, -2,
            -2, 3], weighted(lt, [-2, -1, -1, -2, 1, 2, 2, -2, -2], revlex))))
        16: (weighted(lt, [4, 7, 5, 1, 6, 7, 3, 3, 5, 2, 6, 5, 1, 6, 2, 5], revlex))
        17: (weighted(lt, [0, 0, 1, 0, -1, 1, 1, -1, -2, 0, -2, 0, 1, -2, 2, 1, 0], weighted(lt, [1,
            2, -2, 1, -2, -1, 2, -1, -2, -1, 1, 0, 2, 0, 2, 0, 1], weighted(lt, [-2, 2, 0, 0, -2, 1,
            -2, -1, 0, 2, 2, 0, -1, 0, 0, 2, -2], weighted(lt, [0, 0, 0, -1, -2, -1, 0, 1, -1, -2,
            -2, 2, 2, 1, -2, -1, 2], weighted(lt, [0, 0, 1, 1, -1, -2, -2, 1, 0, -1, -1, 2, -1, 1,
            -2, -1, 1], revlex))))))
        31: (weighted(lt, [2, -5, -8, 4, 0, -5, 5, -4, 7, 5, 6, 1, 6, -1, 0, 6, 3, -5, -6, 3, 8, -4,
            6, 1, -4, -7, 6, -1, 7, 8, 7], revlex))
        32: (weighted(lt, [2, 0, 2, 0, 2, 2, 2, 3, 2, 2, 2, 1, 0, 3, 2, 2, 2, 3, 2, 2, 2, 2, 2, 3,
            2, 1, 3, 2, 2, 1, 1, 1], weighted(lt, [2, 3, 2, 0, 3, 1, 3, 2, 2, 0, 1, 1, 3, 1, 1, 1,
            0, 3, 1, 1, 0, 1, 0, 2, 1, 3, 1, 0, 3, 3, 2, 3], revlex)))
        33: (weighted(lt, [2, -2, 2, -1, -1, 0, -2, 0, 1, 0, 1, -2, 2, 0, -2, 2, 2, 0, -2, 0, 2, 2,
            0, 2, 0, 0, -1, 1, 1, 2, 2, 0, 1], weighted(lt, [-1, -1, 2, 1, 2, 1, -1, -1, 2, -2, 0,
            -2, 1, -2, 0, 2, 2, 2, -1, 0, 2, 1, 1, 1, -1, 1, 0, 1, 1, 1, -1, 2, 2], weighted(lt, [0,
            0, 1, 0, 1, -2, 0, 0, 1, 0, -1, 1, -2, -2, 2, 1, -1, 0, -2, -1, 1, -2, 1, 2, 2, 0, -1,
            1, -2, -1, 1, 0, -1], weighted(lt, [0, 0, 1, 2, 1, 2, 2, -2, -2, -1, 0, 0, 2, 0, 2, 0,
            2, -2, 1, 0, 0, 2, -1, -2, -2, 0, 2, 1, -2, 2, -1, -2, 1], revlex)))))
    }
}

/// On each side of the weights at which products leave lanes of 16 bits, and then of 32.
#[test]
fn products_that_just_fit_their_lanes() {
    macro_rules! each {
        ($($types:tt x $arity:tt: $weights:tt)*) => {
            $(on!((weighted(lt, $weights, revlex)): $types x $arity);)*
        };
    }
    each! {
        [u8 i8] x [7]: [122, 1, 1, 1, 1, 1, 1]
        [u8 i8] x [7]: [123, 1, 1, 1, 1, 1, 1]
        [u8 i8] x [9]: [64, 1, 2, 3, 1, 2, 3, 1, 64]
        [u8 i8] x [9]: [65, 1, 2, 3, 1, 2, 3, 1, 65]
        [u16 i16] x [7]: [32762, 1, 1, 1, 1, 1, 1]
        [u16 i16] x [7]: [32763, 1, 1, 1, 1, 1, 1]
    }
}

/// The bytes fill more than two of the widest vectors.
#[test]
fn weights_on_a_long_array() {
    on!((weighted(lt, [-5, 2, -2, 5, 1, -3, 4, 6, -4, 3, -1, -5, 2, -2, 5, 1, -3, 4, 6, -4, 3, -1,
        -5, 2, -2, 5, 1, -3, 4, 6, -4, 3, -1, -5, 2, -2, 5, 1, -3, 4, 6, -4, 3, -1, -5, 2, -2, 5, 1,
        -3, 4, 6, -4, 3, -1, -5, 2, -2, 5, 1, -3, 4, 6, -4, 3, -1, -5, 2, -2, 5, 1, -3, 4, 6, -4, 3,
        -1, -5, 2, -2, 5], lex)): [u8 i16] x [81]);
}

#[test]
fn matrices() {
    fixed_arity! {
        0: (matrix(le, []))
        1: (matrix(lt, [[0], [-7]]))
        3: (matrix(lt, [[1, 1, 1], [1, 1, 0], [1, 0, 0]]))
        3: (matrix(ge, [[2, 3, 2], [3, 2, -1], [0, 3, -3]]))
        4: (matrix(lt, [[0, -2, 1, 2], [0, 1, 0, -1], [-1, 1, 2, 1], [0, 2, -1, 1], [2, 2, -2, -2],
            [-1, 0, -2, -2]]))
        5: (matrix(lt, [[702662677, 1899089194, -2037732878, -717037922, 956053648], [-303498814,
            2055940683, -1852399599, 2140330304, -406912343], [864354224, -57161226, -1937490132,
            -1617591938, 1469147842], [-1621966519, -1205888918, 492012157, 625937463, 1393070101],
            [1942377549, -1670072640, 912437302, 1695852923, -1569269887], [2121941872, -891236174,
            883792250, 1795287006, -266415091], [-1504398162, -1361135922, 475074674, -1351686050,
            -369641023]]))
        6: (matrix(gt, [[-1, -2, 2, -1, -2, 2], [-2, 1, -2, 0, -2, 2], [2, -2, 1, 2, -1, -2], [1,
            -2, 0, 2, 1, 1], [0, 0, -2, -1, 0, -1], [2, 2, 0, 2, 2, 2]]))
        10: (matrix(lt, [[-1, 0, -1, 1, -1, 0, 0, 1, -1, -1], [0, 0, 1, 0, -1, -1, 1, -1, 1, 0],
            [-1, 1, 1, -1, -1, -1, 1, 1, 0, -1], [0, 0, 0, 0, -1, 1, -1, 1, 1, 0], [-1, -1, 0, 1,
            -1, 1, -1, -1, 1, 0], [-1, -1, 1, 1, 0, 0, -1, 0, 0, 1], [1, 0, 0, 0, -1, 1, 0, 1, 0,
            1], [0, 0, 1, -1, 1, 1, -1, 1, -1, 0], [-1, -1, -1, -1, -1, -1, -1, -1, 0, 0], [1, 0,
            -1, 0, 0, 0, 1, 0, 0, 0]]))
        20: (matrix(lt, [[1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2], [0, 1, 1, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], [0, 0, 1, -1, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0], [0, 0, 0, 1, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0],
            [0, 0, 0, 0, 1, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], [0, 0, 0, 0, 0, 1, -1, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], [0, 0, 0, 0, 0, 0, 1, -1, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0], [0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], [0, 0, 0, 0,
            0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], [0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0,
            0, 0, 0, 0, 0, 0, 0], [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, -1, 0, 0, 0, 0, 0, 0, 0, 0], [0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0], [0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 1, -1, 0, 0, 0, 0, 0, 0], [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0,
            0, 0], [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, -1, 0, 0, 0, 0], [0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0], [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 1, -1, 0, 0], [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, -1, 0], [0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1], [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 1], [1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0]]))
    }
}

#[test]
fn blocks() {
    fixed_arity! {
        2: (block(0 => lex, 2 => grlex, 0 => lex(le)))
        4: (block(1 => lex, 2 => grlex, 1 => lex))
        7: (block(3 => grevlex, 4 => grevlex(ge)))
        9: (block(2 => symlex, 7 => grsymlex))
        9: (block(3 => lex, 6 => weighted(lt, [1, 2, 3, 0, 0, 0], weighted(lt, [1, 0, 5, 2, 7, 3],
            lex))))
        16: (block(8 => grevlex, 8 => grevlex))
        17: (block(5 => grlex, 1 => symlex, 11 => graded(gt, lex)))
        24: (block(3 => colex, 6 => weighted(lt, [1, 3, 3, 3, 1, 1], revlex), 9 => weighted(lt, [1,
            1, -1, -2, 0, 0, 1, -1, -1], weighted(lt, [-2, -1, -2, 2, -1, -2, 2, 1, 0], weighted(lt,
            [0, -1, 1, 0, 0, -2, 1, -1, -1], revlex))), 6 => lex))
        32: (graded(lt, block(7 => grcolex, 18 => grlex, 7 => revlex)))
        70: (block(1 => lex, 50 => grlex, 19 => grevlex))
    }
}

#[test]
fn long_stages_before_short_ones() {
    let mut last_differs = [7u16; 41];
    last_differs[40] = 8;
    let order = order!(block(40 => lex, 1 => symlex));
    assert_eq!(order.compare(&[7; 41], &last_differs), Ordering::Greater);

    on!((block(300 => graded(lt, symlex), 1 => lex)): [u8] x [301]);
    // In 16 bits the first difference of sums would wrap, and so would the second's greater sum.
    let order = order!(block(200 => graded(lt, symlex), 1 => lex));
    assert_eq!(order.compare(&[u8::MAX; 201], &[0; 201]), Ordering::Greater);
    let order = order!(block(300 => graded(lt, symlex), 1 => lex));
    assert_eq!(order.compare(&[220u8; 301], &[10; 301]), Ordering::Greater);
}

/// With more than 64 stages there is no kernel for each.
#[test]
fn very_many_stages() {
    fixed_arity! {
        105: (block(3 => grevlex, 2 => grlex(gt), 4 => weighted(lt, [1, -2, 3, 5], lex), 3 =>
            grcolex, 2 => weighted(gt, [2147483647, 3], revlex), 1 => symlex, 3 => matrix(lt, [[1,
            2, 3], [3, -1, 2], [0, 5, 1]]), 3 => graded(gt, symlex), 3 => grevlex, 2 => grlex(gt), 4
            => weighted(lt, [1, -2, 3, 5], lex), 3 => grcolex, 2 => weighted(gt, [2147483647, 3],
            revlex), 1 => symlex, 3 => matrix(lt, [[1, 2, 3], [3, -1, 2], [0, 5, 1]]), 3 =>
            graded(gt, symlex), 3 => grevlex, 2 => grlex(gt), 4 => weighted(lt, [1, -2, 3, 5], lex),
            3 => grcolex, 2 => weighted(gt, [2147483647, 3], revlex), 1 => symlex, 3 => matrix(lt,
            [[1, 2, 3], [3, -1, 2], [0, 5, 1]]), 3 => graded(gt, symlex), 3 => grevlex, 2 =>
            grlex(gt), 4 => weighted(lt, [1, -2, 3, 5], lex), 3 => grcolex, 2 => weighted(gt,
            [2147483647, 3], revlex), 1 => symlex, 3 => matrix(lt, [[1, 2, 3], [3, -1, 2], [0, 5,
            1]]), 3 => graded(gt, symlex), 3 => grevlex, 2 => grlex(gt), 4 => weighted(lt, [1, -2,
            3, 5], lex), 3 => grcolex, 2 => weighted(gt, [2147483647, 3], revlex), 1 => symlex, 3 =>
            matrix(lt, [[1, 2, 3], [3, -1, 2], [0, 5, 1]]), 3 => graded(gt, symlex)))
    }
}

#[test]
fn permutations() {
    fixed_arity! {
        0: (permute([], lex))
        3: (permute([1, 2, 0], grevlex))
        5: (reverse(permute([4, 0, 1, 3, 2], block(2 => grlex, 3 => weighted(lt, [1, -2, 3],
            lex)))))
        8: (complementary(permute([4, 6, 7, 3, 0, 1, 5, 2], permute([1, 2, 5, 4, 6, 7, 3, 0],
            grlex))))
        17: (or_eq(converse(permute([2, 4, 6, 13, 8, 9, 5, 0, 10, 12, 7, 3, 14, 15, 16, 11, 1],
            block(8 => grevlex, 9 => colex)))))
    }
}

/// Many rows on 32-bit coordinates go limb by limb, up to the largest norm that allows it.
#[test]
fn products_by_limbs() {
    on!((weighted(lt, [-2, 1, 1, -1, -2, -1, 1, -2, 2], weighted(lt, [0, -1, 1, 0, 0, -2, -1, -2,
        1], weighted(lt, [2, -2, 1, -2, 0, -1, -1, 1, -2], weighted(lt, [1, 1, -1, -1, -1, -2, -2,
        -1, 2], weighted(lt, [1, 2, -2, 0, 2, 2, -2, 1, -1], weighted(lt, [1, 2, 0, 0, -1, -1, -2,
        0, 2], lex))))))): [u32 i32] x [9]);
    on!((matrix(lt, [[1, 2, 1, 1, 1, 1], [32762, 1, 1, 1, 1, 1], [1, -32762, 1, -1, 1, -1], [0, 1,
        2, 0, 1, 3], [1, 0, 0, 2, 1, -1], [0, 0, 1, 0, 0, 0]])): [u16 u32 i32] x [6]);
}

#[test]
fn equal_differences_in_two_words_do_not_cancel() {
    assert_eq!(order!(colex).compare(&[1u64, 1, 0], &[0, 0, 0]), Ordering::Greater);
    assert_eq!(order!(lex).compare(&[0u64, 7, 7], &[0, 0, 0]), Ordering::Greater);
}

/// These sums would wrap in the lanes that serve shorter arrays.
#[test]
fn sums_of_very_long_arrays() {
    let order = order!(graded(lt, symlex));
    assert_eq!(order.compare(&[u8::MAX; 258], &[1; 258]), Ordering::Greater);
    assert_eq!(order.compare(&[u16::MAX; 40_000], &[0; 40_000]), Ordering::Greater);
    assert_eq!(order.compare(&[i16::MIN; 40_000], &[i16::MAX; 40_000]), Ordering::Less);
}
