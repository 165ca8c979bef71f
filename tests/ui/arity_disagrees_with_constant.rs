use monomial_order::prelude::*;

const NVARS: usize = 4;

#[derive(Clone, Copy, PartialEq, MonomialOrder)]
#[order(permute([1, 0], lex))]
struct Mono([u16; NVARS]);

impl Eq for Mono {}

fn needs_ord<T: Ord>() {}

fn main() {
    needs_ord::<Mono>();
}
