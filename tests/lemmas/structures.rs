//! Monoids with a relation on them: what the vector lemmas range over.
//!
//! A finite monoid with a strict monomial order has one element, so small finite monoids alone
//! would leave those lemmas vacuous. The integers are here too, seen through a window.

use crate::support::vectors::grid;
use crate::tables::{Table, all_of_size};
use monomial_order::relation::{KnownReflexivity, Monoid, Reflexivity, Relation, Scale, check};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Addition {
    /// On `0..size`, with 0 for its zero.
    Finite {
        size: usize,
        sums: [[i128; 3]; 3],
    },
    Integers,
}

impl Addition {
    pub fn plus(self, x: &i128, y: &i128) -> i128 {
        match self {
            Addition::Finite { sums, .. } => sums[*x as usize][*y as usize],
            Addition::Integers => x + y,
        }
    }

    pub fn plus_each<const N: usize>(self, x: &[i128; N], y: &[i128; N]) -> [i128; N] {
        std::array::from_fn(|at| self.plus(&x[at], &y[at]))
    }

    pub fn sum(self, x: &[i128]) -> i128 {
        x.iter().fold(0, |sum, term| self.plus(&sum, term))
    }

    /// The values that coordinates take.
    pub fn coordinates(self) -> &'static [i128] {
        match self {
            Addition::Finite { size, .. } => &[0, 1, 2][..size],
            Addition::Integers => &[-1, 0, 1],
        }
    }

    /// The values on which hypotheses are checked: any sum of three coordinates.
    pub fn window(self) -> &'static [i128] {
        match self {
            Addition::Finite { .. } => self.coordinates(),
            Addition::Integers => &[-3, -2, -1, 0, 1, 2, 3],
        }
    }

    pub fn vectors<const N: usize>(self) -> Vec<[i128; N]> {
        grid(self.coordinates())
    }

    pub fn is_regular(self) -> bool {
        check::regular_addition(self.window(), |x, y| self.plus(x, y)).is_ok()
    }

    /// Whether `relation` is a monomial order on vectors, of the given strictness.
    pub fn orders<const N: usize>(self, relation: impl Relation<[i128; N]>, strict: bool) -> bool {
        is_monomial(relation, &self.vectors(), |x, y| self.plus_each(x, y), strict)
    }
}

fn is_monomial<T: Clone + PartialEq>(
    relation: impl Relation<T>,
    sample: &[T],
    add: impl Fn(&T, &T) -> T,
    strict: bool,
) -> bool {
    match strict {
        true => check::monomial_order(relation, sample, add).is_ok(),
        false => check::nonstrict_monomial_order(relation, sample, add).is_ok(),
    }
}

impl Monoid<i128> for Addition {
    type Sum = i128;

    fn zero(&self) -> i128 {
        0
    }

    fn embed(&self, x: &i128) -> i128 {
        *x
    }

    fn add(&self, x: i128, y: i128) -> i128 {
        self.plus(&x, &y)
    }
}

impl Scale<i128, usize> for Addition {
    fn scale(&self, weight: &usize, x: &i128) -> i128 {
        self.sum(&vec![*x; *weight])
    }
}

/// Every commutative monoid on `0..size` whose zero is 0, for a size from 1 to 3.
pub fn finite_monoids(size: usize) -> Vec<Addition> {
    let values = &[0, 1, 2][..size];
    let tables = grid::<_, 3>(values).into_iter();
    // Entries outside a smaller carrier are never read; fixing them avoids duplicates.
    let tables = tables.filter(|&[_, b, c]| size == 3 || (b, c) == (0, 0));
    let monoids =
        tables.map(|[a, b, c]| Addition::Finite { size, sums: [[0, 1, 2], [1, a, b], [2, b, c]] });
    let associative = |m: &Addition| {
        grid(values).iter().all(|[x, y, z]| m.plus(&m.plus(x, y), z) == m.plus(x, &m.plus(y, z)))
    };
    monoids.filter(associative).collect()
}

#[derive(Clone, Copy, Debug)]
pub enum Scalar {
    Finite(Table),
    /// On the integers: bit `2 + d` says whether `x` is related to `x + d`, with `d` cut to ±2.
    ByDifference(u8),
    /// 0, -1, 1, -2, 2, ...: a total order of the integers that addition upsets.
    Zigzag {
        reflexive: bool,
    },
}

impl Relation<i128> for Scalar {
    fn holds(&self, x: &i128, y: &i128) -> bool {
        match *self {
            Scalar::Finite(table) => table.holds(x, y),
            Scalar::ByDifference(bits) => bits >> (2 + (y - x).clamp(-2, 2)) & 1 == 1,
            Scalar::Zigzag { reflexive } => (x.abs(), x) < (y.abs(), y) || (reflexive && x == y),
        }
    }
}

impl KnownReflexivity for Scalar {
    fn reflexivity(&self) -> Reflexivity {
        match self {
            Scalar::Finite(table) => table.reflexivity(),
            // By construction these treat every element of the diagonal alike.
            _ if self.holds(&0, &0) => Reflexivity::Reflexive,
            _ => Reflexivity::Irreflexive,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Structure {
    pub addition: Addition,
    pub scalar: Scalar,
}

impl Structure {
    pub fn is_regular(&self) -> bool {
        self.addition.is_regular()
    }

    pub fn is_monomial(&self, strict: bool) -> bool {
        self.orders(self.scalar, strict)
    }

    /// Whether `relation` is a monomial order on this structure's elements.
    pub fn orders(&self, relation: impl Relation<i128>, strict: bool) -> bool {
        is_monomial(relation, self.addition.window(), |x, y| self.addition.plus(x, y), strict)
    }
}

/// Every relation on every monoid of at most `size` elements, and 34 relations on the integers.
pub fn structures(size: usize) -> Vec<Structure> {
    let mut all = Vec::new();
    for size in 1..=size {
        for addition in finite_monoids(size) {
            all.extend(
                all_of_size(size)
                    .map(|table| Structure { addition, scalar: Scalar::Finite(table) }),
            );
        }
    }
    let zigzags = [false, true].map(|reflexive| Scalar::Zigzag { reflexive });
    let on_integers = (0..32).map(Scalar::ByDifference).chain(zigzags);
    all.extend(on_integers.map(|scalar| Structure { addition: Addition::Integers, scalar }));
    all
}
