use monomial_order::prelude::*;

#[derive(Clone, Copy, MonomialOrder)]
#[order(lex)]
struct Lex;

#[derive(Clone, Copy, MonomialOrder)]
#[order(grevlex)]
struct Grevlex;

fn main() {
    let _ = Lex.pack::<u64>(&[1u8, 0]).unwrap() < Grevlex.pack::<u64>(&[1u8, 0]).unwrap();
}
