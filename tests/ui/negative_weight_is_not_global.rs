use monomial_order::prelude::*;

fn needs<O: GlobalOrder>(_: O) {}

fn main() {
    needs(order!(weighted(lt, [-1, 0, 0, 0], grevlex)));
}
