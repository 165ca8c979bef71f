//! Checks of a relation's properties over a finite sample.
//!
//! Each tries every tuple of the sample, so at most its length cubed, and returns the first
//! [`Violation`]. A pass speaks of the sample alone.
//!
//! ```
//! use monomial_order::relation::check::{self, Property};
//! use monomial_order::relation::{Le, from_fn};
//!
//! let close = from_fn(|a: &i32, b: &i32| a.abs_diff(*b) <= 1);
//! let violation = check::transitive(close, &[0, 1, 2]).unwrap_err();
//! assert_eq!((violation.property(), violation.witness()), (Property::Transitive, &[0, 1, 2][..]));
//!
//! assert!(check::nonstrict_monomial_order(Le, &[0, 1, 2], |a, b| a + b).is_ok());
//! ```

mod violation;

pub use violation::{Property, Violation};

use super::Relation;

/// Returns a violation of `$property` at the first tuple of `$sample` for which `$law` is false.
macro_rules! for_all {
    ($property:ident, $sample:ident, [$($name:ident),*], $law:expr) => {{
        for_all!(@loops $sample, [$($name)*], if !$law {
            return Err(Violation::new(Property::$property, &[$($name),*]));
        });
        Ok(())
    }};
    (@loops $sample:ident, [], $body:expr) => { $body };
    (@loops $sample:ident, [$name:ident $($rest:ident)*], $body:expr) => {
        for $name in $sample {
            for_all!(@loops $sample, [$($rest)*], $body)
        }
    };
}

/// If `x` is related to `y` and `y` to `z`, then `x` is to `z`.
pub fn transitive<T: Clone>(relation: impl Relation<T>, sample: &[T]) -> Result<(), Violation<T>> {
    let r = |x, y| relation.holds(x, y);
    for_all!(Transitive, sample, [x, y, z], !(r(x, y) && r(y, z)) || r(x, z))
}

/// If `x` is not related to `y` nor `y` to `z`, then `x` is not to `z`.
pub fn negatively_transitive<T: Clone>(
    relation: impl Relation<T>,
    sample: &[T],
) -> Result<(), Violation<T>> {
    let r = |x, y| relation.holds(x, y);
    for_all!(NegativelyTransitive, sample, [x, y, z], r(x, y) || r(y, z) || !r(x, z))
}

/// Every `x` is related to itself.
pub fn reflexive<T: Clone>(relation: impl Relation<T>, sample: &[T]) -> Result<(), Violation<T>> {
    let r = |x, y| relation.holds(x, y);
    for_all!(Reflexive, sample, [x], r(x, x))
}

/// No `x` is related to itself.
pub fn irreflexive<T: Clone>(relation: impl Relation<T>, sample: &[T]) -> Result<(), Violation<T>> {
    let r = |x, y| relation.holds(x, y);
    for_all!(Irreflexive, sample, [x], !r(x, x))
}

/// If `x` is related to `y`, then `y` is to `x`.
pub fn symmetric<T: Clone>(relation: impl Relation<T>, sample: &[T]) -> Result<(), Violation<T>> {
    let r = |x, y| relation.holds(x, y);
    for_all!(Symmetric, sample, [x, y], !r(x, y) || r(y, x))
}

/// If `x` and `y` are related both ways, they are equal.
pub fn antisymmetric<T: Clone + PartialEq>(
    relation: impl Relation<T>,
    sample: &[T],
) -> Result<(), Violation<T>> {
    let r = |x, y| relation.holds(x, y);
    for_all!(Antisymmetric, sample, [x, y], !(r(x, y) && r(y, x)) || x == y)
}

/// No `x` and `y` are related both ways.
pub fn asymmetric<T: Clone>(relation: impl Relation<T>, sample: &[T]) -> Result<(), Violation<T>> {
    let r = |x, y| relation.holds(x, y);
    for_all!(Asymmetric, sample, [x, y], !(r(x, y) && r(y, x)))
}

