use monomial_order::prelude::*;

/// Doubles a list once for each `x`.
macro_rules! weights {
    ([$($item:tt)*]) => { order!(weighted(lt, [$($item)* 1], lex)) };
    ([$($item:tt)*] x $($rest:tt)*) => { weights!([$($item)* $($item)*] $($rest)*) };
}

fn main() {
    let _ = weights!([1,] x x x x x x x x x x);
}
