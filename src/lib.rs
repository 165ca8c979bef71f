//! Declare an order on monomials, and get a comparator that is branch-free, exact for every value
//! and checked at compile time, with the sorts, keys, sums of terms and index sets that depend on it.
//!
//! **Start with the [guide]**, which ends in a working polynomial division. Then see the [recipes].
//!
//! A monomial is its exponents: in the variables x, y, z, `[1, 0, 1]` is xz and `[0, 2, 0]` is y².
//! The number of variables is the *arity*.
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
//! # By job
//!
//! | Declare an order | |
//! |---|---|
//! | as a value | [`order!`] |
//! | as a type | [`orders`], [`derive(MonomialOrder)`](macro@MonomialOrder) |
//! | at run time, from text | [`DynOrder`] |
//! | on other types, or as a relation to be checked | [`relation`] |
//!
//! | Compare and sort | |
//! |---|---|
//! | arrays | [`MonomialOrder`](trait@MonomialOrder) |
//! | your own type | [`OrderedMonomial`] |
//! | slices, flat buffers and sparse pairs | [`SliceOrder`] |
//! | only where 1 is least, or where degrees ascend | [`GlobalOrder`], [`GradedOrder`] |
//!
//! | Multiply and divide monomials | |
//! |---|---|
//! | however they are held | [`MonomialMonoid`] |
//! | as arrays | [`StaticMonoid`] of a [`Monomial`]; [`MonomialArithmetic`] |
//! | as integers, laid out at compile time | [`StaticMonoid`] of a [`PackedKey`] |
//! | as integers, laid out at run time | [`KeyMonoid`], [`KeyLayout`] |
//!
//! | Work on polynomials | |
//! |---|---|
//! | collect like terms, and add | [`terms`] |
//! | multiply, divide and reduce | [`terms::Accumulator`] |
//! | find a leading monomial that divides a term | [`DivisorIndex`] |
//!
//! | Lay out coefficients by multi-index | |
//! |---|---|
//! | for a range of degrees | [`multi_indices`] |
//! | for any other shape | [`IndexSet`] |
//! | in thousands of variables | [`SparseIndexSet`] |
//!
//! # What to expect
//!
//! Exponents are integers of at most 64 bits, signed or not. A comparison is exact for all their
//! values. Arithmetic on monomials never wraps: a result that does not fit is `None` or an error,
//! except that `*` on a [`Monomial`] panics.
//!
//! In an optimised build, a comparator on up to 32 variables is straight-line code. It uses SSE2
//! on x86-64, and AVX2 if the build enables it; NEON on aarch64; and elsewhere 64-bit words.
//!
//! Of the traits, only [`Relation`] and those in [`relation`] are for you to implement. The macros
//! and the library implement the rest.
//!
//! # Features
//!
//! The crate is `no_std`. An item that needs a feature says so, and is listed here only if the
//! feature was on: `cargo doc --all-features` shows them all.
//!
//! | feature | gives |
//! |---|---|
//! | `alloc`, on by default | the faster sorts, `sort_by_key`, `terms`, `KeyMonoid`, `KeyLayout`, `DivisorIndex`, and the index sets that need a table |
//! | `dynamic` | `DynOrder`. It needs `std` and a big-integer crate |
//! | `serde` | `Serialize` and `Deserialize` for `Monomial`, `DynOrder`, `IndexSet` and `SparseIndexSet` |
//!
//! The definitions are those of Boldo, Clément, Martin and Mayero, *A Rocq Formalization of
//! Monomial and Graded Orders*, Inria research report 9604, 2025: "the paper" in these pages.
//!
// A link to an item that is not in this build goes to the list of features.
#![cfg_attr(not(feature = "dynamic"), doc = "[`DynOrder`]: #features")]
#![cfg_attr(
    not(feature = "alloc"),
    doc = "[`terms`]: #features",
    doc = "[`terms::Accumulator`]: #features",
    doc = "[`KeyMonoid`]: #features",
    doc = "[`KeyLayout`]: #features",
    doc = "[`DivisorIndex`]: #features",
    doc = "[`IndexSet`]: #features",
    doc = "[`SparseIndexSet`]: #features"
)]
#![no_std]

pub mod orders;

/// <span class="stab portability">feature `alloc`</span>
#[cfg(feature = "alloc")]
pub use order_runtime::terms;

/// <span class="stab portability">feature `dynamic`</span>
#[cfg(feature = "dynamic")]
pub use order_runtime::{Disagreement, DynOrder, Locality, OrderError, Position};
/// <span class="stab portability">feature `alloc`</span>
#[cfg(feature = "alloc")]
pub use order_runtime::{DivisorIndex, KeyError, KeyLayout, KeyMonoid};
pub use order_runtime::{Exponent, Exponents, UnsignedExponent};
pub use order_runtime::{GlobalOrder, GradedOrder, MonomialOrder, StaticOrder};
/// <span class="stab portability">feature `alloc`</span>
#[cfg(feature = "alloc")]
pub use order_runtime::{IndexSet, IndexSetBuilder, IndexSetError, IndexSetIter};
pub use order_runtime::{KeyInteger, PackError, PackedKey, WordKey};
pub use order_runtime::{LengthError, SliceOrder, SparseError};
pub use order_runtime::{MonoidError, MonomialMonoid, StaticMonoid};
pub use order_runtime::{Monomial, MonomialArithmetic, OrderedMonomial};
pub use order_runtime::{MultiIndexError, MultiIndexIter, MultiIndices};
pub use order_runtime::{Relation, relation};
/// <span class="stab portability">feature `alloc`</span>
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

// Two pages of the manual, shown by `cargo doc` and tested in `manual`. Markdown takes a link's first
// definition, so those given here replace the pages' own, which name files.

/// From `cargo add` to a working division with remainder.
///
/// [orders]: crate::order!
/// [monomials]: crate::MonomialMonoid
#[cfg_attr(feature = "alloc", doc = "[polynomials]: crate::terms")]
#[cfg_attr(not(feature = "alloc"), doc = "[polynomials]: crate#features")]
#[doc = include_str!("../docs/guide.md")]
#[cfg(all(doc, not(doctest)))]
pub mod guide {}

/// Descending terms, generic polynomials, `Vec` storage, elimination, threads and modules.
///
/// [monoid]: crate::MonomialMonoid
/// [slices]: crate::SliceOrder::compare_slices
#[cfg_attr(feature = "alloc", doc = "[normalize]: crate::terms::normalize")]
#[cfg_attr(not(feature = "alloc"), doc = "[normalize]: crate#features")]
#[doc = include_str!("../docs/recipes.md")]
#[cfg(all(doc, not(doctest)))]
pub mod recipes {}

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
        guide "../docs/guide.md"
        orders "../docs/orders.md"
        monomials "../docs/monomials.md"
        polynomials "../docs/polynomials.md"
        sorting "../docs/sorting.md"
        multi_indices "../docs/multi-indices.md"
        other_systems "../docs/other-systems.md"
        recipes "../docs/recipes.md"
        compatibility "../docs/compatibility.md"
    }
}
