//! What LLVM's instructions mean, as terms.
//!
//! A value is a list of lanes. A lane of `n` bits is a form that has its value modulo `2^n`, so
//! wrapping arithmetic is plain arithmetic, and a condition under which it is poison. An
//! instruction that reads a lane as a number first asks for it [`signed`](Terms::signed) or
//! [`unsigned`](Terms::unsigned).
//!
//! To add an instruction, give it an arm in `instructions.rs`; for an intrinsic, in
//! `intrinsics.rs`, `x86.rs` or `neon.rs`. Then add a line that compiles to it to
//! `tests/instructions.rs`, which runs it for real and compares.

mod arithmetic;
mod control;
mod instructions;
mod intrinsics;
mod locals;
mod memory;
mod neon;
#[cfg(test)]
mod tests;
mod x86;

pub use memory::Array;

use crate::ir::{Function, Operand, Promise, Type, Value};
use crate::term::{Condition, Form, Interval, Terms};
use memory::{Memory, Pointer};
use std::collections::HashMap;
use std::slice;

type Result<T> = std::result::Result<T, String>;

const UNKNOWN: &str = "the model does not know it";

#[derive(Clone, Debug)]
struct Lane {
    form: Form,
    bits: u32,
    poison: Condition,
}

/// How the bits of a lane are read as a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Sign {
    Signed,
    Unsigned,
}

impl Sign {
    /// LLVM's names tell by their first letter, as `slt` and `umax` do.
    fn of(name: &str) -> Sign {
        if name.starts_with('s') { Sign::Signed } else { Sign::Unsigned }
    }

    fn range(self, bits: u32) -> Interval {
        match self {
            Sign::Signed => Interval::signed(bits),
            Sign::Unsigned => Interval::unsigned(bits),
        }
    }
}

/// A way in which a function's behaviour could be undefined. A proof shows that none arises.
#[derive(Clone, Debug)]
pub struct Hazard {
    pub arises: Condition,
    pub what: String,
}

#[derive(Clone, Debug)]
pub struct Outcome {
    /// What the function returns, as a signed number.
    pub answer: Form,
    /// What it gives to `say`, by place, modulo `2^128`. Where it says nothing, that is 0.
    pub said: Vec<Form>,
    pub hazards: Vec<Hazard>,
}

/// Runs a function, whose parameters point to `arrays`, on every input at once.
pub fn run(terms: &mut Terms, function: &Function, arrays: &[Array]) -> Result<Outcome> {
    if function.parameters.len() != arrays.len() {
        return Err(format!("the function does not take {} arrays", arrays.len()));
    }
    let pointers = function.parameters.iter().cloned().zip((0..).map(Pointer::start_of)).collect();
    let (values, hazards, reached) = (HashMap::new(), Vec::new(), Condition::TRUE);
    let memory = arrays.iter().map(Memory::of).collect();
    let mut machine = Machine { terms, memory, values, pointers, reached, hazards, said: vec![] };
    let result = machine.run(function)?;
    let answer = machine.number(&result, Sign::Signed);
    Ok(Outcome { answer, said: machine.said, hazards: machine.hazards })
}

struct Machine<'a> {
    terms: &'a mut Terms,
    memory: Vec<Memory>,
    values: HashMap<String, Vec<Lane>>,
    pointers: HashMap<String, Pointer>,
    /// When the present block runs.
    reached: Condition,
    hazards: Vec<Hazard>,
    said: Vec<Form>,
}

fn shape(ty: &Type) -> Result<(usize, u32)> {
    match *ty {
        Type::Lanes { count, bits } => Ok((count, bits)),
        _ => Err(UNKNOWN.into()),
    }
}

fn constant(value: &Value, bits: u32) -> Result<Lane> {
    match value {
        Value::Number(number) => {
            Ok(Lane { form: Form::constant(number.clone()), bits, poison: Condition::FALSE })
        }
        Value::Poison => Ok(Lane { form: Form::default(), bits, poison: Condition::TRUE }),
        _ => Err(UNKNOWN.into()),
    }
}

