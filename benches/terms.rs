//! Adding and collecting the terms of real polynomials, against the idiom and, with the feature `peers`, FLINT.

mod support;

use criterion::Criterion;
use monomial_order::terms::{self, TermMonomial};
use monomial_order::{Monomial, orders::Grevlex};
use std::cmp::Ordering;
use std::hint::black_box;
use std::time::Duration;
use support::contest::{Contest, timed};
use support::idiom;
use support::real::{self, Basis, PRIME, Terms, adder, convert, key};

type List<M> = Vec<(M, u32)>;

/// Several times what a branch predictor can memorise.
const SUMS: usize = 1500;
const PRODUCTS: usize = 12;

/// Where the summands are when a merge starts.
#[derive(Clone, Copy)]
enum Held {
    /// They have just been written, as in a reduction.
    InCache,
    InMemory,
}

impl Held {
    /// The time that `add` takes on all the `pairs`. `copy` overwrites a polynomial with another.
    fn time<P>(
        self,
        (pairs, copies): (&[[P; 2]], &mut [[P; 2]; 8]),
        copy: impl Fn(&mut P, &P),
        mut add: impl FnMut(&P, &P),
    ) -> Duration {
        let mut time = |pairs: &[[P; 2]]| timed(|| pairs.iter().for_each(|[f, g]| add(f, g))).0;
        let time_copies = |chunk: &[[P; 2]]| {
            let places = copies.as_flattened_mut().iter_mut();
            places.zip(chunk.as_flattened()).for_each(|(place, f)| copy(place, f));
            time(&copies[..chunk.len()])
        };
        match self {
            Held::InCache => pairs.chunks(8).map(time_copies).sum(),
            Held::InMemory => time(pairs),
        }
    }
}

fn idiom_merge<const N: usize>(f: &[([u16; N], u32)], g: &[([u16; N], u32)], out: &mut Terms<N>) {
    out.clear();
    let (add, mut i, mut j) = (adder(black_box(PRIME)), 0, 0);
    while i < f.len() && j < g.len() {
        match idiom::grevlex(&f[i].0, &g[j].0) {
            Ordering::Greater => {
                out.push(f[i]);
                i += 1;
            }
            Ordering::Less => {
                out.push(g[j]);
                j += 1;
            }
            Ordering::Equal => {
                out.extend(add(&f[i].1, &g[j].1).map(|sum| (f[i].0, sum)));
                (i, j) = (i + 1, j + 1);
            }
        }
    }
    out.extend_from_slice(&f[i..]);
    out.extend_from_slice(&g[j..]);
}

fn idiom_normalize<const N: usize>(f: &mut Terms<N>) {
    f.sort_unstable_by(|a, b| idiom::grevlex(&b.0, &a.0));
    let add = adder(black_box(PRIME));
    f.dedup_by(|next, kept| {
        let is_like = next.0 == kept.0;
        if is_like {
            kept.1 = add(&kept.1, &next.1).unwrap_or(0);
        }
        is_like
    });
    f.retain(|term| term.1 != 0);
}

/// The right answer for any list of terms.
fn collected<const N: usize>(mut f: Terms<N>) -> Terms<N> {
    idiom_normalize(&mut f);
    f
}

fn enter_merge<'a, M: Clone + PartialEq + 'a, const N: usize>(
    contest: &mut Contest<'a>,
    contender: &'static str,
    (pairs, held): (&[[Terms<N>; 2]], Held),
    new: impl Fn([u16; N]) -> M + Copy,
    merge: impl Fn(&[(M, u32)], &[(M, u32)], &mut List<M>) + Copy + 'a,
) {
    let prepare = || {
        let mut out = Vec::new();
        let checked = |pair: &[Terms<N>; 2]| {
            let [f, g] = pair.each_ref().map(|f| convert(f, new));
            merge(&f, &g, &mut out);
            assert!(out == convert(&collected(pair.concat()), new), "{contender} added wrongly");
            [f, g]
        };
        (pairs.iter().map(checked).collect::<Vec<_>>(), Default::default(), out)
    };
    contest.enter(contender, prepare, move |(pairs, copies, out), _| {
        held.time((pairs, copies), Vec::clone_from, |f, g| merge(f, g, black_box(out)))
    });
}

fn merges<const N: usize>(
    criterion: &mut Criterion,
    work: &str,
    name: &str,
    pairs: &[[Terms<N>; 2]],
    held: Held,
) {
    fn ours<M: TermMonomial + Clone>(f: &[(M, u32)], g: &[(M, u32)], out: &mut List<M>) {
        terms::merge(f, g, out, adder(black_box(PRIME)));
    }
    let contest =
        &mut Contest::new(criterion, work, name, pairs.iter().flatten().map(Vec::len).sum());
    enter_merge(contest, "idiom", (pairs, held), |x| x, idiom_merge);
    enter_merge(contest, "monomials", (pairs, held), Monomial::<Grevlex, _, N>::new, ours);
    enter_merge(contest, "keys", (pairs, held), key::<u64, N>, ours);
    #[cfg(feature = "peers")]
    flint::enter_add(contest, pairs, held);
}

