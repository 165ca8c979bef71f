//! Monomial orders on exponent arrays: declare one, and get a comparator that is branch-free,
//! exact for every value, and checked at compile time.
//!
//! ```
//! use monomial_order::prelude::*;
//!
//! // An order as a value.
//! let grevlex = order!(grevlex);
//! assert!(grevlex.compare(&[1u16, 0, 1], &[0, 2, 0]).is_lt());
//!
//! let mut monomials = vec![[0u16, 2, 0], [1, 0, 1], [1, 0, 0]];
//! grevlex.sort(&mut monomials);
//! assert_eq!(monomials, [[1, 0, 0], [1, 0, 1], [0, 2, 0]]);
//!
//! // An order with a name.
//! #[derive(Clone, Copy, MonomialOrder)]
//! #[order(block(1 => lex, 2 => grevlex))]
//! struct EliminateT;
//! assert!(EliminateT.holds(&[0, 9, 9], &[1, 0, 0]));
//!
//! // A monomial type, which gets `Ord`.
//! #[derive(Clone, Copy, PartialEq, Eq, MonomialOrder)]
//! #[order(grevlex)]
//! struct Mono([u16; 3]);
//! assert!(Mono([1, 0, 1]) < Mono([0, 2, 0]));
//! ```
//!
//! | to | see |
//! |---|---|
//! | write an order | [`order!`], [`derive(MonomialOrder)`](macro@MonomialOrder) |
//! | compare and sort | [`MonomialOrder`](trait@MonomialOrder), [`OrderedMonomial`] |
//! | do the same on slices, flat buffers and sparse pairs | [`SliceOrder`] |
//! | multiply and divide monomials | [`Monomial`], [`orders`], [`MonomialArithmetic`] |
//! | add polynomials, and collect like terms | [`terms`] |
//! | require that division terminates, or that degrees ascend | [`GlobalOrder`], [`GradedOrder`] |
//! | compare and multiply monomials as integers | [`PackedKey`], [`KeyLayout`] |
//! | lay out coefficients by multi-index | [`multi_indices`], [`IndexSet`] |
//! | order other types, or check a relation of your own | [`relation`] |
//! | choose the order at run time | `DynOrder`, with the feature `dynamic` |
//!
//! Exponents are integers of at most 64 bits, signed or not. No sum or product wraps or panics.
//! In an optimised build, a comparator on up to 32 coordinates is straight-line code. It uses SSE2
//! on x86-64, and AVX2 if the build enables it; NEON on aarch64; and elsewhere 64-bit words.
//!
//! Of the traits, only [`Relation`] and those in [`relation`] are for you to implement. The macros
//! implement the rest.
//!
//! # Features
//!
//! The crate is `no_std`.
//!
//! - `alloc` (default): sorting by keys, `sort_by_key`, `terms`, `KeyLayout`, and the index sets
//!   that need a table.
//! - `dynamic`: `DynOrder`. It needs `std` and a big-integer crate.
//! - `serde`: saving `Monomial`, `DynOrder` and `IndexSet`.
//!
//! The definitions are those of Boldo, Clément, Martin and Mayero, *A Rocq Formalization of
//! Monomial and Graded Orders*, Inria research report 9604, 2025: "the paper" in these pages.

#![no_std]

pub mod orders;

#[cfg(feature = "alloc")]
pub use order_runtime::terms;

#[cfg(feature = "dynamic")]
pub use order_runtime::{Disagreement, DynOrder, Locality, OrderError, Position};
#[cfg(feature = "alloc")]
pub use order_runtime::{DivisorIndex, KeyError, KeyLayout, KeyMonoid};
pub use order_runtime::{Exponent, Exponents, UnsignedExponent};
pub use order_runtime::{GlobalOrder, GradedOrder, MonomialOrder, StaticOrder};
#[cfg(feature = "alloc")]
pub use order_runtime::{IndexSet, IndexSetBuilder, IndexSetError, IndexSetIter};
pub use order_runtime::{KeyInteger, PackError, PackedKey, WordKey};
pub use order_runtime::{LengthError, SliceOrder, SparseError};
pub use order_runtime::{MonoidError, MonomialMonoid, StaticMonoid};
pub use order_runtime::{Monomial, MonomialArithmetic, OrderedMonomial};
pub use order_runtime::{MultiIndexError, MultiIndexIter, MultiIndices};
pub use order_runtime::{Relation, relation};
#[cfg(feature = "alloc")]
pub use order_runtime::{SparseIndex, SparseIndexSet, SparseIndexSetIter};
pub use order_runtime::{multi_index_count, multi_indices, weighted_multi_indices};

