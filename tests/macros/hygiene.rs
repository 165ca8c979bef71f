//! The macros work wherever users put them. Clippy runs over this file too.

#![forbid(unsafe_code, unused_imports, unused_qualifications, non_camel_case_types)]
#![forbid(non_upper_case_globals, unused_variables, non_local_definitions)]
#![forbid(unreachable_pub, unnameable_types, missing_copy_implementations, unused_lifetimes)]
#![deny(warnings, clippy::pedantic, clippy::nursery)]

use monomial_order::prelude::*;
use std::cmp::Ordering;

/// Checks every comparison of `X` against grevlex's [1, 0, 1] < [0, 2, 0].
fn is_grevlex<X: Ord>(low: &X, high: &X) {
    assert_eq!((low.cmp(high), low.cmp(low)), (Ordering::Less, Ordering::Equal));
    assert_eq!(high.partial_cmp(low), Some(Ordering::Greater));
    assert_eq!([low < high, low <= high, low > high, low >= high], [true, true, false, false]);
    assert_eq!([low.lt(low), low.le(low), low.gt(low), low.ge(low)], [false, true, false, true]);
}

fn builds_grevlex<X: Ord + OrderedMonomial<Exponents = [u8; 3]>>() {
    is_grevlex(&X::from_exponents([1, 0, 1]), &X::from_exponents([0, 2, 0]));
    assert_eq!(X::from_exponents([1, 2, 3]).exponents(), [1, 2, 3]);
}

type Exp = u8;
type Triple = [Exp; NVARS];
const NVARS: usize = 3;

#[derive(PartialEq, Eq, MonomialOrder)]
#[order(grevlex)]
struct Hidden([Exp; NVARS]);

#[derive(PartialEq, Eq, MonomialOrder)]
#[order(matrix(lt, [[1, 1, 1,], [1, 1, 0], [1, 0, 0],],),)]
struct Aliased(Triple);

#[derive(PartialEq, Eq, MonomialOrder)]
#[order(<graded(lt, revlex(lt))>)]
struct NamedField {
    exponents: [u8; NVARS + 1 - 1],
}

#[derive(PartialEq, Eq, MonomialOrder)]
#[order(r#grevlex, early_exit)]
struct r#Raw {
    r#type: u8,
    #[cfg(any())]
    absent: f32,
    r#fn: Exp,
    #[cfg(test)]
    present: u8,
}

#[derive(PartialEq, Eq, MonomialOrder)]
#[order(grevlex)]
struct Generic<T = u8, const N: usize = 3>([T; N])
where
    T: Copy;

#[derive(PartialEq, Eq, MonomialOrder)]
#[order(weighted(lt, [2, 2, 2], revlex))]
struct FixedByOrder<const N: usize>([u8; N]);

#[derive(PartialEq, Eq, MonomialOrder)]
#[order(grevlex)]
struct GenericFields<T: Exponent>(T, T, T);

#[derive(PartialEq, Eq, MonomialOrder)]
#[order(grevlex)]
struct Wrapper<A>(A);

#[test]
fn every_shape_of_struct() {
    builds_grevlex::<Hidden>();
    builds_grevlex::<Aliased>();
    builds_grevlex::<NamedField>();
    builds_grevlex::<Raw>();
    builds_grevlex::<Generic>();
    builds_grevlex::<FixedByOrder<3>>();
    builds_grevlex::<GenericFields<u8>>();
    builds_grevlex::<Wrapper<Triple>>();
    assert!(Wrapper(-1) < Wrapper(0));
}

#[test]
fn one_field_and_none() {
    #[derive(PartialEq, Eq, MonomialOrder)]
    #[order(symlex)]
    struct Power(Exp);

    #[derive(PartialEq, Eq, MonomialOrder)]
    #[order(lex)]
    struct Constant {}

    assert!(Power(2) < Power(1));
    assert_eq!(Constant {}.cmp(&Constant {}), Ordering::Equal);
}

