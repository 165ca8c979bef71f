//! The monomials that carry their own order.

use super::small_degree;
use crate::base::exponent::{Exponents, Seal};
use crate::kernel::{StaticOrder, Verdict, compare_with_branches};
use crate::key::{KeyInteger, PackedKey, WordKey};
use crate::order::{OrderedMonomial, decide};
use core::borrow::Borrow;
use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
#[cfg(feature = "alloc")]
use {crate::relation::Converse, crate::sort, alloc::boxed::Box, alloc::vec::Vec};

/// What a term's monomial can be, when it carries its own order. It cannot be implemented by hand.
///
/// - A [`Monomial`](crate::Monomial), or a derived type: any [`OrderedMonomial`].
/// - A [`PackedKey`] or a [`WordKey`], and so the monomial of any [`MonomialMonoid`](crate::MonomialMonoid).
/// - A key of a [`KeyLayout`](crate::KeyLayout), as `u64`, `[u64; W]`, `Vec<u64>`, `Box<[u64]>` or
///   `&[u64]`. These compare as plain words, so all must come from one layout. The same forms
///   of `u128` serve for keys of your own. Write the type: bare integer literals are refused.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not carry a monomial order",
    note = "name an order: use `Monomial`, a type with `#[derive(MonomialOrder)]`, or a key",
    note = "for bare arrays and slices, give the order to `normalize_by`, `merge_by` or `merge_owned_by`"
)]
pub trait TermMonomial: Sized {
    // These names are in scope wherever the trait is a bound, so none may be a common one.
    #[doc(hidden)]
    const TERM_MONOMIAL_SEAL: Seal;
    /// Whether one instruction compares two.
    #[doc(hidden)]
    const IS_ONE_WORD_KEY: bool;
    #[doc(hidden)]
    fn is_same_monomial(&self, other: &Self) -> bool;
    #[doc(hidden)]
    fn compare_as_term_monomials(&self, other: &Self) -> Ordering;
    /// Tells the monomials that are greater than this one.
    #[doc(hidden)]
    fn above_monomial(&self) -> impl Fn(&Self) -> bool;
    /// Whether a list with such monomials at both ends can use the next method.
    #[doc(hidden)]
    #[inline(always)]
    fn is_small_monomial(&self) -> bool {
        false
    }
    #[doc(hidden)]
    #[inline(always)]
    fn above_small_monomial(&self) -> impl Fn(&Self) -> bool {
        self.above_monomial()
    }
    #[doc(hidden)]
    fn hash_monomial(&self, state: &mut impl Hasher);
    /// Stable, unless the monomials are `distinct`.
    #[doc(hidden)]
    #[cfg(feature = "alloc")]
    fn sort_terms_descending<C>(terms: &mut [(Self, C)], distinct: bool);
}

/// A derived type need not be `Hash`, so this goes by its exponents.
#[diagnostic::do_not_recommend]
impl<X: OrderedMonomial> TermMonomial for X {
    const TERM_MONOMIAL_SEAL: Seal = Seal;
    const IS_ONE_WORD_KEY: bool = false;

    #[inline(always)]
    fn is_same_monomial(&self, other: &Self) -> bool {
        let (a, b) = (self.borrow_exponents(), other.borrow_exponents());
        <X::Exponents as PartialEq>::eq(a.borrow(), b.borrow())
    }

    #[inline(always)]
    fn compare_as_term_monomials(&self, other: &Self) -> Ordering {
        decide(self, other).ordering()
    }

    #[inline(always)]
    fn above_monomial(&self) -> impl Fn(&Self) -> bool {
        // No store can change a copy, so a loop works out its degree only once.
        let bound = self.exponents();
        #[inline(always)]
        move |other| {
            compare_with_branches::<X::Order, _>(&bound, other.borrow_exponents().borrow()).is_lt()
        }
    }

    #[inline(always)]
    fn is_small_monomial(&self) -> bool {
        let applies = const { small_degree::applies::<X::Order, X::Exponents>() };
        applies && small_degree::is_small::<X::Exponents>(self.borrow_exponents().borrow())
    }

    #[inline(always)]
    fn above_small_monomial(&self) -> impl Fn(&Self) -> bool {
        let is_greater = small_degree::above::<X::Order, X::Exponents>(self.borrow_exponents());
        #[inline(always)]
        move |other| is_greater(other.borrow_exponents().borrow())
    }

    #[inline(always)]
    fn hash_monomial(&self, state: &mut impl Hasher) {
        state.write(bytemuck::bytes_of::<X::Exponents>(self.borrow_exponents().borrow()));
    }

    #[cfg(feature = "alloc")]
    #[inline]
    fn sort_terms_descending<C>(terms: &mut [(Self, C)], _distinct: bool) {
        struct OfTerm;
        impl<X: OrderedMonomial, C> sort::view::View<(X, C), X::Exponents> for OfTerm {
            #[inline(always)]
            fn show(&self, term: &(X, C)) -> impl Borrow<X::Exponents> {
                term.0.borrow_exponents()
            }
        }
        sort::arrays::<Converse<X::Order>, _, _, _>(terms, OfTerm);
    }
}

macro_rules! keys {
    ($([$($generics:tt)*] $key:ty, $is_one_word:expr;)*) => {$(
        impl<$($generics)*> TermMonomial for $key {
            const TERM_MONOMIAL_SEAL: Seal = Seal;
            const IS_ONE_WORD_KEY: bool = $is_one_word;

            #[inline(always)]
            fn is_same_monomial(&self, other: &Self) -> bool {
                self == other
            }

            #[inline(always)]
            fn compare_as_term_monomials(&self, other: &Self) -> Ordering {
                self.cmp(other)
            }

            #[inline(always)]
            fn above_monomial(&self) -> impl Fn(&Self) -> bool {
                move |other| other > self
            }

            #[inline(always)]
            fn hash_monomial(&self, state: &mut impl Hasher) {
                self.hash(state);
            }

            #[cfg(feature = "alloc")]
            fn sort_terms_descending<C>(terms: &mut [(Self, C)], distinct: bool) {
                sort_keys(terms, distinct);
            }
        }
    )*};
}

keys! {
    [O: StaticOrder, M: Exponents, K: KeyInteger] PackedKey<O, M, K>, K::KEY_BITS <= 64;
    [const W: usize] WordKey<W>, W == 1;
}

macro_rules! plain_keys {
    ($($word:ty)*) => {$(
        keys! {
            [] $word, <$word>::BITS == 64;
            [const W: usize] [$word; W], <$word>::BITS == 64 && W == 1;
            [] &[$word], false;
        }
        #[cfg(feature = "alloc")]
        keys! {
            [] Vec<$word>, false;
            [] Box<[$word]>, false;
        }
    )*};
}

// Each form needs both types. With one alone, the compiler would give that type to exponents written
// as bare literals, and they would be sorted as keys. With two it falls back to `i32`, and refuses.
plain_keys!(u64 u128);

#[cfg(feature = "alloc")]
#[inline]
fn sort_keys<K: Ord, C>(terms: &mut [(K, C)], distinct: bool) {
    if distinct {
        terms.sort_unstable_by(|a, b| b.0.cmp(&a.0));
    } else {
        terms.sort_by(|a, b| b.0.cmp(&a.0));
    }
}
