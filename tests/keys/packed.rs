//! Packed keys against the oracle and plain arithmetic on the exponents.

use crate::support::oracle::Oracle;
use crate::support::vectors::{Element, array, vector, wide};
use fastrand::Rng;
use monomial_order::prelude::*;
use std::collections::HashSet;
use std::ops::RangeInclusive;

/// A vector at, under or a little over `degree`, often all in one coordinate.
fn near_degree(
    rng: &mut Rng,
    range: &RangeInclusive<i128>,
    arity: usize,
    degree: i128,
) -> Vec<i128> {
    let mut left =
        [degree, degree + 1, degree / 2, degree / 2 + 1, rng.i128(0..=degree), 2][rng.usize(..6)];
    let mut x = vec![0; arity];
    let mut places: Vec<_> = (0..arity).collect();
    rng.shuffle(&mut places);
    for at in places {
        let size = if rng.bool() { left } else { rng.i128(0..=left) };
        let sign = if *range.start() < 0 && rng.bool() { -1 } else { 1 };
        x[at] = (sign * size).clamp(*range.start(), *range.end());
        left -= x[at].abs();
    }
    x
}

fn check<O: MonomialOrder<[T; N]>, T: Element, const N: usize, K: KeyInteger>(
    order: O,
    text: &str,
) {
    let (oracle, mut rng) = (Oracle::new(text), Rng::with_seed(N as u64));
    let capacity = PackedKey::<O, [T; N], K>::CAPACITY as i128;
    let context = format!("{text} on {}", std::any::type_name::<([T; N], K)>());
    let pack = |x: &[i128]| {
        let key = x.iter().all(|e| T::RANGE.contains(e)).then(|| order.pack::<K>(&array(x)))?;
        let degree: i128 = x.iter().map(|e| e.abs()).sum();
        match key {
            Ok(key) => assert_eq!(wide(&key.unpack()), x, "{context}"),
            Err(error) => {
                assert!(degree > capacity, "{context}: {x:?} is within capacity");
                assert_eq!((error.degree as i128, error.capacity as i128), (degree, capacity));
            }
        }
        key.ok()
    };
    assert_eq!(pack(&[0; N]), Some(PackedKey::default()));
    let mut pairs = 0;
    for round in 0..300 {
        let [x, y] = [(); 2].map(|()| match round % 8 {
            0 => vector(&mut rng, &T::RANGE, N),
            _ => near_degree(&mut rng, &T::RANGE, N, capacity),
        });
        let (Some(a), Some(b)) = (pack(&x), pack(&y)) else { continue };
        let combined = |sign: i128| x.iter().zip(&y).map(|(x, y)| x + sign * y).collect::<Vec<_>>();
        assert_eq!(a.cmp(&b), oracle.compare(&x, &y), "{context}: {x:?}, {y:?}");
        assert_eq!(a.checked_add(b), pack(&combined(1)), "{context}: {x:?} + {y:?}");
        assert_eq!(a.checked_sub(b), pack(&combined(-1)), "{context}: {x:?} - {y:?}");
        if let Some(product) = a.checked_add(b) {
            assert_eq!(product.checked_sub(b), Some(a), "{context}");
        }
        pairs += 1;
    }
    assert!(pairs > 20, "{context}: only {pairs} pairs fit");
}

macro_rules! cases {
    ($([$($arity:literal)*] ($($expression:tt)*))*) => {$({
        let (order, text) = (order!($($expression)*), stringify!($($expression)*));
        $(
            check::<_, u8, $arity, u64>(order, text);
            check::<_, i8, $arity, u128>(order, text);
            check::<_, u16, $arity, u32>(order, text);
            check::<_, i32, $arity, u64>(order, text);
            check::<_, u64, $arity, u128>(order, text);
        )*
    })*};
}

#[test]
fn named_orders() {
    cases! {
        [0 1 2 3 8 17 64 65] (grevlex)
        [1 2 5] (lex)
        [3] (revlex(le))
        [4] (grlex)
        [1 3] (graded(gt, colex))
        [3] (matrix(lt, [[1, 1, 1], [0, 1, 1], [0, 0, 1]]))
    }
}

