//! Finding the divisors of a monomial among many.
//!
//! The plain version tries each monomial in the order of the values. Here the entries stay in that
//! order, in [`block`]s. A block has a set of bits for each variable and exponent, so one AND for each
//! variable leaves the entries that can divide. Where large exponents had to be rounded, `divides`
//! then tries those. A few entries are quicker to sift, by one [`Sieve`] word each.

mod block;
mod scale;

use super::MonomialMonoid;
use crate::key::Sieve;
use alloc::vec::Vec;
use block::{Block, CAPACITY, WORDS};
use core::array::from_fn;
use core::fmt::{self, Debug, Formatter};
use scale::Scale;

/// Up to so many entries are tried one by one: the bits cost about as much as this many tests.
const fn most_scanned(arity: usize) -> usize {
    14 + arity
}

/// The same, where the monoid has a sieve.
const MOST_SIFTED: usize = 64;
/// So many entries are sifted between two branches.
const GROUP: usize = 8;

/// Many monomials, each with a value, and a quick answer to "which of them divide this one?".
/// Needs the feature `alloc`.
///
/// The value says which divisor is wanted: the least. Make it a polynomial's length and place, and
/// [`find`](Self::find) gives the shortest reducer. Among equal values the least monomial comes first,
/// and then the one inserted first, so no answer depends on how the index is arranged.
///
/// ```
/// use monomial_order::{DivisorIndex, KeyMonoid, MonomialMonoid, orders::Grevlex};
///
/// let s = KeyMonoid::<u8, 1>::new(&Grevlex, 2)?;
/// let (xx, xy, yyy) = (s.encode(&[2, 0])?, s.encode(&[1, 1])?, s.encode(&[0, 3])?);
/// let mut leads = DivisorIndex::new(&s);
/// leads.insert(xx, 30);
/// leads.insert(xy, 20);
/// leads.insert(yyy, 10);
///
/// let xxy = s.encode(&[2, 1])?;
/// assert_eq!(leads.find(xxy), Some((xy, &20)));
/// assert_eq!(leads.divisors(xxy).count(), 2);
///
/// assert_eq!(leads.remove_multiples(s.encode(&[0, 1])?), 2);
/// assert_eq!(leads.find(xxy), Some((xx, &30)));
/// # Ok::<(), monomial_order::MonoidError>(())
/// ```
#[derive(Clone)]
pub struct DivisorIndex<S: MonomialMonoid, V> {
    monoid: S,
    scale: Scale,
    /// None is empty.
    blocks: Vec<Block<S::Monomial, V>>,
    /// The sieve word of each entry, and then zeros. Empty unless the entries are to be sifted.
    sieve_words: Vec<[u64; GROUP]>,
}

impl<S: MonomialMonoid, V: Ord> DivisorIndex<S, V> {
    /// An empty index. It keeps its own copy of `monoid`.
    #[must_use]
    pub fn new(monoid: &S) -> Self {
        DivisorIndex {
            monoid: monoid.clone(),
            scale: Scale::new::<S::Exponent>(monoid.arity()),
            blocks: Vec::new(),
            sieve_words: Vec::new(),
        }
    }

    /// Adds an entry, even if `m` or `value` is there already.
    pub fn insert(&mut self, m: S::Monomial, value: V) {
        self.sieve_words.clear();
        self.insert_in_block(m, value);
        self.fill_sieve_words();
    }

    fn insert_in_block(&mut self, m: S::Monomial, value: V) {
        let DivisorIndex { monoid, scale, blocks, .. } = self;
        let is_before = |entry: &(S::Monomial, V)| (&entry.1, entry.0) <= (&value, m);
        if monoid.with_decoded(m, |exponents| scale.widen(exponents)) {
            blocks.iter_mut().for_each(|block| block.fill_rows(monoid, scale));
        }
        if blocks.is_empty() {
            return blocks.push(Block::new(alloc::vec![(m, value)], monoid, scale));
        }
        let mut at = blocks[1..].partition_point(|block| is_before(&block.entries[0]));
        let mut place = blocks[at].entries.partition_point(is_before);
        if blocks[at].entries.len() == CAPACITY {
            let upper = Block::new(blocks[at].entries.split_off(CAPACITY / 2), monoid, scale);
            blocks[at].fill_rows(monoid, scale);
            blocks.insert(at + 1, upper);
            if place > CAPACITY / 2 {
                (at, place) = (at + 1, place - CAPACITY / 2);
            }
        }
        monoid.with_decoded(m, |exponents| {
            blocks[at].insert(place, (m, value), scale, scale.round(exponents))
        });
    }

    fn fill_sieve_words(&mut self) {
        debug_assert!(self.sieve_words.is_empty());
        let [Block { entries, .. }] = &self.blocks[..] else { return };
        if entries.len() <= MOST_SIFTED
            && self.monoid.sieve_for_divisors(self.monoid.one()).is_some()
        {
            let sieve = |at: usize| self.monoid.sieve_for_divisors(entries.get(at)?.0);
            let group = |start| from_fn(|at| sieve(start + at).map_or(0, |sieve| sieve.word));
            self.sieve_words.extend((0..entries.len()).step_by(GROUP).map(group));
        }
    }

