//! What one sum's upper end leaves of the way to another sum's lower end.
//!
//! This is what makes a fixed degree together with a fixed weight quick to list.

/// Two budgets at one level.
#[derive(Clone, Copy)]
pub(super) struct Tradeoff {
    /// The budget with a lower end to reach.
    pub(super) goal: usize,
    /// The budget with an upper end.
    pub(super) limit: usize,
    pub(super) here: Rate,
    /// The best among the later levels.
    pub(super) later: Rate,
}

/// A unit of some exponent adds `gain` to the goal, and `cost` to the limit.
#[derive(Clone, Copy)]
pub(super) struct Rate {
    pub(super) gain: u64,
    pub(super) cost: u64,
}

impl Rate {
    pub(super) const NOTHING: Rate = Rate { gain: 0, cost: 1 };

    pub(super) fn or_better(self, other: Rate) -> Rate {
        if times(other.gain, self.cost) > times(self.gain, other.cost) { other } else { self }
    }
}

impl Tradeoff {
    /// The least and greatest exponent after which the later levels, at their best rate, could still
    /// gain what is `missing` within what is left of `room`.
    #[inline]
    pub(super) fn exponents(&self, missing: u64, room: u64) -> Option<(u64, u64)> {
        let (here, later) = (self.here, self.later);
        // In units of 1/later.cost of the goal: what the later levels alone can gain and must gain,
        // and what each unit here takes from the first and from the second.
        let (can, must) = (times(later.gain, room), times(later.cost, missing));
        let (takes, gives) = (times(later.gain, here.cost), times(later.cost, here.gain));
        match (can >= must, takes > gives) {
            (true, true) => {
                Some((0, ((can - must) / (takes - gives)).try_into().unwrap_or(u64::MAX)))
            }
            (true, false) => Some((0, u64::MAX)),
            (false, _) if takes >= gives => None,
            (false, _) => Some(((must - can).div_ceil(gives - takes).try_into().ok()?, u64::MAX)),
        }
    }
}

fn times(a: u64, b: u64) -> u128 {
    u128::from(a) * u128::from(b)
}
