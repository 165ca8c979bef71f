//! Every number that chooses how to sort. None can make a result wrong. Ratios are from
//! `benches/sweep.rs` and `benches/sorting.rs` on Zen 4, against the standard library's code.

/// Fewer rows go straight to the comparator: the probe alone is ten comparisons.
pub(super) const FEWEST_PROBED: usize = 48;
/// The probe looks at √n / 2 pairs of rows: at least so many, and at most so many for each run
/// that it could accept. A shuffle then turns far more often than the runs would.
pub(super) const FEWEST_PROBES: usize = 4;
pub(super) const PROBES_PER_RUN: usize = 8;
/// So many rows after a sorted list are inserted by bisection. Three in 2,000: 3.6×, not 1.1×.
pub(super) const MOST_APPENDED: usize = 8;
/// Lex on wide rows tries so many exponents one by one. Without that, short lists ran at 0.5×.
pub(super) const LEAD: usize = 8;

/// The numbers that depend on how quick the comparator is.
pub(crate) struct Limits {
    pub(super) fewest_keyed: usize,
    /// Up to so many sorted runs are merged.
    pub(super) most_runs: usize,
    /// Keys are not used if, of so many sampled rows, more than `most_repeats` repeat a key.
    pub(super) witnesses: usize,
    pub(super) most_repeats: usize,
}

/// Keys overtake the comparator between 96 and 128 rows, and the merge at three runs (0.7×).
const USUAL: Limits = Limits { fewest_keyed: 128, most_runs: 2, witnesses: 12, most_repeats: 5 };
/// A merge with branches is a third quicker on real terms, where keys draw level at ten runs.
const BRANCHING: Limits = Limits { most_runs: 6, ..USUAL };
/// Tied rows get new keys unless those would all tie too: sparse rows gain from any split.
pub(super) const REKEYING: Limits = Limits { most_repeats: 10, ..USUAL };
/// Lex and its like compare so quickly that keys lost with 256 distinct rows (0.7×). These are
/// not probed either until keys could be used: on 128 sorted rows that cost 0.7×.
const UNGRADED: Limits =
    Limits { fewest_keyed: 1024, most_runs: 128, witnesses: 128, most_repeats: 10 };
/// The same on rows of one word, where keys gave 0.7× at 2,000 rows and 1.5× at 30,000.
const ONE_WORD: Limits = Limits { fewest_keyed: 8192, ..UNGRADED };

#[inline(always)]
pub(super) fn limits(is_lex_like: bool, row_bytes: usize, can_branch: bool) -> Limits {
    match (is_lex_like, can_branch) {
        (true, _) if row_bytes <= size_of::<u64>() => ONE_WORD,
        (true, _) => UNGRADED,
        (false, true) => BRANCHING,
        (false, false) => USUAL,
    }
}

/// Rows this short and this few are all looked at. That costs what testing each for an outlier would.
pub(super) const ALL_SEEN_ARITY: usize = 32;
pub(super) const ALL_SEEN_ROWS: usize = 1 << 14;
/// Otherwise one row in so many is, within the bounds of one group and the most groups.
pub(super) const ROWS_PER_SAMPLED: usize = 8;
/// A row passes a group's greatest exponent with a chance under 1 in 129; and if 1 row in 100 is
/// huge, one of eight groups is free of them nine times in ten.
pub(super) const SAMPLE_GROUP: usize = 128;
pub(super) const MOST_GROUPS: usize = 8;
/// Rows are dealt to the groups so many at a time, so that they are read in streams.
pub(super) const HAND: usize = 32;
/// Chance adds about a bit to each coordinate, which has two or more. A huge row adds many.
pub(super) const fn is_far_wider(bits: u32, than: u32) -> bool {
    bits > than.saturating_add(than / 2 + 8)
}

/// Up to this many coordinates, a multiplication for each costs less than a sum on its own.
pub(super) const MOST_MULTIPLIED: usize = 16;
/// The rows for one dynamic call: as many as a `u128` has bits to mark.
pub(super) const BATCH: usize = 128;
/// Fewer tied rows go to the comparator. Rows that need a second key are wide, so a sample is dear.
pub(super) const FEWEST_REKEYED: usize = 256;
/// So that rows which stay tied through many fields cost a bounded number of passes.
pub(super) const MOST_REKEYINGS: u32 = 12;

/// Fewer keys go to the standard sort, which at 128 takes 6.5 ns each to the digits' 5.3.
pub(super) const FEWEST_FOR_DIGITS: usize = 64;
/// Two tables of 2^12 counts fill the first cache, of 32 KB.
pub(super) const WIDEST_DIGIT: u32 = 12;
/// More keys are first split by their leading digit. At a million that is as quick, and steadier.
pub(super) const CACHED_KEYS: usize = 1 << 18;
/// So many leading digits tell nearly all keys apart. For 256 keys, two take 4.9 ns and all 7.5.
pub(super) const fn most_passes(len: usize) -> u32 {
    if len > CACHED_KEYS { 1 } else { len.ilog2() / 3 }
}

/// `normalize` does not ask whether a shorter list is normalised: on two terms that cost 0.65×.
pub(crate) const FEWEST_CHECKED: usize = 16;
/// Nor does it sample a shorter one for like terms: on 128 wide terms that cost 0.6×.
pub(crate) const FEWEST_HASHED: usize = 512;
/// Up to so many runs are merged without hashing, which on three ran at 0.17×.
pub(crate) const MOST_RUNS_UNHASHED: usize = 8;
/// Hashing needs so many repeats in its sample, which is one like term for each term, and so many
/// distinct monomials. With two it ran at 0.7×.
pub(crate) const FEWEST_REPEATS: usize = 8;
pub(crate) const FEWEST_DISTINCT: usize = 6;
/// The sample is too small to repeat if the monomials are more. A table of two million ran at 0.65×.
pub(crate) const MOST_DISTINCT: usize = 1 << 19;
