//! The fraction that a floating-point number stands for.

/// In lowest terms.
#[derive(Clone, Copy, Debug)]
pub(super) struct Fraction {
    pub(super) numerator: u128,
    pub(super) denominator: u128,
}

impl Fraction {
    /// The first convergent of the continued fraction of `q` that rounds to `q`: 2/5 for `0.4`, and
    /// 1/3 for `1.0 / 3.0`. `q` must lie from 2^-6 to 2^70.
    pub(super) fn rounding_to(q: f64) -> Self {
        const SCALE: u128 = 1 << 58;
        let whole = q as u128;
        let (mut dividend, mut divisor) = (SCALE, ((q - whole as f64) * SCALE as f64) as u128);
        let mut before = Fraction { numerator: 1, denominator: 0 };
        let mut now = Fraction { numerator: whole, denominator: 1 };
        while divisor > 0 && now.numerator as f64 / now.denominator as f64 != q {
            let quotient = dividend / divisor;
            (dividend, divisor) = (divisor, dividend % divisor);
            let numerator = quotient * now.numerator + before.numerator;
            let denominator = quotient * now.denominator + before.denominator;
            (before, now) = (now, Fraction { numerator, denominator });
        }
        now
    }
}
