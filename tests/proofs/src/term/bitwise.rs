//! AND, OR and XOR.

use super::{Condition, Form, Int, Interval, Terms, Unknown, power};
use num_traits::{One, Signed, Zero};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Bitwise {
    And,
    Or,
    Xor,
}

impl Bitwise {
    pub fn apply(self, x: Int, y: Int) -> Int {
        match self {
            Bitwise::And => x & y,
            Bitwise::Or => x | y,
            Bitwise::Xor => x ^ y,
        }
    }
}

impl Terms {
    /// A form that equals the operation on `x` and `y`, modulo `2^bits`.
    pub fn bitwise(&mut self, operation: Bitwise, x: &Form, y: &Form, bits: u32) -> Form {
        for (x, y) in [(x, y), (y, x)] {
            if let Some(mask) = y.as_constant() {
                return self.with_constant(operation, x, mask & (power(bits) - 1), bits);
            }
        }
        if bits == 1 {
            return self.bit_by_bit(operation, x, y, bits);
        }
        let (left, right) = (self.unsigned(x, bits), self.unsigned(y, bits));
        if (self.possible_bits(&left) & self.possible_bits(&right)).is_zero() {
            return if operation == Bitwise::And { Form::default() } else { left.plus(&right) };
        }
        if self.by_lanes
            && let Some(result) = self.bitwise_by_lanes(operation, (x, y), bits)
        {
            return result;
        }
        if self.is_made_of_flags(x) && self.is_made_of_flags(y) {
            return self.bit_by_bit(operation, x, y, bits);
        }
        for (x, y) in [(x, y), (y, x)] {
            if let Some((test, values)) = self.two_constants(y) {
                let [then, otherwise] = values.map(|y| {
                    let result = self.bitwise(operation, x, &y, bits);
                    self.unsigned(&result, bits)
                });
                return self.choice(test, &then, &otherwise);
            }
        }
        self.left_to_the_solver(operation, [left, right])
    }

    /// If `form` is one of two constants: a test, and its value either way.
    fn two_constants(&mut self, form: &Form) -> Option<(Condition, [Form; 2])> {
        let atom = *form.terms.keys().next().filter(|_| form.terms.len() == 1)?;
        self.has_two_values(atom).then(|| self.by_bit(atom, form))
    }

    fn is_made_of_flags(&self, form: &Form) -> bool {
        form.terms.keys().all(|&atom| self.has_two_values(atom))
    }

    /// Cuts `x` where the bits of `mask` change.
    fn with_constant(&mut self, operation: Bitwise, x: &Form, mask: Int, bits: u32) -> Form {
        let top = power(bits - 1);
        if operation == Bitwise::Xor && mask >= top && mask != power(bits) - 1 {
            // Adding the top bit flips it, with no need for a cut.
            return self.with_constant(operation, x, mask - &top, bits).offset(top);
        }
        let (mut result, mut rest, mut start) = (Form::default(), x.clone(), 0);
        while start < bits {
            let is_set = mask.bit(start.into());
            let end = (start..bits).find(|&at| mask.bit(at.into()) != is_set).unwrap_or(bits);
            let piece;
            (rest, piece) =
                if end < bits { self.divide(&rest, end - start) } else { (Form::default(), rest) };
            let ones = Form::constant(power(end - start) - 1);
            let piece = match (operation, is_set) {
                (Bitwise::And, false) => Form::default(),
                (Bitwise::Or, true) => ones,
                (Bitwise::Xor, true) => ones.minus(&piece),
                _ => piece,
            };
            result.add_multiple(&piece, &power(start));
            start = end;
        }
        result
    }

    fn bit_by_bit(&mut self, operation: Bitwise, x: &Form, y: &Form, bits: u32) -> Form {
        let bit = |at| {
            let (p, q) = (self.bit(x, at), self.bit(y, at));
            let result = match operation {
                Bitwise::And => self.and(p, q),
                Bitwise::Or => self.or(p, q),
                Bitwise::Xor => self.xor(p, q),
            };
            self.flag(result).shifted_left(at)
        };
        (0..bits).map(bit).sum()
    }

    /// A mask with every bit that can be set in `form`, whose bounds are not negative.
    fn possible_bits(&self, form: &Form) -> Int {
        // The form is its lower bound plus, for each slice, a multiple of a natural number.
        let low = self.bounds(form).low;
        let set = (0..low.bits()).filter(|&at| low.bit(at));
        let mut parts: Vec<_> = set.map(|at| (at, Int::one() << at)).collect();
        for slice in self.slices(form) {
            let zeros = slice.coefficient.trailing_zeros().unwrap_or(0);
            parts.push((zeros, slice.coefficient.abs() * slice.range.width()));
        }
        parts.sort();
        // Parts that overlap are added, since they may carry.
        let (mut mask, mut sum) = (Int::zero(), Int::zero());
        for (zeros, greatest) in parts {
            sum = if sum.bits() > zeros { sum + greatest } else { greatest };
            mask |= (Int::one() << sum.bits()) - (Int::one() << zeros);
        }
        mask
    }

