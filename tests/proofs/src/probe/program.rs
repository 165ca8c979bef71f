//! The source of a program of probes, and calls to it once it runs.

use super::BackEnd;
use crate::calls::Probe;
use crate::subject::Subject;
use std::io::{Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};

pub type Pair = (Vec<i128>, Vec<i128>);

/// The name of one of the functions of one of a program's subjects.
pub fn function_name(subject: usize, function: usize) -> String {
    format!("probe_{subject}_{function}")
}

pub(super) fn source(back_end: BackEnd, subjects: &[Subject]) -> String {
    let (mut source, mut table) = (String::from(include_str!("driver.rs")), String::new());
    source += &format!(
        "const _: () = assert!(cfg!({}), \"RUSTFLAGS rules out the back end {back_end}\");\n",
        back_end.configuration()
    );
    for (index, subject) in subjects.iter().enumerate() {
        source += &format!("\nmod subject_{index} {{\nuse super::*;\n{}", subject.items());
        table += "&[";
        for (function, Probe { body, takes_keys, .. }) in subject.probes().iter().enumerate() {
            let name = function_name(index, function);
            let argument = if *takes_keys { "Keyed" } else { "M" };
            source += &format!(
                "#[unsafe(no_mangle)]\n\
                 pub fn {name}(a: &{argument}, b: &{argument}) -> i128 {{ ({{ {body} }}) as i128 }}\n"
            );
            table += &format!("subject_{index}::{name} as *const (), ");
        }
        source += "}\n";
        table += "],\n";
    }
    source + &format!("\nconst PROBES: &[&[*const ()]] = &[\n{table}];\n")
}

/// A program that waits for calls to its probes.
#[derive(Debug)]
pub struct Program {
    pub ir_path: PathBuf,
    child: Child,
}

impl Program {
    pub(super) fn start(
        ir_path: PathBuf,
        runner: &[String],
        path: &Path,
    ) -> Result<Program, String> {
        let mut words = runner.iter().map(Path::new).chain([path]);
        let mut command = Command::new(words.next().expect("the path is there"));
        let child = command.args(words).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn();
        Ok(Program {
            ir_path,
            child: child.map_err(|error| format!("cannot run {path:?}: {error}"))?,
        })
    }

    /// The real function's result for each pair of arrays of `bits`-bit integers, and then the
    /// first `said` things that it says.
    pub fn call(
        &mut self,
        (subject, function): (usize, usize),
        (bits, said): (u32, usize),
        pairs: &[Pair],
    ) -> Result<Vec<Vec<i128>>, String> {
        let mut request = Vec::new();
        for (x, y) in pairs {
            let size = bits as usize / 8;
            let words = (x.len() * size).div_ceil(16);
            let header = [subject, function, words, said];
            request.extend(header.map(|n| (n as u128).to_le_bytes()).concat());
            for array in [x, y] {
                let start = request.len();
                array.iter().for_each(|value| request.extend(&value.to_le_bytes()[..size]));
                request.resize(start + 16 * words, 0);
            }
        }
        let mut answers = vec![[0; 16]; pairs.len() * (1 + said)];
        let input = self.child.stdin.as_mut().expect("it is piped");
        let output = self.child.stdout.as_mut().expect("it is piped");
        let exchange = std::thread::scope(|scope| {
            // Neither pipe need hold it all. If the writing fails, so does the reading.
            scope.spawn(|| input.write_all(&request).ok());
            output.read_exact(answers.as_flattened_mut())
        });
        exchange.map_err(|error| format!("the program of probes stopped: {error}"))?;
        let numbers = |all: &[[u8; 16]]| all.iter().copied().map(i128::from_le_bytes).collect();
        Ok(answers.chunks(1 + said).map(numbers).collect())
    }
}

impl Drop for Program {
    /// Waiting closes its input, at which it ends.
    fn drop(&mut self) {
        self.child.wait().ok();
    }
}
