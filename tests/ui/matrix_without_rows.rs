use monomial_order::prelude::*;

fn main() {
    let order = order!(matrix(lt, [1, 2, 3]));
    let _ = order.compare(&[1u8, 0, 1], &[0, 2, 0]);
}
