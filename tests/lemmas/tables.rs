//! Relations on `0..size` as tables of bits, and their properties by the library's checkers.

use monomial_order::relation::{KnownReflexivity, Reflexivity, Relation, check};
use std::sync::LazyLock;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Table {
    pub size: usize,
    bits: u128,
}

impl Table {
    /// `relation` on `sample`, with elements known by their places.
    pub fn of<T>(relation: impl Relation<T>, sample: &[T]) -> Table {
        let (mut bits, size) = (0, sample.len());
        for at in 0..size * size {
            bits |= u128::from(relation.holds(&sample[at / size], &sample[at % size])) << at;
        }
        Table { size, bits }
    }

    pub fn carrier(&self) -> &'static [i128] {
        &[0, 1, 2, 3, 4, 5, 6, 7, 8][..self.size]
    }

    /// A relation on the same carrier.
    pub fn map<R: Relation<i128>>(self, operator: impl Fn(Table) -> R) -> Table {
        Table::of(operator(self), self.carrier())
    }

    pub fn is(&self, property: Property) -> bool {
        static SMALL: LazyLock<Vec<Vec<u16>>> = LazyLock::new(|| {
            let profile =
                |table| (0..NAMES.len()).map(|at| u16::from(Property(at).check(table)) << at).sum();
            (0..=4).map(|size| all_of_size(size).map(profile).collect()).collect()
        });
        match SMALL.get(self.size) {
            Some(profiles) => profiles[self.bits as usize] >> property.0 & 1 == 1,
            None => property.check(*self),
        }
    }

    pub fn is_all(&self, properties: &[Property]) -> bool {
        properties.iter().all(|&property| self.is(property))
    }
}

impl Relation<i128> for Table {
    fn holds(&self, x: &i128, y: &i128) -> bool {
        self.bits >> (*x as usize * self.size + *y as usize) & 1 == 1
    }
}

/// Read off the whole diagonal, so it is known.
impl KnownReflexivity for Table {
    fn reflexivity(&self) -> Reflexivity {
        match self.carrier().iter().filter(|x| self.holds(x, x)).count() {
            count if count == self.size => Reflexivity::Reflexive,
            0 => Reflexivity::Irreflexive,
            _ => Reflexivity::Neither,
        }
    }
}

pub fn all_of_size(size: usize) -> impl Iterator<Item = Table> + Clone {
    (0..1 << (size * size)).map(move |bits| Table { size, bits })
}

/// Every relation on every carrier of at most `size` elements, the empty one included.
pub fn up_to(size: usize) -> Vec<Table> {
    (0..=size).flat_map(all_of_size).collect()
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Property(usize);

macro_rules! properties {
    ($($at:literal $constant:ident $check:ident,)*) => {
        $(pub const $constant: Property = Property($at);)*
        pub const ALL: &[Property] = &[$($constant),*];
        const NAMES: &[&str] = &[$(stringify!($check)),*];

        impl Property {
            fn check(self, table: Table) -> bool {
                match self {
                    $($constant => check::$check(table, table.carrier()).is_ok(),)*
                    _ => unreachable!(),
                }
            }
        }
    };
}

properties! {
    0 TRANSITIVE transitive,
    1 NEGATIVELY_TRANSITIVE negatively_transitive,
    2 REFLEXIVE reflexive,
    3 IRREFLEXIVE irreflexive,
    4 SYMMETRIC symmetric,
    5 ANTISYMMETRIC antisymmetric,
    6 ASYMMETRIC asymmetric,
    7 CONNECTED connected,
    8 STRONGLY_CONNECTED strongly_connected,
    9 TRICHOTOMOUS trichotomous,
    10 PREORDER preorder,
    11 PARTIAL_ORDER partial_order,
    12 TOTAL_ORDER total_order,
    13 STRICT_TOTAL_ORDER strict_total_order,
    14 STRICT_WEAK_ORDER strict_weak_order,
}

impl Property {
    pub fn named(name: &str) -> Option<Property> {
        NAMES.iter().position(|known| known.replace('_', " ") == name).map(Property)
    }
}

pub fn is(property: Property) -> impl Fn(&Table) -> bool {
    move |table| table.is(property)
}
