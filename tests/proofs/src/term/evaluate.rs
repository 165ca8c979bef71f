//! The values of terms at one input.

use super::{Condition, Form, Int, Terms, Test, Unknown};
use num_integer::Integer;
use num_traits::Signed;
use std::collections::HashMap;

#[derive(Debug)]
pub struct Evaluation<'a> {
    terms: &'a Terms,
    free: &'a [i128],
    unknowns: HashMap<usize, Int>,
    tests: HashMap<usize, bool>,
}

impl<'a> Evaluation<'a> {
    /// `free` has the values of the first free unknowns. Any others are zero.
    pub fn new(terms: &'a Terms, free: &'a [i128]) -> Self {
        Evaluation { terms, free, unknowns: HashMap::new(), tests: HashMap::new() }
    }

    pub fn value(&mut self, form: &Form) -> Int {
        let terms = form.terms.iter();
        terms.map(|(atom, factor)| (self.unknown(atom.unknown) >> atom.shift) * factor).sum::<Int>()
            + &form.constant
    }

    pub fn holds(&mut self, condition: Condition) -> bool {
        let known = self.tests.get(&condition.test).copied();
        let holds = known.unwrap_or_else(|| match self.terms.test(condition.test) {
            Test::True => true,
            Test::Negative(form) => self.value(form).is_negative(),
            Test::Both(p, q) => self.holds(*p) && self.holds(*q),
        });
        self.tests.insert(condition.test, holds);
        holds != condition.negated
    }

    fn unknown(&mut self, id: usize) -> Int {
        if let Some(value) = self.unknowns.get(&id) {
            return value.clone();
        }
        let (unknown, range) = &self.terms.unknowns[id];
        let value = match unknown {
            Unknown::Free(index) => self.free.get(*index).copied().unwrap_or(0).into(),
            Unknown::Named(form) => self.value(form),
            Unknown::Quotient(form, divisor) => self.value(form).div_floor(divisor),
            Unknown::Choice(test, then, _) if self.holds(*test) => self.value(then),
            Unknown::Choice(_, _, otherwise) => self.value(otherwise),
            Unknown::Bits(operation, operands) => {
                let values = operands.iter().map(|operand| self.value(operand));
                values.reduce(|x, y| operation.apply(x, y)).unwrap_or_default()
            }
        };
        assert!(range.low <= value && value <= range.high, "{unknown:?} is outside {range:?}");
        self.unknowns.insert(id, value.clone());
        value
    }
}
