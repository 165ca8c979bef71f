use monomial_order::prelude::*;

/// Doubles a list once for each `x`.
macro_rules! columns {
    ([$($item:tt)*]) => { order!(matrix(lt, [[$($item)* 1]])) };
    ([$($item:tt)*] x $($rest:tt)*) => { columns!([$($item)* $($item)*] $($rest)*) };
}

fn main() {
    let _ = columns!([1,] x x x x x x x);
}
