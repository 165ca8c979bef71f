//! Pointers into the arrays, and loads from them.

use super::{Lane, Machine, Result, Sign, UNKNOWN, shape};
use crate::ir::{Instruction, Operand, Type, Value};
use crate::term::{Condition, Form, Interval};

/// An array in little-endian memory, aligned as its elements are.
#[derive(Clone, Debug)]
pub struct Array {
    pub elements: Vec<Form>,
    pub element_bits: u32,
}

/// An argument's elements, or a local's bytes.
#[derive(Clone, Debug)]
pub(super) struct Memory {
    pub lanes: Vec<Lane>,
    /// In bytes.
    pub align: u32,
}

impl Memory {
    pub(super) fn of(array: &Array) -> Memory {
        let (bits, poison) = (array.element_bits, Condition::FALSE);
        let lanes = array.elements.iter().map(|form| Lane { form: form.clone(), bits, poison });
        Memory { lanes: lanes.collect(), align: bits / 8 }
    }

    pub(super) fn bytes(&self) -> u32 {
        self.lanes.iter().map(|lane| lane.bits / 8).sum()
    }
}

#[derive(Clone, Debug)]
pub(super) struct Pointer {
    pub array: usize,
    /// In bytes, as a lane of 64 bits.
    pub offset: Lane,
}

impl Pointer {
    pub(super) fn start_of(array: usize) -> Pointer {
        Pointer {
            array,
            offset: Lane { form: Form::default(), bits: 64, poison: Condition::FALSE },
        }
    }
}

pub(super) fn size(ty: &Type) -> Result<u32> {
    match ty {
        Type::Array(count, element) => Ok(*count as u32 * size(element)?),
        &Type::Lanes { count: 1, bits: bits @ (8 | 16 | 32 | 64) } => Ok(bits / 8),
        _ => Err(UNKNOWN.into()),
    }
}

impl Machine<'_> {
    pub(super) fn pointer(&self, operand: &Operand) -> Result<Pointer> {
        let Value::Local(name) = &operand.value else { return Err(UNKNOWN.into()) };
        Ok(self.pointers.get(name).ok_or(UNKNOWN)?.clone())
    }

    /// A step out of the array is taken to give poison, even without `inbounds`.
    pub(super) fn step_pointer(&mut self, line: &Instruction) -> Result<()> {
        let [base, index] = &line.operands[..] else { return Err(UNKNOWN.into()) };
        let (Pointer { array, offset }, index) = (self.pointer(base)?, self.operand(index)?);
        let step = self.number(&index[0], Sign::Signed).times(size(&line.types[0])?);
        let moved = self.lane(offset.form.plus(&step), 64, [&offset, &index[0]]);
        let outside =
            self.terms.outside(&moved.form, &Interval::new(0, self.memory[array].bytes()));
        let backwards = if line.has("nuw") { self.terms.negative(&step) } else { Condition::FALSE };
        let strays = self.terms.or(outside, backwards);
        let offset = self.poisoned(moved, strays);
        self.pointers.insert(line.result.clone().ok_or(UNKNOWN)?, Pointer { array, offset });
        Ok(())
    }

    pub(super) fn load(&mut self, line: &Instruction) -> Result<Vec<Lane>> {
        let [address] = &line.operands[..] else { return Err(UNKNOWN.into()) };
        let (Pointer { array, offset }, (count, bits)) =
            (self.pointer(address)?, shape(&line.types[0])?);
        let (array, align) = (self.memory[array].clone(), line.align.ok_or(UNKNOWN)?);
        if bits % 8 != 0 {
            return Err(UNKNOWN.into());
        }
        let poison = Condition::FALSE;

        // The load is one of those that are aligned and lie inside the array, or it is a hazard.
        let mut value = vec![Lane { form: Form::default(), bits, poison }; count];
        let mut is_sound = Condition::FALSE;
        let starts = (0..array.bytes()).step_by(align as usize).filter(|start| {
            start + count as u32 * bits / 8 <= array.bytes() && align <= array.align
        });
        for start in starts {
            let is_here = self.terms.equal(&offset.form, &Form::constant(start));
            if is_here != Condition::FALSE {
                is_sound = self.terms.or(is_sound, is_here);
                for (lane, at) in value.iter_mut().zip(0..) {
                    let here = self.extract(&array.lanes, 8 * start + at * bits, bits);
                    *lane = self.pick(is_here, &here, lane);
                }
            }
        }
        // An attribute may promise that what is loaded has been written.
        if line.has("!noundef") {
            self.must_not_be_poison(&value, &line.text);
        }
        let strays = self.terms.or(!is_sound, offset.poison);
        self.hazard(strays, || format!("`{}` is outside its array or misaligned", line.text));
        Ok(value)
    }
}
