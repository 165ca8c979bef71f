//! Z3, run as a process, so that nothing has to link against it.

mod script;

use crate::term::{Condition, Evaluation, Terms, Unknown};
use script::{Script, condition};
use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};

/// How to run Z3.
#[derive(Clone, Debug)]
pub struct Solver {
    /// The program.
    pub program: PathBuf,
    /// The processor time allowed for one function.
    pub seconds: u32,
}

impl Default for Solver {
    /// The program that the variable `Z3` names, or else `z3`, with two minutes for each function.
    fn default() -> Solver {
        Solver { program: std::env::var_os("Z3").unwrap_or("z3".into()).into(), seconds: 120 }
    }
}

impl Solver {
    /// Checks that the program can be run.
    pub fn check(&self) -> Result<(), String> {
        self.run("").map(drop)
    }

    /// Values of the free unknowns at which `fault` holds, or `None` if there are none.
    ///
    /// The solver must first accept `sample`, with every term at the value that it has there. If it
    /// does not, then what it was told is wrong or contradictory, and its denials are worthless.
    pub(crate) fn search(
        &self,
        terms: &mut Terms,
        fault: Condition,
        sample: &[i128],
    ) -> Result<Option<Vec<i128>>, String> {
        let script = Script::about(terms, fault);
        let (fault, sample) = (condition(fault), script.values(Evaluation::new(terms, sample)));
        let frees = script.shifts.keys().filter_map(|&id| match terms.unknown(id) {
            Unknown::Free(index) => Some((*index, format!("u{id}_0"))),
            _ => None,
        });
        let (indices, names): (Vec<_>, Vec<_>) = frees.unzip();
        let text = script.text(terms)
            + &format!("(push){sample}(check-sat)(pop)\n(assert {fault})(check-sat)\n")
            + &names.iter().map(|name| format!("(eval {name})")).collect::<String>();
        let output = self.run(&text)?;
        let mut lines = output.lines();
        match (lines.next(), lines.next()) {
            (Some("sat"), Some("unsat")) => Ok(None),
            (Some("sat"), Some("sat")) => {
                let mut values = vec![0; terms.free_count()];
                for (index, line) in indices.into_iter().zip(lines) {
                    let number = line.replace(['(', ')', ' '], "").parse();
                    values[index] = number.map_err(|_| format!("Z3 gave the value `{line}`"))?;
                }
                Ok(Some(values))
            }
            (Some("unsat"), _) => Err("the assumptions are contradictory".into()),
            (Some("timeout"), _) | (Some("sat"), Some("timeout")) => {
                Err(format!("Z3 found no answer in {} s", self.seconds))
            }
            (Some("sat"), other) | (other, _) => Err(format!("Z3 said `{}`", other.unwrap_or(""))),
        }
    }

    /// The limit is on processor time where the system has one, so a busy machine changes nothing.
    fn run(&self, text: &str) -> Result<String, String> {
        let run = || {
            let mut command = Command::new(if cfg!(unix) { "sh".as_ref() } else { &*self.program });
            if cfg!(unix) {
                let limited = format!(r#"ulimit -t {}; exec "$0" "$@""#, self.seconds);
                command.args(["-c", &limited]).arg(&self.program);
            } else {
                command.arg(format!("-T:{}", self.seconds));
            }
            // The older arithmetic solver is many times faster on these questions.
            command.args(["-in", "smt.arith.solver=2"]);
            let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
            let mut input = child.stdin.take().expect("it is piped");
            std::thread::scope(|scope| {
                // If the solver stops reading, its output tells why.
                scope.spawn(move || input.write_all(text.as_bytes()).ok());
                child.wait_with_output()
            })
        };
        // The shell ends with one of these codes if it cannot start a program.
        let output = run().ok().filter(|output| !matches!(output.status.code(), Some(126 | 127)));
        let output = output.ok_or_else(|| {
            format!("cannot run {:?}; install Z3, or set Z3 to its path", self.program)
        })?;
        let killed = if output.status.code().is_none() { "timeout" } else { "" };
        Ok(format!("{}{killed}", String::from_utf8_lossy(&output.stdout)))
    }
}
