use monomial_order::prelude::*;

#[derive(Clone, Copy, PartialEq, MonomialOrder)]
#[order(grevlex)]
enum Mono {
    X,
    Y,
}

impl Eq for Mono {}

fn needs_ord<T: Ord>() {}

fn main() {
    needs_ord::<Mono>();
}
