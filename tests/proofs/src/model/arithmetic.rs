//! The binary operators on one lane, and the flags that make them poison.

use super::{Lane, Machine, Result, Sign, UNKNOWN};
use crate::ir::Instruction;
use crate::term::{Bitwise, Condition, Form};
use num_traits::Signed;

impl Machine<'_> {
    pub(super) fn binary(&mut self, line: &Instruction, x: &Lane, y: &Lane) -> Result<Lane> {
        let (opcode, bits) = (line.opcode.as_str(), x.bits);
        let (form, broken) = match opcode {
            "add" | "sub" | "mul" => {
                let form = self.exactly(opcode, &x.form, &y.form)?;
                (form, self.overflows(line, opcode, x, y)?)
            }
            "or" if line.has("disjoint") => {
                let shared = self.terms.bitwise(Bitwise::And, &x.form, &y.form, bits);
                // A sum would hide that no bit carries.
                let form = match self.terms.by_lanes {
                    true => self.terms.bitwise(Bitwise::Or, &x.form, &y.form, bits),
                    false => x.form.plus(&y.form),
                };
                (form, self.is_not_zero(&shared, bits))
            }
            "udiv" | "sdiv" => {
                let [x, y] = [x, y].map(|lane| self.number(lane, Sign::of(opcode)));
                let divisor = y.as_constant().filter(|y| y.is_positive() && !line.has("exact"));
                let divisor = divisor.ok_or(UNKNOWN)?;
                // Quotients round towards zero.
                let is_negative = self.terms.negative(&x);
                let x = x.plus(&self.terms.flag(is_negative).times(divisor - 1));
                (self.terms.quotient(&x, divisor), Condition::FALSE)
            }
            "and" => (self.terms.bitwise(Bitwise::And, &x.form, &y.form, bits), Condition::FALSE),
            "or" => (self.terms.bitwise(Bitwise::Or, &x.form, &y.form, bits), Condition::FALSE),
            "xor" => (self.terms.bitwise(Bitwise::Xor, &x.form, &y.form, bits), Condition::FALSE),
            "shl" | "lshr" | "ashr" => {
                let amount = self.number(y, Sign::Unsigned);
                let lane = self.for_each_amount(&amount, bits, |this, by| this.shift(line, x, by));
                return Ok(self.poisoned(lane, y.poison));
            }
            _ => return Err(UNKNOWN.into()),
        };
        let lane = self.lane(form, bits, [x, y]);
        Ok(self.poisoned(lane, broken))
    }

    /// `add`, `sub` or `mul` on the integers.
    pub(super) fn exactly(&mut self, operation: &str, x: &Form, y: &Form) -> Result<Form> {
        match (operation, x.as_constant(), y.as_constant()) {
            ("add", ..) => Ok(x.plus(y)),
            ("sub", ..) => Ok(x.minus(y)),
            ("mul", _, Some(factor)) => Ok(x.times(factor.clone())),
            ("mul", Some(factor), _) => Ok(y.times(factor.clone())),
            ("mul", ..) => Err("neither factor is a constant".into()),
            _ => Err(UNKNOWN.into()),
        }
    }

    fn overflows(
        &mut self,
        line: &Instruction,
        opcode: &str,
        x: &Lane,
        y: &Lane,
    ) -> Result<Condition> {
        let mut broken = Condition::FALSE;
        for sign in no_wrap(line) {
            let (left, right) = (self.number(x, sign), self.number(y, sign));
            let exact = self.exactly(opcode, &left, &right)?;
            let wraps = self.terms.outside(&exact, &sign.range(x.bits));
            broken = self.terms.or(broken, wraps);
        }
        Ok(broken)
    }

    fn shift(&mut self, line: &Instruction, x: &Lane, by: u32) -> Lane {
        let mut broken = Vec::new();
        let form = if line.opcode == "shl" {
            for sign in no_wrap(line) {
                let exact = self.number(x, sign).shifted_left(by);
                broken.push(self.terms.outside(&exact, &sign.range(x.bits)));
            }
            x.form.shifted_left(by)
        } else {
            let sign = if line.opcode == "ashr" { Sign::Signed } else { Sign::Unsigned };
            let number = self.number(x, sign);
            if line.has("exact") {
                broken.push(self.is_not_zero(&number, by));
            }
            self.terms.divide(&number, by).0
        };
        Lane { form, bits: x.bits, poison: self.terms.any(broken.into_iter().chain([x.poison])) }
    }

    /// What `case` gives for the value that `amount` has, or poison if that is `bits` or more.
    pub(super) fn for_each_amount(
        &mut self,
        amount: &Form,
        bits: u32,
        mut case: impl FnMut(&mut Self, u32) -> Lane,
    ) -> Lane {
        let (mut lane, bounds) = (
            Lane { form: Form::default(), bits, poison: Condition::TRUE },
            self.terms.bounds(amount),
        );
        for by in (0..bits).filter(|&by| bounds.low <= by.into() && bounds.high >= by.into()) {
            let is_this = self.terms.equal(amount, &Form::constant(by));
            if is_this != Condition::FALSE {
                let this = case(self, by);
                lane = self.pick(is_this, &this, &lane);
            }
        }
        lane
    }

    /// Whether any of the low `bits` bits is set.
    pub(super) fn is_not_zero(&mut self, form: &Form, bits: u32) -> Condition {
        let number = self.terms.unsigned(form, bits);
        self.terms.less(&Form::default(), &number)
    }
}

/// The readings in which an instruction promises not to wrap.
fn no_wrap(line: &Instruction) -> impl Iterator<Item = Sign> {
    let flags = [("nuw", Sign::Unsigned), ("nsw", Sign::Signed)];
    flags.into_iter().filter(|(flag, _)| line.has(flag)).map(|(_, sign)| sign)
}
