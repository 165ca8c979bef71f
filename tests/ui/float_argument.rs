use monomial_order::prelude::*;

fn main() {
    let order = order!(grevlex);
    let _ = order.compare(&[1f64], &[0.5]);
}
