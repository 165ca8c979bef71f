//! What a run-time order can say of itself.

use super::{DynOrder, OrderError};
use crate::exponent::Exponent;
use core::fmt::{self, Display, Formatter};
use std::vec::Vec;
use std::{format, vec};

/// Where the variables stand relative to 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Locality {
    /// All come after it, so zero is least and division terminates. So it is with no variables.
    Global,
    /// All come before it.
    Local,
    /// Some come after it and some before.
    Mixed,
}

/// Two vectors of natural numbers that two orders put opposite ways round. It prints them in full.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Disagreement(order_plan::VectorPair);

impl Disagreement {
    /// The two vectors, or `None` if an exponent is too large for `T`. Orders with large weights
    /// can agree on everything that a machine integer holds.
    #[must_use]
    pub fn vectors<T: Exponent>(&self) -> Option<(Vec<T>, Vec<T>)> {
        let narrow = |vector: Vec<i128>| {
            vector
                .into_iter()
                .map(|x| (x <= T::LANE_MAX).then(|| T::from_wide(x)))
                .collect::<Option<_>>()
        };
        let (first, second) = self.0.to_i128()?;
        Some((narrow(first)?, narrow(second)?))
    }
}

impl Display for Disagreement {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(&self.0, f)
    }
}

impl DynOrder {
    /// A weight matrix for the order: vectors compare as their products with these rows do,
    /// lexicographically. Its rank is the arity. A weight can be 2^31, which is why they are `i64`.
    ///
    /// ```
    /// use monomial_order::prelude::*;
    ///
    /// assert_eq!(DynOrder::parse("grevlex", 3)?.matrix(), [[1, 1, 1], [0, 0, -1], [0, -1, 0]]);
    /// # Ok::<(), OrderError>(())
    /// ```
    #[must_use]
    pub fn matrix(&self) -> Vec<Vec<i64>> {
        self.plan.matrix()
    }

    /// Whether the order is global, local or mixed.
    #[must_use]
    pub fn locality(&self) -> Locality {
        if self.plan.is_global() {
            Locality::Global
        } else if self.plan.is_local() {
            Locality::Local
        } else {
            Locality::Mixed
        }
    }

    /// Whether a smaller sum always comes first.
    #[must_use]
    pub fn is_graded(&self) -> bool {
        self.plan.is_graded()
    }

    /// Whether no vector is related to itself.
    #[must_use]
    pub fn is_strict(&self) -> bool {
        self.plan.is_strict()
    }

    /// Whether every monomial that has one of `variables` comes after every monomial that has none.
    ///
    /// # Errors
    ///
    /// If a variable's index is not below the arity.
    pub fn eliminates(&self, variables: &[usize]) -> Result<bool, OrderError> {
        let (arity, mut chosen) = (self.arity, vec![false; self.arity]);
        for &at in variables {
            let fault = || {
                format!(
                    "there is no variable {at}; count from 0, and stay below the arity, {arity}"
                )
            };
            *chosen.get_mut(at).ok_or_else(|| OrderError::new(fault()))? = true;
        }
        Ok(self.plan.eliminates(&chosen))
    }

    /// Two vectors that this order puts first and second, and `other` the other way round.
    /// `None` if the orders compare alike, which leaves only their strictness to differ.
    ///
    /// ```
    /// use monomial_order::prelude::*;
    ///
    /// let (grevlex, grlex) = (DynOrder::parse("grevlex", 3)?, DynOrder::parse("grlex", 3)?);
    /// let (x, y) = grevlex.disagreement(&grlex)?.unwrap().vectors::<u8>().unwrap();
    /// assert!(grevlex.try_holds(&x, &y)? && grlex.try_holds(&y, &x)?);
    /// # Ok::<(), OrderError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the arities differ.
    pub fn disagreement(&self, other: &DynOrder) -> Result<Option<Disagreement>, OrderError> {
        let (ours, theirs) = (self.arity, other.arity);
        if ours != theirs {
            let message = format!(
                "the orders have arities {ours} and {theirs}, so no vector fits both; make them agree"
            );
            return Err(OrderError::new(message));
        }
        Ok(self.plan.disagreement(&other.plan).map(Disagreement))
    }
}
