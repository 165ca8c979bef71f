//! Orders of very many stages, such as long permutations.
//!
//! A kernel for each stage would take minutes to compile. This walks the description instead, and
//! stops at the first stage that decides. With so many stages, nearly all are short.

use crate::base::exponent::{Exponent, Exponents};
use crate::description::{Description, Rows, Stage};
use crate::kernel::slice;
use crate::kernel::static_order::StaticOrder;
use crate::kernel::verdict::Verdict;
use core::cmp::Ordering;

/// Takes all the stages of `O` into `verdict`.
#[inline(always)]
pub fn by_stages<O: StaticOrder, V: Verdict, M: Exponents>(verdict: V, a: &M, b: &M) -> V {
    verdict.push_ordering(compare(const { &O::STATIC_DESCRIPTION }, a.as_ref(), b.as_ref()))
}

#[inline(never)]
fn compare<T: Exponent>(order: &Description<'_>, a: &[T], b: &[T]) -> Ordering {
    let b = &b[..a.len()];
    for stage in order.stages {
        let (ordering, descending) = match stage {
            Stage::Run(run) if run.start + 1 == run.end => {
                if a[run.start] == b[run.start] {
                    continue;
                }
                (a[run.start].cmp(&b[run.start]), run.descending)
            }
            Stage::Run(run) => {
                let mut pairs = a[run.start..run.end].iter().zip(&b[run.start..run.end]);
                let differ = |(a, b): &(&T, &T)| a != b;
                let deciding = if run.from_last { pairs.rfind(differ) } else { pairs.find(differ) };
                (deciding.map_or(Ordering::Equal, |(a, b)| a.cmp(b)), run.descending)
            }
            Stage::Sum(sum) => (
                slice::compare_sums(&a[sum.start..sum.end], &b[sum.start..sum.end]),
                sum.descending,
            ),
            Stage::Weights(rows) => (compare_products(order, rows, a, b), false),
        };
        if ordering.is_ne() {
            return if descending != order.conversed { ordering.reverse() } else { ordering };
        }
    }
    Ordering::Equal
}

fn compare_products<T: Exponent>(
    order: &Description<'_>,
    rows: &Rows,
    a: &[T],
    b: &[T],
) -> Ordering {
    let (a, b) = (&a[rows.start..rows.end], &b[rows.start..rows.end]);
    let mut orderings = (0..rows.count)
        .map(|index| slice::compare_products(order.row(rows, index), rows.norm, a, b));
    orderings.find(|ordering| ordering.is_ne()).unwrap_or(Ordering::Equal)
}
