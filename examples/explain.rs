//! Explains an order given on the command line.
//!
//! `cargo run --example explain --features dynamic -- 'block(1 => lex, 2 => grevlex)' 3`
//!
//! It also takes a whole ring of Singular or Macaulay2, which needs no arity. With `--from singular`
//! or `--from macaulay2` it takes that system's ordering alone. The text `-` is the standard input.

use monomial_order::prelude::*;
use std::fmt::Write;
use std::io::Read;
use std::process::ExitCode;

const SHOWN: usize = 12;
/// Characters shown on either side of a mistake.
const CONTEXT: usize = 50;
/// Past this arity, the matrix and the monomials are left out.
const WIDEST: usize = 1024;
const USAGE: &str = "usage: explain EXPRESSION ARITY
       explain RING [ARITY]
       explain --from singular|macaulay2 ORDERING ARITY
as in: explain 'graded(lt, revlex)' 3
       explain 'QQ[a..d, Degrees => {1,2,2,3}]'
       explain - <ring.sing
       explain --from singular '(lp(1), dp)' 3";

type Reader = fn(&str, usize) -> Result<DynOrder, OrderError>;

fn main() -> ExitCode {
    let arguments: Vec<_> =
        std::env::args_os().skip(1).map(|a| a.to_string_lossy().into_owned()).collect();
    match run(&arguments) {
        Ok(explanation) => {
            print!("{explanation}");
            ExitCode::SUCCESS
        }
        Err(complaint) => {
            eprintln!("{complaint}");
            ExitCode::FAILURE
        }
    }
}

fn run(arguments: &[String]) -> Result<String, String> {
    let words = arguments.iter().flat_map(|argument| match argument.strip_prefix("--from=") {
        Some(system) => vec!["--from", system],
        None => vec![argument.as_str()],
    });
    let mut words: Vec<_> = words.collect();
    let system = match words.iter().position(|&word| word == "--from") {
        Some(at) if at + 1 < words.len() => words.drain(at..at + 2).next_back(),
        Some(_) => return Err(USAGE.into()),
        None => None,
    };
    let reader: Option<Reader> = match system.map(str::to_lowercase).as_deref() {
        None => None,
        Some("singular") => Some(DynOrder::parse_singular),
        Some("macaulay2") => Some(DynOrder::parse_macaulay2),
        Some(other) => return Err(format!("error: cannot read the system `{other:.40}`\n{USAGE}")),
    };
    let (text, arity) = match words[..] {
        ["--help" | "-h"] => return Ok(format!("{USAGE}\n")),
        [text] => (text, None),
        [text, arity] => {
            let complaint = |_| format!("error: the arity `{arity:.40}` is not a whole number");
            (text, Some(arity.parse().map_err(complaint)?))
        }
        _ => return Err(USAGE.into()),
    };
    let text = if text == "-" { &standard_input()? } else { text };
    let (order, is_foreign) =
        read(text, arity, reader).map_err(|error| with_caret(&error, text))?;
    let mut heading = String::new();
    if is_foreign {
        heading += &format!("expression: {order}\n");
    }
    if arity.is_none() {
        heading += &format!("arity: {}\n", order.arity());
    }
    Ok(heading + &explain(&order).expect("writing to a string succeeds"))
}

/// Bytes that are not UTF-8 do no harm in a comment, and anywhere else the reader names them.
fn standard_input() -> Result<String, String> {
    let mut bytes = Vec::new();
    let read = std::io::stdin().read_to_end(&mut bytes);
    read.map_err(|error| format!("error: cannot read the standard input: {error}"))?;
    // Windows marks UTF-16 with its first two bytes.
    let unit: fn([u8; 2]) -> u16 = match bytes[..] {
        [0xff, 0xfe, ..] => u16::from_le_bytes,
        [0xfe, 0xff, ..] => u16::from_be_bytes,
        _ => return Ok(String::from_utf8_lossy(&bytes).into_owned()),
    };
    let units: Vec<_> = bytes.as_chunks().0.iter().copied().map(unit).collect();
    Ok(String::from_utf16_lossy(&units))
}

