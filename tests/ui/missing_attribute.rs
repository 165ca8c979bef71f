use monomial_order::prelude::*;

#[derive(Clone, Copy, PartialEq, MonomialOrder)]
struct Mono([u8; 3]);

impl Eq for Mono {}

fn needs_ord<T: Ord>() {}

fn main() {
    needs_ord::<Mono>();
}
