//! Shares in floating point. `core` has no `powf`, and the rounding of n/k must not be raised to a
//! large power.

use core::f64::consts::LN_2;

/// Both series have converged by then.
const TERMS: u32 = 18;

/// (n/k)^q to within 2^-48, for 0 < n < k.
///
/// The logarithm is a sum of positive terms, so its relative error e is a few roundings. An
/// exponent of -t then gives an error of about e·t·exp(-t), which is less than e.
pub(super) fn share(n: u64, k: u64, q: f64) -> f64 {
    exp_of_minus(q * log_of_ratio(k, n))
}

fn log_of_ratio(k: u64, n: u64) -> f64 {
    let doublings = (k / n).ilog2();
    let near = n << doublings;
    // The logarithm of k/near is twice the inverse hyperbolic tangent of this, which is under 1/3.
    let z = (k - near) as f64 / (k as f64 + near as f64);
    let series = (0..TERMS).rfold(0.0, |sum, term| sum * z * z + 1.0 / f64::from(2 * term + 1));
    f64::from(doublings) * LN_2 + 2.0 * z * series
}

fn exp_of_minus(t: f64) -> f64 {
    let halvings = (t / LN_2) as u32;
    let Some(divisor) = 1u64.checked_shl(halvings) else { return 0.0 };
    let rest = t - f64::from(halvings) * LN_2;
    (1..=TERMS).rfold(1.0, |sum, term| 1.0 - sum * (rest / f64::from(term))) / divisor as f64
}