    fn left_to_the_solver(&mut self, operation: Bitwise, pair: [Form; 2]) -> Form {
        let bits = pair.iter().map(|form| self.bounds(form).high.bits()).max().unwrap_or(0);
        // An OR of ORs is one list, so that its facts do not depend on how it was bracketed.
        let flattened = |form: Form| match (operation, self.as_bits(&form)) {
            (Bitwise::Or, Some((Bitwise::Or, operands))) => operands,
            _ => vec![form],
        };
        let mut operands: Vec<_> = pair.into_iter().flat_map(flattened).collect();
        operands.sort_by_key(Form::trailing_zeros);
        self.define(Unknown::Bits(operation, operands), Interval::unsigned(bits as u32))
    }

    pub(super) fn as_bits(&self, form: &Form) -> Option<(Bitwise, Vec<Form>)> {
        let unknown = form.terms.keys().next()?.unknown;
        let Unknown::Bits(operation, operands) = self.unknown(unknown) else { return None };
        (*form == self.shifted(unknown, 0)).then(|| (*operation, operands.clone()))
    }

    /// An operation on bits is divided by dividing its operands.
    pub(super) fn divide_bits(&mut self, form: &Form, bits: u32) -> Option<(Form, Form)> {
        let ((operation, operands), all) = (self.as_bits(form)?, self.bounds(form).high.bits());
        let (upper, lower): (Vec<_>, Vec<_>) =
            operands.iter().map(|operand| self.divide(operand, bits)).unzip();
        let mut join = |parts: Vec<Form>, bits| {
            parts.into_iter().reduce(|x, y| {
                let joined = self.bitwise(operation, &x, &y, bits);
                self.unsigned(&joined, bits)
            })
        };
        join(upper, all as u32 - bits).zip(join(lower, bits))
    }

    /// Whether the result is below `threshold`, where the operands alone can say.
    pub(super) fn bits_below(
        &mut self,
        operation: Bitwise,
        operands: &[Form],
        threshold: &Int,
    ) -> Option<Condition> {
        let bits = threshold.trailing_zeros()? as u32;
        match (operation, operands) {
            _ if *threshold != power(bits) => None,
            (Bitwise::Or, _) => {
                let below = |operand: &Form| self.negative(&operand.offset(-threshold));
                let each: Vec<_> = operands.iter().map(below).collect();
                Some(self.all(each))
            }
            (Bitwise::Xor, [x, y]) => {
                let (x, y) = (self.divide(x, bits).0, self.divide(y, bits).0);
                Some(self.equal(&x, &y))
            }
            (Bitwise::And, [x, y]) if self.by_lanes && bits > 0 => {
                let all = self.bounds(&x.plus(y)).high.bits() as u32;
                let (x, y) = (self.divide(x, bits).0, self.divide(y, bits).0);
                let upper = self.bitwise(operation, &x, &y, all);
                let upper = self.unsigned(&upper, all);
                Some(self.negative(&upper.offset(-1)))
            }
            _ => None,
        }
    }

    /// What the solver is told of the unknown `id`, if that is an operation on bits. It is true,
    /// but does not fix the result, so the solver may offer inputs that turn out to be no fault.
    pub fn facts(&mut self, id: usize) -> Condition {
        let Unknown::Bits(operation, operands) = self.unknown(id).clone() else {
            return Condition::TRUE;
        };
        let (result, sum) = (self.shifted(id, 0), operands.iter().cloned().sum());
        let mut facts = vec![!self.less_as_written(&sum, &result)];
        for operand in &operands {
            match operation {
                Bitwise::And => facts.push(!self.less_as_written(operand, &result)),
                Bitwise::Or => facts.push(!self.less_as_written(&result, operand)),
                Bitwise::Xor => {}
            }
        }
        // Operands share no bit if each ends below the clear low bits of the next.
        let mut apart = Condition::TRUE;
        for pair in operands.windows(2) {
            let next = power(pair[1].trailing_zeros().unwrap_or(0));
            let ends_below = self.negative(&pair[0].offset(-next));
            apart = self.and(apart, ends_below);
        }
        let if_apart = if operation == Bitwise::And { Form::default() } else { sum };
        let follows = self.equal_as_written(&result, &if_apart);
        facts.push(self.or(!apart, follows));
        self.all(facts)
    }
}
