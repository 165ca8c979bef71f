//! Every verb of every monoid on real monomials, against loops that check as much.

mod support;

use fastrand::Rng;
use monomial_order::{KeyLayout, KeyMonoid, Monomial, MonomialMonoid, StaticMonoid};
use monomial_order::{orders::Grevlex, prelude::*};
use std::array::from_fn;
use std::hash::{BuildHasher, RandomState};
use std::hint::black_box;
use support::contest::{Contest, LEAST_ROUNDS, is_wanted, timed};
use support::data::LEN;
use support::real::{self, Basis, Terms};

type Pair<const N: usize> = [[u16; N]; 2];

/// Times `operation` on each input, as a loop that keeps the answers. `read` turns one into the idiom's.
fn enter<'a, X: 'a, R: Copy + 'a, A: PartialEq>(
    contest: &mut Contest<'a>,
    contender: &'static str,
    (inputs, expected): (Vec<X>, &[A]),
    operation: impl Fn(&X) -> R + 'a,
    read: impl Fn(R) -> A,
) {
    let answers = Vec::from_iter(inputs.iter().map(&operation));
    assert!(answers.iter().zip(expected).all(|(&answer, expected)| read(answer) == *expected));
    let run =
        move |answers: &mut Vec<R>, _: &mut Rng| timed(|| each(&inputs, answers, &operation)).0;
    contest.enter(contender, || answers.clone(), run);
}

#[inline(never)]
fn each<X, R>(inputs: &[X], answers: &mut [R], operation: &impl Fn(&X) -> R) {
    for (input, answer) in inputs.iter().zip(answers) {
        *answer = operation(input);
    }
}

fn encoded<S: MonomialMonoid<Exponent = u16>, const N: usize>(
    s: &S,
    pair: &Pair<N>,
) -> [S::Monomial; 2] {
    pair.map(|x| s.encode(&x).unwrap())
}

#[inline(always)]
fn checked<const N: usize>(
    a: &[u16; N],
    b: &[u16; N],
    op: impl Fn(u16, u16) -> Option<u16>,
) -> Option<[u16; N]> {
    let mut result = [0; N];
    for at in 0..N {
        result[at] = op(a[at], b[at])?;
    }
    Some(result)
}

#[inline(always)]
fn decoded<S: MonomialMonoid<Exponent = u16>, const N: usize>(s: &S, m: S::Monomial) -> [u16; N] {
    let mut exponents = [0; N];
    s.decode(m, &mut exponents);
    exponents
}

fn divides<const N: usize>([a, b]: &Pair<N>) -> bool {
    a.iter().zip(b).all(|(a, b)| a <= b)
}

/// Random pairs of the basis's monomials. In `quarters` out of four, the first divides the second.
fn pairs<const N: usize>(terms: &Terms<N>, quarters: u8) -> Vec<Pair<N>> {
    let mut rng = Rng::with_seed(1);
    let pair = |_| {
        let wanted = rng.u8(..4) < quarters;
        let mut random =
            std::iter::repeat_with(|| [(); 2].map(|()| terms[rng.usize(..terms.len())].0));
        random.find(|pair| divides(pair) == wanted).unwrap()
    };
    (0..LEN).map(pair).collect()
}

