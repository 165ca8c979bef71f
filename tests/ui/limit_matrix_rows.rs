use monomial_order::prelude::*;

/// Doubles a list once for each `x`.
macro_rules! rows {
    ([$($item:tt)*]) => { order!(matrix(lt, [$($item)* [1]])) };
    ([$($item:tt)*] x $($rest:tt)*) => { rows!([$($item)* $($item)*] $($rest)*) };
}

fn main() {
    let _ = rows!([[1],] x x x x x x x);
}
