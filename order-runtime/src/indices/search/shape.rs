//! The bounds that make a set.

use alloc::vec::Vec;

/// The largest dimension that is taken at run time. The error bounds of norms rely on it.
pub(crate) const MOST_VARIABLES: usize = 1 << 20;

/// All the bounds hold at once.
#[derive(Clone, Debug, Default)]
pub(crate) struct Shape {
    pub(crate) dimension: usize,
    /// One for each variable, or none at all.
    pub(crate) caps: Vec<Option<u64>>,
    pub(crate) bounds: Vec<Bound>,
}

/// The sum of the weighted exponents, or their q-norm, lies in a range. Each number has at most 64
/// bits beside its sign.
#[derive(Clone, Debug, Default)]
pub(crate) struct Bound {
    /// One for each variable, or none if they are all 1.
    pub(crate) weights: Vec<i128>,
    pub(crate) least: Option<i128>,
    pub(crate) greatest: Option<i128>,
    /// A norm has a positive and finite q, no negative weight, and only a `greatest`.
    pub(crate) q: Option<f64>,
}

impl Bound {
    #[inline]
    pub(super) fn weight(&self, variable: usize) -> i128 {
        self.weights.get(variable).copied().unwrap_or(1)
    }

    pub(super) fn is_signed(&self) -> bool {
        self.weights.iter().any(|&weight| weight < 0)
    }

    /// Whether it may rule out the index of zeros for being too small.
    pub(super) fn has_goal(&self) -> bool {
        self.least.is_some_and(|least| least > 0)
    }
}

impl Shape {
    /// Leaves no member.
    pub(super) fn empty(&mut self) {
        self.caps.fill(Some(0));
        self.bounds = alloc::vec![Bound { least: Some(1), ..Bound::default() }];
    }

    /// The least and greatest degree, if the shape is all the indices from the one to the other.
    pub(crate) fn degrees(&self) -> Option<(usize, usize)> {
        let is_plain = |bound: &Bound| bound.q.is_none() && bound.weights.iter().all(|&w| w == 1);
        let least = self.bounds.iter().filter_map(|bound| bound.least).fold(0, i128::max);
        let greatest = self.bounds.iter().filter_map(|bound| bound.greatest).min()?;
        let is_uncapped = self.caps.iter().flatten().all(|&cap| i128::from(cap) >= greatest);
        let degrees = (least.try_into().ok()?, greatest.try_into().ok()?);
        (is_uncapped && self.bounds.iter().all(is_plain)).then_some(degrees)
    }
}
