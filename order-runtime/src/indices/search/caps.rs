//! The largest exponent that the bounds leave to each variable, which shows that a set is finite.

use super::shape::{Bound, Shape};
use alloc::vec;
use alloc::vec::Vec;

/// How many weights either method below may read: some tenths of a second.
const MOST_WORK: usize = 1 << 24;

impl Shape {
    /// Fills in and lowers the caps, of which there must be one for each variable. If some stay
    /// open, this gives a variable that the bounds were not shown to limit.
    pub(super) fn find_caps(&mut self) -> Result<(), usize> {
        debug_assert_eq!(self.caps.len(), self.dimension);
        self.tighten();
        if self.caps.contains(&None) && self.bounds.iter().any(Bound::is_signed) {
            self.bounds.push(self.combination()?);
            self.tighten();
        }
        self.caps.iter().position(Option::is_none).map_or(Ok(()), Err)
    }

    /// Each end of each range as (bound, sign, end): the sum times the sign is at most the end.
    fn sides(bounds: &[Bound]) -> impl Iterator<Item = (&Bound, i128, i128)> {
        let upper = bounds.iter().filter_map(|bound| Some((bound, 1, bound.greatest?)));
        upper.chain(bounds.iter().filter_map(|bound| Some((bound, -1, -bound.least?))))
    }

    /// Lowers the caps by one side at a time, until they stand still. A norm limits each of its
    /// variables as a sum would.
    fn tighten(&mut self) {
        if self.bounds.iter().any(|bound| bound.greatest.is_some() && bound.greatest < bound.least)
        {
            return self.empty();
        }
        for _ in 0..=MOST_WORK / (2 * self.bounds.len()).saturating_mul(self.dimension).max(1) {
            let before = self.caps.clone();
            if !Self::sides(&self.bounds).all(|side| lower_caps(&mut self.caps, side)) {
                return self.empty();
            }
            if self.caps == before {
                return;
            }
        }
    }

    /// A sum of multiples of the sides in which every variable without a cap has a positive weight.
    /// 2x - y ≤ 3 and 2y - x ≤ 3 limit nothing alone, but their sum does.
    ///
    /// It is the simplex method, on the greatest sum of those variables that keeps every side at or
    /// under zero. If that is bounded, the objective's row ends as the combination. Bland's rule
    /// picks the pivots, and Bareiss's division keeps them whole.
    fn combination(&self) -> Result<Bound, usize> {
        let (dimension, height) = (self.dimension, Self::sides(&self.bounds).count());
        let is_open = |column: usize| self.caps.get(column).is_none_or(Option::is_none);
        let first_open = (0..dimension).find(|&variable| is_open(variable)).unwrap_or(0);
        // The columns are the variables, a slack for each side, and the ends.
        let ends = dimension + height;
        let most_pivots = MOST_WORK.checked_div(height.saturating_mul(ends)).unwrap_or(0);
        let rows = Self::sides(&self.bounds).enumerate().map(|(at, (bound, sign, end))| {
            let weights = (0..dimension).map(|variable| sign * bound.weight(variable));
            weights.chain((0..height).map(|slack| (slack == at).into())).chain([end]).collect()
        });
        let mut rows: Vec<Vec<i128>> = if most_pivots > 0 { rows.collect() } else { vec![] };
        let mut objective = vec![0i128; ends + 1];
        (0..dimension).filter(|&at| is_open(at)).for_each(|at| objective[at] = -1);
        let (mut basis, mut scale) = (Vec::from_iter(dimension..ends), 1i128);
        for _ in 0..most_pivots {
            let Some(entering) = (0..ends).find(|&at| is_open(at) && objective[at] < 0) else {
                let narrow = |wide: i128| i64::try_from(wide).map(i128::from).or(Err(first_open));
                let weight =
                    |at: usize| objective[at].saturating_add(if is_open(at) { scale } else { 0 });
                let weights = (0..dimension).map(weight).map(narrow).collect::<Result<_, _>>()?;
                let greatest = Some(narrow(objective[ends])?);
                return Ok(Bound { weights, greatest, ..Bound::default() });
            };
            let limiting = (0..height).filter(|&row| rows[row][entering] > 0);
            let Some(leaving) = limiting.min_by_key(|&row| basis[row]) else {
                // The entering column grows without end, and these grow with it.
                let growing = (0..height).filter(|&row| rows[row][entering] < 0);
                return Err(growing.map(|row| basis[row]).fold(entering, usize::min));
            };
            let pivot = core::mem::take(&mut rows[leaving]);
            for row in rows.iter_mut().filter(|row| !row.is_empty()).chain([&mut objective]) {
                eliminate(row, &pivot, entering, scale).ok_or(first_open)?;
            }
            (scale, basis[leaving], rows[leaving]) = (pivot[entering], entering, pivot);
        }
        Err(first_open)
    }
}

/// Returns whether any index is on the right side.
fn lower_caps(caps: &mut [Option<u64>], (bound, sign, end): (&Bound, i128, i128)) -> bool {
    let weights = (0..).map(|variable| sign * bound.weight(variable));
    // The negative weights make the most room when their variables are at their caps.
    let mut negative = weights.clone().zip(&*caps).filter(|&(weight, _)| weight < 0);
    let room = negative
        .try_fold(end, |room, (weight, &cap)| room.checked_sub(weight.checked_mul(cap?.into())?));
    let Some(room) = room else { return true };
    for (weight, cap) in weights.zip(caps).filter(|&(weight, _)| weight > 0) {
        *cap = u64::try_from(room / weight).into_iter().chain(*cap).min();
    }
    room >= 0
}

/// Clears a column of `row`, unless a number overflows. `scale` is the pivot of the step before.
fn eliminate(row: &mut [i128], pivot: &[i128], column: usize, scale: i128) -> Option<()> {
    let factor = row[column];
    for (entry, other) in row.iter_mut().zip(pivot) {
        *entry = entry.checked_mul(pivot[column])?.checked_sub(other.checked_mul(factor)?)? / scale;
    }
    Some(())
}