#[test]
fn weights_blocks_and_matrices() {
    cases! {
        [0] (matrix(lt, []))
        [3] (weighted(lt, [2, 3, 5], revlex))
        [4] (weighted(lt, [-1, 0, 0, 0], grevlex))
        [3] (weighted(gt, [4, -7, 6], lex))
        [2] (weighted(lt, [601, 700], lex))
        [2] (weighted(lt, [2147483647, -2147483648], colex))
        [6] (block(1 => symlex, 2 => grlex, 3 => graded(gt, revlex)))
        [5] (permute([3, 0, 4, 1, 2], graded(lt, block(2 => grevlex, 3 => lex))))
        [3] (matrix(lt, [[1, 2, 3], [3, -1, 2], [0, 5, 1]]))
        [4] (matrix(ge, [[2, 1, 1, 3], [4, 2, 2, 6], [1, -3, 2, 0], [5, 1, -1, 2], [1, 1, 0, 1]]))
        [4] (matrix(lt, [[2147483647, 3, 5, 1], [7, 2147483629, 1, 2], [1, 9, 2147483587, 4], [0, 0, 0, 1]]))
    }
}

#[derive(Clone, Copy, MonomialOrder)]
#[order(grevlex)]
struct Grevlex;

#[test]
fn grevlex_on_eight_variables_holds_degree_127_in_a_u64() {
    assert_eq!(PackedKey::<Grevlex, [u16; 8], u64>::CAPACITY, 127);
    assert_eq!(PackedKey::<Grevlex, [i16; 8], u64>::CAPACITY, 63);
    assert_eq!(PackedKey::<Grevlex, [u8; 3], u64>::CAPACITY, 3 * 255);
    assert_eq!(PackedKey::<Grevlex, [u8; 64], u128>::CAPACITY, 1);
}

#[test]
fn a_key_with_no_room_holds_the_monomial_one() {
    assert_eq!(PackedKey::<Grevlex, [u8; 17], u32>::CAPACITY, 0);
    let one = Grevlex.pack::<u32>(&[0u8; 17]).unwrap();
    assert!(one.divides(one) && one.degree() == 0);
    assert_eq!((one.checked_add(one), one.checked_sub(one)), (Some(one), Some(one)));
}

/// Three fields get 20 bits each, and no weight is past 5. Storing coordinates too would halve that.
#[test]
fn a_matrix_key_holds_only_its_rows() {
    fn capacity<O: MonomialOrder<[u32; 3]>>(_: O) -> u128 {
        PackedKey::<O, [u32; 3], u64>::CAPACITY
    }
    assert!(capacity(order!(matrix(lt, [[1, 2, 3], [3, 1, 2], [0, 5, 1]]))) >= (1 << 20) / 5);
}

#[test]
fn a_product_must_fit_the_exponent_type() {
    for monomial in [[200u8, 0, 0], [0, 200, 0]] {
        let key = Grevlex.pack::<u64>(&monomial).unwrap();
        assert_eq!(key.checked_add(key), None);
    }
}

#[test]
fn errors_say_what_would_fit() {
    let said = |degree: u32| Grevlex.pack::<u32>(&[degree, 0, 0, 0]).unwrap_err().to_string();
    assert_eq!(
        said(128),
        "a monomial of degree 128 does not fit a u32 key, which holds every monomial up to degree \
         127 in this order; a u64 key holds this one"
    );
    assert!(said(1 << 20).ends_with("a u128 key holds this one"));
    assert!(said(u32::MAX).ends_with("no key holds this one, so compare the arrays"));
}

#[test]
fn keys_are_plain_integers() {
    assert_eq!(size_of::<PackedKey<Grevlex, [u16; 8], u32>>(), 4);
    assert_eq!(size_of::<PackedKey<Grevlex, [u16; 8], u128>>(), 16);
    let [x, y] = [[1u8, 0], [0, 1]].map(|x| Grevlex.pack::<u64>(&x).unwrap());
    assert_eq!([y < x, y <= x, y > x, y >= x, y == x], [true, true, false, false, false]);
    assert_eq!(HashSet::from([x, y, x]).len(), 2);
    assert_eq!(format!("{x:?}"), "PackedKey([1, 0])");
}

#[test]
fn derived_types_have_keys() {
    #[derive(Debug, PartialEq, Eq, MonomialOrder)]
    #[order(grsymlex)]
    struct Xy {
        x: i8,
        y: i8,
    }
    let [a, b] = [Xy { x: 2, y: -1 }, Xy { x: 0, y: 1 }].map(|m| m.pack::<u32>().unwrap());
    assert!(a < b);
    assert_eq!(a.checked_sub(b).map(Xy::unpack), Some(Xy { x: 2, y: -2 }));
}
