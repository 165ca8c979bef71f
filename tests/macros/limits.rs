//! Expressions at each limit compile and compare. One step past is in `ui/limit_*.rs`.

use monomial_order::prelude::*;
use std::cmp::Ordering::{Greater, Less};

fn unit<const N: usize>(at: usize) -> [u8; N] {
    std::array::from_fn(|i| u8::from(i == at))
}

/// Calls `$then!` with a list doubled once for each `x`.
macro_rules! doubled {
    ($then:ident [$($item:tt)*]) => { $then!($($item)*) };
    ($then:ident [$($item:tt)*] x $($rest:tt)*) => { doubled!($then [$($item)* $($item)*] $($rest)*) };
}

#[test]
fn nesting_of_64() {
    macro_rules! nested {
        ([$($inner:tt)*]) => { order!($($inner)*) };
        ([$($inner:tt)*] $next:tt $($rest:tt)*) => { nested!([reverse($($inner)*)] $($rest)*) };
    }
    macro_rules! around_lex {
        ($($count:tt)*) => { nested!([lex] $($count)*) };
    }
    assert_eq!(doubled!(around_lex [1] x x x x x x).compare(&[0, 1], &[1, 0]), Less);
}

#[test]
fn weights_on_1024_coordinates() {
    macro_rules! weighted {
        ($($weights:tt)*) => { order!(weighted(lt, [$($weights)*], revlex)) };
    }
    let order = doubled!(weighted [1, 2147483647,] x x x x x x x x x);
    assert_eq!(order.compare(&unit::<1024>(0), &unit(1023)), Less);
    assert_eq!(order.compare(&unit::<1024>(1), &unit(1023)), Greater);
    assert_eq!(order.compare(&[u64::MAX; 1024], &[u64::MAX - 1; 1024]), Greater);
}

#[test]
fn blocks_on_1024_coordinates() {
    macro_rules! block {
        ($($blocks:tt)*) => { order!(block($($blocks)*)) };
    }
    let order = doubled!(block [3 => grevlex, 1 => symlex,] x x x x x x x x);
    assert_eq!(order.compare(&unit::<1024>(1021), &unit(1022)), Greater);
    assert_eq!(order.compare(&unit::<1024>(1023), &[0; 1024]), Less);
}

#[test]
fn matrix_of_128_rows() {
    macro_rules! matrix {
        ($($rows:tt)*) => { order!(matrix(lt, [$($rows)*])) };
    }
    let order = doubled!(matrix [[2, 3], [1, 0],] x x x x x x);
    assert_eq!(order.compare(&[0, 2], &[3, 0]), Less);
}
