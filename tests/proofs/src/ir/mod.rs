//! The functions of an LLVM module, read from its text.
//!
//! The crates that read LLVM IR link against LLVM, and against older versions than `rustc` writes.
//! This reader knows no opcode but `phi`: it sorts a line's tokens into words, types, operands and
//! labels, and leaves their meaning to the model.

mod line;

use crate::term::Int;
use std::collections::HashMap;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Type {
    /// An integer is one lane. A floating-point number is its bits, which can only be moved.
    Lanes {
        count: usize,
        bits: u32,
    },
    Pointer,
    Struct(Vec<Type>),
    Array(usize, Box<Type>),
    Void,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Value {
    Local(String),
    /// The same number in every lane.
    Number(Int),
    /// `poison`, or `undef`, which is never worse.
    Poison,
    /// A vector, or a struct.
    Vector(Vec<Value>),
}

/// A `range` attribute: a value is poison unless it is in `start..end`, which may wrap.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Promise {
    pub start: Int,
    pub end: Int,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Operand {
    pub ty: Type,
    pub value: Value,
    pub promise: Option<Promise>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Instruction {
    pub text: String,
    pub result: Option<String>,
    pub opcode: String,
    /// Flags, attributes, predicates and the names of metadata.
    pub words: Vec<String>,
    /// Every type on the line, in order.
    pub types: Vec<Type>,
    pub operands: Vec<Operand>,
    pub labels: Vec<String>,
    pub callee: Option<String>,
    pub align: Option<u32>,
    /// What a call promises of its result.
    pub promise: Option<Promise>,
}

impl Instruction {
    pub fn has(&self, word: &str) -> bool {
        self.words.iter().any(|own| own == word)
    }
}

#[derive(Clone, Debug)]
pub struct Block {
    pub label: String,
    pub instructions: Vec<Instruction>,
}

#[derive(Clone, Debug)]
pub struct Function {
    pub parameters: Vec<String>,
    /// What it promises of its result.
    pub promise: Option<Promise>,
    /// The entry block is the first.
    pub blocks: Vec<Block>,
}

/// A module's text, indexed by function. A body is read only when it is asked for.
#[derive(Debug)]
pub struct Module<'a> {
    bodies: HashMap<&'a str, &'a str>,
    /// LLVM keeps one copy of equal functions.
    aliases: HashMap<&'a str, &'a str>,
}

impl<'a> Module<'a> {
    pub fn new(text: &'a str) -> Self {
        let bodies = text.split("\ndefine ").skip(1).filter_map(|rest| {
            let name = rest.split_once('@')?.1.split_once('(')?.0;
            Some((name, rest.split_once("\n}")?.0))
        });
        let aliases = text.lines().filter_map(|line| {
            let (name, rest) = line.strip_prefix('@')?.split_once(" = ")?;
            Some((name, rest.split_once("alias ")?.1.rsplit_once('@')?.1))
        });
        Module { bodies: bodies.collect(), aliases: aliases.collect() }
    }

    /// The text of a function, from after the word `define`.
    pub fn text(&self, name: &str) -> Result<&'a str, String> {
        let body = self.bodies.get(self.aliases.get(name).unwrap_or(&name));
        body.copied().ok_or_else(|| format!("the module does not define `{name}`"))
    }

    pub fn function(&self, name: &str) -> Result<Function, String> {
        let mut lines = self.text(name)?.lines();
        let header = lines.next().unwrap_or_default();
        let header = header.split(" personality ").next().unwrap_or(header);
        let (parameters, promise) = line::header(header)?;
        let mut blocks = Vec::new();
        while let Some(line) = lines.next() {
            let mut line = line.split(';').next().unwrap_or_default().trim().to_owned();
            // The cases of a `switch` have a line each.
            while line.starts_with("switch ") && !line.contains(']') {
                line += lines.next().ok_or("a `switch` does not end")?;
            }
            if let Some(label) = line.strip_suffix(':') {
                blocks.push(Block { label: format!("%{label}"), instructions: Vec::new() });
            } else if !line.is_empty() {
                let block = blocks.last_mut().ok_or("the entry block has no label")?;
                block.instructions.push(line::instruction(&line));
            }
        }
        Ok(Function { parameters, promise, blocks })
    }
}
