//! Orders and rings pasted from other systems. `docs/other-systems.md` lists every form.

use super::{DynOrder, OrderError};

impl DynOrder {
    /// Reads a Singular ring of `arity` variables, or just its ordering, as Singular does.
    /// `Display` then gives the text for `order!`.
    ///
    /// ```
    /// use monomial_order::prelude::*;
    ///
    /// let order = DynOrder::parse_singular("ring r = 0, x(1..5), (lp(3), dp);", 5)?;
    /// assert_eq!(order.to_string(), "block(3 => lex, 2 => grevlex)");
    /// assert_eq!(order, DynOrder::parse_singular("(lp(3), dp, C)", 5)?);
    /// # Ok::<(), OrderError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the variables or blocks do not fit `arity`; if the text has two rings; if the order needs
    /// Singular's interpreter, as `dp(n)` does, is not total, or passes a limit of the language.
    pub fn parse_singular(text: &str, arity: usize) -> Result<Self, OrderError> {
        Self::from_text(text, order_plan::parse_singular(text, arity), arity)
    }

    /// Reads a Macaulay2 ring of `arity` variables, or just its `MonomialOrder`, as Macaulay2 does.
    /// Paste the whole ring if you can, because its `Degrees` and `Weights` change the order.
    ///
    /// ```
    /// use monomial_order::prelude::*;
    ///
    /// let order = DynOrder::parse_macaulay2("R = QQ[x_1..x_3, Degrees => {5, 3, 2}]", 3)?;
    /// assert_eq!(order.to_string(), "weighted(lt, [5, 3, 2], revlex)");
    /// # Ok::<(), OrderError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the variables or blocks do not fit `arity`; if the text has two rings; if the order needs
    /// Macaulay2's interpreter, as `Lex => n` does, has `NCLex`, or passes a limit of the language.
    pub fn parse_macaulay2(text: &str, arity: usize) -> Result<Self, OrderError> {
        Self::from_text(text, order_plan::parse_macaulay2(text, arity), arity)
    }

    /// Reads a whole ring of either system, such as `ring r = 0,(x,y),dp;` or `QQ[a..d]`. The arity
    /// is its number of variables.
    ///
    /// # Errors
    ///
    /// As for [`parse_singular`](Self::parse_singular) and [`parse_macaulay2`](Self::parse_macaulay2),
    /// and if the text does not show how many variables there are, as with `x(1..n)`.
    pub fn parse_declaration(text: &str) -> Result<Self, OrderError> {
        let ring = order_plan::parse_declaration(text);
        let arity = ring.as_ref().map_or(0, |ring| ring.arity);
        Self::from_text(text, ring.map(|ring| ring.order), arity)
    }
}