    /// Of the entries whose monomials divide `m`, the one with the least value.
    #[must_use]
    #[inline(always)]
    pub fn find(&self, m: S::Monomial) -> Option<(S::Monomial, &V)> {
        let found = if !self.sieve_words.is_empty()
            && let Some(sieve) = self.monoid.sieve_for_divisors(m)
        {
            self.find_by_sieve(m, sieve)
        } else if let [only] = &self.blocks[..]
            && only.entries.len() <= most_scanned(self.monoid.arity())
        {
            only.entries.iter().find(|entry| self.monoid.divides(entry.0, m))
        } else {
            self.find_by_bits(m)
        };
        found.map(|entry| (entry.0, &entry.1))
    }

    #[inline(always)]
    fn find_by_sieve(&self, m: S::Monomial, sieve: Sieve) -> Option<&(S::Monomial, V)> {
        for (group, words) in self.sieve_words.iter().enumerate() {
            let mut passed =
                words.iter().rfold(0, |set, &word| set + set + u32::from(sieve.passes(word)));
            while passed != 0 {
                let at = group * GROUP + passed.trailing_zeros() as usize;
                let entry = self.blocks[0].entries.get(at)?;
                if self.monoid.divides(entry.0, m) {
                    return Some(entry);
                }
                passed &= passed - 1;
            }
        }
        None
    }

    #[inline(never)]
    fn find_by_bits(&self, m: S::Monomial) -> Option<&(S::Monomial, V)> {
        self.monoid.with_decoded(m, |exponents| {
            let levels = self.scale.round(exponents);
            // Most bases fill only part of one block.
            self.blocks.iter().find_map(|block| match block.entries.len().div_ceil(64) {
                ..=2 => self.divisors_in::<2>(block, m, levels).next(),
                3..=4 => self.divisors_in::<4>(block, m, levels).next(),
                _ => self.divisors_in::<WORDS>(block, m, levels).next(),
            })
        })
    }

    #[inline(always)]
    fn divisors_in<'a, const USED: usize>(
        &'a self,
        block: &'a Block<S::Monomial, V>,
        m: S::Monomial,
        levels: &[S::Exponent],
    ) -> impl Iterator<Item = &'a (S::Monomial, V)> + use<'a, USED, S, V> {
        let candidates =
            block.candidates::<USED, _>(&self.scale, levels).map(|at| &block.entries[at]);
        candidates.filter(move |entry| self.scale.is_exact || self.monoid.divides(entry.0, m))
    }

    /// Every entry whose monomial divides `m`, from the least value up.
    pub fn divisors(&self, m: S::Monomial) -> impl Iterator<Item = (S::Monomial, &V)> {
        let divisors = self.blocks.iter().flat_map(move |block| {
            self.monoid
                .with_decoded(m, |x| self.divisors_in::<WORDS>(block, m, self.scale.round(x)))
        });
        divisors.map(|entry| (entry.0, &entry.1))
    }

    /// Removes every entry whose monomial `m` divides, and says how many there were.
    pub fn remove_multiples(&mut self, m: S::Monomial) -> usize {
        self.sieve_words.clear();
        let (before, mut blocks) = (self.len(), core::mem::take(&mut self.blocks));
        blocks.retain_mut(|block| {
            let len = block.entries.len();
            block.entries.retain(|entry| !self.monoid.divides(m, entry.0));
            if block.entries.len() < len {
                block.fill_rows(&self.monoid, &self.scale);
            }
            !block.entries.is_empty()
        });
        // Every block costs each look-up the same, so neighbours that have thinned out become one.
        blocks.dedup_by(|next, kept| {
            let are_thin = kept.entries.len() + next.entries.len() <= CAPACITY / 2;
            if are_thin {
                kept.entries.append(&mut next.entries);
                kept.fill_rows(&self.monoid, &self.scale);
            }
            are_thin
        });
        self.blocks = blocks;
        self.fill_sieve_words();
        before - self.len()
    }

    /// Removes every entry.
    pub fn clear(&mut self) {
        self.blocks.clear();
        self.sieve_words.clear();
    }
}

impl<S: MonomialMonoid, V> DivisorIndex<S, V> {
    /// Every entry, from the least value up.
    pub fn iter(&self) -> impl Iterator<Item = (S::Monomial, &V)> {
        self.blocks.iter().flat_map(|block| &block.entries).map(|entry| (entry.0, &entry.1))
    }

    /// The number of entries.
    #[must_use]
    pub fn len(&self) -> usize {
        self.blocks.iter().map(|block| block.entries.len()).sum()
    }

    /// Whether there is no entry.
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.blocks.is_empty()
    }
}

impl<S: MonomialMonoid, V: Debug> Debug for DivisorIndex<S, V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.iter()).finish()
    }
}
