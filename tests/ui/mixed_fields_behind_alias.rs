use monomial_order::prelude::*;

type Exp = u16;

#[derive(Clone, Copy, PartialEq, MonomialOrder)]
#[order(grevlex)]
struct Mono {
    x: u8,
    y: Exp,
}

impl Eq for Mono {}

fn needs_ord<T: Ord>() {}

fn main() {
    needs_ord::<Mono>();
}
