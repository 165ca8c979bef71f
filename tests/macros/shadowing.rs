//! The macros need no prelude, and no name in scope can mislead them.

#![no_implicit_prelude]
#![allow(dead_code, non_camel_case_types, non_upper_case_globals)]

mod facade {
    pub use ::monomial_order as renamed;
}

mod core {}
mod monomial_order {}
struct Ordering;
struct Option;
struct Some;
struct Ord;
struct Order;
struct u8;
struct usize;
struct bool;
struct str;
const a: () = ();
const other: () = ();

#[derive(::core::cmp::PartialEq, ::core::cmp::Eq, facade::renamed::MonomialOrder)]
#[order(weighted(lt, [1, 2], lex), crate = self::facade::renamed)]
struct M([i16; 2]);

#[derive(::core::clone::Clone, ::core::marker::Copy, facade::renamed::MonomialOrder)]
#[order(crate = facade::renamed)]
#[order(colex)]
struct T;

#[test]
fn all_three_forms_work() {
    use facade::renamed::Relation as _;
    ::core::assert!(M([1, 0]) < M([0, 1]));
    ::core::assert!(T.holds(&[1, 0], &[0, 1]));
    ::core::assert!(facade::renamed::order!(lex).holds(&[0, 1], &[1, 0]));
}
