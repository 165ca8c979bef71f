//! One proof: a function's model against the definition, and each against the real thing.

use crate::calls::Probe;
use crate::claim::{COMPARE, Case, Claim, Setting};
use crate::definition;
use crate::ir::Function;
use crate::layout::Layout;
use crate::model::{self, Array, Hazard, Outcome};
use crate::probe::Pair;
use crate::solver::Solver;
use crate::subject::{Code, Subject};
use crate::support::vectors;
use crate::term::{Condition, Evaluation, Form, Int, Terms};
use std::fmt::{self, Display, Formatter};

/// Pairs on which the model is checked against each real function.
const SAMPLES: usize = 48;

/// Why something is not proved.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Failure {
    /// The code is at fault on these arrays.
    Counterexample {
        /// The first array.
        a: Vec<i128>,
        /// The second array.
        b: Vec<i128>,
        /// What goes wrong.
        what: String,
    },
    /// The prover could not decide.
    Undecided(String),
}

impl From<String> for Failure {
    fn from(why: String) -> Failure {
        Failure::Undecided(why)
    }
}

impl Display for Failure {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Failure::Counterexample { a, b, what } => write!(f, "{what}\n  a = {a:?}\n  b = {b:?}"),
            Failure::Undecided(why) => write!(f, "undecided: {why}"),
        }
    }
}

/// Calls the real function on arrays of so many bits an element, and hears so many answers more.
pub type Call<'a> = &'a mut dyn FnMut((u32, usize), &[Pair]) -> Result<Vec<Vec<i128>>, String>;

/// A function's arguments and what is claimed of it, as terms in two vectors of exponents.
pub struct Proof<'a> {
    subject: &'a Subject,
    probe: &'a Probe,
    setting: &'a Setting<'a>,
    terms: Terms,
    vectors: [Vec<Form>; 2],
    /// The vectors themselves, or their keys with a monoid after each.
    arguments: [Array; 2],
    /// Whether each vector has a key, if it needs one.
    fits: [Condition; 2],
    /// The unknowns in the keys' fields, and what they stand for.
    fields: Vec<(Form, Form)>,
}

impl<'a> Proof<'a> {
    pub fn new(subject: &'a Subject, probe: &'a Probe, setting: &'a Setting<'a>) -> Self {
        let mut terms = Terms::new();
        terms.by_lanes =
            setting.layout.is_some() || matches!(subject.code, Code::Arithmetic | Code::Merges);
        let mut vector =
            || (0..subject.arity).map(|_| terms.free(setting.exponents.clone())).collect();
        let vectors: [Vec<_>; 2] = [vector(), vector()];
        let element_bits = subject.element.bits;
        let mut arguments = vectors.clone().map(|elements| Array { elements, element_bits });
        let (mut fits, mut fields) = ([Condition::TRUE; 2], Vec::new());
        if let Some(layout) = setting.layout.filter(|_| probe.takes_keys) {
            for (at, x) in vectors.iter().enumerate() {
                let (key, unknowns) = layout.any_key(&mut terms);
                let image = setting.image.iter().map(|&word| Form::constant(word));
                let elements = [key].into_iter().chain(image).collect();
                arguments[at] = Array { elements, element_bits: 128 };
                fits[at] = layout.fits(&mut terms, x);
                fields.extend(unknowns.into_iter().zip(layout.values(x)));
            }
        }
        Proof { subject, probe, setting, terms, vectors, arguments, fits, fields }
    }

    /// Holds the real function to the claim on samples, with no model and no solver.
    pub fn test(mut self, call: Call) -> Result<(), Failure> {
        let (cases, samples) = (self.cases()?, self.samples(4 * SAMPLES));
        for (values, answers) in samples.iter().zip(self.real_answers(&samples, call)?) {
            self.judge(&cases, values, &answers)?;
        }
        Ok(())
    }

