use monomial_order::prelude::*;

#[derive(Clone, Copy, PartialEq, MonomialOrder)]
#[order(block(1 => lex, 2 => grevlex))]
struct Mono([u16; 4]);

impl Eq for Mono {}

fn needs_ord<T: Ord>() {}

fn main() {
    needs_ord::<Mono>();
}
