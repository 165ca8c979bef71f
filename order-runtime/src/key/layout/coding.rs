//! From exponents to a run-time key, and back.

use super::fitting::Fitting;
use crate::base::exponent::Exponent;
use crate::description::Slot;
use crate::key::long::{self, join};
use crate::key::short::{Short, Word};

impl<T: Exponent> Fitting<T> {
    /// Writes the key, or gives `false` and writes nothing.
    #[inline(always)]
    pub(crate) fn encode(&self, x: &[T], key: &mut [u64]) -> bool {
        debug_assert!(x.len() == self.arity() && key.len() == self.words.len());
        match (&mut *key, &self.words[..]) {
            ([only], [masks]) => {
                let Some(word) = self.by_units(x, masks.one) else { return false };
                *only = word;
            }
            ([high, low], [high_masks, low_masks]) => {
                let one = join(high_masks.one, low_masks.one);
                let Some(word) = self.by_units(x, one) else { return false };
                (*high, *low) = ((word >> u64::BITS) as u64, word as u64);
            }
            _ => return self.encode_by_fields(x, key),
        }
        true
    }

    /// A key is linear in the exponents.
    #[inline(always)]
    fn by_units<K: Word>(&self, x: &[T], one: K) -> Option<K> {
        let (mut key, mut degree) = (one, 0u64);
        for (exponent, &unit) in x.iter().zip(&self.units[..x.len()]) {
            key = key.plus(K::of(unit).times(K::of(exponent.to_wide() as u128)));
            degree = add_size(degree, *exponent);
        }
        (degree < self.max_degree || self.has_key(x)).then_some(key)
    }

    fn encode_by_fields(&self, x: &[T], key: &mut [u64]) -> bool {
        if x.iter().copied().fold(0, add_size) >= self.max_degree && !self.has_key(x) {
            return false;
        }
        // Lanes come from the top down, so a word is gathered in a register until it is complete.
        key.fill(0);
        let (mut at, mut word) = (0, 0);
        for lane in &self.lanes {
            let stored = (x[lane.variable as usize].to_wide() - self.lane.least) as u64 ^ lane.flip;
            let bits = u128::from(stored) << (lane.shift % u64::BITS);
            let place = key.len() - 1 - (lane.shift / u64::BITS) as usize;
            if place != at {
                key[at] = word;
                key[place - 1] |= (bits >> u64::BITS) as u64;
                (at, word) = (place, 0);
            }
            word |= bits as u64;
        }
        key[at] = word;
        for row in &self.rows {
            let stored = (row.field().value(x) - row.slot.least) as u128;
            long::set_bits!(key.len(), row.slot.shift, stored, |at| key[at]);
        }
        true
    }

    /// The exact test, for monomials at or past the greatest degree.
    #[cold]
    fn has_key(&self, x: &[T]) -> bool {
        self.lanes.iter().all(|lane| holds(&self.lane, x[lane.variable as usize].to_wide()))
            && self.rows.iter().all(|row| holds(&row.slot, row.field().value(x)))
    }

    #[inline(always)]
    pub(crate) fn decode(&self, key: &[u64], x: &mut [T]) {
        debug_assert!(x.len() == self.arity() && key.len() == self.words.len());
        match (&self.short, key) {
            (Some(short), &[only]) => self.decode_short(short, only, x),
            (Some(short), &[high, low]) => self.decode_short(short, join(high, low), x),
            _ => self.decode_by_fields(key, x),
        }
    }

    #[inline(always)]
    fn decode_short<K: Word>(&self, short: &Short, key: K, x: &mut [T]) {
        let (exponents, mask) = (short.exponents(key), self.lane_mask());
        let places = &self.places[..x.len()];
        for (exponent, place) in x.iter_mut().zip(places) {
            *exponent = T::from_wide(((exponents >> place.shift).into() as u64 & mask).into());
        }
    }

    /// It passes `x` to no other function, so an array of the caller's can stay in registers.
    #[inline(always)]
    fn decode_by_fields(&self, key: &[u64], x: &mut [T]) {
        let (mask, places) = (self.lane_mask(), &self.places[..x.len()]);
        for (exponent, place) in x.iter_mut().zip(places) {
            *exponent = T::from_wide(match place.implied {
                None => {
                    i128::from(long::window(key, place.shift) & mask ^ place.flip) + self.lane.least
                }
                Some(index) => self.implied[usize::from(index)].exponent(key),
            });
        }
    }
}

/// Adds an exponent's absolute value to a degree. It stops at `u64::MAX`, which no 2^24 narrow
/// exponents reach.
#[inline(always)]
fn add_size<T: Exponent>(degree: u64, exponent: T) -> u64 {
    let size = exponent.to_wide().unsigned_abs() as u64;
    if T::LANE_BITS < 64 { degree + size } else { degree.saturating_add(size) }
}

#[inline(always)]
pub(super) fn holds(slot: &Slot, value: i128) -> bool {
    value.wrapping_sub(slot.least) as u128 >> slot.bits == 0
}