    pub fn prove(
        mut self,
        function: &Function,
        solver: &Solver,
        call: Call,
    ) -> Result<(), Failure> {
        let Outcome { answer, said, hazards } =
            model::run(&mut self.terms, function, &self.arguments)?;
        let answers = self.read(answer, said);
        let (cases, mut right) = (self.cases()?, Condition::FALSE);
        for (is_due, due) in &cases {
            let each: Vec<_> =
                answers.iter().zip(due).map(|(x, y)| self.terms.equal(x, y)).collect();
            let is_given = self.terms.all(each);
            let both = self.terms.and(*is_due, is_given);
            right = self.terms.or(right, both);
        }
        let mut fault = self.terms.any(hazards.iter().map(|hazard| hazard.arises).chain([!right]));
        for (unknown, value) in &self.fields {
            let is_so = self.terms.equal_as_written(unknown, value);
            fault = self.terms.and(fault, is_so);
        }

        let sample = self.check_on_samples(&answers, &hazards, call)?;
        let Some(values) = solver.search(&mut self.terms, fault, &sample)? else { return Ok(()) };
        self.find_hazard(&hazards, &values)?;
        let real = self.real_answers(std::slice::from_ref(&values), call)?;
        self.judge(&cases, &values, &real[0])?;
        Err(format!("the model is too coarse to rule out {:?}", self.pair(&values)).into())
    }

    fn cases(&mut self) -> Result<Vec<Case>, String> {
        let [a, b] = &self.vectors;
        self.probe.claim.cases(&mut self.terms, self.setting, (a, b))
    }

