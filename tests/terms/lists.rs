//! `terms::normalize` and the merges, against a map that is ordered by the definitions.

use fastrand::Rng;
use monomial_order::orders::{Grevlex, Grlex};
use monomial_order::prelude::*;
use monomial_order::terms::{self, TermMonomial};
use monomial_order::{KeyLayout, Monomial};
use std::cell::Cell;
use std::collections::BTreeMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;

type Xyz = Monomial<Grevlex, u8, 3>;
type Terms<M = [u8; 3]> = Vec<(M, u32)>;
/// The rows of an order's matrix, times the exponents.
type Rank = fn([i32; 3]) -> [i32; 3];

const GREVLEX: Rank = |[x, y, z]| [x + y + z, -z, -y];

/// Neither commutative nor associative, so any other sequence of calls gives another answer.
fn add(a: &u32, b: &u32) -> Option<u32> {
    Some((3 * a + b) % 1009).filter(|sum| sum % 4 != 0)
}

fn collected(rank: Rank, terms: &[([u8; 3], u32)]) -> Terms {
    let mut map = BTreeMap::new();
    for &(x, c) in terms {
        let key = rank(x.map(i32::from));
        let sum = map.remove(&key).map_or(Some(c), |(_, earlier)| add(&earlier, &c));
        map.extend(sum.map(|sum| (key, (x, sum))));
    }
    map.into_values().rev().collect()
}

fn random(rng: &mut Rng, len: usize, below: u8) -> Terms {
    (0..len).map(|_| ([(); 3].map(|()| rng.u8(..below)), rng.u32(..1009))).collect()
}

/// Empty, even and lopsided lengths, with like terms everywhere, here and there, and nowhere.
fn check<M>(
    rank: Rank,
    new: impl Fn([u8; 3]) -> M,
    normalize: impl Fn(&mut Terms<M>),
    merges: impl Fn(Terms<M>, Terms<M>) -> [Terms<M>; 2],
) where
    M: PartialEq,
{
    let mut rng = Rng::with_seed(1);
    let convert = |f: &Terms| f.iter().map(|&(x, c)| (new(x), c)).collect::<Vec<_>>();
    for below in [2, 7, 80] {
        let lists = [0, 1, 3, 8, 20, 127, 700].map(|len| random(&mut rng, len, below));
        for f in &lists {
            let normal = collected(rank, f);
            let ascending = normal.iter().rev().copied().collect();
            let doubled = normal.iter().flat_map(|&term| [term; 2]).collect();
            let (thrice, appended) =
                (normal.repeat(3), [&normal[..], &f[..f.len().min(2)]].concat());
            for f in [f, &normal, &ascending, &doubled, &thrice, &appended] {
                let mut ours = convert(f);
                normalize(&mut ours);
                assert!(ours == convert(&collected(rank, f)), "{f:?}");
            }
            for g in lists.iter().map(|g| collected(rank, g)) {
                let expected = convert(&collected(rank, &[&normal[..], &g].concat()));
                let sums = merges(convert(&normal), convert(&g));
                assert!(sums.iter().all(|sum| *sum == expected), "{normal:?} and {g:?}");
            }
        }
    }
}

fn check_own<M: TermMonomial + Clone + PartialEq>(rank: Rank, new: impl Fn([u8; 3]) -> M) {
    let merges = |f: Terms<M>, g: Terms<M>| {
        let mut out = vec![(new([1; 3]), 1)];
        terms::merge(&f, &g, &mut out, add);
        [out, terms::merge_owned(f, g, |a, b| add(&a, &b))]
    };
    check(rank, &new, |f| terms::normalize(f, add), merges);
}

#[test]
fn monomials_and_derived_types() {
    #[derive(Clone, PartialEq, Eq, MonomialOrder)]
    #[order(weighted(lt, [1, -2, 3], lex))]
    struct NeitherCopyNorHash([u8; 3]);

    check_own(GREVLEX, Xyz::new);
    check_own(|[x, y, z]| [x - 2 * y + 3 * z, x, y], NeitherCopyNorHash);

    fn monomial<O: MonomialOrder<[i32; 3]>>(_: O, x: [u8; 3]) -> Monomial<O, i32, 3> {
        Monomial::new(x.map(|exponent| i32::from(exponent) - 3))
    }
    check_own(|[x, y, z]| [-x - y - z, -x, -y], |x| monomial(Grlex.converse_order(), x));
}

/// Degrees that fit the exponent type are summed another way. With `u8`, some lists here pass it.
#[test]
fn small_and_large_degrees() {
    fn spread<O: MonomialOrder<[T; N]>, T: Exponent + From<u8>, const N: usize>(
        _: O,
        [x, y, z]: [u8; 3],
    ) -> Monomial<O, T, N> {
        let mut exponents = [0; N];
        (exponents[0], exponents[1], exponents[N - 2], exponents[N - 1]) = (x, 60, y, z);
        Monomial::new(exponents.map(T::from))
    }
    check_own(GREVLEX, |x| spread::<_, u8, 5>(Grevlex, x));
    check_own(GREVLEX, |x| spread::<_, u16, 7>(Grevlex, x));
    check_own(|[x, y, z]| [-x - y - z, -x, -y], |x| spread::<_, u8, 16>(Grlex.converse_order(), x));
}

