//! The kernels for (variable, exponent) pairs, which are read once and never stored on the heap.

use crate::base::error::SparseError;
use crate::base::exponent::Exponent;
use crate::description::{Description, Run, Stage, Sum};
use core::cell::Cell;
use core::cmp::Ordering;
use core::hint::select_unpredictable;
use core::ops::Range;

/// No order but a named one has more variables.
const MOST_VARIABLES: usize = 1024;
/// Differences that fit a buffer small enough to clear at every call.
const FEW: usize = 32;

/// A monomial's pairs but for the zeros. They end early at a fault, which is kept.
struct Pairs<'a, I> {
    pairs: I,
    arity: Option<usize>,
    checks_order: bool,
    previous: Option<usize>,
    fault: &'a Cell<Option<SparseError>>,
}

impl<T: Exponent, I: Iterator<Item = (usize, T)>> Iterator for Pairs<'_, I> {
    type Item = (usize, T);

    #[inline(always)]
    fn next(&mut self) -> Option<(usize, T)> {
        let fault = loop {
            let (variable, exponent) = self.pairs.next()?;
            match (self.arity, self.previous.replace(variable)) {
                (Some(arity), _) if variable >= arity => {
                    break SparseError::PastArity { variable, arity };
                }
                (_, Some(previous)) if self.checks_order && variable <= previous => {
                    break SparseError::OutOfOrder { previous, variable };
                }
                _ if exponent == T::default() => {}
                _ => return Some((variable, exponent)),
            }
        };
        self.fault.set(Some(fault));
        None
    }
}

impl<T: Exponent, I: Iterator<Item = (usize, T)>> Pairs<'_, I> {
    #[inline(always)]
    fn has_checks(&self) -> bool {
        self.checks_order || self.arity.is_some()
    }

    /// The sum of the exponents from `head` on.
    #[inline(always)]
    fn degree(mut self, head: Option<(usize, T)>) -> i128 {
        let Some((_, first)) = head else { return 0 };
        let add = |sum: i128, (_, exponent): (usize, T)| sum.wrapping_add(exponent.to_wide());
        if self.has_checks() {
            self.fold(first.to_wide(), add)
        } else if self.pairs.size_hint().0 < 16 {
            // A plain loop ends in one guess of the processor's, and an unrolled one in three.
            self.pairs.by_ref().fold(first.to_wide(), add)
        } else {
            self.pairs.fold(first.to_wide(), add)
        }
    }
}

/// The earlier variable of two pairs that are not both missing, and its exponent in each.
#[inline(always)]
fn earlier<T: Exponent>(a: Option<(usize, T)>, b: Option<(usize, T)>) -> (usize, T, T) {
    let missing = (usize::MAX, T::default());
    let ((at, x), (other, y)) = (a.unwrap_or(missing), b.unwrap_or(missing));
    let first = at.min(other);
    (
        first,
        select_unpredictable(at == first, x, missing.1),
        select_unpredictable(other == first, y, missing.1),
    )
}

/// The variables in which two monomials differ, ascending, each with its two exponents.
#[inline(always)]
fn differences<T: Exponent>(
    mut a: impl Iterator<Item = (usize, T)>,
    mut b: impl Iterator<Item = (usize, T)>,
) -> impl Iterator<Item = (usize, T, T)> {
    let mut heads = (a.next(), b.next());
    let merged = core::iter::from_fn(move || {
        heads.0.or(heads.1)?;
        let (at, x, y) = earlier(heads.0, heads.1);
        if x != T::default() {
            heads.0 = a.next();
        }
        if y != T::default() {
            heads.1 = b.next();
        }
        Some((at, x, y))
    });
    merged.filter(|(_, x, y)| x != y)
}

/// A variable past a fixed arity is always a fault, and pairs out of order are if `checks_order`.
#[inline(always)]
pub(crate) fn compare<T: Exponent>(
    order: &Description<'_>,
    checks_order: bool,
    a: impl Iterator<Item = (usize, T)>,
    b: impl Iterator<Item = (usize, T)>,
) -> Result<Ordering, SparseError> {
    let (arity, as_named) = (order.arity, order.named(order.arity.unwrap_or(usize::MAX)));
    // The other orders count on it for the size of their buffer.
    let (checks_order, fault) = (checks_order || as_named.is_none(), &Cell::new(None));
    let a = Pairs { pairs: a, arity, checks_order, previous: None, fault };
    let b = Pairs { pairs: b, arity, checks_order, previous: None, fault };
    let ordering = match as_named {
        Some(stages) => named(stages, a, b),
        None => buffered(order, differences(a, b)),
    };
    fault.get().map_or(Ok(ordering), Err)
}

