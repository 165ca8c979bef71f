//! Every verb of every monoid against plain arithmetic on the exponents.

use crate::support::oracle::Oracle;
use crate::support::shapes::{narrow, panic_of};
use crate::support::vectors::{Element, vector, wide};
use fastrand::Rng;
use monomial_order::orders::{Grevlex, Lex};
use monomial_order::prelude::*;
use monomial_order::{MonoidError, Monomial, MonomialMonoid, StaticMonoid};

/// A vector at, under or just over `degree`, often all in one or two coordinates.
fn near_degree<T: Element>(rng: &mut Rng, arity: usize, degree: i128) -> Vec<i128> {
    if arity == 0 || rng.u8(..10) == 0 {
        return vector(rng, &T::RANGE, arity);
    }
    let sizes = [degree, degree + 1, degree / 2, degree / 2 + 1, rng.i128(0..=degree), 3, 1];
    let (mut x, mut left) = (vec![0; arity], sizes[rng.usize(..sizes.len())]);
    for parts in (1..=[1, 2, 3, 2 * arity][rng.usize(..4)]).rev() {
        let part = if parts == 1 { left } else { rng.i128(0..=(2 * left / parts as i128)) };
        let sign = if *T::RANGE.start() < 0 && rng.bool() { -1 } else { 1 };
        let at = [0, arity - 1, rng.usize(..arity), rng.usize(..arity)][rng.usize(..4)];
        (x[at], left) =
            ((x[at] + sign * part).clamp(*T::RANGE.start(), *T::RANGE.end()), left - part);
    }
    x
}

/// `max_degree` is what the monoid promises to hold.
fn check<S: MonomialMonoid<Exponent: Element>>(s: &S, text: &str, max_degree: u128) {
    let (oracle, arity) = (Oracle::new(text), s.arity());
    let mut rng = Rng::with_seed(arity as u64 ^ max_degree as u64);
    let encode = |x: &[i128]| {
        x.iter().all(|exponent| S::Exponent::RANGE.contains(exponent)).then_some(())?;
        let encoded = s.encode(&narrow(x));
        let degree: u128 = x.iter().map(|exponent| exponent.unsigned_abs()).sum();
        match encoded {
            Ok(m) => {
                let mut decoded = vec![S::Exponent::narrow(7); arity];
                s.decode(m, &mut decoded);
                assert_eq!(wide(&decoded), x, "{text} in {s:?}");
            }
            Err(error) => assert!(
                degree > max_degree
                    && matches!(error, MonoidError::Degree { degree: said, .. } if said == degree),
                "{text} in {s:?}: {x:?}"
            ),
        }
        encoded.ok()
    };
    assert_eq!(encode(&vec![0; arity]), Some(s.one()));

    let vectors = (0..16).map(|_| near_degree::<S::Exponent>(&mut rng, arity, max_degree as i128));
    let monomials: Vec<_> = vectors.filter_map(|x| Some((encode(&x)?, x))).collect();
    assert!(monomials.len() >= 2 || max_degree == 0, "{text} in {s:?}");
    let weights: Vec<_> = (0..arity).map(|_| rng.i32(..)).collect();
    for &(a, ref x) in &monomials {
        assert_eq!(s.degree(a), x.iter().sum(), "{text} in {s:?}: {x:?}");
        let weighted = x.iter().zip(&weights).map(|(x, &weight)| x * i128::from(weight)).sum();
        assert_eq!(s.weighted_degree(a, &weights), Ok(weighted));
        for &(b, ref y) in &monomials {
            let each = |op: fn(i128, i128) -> i128| {
                Vec::from_iter(x.iter().zip(y).map(|(&x, &y)| op(x, y)))
            };
            let all = |test: fn(i128, i128) -> bool| x.iter().zip(y).all(|(&x, &y)| test(x, y));
            assert_eq!(
                (a.cmp(&b), s.divides(a, b), s.are_coprime(a, b), s.hash(a) == s.hash(b)),
                (oracle.compare(x, y), all(|x, y| x <= y), all(|x, y| x == 0 || y == 0), x == y),
                "{text} in {s:?}: {x:?}, {y:?}"
            );
            let expected =
                [each(|x, y| x + y), each(|x, y| x - y), each(i128::max), each(i128::min)];
            let found = [s.mul(a, b), s.div(a, b), s.lcm(a, b), s.gcd(a, b)];
            assert_eq!(found, expected.map(|z| encode(&z)), "{text} in {s:?}: {x:?}, {y:?}");
            // Few random pairs divide one another, but these do.
            if let [.., Some(lcm), Some(gcd)] = found {
                assert!(s.divides(gcd, a) && s.divides(b, lcm), "{text} in {s:?}: {x:?}, {y:?}");
                assert_eq!(s.div(lcm, a), encode(&each(|x, y| x.max(y) - x)));
            }
        }
    }
}

