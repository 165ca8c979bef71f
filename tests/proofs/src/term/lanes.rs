//! Words taken apart lane by lane, for code that computes on all of a word's lanes at once.
//!
//! Comparators are proved sooner without these rewrites, so they apply only [on request](Terms::by_lanes).

use super::{Bitwise, Condition, Form, Int, Terms, Unknown, power};
use num_traits::Signed;

/// The truth tables of zero and of four variables. The sign bit is one more row, with all clear.
const COLUMNS: [u16; 5] = [0, 0xaaaa, 0xcccc, 0xf0f0, 0xff00];

impl Terms {
    /// The lowest bit, above 0 and below `bits`, at which a lane of any of the forms starts.
    fn next_lane(&self, forms: &[&Form], bits: u32) -> Option<u32> {
        let slices = forms.iter().flat_map(|form| self.slices(form));
        let starts = slices.filter_map(|slice| slice.coefficient.trailing_zeros());
        starts.map(|at| at as u32).filter(|at| (1..bits).contains(at)).min()
    }

    /// As [`Terms::bitwise`], if the operands have several lanes or one of these rules fits.
    pub(super) fn bitwise_by_lanes(
        &mut self,
        operation: Bitwise,
        (x, y): (&Form, &Form),
        bits: u32,
    ) -> Option<Form> {
        let exactly = |terms: &mut Terms, x: &Form, y: &Form, bits| {
            let result = terms.bitwise(operation, x, y, bits);
            terms.unsigned(&result, bits)
        };
        let (left, right) = (self.unsigned(x, bits), self.unsigned(y, bits));
        // Above the last lane there may be only constant bits.
        let end = self.bounds(&left).width().max(self.bounds(&right).width()).bits() as u32;
        if let Some(at) = self.next_lane(&[x, y], bits).or((1..bits).contains(&end).then_some(end))
        {
            let (x, y) = (self.divide(x, at), self.divide(y, at));
            let upper = exactly(self, &x.0, &y.0, bits - at);
            return Some(exactly(self, &x.1, &y.1, at).plus(&upper.shifted_left(at)));
        }
        let (x, y) = (&left, &right);
        if let Some(form) = self.by_truth_table(operation, [x, y], bits) {
            return Some(form);
        }
        for (x, y) in [(x, y), (y, x)] {
            if let Some(test) = self.sole_choice(x) {
                let [then, otherwise] = [test, !test].map(|known| {
                    let (x, y) = (self.given(known, x), self.given(known, y));
                    exactly(self, &x, &y, bits)
                });
                return Some(self.choice(test, &then, &otherwise));
            }
        }
        None
    }

    /// The result, if bit for bit it is a constant or one of the forms that went into the operands,
    /// or the complement of that. So `(p ^ q) ^ q` is `p`.
    fn by_truth_table(&self, operation: Bitwise, pair: [&Form; 2], bits: u32) -> Option<Form> {
        let (ones, mut leaves) = (Form::constant(power(bits) - 1), vec![Form::default()]);
        let [x, y] = pair.map(|form| self.truth_table(form, &ones, &mut leaves));
        let table = operation.apply(x?, y?);
        leaves.into_iter().zip(COLUMNS.map(Int::from)).find_map(|(leaf, column)| {
            if table == column { Some(leaf) } else { (table == !column).then(|| ones.minus(&leaf)) }
        })
    }

    /// A bit of `form`, for each way to set that bit in the `leaves`, to which it adds.
    fn truth_table(&self, form: &Form, ones: &Form, leaves: &mut Vec<Form>) -> Option<Int> {
        if form.terms.values().next().is_some_and(Signed::is_negative) {
            return Some(!self.truth_table(&ones.minus(form), ones, leaves)?);
        }
        if let Some((operation, operands)) = self.as_bits(form) {
            let tables = operands.iter().map(|operand| self.truth_table(operand, ones, leaves));
            return tables.reduce(|x, y| Some(operation.apply(x?, y?)))?;
        }
        if !leaves.contains(form) {
            leaves.push(form.clone());
        }
        COLUMNS.get(leaves.iter().position(|leaf| leaf == form)?).map(|&column| column.into())
    }

    fn sole_choice(&self, form: &Form) -> Option<Condition> {
        let unknown = form.terms.keys().next()?.unknown;
        let Unknown::Choice(test, ..) = self.unknown(unknown) else { return None };
        form.terms.keys().all(|atom| atom.unknown == unknown).then_some(*test)
    }

    /// The same form, in which an operation on bits, or a choice between words, that lay across bit
    /// `at` is two of them.
    pub(super) fn cut_through(&mut self, form: &Form, at: u32) -> Option<Form> {
        form.terms.iter().find_map(|(&atom, coefficient)| {
            let below = at.checked_sub(coefficient.trailing_zeros()? as u32)?;
            (1..self.range(atom).high.bits()).contains(&below.into()).then_some(())?;
            let (upper, lower) = match self.unknown(atom.unknown).clone() {
                Unknown::Choice(test, x, y) if atom.shift == 0 => {
                    self.next_lane(&[&x, &y], u32::MAX)?;
                    let (x, y) = (self.divide(&x, below), self.divide(&y, below));
                    (self.choice(test, &x.0, &y.0), self.choice(test, &x.1, &y.1))
                }
                _ => self.divide_bits(&Form::atom(atom), below)?,
            };
            Some(form.substitute(atom, &lower.plus(&upper.shifted_left(below))))
        })
    }

    /// A division left to the solver as one small question for each lane, which carries into the next.
    pub(super) fn divide_by_lanes(&mut self, form: &Form, bits: u32) -> (Form, Form) {
        if let Some(at) = self.next_lane(&[form], bits) {
            let (upper, lower) = self.divide(form, at);
            let (quotient, middle) = self.divide(&upper, bits - at);
            return (quotient, lower.plus(&middle.shifted_left(at)));
        }
        // What carries may be just a top bit, as when a lane is read as signed.
        if let Some(form) = self.cut_through(form, bits - 1) {
            return self.divide(&form, bits);
        }
        let least = self.bounds(form).low >> bits;
        let (carry, remainder) = self.divide_by_naming(&form.offset(-(&least << bits)), bits);
        (carry.offset(least), remainder)
    }
}
