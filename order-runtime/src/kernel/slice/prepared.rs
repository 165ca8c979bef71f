//! An order's kernels, chosen once for an arity that is known only at run time.
//!
//! A comparison is one call through a table, and nothing else: any more would keep a caller's
//! closure from being inlined into a sort, which costs as much as the kernel does.

use super::linear::Linear;
use super::run::{is_byte, lex_of_bytes};
use super::steps::{Kernel, LEX, Step, find_step, kernels};
use crate::base::exponent::Exponent;
use crate::description::Description;
use alloc::{boxed::Box, vec::Vec};
use core::cmp::Ordering;
use core::ops::Range;

/// One step, or the list of several.
#[derive(Clone, Default)]
pub(crate) struct Prepared {
    kernel: usize,
    range: Range<usize>,
    pub(super) weights: Box<[i64]>,
    steps: Box<[Prepared]>,
    linear: Linear,
}

/// The table has the steps' kernels, then `by_steps`, and then `by_linear` for each arity.
const BY_STEPS: usize = kernels::<u8>().as_flattened().len();
/// A power of two, so that an index needs no test.
const TABLE_LEN: usize = 64;

impl Prepared {
    pub(crate) fn new(order: &Description<'_>, arity: usize) -> Self {
        let step = |step: Step<'_>| Prepared {
            kernel: step.kernel(),
            range: step.range,
            weights: step.weights.into(),
            ..Prepared::default()
        };
        let mut steps: Vec<Step<'_>> = Vec::new();
        find_step(order, arity, |next| {
            let joined = steps.last().and_then(|lead| lead.then(&next));
            steps.truncate(steps.len() - usize::from(joined.is_some()));
            steps.push(joined.unwrap_or(next));
            None::<()>
        });
        let steps: Box<[_]> = steps.into_iter().map(step).collect();
        let linear = if order.named(arity).is_some() { None } else { Linear::new(order, arity) };
        match (linear, &*steps) {
            (Some(linear), _) => {
                Prepared { kernel: BY_STEPS + arity, steps, linear, ..Prepared::default() }
            }
            (None, [only]) => only.clone(),
            (None, _) => Prepared { kernel: BY_STEPS, steps, ..Prepared::default() },
        }
    }

    #[inline(always)]
    pub(crate) fn compare<T: Exponent>(&self, a: &[T], b: &[T]) -> Ordering {
        if const { is_byte::<T>() } && self.kernel == LEX && a.len() >= 4 {
            return lex_of_bytes(a, b);
        }
        self.call(a, b)
    }

    #[inline(always)]
    fn call<T: Exponent>(&self, a: &[T], b: &[T]) -> Ordering {
        (const { &table::<T>() })[self.kernel % TABLE_LEN](a, b, self)
    }
}

const fn table<T: Exponent>() -> [Kernel<T>; TABLE_LEN] {
    let mut table: [Kernel<T>; TABLE_LEN] = [by_steps; TABLE_LEN];
    let (of_steps, others) = table.split_at_mut(BY_STEPS);
    of_steps.copy_from_slice(kernels::<T>().as_flattened());
    macro_rules! linear {
        ($($arity:literal)*) => { $(others[$arity] = by_linear::<T, $arity>;)* };
    }
    linear!(2 3 4 5 6 7 8 9 10);
    table
}

fn by_linear<T: Exponent, const N: usize>(a: &[T], b: &[T], order: &Prepared) -> Ordering {
    match a.first_chunk::<N>().zip(b.first_chunk()).and_then(|(a, b)| order.linear.compare(a, b)) {
        Some(ordering) => ordering,
        None => by_steps(a, b, order),
    }
}

#[inline(never)]
fn by_steps<T: Exponent>(a: &[T], b: &[T], order: &Prepared) -> Ordering {
    let b = &b[..a.len()];
    for step in &order.steps {
        match step.call(&a[step.range.clone()], &b[step.range.clone()]) {
            Ordering::Equal => {}
            decided => return decided,
        }
    }
    Ordering::Equal
}
