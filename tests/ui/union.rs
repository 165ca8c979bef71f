use monomial_order::prelude::*;

#[derive(Clone, Copy, MonomialOrder)]
#[order(grevlex)]
union Mono {
    x: u8,
}

fn main() {}
