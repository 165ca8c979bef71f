//! `DivisorIndex` against a linear search, on a basis's leading monomials and the queries that the
//! example `groebner` made on the way to it.

// The example is compiled against this crate in the library's place, so that its queries can be
// recorded and it need know nothing of that.
extern crate monomial_order as library;
extern crate self as monomial_order;
pub use library::*;

mod support;
#[path = "support/systems.rs"]
mod systems;

use std::cell::RefCell;
use std::hint::black_box;
use std::ops::{Deref, DerefMut};
use support::contest::{Contest, LEAST_ROUNDS, is_wanted, timed};
use systems::System;

/// So many queries are kept, evenly spread over the run.
const QUERIES: usize = 30_000;

thread_local!(static ASKED: RefCell<Vec<u16>> = RefCell::default());

/// The library's index, recording the exponents that `find` is given.
#[derive(Debug)]
pub struct DivisorIndex<S: MonomialMonoid, V>(library::DivisorIndex<S, V>, S);

impl<S: MonomialMonoid, V: Ord> DivisorIndex<S, V> {
    fn new(s: &S) -> Self {
        DivisorIndex(library::DivisorIndex::new(s), s.clone())
    }

    fn find(&self, m: S::Monomial) -> Option<(S::Monomial, &V)> {
        let mut exponents = vec![S::Exponent::default(); self.1.arity()];
        self.1.decode(m, &mut exponents);
        let exponents: &dyn std::any::Any = &exponents;
        ASKED.with_borrow_mut(|asked| asked.extend(exponents.downcast_ref::<Vec<u16>>().unwrap()));
        self.0.find(m)
    }
}

impl<S: MonomialMonoid, V> Deref for DivisorIndex<S, V> {
    type Target = library::DivisorIndex<S, V>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<S: MonomialMonoid, V> DerefMut for DivisorIndex<S, V> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}

/// The search goes from the least value up, and stops at the first divisor.
fn race<S: MonomialMonoid<Exponent = u16>>(system: &System, keys: &str, s: &S) {
    if !is_wanted(&format!("find a divisor/{}", system.name)) {
        return;
    }
    let basis = system.solve(s);
    system.check(s, &basis);
    let asked = ASKED.take();
    let asked = asked.chunks(s.arity());
    let step = asked.len().div_ceil(QUERIES);
    let queries = Vec::from_iter(asked.step_by(step).map(|x| s.encode(x).unwrap()));

    for len in [8, 16, 32, 64, basis.len()] {
        let mut index = library::DivisorIndex::new(s);
        let mut sorted = Vec::from_iter(
            basis[..len].iter().zip(0..).map(|(g, place)| (g[0].0, (g.len(), place))),
        );
        sorted.iter().for_each(|&(lead, value)| index.insert(lead, value));
        sorted.sort_by_key(|entry| entry.1);
        let search = |m| sorted.iter().find(|entry| s.divides(entry.0, m)).map(|entry| entry.1);
        let find = |m| index.find(m).map(|entry| *entry.1);
        assert!(queries.iter().all(|&m| search(m) == find(m)));

        let case = format!("{} {len} {keys}", system.name);
        let contest = &mut Contest::of_rounds(LEAST_ROUNDS, "find a divisor", &case, queries.len());
        contest.enter("linear search", || (), |(), _| timed(|| each(&queries, search)).0);
        contest.enter("DivisorIndex", || (), |(), _| timed(|| each(&queries, find)).0);
    }
}

#[inline(never)]
fn each<M: Copy>(queries: &[M], find: impl Fn(M) -> Option<(usize, usize)>) {
    for &m in queries {
        black_box(find(m));
    }
}

fn main() {
    let (noon, permanents) = (System::named("noon7"), System::named("permanents6"));
    race(&noon, "packed", &StaticMonoid::<PackedKey<orders::Grevlex, [u16; 7], u64>>::new());
    race(&noon, "in 1 word", &noon.key_monoid::<1>());
    race(&permanents, "in 3 words", &permanents.key_monoid::<3>());
}