impl Machine<'_> {
    fn operand(&mut self, operand: &Operand) -> Result<Vec<Lane>> {
        let lanes = match &operand.value {
            Value::Local(name) => self.values.get(name).ok_or(UNKNOWN)?.clone(),
            value => {
                let types = match &operand.ty {
                    Type::Struct(fields) => fields.iter().collect(),
                    ty => vec![ty; shape(ty)?.0],
                };
                let items = if let Value::Vector(items) = value {
                    &items[..]
                } else {
                    slice::from_ref(value)
                };
                let lane = |(ty, item)| constant(item, shape(ty)?.1);
                types.into_iter().zip(items.iter().cycle()).map(lane).collect::<Result<_>>()?
            }
        };
        Ok(lanes.into_iter().map(|lane| self.promised(lane, &operand.promise)).collect())
    }

    fn promised(&mut self, lane: Lane, promise: &Option<Promise>) -> Lane {
        let Some(Promise { start, end }) = promise else { return lane };
        let place = self.terms.unsigned(&lane.form.offset(-start), lane.bits);
        let length = self.terms.unsigned(&Form::constant(end - start), lane.bits);
        let kept = self.terms.less(&place, &length);
        self.poisoned(lane, !kept)
    }

    fn number(&mut self, lane: &Lane, sign: Sign) -> Form {
        match sign {
            Sign::Signed => self.terms.signed(&lane.form, lane.bits),
            Sign::Unsigned => self.terms.unsigned(&lane.form, lane.bits),
        }
    }

    /// A lane that is poison if any of those that it was computed from is.
    fn lane<'l>(
        &mut self,
        form: Form,
        bits: u32,
        from: impl IntoIterator<Item = &'l Lane>,
    ) -> Lane {
        Lane { form, bits, poison: self.terms.any(from.into_iter().map(|lane| lane.poison)) }
    }

    fn poisoned(&mut self, lane: Lane, also: Condition) -> Lane {
        Lane { poison: self.terms.or(lane.poison, also), ..lane }
    }

    /// The other lane's poison does not reach the result.
    fn pick(&mut self, test: Condition, then: &Lane, otherwise: &Lane) -> Lane {
        let poison = self.terms.either(test, then.poison, otherwise.poison);
        let form = if then.bits == 1 {
            let (p, q) = (self.terms.bit(&then.form, 0), self.terms.bit(&otherwise.form, 0));
            let picked = self.terms.either(test, p, q);
            self.terms.flag(picked)
        } else {
            self.terms.choice(test, &then.form, &otherwise.form)
        };
        Lane { form, bits: then.bits, poison }
    }

    /// `bits` bits from the bit `start` of lanes that lie side by side, the first lowest.
    fn extract(&mut self, lanes: &[Lane], start: u32, bits: u32) -> Lane {
        let (size, end) = (lanes[0].bits, start + bits);
        let (first, mut form) = (start / size, Form::default());
        let touched = &lanes[first as usize..end.div_ceil(size) as usize];
        for (lane, at) in touched.iter().zip((first..).map(|index| index * size)) {
            // The highest piece needs no cutting off, since the result is taken modulo its size.
            let whole =
                if at + size < end { self.number(lane, Sign::Unsigned) } else { lane.form.clone() };
            let piece = self.terms.divide(&whole, start.saturating_sub(at)).0;
            form = form.plus(&piece.shifted_left(at.saturating_sub(start)));
        }
        self.lane(form, bits, touched)
    }

    fn hazard(&mut self, arises: Condition, what: impl Fn() -> String) {
        let arises = self.terms.and(self.reached, arises);
        if arises != Condition::FALSE {
            self.hazards.push(Hazard { arises, what: what() });
        }
    }

    fn must_not_be_poison(&mut self, lanes: &[Lane], line: &str) {
        let poison = self.terms.any(lanes.iter().map(|lane| lane.poison));
        self.hazard(poison, || format!("poison reaches `{line}`"));
    }
}
