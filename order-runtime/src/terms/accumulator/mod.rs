//! A sum under construction: a hash table of its totals, and a heap of their monomials.
//!
//! Most terms that are added meet a like term, and cost one look in the table. Only a new monomial
//! is ever compared. Roune and Stillman's *Practical Gröbner Basis Computation* (2012) weighs this
//! against other queues.

mod table;

use crate::base::exponent::add_exponents;
use crate::monomial::{MonoidError, MonomialMonoid, TermMonomial};
use alloc::collections::BinaryHeap;
use alloc::vec::Vec;
use core::fmt::{self, Debug, Formatter};
use table::Table;

/// A sum of multiples of term lists, read from its leading term down. Multiplication, division and
/// normal forms are each a short loop on it.
///
/// Each monomial has a running *total* of the type `A`, which starts as `A::default()`. It need not be
/// the coefficients' type: a `u64` can gather products modulo a prime, to be reduced once at the end.
/// The accumulator cannot tell a total of zero, and gives those back too.
///
/// ```
/// use monomial_order::{KeyMonoid, MonomialMonoid, orders::Grevlex, terms::Accumulator};
///
/// let s = KeyMonoid::<u8, 1>::new(&Grevlex, 2)?;
/// let (x, y) = (s.encode(&[1, 0])?, s.encode(&[0, 1])?);
///
/// // (x + y)(x - y)
/// let mut sum = Accumulator::new(&s);
/// for (m, c) in [(x, 1), (y, 1)] {
///     sum.add_multiple(m, &[(x, 1), (y, -1)], |total: &mut i64, d| *total += c * d)?;
/// }
/// assert_eq!(sum.pop(), Some((s.encode(&[2, 0])?, 1)));
/// assert_eq!(sum.pop(), Some((s.encode(&[1, 1])?, 0)));
/// assert_eq!(sum.pop(), Some((s.encode(&[0, 2])?, -1)));
/// assert_eq!(sum.pop(), None);
/// # Ok::<(), monomial_order::MonoidError>(())
/// ```
///
/// Its memory follows the most terms that it has held at one time, and is kept for the next sum. If a
/// closure panics, it stays usable, and no total is leaked or dropped twice. Its hash has no secret:
/// monomials chosen to collide can make it slow, though never wrong. Holding 2^28 terms or more at
/// one time may panic.
#[derive(Clone)]
pub struct Accumulator<S: MonomialMonoid, A> {
    monoid: S,
    totals: Table<S::Monomial, A>,
    /// The monomials of the first terms in `totals`. Later ones join it only when the greatest is asked for,
    /// so a sum that is drained whole never pays for the heap.
    queue: BinaryHeap<S::Monomial>,
}

impl<S: MonomialMonoid, A: Default> Accumulator<S, A> {
    /// An empty sum. It keeps its own copy of `monoid`.
    #[must_use]
    pub fn new(monoid: &S) -> Self {
        Accumulator { monoid: monoid.clone(), totals: Table::new(), queue: BinaryHeap::new() }
    }

    /// Adds `m` times `terms`. For each term in turn, `add` is given the total of the product's
    /// monomial and the term's coefficient.
    ///
    /// The terms may come in any order, and may be greater than those already popped.
    ///
    /// # Errors
    ///
    /// If a product does not fit the monoid. Nothing has changed then, and `add` has not been called.
    #[inline]
    pub fn add_multiple<C>(
        &mut self,
        m: S::Monomial,
        terms: &[(S::Monomial, C)],
        add: impl FnMut(&mut A, &C),
    ) -> Result<(), MonoidError> {
        let (monoid, monomials) = (&self.monoid, || terms.iter().map(|term| term.0));
        if !monoid.products_surely_fit(m, monomials())
            && let Some(other) = monomials().find(|&other| monoid.mul(m, other).is_none())
        {
            return Err(refusal(monoid, m, other));
        }
        let times_m = monoid.unchecked_multiplier(m);
        let products = terms.iter().map(|(other, coefficient)| (times_m(*other), coefficient));
        self.totals.add_each(products, add);
        Ok(())
    }

    /// The total of `m`, to add one term to. If there was none, there is one now.
    #[inline]
    pub fn total_mut(&mut self, m: S::Monomial) -> &mut A {
        self.totals.total_mut(m)
    }

    /// The greatest monomial and its total. It takes `&mut self` since terms are put in order only
    /// when that is needed.
    #[must_use]
    #[inline]
    pub fn peek(&mut self) -> Option<(S::Monomial, &A)> {
        self.queue_new_terms();
        let &m = self.queue.peek()?;
        Some((m, self.totals.get(m)))
    }

    /// Removes the greatest monomial and its total.
    #[inline]
    pub fn pop(&mut self) -> Option<(S::Monomial, A)> {
        self.queue_new_terms();
        Some(self.totals.remove(self.queue.pop()?))
    }

    #[inline(always)]
    fn queue_new_terms(&mut self) {
        for term in &self.totals.terms[self.queue.len()..] {
            self.queue.push(term.0);
        }
    }

    /// Empties the sum onto the end of `list`, descending. `finish` makes each total a coefficient, or
    /// gives `None` to drop the term; it sees them in no set order. This is quicker than popping all.
    pub fn drain_into<C>(
        &mut self,
        list: &mut Vec<(S::Monomial, C)>,
        mut finish: impl FnMut(A) -> Option<C>,
    ) {
        let start = list.len();
        list.reserve(self.len());
        self.queue.clear();
        list.extend(self.totals.drain().filter_map(|(m, total)| Some((m, finish(total)?))));
        TermMonomial::sort_terms_descending(&mut list[start..], true);
    }

    /// Drops every term, and keeps the memory.
    pub fn clear(&mut self) {
        self.queue.clear();
        drop(self.totals.drain());
    }

    /// Gives back the memory that the terms now held do not need.
    pub fn shrink_to_fit(&mut self) {
        self.totals.shrink_to_fit();
        self.queue.shrink_to_fit();
    }

    /// The number of monomials that have a total, be it zero.
    #[must_use]
    pub fn len(&self) -> usize {
        self.totals.terms.len()
    }

    /// Whether no monomial has a total.
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.totals.terms.is_empty()
    }
}

/// Why `a` times `b` does not fit.
#[cold]
fn refusal<S: MonomialMonoid>(monoid: &S, a: S::Monomial, b: S::Monomial) -> MonoidError {
    let mut product = monoid.with_decoded(a, |exponents| exponents.to_vec());
    match monoid.with_decoded(b, |exponents| add_exponents(&mut product, exponents, 1)) {
        Ok(()) => monoid.encode(&product).expect_err("the monomials come from another monoid"),
        Err((variable, exponent)) => MonoidError::Exponent { variable, exponent },
    }
}

impl<S: MonomialMonoid, A> Debug for Accumulator<S, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        (f.debug_struct("Accumulator").field("len", &self.totals.terms.len()))
            .finish_non_exhaustive()
    }
}
