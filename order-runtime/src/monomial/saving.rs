//! A saved monomial is the sequence of its exponents. Neither the order nor the type is saved.
//!
//! It is a sequence and not a tuple, so that formats which do not describe themselves record the
//! length too, and a monomial in another number of variables is refused there as well.

use super::value::Monomial;
use crate::base::exponent::Exponent;
use crate::order::MonomialOrder;
use core::fmt::{self, Formatter};
use core::marker::PhantomData;
use serde::de::{Deserialize, Deserializer, Error, SeqAccess, Visitor};
use serde::{Serialize, Serializer};

impl<O, T: Serialize, const N: usize> Serialize for Monomial<O, T, N> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(&self.exponents)
    }
}

/// Refuses a sequence of another length, and an exponent that does not fit `T`.
impl<'de, O: MonomialOrder<[T; N]>, T: Exponent + Deserialize<'de>, const N: usize> Deserialize<'de>
    for Monomial<O, T, N>
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(Array(PhantomData)).map(Self::new)
    }
}

/// Serde's own arrays end at 32 elements.
struct Array<T, const N: usize>(PhantomData<T>);

impl<'de, T: Exponent + Deserialize<'de>, const N: usize> Visitor<'de> for Array<T, N> {
    type Value = [T; N];

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "a sequence of length {N}, with one exponent for each variable")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut sequence: A) -> Result<[T; N], A::Error> {
        let (mut exponents, mut found) = ([T::default(); N], 0);
        while let Some(exponent) = sequence.next_element()? {
            if let Some(place) = exponents.get_mut(found) {
                *place = exponent;
            }
            found += 1;
        }
        if found == N { Ok(exponents) } else { Err(Error::invalid_length(found, &self)) }
    }
}
