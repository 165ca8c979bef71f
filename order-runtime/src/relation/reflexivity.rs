//! What a relation says of an element and itself.
//!
//! `lex(R)` relates a vector to itself exactly when `R` relates *every* element to itself. No
//! sample can show that, so relations carry the fact with them.

use super::Relation;

/// Which elements a relation relates to themselves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Reflexivity {
    /// All.
    Reflexive,
    /// None.
    Irreflexive,
    /// Some, but not all.
    Neither,
}

impl Reflexivity {
    #[inline]
    pub(crate) fn uniform(reflexive: bool) -> Self {
        if reflexive { Reflexivity::Reflexive } else { Reflexivity::Irreflexive }
    }
}

/// A relation whose [`Reflexivity`] is known. The lex family and [`matrix`](super::matrix) need it.
#[diagnostic::on_unimplemented(
    message = "the reflexivity of `{Self}` is not known",
    note = "it decides whether equal vectors are related; state it with `with_reflexivity(relation, Reflexivity::...)`"
)]
pub trait KnownReflexivity {
    /// Which elements are related to themselves.
    #[must_use]
    fn reflexivity(&self) -> Reflexivity;
}

/// A relation whose reflexivity is never [`Reflexivity::Neither`].
///
/// The reflexivity of a union or an intersection follows from its operands' only for these: two
/// relations that are neither may or may not be reflexive together.
#[diagnostic::on_unimplemented(
    message = "the reflexivity of a union or intersection with `{Self}` is not known",
    note = "state it for the whole with `with_reflexivity(relation, Reflexivity::...)`"
)]
pub trait UniformReflexivity: KnownReflexivity {}

#[inline]
pub(super) fn is_reflexive(relation: &impl KnownReflexivity) -> bool {
    relation.reflexivity() == Reflexivity::Reflexive
}

/// Gives a wrapper the reflexivity of one of its fields.
macro_rules! reflexivity_of_field {
    (impl[$($generics:tt)*] $wrapper:ty, $field:tt: $inner:ident) => {
        impl<$($generics)*> $crate::relation::KnownReflexivity for $wrapper
        where
            $inner: $crate::relation::KnownReflexivity,
        {
            #[inline]
            fn reflexivity(&self) -> $crate::relation::Reflexivity {
                self.$field.reflexivity()
            }
        }

        impl<$($generics)*> $crate::relation::UniformReflexivity for $wrapper
        where
            $inner: $crate::relation::UniformReflexivity,
        {
        }
    };
}

/// Makes a relation reflexive where `$reflexive` is true, and irreflexive where it is not.
macro_rules! uniform_reflexivity {
    (impl[$($generics:tt)*] $relation:ty, |$this:pat_param| $reflexive:expr) => {
        impl<$($generics)*> $crate::relation::KnownReflexivity for $relation {
            #[inline]
            fn reflexivity(&self) -> $crate::relation::Reflexivity {
                let $this = self;
                $crate::relation::Reflexivity::uniform($reflexive)
            }
        }

        impl<$($generics)*> $crate::relation::UniformReflexivity for $relation {}
    };
}

pub(super) use {reflexivity_of_field, uniform_reflexivity};

impl<R: KnownReflexivity + ?Sized> KnownReflexivity for &R {
    #[inline]
    fn reflexivity(&self) -> Reflexivity {
        (**self).reflexivity()
    }
}

impl<R: UniformReflexivity + ?Sized> UniformReflexivity for &R {}

/// The result of [`with_reflexivity`].
#[derive(Clone, Copy, Debug)]
pub struct WithReflexivity<R>(R, Reflexivity);

/// States a relation's reflexivity, which is taken on trust. [`check`](super::check) can test it.
#[must_use]
pub const fn with_reflexivity<R>(relation: R, reflexivity: Reflexivity) -> WithReflexivity<R> {
    WithReflexivity(relation, reflexivity)
}

impl<T: ?Sized, R: Relation<T>> Relation<T> for WithReflexivity<R> {
    #[inline]
    fn holds(&self, x: &T, y: &T) -> bool {
        self.0.holds(x, y)
    }
}

impl<R> KnownReflexivity for WithReflexivity<R> {
    #[inline]
    fn reflexivity(&self) -> Reflexivity {
        self.1
    }
}