/// The order, and whether the text was another system's.
fn read(
    text: &str,
    arity: Option<usize>,
    reader: Option<Reader>,
) -> Result<(DynOrder, bool), OrderError> {
    let foreign = match (arity, reader) {
        (Some(arity), Some(reader)) => reader(text, arity),
        (None, Some(reader)) => {
            DynOrder::parse_declaration(text).and_then(|order| reader(text, order.arity()))
        }
        (None, None) => DynOrder::parse_declaration(text),
        // The refusal of another system's text names the function that reads it.
        (Some(arity), None) => match DynOrder::parse(text, arity) {
            Err(error) if error.message().contains("parse_singular`,") => {
                DynOrder::parse_singular(text, arity)
            }
            Err(error) if error.message().contains("parse_macaulay2`,") => {
                DynOrder::parse_macaulay2(text, arity)
            }
            ours => return ours.map(|order| (order, false)),
        },
    };
    foreign.map(|order| (order, true))
}

fn with_caret(error: &OrderError, text: &str) -> String {
    let Some(position) = error.position() else { return format!("error: {error}") };
    let is_break = |c| c == '\n' || c == '\r';
    let (before, from) = text.split_at(position.span.start);
    let (before, from) =
        (before.rsplit(is_break).next().unwrap(), from.split(is_break).next().unwrap());
    let before = &before[before.char_indices().nth_back(CONTEXT).map_or(0, |cut| cut.0)..];
    let from = &from[..from.char_indices().nth(CONTEXT).map_or(from.len(), |cut| cut.0)];
    let indent: String = before.chars().map(|c| if c == '\t' { c } else { ' ' }).collect();
    let width = from[..position.span.len().min(from.len())].chars().count().max(1);
    format!("error: {error}\n  {before}{from}\n  {indent}{}", "^".repeat(width))
}

fn explain(order: &DynOrder) -> Result<String, std::fmt::Error> {
    let mut out = format!("normal form: {}\n", order.normal_form());
    if order.arity() <= WIDEST {
        write_matrix(&mut out, &order.matrix())?;
    }
    let locality = format!("{:?}", order.locality()).to_lowercase();
    let not = |property| if property { "" } else { "not " };
    writeln!(
        out,
        "properties: {locality}, {}graded, {}strict",
        not(order.is_graded()),
        not(order.is_strict())
    )?;
    if order.arity() > WIDEST {
        return Ok(out);
    }
    let variables: Vec<_> = (0..order.arity()).collect();
    let leading = (1..order.arity()).map(|count| &variables[..count]);
    for eliminated in leading.filter(|leading| order.eliminates(leading) == Ok(true)).take(SHOWN) {
        let names: Vec<_> = eliminated.iter().map(|at| format!("x{at}")).collect();
        writeln!(out, "eliminates: {}", names.join(", "))?;
    }

    // Only a global order has a least monomial.
    let (heading, monomials) = match order.locality() {
        Locality::Global => ("first monomials", first_monomials(order)),
        _ => ("1 and the variables, as no monomial is first", variables_and_one(order)),
    };
    let names: Vec<_> = monomials.iter().map(|monomial| name(monomial)).collect();
    writeln!(out, "{heading}: {}", names.join(" < "))?;
    Ok(out)
}

fn write_matrix(out: &mut String, matrix: &[Vec<i64>]) -> std::fmt::Result {
    let width =
        matrix.iter().flatten().map(|weight| weight.to_string().len()).max().unwrap_or(0) + 2;
    writeln!(out, "matrix:")?;
    matrix.iter().try_for_each(|row| {
        writeln!(out, "{}", row.iter().map(|weight| format!("{weight:width$}")).collect::<String>())
    })
}

fn times_each_variable(monomial: &[u8]) -> impl Iterator<Item = Vec<u8>> {
    (0..monomial.len()).map(|at| {
        let mut product = monomial.to_vec();
        product[at] += 1;
        product
    })
}