#[test]
fn packed_fields() {
    #[derive(Clone, Copy, PartialEq, Eq, MonomialOrder)]
    #[order(grevlex)]
    #[repr(C, packed)]
    struct Array([u32; 3]);

    #[derive(Clone, Copy, PartialEq, Eq, MonomialOrder)]
    #[order(grevlex)]
    #[repr(C, packed(2))]
    struct Fields(u64, u64, u64);

    is_grevlex(&Array([1, 0, 1]), &Array([0, 2, 0]));
    is_grevlex(&Fields(1, 0, 1), &Fields(0, 2, 0));
}

#[test]
fn inherent_methods_do_not_interfere() {
    #[derive(PartialEq, Eq, MonomialOrder)]
    #[order(grevlex)]
    struct Own([u8; 3]);

    impl Own {
        const fn cmp(&self) -> u8 {
            self.0[0]
        }

        const fn exponents(&self) -> u8 {
            self.0[1]
        }
    }

    builds_grevlex::<Own>();
    assert_eq!((Own::cmp(&Own([7, 8, 9])), Own([7, 8, 9]).exponents()), (7, 8));
}

#[test]
fn fragments_of_macro_rules() {
    macro_rules! declare {
        ($name:ident, $ty:ty, $array:ty, $n:literal, $w:expr, $inner:expr, $scalar:path, $krate:path) => {{
            #[derive(PartialEq, Eq, MonomialOrder)]
            #[order(block($n => weighted($scalar, [-$w, -$w, 0x2_i32], $inner)), crate = $krate)]
            struct $name([$ty; $n]);

            #[derive(PartialEq, Eq, MonomialOrder)]
            #[order(graded(lt, $inner))]
            struct Whole($array);

            builds_grevlex::<$name>();
            builds_grevlex::<Whole>();
            order!(weighted(gt, [$w, $w, $w], $inner))
        }};
    }
    let order = declare!(Mono, u8, [u8; 3], 3, -2, revlex(lt), lt, monomial_order);
    assert!(order.holds(&[1, 0, 1], &[0, 2, 0]));
}

#[test]
fn options_as_meta_fragments() {
    macro_rules! declare {
        ($($item:meta),*) => {{
            #[derive(PartialEq, Eq, MonomialOrder)]
            #[order($($item),*)]
            struct Mono([u8; 3]);

            builds_grevlex::<Mono>();
        }};
    }
    declare!(grevlex, crate = monomial_order);
    declare!(crate = ::monomial_order, graded(lt, revlex), early_exit);
}

#[test]
fn a_fragment_in_a_length_keeps_its_precedence() {
    macro_rules! declare {
        ($n:expr, $ty:ty) => {{
            #[derive(PartialEq, Eq, MonomialOrder)]
            #[order(grevlex)]
            struct Mono([u8; $n * 3 + <$ty>::MIN]);

            builds_grevlex::<Mono>();
        }};
    }
    declare!(2 - 1, usize);
}

#[test]
fn an_array_may_be_called_vec() {
    type Vec<const N: usize> = [u8; N];

    #[derive(PartialEq, Eq, MonomialOrder)]
    #[order(grevlex)]
    struct Mono(Vec<{ Self::ARITY }>);

    impl Mono {
        const ARITY: usize = 3;
    }

    builds_grevlex::<Mono>();
}

#[test]
fn values_are_zero_sized_and_print_their_expression() {
    #[derive(Clone, Copy, MonomialOrder)]
    #[order(lex)]
    struct Tagged<const N: usize>;

    fn in_generic_code<T: Exponent, const N: usize>(a: &[T; N], b: &[T; N]) -> Ordering {
        order!(grevlex).compare(a, b)
    }

    let order = order!(block(1 => lex(lt), 2 => degrevlex(ge),));
    assert_eq!(size_of_val(&order), 0);
    assert_eq!(format!("{order:?}"), "block(1 => lex, 2 => grevlex(ge))");
    assert_eq!(in_generic_code(&[1, 0, 1], &[0, 2, 0]), Ordering::Less);
    assert!(Tagged::<7>.holds(&[0, 1], &[1, 0]));
}
