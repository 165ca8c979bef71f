//! A function's own memory, which is all that it may write, and the routines that work on bytes.
//! Every address and length here must be a constant.

use super::memory::{Memory, Pointer, size};
use super::{Lane, Machine, Result, Sign, UNKNOWN};
use crate::ir::{Instruction, Operand, Value};
use crate::term::{Condition, Form, Interval};

/// The arguments come first in the memory.
const ARGUMENTS: usize = 2;

/// A byte that has not been written.
fn blank() -> Lane {
    Lane { form: Form::default(), bits: 8, poison: Condition::TRUE }
}

impl Machine<'_> {
    pub(super) fn allocate(&mut self, line: &Instruction) -> Result<()> {
        let ([ty], Some(name), Some(align)) = (&line.types[..], &line.result, line.align) else {
            return Err(UNKNOWN.into());
        };
        self.pointers.insert(name.clone(), Pointer::start_of(self.memory.len()));
        self.memory.push(Memory { lanes: vec![blank(); size(ty)? as usize], align });
        Ok(())
    }

    /// `store`, and calls of `memcpy`, `memset`, and the marks that a local's life starts or ends.
    pub(super) fn write(&mut self, line: &Instruction, routine: &str) -> Result<()> {
        let (to, bytes) = match (routine, &line.operands[..]) {
            ("store", [value, to]) => {
                let lanes = self.operand(value)?;
                (lanes[0].bits % 8 == 0).then_some(()).ok_or(UNKNOWN)?;
                (to, self.bytes(&lanes, 0, lanes.len() * lanes[0].bits as usize / 8))
            }
            ("memcpy", [to, from, length, _]) => (to, self.read(from, number(length)?)?),
            ("memset", [to, byte, length, _]) => {
                (to, vec![self.operand(byte)?.remove(0); number(length)?])
            }
            ("lifetime", [.., to]) => {
                (to, vec![blank(); self.memory[self.pointer(to)?.array].lanes.len()])
            }
            _ => return Err(UNKNOWN.into()),
        };
        let (array, start) = self.place(to, bytes.len())?;
        // Arguments are only read.
        if array < ARGUMENTS {
            return Err(UNKNOWN.into());
        }
        for (at, new) in (start..).zip(bytes) {
            let mut old = self.memory[array].lanes[at].clone();
            // What a blank holds does not matter, and this spares a choice.
            if old.poison == Condition::TRUE {
                old.form = new.form.clone();
            }
            self.memory[array].lanes[at] = self.pick(self.reached, &new, &old);
        }
        Ok(())
    }

    /// `bcmp`, which may give any number but 0 if the bytes differ.
    pub(super) fn compare_bytes(&mut self, line: &Instruction) -> Result<Lane> {
        let [x, y, length] = &line.operands[..] else { return Err(UNKNOWN.into()) };
        let (x, y) = (self.read(x, number(length)?)?, self.read(y, number(length)?)?);
        self.must_not_be_poison(&[&x[..], &y].concat(), &line.text);
        let (mut same, width) = (Condition::TRUE, self.memory[0].align as usize);
        for pair in x.chunks(width).zip(y.chunks(width)) {
            let [x, y] = [pair.0, pair.1].map(|bytes| {
                let element = self.extract(bytes, 0, 8 * bytes.len() as u32);
                self.number(&element, Sign::Unsigned)
            });
            let equal = self.terms.equal(&x, &y);
            same = self.terms.and(same, equal);
        }
        let other = self.terms.free(Interval::new(0, u32::MAX - 1)).offset(1);
        let form = self.terms.choice(same, &Form::default(), &other);
        Ok(self.lane(form, 32, []))
    }

    fn read(&mut self, from: &Operand, length: usize) -> Result<Vec<Lane>> {
        let (array, start) = self.place(from, length)?;
        Ok(self.bytes(&self.memory[array].lanes.clone(), start, length))
    }

    fn bytes(&mut self, lanes: &[Lane], start: usize, length: usize) -> Vec<Lane> {
        (start..start + length).map(|at| self.extract(lanes, 8 * at as u32, 8)).collect()
    }

    /// The array that `length` bytes lie in, and where they start.
    fn place(&self, address: &Operand, length: usize) -> Result<(usize, usize)> {
        let Pointer { array, offset } = self.pointer(address)?;
        let start = offset.form.as_constant().and_then(|start| usize::try_from(start).ok());
        let is_inside = |start: &usize| start + length <= self.memory[array].bytes() as usize;
        let start = start.filter(is_inside).filter(|_| offset.poison == Condition::FALSE);
        Ok((array, start.ok_or("its address is not a constant within an array")?))
    }
}

fn number(operand: &Operand) -> Result<usize> {
    let Value::Number(number) = &operand.value else { return Err(UNKNOWN.into()) };
    number.try_into().map_err(|_| UNKNOWN.into())
}
