//! Integers and conditions that depend on the exponents.
//!
//! An integer is a linear [`Form`] in unknowns. Sums taken in any order are then the same form,
//! which is what a solver that works on bits cannot see. The few operations that are not linear
//! make a new unknown, and only where interval bounds cannot do without one. Every rewrite in this
//! module is an identity on the integers; nothing here knows of LLVM or of orders.

mod bitwise;
mod bounds;
mod divide;
mod evaluate;
mod form;
mod lanes;
mod sign;
#[cfg(test)]
mod tests;

pub use bitwise::Bitwise;
pub use bounds::Interval;
pub use evaluate::Evaluation;
pub use form::{Atom, Form, Int, power};

use std::collections::HashMap;
use std::ops::Not;

/// What an unknown stands for.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Unknown {
    /// Any value in its range. They are numbered from 0 as they are made.
    Free(usize),
    /// A form, named so that it can be shifted.
    Named(Form),
    /// A form divided by a positive number, and rounded down.
    Quotient(Form, Int),
    /// The first form where the condition holds, and the second elsewhere.
    Choice(Condition, Form, Form),
    /// An operation on the bits of natural numbers. The solver is told only some facts about it.
    Bits(Bitwise, Vec<Form>),
}

/// A [`Test`] or its negation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Condition {
    pub test: usize,
    pub negated: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Test {
    True,
    Negative(Form),
    Both(Condition, Condition),
}

impl Condition {
    pub const TRUE: Condition = Condition { test: 0, negated: false };
    pub const FALSE: Condition = Condition { test: 0, negated: true };
}

impl Not for Condition {
    type Output = Condition;

    fn not(self) -> Condition {
        Condition { negated: !self.negated, ..self }
    }
}

/// The unknowns and tests of one proof. Equal ones are made once.
#[derive(Debug)]
pub struct Terms {
    unknowns: Vec<(Unknown, Interval)>,
    unknown_ids: HashMap<Unknown, usize>,
    tests: Vec<Test>,
    test_ids: HashMap<Test, usize>,
    signs: HashMap<Form, Condition>,
    free: usize,
    /// Whether the rewrites in `lanes.rs` apply.
    pub by_lanes: bool,
}

impl Terms {
    pub fn new() -> Terms {
        Terms {
            unknowns: Vec::new(),
            unknown_ids: HashMap::new(),
            tests: vec![Test::True],
            test_ids: HashMap::new(),
            signs: HashMap::new(),
            free: 0,
            by_lanes: false,
        }
    }

    pub fn unknown(&self, id: usize) -> &Unknown {
        &self.unknowns[id].0
    }

    pub fn test(&self, id: usize) -> &Test {
        &self.tests[id]
    }

    pub fn free_count(&self) -> usize {
        self.free
    }

    /// A new unknown that may be anything in `range`.
    pub fn free(&mut self, range: Interval) -> Form {
        self.free += 1;
        self.define(Unknown::Free(self.free - 1), range)
    }

    fn define(&mut self, unknown: Unknown, range: Interval) -> Form {
        let id = *self.unknown_ids.entry(unknown).or_insert_with_key(|unknown| {
            self.unknowns.push((unknown.clone(), range));
            self.unknowns.len() - 1
        });
        self.shifted(id, 0)
    }

    fn condition(&mut self, test: Test) -> Condition {
        let test = *self.test_ids.entry(test).or_insert_with_key(|test| {
            self.tests.push(test.clone());
            self.tests.len() - 1
        });
        Condition { test, negated: false }
    }

    /// `x < y`, left for the solver with no rewriting. Claims are stated with this, so that a wrong
    /// rewrite cannot make the same mistake on both sides.
    pub fn less_as_written(&mut self, x: &Form, y: &Form) -> Condition {
        self.condition(Test::Negative(x.minus(y)))
    }

    /// `x = y`, likewise.
    pub fn equal_as_written(&mut self, x: &Form, y: &Form) -> Condition {
        let (less, greater) = (self.less_as_written(x, y), self.less_as_written(y, x));
        self.and(!less, !greater)
    }

    /// Whether `x` is in `range`, likewise.
    pub fn within_as_written(&mut self, x: &Form, range: &Interval) -> Condition {
        let below = self.less_as_written(x, &Form::constant(range.low.clone()));
        let above = self.less_as_written(&Form::constant(range.high.clone()), x);
        self.and(!below, !above)
    }

    pub fn and(&mut self, p: Condition, q: Condition) -> Condition {
        match (p.min(q), p.max(q)) {
            (Condition::TRUE, other) => other,
            (Condition::FALSE, _) => Condition::FALSE,
            _ if p == q => p,
            _ if p == !q => Condition::FALSE,
            (p, q) => self.condition(Test::Both(p, q)),
        }
    }

    pub fn or(&mut self, p: Condition, q: Condition) -> Condition {
        !self.and(!p, !q)
    }

    pub fn xor(&mut self, p: Condition, q: Condition) -> Condition {
        self.either(p, !q, q)
    }

    pub fn all(&mut self, conditions: impl IntoIterator<Item = Condition>) -> Condition {
        conditions.into_iter().fold(Condition::TRUE, |all, next| self.and(all, next))
    }

    pub fn any(&mut self, conditions: impl IntoIterator<Item = Condition>) -> Condition {
        !self.all(conditions.into_iter().map(Not::not))
    }

    /// `then` where `test` holds, and `otherwise` elsewhere.
    pub fn either(&mut self, test: Condition, then: Condition, otherwise: Condition) -> Condition {
        if then == otherwise {
            return then;
        }
        let (then, otherwise) = (self.and(test, then), self.and(!test, otherwise));
        self.or(then, otherwise)
    }

    /// `then` where `test` holds, and `otherwise` elsewhere.
    pub fn choice(&mut self, test: Condition, then: &Form, otherwise: &Form) -> Form {
        let range = self.bounds(then).hull(&self.bounds(otherwise));
        self.choice_within(test, then, otherwise, range)
    }

    fn choice_within(&mut self, test: Condition, x: &Form, y: &Form, range: Interval) -> Form {
        match (test, x.minus(y).as_constant()) {
            (Condition::TRUE, _) => x.clone(),
            (Condition::FALSE, _) => y.clone(),
            (_, Some(step)) if y.terms.is_empty() || x == y => {
                y.plus(&self.flag(test).times(step.clone()))
            }
            _ => self.define(Unknown::Choice(test, x.clone(), y.clone()), range),
        }
    }

    /// 1 where `test` holds, and 0 elsewhere.
    pub fn flag(&mut self, test: Condition) -> Form {
        if test.negated {
            return Form::constant(1).minus(&self.flag(!test));
        }
        if test == Condition::TRUE {
            return Form::constant(1);
        }
        self.flag_from_top_bit(test).unwrap_or_else(|| {
            let choice = Unknown::Choice(test, Form::constant(1), Form::constant(0));
            self.define(choice, Interval::unsigned(1))
        })
    }

    /// The value in `range` that is nearest to `x`.
    pub fn clamp(&mut self, x: &Form, range: &Interval) -> Form {
        let (low, high) = (Form::constant(range.low.clone()), Form::constant(range.high.clone()));
        let (below, above) = (self.less(x, &low), self.less(&high, x));
        let nearest_end = self.choice(below, &low, &high);
        let outside = self.or(below, above);
        self.choice_within(outside, &nearest_end, x, range.clone())
    }
}