#[inline(always)]
fn named<T: Exponent>(
    (sum, run): (Option<Sum>, Run),
    mut a: Pairs<'_, impl Iterator<Item = (usize, T)>>,
    mut b: Pairs<'_, impl Iterator<Item = (usize, T)>>,
) -> Ordering {
    let step = |(_, x, y): (usize, T, T)| x.to_wide().wrapping_sub(y.to_wide());
    let (degree, deciding) = if run.from_last {
        differences(a, b)
            .map(step)
            .fold((0i128, 0), |(degree, _), step| (degree.wrapping_add(step), step))
    } else {
        // Equal pairs add as much to both degrees, so the sums start at the first difference.
        let (x, y) = loop {
            match (a.next(), b.next()) {
                (Some(x), Some(y)) if x == y => {}
                heads => break heads,
            }
        };
        let reads_all = sum.is_some() || a.has_checks();
        (if reads_all { a.degree(x).wrapping_sub(b.degree(y)) } else { 0 }, step(earlier(x, y)))
    };
    let by_degree = sum.map_or(Ordering::Equal, |sum| oriented(degree, sum.descending));
    by_degree.then(oriented(deciding, run.descending))
}

#[inline(always)]
fn oriented(difference: i128, descending: bool) -> Ordering {
    if descending { 0.cmp(&difference) } else { difference.cmp(&0) }
}

/// Stages may visit the variables in any order, so the differences are kept on the stack.
fn buffered<T: Exponent>(
    order: &Description<'_>,
    differences: impl Iterator<Item = (usize, T, T)>,
) -> Ordering {
    #[inline(never)]
    fn many<T: Exponent>(
        order: &Description<'_>,
        differences: impl Iterator<Item = (u16, T, T)>,
    ) -> Ordering {
        by_stages(order, fill(&mut [Default::default(); MOST_VARIABLES], differences))
    }
    fn fill<X>(buffer: &mut [X], items: impl Iterator<Item = X>) -> &[X] {
        let len = buffer.iter_mut().zip(items).map(|(slot, item)| *slot = item).count();
        &buffer[..len]
    }
    let (mut differences, mut buffer) =
        (differences.map(|(at, x, y)| (at as u16, x, y)), [Default::default(); FEW]);
    let few = fill(&mut buffer, differences.by_ref());
    if few.len() < FEW {
        return by_stages(order, few);
    }
    let ordering = many(order, few.iter().copied().chain(differences.by_ref()));
    // With a difference in every variable the buffer is full before any fault is read.
    differences.for_each(drop);
    ordering
}

fn by_stages<T: Exponent>(order: &Description<'_>, differences: &[(u16, T, T)]) -> Ordering {
    let within = |Range { start, end }: Range<usize>| {
        let from = &differences[differences.partition_point(|item| usize::from(item.0) < start)..];
        let within = &from[..from.partition_point(|item| usize::from(item.0) < end)];
        within.iter().map(move |&(at, x, y)| (usize::from(at) - start, x.to_wide() - y.to_wide()))
    };
    let mut values = order.stages.iter().map(|stage| match stage {
        Stage::Sum(sum) => (within(sum.start..sum.end).map(|(_, step)| step).sum(), sum.descending),
        Stage::Weights(rows) => {
            let steps = within(rows.start..rows.end);
            let product =
                |row: &[i64]| steps.clone().map(|(at, step)| step * i128::from(row[at])).sum();
            let mut products = (0..rows.count).map(|index| product(order.row(rows, index)));
            (products.find(|&product| product != 0).unwrap_or(0), false)
        }
        Stage::Run(run) => {
            let mut steps = within(run.start..run.end);
            let deciding = if run.from_last { steps.next_back() } else { steps.next() };
            (deciding.map_or(0, |(_, step)| step), run.descending)
        }
    });
    let (value, descending) = values.find(|&(value, _)| value != 0).unwrap_or_default();
    oriented(value, descending != order.conversed)
}
