//! Buchberger's algorithm, with sugar and with Gebauer and Möller's criteria, on any monoid.
//!
//! It ends only if the order is global. `None` always means that a monomial did not fit the monoid.

use super::polynomial::{Field, Polynomial, times};
use monomial_order::terms::Accumulator;
use monomial_order::{DivisorIndex, MonomialMonoid};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// A monic polynomial of the basis.
struct Element<S: MonomialMonoid> {
    lead: S::Monomial,
    tail: Polynomial<S>,
    /// The degree that its pair would have had, had the input been homogeneous.
    sugar: i128,
}

/// Two elements whose leading terms are to be cancelled. The least pair is taken first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Pair<M> {
    sugar: i128,
    lcm: M,
    /// The older element first.
    places: [usize; 2],
}

struct Basis<'a, S: MonomialMonoid> {
    s: &'a S,
    field: Field,
    /// All that were ever added, since pairs refer to them by place.
    elements: Vec<Element<S>>,
    /// The leading monomials that no other divides, each with its element's length and place.
    reducers: DivisorIndex<S, (usize, usize)>,
    pairs: BinaryHeap<Reverse<Pair<S::Monomial>>>,
    /// How many elements there were when the tails were last reduced.
    tidied: usize,
    /// The polynomial that is being reduced.
    sum: Accumulator<S, u64>,
}

/// The reduced monic Gröbner basis, ascending by leading monomial.
pub fn reduced_basis<S: MonomialMonoid>(
    s: &S,
    field: Field,
    generators: &[Polynomial<S>],
) -> Option<Vec<Polynomial<S>>> {
    let (reducers, pairs, sum) = (DivisorIndex::new(s), BinaryHeap::new(), Accumulator::new(s));
    let mut basis = Basis { s, field, elements: vec![], reducers, pairs, tidied: 0, sum };
    for f in generators {
        basis.sum.add_multiple(s.one(), f, times(1)).ok()?;
        basis.add_remainder(f.iter().map(|term| s.degree(term.0)).max().unwrap_or(0))?;
    }

    // Short tails make short reductions, so they are tidied whenever the sugar reaches a new height.
    let mut greatest_sugar = 0;
    while let Some(Reverse(pair)) = basis.pairs.pop() {
        if basis.follows_from_later_pairs(&pair) {
            continue;
        }
        if pair.sugar > greatest_sugar {
            greatest_sugar = pair.sugar;
            basis.reduce_tails()?;
        }
        for (place, c) in pair.places.into_iter().zip([1, field.prime - 1]) {
            let g = &basis.elements[place];
            basis.sum.add_multiple(s.div(pair.lcm, g.lead)?, &g.tail, times(c)).ok()?;
        }
        basis.add_remainder(pair.sugar)?;
    }

    let places = basis.reduce_tails()?;
    let whole =
        |(lead, place): (_, usize)| [&[(lead, 1)], &basis.elements[place].tail[..]].concat();
    Some(places.into_iter().map(whole).collect())
}

impl<S: MonomialMonoid> Basis<'_, S> {
    /// Empties the sum, and gives its remainder on division by the basis. The time goes here.
    fn remainder(&mut self) -> Option<Polynomial<S>> {
        let mut remainder = Vec::new();
        while let Some((m, total)) = self.sum.pop() {
            let Some(c) = self.field.reduce(total) else { continue };
            match self.reducers.find(m) {
                Some((lead, &(_, place))) => {
                    let (factor, tail) = (self.s.div(m, lead)?, &self.elements[place].tail);
                    self.sum.add_multiple(factor, tail, times(self.field.prime - c)).ok()?;
                }
                None => remainder.push((m, c)),
            }
        }
        Some(remainder)
    }

    /// Reduces the sum. Whatever is left joins the basis.
    fn add_remainder(&mut self, sugar: i128) -> Option<()> {
        let mut tail = self.remainder()?;
        if !tail.is_empty() {
            self.field.make_monic(&mut tail);
            let ((lead, _), place, len) = (tail.remove(0), self.elements.len(), tail.len());
            self.elements.push(Element { lead, tail, sugar });
            self.add_pairs(place)?;
            self.reducers.remove_multiples(lead);
            self.reducers.insert(lead, (len, place));
        }
        Some(())
    }

    /// Pairs a new element with the others. A pair is needless if its leading monomials are coprime,
    /// or if another new pair's lcm divides its own.
    fn add_pairs(&mut self, new: usize) -> Option<()> {
        let (s, lead) = (self.s, self.elements[new].lead);
        let mut needed: Vec<(S::Monomial, usize)> = Vec::new();
        for (other, &(_, old)) in self.reducers.iter().filter(|old| !s.are_coprime(old.0, lead)) {
            let lcm = s.lcm(other, lead)?;
            if !needed.iter().any(|kept| s.divides(kept.0, lcm)) {
                needed.retain(|kept| !s.divides(lcm, kept.0));
                needed.push((lcm, old));
            }
        }
        for (lcm, old) in needed {
            let excess = |g: &Element<S>| g.sugar - s.degree(g.lead);
            let sugar =
                s.degree(lcm) + excess(&self.elements[old]).max(excess(&self.elements[new]));
            self.pairs.push(Reverse(Pair { sugar, lcm, places: [old, new] }));
        }
        Some(())
    }

    /// The chain criterion: a later element divides the pair's lcm, and has a smaller one with both.
    fn follows_from_later_pairs(&self, pair: &Pair<S::Monomial>) -> bool {
        let leads = pair.places.map(|place| self.elements[place].lead);
        self.reducers.divisors(pair.lcm).any(|(later, &(_, place))| {
            place > pair.places[1] && leads.iter().all(|&m| self.s.lcm(m, later) != Some(pair.lcm))
        })
    }

    /// Reduces each reducer's tail by the others. Gives their leading monomials and places, ascending.
    fn reduce_tails(&mut self) -> Option<Vec<(S::Monomial, usize)>> {
        let mut places = Vec::from_iter(self.reducers.iter().map(|(lead, value)| (lead, value.1)));
        places.sort();
        // A tail can have a new divisor only if its leading monomial is above a new one.
        let least_new = self.elements[self.tidied..].iter().map(|g| g.lead).min();
        self.tidied = self.elements.len();
        for &(_, place) in places.iter().filter(|old| least_new.is_some_and(|new| new < old.0)) {
            self.sum.add_multiple(self.s.one(), &self.elements[place].tail, times(1)).ok()?;
            self.elements[place].tail = self.remainder()?;
        }
        self.reducers.clear();
        for &(lead, place) in &places {
            self.reducers.insert(lead, (self.elements[place].tail.len(), place));
        }
        Some(places)
    }
}
