//! Prints the reduced Gröbner basis of a system of polynomials modulo 32003.
//!
//! ```sh
//! cargo run --release --features dynamic --example groebner -- [FILE [ORDER]]
//! ```
//!
//! `text.rs` says how the file is written. The order is an expression of `order!`, and `grevlex` if
//! none is given. Without a file, the system is cyclic-4.

mod buchberger;
mod polynomial;
#[cfg(test)]
mod tests;
mod text;

use monomial_order::{DynOrder, KeyMonoid, Locality};
use polynomial::{Field, Plain};
use std::error::Error;
use std::io::Write;
use std::process::ExitCode;
use text::System;

const FIELD: Field = Field { prime: 32003 };
const CYCLIC_4: &str = "a+b+c+d, a*b+b*c+c*d+d*a, a*b*c+b*c*d+c*d*a+d*a*b, a*b*c*d-1";

/// The basis, if every monomial on the way to it fits keys of `W` words.
fn in_words<const W: usize>(system: &System, order: &DynOrder) -> Option<Vec<Plain<u16>>> {
    let s = KeyMonoid::<u16, W>::new(order, system.variables.len()).ok()?;
    let generators = system.polynomials.iter().map(|f| polynomial::encode(&s, f).ok());
    let basis = buchberger::reduced_basis(&s, FIELD, &generators.collect::<Option<Vec<_>>>()?)?;
    Some(basis.iter().map(|f| polynomial::decode(&s, f)).collect())
}

/// Narrow keys are the fastest, so it starts with those, and begins again if a degree outgrows them.
fn solve(system: &System, order: &str) -> Result<Vec<Plain<u16>>, Box<dyn Error>> {
    let order = DynOrder::parse(order, system.variables.len())?;
    if order.locality() != Locality::Global {
        return Err("the order is not global, so division would not end; try `grevlex`".into());
    }
    let widths = [in_words::<1>, in_words::<2>, in_words::<4>, in_words::<16>];
    let basis = widths.iter().find_map(|attempt| attempt(system, &order));
    Ok(basis.ok_or("a monomial needs more than 16 words, or an exponent past 65535")?)
}

fn run(arguments: &[String]) -> Result<String, Box<dyn Error>> {
    let system = match arguments {
        [] => text::parse(CYCLIC_4, FIELD)?,
        [path] | [path, _] => std::fs::read(path)
            .map_err(|error| error.to_string())
            .and_then(|contents| text::parse(&String::from_utf8_lossy(&contents), FIELD))
            .map_err(|error| format!("{path}: {error}"))?,
        _ => return Err("give a file and an order; quote an order that has spaces".into()),
    };
    let basis = solve(&system, arguments.get(1).map_or("grevlex", String::as_str))?;
    let lines = basis.iter().map(|f| text::print(f, &system.variables, FIELD) + "\n");
    Ok(format!("variables: {}\n{}", system.variables.join(" "), String::from_iter(lines)))
}

fn main() -> ExitCode {
    let arguments = std::env::args_os().skip(1).map(|word| word.to_string_lossy().into_owned());
    let printed = run(&Vec::from_iter(arguments))
        .and_then(|basis| Ok(std::io::stdout().write_all(basis.as_bytes())?));
    if let Err(error) = &printed {
        eprintln!("error: {error}");
    }
    ExitCode::from(u8::from(printed.is_err()))
}
