//! A property test that aims at the sampler. The sorts fit their keys to a few of the rows, so here
//! far-off rows are put among those few, among the others, or both.

use fastrand::Rng;
use monomial_order::prelude::*;
use std::cell::RefCell;

type Row = Vec<i16>;

/// Grevlex on rows of any length, as a key for the standard sort.
fn rank(row: &[i16]) -> (i64, Vec<i32>) {
    (row.iter().map(|&e| i64::from(e)).sum(), row.iter().rev().map(|&e| -i32::from(e)).collect())
}

/// The rows that the sort looks at before it packs them all, found by watching it. It first checks
/// every length, and packs the rows in order, so what it reads between the two is the sample.
fn sampled(rows: &[Row]) -> Vec<bool> {
    let (reads, mut ids) = (RefCell::new(Vec::new()), Vec::from_iter(0..rows.len()));
    order!(grevlex).sort_by_external_slice(&mut ids, |&id| {
        reads.borrow_mut().push(id);
        &rows[id][..]
    });
    let reads = &reads.borrow()[rows.len() + 1..];
    let packing = reads.windows(6).position(|ids| ids == [0, 1, 2, 3, 4, 5]).unwrap_or(0);
    let mut is_sampled = vec![false; rows.len()];
    reads[..packing].iter().for_each(|&id| is_sampled[id] = true);
    is_sampled
}

fn check(rows: &[Row], case: &str) {
    let mut expected = Vec::from_iter(0..rows.len());
    expected.sort_by_cached_key(|&id| rank(&rows[id]));
    let mut ids = Vec::from_iter(0..rows.len());
    order!(grevlex).sort_by_external_slice(&mut ids, |&id| &rows[id][..]);
    assert!(ids == expected, "{case}");

    let (mut flat, arity) = (rows.concat(), rows[0].len());
    order!(grevlex).sort_flat(&mut flat, arity);
    assert!(flat.chunks(arity).eq(expected.iter().map(|&id| &rows[id][..])), "{case}");
}

#[test]
fn where_the_sample_does_and_does_not_look() {
    // Rows that fit a key, and rows that do not; short enough to be looked at whole, and not.
    for (seed, (arity, len)) in (0..).zip([(4, 16_500), (5, 400), (33, 1_100), (70, 300)]) {
        let mut rng = Rng::with_seed(seed);
        let top = if arity == 33 { 102 } else { 108 };
        let rows: Vec<Row> =
            (0..len).map(|_| (0..arity).map(|_| rng.i16(100..top)).collect()).collect();
        let is_sampled = sampled(&rows);
        let seen = is_sampled.iter().filter(|&&is| is).count();
        assert!(arity == 5 || (100..len * 3 / 4).contains(&seen), "{seen}");

        // One row in so many is an outlier: of those that are sampled, and of the others.
        let rarities = [[0, 60], [0, 1], [100, 0], [1, 0], [150, 150]];
        for rarity in &rarities[..if len > 10_000 { 2 } else { rarities.len() }] {
            let mut rows = rows.clone();
            for (row, &is_sampled) in rows.iter_mut().zip(&is_sampled) {
                let rarity = rarity[usize::from(!is_sampled)];
                if rarity > 0 && rng.u32(..rarity) == 0 {
                    let far = [i16::MIN, i16::MAX, 0, 99, top, 300][rng.usize(..6)];
                    // Every exponent, or one, or two that leave the degree as it was.
                    match rng.u8(..3) {
                        0 => row.fill(far),
                        1 => row[rng.usize(..arity)] = far,
                        _ => (row[0], row[arity - 1]) = (row[0] + 50, row[arity - 1] - 50),
                    }
                }
            }
            check(&rows, &format!("{len} rows of {arity}, rarities {rarity:?}"));
        }
    }
}
