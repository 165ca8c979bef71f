//! What a run-time order can say of itself.

use super::{DynOrder, OrderError};
use crate::base::exponent::Exponent;
use core::fmt::{self, Display, Formatter};
use std::format;
use std::vec::Vec;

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

/// Two vectors of natural numbers that two orders put opposite ways round. It prints them in full,
/// up to an arity of 1,024.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Disagreement(order_plan::VectorPair);

impl Disagreement {
    /// The two vectors, or `None` if an exponent is too large for `T`, or the arity for the memory.
    /// Orders with large weights can agree on everything that a machine integer holds.
    #[must_use]
    pub fn vectors<T: Exponent>(&self) -> Option<(Vec<T>, Vec<T>)> {
        let zeros = || {
            let mut vector = Vec::new();
            vector.try_reserve_exact(self.0.arity()).ok()?;
            vector.resize(self.0.arity(), T::from_wide(0));
            Some(vector)
        };
        let (mut first, mut second) = (zeros()?, zeros()?);
        for (at, difference) in self.0.difference()? {
            let exponent = difference.checked_abs().filter(|&size| size <= T::LANE_MAX)?;
            let greater = if difference > 0 { &mut first } else { &mut second };
            greater[at] = T::from_wide(exponent);
        }
        Some((first, second))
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
    ///
    /// # Panics
    ///
    /// If the arity is past 32,768, where the matrix takes 8 GiB. [`matrix_rows`](Self::matrix_rows)
    /// has no such limit.
    #[must_use]
    pub fn matrix(&self) -> Vec<Vec<i64>> {
        let arity = self.arity;
        assert!(arity <= 1 << 15, "a matrix of {arity} columns is too large; use `matrix_rows`");
        self.matrix_rows().collect()
    }

    /// The rows of [`matrix`](Self::matrix), made one at a time. Each takes 8 bytes a coordinate.
    pub fn matrix_rows(&self) -> impl Iterator<Item = Vec<i64>> {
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
        let arity = self.arity;
        match variables.iter().find(|&&at| at >= arity) {
            Some(at) => Err(OrderError::new(format!(
                "there is no variable {at}; count from 0, and stay below the arity, {arity}"
            ))),
            None => Ok(self.plan.eliminates(&variables.iter().copied().collect())),
        }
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