#[test]
fn keys() {
    check_own(GREVLEX, |x| Grevlex.pack::<u32>(&x).unwrap());
    check_own(GREVLEX, |x| Grevlex.pack::<u128>(&x).unwrap());

    let key = |layout: &KeyLayout<u32>, x: [u8; 3]| {
        let mut key = vec![0; layout.words()];
        layout.pack(&x.map(u32::from), &mut key).unwrap();
        key
    };
    let [short, long] = [255, 1 << 30].map(|degree| KeyLayout::new(&Grevlex, 3, degree).unwrap());
    check_own(GREVLEX, |x| key(&short, x)[0]);
    check_own(GREVLEX, |x| <[u64; 2]>::try_from(key(&long, x)).unwrap());
    check_own(GREVLEX, |x| key(&long, x));
}

fn check_slices(rank: Rank, order: &impl SliceOrder) {
    let merges = |f: Terms<Vec<u8>>, g: Terms<Vec<u8>>| {
        let mut out = vec![(Vec::new(), 1)];
        terms::merge_by(order, &f, &g, &mut out, add).unwrap();
        [out, terms::merge_owned_by(order, f, g, |a, b| add(&a, &b)).unwrap()]
    };
    check(rank, Vec::from, |f| terms::normalize_by(order, f, add).unwrap(), merges);
}

#[test]
fn slices() {
    check_slices(GREVLEX, &Grevlex);
    #[cfg(feature = "dynamic")]
    check_slices(
        |[x, y, z]| [x, y + z, -z],
        &DynOrder::parse("block(1 => lex, 2 => grevlex)", 3).unwrap(),
    );
}

#[test]
fn a_wrong_length_changes_nothing() {
    let lengths = |error: monomial_order::LengthError| (error.expected, error.found);
    let ragged = vec![(vec![0u8, 1], 1), (vec![1, 0], 2), (vec![1], 3)];
    let mut f = ragged.clone();
    assert_eq!(terms::normalize_by(&Grevlex, &mut f, add).map_err(lengths), Err((2, 1)));
    let result = terms::merge_by(&Grevlex, &ragged[..1], &ragged[2..], &mut f, add);
    assert_eq!((result.map_err(lengths), &f), (Err((2, 1)), &ragged));

    let order = order!(weighted(lt, [1, 2, 3], lex));
    let result = terms::merge_owned_by(&order, Vec::new(), f, |a, _| Some(a));
    assert_eq!(result.map_err(lengths), Err((3, 2)));
}

#[test]
fn many_monomials_outgrow_the_first_table() {
    let f = random(&mut Rng::with_seed(2), 60_000, 27);
    let pack = |f: &Terms| f.iter().map(|(x, c)| (Grevlex.pack::<u32>(x).unwrap(), *c)).collect();
    let mut ours: Terms<_> = pack(&f);
    terms::normalize(&mut ours, add);
    assert!(ours == pack(&collected(GREVLEX, &f)));
}

/// A coefficient that cannot be cloned. `Rc` counts those that are alive.
struct Big(#[expect(dead_code)] Rc<()>);

#[test]
fn a_panic_in_add_drops_every_coefficient_once() {
    let (alive, calls) = (Rc::new(()), Cell::new(0));
    let mut rng = Rng::with_seed(3);
    let big = |f: &Terms| f.iter().map(|term| (Xyz::new(term.0), Big(alive.clone()))).collect();
    let add = || {
        assert!(calls.replace(calls.get() + 1) < 2, "the third sum fails");
        (calls.get() == 1).then(|| Big(alive.clone()))
    };
    let expect_panic = |run: &dyn Fn()| {
        calls.set(0);
        assert!(catch_unwind(AssertUnwindSafe(run)).is_err());
        assert_eq!((calls.get(), Rc::strong_count(&alive)), (3, 1));
    };
    for len in [50, 1000] {
        let f = random(&mut rng, len, 5);
        expect_panic(&|| terms::normalize(&mut big(&f), |_, _| add()));
    }
    let f = collected(GREVLEX, &random(&mut rng, 300, 9));
    for g in [f.clone(), f[50..54].to_vec()] {
        expect_panic(&|| drop(terms::merge_owned(big(&f), big(&g), |_, _| add())));
    }
}

#[test]
#[cfg(debug_assertions)]
#[should_panic(expected = "term 2 of the second list is not less than the term before it")]
fn a_merge_refuses_a_repeated_monomial() {
    terms::merge(&[(5u64, 1)], &[(3, 1), (2, 1), (2, 1)], &mut Vec::new(), add);
}

#[test]
#[cfg(debug_assertions)]
#[should_panic(expected = "term 1 of the first list")]
fn a_consuming_merge_refuses_an_ascending_list() {
    let _ = terms::merge_owned(vec![(1u64, 1), (2, 1)], Vec::new(), |a, _| Some(a));
}