/// Each is a variable times an earlier one, so the next is the least such product not yet listed.
fn first_monomials(order: &DynOrder) -> Vec<Vec<u8>> {
    let mut listed = vec![vec![0; order.arity()]];
    while listed.len() < SHOWN {
        let candidates =
            listed.iter().flat_map(|m| times_each_variable(m)).filter(|m| !listed.contains(m));
        let Some(next) = candidates.min_by(|a, b| order.try_compare(a, b).unwrap()) else { break };
        listed.push(next);
    }
    listed
}

fn variables_and_one(order: &DynOrder) -> Vec<Vec<u8>> {
    let one = vec![0; order.arity()];
    let mut listed: Vec<_> = times_each_variable(&one).chain([one.clone()]).collect();
    order.try_sort(&mut listed).unwrap();
    listed
}

fn name(monomial: &[u8]) -> String {
    let power = |(at, &exponent)| match exponent {
        0 => None,
        1 => Some(format!("x{at}")),
        _ => Some(format!("x{at}^{exponent}")),
    };
    let powers: Vec<_> = monomial.iter().enumerate().filter_map(power).collect();
    if powers.is_empty() { "1".into() } else { powers.join("*") }
}

#[test]
fn explains_an_elimination_order() {
    let explanation = run(&["weighted(lt, [1, 0, 0], grevlex)".into(), "3".into()]).unwrap();
    assert!(explanation.starts_with(
        "normal form: block(1 => lex, 2 => grevlex)\n\
         matrix:\n   1   0   0\n   0   1   1\n   0   0  -1\n\
         properties: global, not graded, strict\n\
         eliminates: x0\n\
         first monomials: 1 < x2 < x1 < x2^2 < x1*x2 < x1^2 < x2^3 <"
    ));
}

#[test]
fn translates_another_systems_spelling() {
    let explain = |line: &str| run(&line.split(' ').map(String::from).collect::<Vec<_>>());
    for line in ["--from singular (lp,dp) 3", "{Lex=>1} 3 --from=Macaulay2"] {
        assert!(explain(line).unwrap().starts_with("expression: block(1 => lex, 2 => grevlex)\n"));
    }
    assert_eq!(
        explain("--from singular ds 1000000000").unwrap(),
        "expression: graded(gt, revlex)\nnormal form: graded(gt, revlex)\n\
         properties: local, not graded, strict\n"
    );
    assert!(explain("--from maple plex 3").unwrap_err().contains("singular|macaulay2"));
    let long = format!("--from singular ({0}xx,{0}c) 3", "dp,".repeat(999));
    assert!(explain(&long).unwrap_err().len() < 400);
}

#[test]
fn takes_a_whole_ring() {
    let explain = |words: &[&str]| run(&words.iter().map(|&word| word.into()).collect::<Vec<_>>());
    let expression = "expression: weighted(lt, [2, 3], revlex)\n";
    for (system, ring) in
        [("singular", "ring r = 0,(x,y),wp(2,3);"), ("macaulay2", "QQ[x,y, Degrees => {2,3}]")]
    {
        for words in [&[ring][..], &["--from", system, ring]] {
            assert!(explain(words).unwrap().starts_with(&format!("{expression}arity: 2\n")));
        }
        for words in [&[ring, "2"][..], &["--from", system, ring, "2"]] {
            assert!(explain(words).unwrap().starts_with(&format!("{expression}normal form")));
        }
        assert!(explain(&[ring, "3"]).unwrap_err().contains("2 variables, but the arity is 3"));
    }
    assert!(explain(&["grevlex"]).unwrap_err().contains("needs its arity"));
}

#[test]
fn points_at_a_mistake() {
    let complaint = run(&["graded(lt,\r\n  grevelx)".into(), "3".into()]).unwrap_err();
    let message = "error: line 2, column 3: unknown order `grevelx`; did you mean `grevlex`?";
    assert_eq!(complaint, format!("{message}\n    grevelx)\n    ^^^^^^^"));
}
