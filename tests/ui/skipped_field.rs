use monomial_order::prelude::*;

#[derive(Clone, Copy, PartialEq, MonomialOrder)]
#[order(grevlex)]
struct Mono {
    x: u8,
    #[order(skip)]
    y: u8,
}

impl Eq for Mono {}

fn needs_ord<T: Ord>() {}

fn main() {
    needs_ord::<Mono>();
}
