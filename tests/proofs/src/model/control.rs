//! Branches. Every block is run once, under the condition that leads to it, so loops are refused,
//! unless constants rule them out.

use super::{Lane, Machine, Result, Sign, UNKNOWN};
use crate::ir::{Block, Function, Instruction};
use crate::term::Condition;
use std::collections::HashMap;

/// For a block and one that jumps to it, when that jump is taken.
type Edges<'f> = HashMap<&'f str, Vec<(&'f str, Condition)>>;

/// Puts the blocks that `label` leads to in `done`, each after all that it leads to but by a loop.
fn visit<'f>(
    function: &'f Function,
    label: &'f str,
    path: &mut Vec<&'f str>,
    done: &mut Vec<&'f Block>,
) -> Result<()> {
    if !path.contains(&label) && done.iter().all(|block| block.label != label) {
        let block = function.blocks.iter().find(|block| block.label == label);
        let block = block.ok_or_else(|| format!("there is no block `{label}`"))?;
        path.push(label);
        for next in block.instructions.last().iter().flat_map(|last| &last.labels) {
            visit(function, next, path, done)?;
        }
        path.pop();
        done.push(block);
    }
    Ok(())
}

impl Machine<'_> {
    pub(super) fn run(&mut self, function: &Function) -> Result<Lane> {
        let entry = &function.blocks.first().ok_or("the function is empty")?.label;
        let mut blocks = Vec::new();
        visit(function, entry, &mut Vec::new(), &mut blocks)?;
        let mut edges = Edges::from([(entry.as_str(), vec![("", Condition::TRUE)])]);
        let mut results = Vec::new();
        for block in blocks.into_iter().rev() {
            let incoming = edges.remove(block.label.as_str()).unwrap_or_default();
            self.reached = self.terms.any(incoming.iter().map(|edge| edge.1));
            if self.reached == Condition::FALSE {
                continue;
            }
            for line in &block.instructions {
                let step = match line.opcode.as_str() {
                    "phi" => self.phi(line, &incoming),
                    "br" | "switch" => self.jump(line, &block.label, &mut edges),
                    "ret" => {
                        self.ret(line, function).map(|lane| results.push((self.reached, lane)))
                    }
                    _ => self.execute(line),
                };
                step.map_err(|why| format!("`{}`: {why}", line.text))?;
            }
        }
        // What is left are jumps back, to blocks that have had their turn.
        if edges.values().flatten().any(|edge| edge.1 != Condition::FALSE) {
            return Err("the function has a loop".into());
        }
        Ok(self.merge(results).ok_or("the function never returns")?.remove(0))
    }

    /// The value whose condition holds, given that one does.
    fn merge(&mut self, mut values: Vec<(Condition, Vec<Lane>)>) -> Option<Vec<Lane>> {
        let last = values.pop()?.1;
        Some(values.into_iter().fold(last, |others, (taken, value)| {
            value.iter().zip(&others).map(|(x, y)| self.pick(taken, x, y)).collect()
        }))
    }

    fn phi(&mut self, line: &Instruction, incoming: &[(&str, Condition)]) -> Result<()> {
        let mut values = Vec::new();
        for &(from, taken) in incoming.iter().filter(|edge| edge.1 != Condition::FALSE) {
            let at = line.labels.iter().position(|label| label == from).ok_or(UNKNOWN)?;
            values.push((taken, self.operand(&line.operands[at])?));
        }
        let value = self.merge(values).ok_or(UNKNOWN)?;
        self.values.insert(line.result.clone().ok_or(UNKNOWN)?, value);
        Ok(())
    }

    fn ret(&mut self, line: &Instruction, function: &Function) -> Result<Vec<Lane>> {
        let [operand] = &line.operands[..] else { return Err(UNKNOWN.into()) };
        let [lane] = self.operand(operand)?.try_into().map_err(|_| UNKNOWN)?;
        let result = vec![self.promised(lane, &function.promise)];
        self.must_not_be_poison(&result, &line.text);
        Ok(result)
    }

    fn jump<'f>(
        &mut self,
        line: &'f Instruction,
        from: &'f str,
        edges: &mut Edges<'f>,
    ) -> Result<()> {
        let mut tests = vec![Condition::TRUE];
        if let [subject, cases @ ..] = &line.operands[..] {
            let subject = self.operand(subject)?;
            self.must_not_be_poison(&subject, &line.text);
            let subject = self.number(&subject[0], Sign::Unsigned);
            for case in cases {
                let case = self.operand(case)?;
                let case = self.number(&case[0], Sign::Unsigned);
                tests.push(self.terms.equal(&subject, &case));
            }
            if line.opcode == "br" {
                tests.push(!self.terms.bit(&subject, 0));
            }
            // The first label is taken when no other is.
            tests[0] = !self.terms.any(tests[1..].iter().copied());
        }
        for (label, test) in line.labels.iter().zip(tests) {
            edges.entry(label).or_default().push((from, self.terms.and(self.reached, test)));
        }
        Ok(())
    }
}
