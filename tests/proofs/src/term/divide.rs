//! Division by powers of two, which is how bits are taken out of a form.

use super::bounds::Slice;
use super::{Form, Int, Interval, Terms, Unknown, power};
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

/// `number / 2^bits` to the nearest integer, with halves going towards zero.
pub(super) fn rounded(number: &Int, bits: u32) -> Int {
    if bits == 0 {
        return number.clone();
    }
    if number.bits() < bits.into() {
        return Int::zero();
    }
    let size: Int = (number.abs() + power(bits - 1) - 1) >> bits;
    if number.is_negative() { -size } else { size }
}

impl Terms {
    /// The quotient of `form` by `2^bits`, rounded down, and the remainder. The remainder's
    /// [bounds](Terms::bounds) lie in `0..2^bits`.
    ///
    /// It tries some guesses at the quotient. Any guess is safe: one is taken only if the bounds of
    /// what it leaves show that it is right, up to a constant.
    pub fn divide(&mut self, form: &Form, bits: u32) -> (Form, Form) {
        if bits == 0 {
            return (form.clone(), Form::default());
        }
        if Interval::unsigned(bits).includes(&self.bounds(form)) {
            return (Form::default(), form.clone());
        }
        if let Some(parts) = self.divide_bits(form, bits) {
            return parts;
        }
        if self.by_lanes
            && let Some(form) = self.cut_through(form, bits)
        {
            return self.divide(&form, bits);
        }
        let mut guesses = Vec::new();
        for guess in [
            Self::guess_by_atoms,
            Self::guess_by_slices,
            Self::guess_by_truncation,
            Self::guess_by_cutting,
            Self::guess_by_cutting_to_nearest,
        ] {
            let quotient = guess(self, form, bits);
            let rest = form.minus(&quotient.shifted_left(bits));
            for rest in self.unfolded(&rest).into_iter().chain([rest]) {
                let carry = self.bounds(&rest).shifted_right(bits);
                if carry.width().is_zero() {
                    return (quotient.offset(carry.low.clone()), rest.offset(-(carry.low << bits)));
                }
                guesses.push((quotient.clone(), rest, carry));
            }
        }
        // A carry of one bit may be a bit that the form holds already, such as a sign.
        if let Some((quotient, rest, carry)) = guesses.iter().find(|it| it.2.width().is_one()) {
            let carries = !self.negative(&rest.offset(-(&carry.high << bits)));
            let carry = self.flag(carries).offset(carry.low.clone());
            let remainder = rest.minus(&carry.shifted_left(bits));
            if Interval::unsigned(bits).includes(&self.bounds(&remainder)) {
                return (quotient.plus(&carry), remainder);
            }
        }
        if self.by_lanes {
            guesses.sort_by_key(|(_, _, carry)| carry.width());
        }
        let (quotient, rest, _) = &guesses[0];
        let (carry, remainder) = match self.by_lanes {
            true => self.divide_by_lanes(rest, bits),
            false => self.divide_by_naming(rest, bits),
        };
        (quotient.plus(&carry), remainder)
    }

    /// The last resort, which leaves the division to the solver.
    pub(super) fn divide_by_naming(&mut self, rest: &Form, bits: u32) -> (Form, Form) {
        // A common power of two stays outside the name, where it still shows which bits are clear.
        let zeros = rest.trailing_zeros().unwrap_or(0).min(bits);
        let odd = Form {
            terms: rest.terms.iter().map(|(&atom, factor)| (atom, factor >> zeros)).collect(),
            constant: &rest.constant >> zeros,
        };
        let named = self.define(Unknown::Named(odd.clone()), self.bounds(&odd));
        let id = named.terms.keys().next().expect("a form with a carry is no constant").unknown;
        let carry = self.shifted(id, bits - zeros);
        let remainder = named.shifted_left(zeros).minus(&carry.shifted_left(bits));
        (carry, remainder)
    }

