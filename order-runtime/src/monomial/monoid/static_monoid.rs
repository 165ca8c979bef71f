//! The monoid of a type that knows its own order and arity.

use super::{MonoidError, MonomialMonoid};
use crate::base::error::{Cause, LengthError};
use crate::base::exponent::{Exponents, Seal, absolute_degree};
use crate::key::{KeyInteger, PackedKey, Plan, Sieve};
use crate::monomial::{MonomialArithmetic, arrays};
use crate::order::{MonomialOrder, OrderedMonomial};
use bytemuck::Zeroable;
use core::fmt::{self, Debug, Formatter};
use core::hash::Hash;
use core::marker::PhantomData;

/// The [`MonomialMonoid`] of `X`, which is a [`Monomial`](crate::Monomial), a [`PackedKey`], or a
/// derived type that is also `Copy`, `Hash` and `Debug`. It is zero-sized, and needs no `alloc`.
///
/// ```
/// use monomial_order::{MonomialMonoid, PackedKey, StaticMonoid, orders::Grevlex};
///
/// let s = StaticMonoid::<PackedKey<Grevlex, [u8; 3], u64>>::new();
/// let (xzz, xyz) = (s.encode(&[1, 0, 2])?, s.encode(&[1, 1, 1])?);
/// assert_eq!(s.lcm(xzz, xyz).map(PackedKey::unpack), Some([1, 1, 2]));
/// assert_eq!(s.weighted_degree(xyz, &[1, 3, 1])?, 5);
/// # Ok::<(), monomial_order::MonoidError>(())
/// ```
pub struct StaticMonoid<X>(PhantomData<fn() -> X>);

impl<X> StaticMonoid<X> {
    /// The one value of this type.
    #[must_use]
    pub const fn new() -> Self {
        StaticMonoid(PhantomData)
    }
}

impl<X> Copy for StaticMonoid<X> {}

impl<X> Clone for StaticMonoid<X> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<X> Default for StaticMonoid<X> {
    fn default() -> Self {
        Self::new()
    }
}

impl<X> Debug for StaticMonoid<X> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "StaticMonoid<{}>", core::any::type_name::<X>())
    }
}

#[inline(always)]
fn array_of<M: Exponents>(exponents: &[M::Element]) -> Result<&M, LengthError> {
    LengthError::check(M::ARITY, exponents.len(), Cause::Arity)?;
    Ok(bytemuck::from_bytes(bytemuck::cast_slice(exponents)))
}

/// The methods that need only `$exponents`, the array of the monomial `$m`.
macro_rules! on_the_array {
    ($array:ty, |$m:ident| $exponents:expr) => {
        type Exponent = <$array as Exponents>::Element;
        const MONOID_SEAL: Seal = Seal;

        #[inline(always)]
        fn arity(&self) -> usize {
            <$array>::ARITY
        }

        #[inline(always)]
        fn try_decode(
            &self,
            $m: Self::Monomial,
            exponents: &mut [Self::Exponent],
        ) -> Result<(), LengthError> {
            LengthError::check(<$array>::ARITY, exponents.len(), Cause::Arity)?;
            exponents.copy_from_slice($exponents.as_ref());
            Ok(())
        }

        #[inline(always)]
        fn with_decoded<R>(
            &self,
            $m: Self::Monomial,
            read: impl FnOnce(&mut [Self::Exponent]) -> R,
        ) -> R {
            read($exponents.as_mut())
        }
    };
}

#[diagnostic::do_not_recommend]
impl<X: OrderedMonomial + Copy + Ord + Hash + Debug + Send + Sync> MonomialMonoid
    for StaticMonoid<X>
{
    type Monomial = X;

    on_the_array!(X::Exponents, |m| m.exponents());

    #[inline(always)]
    fn one(&self) -> X {
        X::from_exponents(Zeroable::zeroed())
    }

    #[inline(always)]
    fn encode(&self, exponents: &[Self::Exponent]) -> Result<X, MonoidError> {
        Ok(X::from_exponents(*array_of(exponents)?))
    }

    #[inline(always)]
    fn mul(&self, a: X, b: X) -> Option<X> {
        a.checked_mul(b)
    }

    #[inline(always)]
    fn div(&self, a: X, b: X) -> Option<X> {
        a.checked_div(b)
    }

    #[inline(always)]
    fn lcm(&self, a: X, b: X) -> Option<X> {
        Some(a.lcm(b))
    }

    #[inline(always)]
    fn gcd(&self, a: X, b: X) -> Option<X> {
        Some(a.gcd(b))
    }

    #[inline(always)]
    fn divides(&self, a: X, b: X) -> bool {
        a.divides(b)
    }

    #[inline(always)]
    fn are_coprime(&self, a: X, b: X) -> bool {
        arrays::are_coprime(&a.exponents(), &b.exponents())
    }

    #[inline(always)]
    fn degree(&self, m: X) -> i128 {
        m.degree()
    }

    #[inline(always)]
    fn products_surely_fit(&self, m: X, others: impl Iterator<Item = X>) -> bool {
        others.fold(true, |all_fit, other| all_fit & m.checked_mul(other).is_some())
    }

    #[inline(always)]
    fn unchecked_multiplier(&self, m: X) -> impl Fn(X) -> X + use<X> {
        move |other| X::from_exponents(arrays::unchecked_add(&m.exponents(), &other.exponents()))
    }
}

