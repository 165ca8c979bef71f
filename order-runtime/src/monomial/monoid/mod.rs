//! One set of operations for every way of holding monomials.

mod error;
#[cfg(feature = "alloc")]
mod key_monoid;
mod static_monoid;

pub use error::MonoidError;
#[cfg(feature = "alloc")]
pub use key_monoid::KeyMonoid;
pub use static_monoid::StaticMonoid;

use super::TermMonomial;
use crate::base::error::{Cause, LengthError, or_panic};
use crate::base::exponent::{Exponent, Seal};
use crate::base::hash::{Mixer, mix};
use crate::key::Sieve;
use core::fmt::Debug;
use core::hash::{Hash, Hasher};

/// The monomials in some variables, in some order, and what can be done with them. Write an algorithm
/// once over this trait, and it runs on arrays, on compile-time keys and on run-time keys.
///
/// [`StaticMonoid`] and `KeyMonoid` have it, and it cannot be implemented by hand.
/// Monomials are plain `Copy` values whose `Ord` is the order. Every answer is exact, in every order.
/// A result *fits* if its exponents fit their type and, for keys, it has a key; if not, it is `None`.
///
/// ```
/// use monomial_order::{KeyMonoid, Monomial, MonomialMonoid, StaticMonoid, orders::Grevlex};
///
/// /// What the leading monomial `a` is multiplied by in an S-polynomial.
/// fn cofactor<S: MonomialMonoid<Exponent = u8>>(s: &S, a: &[u8], b: &[u8]) -> Option<[u8; 3]> {
///     let (a, b) = (s.encode(a).ok()?, s.encode(b).ok()?);
///     let mut exponents = [0; 3];
///     s.decode(s.div(s.lcm(a, b)?, a)?, &mut exponents);
///     Some(exponents)
/// }
///
/// let on_arrays = StaticMonoid::<Monomial<Grevlex, u8, 3>>::new();
/// let on_keys = KeyMonoid::<u8, 1>::new(&Grevlex, 3)?;
/// assert_eq!(cofactor(&on_arrays, &[1, 0, 2], &[2, 1, 1]), Some([1, 1, 0]));
/// assert_eq!(cofactor(&on_keys, &[1, 0, 2], &[2, 1, 1]), Some([1, 1, 0]));
/// # Ok::<(), monomial_order::MonoidError>(())
/// ```
///
/// # Signed exponents
///
/// Each operation works on the exponents variable by variable, whatever their signs. So `div` may give
/// negative exponents, and succeeds where `divides` is false; `lcm` and `gcd` take the greater and the
/// lesser exponent; and `are_coprime` asks that no variable occur in both.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a monoid of monomials",
    note = "use `KeyMonoid`, or `StaticMonoid` of a `Monomial`, a `PackedKey` or a derived type",
    note = "a derived type must also be `Copy`, `Hash` and `Debug`"
)]
pub trait MonomialMonoid: Clone + Debug + Send + Sync {
    /// The type of one exponent.
    type Exponent: Exponent;
    /// A monomial. The functions in `terms` take it.
    type Monomial: Copy + Ord + Hash + Debug + Send + Sync + TermMonomial;

    /// The number of variables.
    #[must_use]
    fn arity(&self) -> usize;

    /// The monomial 1, whose exponents are all zero.
    #[must_use]
    fn one(&self) -> Self::Monomial;

    /// The monomial with these exponents.
    ///
    /// # Errors
    ///
    /// If there is not one for each variable, or the monomial has no key.
    fn encode(&self, exponents: &[Self::Exponent]) -> Result<Self::Monomial, MonoidError>;

    /// Writes the exponents of `m`.
    ///
    /// # Panics
    ///
    /// Where [`try_decode`](Self::try_decode) gives an error.
    #[inline(always)]
    #[track_caller]
    fn decode(&self, m: Self::Monomial, exponents: &mut [Self::Exponent]) {
        or_panic(self.try_decode(m, exponents));
    }

    /// [`decode`](Self::decode) without the panic.
    ///
    /// # Errors
    ///
    /// If `exponents` does not have one place for each variable.
    fn try_decode(
        &self,
        m: Self::Monomial,
        exponents: &mut [Self::Exponent],
    ) -> Result<(), LengthError>;

    /// The product, if it fits.
    #[must_use]
    fn mul(&self, a: Self::Monomial, b: Self::Monomial) -> Option<Self::Monomial>;

    /// `a` divided by `b`, if it fits. With unsigned exponents, `b` must divide `a` for that.
    #[must_use]
    fn div(&self, a: Self::Monomial, b: Self::Monomial) -> Option<Self::Monomial>;

    /// The least common multiple, if it fits: the greater exponent of each variable.
    #[must_use]
    fn lcm(&self, a: Self::Monomial, b: Self::Monomial) -> Option<Self::Monomial>;

    /// The greatest common divisor, if it fits: the lesser exponent of each variable.
    #[must_use]
    fn gcd(&self, a: Self::Monomial, b: Self::Monomial) -> Option<Self::Monomial>;

    /// Whether `a` divides `b`: no exponent of `a` is greater than that of `b`.
    #[must_use]
    fn divides(&self, a: Self::Monomial, b: Self::Monomial) -> bool;

    /// Whether every variable has the exponent zero in `a` or in `b`.
    #[must_use]
    fn are_coprime(&self, a: Self::Monomial, b: Self::Monomial) -> bool;

    /// The sum of the exponents, whatever weights the order has.
    #[must_use]
    fn degree(&self, m: Self::Monomial) -> i128;

    /// The sum of each exponent times its variable's weight.
    ///
    /// # Errors
    ///
    /// If there is not one weight for each variable.
    #[inline]
    fn weighted_degree(&self, m: Self::Monomial, weights: &[i32]) -> Result<i128, LengthError> {
        LengthError::check(self.arity(), weights.len(), Cause::Weights)?;
        Ok(self.with_decoded(m, |exponents| {
            exponents.iter().zip(weights).map(|(x, &w)| x.to_wide() * i128::from(w)).sum()
        }))
    }

    /// A hash for a table of your own. Its low bits and its high bits both serve as an index.
    ///
    /// It has no secret, so it is no defence against chosen input. It may change with any release.
    #[must_use]
    #[inline(always)]
    fn hash(&self, m: Self::Monomial) -> u64 {
        let mut mixer = Mixer(0);
        m.hash_monomial(&mut mixer);
        mix(mixer.finish())
    }

    // These names are in scope wherever the trait is a bound, so none may be a common one.
    #[doc(hidden)]
    const MONOID_SEAL: Seal;

    /// Lends a copy of the exponents, on the stack.
    #[doc(hidden)]
    fn with_decoded<R>(
        &self,
        m: Self::Monomial,
        read: impl FnOnce(&mut [Self::Exponent]) -> R,
    ) -> R;

    /// A monoid has one for every monomial, or for none.
    #[doc(hidden)]
    #[inline(always)]
    fn sieve_for_divisors(&self, _: Self::Monomial) -> Option<Sieve> {
        None
    }

    /// If true, `m` times each of `others` fits. It has no branch for each, and may be false in vain.
    #[doc(hidden)]
    fn products_surely_fit(
        &self,
        m: Self::Monomial,
        others: impl Iterator<Item = Self::Monomial>,
    ) -> bool;

    /// Multiplies by `m` the monomials whose products with it are known to fit.
    #[doc(hidden)]
    fn unchecked_multiplier(
        &self,
        m: Self::Monomial,
    ) -> impl Fn(Self::Monomial) -> Self::Monomial + use<Self>;
}
