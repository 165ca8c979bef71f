use monomial_order::prelude::*;

fn main() {
    let order = order!(matrix(lt, [[1, 1, 1], [0, 0, 1], [0, 0, 2]]));
    let _ = order.compare(&[1u8, 0, 1], &[0, 2, 0]);
}