fn check_packed<O: MonomialOrder<[T; N]>, T: Element, const N: usize, K: KeyInteger>(
    _: O,
    text: &str,
) {
    check(
        &StaticMonoid::<PackedKey<O, [T; N], K>>::new(),
        text,
        PackedKey::<O, [T; N], K>::CAPACITY,
    );
}

#[test]
fn compile_time_keys() {
    macro_rules! cases {
        ($(($($order:tt)*): $($int:ident $arity:literal $key:ident),*;)*) => {$({
            let (order, text) = (order!($($order)*), stringify!($($order)*));
            $(check_packed::<_, $int, $arity, $key>(order, text);)*
        })*};
    }
    cases! {
        (grevlex): u8 0 u32, u8 1 u32, u8 6 u64, u8 7 u64, u16 8 u32, u8 12 u128, i8 4 u64, u8 40 u64;
        (graded(gt, lex)): u16 5 u64;
        (revlex): u64 2 u128;
        (weighted(gt, [4, -7, 6], lex)): u8 3 u64, i16 3 u32;
        (block(2 => grevlex, 3 => grlex)): u8 5 u64;
        (matrix(lt, [[1, 2, 3], [3, -1, 2], [0, 5, 1]])): u8 3 u64;
    }
}

#[test]
fn arrays_and_derived_types() {
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, MonomialOrder)]
    #[order(grsymlex)]
    struct Xy {
        x: i8,
        y: i8,
    }
    check(&StaticMonoid::<Xy>::new(), "grsymlex", 128);
    check(&StaticMonoid::<Monomial<Grevlex, u8, 19>>::new(), "grevlex", 255);
    check(&StaticMonoid::<Monomial<Lex, u64, 3>>::new(), "lex", u64::MAX.into());
    assert_eq!(size_of::<StaticMonoid<Xy>>(), 0);
}

#[test]
fn degrees_under_weights_and_wrong_lengths() {
    let s = StaticMonoid::<Monomial<Grevlex, u8, 3>>::new();
    let y = s.encode(&[0, 1, 0]).unwrap();
    assert_eq!(s.weighted_degree(y, &[1, 3, 1]), Ok(3));
    let said = s.weighted_degree(y, &[1, 3]).unwrap_err().to_string();
    assert_eq!(said, "there are 2 weights for 3 variables; give one for each");
    assert!(matches!(s.encode(&[0, 1]), Err(MonoidError::Length(_))));
    assert!(panic_of(|| s.decode(y, &mut [0; 4])).contains("length 4, but the order has arity 3"));
}

