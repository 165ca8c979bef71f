use monomial_order::prelude::*;

fn main() {
    let _ = multi_indices::<i8, 3>(order!(grsymlex), 0..=4);
}
