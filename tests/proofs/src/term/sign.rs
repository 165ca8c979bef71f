//! Comparisons, taken apart until they are about single lanes or single sums.
//!
//! The solver could do this itself, but slowly: a comparison of two words is one inequality with
//! huge coefficients, and here it becomes a small one for each lane.

use super::divide::rounded;
use super::{Atom, Condition, Form, Int, Interval, Terms, Test, Unknown, power};
use num_integer::Integer;
use num_traits::{One, Signed, Zero};
use std::collections::BTreeSet;

/// A form is taken case by case if it has at most this many forks.
const MOST_FORKS: usize = 4;

/// Something with two cases. Choices are taken before bits, and the latest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fork {
    Bit(Atom),
    /// All the choices that one test makes, as when code selects a pair of words.
    Test(usize),
}

impl Terms {
    pub fn less(&mut self, x: &Form, y: &Form) -> Condition {
        self.negative(&x.minus(y))
    }

    pub fn equal(&mut self, x: &Form, y: &Form) -> Condition {
        let (less, greater) = (self.less(x, y), self.less(y, x));
        self.and(!less, !greater)
    }

    pub fn outside(&mut self, x: &Form, range: &Interval) -> Condition {
        let below = self.negative(&x.offset(-&range.low));
        let above = self.less(&Form::constant(range.high.clone()), x);
        self.or(below, above)
    }

    /// Whether the bit `at` of `form` is set.
    pub fn bit(&mut self, form: &Form, at: u32) -> Condition {
        let (upper, above) = (self.divide(form, at).0, self.divide(form, at + 1).0);
        self.less(&above.times(2), &upper)
    }

    pub fn negative(&mut self, form: &Form) -> Condition {
        let bounds = self.bounds(form);
        if bounds.high.is_negative() || !bounds.low.is_negative() {
            return if bounds.high.is_negative() { Condition::TRUE } else { Condition::FALSE };
        }
        if let Some(form) = self.unfolded(form) {
            return self.negative(&form);
        }
        if form.terms.values().next().is_some_and(Signed::is_negative) {
            return !self.negative(&form.complement());
        }
        let divisor = form.terms.values().fold(Int::zero(), |divisor, next| divisor.gcd(next));
        let form = Form {
            terms: form.terms.iter().map(|(&atom, factor)| (atom, factor / &divisor)).collect(),
            constant: form.constant.div_floor(&divisor),
        };
        if let Some(&known) = self.signs.get(&form) {
            return known;
        }
        // Cases keep a lane whole where digits would part it from its sign, so they go first, unless
        // the lower digit can simply be dropped.
        let digits = self.digits(&form);
        let is_droppable = |(_, lower): &(Form, Form)| !self.bounds(lower).low.is_negative();
        let may_take_cases = !digits.as_ref().is_some_and(is_droppable);
        let sign = (self.by_threshold(&form))
            .or_else(|| may_take_cases.then(|| self.by_cases(&form))?)
            .or_else(|| digits.map(|digits| self.by_digits(&digits)))
            .unwrap_or_else(|| self.condition(Test::Negative(form.clone())));
        self.signs.insert(form, sign);
        sign
    }

    /// The atom and the number `t`, if `form` is `atom - t`.
    fn threshold(form: &Form) -> Option<(Atom, Int)> {
        let (&atom, factor) = form.terms.first_key_value()?;
        (form.terms.len() == 1 && factor.is_one()).then(|| (atom, -&form.constant))
    }

    /// `u >> s < t` if `u < t << s`.
    fn by_threshold(&mut self, form: &Form) -> Option<Condition> {
        let (Atom { unknown, shift }, threshold) = Self::threshold(form)?;
        match self.unknown(unknown).clone() {
            _ if shift > 0 => {
                Some(self.negative(&self.shifted(unknown, 0).offset(-(threshold << shift))))
            }
            Unknown::Bits(operation, operands) => self.bits_below(operation, &operands, &threshold),
            _ => None,
        }
    }

