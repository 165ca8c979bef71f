//! A failed check, and how it reads.

use core::fmt::{self, Debug, Display, Formatter};

/// A property that a check can find violated. A check of several names the first that fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Property {
    /// See [`transitive`](super::transitive).
    Transitive,
    /// See [`negatively_transitive`](super::negatively_transitive).
    NegativelyTransitive,
    /// See [`reflexive`](super::reflexive).
    Reflexive,
    /// See [`irreflexive`](super::irreflexive).
    Irreflexive,
    /// See [`symmetric`](super::symmetric).
    Symmetric,
    /// See [`antisymmetric`](super::antisymmetric).
    Antisymmetric,
    /// See [`asymmetric`](super::asymmetric).
    Asymmetric,
    /// See [`connected`](super::connected).
    Connected,
    /// See [`strongly_connected`](super::strongly_connected).
    StronglyConnected,
    /// See [`trichotomous`](super::trichotomous).
    Trichotomous,
    /// See [`compatible_with_addition`](super::compatible_with_addition).
    CompatibleWithAddition,
    /// See [`regular_addition`](super::regular_addition).
    RegularAddition,
    /// See [`zero_least`](super::zero_least).
    ZeroLeast,
}

/// The elements that show a property to fail. It prints as a sentence.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Violation<T> {
    property: Property,
    /// Padded with copies of the last element, so that no allocation is needed.
    elements: [T; 3],
    len: usize,
}

impl<T> Violation<T> {
    pub(super) fn new(property: Property, witness: &[&T]) -> Self
    where
        T: Clone,
    {
        let len = witness.len();
        Violation {
            property,
            elements: core::array::from_fn(|at| witness[at.min(len - 1)].clone()),
            len,
        }
    }

    /// The property that fails.
    #[must_use]
    pub fn property(&self) -> Property {
        self.property
    }

    /// The values of `x`, `y` and `z` in the check's documentation, as many as it names.
    #[must_use]
    pub fn witness(&self) -> &[T] {
        &self.elements[..self.len]
    }
}

impl<T: Debug> Debug for Violation<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Violation");
        fields.field("property", &self.property).field("witness", &self.witness()).finish()
    }
}

impl<T: Debug> Display for Violation<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        use Property::*;
        let [x, y, z] = &self.elements;
        match self.property {
            Transitive => write!(
                f,
                "not transitive: {x:?} is related to {y:?} and {y:?} to {z:?}, but {x:?} is not related to {z:?}"
            ),
            NegativelyTransitive => write!(
                f,
                "not negatively transitive: {x:?} is not related to {y:?} nor {y:?} to {z:?}, but {x:?} is related to {z:?}"
            ),
            Reflexive => write!(f, "not reflexive: {x:?} is not related to itself"),
            Irreflexive => write!(f, "not irreflexive: {x:?} is related to itself"),
            Symmetric => {
                write!(f, "not symmetric: {x:?} is related to {y:?}, but not the other way round")
            }
            Antisymmetric => write!(
                f,
                "not antisymmetric: {x:?} and {y:?} differ, but each is related to the other"
            ),
            Asymmetric => {
                write!(f, "not asymmetric: each of {x:?} and {y:?} is related to the other")
            }
            Connected => write!(
                f,
                "not connected: {x:?} and {y:?} differ, but neither is related to the other"
            ),
            StronglyConnected => write!(
                f,
                "not strongly connected: neither of {x:?} and {y:?} is related to the other"
            ),
            Trichotomous => write!(
                f,
                "not trichotomous: {x:?} and {y:?} are not exactly one of equal, related, and related the other way round"
            ),
            CompatibleWithAddition => write!(
                f,
                "not compatible with addition: {x:?} is related to {y:?}, but not once {z:?} is added to both"
            ),
            RegularAddition => write!(
                f,
                "addition is not regular: {x:?} and {y:?} differ, but not once {z:?} is added to both"
            ),
            ZeroLeast => write!(f, "zero is not least: it is not related to {x:?}"),
        }
    }
}

impl<T: Debug> core::error::Error for Violation<T> {}
