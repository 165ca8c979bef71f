//! The benchmarked orders: each as derived types, and as the idiom.

use super::data::Degrees;
use super::idiom::{self, Element};
use monomial_order::prelude::*;
use std::cmp::Ordering;

/// A type that the containers can hold.
pub trait Item<M>: Ord + Copy + 'static {
    fn new(exponents: M) -> Self;
}

impl<X: OrderedMonomial + Ord + Copy + 'static> Item<X::Exponents> for X {
    fn new(exponents: X::Exponents) -> Self {
        X::from_exponents(exponents)
    }
}

pub trait Family<T: Element, const N: usize>: 'static {
    const NAME: &str;
    type Derived: OrderedMonomial<Exponents = [T; N]> + Ord + Copy + 'static;
    type EarlyExit: OrderedMonomial<Exponents = [T; N]> + Ord + Copy + 'static;
    type Idiom: Item<[T; N]>;

    fn idiom(a: &[T; N], b: &[T; N]) -> Ordering;
}

pub struct Lex;
pub struct Grlex;
pub struct Grevlex;
pub struct Weighted;
pub struct Block;
pub struct Matrix;

macro_rules! family {
    ($family:ident, $n:literal, ($($expression:tt)*), |$a:ident, $b:ident| $idiom:expr) => {
        const _: () = {
            #[derive(Clone, Copy, PartialEq, Eq, MonomialOrder)]
            #[order($($expression)*)]
            pub struct Derived<T>([T; $n]);

            #[derive(Clone, Copy, PartialEq, Eq, MonomialOrder)]
            #[order($($expression)*, early_exit)]
            pub struct EarlyExit<T>([T; $n]);

            #[derive(Clone, Copy, PartialEq, Eq)]
            pub struct Idiom<T>([T; $n]);

            impl<T: Element> Ord for Idiom<T> {
                #[inline(always)]
                fn cmp(&self, other: &Self) -> Ordering {
                    $family::idiom(&self.0, &other.0)
                }
            }

            impl<T: Element> PartialOrd for Idiom<T> {
                #[inline(always)]
                fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                    Some(self.cmp(other))
                }
            }

            impl<T: Element> Item<[T; $n]> for Idiom<T> {
                fn new(exponents: [T; $n]) -> Self {
                    Idiom(exponents)
                }
            }

            impl<T: Element> Family<T, $n> for $family {
                const NAME: &str = stringify!($family);
                type Derived = Derived<T>;
                type EarlyExit = EarlyExit<T>;
                type Idiom = Idiom<T>;

                #[inline(always)]
                fn idiom($a: &[T; $n], $b: &[T; $n]) -> Ordering {
                    $idiom
                }
            }
        };
    };
}

include!(concat!(env!("OUT_DIR"), "/families.rs"));

/// The monomials of a case in ascending order, by the idiom.
pub fn sorted<F: Family<T, N>, T: Element, const N: usize>(
    degrees: Degrees,
    len: usize,
) -> Vec<[T; N]> {
    let mut monomials = degrees.monomials(len, 1);
    monomials.sort_unstable_by(F::idiom);
    monomials
}
