//! Every number that chooses how to sort, with what set it. None can make a result wrong.

use crate::description::{Run, Sum};

pub(crate) const FEWEST_PROBED: usize = 48;
pub(super) const FEWEST_PROBES: usize = 4;
pub(super) const PROBES_PER_RUN: usize = 4;

pub(crate) struct Limits {
    pub(super) fewest_probed: usize,
    pub(super) fewest_keyed: usize,
    pub(super) most_runs: usize,
    pub(super) witnesses: usize,
    pub(super) most_repeats: usize,
}

pub(super) const USUAL: Limits = Limits {
    fewest_probed: FEWEST_PROBED,
    fewest_keyed: 128,
    most_runs: 2,
    witnesses: 12,
    most_repeats: 5,
};
const BRANCHING: Limits = Limits { most_runs: 6, ..USUAL };
const UNGRADED: Limits = Limits {
    fewest_probed: 1024,
    fewest_keyed: 1024,
    most_runs: 128,
    witnesses: 128,
    most_repeats: 10,
};
const ONE_WORD: Limits = Limits { fewest_probed: 8192, fewest_keyed: 8192, ..UNGRADED };

impl Limits {
    #[inline(always)]
    pub(super) fn of(
        named: Option<(Option<Sum>, Run)>,
        row_bytes: usize,
        can_branch: bool,
    ) -> Limits {
        match named {
            Some((None, _)) if row_bytes <= 8 => ONE_WORD,
            Some((None, _)) => UNGRADED,
            _ if can_branch => BRANCHING,
            _ => USUAL,
        }
    }
}

pub(super) const ALL_SEEN_ARITY: usize = 32;
pub(super) const ALL_SEEN_ROWS: usize = 1 << 14;
pub(super) const ROWS_PER_SAMPLED: usize = 8;
pub(super) const SAMPLE_GROUP: usize = 128;
pub(super) const MOST_GROUPS: usize = 8;
pub(super) const fn is_far_wider(bits: u32, than: u32) -> bool {
    bits > than.saturating_add(than / 2 + 8)
}
pub(super) const MOST_MULTIPLIED: usize = 16;
pub(super) const BATCH: usize = 128;
pub(super) const FEWEST_REKEYED: usize = 256;
pub(super) const MOST_REKEYINGS: u32 = 12;
pub(super) const WIDEST_DIGIT: u32 = 12;
pub(super) const CACHED_KEYS: usize = 1 << 20;
pub(super) const FEWEST_FOR_DIGITS: usize = 64;
pub(super) const fn most_passes(len: usize) -> u32 {
    if len > CACHED_KEYS { 1 } else { len.ilog2() / 3 }
}
pub(crate) const MOST_RUNS_UNHASHED: usize = 8;
pub(super) const MOST_APPENDED: usize = 8;
pub(super) const LEAD: usize = 8;
pub(crate) const FEWEST_CHECKED: usize = 16;
pub(crate) const FEWEST_REPEATS: usize = 8;
pub(crate) const FEWEST_DISTINCT: usize = 6;
pub(crate) const FEWEST_HASHED: usize = 512;
pub(super) const HAND: usize = 32;
