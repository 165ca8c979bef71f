//! Loops that are straight-line code at every optimisation level.

/// Above this arity a loop is as fast, and much smaller.
pub(crate) const UNROLLED_ARITY: usize = 32;

/// `unroll!(M, range, upwards, state, |state, index| ...)` folds over a constant `range`, which
/// has at most one index for each coordinate of `M`.
///
/// The tests are `const`, so only the steps that run are ever compiled: code grows with the work,
/// however deeply these nest. Debug builds get a loop, which compiles faster.
macro_rules! unroll {
    ($vector:ty, $range:expr, $upwards:expr, $initial:expr, |$state:ident, $index:ident| $body:expr) => {{
        let (start, len, upwards) = const { (($range).start, ($range).end - ($range).start, $upwards) };
        let (mut state, step) = $crate::kernel::unroll::typed_step(
            $initial,
            #[inline(always)]
            |$state, taken| {
                let $index = if upwards { start + taken } else { start + len - 1 - taken };
                $body
            },
        );
        if const {
            cfg!(debug_assertions) || <$vector>::ARITY > $crate::kernel::unroll::UNROLLED_ARITY
        } {
            for taken in 0..len {
                state = step(state, taken);
            }
        } else {
            unroll!(@steps state, step, $range,
                0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31);
        }
        state
    }};
    (@steps $state:ident, $step:ident, $range:expr, $($taken:literal)*) => {$(
        if const { ($range).end - ($range).start > $taken } {
            $state = $step($state, $taken);
        }
    )*};
}
pub(crate) use unroll;

/// Gives the closure its argument types.
#[inline(always)]
pub(crate) fn typed_step<S, F: Fn(S, usize) -> S>(initial: S, step: F) -> (S, F) {
    (initial, step)
}
