use monomial_order::prelude::*;

fn main() {
    let order = order!(weighted([1, 2, 3], lex));
    let _ = order.compare(&[1u8, 0, 1], &[0, 2, 0]);
}
