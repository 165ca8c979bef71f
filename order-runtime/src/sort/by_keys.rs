//! Choosing among the sorts that need memory. `None` means that the rows are still to be sorted.

use super::rows::{PlainRows, Rows};
use super::{ranking, runs, whole};
use crate::base::memory;
use crate::description::Description;
use alloc::vec::Vec;

/// Below this length the comparator is done before a packing has paid for itself.
const SHORTEST: usize = 128;

/// Up to this size, copying rows out and back is quicker than swapping them.
const GATHERED_BYTES: usize = 64;

pub(super) fn stable(order: &Description<'_>, rows: &mut impl Rows) -> Option<()> {
    runs::sort_if_few(rows).or_else(|| {
        keys_pay(order, rows)?;
        ranking::sources(order, rows).map(|sources| arrange(rows, sources))
    })
}

pub(super) fn plain<R: PlainRows>(order: &Description<'_>, rows: &mut R) -> Option<()> {
    if rows.len() >= SHORTEST / 2 && runs::sort_if_few(rows).is_some() {
        return Some(());
    }
    if keys_pay(order, rows).is_none() {
        let moves_dearly = (32..4 * SHORTEST).contains(&rows.len())
            && rows.arity() * size_of::<R::Element>() > 2 * GATHERED_BYTES;
        return moves_dearly
            .then(|| ranking::sources_by_comparing(rows))?
            .map(|sources| arrange(rows, sources));
    }
    whole::sort(order, rows).or_else(|| {
        let sources = ranking::sources(order, rows)?;
        if rows.arity() * size_of::<R::Element>() > GATHERED_BYTES
            || gather(rows, &sources).is_none()
        {
            arrange(rows, sources);
        }
        Some(())
    })
}

/// `None` if the comparator is sooner done.
fn keys_pay<R: Rows>(order: &Description<'_>, rows: &R) -> Option<()> {
    let (len, arity) = (rows.len(), rows.arity());
    // A bare run of many coordinates is compared by its first vector, however wide the rows are.
    let is_wide_run = arity > 32 && matches!(order.named(arity), Some((None, _)));
    if len < if is_wide_run { 4 * SHORTEST } else { SHORTEST } {
        return None;
    }
    // Where rows agree in most bytes, a key holds fewer of them than one vector does.
    let agreeing = |at| {
        let count =
            |a: &[R::Element], b: &[R::Element]| a.iter().zip(b).filter(|(a, b)| a == b).count();
        rows.read(at, |a| rows.read(at + len / 16, |b| count(a, b)))
    };
    let decide_little = is_wide_run
        && size_of::<R::Element>() == 1
        && (0..8).map(|pair| agreeing(pair * (len / 8))).sum::<usize>() > 5 * arity;
    (!decide_little).then_some(())
}

/// Puts row `sources[at]` at `at`. Following the cycles instead would wait for each load, and
/// mispredict each cycle's end.
fn arrange(rows: &mut impl Rows, mut sources: Vec<u64>) {
    const SOURCE: usize = cfg!(target_endian = "big") as usize;
    const PLACE: usize = 1 - SOURCE;
    // The free half of each word says where the row that is now there belongs.
    let links: &mut [[u32; 2]] = bytemuck::cast_slice_mut(&mut sources);
    for at in 0..links.len() {
        links[links[at][SOURCE] as usize][PLACE] = at as u32;
    }
    for at in 0..links.len() {
        let (source, place) = (links[at][SOURCE], links[at][PLACE]);
        rows.swap(at, source as usize);
        links[place as usize][SOURCE] = source;
        links[source as usize][PLACE] = place;
    }
}

fn gather(rows: &mut impl PlainRows, sources: &[u64]) -> Option<()> {
    let mut sorted = memory::with_capacity(rows.len() * rows.arity())?;
    sources.iter().for_each(|&at| rows.read(at as usize, |row| sorted.extend_from_slice(row)));
    if let Some(exponents) = rows.flat() {
        exponents.copy_from_slice(&sorted);
    } else {
        for at in 0..rows.len() {
            rows.write(at, |row| row.copy_from_slice(&sorted[at * row.len()..][..row.len()]));
        }
    }
    Some(())
}
