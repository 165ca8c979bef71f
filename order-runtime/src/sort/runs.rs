//! Input that is a few sorted runs, which merging sorts faster than keys do.

use super::in_place::reverse;
use super::rows::Rows;
use crate::base::exponent::Exponent;
use core::cmp::Ordering::{self, Equal, Greater, Less};

/// Merging costs a pass for each doubling of the runs, and keys cost about three such passes.
const MOST_BREAKS: usize = 4;

/// The standard merge looks for no runs in fewer.
const FEWEST_ROWS: usize = 24;

/// Sorts the rows if they look like a few runs, in either direction. It only probes: the merge has
/// to find the runs anyway, and a wrong guess costs nothing but time.
pub(super) fn sort_if_few(rows: &mut impl Rows) -> Option<()> {
    if rows.len() < FEWEST_ROWS {
        return None;
    }
    fetch(rows);
    let probes = (rows.len() / 80).clamp(2, 32);
    let stride = (rows.len() - 1) / probes;
    let (mut breaks, mut has_ties, mut descends) = (0, false, false);
    // Neighbours show a shuffle. Uneven leaps show short runs, even if the stride is a multiple of them.
    let offsets = [0, 1, 2, 3 + (stride - 3) * 3 / 13, 4 + (stride - 4) * 8 / 13, stride];
    for start in (0..probes).map(|probe| probe * stride) {
        let steps: [_; 5] =
            core::array::from_fn(|at| rows.compare(start + offsets[at], start + offsets[at + 1]));
        let (rises, falls) = (steps.contains(&Less), steps.contains(&Greater));
        breaks += usize::from(rises && falls);
        if breaks > MOST_BREAKS.min(probes.div_ceil(2)) {
            return None;
        }
        has_ties |= steps.contains(&Equal);
        descends |= falls && !rises;
    }
    // The standard merge sees a descending run end at every tie.
    if descends && has_ties {
        return if breaks == 0 { reverse_stably(rows) } else { None };
    }
    rows.merge_runs()
}

/// Reads short input in order. Out of the cache, each probe would wait for its own rows, and
/// together they would take as long as the merge.
fn fetch<R: Rows>(rows: &R) {
    const MOST_ROWS: usize = 2048;
    let firsts = (0..rows.len().min(MOST_ROWS) / 2).map(|pair| {
        rows.read(2 * pair, |row| row.first().map_or(0, |first| first.to_wide() as u8))
    });
    core::hint::black_box(firsts.fold(0, u8::wrapping_add));
}

/// Sorts rows that never ascend.
fn reverse_stably(rows: &mut impl Rows) -> Option<()> {
    let len = rows.len();
    (1..len).map(|at| rows.compare(at - 1, at)).all(Ordering::is_ge).then_some(())?;
    reverse(rows, 0..len);
    let mut start = 0;
    for end in 1..=len {
        if end == len || rows.compare(start, end).is_ne() {
            reverse(rows, start..end);
            start = end;
        }
    }
    Some(())
}
