//! Many proofs at once.

use crate::claim::{Claim, Setting};
use crate::ir::Module;
use crate::layout::Layout;
use crate::probe::{BackEnd, Library, Pair, Program, function_name};
use crate::proof::{Call, Failure, Proof};
use crate::solver::Solver;
use crate::spelling::plain;
use crate::subject::{Code, Subject};
use crate::support::oracle::Oracle;
use crate::term::Interval;
use std::sync::Mutex;
use std::thread;

/// Subjects in one program. More would save little, and share the work out less evenly.
const BATCH: usize = 32;
/// Room for a monoid, in words of 128 bits.
const MOST_WORDS: usize = 256;
/// Terms nest as deeply as a function is long.
const STACK_BYTES: usize = 256 << 20;

/// Proves subjects on one back end. Only one can exist at a time; another waits for it.
#[derive(Debug)]
pub struct Prover {
    library: Library,
    solver: Solver,
    /// How many programs are worked on at once. At first, one for each core.
    pub jobs: usize,
}

impl Prover {
    /// Builds the library.
    pub fn new(back_end: BackEnd, solver: Solver) -> Result<Prover, String> {
        let jobs = thread::available_parallelism().map_or(1, usize::from);
        Ok(Prover { library: Library::build(back_end)?, solver, jobs })
    }

    /// The result for each subject, in order.
    pub fn prove(&self, subjects: &[Subject]) -> Vec<Result<(), Failure>> {
        self.for_each(subjects, true)
    }

    /// Holds each subject's functions to their definitions on samples, and proves nothing.
    pub fn only_run(&self, subjects: &[Subject]) -> Vec<Result<(), Failure>> {
        self.for_each(subjects, false)
    }

    fn for_each(&self, subjects: &[Subject], proving: bool) -> Vec<Result<(), Failure>> {
        let mut results = vec![Err(Failure::Undecided("not tried".into())); subjects.len()];
        let batches = Mutex::new(subjects.chunks(BATCH).zip(results.chunks_mut(BATCH)).enumerate());
        let next = || batches.lock().expect("taking a batch cannot panic").next();
        let work = || {
            while let Some((number, (subjects, results))) = next() {
                match self.library.probes(number, subjects) {
                    Ok((ir, mut program)) => {
                        let module = proving.then(|| Module::new(&ir));
                        for (index, subject) in subjects.iter().enumerate() {
                            results[index] =
                                self.check(&mut program, module.as_ref(), index, subject);
                        }
                    }
                    Err(why) => results.fill(Err(why.into())),
                }
            }
        };
        thread::scope(|scope| {
            for _ in 0..self.jobs {
                let worker = thread::Builder::new().stack_size(STACK_BYTES);
                worker.spawn_scoped(scope, work).expect("a thread can be started");
            }
        });
        results
    }

    /// Without a `module`, only on samples.
    fn check(
        &self,
        program: &mut Program,
        module: Option<&Module>,
        index: usize,
        subject: &Subject,
    ) -> Result<(), Failure> {
        let (oracle, range) = (&Oracle::new(&plain(&subject.order)), subject.element.range());
        let exponents = &Interval::new(*range.start(), *range.end());
        let (mut capacity, mut layout, mut image, mut proved) = (0, None, vec![], vec![]);
        let path = program.ir_path.clone();
        for (at, probe) in subject.probes().iter().enumerate() {
            let call: Call = &mut |shape, pairs| program.call((index, at), shape, pairs);
            let twice = |x: Vec<i128>| (x.clone(), x);
            if probe.claim == Claim::Capacity {
                capacity = call((subject.element.bits, 0), &[twice(vec![0; subject.arity])])?[0][0];
                continue;
            }
            if probe.claim == Claim::Image {
                image = call((subject.element.bits, MOST_WORDS), &[twice(vec![0; subject.arity])])?
                    .remove(0);
                let words = image.remove(0);
                image.truncate(words as usize);
                continue;
            }
            if probe.claim == Claim::Encode && layout.is_none() {
                let pairs: Vec<Pair> = Layout::trials(subject).into_iter().map(twice).collect();
                let answers = call((subject.element.bits, 1), &pairs)?;
                let keys =
                    answers.iter().map(|answer| (answer[0] == 1).then_some(answer[1] as u128));
                layout = Some(Layout::guess(subject.arity, &keys.collect::<Vec<_>>())?);
            }
            let setting =
                Setting { oracle, exponents, capacity, layout: layout.as_ref(), image: &image };
            let proof = Proof::new(subject, probe, &setting);
            let Some(module) = module.filter(|_| probe.is_provable) else {
                proof.test(call)?;
                continue;
            };
            let name = function_name(index, at);
            let text = module.text(&name)?;
            if let Code::Exercise { instruction, .. } = &subject.code
                && !text.contains(instruction)
            {
                return Err(format!("the code has no `{instruction}`").into());
            }
            // Two calls that compile alike are one function, which needs one proof.
            if proved.contains(&(probe.claim, text)) {
                continue;
            }
            let attempt = || proof.prove(&module.function(&name)?, &self.solver, call);
            attempt().map_err(|failure| match failure {
                Failure::Undecided(why) => {
                    format!("{why}\n  in @{name} of {}", path.display()).into()
                }
                counterexample => counterexample,
            })?;
            proved.push((probe.claim, text));
        }
        Ok(())
    }
}