#[diagnostic::do_not_recommend]
impl<O: MonomialOrder<M>, M: Exponents, K: KeyInteger> MonomialMonoid
    for StaticMonoid<PackedKey<O, M, K>>
{
    type Monomial = PackedKey<O, M, K>;

    on_the_array!(M, |m| m.unpack());

    #[inline(always)]
    fn one(&self) -> Self::Monomial {
        PackedKey::default()
    }

    #[inline(always)]
    fn encode(&self, exponents: &[M::Element]) -> Result<Self::Monomial, MonoidError> {
        let refusal = || too_large::<O, M>(exponents, Self::Monomial::CAPACITY);
        PackedKey::try_pack(array_of(exponents)?).ok_or_else(refusal)
    }

    #[inline(always)]
    fn mul(&self, a: Self::Monomial, b: Self::Monomial) -> Option<Self::Monomial> {
        a.checked_add(b)
    }

    #[inline(always)]
    fn div(&self, a: Self::Monomial, b: Self::Monomial) -> Option<Self::Monomial> {
        a.checked_sub(b)
    }

    #[inline(always)]
    fn lcm(&self, a: Self::Monomial, b: Self::Monomial) -> Option<Self::Monomial> {
        PackedKey::short_key_lcm_or_gcd::<true>(a, b).unwrap_or_else(
            #[inline(always)]
            || PackedKey::try_pack(&arrays::max(&a.unpack(), &b.unpack())),
        )
    }

    #[inline(always)]
    fn gcd(&self, a: Self::Monomial, b: Self::Monomial) -> Option<Self::Monomial> {
        PackedKey::short_key_lcm_or_gcd::<false>(a, b).unwrap_or_else(
            #[inline(always)]
            || PackedKey::try_pack(&arrays::min(&a.unpack(), &b.unpack())),
        )
    }

    #[inline(always)]
    fn divides(&self, a: Self::Monomial, b: Self::Monomial) -> bool {
        a.divides(b)
    }

    #[inline(always)]
    fn are_coprime(&self, a: Self::Monomial, b: Self::Monomial) -> bool {
        PackedKey::short_keys_are_coprime(a, b).unwrap_or_else(
            #[inline(always)]
            || arrays::are_coprime(&a.unpack(), &b.unpack()),
        )
    }

    #[inline(always)]
    fn degree(&self, m: Self::Monomial) -> i128 {
        m.degree()
    }

    #[inline(always)]
    fn sieve_for_divisors(&self, m: Self::Monomial) -> Option<Sieve> {
        m.short_key_sieve()
    }

    #[inline(always)]
    fn products_surely_fit(
        &self,
        m: Self::Monomial,
        others: impl Iterator<Item = Self::Monomial>,
    ) -> bool {
        PackedKey::alarm_is_silent(others.map(|other| m.unchecked_key_product(other)))
    }

    #[inline(always)]
    fn unchecked_multiplier(
        &self,
        m: Self::Monomial,
    ) -> impl Fn(Self::Monomial) -> Self::Monomial + use<O, M, K> {
        move |other| m.unchecked_key_product(other)
    }
}

#[cold]
fn too_large<O: MonomialOrder<M>, M: Exponents>(
    exponents: &[M::Element],
    max_degree: u128,
) -> MonoidError {
    let degree = absolute_degree(exponents);
    let words_needed = Plan::<M::Element>::new(O::STATIC_DESCRIPTION, M::ARITY, degree).words();
    MonoidError::Degree { degree, max_degree, words_needed }
}