    fn guess_by_atoms(&self, form: &Form, bits: u32) -> Form {
        let mut quotient = Form::default();
        form.terms
            .iter()
            .for_each(|(&atom, factor)| quotient.add_term(atom, rounded(factor, bits)));
        quotient
    }

    pub(super) fn guess_by_slices(&self, form: &Form, bits: u32) -> Form {
        self.slices(form).iter().map(|slice| self.share(slice, bits)).sum()
    }

    fn share(&self, slice: &Slice, bits: u32) -> Form {
        match rounded(&slice.coefficient, bits) {
            factor if factor.is_zero() => Form::default(),
            factor => self.bits_of(slice).times(factor),
        }
    }

    fn guess_by_truncation(&self, form: &Form, bits: u32) -> Form {
        let share = |slice: &Slice| self.bits_of(slice).times(&slice.coefficient / power(bits));
        self.slices(form).iter().map(share).sum()
    }

    /// For a form that is about to be read as signed, and so has had half the divisor added.
    fn guess_by_cutting_to_nearest(&self, form: &Form, bits: u32) -> Form {
        self.guess_by_cutting(form, bits - 1).minus(&self.guess_by_cutting(form, bits))
    }

    /// A slice that lies across the cut gives its upper bits to the quotient.
    fn guess_by_cutting(&self, form: &Form, bits: u32) -> Form {
        let share = |slice: &Slice| {
            let zeros = slice.coefficient.trailing_zeros().unwrap_or(0) as u32;
            let kept = bits.saturating_sub(zeros);
            // A signed slice that ends at the cut is cut too: its sign goes on upwards.
            let is_short = Interval::unsigned(kept).includes(&slice.range)
                || slice.range.width().bits() < kept.into();
            if kept == 0 || is_short {
                return self.share(slice, bits);
            }
            let shifted = |by| self.shifted(slice.start.unknown, slice.start.shift + by);
            let above = slice.bits.map(|all| shifted(all).shifted_left(all - kept));
            shifted(kept).minus(&above.unwrap_or_default()).times(&slice.coefficient >> zeros)
        };
        self.slices(form).iter().map(share).sum()
    }

    /// The form with each name that it does not shift replaced by what it stands for, if any is.
    pub(super) fn unfolded(&self, form: &Form) -> Option<Form> {
        let is_shifted = |id| form.terms.keys().any(|atom| atom.unknown == id && atom.shift > 0);
        let plain = form.terms.keys().find_map(|&atom| match self.unknown(atom.unknown) {
            Unknown::Named(meaning) if !is_shifted(atom.unknown) => Some((atom, meaning)),
            _ => None,
        })?;
        let form = form.substitute(plain.0, plain.1);
        Some(self.unfolded(&form).unwrap_or(form))
    }

    /// `form` divided by any positive number, and rounded down.
    pub fn quotient(&mut self, form: &Form, divisor: &Int) -> Form {
        let Interval { low, high } = self.bounds(form);
        let range = Interval::new(low.div_floor(divisor), high.div_floor(divisor));
        self.define(Unknown::Quotient(form.clone(), divisor.clone()), range)
    }

    /// The number in `0..2^bits` that equals `form` modulo `2^bits`.
    pub fn unsigned(&mut self, form: &Form, bits: u32) -> Form {
        self.divide(form, bits).1
    }

    /// The number in `-2^(bits - 1)..2^(bits - 1)` that equals `form` modulo `2^bits`.
    pub fn signed(&mut self, form: &Form, bits: u32) -> Form {
        let half = power(bits - 1);
        self.unsigned(&form.offset(half.clone()), bits).offset(-half)
    }

    /// `bits` bits of `form`, from the bit `start` up.
    pub fn field(&mut self, form: &Form, start: u32, bits: u32) -> Form {
        let upper = self.divide(form, start).0;
        self.unsigned(&upper, bits)
    }
}
