//! A plan to the impls that make a type an order.
//!
//! The code names nothing but `__rt`, the runtime's hidden module, and names of its own that start
//! with two underscores, so no item in the user's scope can change its meaning.

use crate::read::Order;
use order_plan::{Implied, OPEN_END, Plan, Run, Stage, Sum, Weights};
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
                __f.write_str(<Self as __rt::StaticOrder>::EXPRESSION)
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

    let mut calls = plan.map(kernel_calls).unwrap_or_default();
    let verdict = match join {
        Join::EarlyExit => quote!(__rt::EarlyExit),
        Join::BranchFree => {
            calls.reverse();
            quote!(__rt::BorrowChain)
        }
    };

    let description = description(plan);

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
        impl #impl_generics __rt::StaticOrder for #subject {
            type Arity = #arity;
            const IS_STRICT: __rt::bool = #strict;
            const EXPRESSION: &'static __rt::str = #text;
            const STATIC_ORDER_VALUE: Self = Self {};
            const STATIC_DESCRIPTION: __rt::Description<'static> = #description;

            #[inline(always)]
            fn decide<__M: __rt::Exponents>(__a: &__M, __b: &__M) -> impl __rt::Verdict + use<#(#parameters,)* __M> {
                let __verdict = <#verdict as __rt::Verdict>::TIE;
                #(let __verdict = #calls;)*
                __verdict
            }
        }

        // Its bound has no page.
        #[doc(hidden)]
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

/// Orders of at most this arity are promised straight-line code, whatever their stages.
const UNROLLED_ARITY: usize = 32;
/// Compile time grows with the square of the number of kernels in a comparison.
const MOST_KERNELS: usize = 64;

/// The deciding stage's first.
fn kernel_calls(plan: &Plan) -> Vec<TokenStream> {
    if plan.stages().len() > MOST_KERNELS && plan.arity() > Some(UNROLLED_ARITY) {
        return vec![quote!(__rt::by_stages::<Self, _, _>(__verdict, __a, __b))];
    }
    plan.stages().iter().enumerate().map(kernel_call).collect()
}

fn kernel_call((index, stage): (usize, &Stage)) -> TokenStream {
    let kernel = match stage {
        Stage::Sum(_) => quote!(sum),
        Stage::Weights(_) => quote!(weights),
        Stage::Run(_) => quote!(run),
    };
    let index = Literal::usize_unsuffixed(index);
    quote!(__rt::#kernel::<__rt::Nth<Self, #index>, _, _>(__verdict, __a, __b))
}

fn description(plan: Option<&Plan>) -> TokenStream {
    let arity = match plan.and_then(Plan::arity).map(Literal::usize_unsuffixed) {
        Some(arity) => quote!(__rt::Option::Some(#arity)),
        None => quote!(__rt::Option::None),
    };
    let mut numbers = Vec::new();
    let stages: Vec<_> =
        plan.into_iter().flat_map(Plan::stages).map(|each| stage(each, &mut numbers)).collect();
    let implied = plan.map(|plan| plan.recovery().implied).unwrap_or_default();
    let implied: Vec<_> = implied.iter().map(|each| formula(each, &mut numbers)).collect();
    let numbers = numbers.into_iter().map(Literal::i64_unsuffixed);
    quote! {
        __rt::Description {
            arity: #arity,
            stages: &[#(#stages),*],
            conversed: false,
            numbers: &[#(#numbers),*],
            implied: &[#(#implied),*],
        }
    }
}

/// A stage's constant. Its weights join `numbers`.
fn stage(stage: &Stage, numbers: &mut Vec<i64>) -> TokenStream {
    match stage {
        Stage::Sum(Sum { start, end, descending }) => {
            let (start, end) = (position(*start), position(*end));
            quote!(__rt::Stage::Sum(__rt::Sum { start: #start, end: #end, descending: #descending }))
        }
        Stage::Weights(weights @ Weights { start, rows }) => {
            let [start, end, count, offset] =
                [*start, weights.end(), rows.len(), numbers.len()].map(position);
            let norm = Literal::u64_unsuffixed(weights.norm());
            numbers.extend(rows.iter().flatten());
            quote! {
                __rt::Stage::Weights(__rt::Rows { start: #start, end: #end, count: #count, offset: #offset, norm: #norm })
            }
        }
        Stage::Run(Run { start, end, from_last, descending, spare }) => {
            let (start, end) = (position(*start), position(*end));
            quote! {
                __rt::Stage::Run(__rt::Run {
                    start: #start,
                    end: #end,
                    from_last: #from_last,
                    descending: #descending,
                    spare: #spare
                })
            }
        }
    }
}

/// An implied coordinate's constant. Its factors join `numbers`.
fn formula(
    Implied { coordinate, divisor, factors }: &Implied,
    numbers: &mut Vec<i64>,
) -> TokenStream {
    let [at, start, end] =
        [*coordinate, numbers.len(), numbers.len() + factors.len()].map(position);
    let divisor = Literal::i64_unsuffixed(*divisor);
    numbers.extend(factors);
    quote!(__rt::Implied { coordinate: #at, divisor: #divisor, factors: #start..#end })
}

fn position(at: usize) -> TokenStream {
    let literal = Literal::usize_unsuffixed(at);
    if at == OPEN_END { quote!(__rt::OPEN_END) } else { quote!(#literal) }
}