fn sums<const N: usize>(criterion: &mut Criterion, name: &str) {
    let mut pairs: Vec<_> = Basis::<N>::load(name).summands().take(SUMS).collect();
    merges(criterion, "merge", name, &pairs, Held::InCache);
    merges(criterion, "merge from memory", name, &pairs, Held::InMemory);

    pairs.iter_mut().for_each(|[_, g]| *g = g.iter().copied().skip(20).step_by(64).collect());
    merges(criterion, "merge with a short list", name, &pairs, Held::InCache);
}

fn enter_normalize<'a, M: Clone + PartialEq + 'a, const N: usize>(
    contest: &mut Contest<'a>,
    contender: &'static str,
    lists: &[Terms<N>],
    new: impl Fn([u16; N]) -> M + Copy,
    normalize: impl Fn(&mut List<M>) + 'a,
) {
    let with_answer = |f: &Terms<N>| [convert(f, new), convert(&collected(f.clone()), new)];
    let prepare = || (lists.iter().map(with_answer).collect::<Vec<_>>(), Vec::new());
    contest.enter(contender, prepare, move |(lists, work), _| {
        let time = |[f, expected]: &[List<M>; 2]| {
            work.clone_from(f);
            let (time, ()) = timed(|| normalize(work));
            assert!(work == expected, "{contender} collected wrongly");
            time
        };
        lists.iter().map(time).sum()
    });
}

fn products<const N: usize>(criterion: &mut Criterion, name: &str) {
    let basis = Basis::<N>::load(name);
    let lists: Vec<_> = basis.pairs().take(PRODUCTS).map(|[f, g]| real::product(f, g)).collect();
    let contest = &mut Contest::new(criterion, "normalize", name, lists.iter().map(Vec::len).sum());
    enter_normalize(contest, "idiom", &lists, |x| x, idiom_normalize);
    let monomial = Monomial::<Grevlex, _, N>::new;
    enter_normalize(contest, "monomials", &lists, monomial, |f| {
        terms::normalize(f, adder(black_box(PRIME)))
    });
    enter_normalize(contest, "keys", &lists, key::<u64, N>, |f| {
        terms::normalize(f, adder(black_box(PRIME)))
    });
    #[cfg(feature = "peers")]
    flint::enter_sort_and_combine(contest, &lists);
}

/// FLINT's entries, each checked against the idiom's answer.
#[cfg(feature = "peers")]
mod flint {
    use super::{Contest, Held, PRIME, Terms, collected, timed};
    use crate::support::flint::{Polynomial, Ring};

    pub fn enter_add<const N: usize>(
        contest: &mut Contest<'_>,
        pairs: &[[Terms<N>; 2]],
        held: Held,
    ) {
        let prepare = || {
            let ring = Ring::new(PRIME);
            let mut sum = ring.polynomial(&[]);
            let checked = |pair: &[Terms<N>; 2]| {
                let [f, g] = pair.each_ref().map(|f| ring.polynomial(f));
                sum.set_sum(&f, &g);
                assert!(sum.terms() == collected(pair.concat()));
                [f, g]
            };
            let copies = [[(); 2]; _].map(|pair| pair.map(|()| ring.polynomial(&[])));
            (pairs.iter().map(checked).collect::<Vec<_>>(), copies, sum)
        };
        contest.enter("flint", prepare, move |(pairs, copies, sum), _| {
            held.time((pairs, copies), Polynomial::set, |f, g| sum.set_sum(f, g))
        });
    }

    pub fn enter_sort_and_combine<const N: usize>(contest: &mut Contest<'_>, lists: &[Terms<N>]) {
        let prepare = || {
            let ring = Ring::new(PRIME);
            let mut work = ring.polynomial(&[]);
            let checked = |terms: &Terms<N>| {
                let f = ring.polynomial(terms);
                work.set(&f);
                work.sort_and_combine();
                assert!(work.terms() == collected(terms.clone()));
                f
            };
            (lists.iter().map(checked).collect::<Vec<_>>(), work)
        };
        contest.enter("flint", prepare, |(lists, work), _| {
            let time = |f| {
                work.set(f);
                timed(|| work.sort_and_combine()).0
            };
            lists.iter().map(time).sum()
        });
    }
}

fn main() {
    let criterion = &mut support::criterion();
    real::each_basis!(sums, criterion);
    real::each_basis!(products, criterion);
}
