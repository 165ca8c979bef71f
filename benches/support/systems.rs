//! The example `groebner`, and the seven systems that it is timed on. It is a module of only those
//! benchmarks that need it.

#![allow(dead_code, reason = "each benchmark uses its own part")]

#[path = "../../examples/groebner/buchberger.rs"]
mod buchberger;
#[path = "../../examples/groebner/polynomial.rs"]
pub mod polynomial;
#[path = "../../examples/groebner/text.rs"]
mod text;

use monomial_order::{DynOrder, KeyMonoid, MonomialMonoid};
use polynomial::{Field, Plain, Polynomial};

/// Its modulus is hidden from the compiler, as the peers' is.
pub fn field() -> Field {
    Field { prime: std::hint::black_box(32003) }
}

pub struct System {
    pub name: &'static str,
    pub arity: usize,
    order: &'static str,
    pub singular_order: &'static str,
    pub text: &'static str,
    generators: Vec<Plain<u16>>,
    /// Of Singular's basis: its polynomials, its terms and its checksum.
    pub expected: [usize; 3],
}

impl System {
    pub fn named(name: &str) -> System {
        let rows = include_str!("../../tests/data/systems.tsv").lines();
        let mut rows = rows.map(|line| Vec::from_iter(line.split('\t')));
        let row = rows.find(|row| row[0] == name).expect("the system is in the table");
        System {
            name: row[0],
            arity: row[1].parse().unwrap(),
            order: row[2],
            singular_order: row[3],
            text: row[7],
            generators: text::parse(row[7], field()).unwrap().polynomials,
            expected: [4, 5, 6].map(|column| row[column].parse().unwrap()),
        }
    }

    pub fn key_monoid<const W: usize>(&self) -> KeyMonoid<u16, W> {
        KeyMonoid::new(&DynOrder::parse(self.order, self.arity).unwrap(), self.arity).unwrap()
    }

    /// The reduced basis, encoding the generators on the way.
    pub fn solve<S: MonomialMonoid<Exponent = u16>>(&self, s: &S) -> Vec<Polynomial<S>> {
        let generators = self.generators.iter().map(|f| polynomial::encode(s, f).unwrap());
        buchberger::reduced_basis(s, field(), &Vec::from_iter(generators))
            .expect("the keys suffice")
    }

    pub fn check<S: MonomialMonoid<Exponent = u16>>(&self, s: &S, basis: &[Polynomial<S>]) {
        let plain = Vec::from_iter(basis.iter().map(|f| polynomial::decode(s, f)));
        let checksum = polynomial::checksum(&plain, field()) as usize;
        let found = [basis.len(), basis.iter().map(Vec::len).sum(), checksum];
        assert_eq!(found, self.expected, "the basis of {} is not Singular's", self.name);
    }
}