/// In 4,096 buckets, 4,096 random hashes fill about 2,589.
#[test]
fn both_ends_of_a_hash_spread_regular_keys() {
    let s = StaticMonoid::<PackedKey<Lex, [u32; 2], u64>>::new();
    for (variable, stride) in [(0, 1), (1, 1), (0, 4096), (1, 65536)] {
        let hashes = (0..4096).map(|power| {
            let mut exponents = [0; 2];
            exponents[variable] = power * stride;
            s.hash(s.encode(&exponents).unwrap())
        });
        for shift in [0, 52] {
            let buckets = hashes.clone().map(|hash| hash >> shift & 4095);
            assert!(std::collections::BTreeSet::from_iter(buckets).len() > 2400);
        }
    }
}

#[cfg(feature = "alloc")]
mod run_time_keys {
    use super::*;
    use monomial_order::{KeyLayout, KeyMonoid};

    /// Also checks that the fields are as wide as they can be.
    fn check_words<T: Element, const W: usize>(order: &impl SliceOrder, text: &str, arity: usize) {
        let words = |degree| KeyLayout::<T>::new(order, arity, degree).unwrap().words();
        match KeyMonoid::<T, W>::new(order, arity) {
            Ok(s) => {
                check(&s, text, s.max_degree().into());
                assert!(words(s.max_degree()) <= W || s.max_degree() == u64::MAX);
                assert!(words(u64::MAX) <= W || words(s.max_degree().saturating_add(1)) > W);
            }
            Err(MonoidError::Degree { words_needed, .. }) => {
                assert!(words_needed > W && words_needed == words(1))
            }
            Err(error) => panic!("{text}: {error}"),
        }
    }

    fn check_shapes(order: &impl SliceOrder, text: &str, arity: usize) {
        check_words::<u8, 1>(order, text, arity);
        check_words::<u8, 2>(order, text, arity);
        check_words::<u8, 3>(order, text, arity);
        check_words::<i8, 1>(order, text, arity);
        check_words::<i32, 2>(order, text, arity);
        check_words::<u64, 2>(order, text, arity);
        check_words::<u64, 4>(order, text, arity);
    }

    #[test]
    fn orders_of_the_macros() {
        for arity in (0..=9).chain([12, 14, 32, 33]) {
            check_shapes(&Grevlex, "grevlex", arity);
        }
        let order = order!(weighted(lt, [2, -3, 5], revlex));
        check_shapes(&order.converse_order(), "converse(weighted(lt, [2, -3, 5], revlex))", 3);
    }

    #[cfg(feature = "dynamic")]
    #[test]
    fn seeded_orders() {
        let mut rng = Rng::with_seed(3);
        for arity in (1..=8).cycle().take(80).chain([9, 11, 16, 21, 36, 70]) {
            let text = crate::support::shapes::expression(&mut rng, arity);
            check_shapes(&DynOrder::parse(&text, arity).unwrap(), &text, arity);
        }
    }

    #[test]
    fn errors_say_how_many_words_would_do() {
        let s = KeyMonoid::<u16, 1>::new(&Grevlex, 8).unwrap();
        let large = [0, 0, 40_000, 0, 0, 0, 0, 0];
        // Eight fields of 16 bits and a guard are 136 bits.
        let expected = "a monomial of degree 40000 does not fit keys that hold up to degree 127; \
            a `KeyMonoid` of 3 words holds it";
        assert_eq!(s.encode(&large).unwrap_err().to_string(), expected);
        let packed = StaticMonoid::<PackedKey<Grevlex, [u16; 8], u64>>::new();
        assert_eq!(packed.encode(&large).unwrap_err().to_string(), expected);

        let new = |arity| KeyMonoid::<u8, 1>::new(&Lex, arity).unwrap_err();
        assert!(matches!(new(33), MonoidError::Degree { words_needed: 2, .. }));
        assert!(matches!(new(usize::MAX), MonoidError::TooManyVariables { .. }));
        let error = KeyMonoid::<u8, 1>::new(&order!(block(2 => lex)), 3).unwrap_err();
        assert!(matches!(error, MonoidError::Length(_)));
        assert!(KeyMonoid::<u8, 0>::new(&Lex, 0).is_err());
    }
}
