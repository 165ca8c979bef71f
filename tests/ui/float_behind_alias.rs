use monomial_order::prelude::*;

type Exp = f32;

#[derive(Clone, Copy, PartialEq, MonomialOrder)]
#[order(grevlex)]
struct Mono([Exp; 3]);

impl Eq for Mono {}

fn needs_ord<T: Ord>() {}

fn main() {
    needs_ord::<Mono>();
}
