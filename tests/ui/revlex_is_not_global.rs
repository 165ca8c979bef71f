use monomial_order::prelude::*;

fn needs<O: GlobalOrder>(_: O) {}

fn main() {
    needs(order!(revlex));
}
