use monomial_order::prelude::*;

#[derive(Clone, Copy, PartialEq, MonomialOrder)]
#[order(grevlex)]
struct Mono(u128, u128);

impl Eq for Mono {}

fn needs_ord<T: Ord>() {}

fn main() {
    needs_ord::<Mono>();
}
