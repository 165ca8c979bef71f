//! A few hundred entries, with a bit for each in every row.

use super::scale::Scale;
use crate::base::exponent::Exponent;
use crate::monomial::MonomialMonoid;
use alloc::vec::Vec;
use core::array::from_fn;

/// A row is one cache line.
pub(super) const WORDS: usize = 8;
pub(super) const CAPACITY: usize = WORDS * u64::BITS as usize;

/// A set of a block's entries.
#[derive(Clone, Copy)]
#[repr(align(64))]
struct Row([u64; WORDS]);

impl Row {
    /// Moves the entries from `place` on up by one, and puts a new one there.
    #[inline(always)]
    fn insert(&mut self, place: usize, is_member: bool) {
        let (first, bit) = (place / u64::BITS as usize, place % u64::BITS as usize);
        for at in (first + 1..WORDS).rev() {
            self.0[at] = self.0[at] << 1 | self.0[at - 1] >> (u64::BITS - 1);
        }
        let (word, below) = (self.0[first], (1 << bit) - 1);
        self.0[first] = word & below | (word & !below) << 1 | u64::from(is_member) << bit;
    }
}

#[derive(Clone)]
pub(super) struct Block<M, V> {
    /// Ascending by value, and then by monomial.
    pub(super) entries: Vec<(M, V)>,
    /// For each variable, and each level in turn: the entries that are at most at that level. A last
    /// row has all the entries.
    rows: Vec<Row>,
}

impl<M: Copy, V> Block<M, V> {
    pub(super) fn new(
        entries: Vec<(M, V)>,
        monoid: &impl MonomialMonoid<Monomial = M>,
        scale: &Scale,
    ) -> Self {
        let mut block = Block { entries, rows: Vec::new() };
        block.fill_rows(monoid, scale);
        block
    }

    pub(super) fn fill_rows(&mut self, monoid: &impl MonomialMonoid<Monomial = M>, scale: &Scale) {
        debug_assert!(self.entries.len() <= CAPACITY);
        let all = monoid.arity() * scale.levels;
        self.rows.clear();
        self.rows.resize(all + 1, Row([0; WORDS]));
        for (place, entry) in self.entries.iter().enumerate() {
            let (at, bit) = (place / u64::BITS as usize, 1 << (place % u64::BITS as usize));
            self.rows[all].0[at] |= bit;
            monoid.with_decoded(entry.0, |exponents| {
                for (variable, level) in scale.round(exponents).iter().enumerate() {
                    self.rows[variable * scale.levels + level.to_wide() as usize].0[at] |= bit;
                }
            });
        }
        for rows in self.rows.chunks_exact_mut(scale.levels) {
            for level in 1..rows.len() {
                rows[level] = Row(from_fn(|at| rows[level].0[at] | rows[level - 1].0[at]));
            }
        }
    }

    /// `levels` are those of the entry's monomial.
    pub(super) fn insert(
        &mut self,
        place: usize,
        entry: (M, V),
        scale: &Scale,
        levels: &[impl Exponent],
    ) {
        debug_assert!(self.entries.len() < CAPACITY);
        self.entries.insert(place, entry);
        for (rows, own) in self.rows.chunks_exact_mut(scale.levels).zip(levels) {
            for (level, row) in rows.iter_mut().enumerate() {
                row.insert(place, own.to_wide() as usize <= level);
            }
        }
        self.rows[levels.len() * scale.levels].insert(place, true);
    }

    /// The places, ascending, of the entries that are at most at `levels` in every variable. All
    /// divisors are among them. The block has no entry past the first `USED` words of a row.
    #[inline(always)]
    pub(super) fn candidates<const USED: usize, T: Exponent>(
        &self,
        scale: &Scale,
        levels: &[T],
    ) -> impl Iterator<Item = usize> + use<USED, T, M, V> {
        debug_assert!(self.entries.len() <= USED * u64::BITS as usize);
        let mut common: [u64; USED] = from_fn(|at| self.rows[levels.len() * scale.levels].0[at]);
        for (variable, level) in levels.iter().enumerate() {
            let row = &self.rows[variable * scale.levels + level.to_wide() as usize];
            (0..USED).for_each(|at| common[at] &= row.0[at]);
        }
        let mut occupied = (0..USED).fold(0u32, |set, at| set | u32::from(common[at] != 0) << at);
        core::iter::from_fn(move || {
            let at = occupied.trailing_zeros() as usize;
            let word = common.get_mut(at)?;
            let place = at * u64::BITS as usize + word.trailing_zeros() as usize;
            *word &= *word - 1;
            occupied &= occupied - u32::from(*word == 0);
            Some(place)
        })
    }
}
