//! A plan to the impls that make a type an order.
//!
//! The code names nothing but `__rt`, the runtime's hidden module, and names of its own that start
//! with two underscores, so no item in the user's scope can change its meaning.

use crate::read::Order;
use order_plan::{Implied, Plan, Recovery, Run, Stage, Sum, Weights};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;
use syn::{Generics, parse_quote};

/// How the stages are joined.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Join {
    #[default]
    BranchFree,
    EarlyExit,
}

/// Brings `__rt` into scope.
pub(crate) fn import(krate: &TokenStream) -> TokenStream {
    quote!(use #krate::__private as __rt;)
}

/// A unit struct with the common traits, for an order that the user has not named.
pub(crate) fn anonymous_order(name: &Ident, order: Option<&Order>, join: Join) -> TokenStream {
    let impls = order_impls(name, &Generics::default(), order, join);
    quote! {
        #[derive(__rt::Clone, __rt::Copy, __rt::Default, __rt::PartialEq, __rt::Eq, __rt::Hash)]
        pub struct #name;

        #[automatically_derived]
        impl __rt::fmt::Debug for #name {
            #[inline]
            fn fmt(&self, __f: &mut __rt::fmt::Formatter<'_>) -> __rt::fmt::Result {
                __f.write_str(<Self as __rt::Order>::EXPRESSION)
            }
        }

        #impls
    }
}

/// Without an `order` these are stubs that meet every bound, so that one mistake is one error.
pub(crate) fn order_impls(
    name: &Ident,
    generics: &Generics,
    order: Option<&Order>,
    join: Join,
) -> TokenStream {
    let plan = order.map(|order| &order.plan);
    let text = order.map_or("", |order| &order.text);
    let strict = plan.is_none_or(Plan::is_strict);
    let arity = match plan.and_then(Plan::arity).map(Literal::usize_unsuffixed) {
        Some(arity) => quote!(__rt::Arity<#arity>),
        None => quote!(__rt::AnyArity),
    };

    let stages = plan.map_or(&[][..], Plan::stages);
    let (constants, mut calls): (Vec<_>, Vec<_>) = stages.iter().enumerate().map(stage).unzip();
    let verdict = match join {
        Join::EarlyExit => quote!(__rt::EarlyExit),
        Join::BranchFree => {
            calls.reverse();
            quote!(__rt::BorrowChain)
        }
    };

    let recovery = plan.map(|plan| recovery(&plan.recovery()));

    let (impl_generics, type_generics, where_clause) = generics.split_for_impl();
    let subject = quote!(#name #type_generics #where_clause);
    let reflexivity = if strict { quote!(Irreflexive) } else { quote!(Reflexive) };
    let markers = [
        (true, quote!(UniformReflexivity)),
        (plan.is_none_or(Plan::is_global), quote!(GlobalOrder)),
        (plan.is_none_or(Plan::is_graded), quote!(GradedOrder)),
    ];
    let markers = markers.iter().filter(|marker| marker.0).map(|marker| &marker.1);
    let parameters = generics.const_params().map(|parameter| &parameter.ident);

    let mut with_vector = generics.clone();
    with_vector.params.push(parse_quote!(__M: __rt::Exponents));
    with_vector.make_where_clause().predicates.push(parse_quote!(#arity: __rt::Accepts<__M>));
    let (vector_generics, _, vector_where_clause) = with_vector.split_for_impl();

    quote! {


        #[automatically_derived]
        impl #impl_generics __rt::Order for #subject {
            type Arity = #arity;
            const IS_STRICT: __rt::bool = #strict;
            const EXPRESSION: &'static __rt::str = #text;
            const STAGES: &'static [__rt::Stage] = &[#(#constants),*];
            #recovery

            #[inline(always)]
            fn decide<__M: __rt::Exponents>(__a: &__M, __b: &__M) -> impl __rt::Verdict + use<#(#parameters,)* __M> {
                let __verdict = <#verdict as __rt::Verdict>::TIE;
                #(let __verdict = #calls;)*
                __verdict
            }
        }

        #[automatically_derived]
        impl #vector_generics __rt::Relation<__M> for #name #type_generics #vector_where_clause {
            #[inline(always)]
            fn holds(&self, __x: &__M, __y: &__M) -> __rt::bool {
                __rt::holds::<Self, __M>(__x, __y)
            }
        }

        #[automatically_derived]
        impl #impl_generics __rt::KnownReflexivity for #subject {
            #[inline]
            fn reflexivity(&self) -> __rt::Reflexivity {
                __rt::Reflexivity::#reflexivity
            }
        }

        #(
            #[automatically_derived]
            impl #impl_generics __rt::#markers for #subject {}
        )*
    }
}

/// A stage's constant, and the call of its kernel.
fn stage((index, stage): (usize, &Stage)) -> (TokenStream, TokenStream) {
    let (kind, kernel, value) = match stage {
        Stage::Sum(Sum { start, end, descending }) => {
            let (start, end) = (position(*start), position(*end));
            (
                quote!(Sum),
                quote!(sum),
                quote!({ start: #start, end: #end, descending: #descending }),
            )
        }
        Stage::Weights(Weights { start, rows }) => {
            let (start, rows) = (position(*start), rows.iter().map(|row| integers(row)));
            (quote!(Weights), quote!(weights), quote!(::new(#start, &[#(#rows),*])))
        }
        Stage::Run(Run { start, end, from_last, descending, spare }) => {
            let (start, end) = (position(*start), position(*end));
            let fields = quote! {{
                start: #start,
                end: #end,
                from_last: #from_last,
                descending: #descending,
                spare: #spare
            }};
            (quote!(Run), quote!(run), fields)
        }
    };
    let index = Literal::usize_unsuffixed(index);
    let call = quote!(__rt::#kernel::<__rt::Nth<Self, #index>, _, _>(__verdict, __a, __b));
    (quote!(__rt::Stage::#kind(__rt::#kind #value)), call)
}

/// What a key needs to give the coordinates back. Each constant is empty unless it is given.
fn recovery(Recovery { implied, stored }: &Recovery) -> TokenStream {
    let mut constants = TokenStream::new();
    if !implied.is_empty() {
        let implied = implied.iter().map(|Implied { coordinate, divisor, factors }| {
            let (at, divisor) = (position(*coordinate), Literal::i64_unsuffixed(*divisor));
            let factors = integers(factors);
            quote!(__rt::Implied { coordinate: #at, divisor: #divisor, factors: #factors })
        });
        constants.extend(quote!(const IMPLIED: &'static [__rt::Implied] = &[#(#implied),*];));
    }
    if !stored.is_empty() {
        let stored = stored.iter().copied().map(position);
        constants.extend(quote!(const STORED: &'static [__rt::usize] = &[#(#stored),*];));
    }
    constants
}

fn position(at: usize) -> TokenStream {
    let literal = Literal::usize_unsuffixed(at);
    if at == Plan::OPEN_END { quote!(__rt::OPEN_END) } else { quote!(#literal) }
}

fn integers(values: &[i64]) -> TokenStream {
    let literals = values.iter().copied().map(Literal::i64_unsuffixed);
    quote!(&[#(#literals),*])
}