/// If `x` and `y` differ, they are related at least one way.
pub fn connected<T: Clone + PartialEq>(
    relation: impl Relation<T>,
    sample: &[T],
) -> Result<(), Violation<T>> {
    let r = |x, y| relation.holds(x, y);
    for_all!(Connected, sample, [x, y], x == y || r(x, y) || r(y, x))
}

/// Any `x` and `y` are related at least one way.
pub fn strongly_connected<T: Clone>(
    relation: impl Relation<T>,
    sample: &[T],
) -> Result<(), Violation<T>> {
    let r = |x, y| relation.holds(x, y);
    for_all!(StronglyConnected, sample, [x, y], r(x, y) || r(y, x))
}

/// Exactly one is true: `x` equals `y`, `x` is related to `y`, `y` is related to `x`.
pub fn trichotomous<T: Clone + PartialEq>(
    relation: impl Relation<T>,
    sample: &[T],
) -> Result<(), Violation<T>> {
    let r = |x, y| relation.holds(x, y);
    for_all!(
        Trichotomous,
        sample,
        [x, y],
        u8::from(x == y) + u8::from(r(x, y)) + u8::from(r(y, x)) == 1
    )
}

/// Defines a check as the paper defines the property: a conjunction, redundant parts and all.
macro_rules! conjunctions {
    ($($(#[$doc:meta])* $name:ident = $($part:ident),*;)*) => {$(
        $(#[$doc])*
        pub fn $name<T: Clone + PartialEq>(
            relation: impl Relation<T>,
            sample: &[T],
        ) -> Result<(), Violation<T>> {
            $($part(&relation, sample)?;)*
            Ok(())
        }
    )*};
}

conjunctions! {
    /// Transitive and reflexive.
    preorder = transitive, reflexive;
    /// A preorder that is antisymmetric.
    partial_order = preorder, antisymmetric;
    /// A partial order that is strongly connected, like `<=`.
    total_order = partial_order, strongly_connected, negatively_transitive, connected;
    /// Transitive, irreflexive and connected, like `<`.
    strict_total_order = transitive, irreflexive, asymmetric, connected,
        negatively_transitive, antisymmetric, trichotomous;
    /// Negatively transitive and asymmetric, like `<` on some key of each element.
    strict_weak_order = negatively_transitive, irreflexive, asymmetric, transitive, antisymmetric;
}

/// If `x` is related to `y`, then `x + z` is to `y + z`. The sums need not be in the sample.
pub fn compatible_with_addition<T: Clone>(
    relation: impl Relation<T>,
    sample: &[T],
    add: impl Fn(&T, &T) -> T,
) -> Result<(), Violation<T>> {
    let law = |x, y, z| !relation.holds(x, y) || relation.holds(&add(x, z), &add(y, z));
    for_all!(CompatibleWithAddition, sample, [x, y, z], law(x, y, z))
}

/// If `x + z` equals `y + z`, then `x` equals `y`.
pub fn regular_addition<T: Clone + PartialEq>(
    sample: &[T],
    add: impl Fn(&T, &T) -> T,
) -> Result<(), Violation<T>> {
    for_all!(RegularAddition, sample, [x, y, z], x == y || add(x, z) != add(y, z))
}

/// A strict total order that is compatible with addition.
pub fn monomial_order<T: Clone + PartialEq>(
    relation: impl Relation<T>,
    sample: &[T],
    add: impl Fn(&T, &T) -> T,
) -> Result<(), Violation<T>> {
    strict_total_order(&relation, sample)?;
    compatible_with_addition(relation, sample, add)
}

/// A total order that is compatible with addition.
pub fn nonstrict_monomial_order<T: Clone + PartialEq>(
    relation: impl Relation<T>,
    sample: &[T],
    add: impl Fn(&T, &T) -> T,
) -> Result<(), Violation<T>> {
    total_order(&relation, sample)?;
    compatible_with_addition(relation, sample, add)
}

/// `zero` is related to every other `x`.
pub fn zero_least<T: Clone + PartialEq>(
    relation: impl Relation<T>,
    sample: &[T],
    zero: &T,
) -> Result<(), Violation<T>> {
    for_all!(ZeroLeast, sample, [x], x == zero || relation.holds(zero, x))
}
