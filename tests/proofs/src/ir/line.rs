//! One line of LLVM IR.

use super::{Instruction, Operand, Promise, Type, Value};
use std::str::FromStr;

const PUNCTUATION: &str = ",()[]<>{}=";

fn tokens(line: &str) -> Vec<&str> {
    let (mut tokens, mut start, mut quoted) = (Vec::new(), 0, false);
    for (at, character) in line.char_indices() {
        quoted ^= character == '"';
        if !quoted && (character == ' ' || PUNCTUATION.contains(character)) {
            tokens.extend([&line[start..at], line[at..=at].trim()]);
            start = at + 1;
        }
    }
    tokens.push(&line[start..]);
    tokens.retain(|token| !token.is_empty());
    tokens
}

/// The names of a definition's parameters, and what it promises of its result.
pub(super) fn header(line: &str) -> Result<(Vec<String>, Option<Promise>), String> {
    let tokens = tokens(line);
    let names = tokens.iter().filter(|token| token.starts_with('%')).map(|&name| name.into());
    let mut before_name = tokens.iter().take_while(|token| !token.starts_with('@'));
    let promise = before_name.position(|&token| token == "range").map(|at| {
        Reader { rest: &tokens[at + 1..] }.promise().ok_or_else(|| format!("cannot read `{line}`"))
    });
    Ok((names.collect(), promise.transpose()?))
}

/// A line that cannot be read has no opcode, so it stops a proof only if it can run.
pub(super) fn instruction(line: &str) -> Instruction {
    let read = Reader { rest: &tokens(line) }.instruction();
    Instruction { text: line.into(), ..read.unwrap_or_default() }
}

struct Reader<'a> {
    rest: &'a [&'a str],
}

impl<'a> Reader<'a> {
    fn next(&mut self) -> Option<&'a str> {
        self.rest.split_off_first().copied()
    }

    fn skip(&mut self, token: &'a str) -> Option<()> {
        self.rest = self.rest.strip_prefix(&[token])?;
        Some(())
    }

    fn parse<T: FromStr>(&mut self) -> Option<T> {
        self.next()?.parse().ok()
    }

    /// Reads with `read`, or stays where it is.
    fn attempt<T>(&mut self, read: fn(&mut Self) -> Option<T>) -> Option<T> {
        let before = self.rest;
        read(self).or_else(|| {
            self.rest = before;
            None
        })
    }

    fn list<T>(&mut self, close: &'a str, item: fn(&mut Self) -> Option<T>) -> Option<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.skip(close).is_none() {
            self.skip(",")?;
            items.push(item(self)?);
        }
        Some(items)
    }

    fn instruction(&mut self) -> Option<Instruction> {
        let mut line = Instruction::default();
        if let [result, "=", rest @ ..] = self.rest {
            (line.result, self.rest) = (Some((*result).into()), rest);
        }
        self.skip("tail");
        line.opcode = self.next()?.into();
        let mut promise = None;
        while !self.rest.is_empty() {
            if let Some(ty) = self.attempt(Self::ty) {
                line.types.push(ty);
            } else if let Some(value) = self.attempt(Self::value) {
                // An operand with no type before it has that of the one before.
                let ty = line.types.last()?.clone();
                line.operands.push(Operand { ty, value, promise: promise.take() });
                if line.opcode == "phi" {
                    self.skip(",")?;
                    line.labels.push(self.next()?.into());
                }
            } else {
                match self.next()? {
                    "label" => line.labels.push(self.next()?.into()),
                    "align" => line.align = Some(self.parse()?),
                    // Whatever is read or written is checked to lie inside its array.
                    "dereferenceable" => drop([self.next()?, self.next()?]),
                    "range" => promise = Some(self.promise()?),
                    name if name.starts_with('@') && line.callee.is_none() => {
                        (line.callee, line.promise) = (Some(name[1..].into()), promise.take());
                    }
                    // Punctuation, and the numbers of metadata and of groups of attributes.
                    mark if PUNCTUATION.contains(mark) => {}
                    id if id.strip_prefix(['!', '#']).is_some_and(|n| n.parse::<u32>().is_ok()) => {
                    }
                    word => line.words.push(word.into()),
                }
            }
        }
        Some(line)
    }

    fn ty(&mut self) -> Option<Type> {
        Some(match self.next()? {
            "ptr" => Type::Pointer,
            "void" => Type::Void,
            "float" => Type::Lanes { count: 1, bits: 32 },
            "double" => Type::Lanes { count: 1, bits: 64 },
            "{" => Type::Struct(self.list("}", Self::ty)?),
            "<" | "[" => {
                let count = self.parse()?;
                self.skip("x")?;
                match (self.ty()?, self.next()?) {
                    (Type::Lanes { bits, .. }, ">") => Type::Lanes { count, bits },
                    (element, "]") => Type::Array(count, element.into()),
                    _ => return None,
                }
            }
            name => Type::Lanes { count: 1, bits: name.strip_prefix('i')?.parse().ok()? },
        })
    }

    fn typed_value(&mut self) -> Option<Value> {
        self.ty()?;
        self.value()
    }

    fn value(&mut self) -> Option<Value> {
        Some(match self.next()? {
            "poison" | "undef" => Value::Poison,
            "zeroinitializer" | "false" => Value::Number(0.into()),
            "true" => Value::Number(1.into()),
            "<" => Value::Vector(self.list(">", Self::typed_value)?),
            "{" => Value::Vector(self.list("}", Self::typed_value)?),
            "splat" => {
                self.skip("(")?;
                self.list(")", Self::typed_value)?.pop()?
            }
            name if name.starts_with('%') => Value::Local(name.into()),
            number => Value::Number(number.parse().ok()?),
        })
    }

    fn promise(&mut self) -> Option<Promise> {
        self.skip("(")?;
        self.ty()?;
        let start = self.parse()?;
        self.skip(",")?;
        let end = self.parse()?;
        self.skip(")")?;
        Some(Promise { start, end })
    }
}
