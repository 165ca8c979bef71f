//! The bounds that make a set.

use alloc::vec::Vec;

/// The largest dimension that is taken at run time. The error bounds of norms rely on it.
pub(crate) const MOST_VARIABLES: usize = 1 << 20;

/// All the bounds hold at once. Every list of numbers is as long as the dimension.
#[derive(Clone, Debug, Default)]
pub(crate) struct Shape {
    pub(crate) dimension: usize,
    pub(crate) caps: Option<Vec<usize>>,
    pub(crate) sums: Vec<SumBound>,
    pub(crate) norms: Vec<NormBound>,
}

/// The weighted sum lies in `least..=greatest`, which may be empty.
#[derive(Clone, Debug)]
pub(crate) struct SumBound {
    /// `None` if they are all 1.
    pub(crate) weights: Option<Vec<usize>>,
    pub(crate) least: usize,
    pub(crate) greatest: Option<usize>,
}

/// The q-norm of the weighted exponents is at most `k`.
#[derive(Clone, Debug)]
pub(crate) struct NormBound {
    /// `None` if they are all 1.
    pub(crate) weights: Option<Vec<usize>>,
    /// Positive and finite.
    pub(crate) q: f64,
    pub(crate) k: usize,
}

pub(super) fn weight(weights: &Option<Vec<usize>>, variable: usize) -> usize {
    weights.as_ref().map_or(1, |weights| weights[variable])
}

impl Shape {
    /// The weight of `variable` in each sum, and then in each norm.
    pub(super) fn weights(&self, variable: usize) -> impl Iterator<Item = usize> {
        let of_sums = self.sums.iter().map(|sum| &sum.weights);
        let all = of_sums.chain(self.norms.iter().map(|norm| &norm.weights));
        all.map(move |weights| weight(weights, variable))
    }

    /// The largest exponent that the upper bounds leave to `variable`, if any of them limits it.
    pub(crate) fn cap(&self, variable: usize) -> Option<usize> {
        let of_sums = self.sums.iter().map(|sum| sum.greatest);
        let ends = of_sums.chain(self.norms.iter().map(|norm| Some(norm.k)));
        let caps = ends.zip(self.weights(variable));
        let caps = caps.filter_map(|(end, weight)| end?.checked_div(weight));
        caps.chain(self.caps.as_ref().map(|caps| caps[variable])).min()
    }

    pub(crate) fn has_empty_range(&self) -> bool {
        self.sums.iter().any(|sum| sum.greatest.is_some_and(|greatest| greatest < sum.least))
    }
}
