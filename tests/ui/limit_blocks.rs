use monomial_order::prelude::*;

fn main() {
    let order = order!(block(1000 => lex, 25 => lex));
    let _ = order.compare(&[1u8, 0, 1], &[0, 2, 0]);
}