    /// If `test` asks for the top bit of an unknown, the form that is 1 where it holds and else 0.
    pub(super) fn flag_from_top_bit(&self, test: Condition) -> Option<Form> {
        let Test::Negative(form) = self.test(test.test) else { return None };
        let (Atom { unknown, shift: 0 }, threshold) = Self::threshold(form)? else { return None };
        let whole = &self.unknowns[unknown].1;
        let shift = threshold.trailing_zeros().unwrap_or(whole.width().bits()) as u32;
        let upper = threshold >> shift;
        (whole.shifted_right(shift) == Interval::new(&upper - 1, upper.clone()))
            .then(|| Form::constant(upper).minus(&self.shifted(unknown, shift)))
    }

    fn by_cases(&mut self, form: &Form) -> Option<Condition> {
        let fork = |&atom: &Atom| match self.unknown(atom.unknown) {
            Unknown::Choice(test, ..) => Some(Fork::Test(test.test)),
            _ => (atom.shift > 0 && self.has_two_values(atom)).then_some(Fork::Bit(atom)),
        };
        let forks: BTreeSet<_> = form.terms.keys().filter_map(fork).collect();
        let (test, [then, otherwise]) = match *forks.last().filter(|_| forks.len() <= MOST_FORKS)? {
            Fork::Test(test) => {
                let test = Condition { test, negated: false };
                (test, [test, !test].map(|known| self.given(known, form)))
            }
            Fork::Bit(atom) => self.by_bit(atom, form),
        };
        let (then, otherwise) = (self.negative(&then), self.negative(&otherwise));
        Some(self.either(test, then, otherwise))
    }

    /// The form with every choice made that depends on `known`.
    pub(super) fn given(&mut self, known: Condition, form: &Form) -> Form {
        let mut result = form.clone();
        for &atom in form.terms.keys() {
            if let Unknown::Choice(test, then, otherwise) = self.unknown(atom.unknown)
                && test.test == known.test
            {
                let chosen = if *test == known { then.clone() } else { otherwise.clone() };
                result = result.substitute(atom, &self.divide(&chosen, atom.shift).0);
            }
        }
        result
    }

    /// For an atom with two values: whether it has the lower, and the form if so and if not.
    pub(super) fn by_bit(&mut self, atom: Atom, form: &Form) -> (Condition, [Form; 2]) {
        let Interval { low, high } = self.range(atom);
        let is_low = self.negative(&Form::atom(atom).offset(-&high));
        (is_low, [low, high].map(|value| form.substitute(atom, &Form::constant(value))))
    }

    /// The form as `2^k upper + lower` with `lower` in `-2^k..2^k`, for the least `k` there is.
    fn digits(&self, form: &Form) -> Option<(Form, Form)> {
        let slices = self.slices(form);
        let longest = slices.iter().map(|slice| slice.coefficient.bits()).max()? as u32;
        (1..=longest).find_map(|bits| {
            let (mut width, limit) = (Int::zero(), power(bits + 1));
            let is_narrow = slices.iter().all(|slice| {
                let lower = &slice.coefficient - (rounded(&slice.coefficient, bits) << bits);
                width += lower.abs() * slice.range.width();
                width < limit
            });
            let upper = is_narrow.then(|| self.guess_by_slices(form, bits))?;
            let lower = form.minus(&upper.shifted_left(bits));
            let carry = self.bounds(&lower).shifted_right(bits);
            (!upper.terms.is_empty() && carry.width() <= Int::one())
                .then(|| (upper.offset(carry.high.clone()), lower.offset(-(carry.high << bits))))
        })
    }

    /// The upper digit decides, unless it is zero.
    fn by_digits(&mut self, (upper, lower): &(Form, Form)) -> Condition {
        let (less, lower_is_less) = (self.negative(upper), self.negative(lower));
        if lower_is_less == Condition::FALSE {
            return less;
        }
        let at_most = self.negative(&upper.offset(-1));
        let by_lower = self.and(at_most, lower_is_less);
        self.or(less, by_lower)
    }
}
