use monomial_order::prelude::*;

#[derive(Clone, Copy, PartialEq, MonomialOrder)]
#[order(permute([1, 0], lex))]
struct Mono(u8, u8, u8);

impl Eq for Mono {}

fn needs_ord<T: Ord>() {}

fn main() {
    needs_ord::<Mono>();
}
