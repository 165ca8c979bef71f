//! Loops that an optimised build turns into straight-line code, and an unoptimised one into calls.
//!
//! No `cfg` can tell the two apart: this code is generic, so it is compiled at the level of whichever
//! crate uses it. The optimiser itself decides, in [`inline_if_optimised`].

/// Above this arity, or this many steps, a loop is as fast and much smaller.
pub(crate) const UNROLLED: usize = 32;

/// `unroll!(M, range, upwards, state, |state, index| ...)` folds over a constant `range` in a
/// kernel for the vectors `M`.
///
/// Each `if` in it is `const`, so only the steps that run are ever compiled: code grows with the work,
/// however deeply these nest.
macro_rules! unroll {
    ($vector:ty, $range:expr, $upwards:expr, $initial:expr, |$state:ident, $index:ident| $body:expr) => {{
        let (start, len, upwards) = const { (($range).start, unroll!(@len $range), $upwards) };
        let (mut state, step) = $crate::kernel::array::unroll::typed_step(
            $initial,
            #[inline(always)]
            |$state, taken| {
                let $index = if upwards { start + taken } else { start + len - 1 - taken };
                $body
            },
        );
        if const {
            use $crate::kernel::array::unroll::UNROLLED;
            <$vector>::ARITY > UNROLLED || unroll!(@len $range) > UNROLLED
        } {
            for taken in 0..len {
                state = step(state, taken);
            }
        } else {
            // The length is split into powers of two: 13 steps are written out as 1, then 4, then 8.
            unroll!(@steps state, step, len, $range,
                1 [0] 2 [0 1] 4 [0 1 2 3] 8 [0 1 2 3 4 5 6 7]
                16 [0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15]
                32 [0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31]);
        }
        state
    }};
    (@len $range:expr) => { ($range).end - ($range).start };
    (@steps $state:ident, $step:ident, $len:ident, $range:expr, $($bit:literal [$($offset:literal)*])*) => {$(
        if const { unroll!(@len $range) & $bit != 0 } {
            $($state = $crate::kernel::array::unroll::take_step(
                &$step,
                $state,
                ($len & ($bit - 1)) + $offset,
            );)*
        }
    )*};
}
pub(crate) use unroll;

/// Gives the closure its argument types.
#[inline(always)]
pub(crate) fn typed_step<S, F: Fn(S, usize) -> S>(initial: S, step: F) -> (S, F) {
    (initial, step)
}

/// Calls `body` through a `dyn` reference. An optimised build sees through that and inlines the body,
/// and an unoptimised one keeps the call. With `#[inline(always)]` alone, an unoptimised build would
/// give each inlined copy its own stack slots, and a few large orders would overflow the stack.
#[inline(always)]
pub(in crate::kernel) fn inline_if_optimised<R>(body: impl Fn() -> R) -> R {
    let step = core::convert::identity(
        #[inline(always)]
        |(), _: usize| body(),
    );
    take_step(&step, (), 0)
}

/// [`inline_if_optimised`] for one step of a loop.
#[inline(always)]
pub(crate) fn take_step<S, R>(step: &impl Fn(S, usize) -> R, state: S, index: usize) -> R {
    // The index is zero, but is unknown until `S` is. So optimising this crate cannot remove the `dyn`
    // call early: only the build of the caller's crate can.
    let zero = const { size_of::<S>() / usize::MAX };
    [step as &dyn Step<S, R>][zero].take(state, index)
}

/// In place of `dyn Fn`, whose three methods would each compile the step again.
trait Step<S, R> {
    fn take(&self, state: S, index: usize) -> R;
}

impl<S, R, F: Fn(S, usize) -> R> Step<S, R> for F {
    #[inline(always)]
    fn take(&self, state: S, index: usize) -> R {
        self(state, index)
    }
}
