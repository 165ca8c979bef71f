//! The command line.

use order_proofs::{BackEnd, Code, Prover, Solver, Subject, catalogue};
use std::io::{self, Write};
use std::num::NonZeroUsize;
use std::process::ExitCode;
use std::str::FromStr;
use std::time::Instant;

const USAGE: &str = "\
usage: order-proofs [OPTIONS]                   prove the catalogue
       order-proofs [OPTIONS] ORDER TYPE ARITY  prove one order, such as: 'grlex(le)' u16 3

With an ORDER, one of these chooses other calls than `compare` and `holds`:
  --early-exit           the same two, with the option `early_exit`
  --operators            `cmp`, `<` and the rest on monomials, and `converse_order`
  --merges               the comparisons in sorts and merges
  --arithmetic           products, quotients and the like of monomials
  --keys BITS            `pack`, into keys of 32, 64 or 128 bits
  --key-arithmetic BITS  `unpack`, and the arithmetic of such keys
  --key-monoid WORDS     the arithmetic of a `KeyMonoid` in 1 or 2 words

  --back-end NAME  sse2, avx2, portable or neon; may repeat. The default is all that run here
  --only TEXT      keep the subjects whose names contain TEXT, or one of its parts between `|`;
                   may repeat, and all must match
  --share K/N      keep the Kth of every N subjects
  --seconds N      Z3's processor time for one function
  --jobs N         how many compilers or solvers run at once. The default is one for each core
  --list           print the subjects' names and stop
  --only-run       test the calls on samples, and prove nothing";

#[derive(Clone, Copy)]
enum Action {
    Prove,
    List,
    OnlyRun,
}

struct Request {
    back_ends: Vec<BackEnd>,
    subjects: Vec<Subject>,
    solver: Solver,
    action: Action,
    jobs: Option<NonZeroUsize>,
}

fn number<T: FromStr>(text: &str, what: &str) -> Result<T, String> {
    text.parse().map_err(|_| format!("`{text}` is not {what}"))
}

fn key_bits(text: &str) -> Result<u32, String> {
    let bits = text.parse().ok().filter(|bits| [32, 64, 128].contains(bits));
    bits.ok_or_else(|| format!("keys have 32, 64 or 128 bits, not {text}"))
}

fn read(mut arguments: impl Iterator<Item = String>) -> Result<Request, String> {
    let (mut back_ends, mut filters, mut plain) = (Vec::new(), Vec::new(), Vec::new());
    let (mut solver, mut code, mut share) = (Solver::default(), Code::Comparator, (1, 1));
    let (mut action, mut jobs) = (Action::Prove, None);
    while let Some(argument) = arguments.next() {
        let mut value = || arguments.next().ok_or_else(|| format!("`{argument}` needs a value"));
        match argument.as_str() {
            "--back-end" => back_ends.push(value()?.parse()?),
            "--early-exit" => code = Code::EarlyExit,
            "--operators" => code = Code::Operators,
            "--merges" => code = Code::Merges,
            "--arithmetic" => code = Code::Arithmetic,
            "--keys" => code = Code::Keys(key_bits(&value()?)?),
            "--key-arithmetic" => code = Code::KeyArithmetic(key_bits(&value()?)?),
            "--key-monoid" => match number(&value()?, "a number of words")? {
                words @ (1 | 2) => code = Code::KeyMonoid(words),
                words => {
                    return Err(format!("a monoid of 1 or 2 words can be proved, not {words}"));
                }
            },
            "--jobs" => jobs = Some(number(&value()?, "a number of jobs")?),
            "--only" => filters.push(value()?),
            "--share" => {
                let text = value()?;
                let parts =
                    text.split_once('/').and_then(|(k, n)| k.parse().ok().zip(n.parse().ok()));
                let valid = parts.filter(|&(k, n): &(usize, usize)| (1..=n).contains(&k));
                share = valid.ok_or_else(|| format!("`{text}` is not a share, such as 1/4"))?;
            }
            "--seconds" => solver.seconds = number(&value()?, "a number of seconds")?,
            "--list" => action = Action::List,
            "--only-run" => action = Action::OnlyRun,
            option if option.starts_with("--") => return Err(format!("unknown option `{option}`")),
            _ => plain.push(argument),
        }
    }
    let mut subjects = match &plain[..] {
        [] if code == Code::Comparator => catalogue(),
        [order, element, arity] => {
            let (element, arity) = (element.parse()?, number(arity, "an arity")?);
            vec![Subject { order: order.clone(), element, arity, code }]
        }
        _ => return Err("give an order, a type and an arity, with the order in quotes".into()),
    };
    subjects.retain(|subject| {
        let name = subject.to_string();
        filters.iter().all(|text| text.split('|').any(|part| name.contains(part)))
    });
    let subjects: Vec<_> = subjects.into_iter().skip(share.0 - 1).step_by(share.1).collect();
    if subjects.is_empty() {
        return Err("that leaves nothing to prove; `--list` shows the names".into());
    }
    let back_ends = if back_ends.is_empty() { BackEnd::native() } else { back_ends };
    Ok(Request { back_ends, subjects, solver, action, jobs })
}

/// Whether nothing failed.
fn carry_out(request: Request) -> Result<bool, String> {
    let Request { back_ends, subjects, solver, action, jobs } = request;
    let (job, done): (fn(&Prover, &[Subject]) -> _, _) = match action {
        Action::Prove => solver.check().map(|()| (Prover::prove as _, "proved"))?,
        Action::OnlyRun => (Prover::only_run, "ran"),
        Action::List => {
            // A reader such as `head` may stop early.
            subjects.iter().try_for_each(|subject| writeln!(io::stdout(), "{subject}")).ok();
            return Ok(true);
        }
    };
    let mut proved = 0;
    for &back_end in &back_ends {
        let start = Instant::now();
        let mut prover = Prover::new(back_end, solver.clone())?;
        prover.jobs = jobs.map_or(prover.jobs, usize::from);
        let results = job(&prover, &subjects);
        let mut last_failure = None;
        for (subject, result) in subjects.iter().zip(&results) {
            let Err(failure) = result else { continue };
            println!("NOT PROVED on {back_end}: {subject}");
            // A program that does not compile fails all its subjects alike.
            match last_failure.replace(failure) == Some(failure) {
                true => println!("  likewise"),
                false => println!("  {failure}"),
            }
        }
        if subjects.iter().zip(&results).any(|(it, result)| it.arity > 32 && result.is_err()) {
            println!("note: above 32 coordinates the library has loops, which are only tested");
        }
        if subjects.iter().any(Subject::is_partly_tested) {
            println!("note: some calls on keys were only tested; docs/proofs.md says which");
        }
        let count = results.iter().flatten().count();
        println!("{back_end}: {count} of {} in {:.0?}", subjects.len(), start.elapsed());
        proved += count;
    }
    let total = subjects.len() * back_ends.len();
    println!("{done} {proved} of {total}");
    Ok(proved == total)
}

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    if arguments.iter().any(|argument| argument == "--help" || argument == "-h") {
        println!("{USAGE}");
        return ExitCode::SUCCESS;
    }
    let request = read(arguments.into_iter()).map_err(|why| format!("{why}\n\n{USAGE}"));
    match request.and_then(carry_out) {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::FAILURE,
        Err(why) => {
            eprintln!("error: {why}");
            ExitCode::from(2)
        }
    }
}