fn verbs<const N: usize>(name: &str) {
    let (arrays, keys) = (
        StaticMonoid::<Monomial<Grevlex, u16, N>>::new(),
        StaticMonoid::<PackedKey<Grevlex, [u16; N], u64>>::new(),
    );
    let order = black_box(DynOrder::parse("grevlex", N).unwrap());
    let one_word = KeyMonoid::<u16, 1>::new(&order, N).unwrap();
    let two_words = KeyMonoid::<u16, 2>::new(&order, N).unwrap();
    let four_words = KeyMonoid::<u16, 4>::new(&order, N).unwrap();
    let layout = KeyLayout::<u16>::new(&order, N, one_word.max_degree()).unwrap();
    let pack = |x: &[u16; N]| {
        let mut key = [0];
        layout.pack(x, &mut key).unwrap();
        key
    };
    let unpack = |key: [u64; 1]| {
        let mut x = [0; N];
        layout.unpack(&key, &mut x);
        x
    };

    // `$input` makes an input of a pair of arrays. `$s` is each monoid in turn.
    macro_rules! contest {
        ($work:literal, $pairs:ident, $idiom:expr; $s:ident: $input:expr, $operation:expr, $read:expr
            $(; layout: $of_layout:expr, $on_layout:expr, $from_layout:expr)?) => { if is_wanted(&format!("{}/{name}", $work)) {
            let expected = Vec::from_iter($pairs.iter().map($idiom));
            let contest = &mut Contest::of_rounds(LEAST_ROUNDS, $work, name, LEN);
            if !$work.ends_with("code") {
                enter(contest, "idiom", ($pairs.clone(), &expected), $idiom, |answer| answer);
            }
            macro_rules! monoid {
                ($contender:literal, $monoid:ident) => {
                    let $s = &$monoid;
                    let inputs = Vec::from_iter($pairs.iter().map($input));
                    enter(contest, $contender, (inputs, &expected), $operation, $read);
                };
            }
            monoid!("PackedKey", keys);
            if !$work.ends_with("code") {
                monoid!("Monomial", arrays);
            }
            monoid!("1 word", one_word);
            monoid!("2 words", two_words);
            monoid!("4 words", four_words);
            $(let inputs = Vec::from_iter($pairs.iter().map($of_layout));
            enter(contest, "KeyLayout", (inputs, &expected), $on_layout, $from_layout);)?
        } };
    }
    // For the verbs that give a monomial.
    macro_rules! binary {
        ($work:literal, $pairs:ident, $verb:ident, $idiom:expr) => {
            contest!($work, $pairs, $idiom;
                s: |pair| encoded(s, pair), move |&[a, b]| s.$verb(a, b), |m| Some(decoded(s, m?)))
        };
    }

    let terms = Basis::<N>::load(name).0.concat();
    let (mixed, never) = (pairs(&terms, 1), pairs(&terms, 0));
    let swapped = Vec::from_iter(mixed.iter().map(|&[a, b]| [b, a]));
    binary!("mul", mixed, mul, |[a, b]: &Pair<N>| checked(a, b, u16::checked_add));
    binary!("div", swapped, div, |[a, b]: &Pair<N>| checked(a, b, u16::checked_sub));
    binary!("lcm", mixed, lcm, |[a, b]: &Pair<N>| Some(from_fn::<_, N, _>(|at| a[at].max(b[at]))));
    binary!("gcd", mixed, gcd, |[a, b]: &Pair<N>| Some(from_fn::<_, N, _>(|at| a[at].min(b[at]))));
    contest!("divides", mixed, divides::<N>;
        s: |pair| encoded(s, pair), move |&[a, b]| s.divides(a, b), |answer| answer;
        layout: |pair| pair.each_ref().map(pack), |[a, b]| layout.divides(a, b), |answer| answer);
    contest!("divides, never true", never, divides::<N>;
        s: |pair| encoded(s, pair), move |&[a, b]| s.divides(a, b), |answer| answer);
    contest!("are_coprime", mixed, |[a, b]: &Pair<N>| a.iter().zip(b).all(|(&a, &b)| a == 0 || b == 0);
        s: |pair| encoded(s, pair), move |&[a, b]| s.are_coprime(a, b), |answer| answer);
    contest!("degree", mixed, |[a, _]: &Pair<N>| a.iter().map(|&x| u32::from(x)).sum::<u32>();
        s: |pair| encoded(s, pair), move |&[a, _]| s.degree(a) as u32, |answer| answer);
    let weights = &black_box(from_fn::<i32, N, _>(|at| at as i32 + 1));
    contest!("weighted_degree", mixed, |[a, _]: &Pair<N>| a.iter().zip(weights).map(|(&x, &w)| i64::from(x) * i64::from(w)).sum::<i64>();
        s: |pair| encoded(s, pair), move |&[a, _]| s.weighted_degree(a, weights).unwrap() as i64, |answer| answer);
    contest!("encode", mixed, |pair: &Pair<N>| pair[0];
        s: |pair| pair[0], move |x| s.encode(x).unwrap(), |m| decoded(s, m);
        layout: |pair| pair[0], pack, unpack);
    contest!("decode", mixed, |pair: &Pair<N>| pair[0];
        s: |pair| encoded(s, pair)[0], move |&m| decoded::<_, N>(s, m), |x| x;
        layout: |pair| pack(&pair[0]), |&key| unpack(key), |x| x);

    // Hashes have no right answer to check.
    let standard = RandomState::new();
    let contest = &mut Contest::of_rounds(LEAST_ROUNDS, "hash", name, LEN);
    let inputs = Vec::from_iter(mixed.iter().map(|pair| pair[0]));
    let on_keys = Vec::from_iter(inputs.iter().map(|x| one_word.encode(x).unwrap()));
    enter(contest, "idiom", (inputs.clone(), &[]), |x| standard.hash_one(x), drop);
    enter(contest, "Monomial", (inputs, &[]), |&x| arrays.hash(x.into()), drop);
    enter(contest, "1 word", (on_keys, &[]), |&m| one_word.hash(m), drop);
}

fn main() {
    real::each_basis!(verbs);
}
