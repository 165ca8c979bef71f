//! `order!`: an expression whose value is an order.

use crate::emit::{self, Join};
use crate::read;
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{format_ident, quote};

pub(crate) fn expand(input: TokenStream) -> TokenStream {
    let mut trees = input.into_iter();
    let (Some(krate), Some(TokenTree::Group(expression))) = (trees.next(), trees.next()) else {
        return syn::Error::new(Span::call_site(), "call `order!` instead").into_compile_error();
    };
    let order = read::order(expression.stream(), None, Span::call_site());
    let error = order.as_ref().err().map(syn::Error::to_compile_error);
    let import = emit::import(&krate.into());
    let name = format_ident!("Order");
    let items = emit::anonymous_order(&name, order.as_ref().ok(), Join::BranchFree);
    quote!({
        #error
        #import
        #items
        #name
    })
}
