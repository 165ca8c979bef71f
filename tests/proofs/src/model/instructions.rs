//! The instructions that compute a value.

use super::{Lane, Machine, Result, Sign, UNKNOWN, shape};
use crate::ir::{Instruction, Value};
use crate::term::{Condition, Form, Interval};

/// Words that the model acts on. Any that is in neither list stops the proof, since it might be a
/// new way to make poison.
const HEEDED: &str = "nuw nsw nneg exact disjoint samesign inbounds nusw noundef !noundef \
                      eq ne ult ule ugt uge slt sle sgt sge";
/// Words with no bearing on a function that writes only to its own locals.
const IDLE: &str = "to nonnull readonly writeonly !noalias !alias.scope !unpredictable !prof !dbg";

impl Machine<'_> {
    pub(super) fn execute(&mut self, line: &Instruction) -> Result<()> {
        let callee = line.callee.as_deref().unwrap_or_default();
        if line.opcode == "fence" || callee == "llvm.experimental.noalias.scope.decl" {
            return Ok(());
        }
        let of_loads = (line.opcode == "load").then_some("!range");
        let is_known = |word| {
            HEEDED.split(' ').chain(IDLE.split(' ')).chain(of_loads).any(|known| known == word)
        };
        if let Some(word) = line.words.iter().find(|&word| !is_known(word)) {
            return Err(format!("the model does not know `{word}`"));
        }
        let value = match line.opcode.as_str() {
            "getelementptr" => return self.step_pointer(line),
            "unreachable" => {
                self.hazard(Condition::TRUE, || "`unreachable` is reached".into());
                return Ok(());
            }
            "call" if callee == "say" => return self.say(line),
            "call" if callee == "bcmp" => vec![self.compare_bytes(line)?],
            "alloca" => return self.allocate(line),
            "store" => return self.write(line, "store"),
            "call" if callee.starts_with("llvm.mem") || callee.starts_with("llvm.lifetime") => {
                return self.write(line, callee.split('.').nth(1).unwrap_or_default());
            }
            "load" if line.callee.is_none() => {
                let value = self.load(line)?;
                // A monoid's bytes are a real one's, so they are in the range of their types.
                if line.has("!range") {
                    value[0].form.as_constant().ok_or("the model does not know `!range`")?;
                }
                value
            }
            "extractvalue" => self.field(line).ok_or(UNKNOWN)?,
            _ => self.compute(line)?,
        };
        if let Some(name) = &line.result {
            self.values.insert(name.clone(), value);
        }
        Ok(())
    }

    fn say(&mut self, line: &Instruction) -> Result<()> {
        let [at, answer] = &line.operands[..] else { return Err(UNKNOWN.into()) };
        let lanes = [self.operand(at)?, self.operand(answer)?].concat();
        self.must_not_be_poison(&lanes, &line.text);
        let at = position(&lanes[0], usize::MAX)?;
        self.said.resize(self.said.len().max(at + 1), Form::default());
        self.said[at] = self.terms.choice(self.reached, &lanes[1].form, &self.said[at]);
        Ok(())
    }

    /// A struct of integers is a list of lanes too.
    fn field(&mut self, line: &Instruction) -> Option<Vec<Lane>> {
        let [whole, index] = &line.operands[..] else { return None };
        let Value::Number(index) = &index.value else { return None };
        Some(vec![self.operand(whole).ok()?.get(usize::try_from(index).ok()?)?.clone()])
    }

    fn compute(&mut self, line: &Instruction) -> Result<Vec<Lane>> {
        let operands = line.operands.iter().map(|operand| self.operand(operand));
        let operands = operands.collect::<Result<Vec<_>>>()?;
        let target = line.types.last().ok_or(UNKNOWN)?;
        match (line.opcode.as_str(), &operands[..]) {
            ("call", _) => self.call(line, &operands),
            ("zext" | "sext" | "trunc", [x]) => {
                let bits = shape(target)?.1;
                Ok(x.iter().map(|lane| self.resize(line, lane, bits)).collect())
            }
            ("bitcast", [x]) => {
                let (count, bits) = shape(target)?;
                Ok((0..count as u32).map(|at| self.extract(x, at * bits, bits)).collect())
            }
            ("freeze", [x]) => Ok(x.iter().map(|lane| self.freeze(lane)).collect()),
            ("icmp", [x, y]) => x.iter().zip(y).map(|(x, y)| self.compare(line, x, y)).collect(),
            ("select", [tests, x, y]) => {
                let lanes = tests.iter().cycle().zip(x.iter().zip(y));
                Ok(lanes.map(|(test, (x, y))| self.select(test, x, y)).collect())
            }
            ("extractelement", [x, index]) => Ok(vec![self.element(x, &index[0])?]),
            ("insertelement" | "insertvalue", [x, lane, index]) => {
                let mut lanes = x.clone();
                lanes[position(&index[0], x.len())?] = lane[0].clone();
                Ok(lanes.into_iter().map(|lane| self.poisoned(lane, index[0].poison)).collect())
            }
            ("shufflevector", [x, y, indices]) => {
                let both = [&x[..], y].concat();
                indices.iter().map(|index| self.element(&both, index)).collect()
            }
            (_, [x, y]) => x.iter().zip(y).map(|(x, y)| self.binary(line, x, y)).collect(),
            _ => Err(UNKNOWN.into()),
        }
    }

    fn call(&mut self, line: &Instruction, arguments: &[Vec<Lane>]) -> Result<Vec<Lane>> {
        let name = line.callee.as_deref().and_then(|name| name.strip_prefix("llvm."));
        let result = self.intrinsic(name.ok_or(UNKNOWN)?, arguments, &line.types[0])?;
        let result: Vec<_> =
            result.into_iter().map(|lane| self.promised(lane, &line.promise)).collect();
        // Wherever on the line it stands, it is held against the result and every argument.
        if line.has("noundef") {
            self.must_not_be_poison(&[arguments.concat(), result.clone()].concat(), &line.text);
        }
        Ok(result)
    }

    fn element(&mut self, lanes: &[Lane], index: &Lane) -> Result<Lane> {
        Ok(self.poisoned(lanes[position(index, lanes.len())?].clone(), index.poison))
    }

    fn resize(&mut self, line: &Instruction, x: &Lane, bits: u32) -> Lane {
        let form = match line.opcode.as_str() {
            "trunc" => x.form.clone(),
            extension => self.number(x, Sign::of(extension)),
        };
        let mut lane = self.lane(form, bits, [x]);
        for (flag, sign, range) in [
            ("nuw", Sign::Unsigned, Interval::unsigned(bits)),
            ("nsw", Sign::Signed, Interval::signed(bits)),
            ("nneg", Sign::Unsigned, Interval::unsigned(x.bits - 1)),
        ] {
            if line.has(flag) {
                let number = self.number(x, sign);
                let broken = self.terms.outside(&number, &range);
                lane = self.poisoned(lane, broken);
            }
        }
        lane
    }

    fn freeze(&mut self, x: &Lane) -> Lane {
        let anything = self.terms.free(Interval::unsigned(x.bits));
        let form = self.terms.choice(x.poison, &anything, &x.form);
        self.lane(form, x.bits, [])
    }

    fn select(&mut self, test: &Lane, x: &Lane, y: &Lane) -> Lane {
        let holds = self.terms.bit(&test.form, 0);
        let picked = self.pick(holds, x, y);
        self.poisoned(picked, test.poison)
    }

    fn compare(&mut self, line: &Instruction, x: &Lane, y: &Lane) -> Result<Lane> {
        let predicate = line.words.iter().find(|&word| word != "samesign").ok_or(UNKNOWN)?;
        let sign = Sign::of(predicate);
        let (left, right) = (self.number(x, sign), self.number(y, sign));
        let holds = match predicate.trim_start_matches(['s', 'u']) {
            "eq" => self.terms.equal(&left, &right),
            "ne" => !self.terms.equal(&left, &right),
            "lt" => self.terms.less(&left, &right),
            "gt" => self.terms.less(&right, &left),
            "le" => !self.terms.less(&right, &left),
            "ge" => !self.terms.less(&left, &right),
            _ => return Err(UNKNOWN.into()),
        };
        let flag = self.terms.flag(holds);
        let lane = self.lane(flag, 1, [x, y]);
        if !line.has("samesign") {
            return Ok(lane);
        }
        let [p, q] = [x, y].map(|lane| {
            let number = self.number(lane, Sign::Signed);
            self.terms.negative(&number)
        });
        let signs_differ = self.terms.xor(p, q);
        Ok(self.poisoned(lane, signs_differ))
    }
}

/// A constant index of a lane.
fn position(index: &Lane, count: usize) -> Result<usize> {
    let index = index.form.as_constant().and_then(|index| usize::try_from(index).ok());
    Ok(index.filter(|&index| index < count).ok_or("its index is not a constant within range")?)
}
