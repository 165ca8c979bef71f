//! Exponents rounded to a few *levels*. A greater exponent never has a lower level, so no divisor is missed.

use crate::base::exponent::Exponent;
use alloc::vec;
use alloc::vec::Vec;

/// Exact for the exponents of most leading monomials. Each level costs a row for each variable.
const MOST_LEVELS: usize = 32;

#[derive(Clone)]
pub(super) struct Scale {
    /// A power of two.
    pub(super) levels: usize,
    /// For each variable, the low bits of its exponent that are ignored.
    shifts: Vec<u8>,
    /// Whether levels alone settle what divides what: no bit is ignored, and no exponent is negative.
    pub(super) is_exact: bool,
}

impl Scale {
    pub(super) fn new<T: Exponent>(arity: usize) -> Scale {
        Scale { levels: 2, shifts: vec![0; arity], is_exact: !T::LANE_SIGNED }
    }

    /// Makes the scale cover `exponents`, and says whether that changed it. Each change doubles a
    /// range, so there are few.
    pub(super) fn widen<T: Exponent>(&mut self, exponents: &[T]) -> bool {
        let mut changed = false;
        for (variable, &exponent) in exponents.iter().enumerate() {
            while !(0..self.levels as i128)
                .contains(&self.unclamped(exponent, self.shifts[variable]))
            {
                if self.levels < MOST_LEVELS {
                    self.levels *= 2
                } else {
                    (self.shifts[variable], self.is_exact) = (self.shifts[variable] + 1, false);
                }
                changed = true;
            }
        }
        changed
    }

    #[inline(always)]
    fn unclamped<T: Exponent>(&self, exponent: T, shift: u8) -> i128 {
        let shift = u32::from(shift) % u64::BITS;
        match T::LANE_SIGNED {
            true => i128::from(exponent.to_wide() as i64 >> shift) + (self.levels / 2) as i128,
            false => i128::from(exponent.to_wide() as u64 >> shift),
        }
    }

    /// Replaces each exponent with its level.
    #[inline(always)]
    pub(super) fn round<'a, T: Exponent>(&self, exponents: &'a mut [T]) -> &'a [T] {
        let (top, shifts) = ((self.levels - 1) as i128, &self.shifts[..exponents.len()]);
        if self.is_exact {
            exponents.iter_mut().for_each(|exponent| *exponent = T::from_wide(top).min(*exponent));
            return exponents;
        }
        for (exponent, &shift) in exponents.iter_mut().zip(shifts) {
            *exponent = T::from_wide(self.unclamped(*exponent, shift).max(0).min(top));
        }
        exponents
    }
}