/// Gives a struct the order in its `#[order(...)]` attribute, which is written as for [`order!`].
///
/// | on | you get | it must be |
/// |---|---|---|
/// | a unit struct | a named [`MonomialOrder`](trait@MonomialOrder) | `Copy` |
/// | a struct whose one field is an array | `Ord`, `PartialOrd` and [`OrderedMonomial`] | `Eq` |
/// | a struct of integer fields of one type | the same; each field is a coordinate | `Eq` |
///
/// Two options can follow the expression:
///
/// - `early_exit` compares with branches, and stops at the first difference. Choose it for binary
///   search and `BTreeMap`; the default is faster for sorting.
/// - `crate = path` says where this crate is, if it is renamed or re-exported.
///
/// ```
/// use monomial_order::prelude::*;
/// use std::collections::BTreeMap;
///
/// #[derive(Debug, PartialEq, Eq, MonomialOrder)]
/// #[order(grevlex, early_exit)]
/// struct Mono<const N: usize>([u16; N]);
///
/// let polynomial = BTreeMap::from([(Mono([0, 2]), 1.5), (Mono([1, 0]), -1.0)]);
/// assert_eq!(polynomial.last_key_value(), Some((&Mono([0, 2]), &1.5)));
/// ```
pub use order_macros::MonomialOrder;

/// An order as a zero-sized value: a [`MonomialOrder`](trait@MonomialOrder).
///
/// It is a value, not a type. For a type, take one from [`orders`], or derive on a unit struct.
///
/// A scalar `R` is `lt`, `le`, `gt` or `ge`. An order `O` is one of these:
///
/// | form | x comes before y when |
/// |---|---|
/// | `lex(R)`, `colex(R)` | `R` holds at the first, or last, coordinate where they differ |
/// | `symlex(R)`, `revlex(R)` | the same with x and y swapped |
/// | `graded(R, O)` | the sums differ and `R` holds of them, or they are equal and `O` holds |
/// | `grlex(R)`, `grcolex(R)`, `grsymlex(R)`, `grevlex(R)` | `graded(R, lex(R))`, and so on |
/// | `weighted(R, [w, ...], O)` | as `graded`, with the product by the weights for the sum |
/// | `matrix(R, [[w, ...], ...])` | `lex(R)` holds of the products with the rows |
/// | `block(n => O, ...)` | the first block of `n` coordinates that differs decides |
/// | `permute([i, ...], O)` | `O` holds once both are rearranged to `[x[i], ...]` |
/// | `reverse(O)` | `O` holds once both are read backwards |
/// | `converse(O)`, `complementary(O)`, `or_eq(O)` | swapped; negated; or equal. Scalars take these too |
///
/// A bare name such as `grevlex` takes `lt`. Weights, matrices, blocks and permutations fix the
/// arity; any other expression works at every arity.
///
/// ```
/// use monomial_order::prelude::*;
///
/// let local = order!(graded(gt, revlex));
/// assert!(local.holds(&[1, 0], &[0, 0]));
///
/// let weighted = order!(weighted(lt, [32768, 1], lex));
/// assert!(weighted.holds(&[0u16, 1], &[2, 0]));
/// ```
///
/// A mistake is a compile error. This matrix, for one, cannot tell `[1, 0]` from `[0, 1]`:
///
/// ```compile_fail
/// monomial_order::order!(matrix(lt, [[1, 1], [2, 2]]));
/// ```
#[macro_export]
macro_rules! order {
    ($($expression:tt)*) => {
        $crate::__private::order_value!($crate ($($expression)*))
    };
}

/// Everything that most programs need. The combinators are in [`relation`].
pub mod prelude {
    #[cfg(feature = "dynamic")]
    #[doc(no_inline)]
    pub use crate::{DynOrder, LengthError, Locality, OrderError};
    #[doc(no_inline)]
    pub use crate::{
        Exponent, Exponents, GlobalOrder, GradedOrder, KeyInteger, MonomialOrder, MultiIndexError,
        MultiIndices, OrderedMonomial, PackError, PackedKey, Relation, SliceOrder,
        UnsignedExponent, multi_index_count, multi_indices, order, weighted_multi_indices,
    };
}

/// What generated code needs. Not part of the interface.
#[doc(hidden)]
pub mod __private {
    pub use order_macros::order_value;
    pub use order_runtime::generated::*;
}

/// Runs the Rust blocks of the manual as tests.
#[cfg(all(doctest, feature = "dynamic"))]
mod manual {
    macro_rules! pages {
        ($($name:ident $path:literal)*) => {$(
            #[doc = include_str!($path)]
            mod $name {}
        )*};
    }

    pages! {
        readme "../README.md"
        language "../docs/language.md"
        choosing "../docs/choosing.md"
        other_systems "../docs/other-systems.md"
        recipes "../docs/recipes.md"
        polynomials "../docs/polynomials.md"
        slices "../docs/slices.md"
        keys "../docs/keys-and-sorting.md"
        sorting "../docs/sorting.md"
        multi_indices "../docs/multi-indices.md"
        run_time "../docs/run-time-orders.md"
        performance "../docs/performance.md"
        lemmas "../docs/lemmas.md"
        architecture "../docs/architecture.md"
    }
}
