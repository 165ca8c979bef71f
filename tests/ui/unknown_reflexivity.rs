use monomial_order::relation::{from_fn, lex};

fn main() {
    let _ = lex(from_fn(|a: &u32, b: &u32| b % a == 0));
}
