#[path = "../../examples/groebner/buchberger.rs"]
mod buchberger;
#[path = "../../examples/groebner/polynomial.rs"]
mod polynomial;

use monomial_order::prelude::*;

fn main() {
    buchberger::reduced_basis(order!(revlex), &[polynomial::parse("a-a^2")]);
}
