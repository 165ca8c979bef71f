//! Terms as SMT-LIB text, in linear integer arithmetic. Test 3 is `t3`, and unknown 5 shifted by
//! 16 bits is `u5_16`.

use crate::term::{Atom, Condition, Evaluation, Form, Int, Interval, Terms, Test, Unknown, power};
use num_traits::Signed;
use std::collections::{BTreeMap, BTreeSet};

/// A quotient that can be greater is no carry.
const MOST_CARRIED: u32 = 16;

/// The tests and unknowns that a question depends on.
#[derive(Default)]
pub struct Script {
    tests: BTreeSet<usize>,
    /// For each unknown, the shifts of it that are used.
    pub shifts: BTreeMap<usize, BTreeSet<u32>>,
    facts: Vec<Condition>,
}

impl Script {
    pub fn about(terms: &mut Terms, question: Condition) -> Script {
        let mut script = Script::default();
        script.take_in(terms, question);
        script
    }

    fn take_in(&mut self, terms: &mut Terms, root: Condition) {
        let (mut conditions, mut forms) = (vec![root], Vec::<Form>::new());
        while !(conditions.is_empty() && forms.is_empty()) {
            if let Some(next) = conditions.pop().filter(|next| self.tests.insert(next.test)) {
                match terms.test(next.test) {
                    Test::True => {}
                    Test::Negative(form) => forms.push(form.clone()),
                    Test::Both(p, q) => conditions.extend([p, q]),
                }
            }
            for Atom { unknown, shift } in forms.pop().unwrap_or_default().terms.into_keys() {
                if !self.shifts.contains_key(&unknown) {
                    match terms.unknown(unknown).clone() {
                        Unknown::Free(_) => {}
                        Unknown::Named(form) | Unknown::Quotient(form, _) => forms.push(form),
                        Unknown::Choice(test, x, y) => {
                            conditions.push(test);
                            forms.extend([x, y]);
                        }
                        Unknown::Bits(..) => {
                            self.facts.push(terms.facts(unknown));
                            conditions.extend(self.facts.last());
                        }
                    }
                }
                self.shifts.entry(unknown).or_default().extend([0, shift]);
            }
        }
    }

    /// Assertions that fix every test and atom.
    pub fn values(&self, mut at: Evaluation) -> String {
        let mut text = String::new();
        for &test in &self.tests {
            let holds = at.holds(Condition { test, negated: false });
            text += &format!("(assert (= t{test} {holds}))");
        }
        for (&unknown, shifts) in &self.shifts {
            for &shift in shifts {
                let value = number(&at.value(&Form::atom(Atom { unknown, shift })));
                text += &format!("(assert (= u{unknown}_{shift} {value}))");
            }
        }
        text
    }

    pub fn text(&self, terms: &Terms) -> String {
        let (mut names, mut facts) = (String::from("(set-logic QF_LIA)\n"), Vec::new());
        for &id in &self.tests {
            names += &format!("(declare-const t{id} Bool)\n");
            let meaning = match terms.test(id) {
                Test::True => "true".into(),
                Test::Negative(x) => format!("(< {} 0)", form(x)),
                Test::Both(p, q) => format!("(and {} {})", condition(*p), condition(*q)),
            };
            facts.push(format!("(= t{id} {meaning})"));
        }
        for (&id, shifts) in &self.shifts {
            for &shift in shifts {
                names += &format!("(declare-const u{id}_{shift} Int)\n");
            }
            match terms.unknown(id) {
                Unknown::Named(x) => facts.push(format!("(= u{id}_0 {})", form(x))),
                Unknown::Quotient(x, divisor) => {
                    let quotient = Form::atom(Atom { unknown: id, shift: 0 });
                    let remainder = x.minus(&quotient.times(divisor.clone()));
                    facts.push(within(&remainder, &Interval::new(0, divisor - 1)));
                }
                Unknown::Choice(test, x, y) => {
                    let (test, x, y) = (condition(*test), form(x), form(y));
                    facts.push(format!("(= u{id}_0 (ite {test} {x} {y}))"));
                }
                Unknown::Free(_) | Unknown::Bits(..) => {}
            }
            let atoms: Vec<_> = shifts.iter().map(|&shift| Atom { unknown: id, shift }).collect();
            for pair in atoms.windows(2) {
                let bits = pair[1].shift - pair[0].shift;
                let mut between = Form::atom(pair[0]);
                between.add_term(pair[1], -power(bits));
                facts.push(within(&between, &Interval::unsigned(bits)));
                // These follow, but the solver would have to search the integers to see it.
                let (whole, upper) = (format!("u{id}_0"), format!("u{id}_{}", pair[1].shift));
                facts.push(format!("(= (< {whole} 0) (< {upper} 0))"));
                facts.push(format!("(= (< {whole} {}) (< {upper} 1))", power(pair[1].shift)));
                // Likewise for each value of a carry between lanes.
                let Interval { low, high } = terms.range(pair[1]);
                for carry in (2..=MOST_CARRIED).filter(|&n| {
                    terms.by_lanes
                        && low < n.into()
                        && high >= n.into()
                        && high <= MOST_CARRIED.into()
                }) {
                    let threshold = power(pair[1].shift) * carry;
                    facts.push(format!("(= (< {whole} {threshold}) (< {upper} {carry}))"));
                }
            }
            facts.extend(atoms.iter().map(|&atom| within(&Form::atom(atom), &terms.range(atom))));
        }
        facts.extend(self.facts.iter().map(|&fact| condition(fact)));
        facts.iter().fold(names, |text, fact| text + "(assert " + fact + ")\n")
    }
}

fn number(number: &Int) -> String {
    if number.is_negative() { format!("(- {})", -number) } else { number.to_string() }
}

fn form(form: &Form) -> String {
    let terms = form.terms.iter().map(|(Atom { unknown, shift }, coefficient)| {
        format!(" (* {} u{unknown}_{shift})", number(coefficient))
    });
    format!("(+ {}{})", number(&form.constant), terms.collect::<String>())
}

fn within(x: &Form, range: &Interval) -> String {
    format!("(<= {} {} {})", number(&range.low), form(x), number(&range.high))
}

pub fn condition(Condition { test, negated }: Condition) -> String {
    if negated { format!("(not t{test})") } else { format!("t{test}") }
}
