//! What a probe should answer, as terms in two vectors of exponents.

use crate::definition;
use crate::layout::Layout;
use crate::support::oracle::Oracle;
use crate::term::{Condition, Form, Interval, Terms};

/// What a probe should answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Claim {
    /// Each answer, where the first vector is the less, where they are equal, and otherwise.
    Ordered(&'static [[i128; 3]]),
    /// 1 if the relation holds, else 0.
    Holds,
    /// As [`COMPARE`], or [`NO_KEY`] if a vector is beyond the capacity.
    Keys,
    /// The capacity of the keys, which the probes after it are held to.
    Capacity,
    /// The bytes of a monoid, which the probes that take keys are given as constants.
    Image,
    /// The key of the first vector.
    Encode,
    /// The first vector, from its key.
    Decode,
    Mul,
    /// As `Mul`, but it may give none in vain.
    SureProduct,
    Div,
    Lcm,
    Gcd,
    Divides,
    AreCoprime,
    Degree,
    Nothing,
}

pub const COMPARE: Claim = Claim::Ordered(&[[-1, 0, 1]]);
pub const NO_KEY: i128 = 2;

/// Answers that are right under a condition. A monomial that may not exist is 0 alone, or 1 and
/// then its exponents, or the fields of its key.
pub type Case = (Condition, Vec<Form>);

/// What a claim is about.
pub struct Setting<'a> {
    pub oracle: &'a Oracle,
    pub exponents: &'a Interval,
    pub capacity: i128,
    /// `None` if monomials are not held as keys.
    pub layout: Option<&'a Layout>,
    /// The monoid of those keys, as it lies in memory.
    pub image: &'a [i128],
}

impl Claim {
    pub fn gives_monomial(self) -> bool {
        matches!(
            self,
            Claim::Encode | Claim::Mul | Claim::SureProduct | Claim::Div | Claim::Lcm | Claim::Gcd
        )
    }

    /// Every right answer.
    pub fn cases(
        self,
        terms: &mut Terms,
        setting: &Setting,
        (a, b): (&[Form], &[Form]),
    ) -> Result<Vec<Case>, String> {
        let pairs = || a.iter().zip(b);
        let number = |n: i128| vec![Form::constant(n)];
        let truth = |holds: Condition| vec![(holds, number(1)), (!holds, number(0))];
        Ok(match self {
            Claim::Ordered(answers) => {
                let holds = definition::holds(terms, setting.oracle, a, b)?;
                let equal = definition::equal(terms, a, b);
                let column = |at: usize| answers.iter().map(move |all| Form::constant(all[at]));
                [(equal, 1), (terms.and(!equal, holds), 0), (terms.and(!equal, !holds), 2)]
                    .map(|(when, at)| (when, column(at).collect()))
                    .into()
            }
            Claim::Holds => truth(definition::holds(terms, setting.oracle, a, b)?),
            Claim::Keys => {
                let mut cases = COMPARE.cases(terms, setting, (a, b))?;
                let fit = [a, b].map(|x| has_degree_at_most(terms, x, setting.capacity));
                cases.push((!terms.all(fit), number(NO_KEY)));
                cases
            }
            Claim::Capacity | Claim::Image | Claim::Nothing => vec![(Condition::TRUE, Vec::new())],
            Claim::Encode => {
                let mut cases = setting.monomial(terms, a.into());
                let is_small = has_degree_at_most(terms, a, setting.capacity);
                cases[1].0 = terms.and(cases[1].0, !is_small);
                cases
            }
            Claim::Decode => vec![(Condition::TRUE, [&number(1), a].concat())],
            Claim::Mul => setting.monomial(terms, pairs().map(|(x, y)| x.plus(y)).collect()),
            Claim::SureProduct => {
                let mut cases = Claim::Mul.cases(terms, setting, (a, b))?;
                cases[1].0 = Condition::TRUE;
                cases
            }
            Claim::Div => setting.monomial(terms, pairs().map(|(x, y)| x.minus(y)).collect()),
            Claim::Lcm | Claim::Gcd => {
                let pick = |(x, y)| {
                    let is_less = terms.less_as_written(x, y);
                    terms.choice(if self == Claim::Gcd { is_less } else { !is_less }, x, y)
                };
                let picked = pairs().map(pick).collect();
                setting.monomial(terms, picked)
            }
            Claim::Divides => {
                let each: Vec<_> = pairs().map(|(x, y)| !terms.less_as_written(y, x)).collect();
                truth(terms.all(each))
            }
            Claim::AreCoprime => {
                let mut all = Condition::TRUE;
                for (x, y) in pairs() {
                    let [p, q] = [x, y].map(|x| terms.equal_as_written(x, &Form::default()));
                    let one_is_zero = terms.or(p, q);
                    all = terms.and(all, one_is_zero);
                }
                truth(all)
            }
            Claim::Degree => vec![(Condition::TRUE, vec![a.iter().cloned().sum()])],
        })
    }
}

impl Setting<'_> {
    /// The monomial with these exponents if they fit their type and any key, and otherwise none.
    fn monomial(&self, terms: &mut Terms, exponents: Vec<Form>) -> Vec<Case> {
        let each: Vec<_> =
            exponents.iter().map(|x| terms.within_as_written(x, self.exponents)).collect();
        let has_key = self.layout.map(|layout| layout.fits(terms, &exponents));
        let exists = terms.all(each.into_iter().chain(has_key));
        let parts = self.layout.map_or(exponents.clone(), |layout| layout.values(&exponents));
        vec![(exists, [vec![Form::constant(1)], parts].concat()), (!exists, vec![Form::default()])]
    }
}

/// A condition that can hold if, and only if, the absolute values sum to at most `degree`. With a
/// free bound on each, the solver need not try every pattern of signs.
fn has_degree_at_most(terms: &mut Terms, x: &[Form], degree: i128) -> Condition {
    let sizes: Vec<_> = x.iter().map(|_| terms.free(Interval::unsigned(64))).collect();
    let total = sizes.iter().cloned().sum();
    let mut bounded = vec![!terms.less_as_written(&Form::constant(degree), &total)];
    for (x, size) in x.iter().zip(&sizes) {
        bounded.extend([x.clone(), x.times(-1)].map(|x| !terms.less_as_written(size, &x)));
    }
    terms.all(bounded)
}
