//! Division by a Gröbner basis, with the quotients kept: on an `Accumulator` and a `DivisorIndex`,
//! against merges and a linear search and, with the feature `peers`, FLINT's `nmod_mpoly_divrem_ideal`.
//!
//! All take the first divisor that fits, so their quotients are the same. FLINT has no block or
//! weighted order, so only the grevlex bases are here.

mod support;
#[path = "support/systems.rs"]
mod systems;

use fastrand::Rng;
use monomial_order::terms::{self, Accumulator};
use monomial_order::{DivisorIndex, MonomialMonoid};
use support::contest::{Contest, LEAST_ROUNDS, is_wanted, timed};
use support::real::adder;
use systems::polynomial::{Field, Polynomial, times};
use systems::{System, field};

const DIVIDENDS: usize = 12;
const TERMS: usize = 200;

/// The quotients, and then the remainder.
type Answer<S> = Vec<Polynomial<S>>;

fn divide<S: MonomialMonoid>(
    (s, field): (&S, Field),
    (basis, leads): (&[Polynomial<S>], &DivisorIndex<S, usize>),
    sum: &mut Accumulator<S, u64>,
    f: &Polynomial<S>,
    answer: &mut Answer<S>,
) {
    answer.iter_mut().for_each(Vec::clear);
    sum.add_multiple(s.one(), f, times(1)).unwrap();
    while let Some((m, total)) = sum.pop() {
        let Some(c) = field.reduce(total) else { continue };
        match leads.find(m) {
            Some((lead, &place)) => {
                let factor = s.div(m, lead).unwrap();
                answer[place].push((factor, c));
                sum.add_multiple(factor, &basis[place][1..], times(field.prime - c)).unwrap();
            }
            None => answer[basis.len()].push((m, c)),
        }
    }
}

fn divide_by_merging<S: MonomialMonoid>(
    s: &S,
    prime: u32,
    basis: &[Polynomial<S>],
    f: &Polynomial<S>,
) -> Answer<S> {
    let (mut answer, mut rest, mut at) = (vec![Vec::new(); basis.len() + 1], f.clone(), 0);
    let (mut multiple, mut next) = (Vec::new(), Vec::new());
    while let Some(&(m, c)) = rest.get(at) {
        at += 1;
        let Some(place) = basis.iter().position(|g| s.divides(g[0].0, m)) else {
            answer[basis.len()].push((m, c));
            continue;
        };
        let factor = s.div(m, basis[place][0].0).unwrap();
        answer[place].push((factor, c));
        multiple.clear();
        multiple.extend(
            basis[place][1..]
                .iter()
                .map(|&(n, d)| (s.mul(factor, n).unwrap(), (prime - c) * d % prime)),
        );
        terms::merge(&rest[at..], &multiple, &mut next, adder(prime));
        (rest, next, at) = (next, rest, 0);
    }
    answer
}

/// Random terms of the basis, each times one random variable or two.
fn dividend<S: MonomialMonoid<Exponent = u16>>(
    s: &S,
    terms: &Polynomial<S>,
    rng: &mut Rng,
) -> Polynomial<S> {
    let term = |_| {
        let mut factor = vec![0; s.arity()];
        (0..rng.u8(1..=2)).for_each(|_| factor[rng.usize(..s.arity())] += 1);
        let (m, c) = terms[rng.usize(..terms.len())];
        (s.mul(m, s.encode(&factor).unwrap()).unwrap(), c)
    };
    let mut f = (0..TERMS).map(term).collect();
    terms::normalize(&mut f, |a, _| Some(*a));
    f
}

fn race<const N: usize, const W: usize>(name: &str) {
    if !is_wanted(&format!("normal form/{name}")) {
        return;
    }
    let (system, field, rng) = (System::named(name), field(), &mut Rng::with_seed(1));
    let s = &system.key_monoid::<W>();
    let basis = &system.solve(s)[..];
    system.check(s, basis);
    let terms = basis.concat();
    let dividends = Vec::from_iter((0..DIVIDENDS).map(|_| dividend(s, &terms, rng)));
    let expected =
        Vec::from_iter(dividends.iter().map(|f| divide_by_merging(s, field.prime, basis, f)));
    let mut leads = DivisorIndex::new(s);
    basis.iter().zip(0..).for_each(|(g, place)| leads.insert(g[0].0, place));

    let contest = &mut Contest::of_rounds(LEAST_ROUNDS, "normal form", name, DIVIDENDS);
    contest.enter(
        "merging",
        || (),
        |(), _| {
            dividends.iter().map(|f| timed(|| divide_by_merging(s, field.prime, basis, f)).0).sum()
        },
    );
    contest.enter(
        "Accumulator",
        || (Accumulator::new(s), expected[0].clone()),
        |(sum, answer), _| {
            let time = |(f, expected): (_, &Vec<_>)| {
                let (time, ()) = timed(|| divide((s, field), (basis, &leads), sum, f, answer));
                assert!(answer == expected, "the accumulator divided wrongly");
                time
            };
            dividends.iter().zip(&expected).map(time).sum()
        },
    );

    #[cfg(feature = "peers")]
    {
        let plain = |f: &Vec<_>| {
            let terms = systems::polynomial::decode(s, f).into_iter();
            Vec::from_iter(terms.map(|(x, c)| (<[u16; N]>::try_from(x).unwrap(), c)))
        };
        let prepare = || {
            let ring = support::flint::Ring::new(field.prime);
            let convert =
                |list: &[_]| Vec::from_iter(list.iter().map(|f| ring.polynomial(&plain(f))));
            let (dividends, basis, mut answer) =
                (convert(&dividends), convert(basis), convert(&expected[0]));
            for (f, expected) in dividends.iter().zip(&expected) {
                let (remainder, quotients) = answer.split_last_mut().unwrap();
                remainder.set_remainder(quotients, f, &basis);
                assert!(answer.iter().map(|f| f.terms()).eq(expected.iter().map(plain)));
            }
            (dividends, basis, answer)
        };
        contest.enter("flint", prepare, |(dividends, basis, answer), _| {
            let (remainder, quotients) = answer.split_last_mut().unwrap();
            timed(|| dividends.iter().for_each(|f| remainder.set_remainder(quotients, f, basis))).0
        });
    }
}

fn main() {
    race::<7, 1>("cyclic7");
    race::<9, 1>("katsura8");
    race::<7, 1>("noon7");
    race::<6, 1>("reimer6");
    race::<36, 3>("permanents6");
}
