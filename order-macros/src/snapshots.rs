//! The formatted expansions. `INSTA_UPDATE=always cargo test -p order-macros` rewrites them.

use proc_macro2::TokenStream;
use quote::quote;

fn formatted(items: TokenStream) -> String {
    prettyplease::unparse(&syn::parse2(items).expect("the expansion is Rust"))
}

fn value(expression: TokenStream) -> String {
    let block = crate::value::expand(quote!(monomial_order (#expression)));
    formatted(quote!(fn order() #block))
}

fn derived(input: TokenStream) -> String {
    formatted(crate::derive::expand(input))
}

#[test]
fn grevlex_value() {
    insta::assert_snapshot!(value(quote!(graded(lt, revlex(lt)))));
}

#[test]
fn named_block_order() {
    insta::assert_snapshot!(derived(quote! {
        #[order(block(1 => lex, 3 => weighted(gt, [2, 4, 6], colex(le))))]
        struct Mixed;
    }));
}

#[test]
fn generic_array_newtype() {
    insta::assert_snapshot!(derived(quote! {
        #[order(grevlex)]
        struct Mono<const N: usize>([u16; N]);
    }));
}

#[test]
fn fields_with_early_exit() {
    insta::assert_snapshot!(derived(quote! {
        #[order(matrix(lt, [[1, 2, 3], [3, -1, 2], [0, 5, 1]]), early_exit, crate = renamed)]
        struct Xyz { x: u8, y: u8, z: Exp }
    }));
}

#[test]
fn nesting_of_any_depth_is_refused_without_recursion() {
    let nested = (0..100_000).fold(quote!(lex), |inner, _| quote!(reverse(#inner)));
    let value = crate::value::expand(quote!(monomial_order (#nested)));
    let derived = crate::derive::expand(quote!(
        #[order(#nested)]
        struct Deep;
    ));
    for expansion in [value, derived] {
        assert!(expansion.to_string().contains("nested more than 64 levels"));
    }
}