    fn key_given(&self) -> Option<&'a Layout> {
        self.setting.layout.filter(|_| self.probe.claim.gives_monomial())
    }

    /// How many answers the probe has besides its result.
    fn said(&self) -> usize {
        match self.probe.claim {
            Claim::Ordered(answers) => answers.len() - 1,
            _ if self.key_given().is_some() => 1,
            claim if claim.gives_monomial() || claim == Claim::Decode => self.subject.arity,
            _ => 0,
        }
    }

    /// A probe's answers as a [`Case`] has them.
    fn read(&mut self, result: Form, mut said: Vec<Form>) -> Vec<Form> {
        said.resize(self.said(), Form::default());
        let said = match self.key_given() {
            Some(layout) => layout.split(&mut self.terms, &said[0]),
            None => said.iter().map(|answer| self.terms.signed(answer, 128)).collect(),
        };
        [vec![result], said].concat()
    }

    /// Seeded values of the unknowns, which favour ties and the ends of the type. A vector that
    /// needs a key is halved until it has one.
    fn samples(&self, count: usize) -> Vec<Vec<i128>> {
        let (range, arity) = (self.subject.element.range(), self.subject.arity);
        let (mut rng, rows) =
            (fastrand::Rng::with_seed(arity as u64), self.setting.oracle.rows(arity));
        let sample = |_| {
            let mut values = <[_; 2]>::from(vectors::pair(&mut rng, &range, arity, &rows)).concat();
            for (at, &fits) in self.fits.iter().enumerate() {
                while !Evaluation::new(&self.terms, &values).holds(fits) {
                    values[at * arity..][..arity].iter_mut().for_each(|exponent| *exponent /= 2);
                }
            }
            let fields = self.numbers(self.fields.iter().map(|field| &field.1), &values);
            [values, fields].concat()
        };
        (0..count).map(sample).collect()
    }

    /// The forms' values, modulo `2^128`.
    fn numbers<'f>(&self, forms: impl IntoIterator<Item = &'f Form>, values: &[i128]) -> Vec<i128> {
        let mut evaluation = Evaluation::new(&self.terms, values);
        let low = |number: Int| u128::try_from(number & Int::from(u128::MAX)).unwrap_or_default();
        forms.into_iter().map(|form| low(evaluation.value(form)) as i128).collect()
    }

    fn real_answers(&mut self, inputs: &[Vec<i128>], call: Call) -> Result<Vec<Vec<Form>>, String> {
        let pair = |values: &Vec<_>| {
            self.arguments.each_ref().map(|x| self.numbers(&x.elements, values)).into()
        };
        let pairs: Vec<Pair> = inputs.iter().map(pair).collect();
        let answers = call((self.arguments[0].element_bits, self.said()), &pairs)?;
        let read = |all: Vec<i128>| {
            self.read(Form::constant(all[0]), all[1..].iter().map(|&n| Form::constant(n)).collect())
        };
        Ok(answers.into_iter().map(read).collect())
    }

    fn pair(&self, values: &[i128]) -> Pair {
        self.vectors.each_ref().map(|x| self.numbers(x, values)).into()
    }

    fn counterexample(&self, values: &[i128], what: String) -> Result<(), Failure> {
        let (a, b) = self.pair(values);
        Err(Failure::Counterexample { a, b, what })
    }

    fn find_hazard(&self, hazards: &[Hazard], values: &[i128]) -> Result<(), Failure> {
        let mut evaluation = Evaluation::new(&self.terms, values);
        let hazard = hazards.iter().find(|hazard| evaluation.holds(hazard.arises));
        hazard.map_or(Ok(()), |hazard| self.counterexample(values, hazard.what.clone()))
    }

    /// Whether some case allows the real function's answers.
    fn judge(&self, cases: &[Case], values: &[i128], answers: &[Form]) -> Result<(), Failure> {
        let mut evaluation = Evaluation::new(&self.terms, values);
        let open: Vec<_> = cases.iter().filter(|(is_due, _)| evaluation.holds(*is_due)).collect();
        let mut numbers = |forms: &[Form]| forms.iter().map(|x| evaluation.value(x)).collect();
        let due: Vec<Vec<_>> = open.iter().map(|(_, due)| numbers(due)).collect();
        let answers: Vec<_> = numbers(answers);
        if due.iter().any(|due| answers.starts_with(due)) {
            return Ok(());
        }
        let due = due.first().map_or("a key".into(), |due| format!("{due:?}"));
        let what = format!("`{}`\n  gives {answers:?}, and the definition {due}", self.probe.body);
        self.counterexample(values, what)
    }

    /// Checks the model against the real function, and the definition against the oracle. The two
    /// are not compared with each other here. It returns one of the samples.
    fn check_on_samples(
        &mut self,
        answers: &[Form],
        hazards: &[Hazard],
        call: Call,
    ) -> Result<Vec<i128>, Failure> {
        let is_exercise = matches!(self.subject.code, Code::Exercise { .. });
        let mut samples = self.samples(if is_exercise { 20 * SAMPLES } else { SAMPLES });
        let (oracle, [a, b]) = (self.setting.oracle, &self.vectors);
        let holds = definition::holds(&mut self.terms, oracle, a, b)?;
        let orderings = match self.probe.claim {
            Claim::Ordered(_) | Claim::Keys => {
                Some(COMPARE.cases(&mut self.terms, self.setting, (a, b))?)
            }
            _ => None,
        };
        for (values, real) in samples.iter().zip(self.real_answers(&samples, call)?) {
            self.find_hazard(hazards, values)?;
            let pair = self.pair(values);
            let (real, modelled) = (self.numbers(&real, values), self.numbers(answers, values));
            if modelled != real {
                return Err(format!(
                    "at {pair:?} the code gives {real:?}, and its model {modelled:?}"
                )
                .into());
            }
            let mut evaluation = Evaluation::new(&self.terms, values);
            let orders_alike = orderings.as_ref().is_none_or(|cases| {
                let due = cases.iter().filter(|case| evaluation.holds(case.0));
                due.map(|case| self.numbers(&case.1, values))
                    .eq([[oracle.compare(&pair.0, &pair.1) as i128]])
            });
            if !orders_alike || evaluation.holds(holds) != oracle.holds(&pair.0, &pair.1) {
                return Err(format!("at {pair:?} the definition is not the oracle's").into());
            }
        }
        Ok(samples.pop().unwrap_or_default())
    }
}
