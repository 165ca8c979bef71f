use monomial_order::prelude::*;

fn needs<O: GradedOrder>(_: O) {}

fn main() {
    needs(order!(lex));
}
