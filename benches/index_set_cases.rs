//! The sets that both benchmarks of index sets make.

use monomial_order::{IndexSet, IndexSetBuilder};

/// Variable j weighs a million times ln(j + 2), as in a basis for coefficients that decay by powers.
pub fn log_weights(dimension: u32) -> Vec<usize> {
    (0..dimension).map(|j| (1e6 * f64::from(j + 2).ln()).round() as usize).collect()
}

pub fn anisotropic(weights: &[usize], bound: usize) -> IndexSetBuilder<'static, u8> {
    IndexSet::builder(weights.len()).weighted_sum(weights, ..=bound)
}

/// An adaptive loop, which adds one admissible index at a time. Chance stands for its indicator.
pub fn grow(dimension: usize, len: usize) -> IndexSet<u8> {
    let mut set = IndexSet::from_sequence(dimension, [[0; 0]; 0]).unwrap();
    let (mut offered, mut rng) = (vec![vec![0; dimension]], fastrand::Rng::with_seed(1));
    while set.len() < len {
        let next = offered.swap_remove(rng.usize(..offered.len()));
        set.push_index(&next).unwrap();
        offered.extend(set.admissible_above(&next).unwrap());
    }
    set
}
