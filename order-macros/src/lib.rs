//! The macros of `monomial-order`. Depend on that crate, which re-exports and documents them.

mod derive;
mod emit;
mod read;
#[cfg(test)]
mod same_as_text;
#[cfg(test)]
mod snapshots;
mod value;

use proc_macro::TokenStream;

/// The body of `order!`, which passes `$crate` and then the expression in parentheses.
#[proc_macro]
pub fn order_value(input: TokenStream) -> TokenStream {
    value::expand(input.into()).into()
}

#[allow(missing_docs, reason = "documented where it is re-exported, so that examples can run")]
#[proc_macro_derive(MonomialOrder, attributes(order))]
pub fn derive_monomial_order(input: TokenStream) -> TokenStream {
    derive::expand(input.into()).into()
}
