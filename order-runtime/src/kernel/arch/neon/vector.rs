//! The operations that the NEON kernels are written in. Most take the width of their operands'
//! lanes, which is a constant once inlined.

#![allow(unsafe_code, reason = "NEON's intrinsics have no light safe wrapper")]

use crate::kernel::array::vector::Words;
use crate::kernel::array::words::chunk;
use bytemuck::{Pod, Zeroable, cast};
use core::arch::aarch64::*;
use core::ops::{BitAnd, BitXor};

/// Sixteen bytes, in lanes of any width.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub(in crate::kernel) struct Vector(uint64x2_t);

// SAFETY: this is a transparent wrapper of a type that is `Zeroable`.
unsafe impl Zeroable for Vector {}
// SAFETY: this is a transparent wrapper of a type that is `Pod`.
unsafe impl Pod for Vector {}

/// Calls an intrinsic on operands of its size, whatever their lanes.
macro_rules! neon {
    ($intrinsic:ident($($operand:expr),*)) => {{
        let operands = ($(cast($operand),)*);
        // SAFETY: the build enables NEON, and no intrinsic in this file touches memory.
        unsafe { neon!(@call $intrinsic operands [0 1] [] $($operand),*) }
    }};
    (@call $intrinsic:ident $operands:ident [$next:tt $($free:tt)*] [$($taken:tt)*] $first:expr $(, $rest:expr)*) => {
        neon!(@call $intrinsic $operands [$($free)*] [$($taken)* $next] $($rest),*)
    };
    (@call $intrinsic:ident $operands:ident $free:tt [$($taken:tt)*]) => {
        $intrinsic($($operands.$taken),*)
    };
}

/// Calls the intrinsic for lanes of `$bits`, and gives the result the caller's type.
macro_rules! by_width {
    ($bits:expr, $operands:tt, $($width:pat => $intrinsic:ident),*) => {
        match $bits {
            $($width => cast(neon!($intrinsic $operands)),)*
        }
    };
}

impl Words for Vector {
    #[inline(always)]
    fn from_words(word: impl Fn(usize) -> u64) -> Self {
        cast(neon!(vcombine_u64(word(0), word(1))))
    }

    #[inline(always)]
    fn read(bytes: &[u8], start: usize) -> Self {
        cast(u128::from_ne_bytes(chunk(bytes, start)))
    }
}

macro_rules! bitwise {
    ($($operator:ident::$method:ident = $intrinsic:ident),*) => {$(
        impl $operator for Vector {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                cast(neon!($intrinsic(self, other)))
            }
        }
    )*};
}
bitwise!(BitAnd::bitand = vandq_u64, BitXor::bitxor = veorq_u64);

/// Eight bytes, in lanes of any width.
pub(super) type Half = uint8x8_t;

impl Vector {
    #[inline(always)]
    pub(super) fn halves(self) -> [Half; 2] {
        [neon!(vget_low_u8(self)), neon!(vget_high_u8(self))]
    }

    #[inline(always)]
    pub(super) fn join(low: Half, high: Half) -> Self {
        cast(neon!(vcombine_u8(low, high)))
    }

    #[inline(always)]
    pub(super) fn add(self, other: Self, bits: usize) -> Self {
        by_width!(bits, (self, other), 16 => vaddq_u16, 32 => vaddq_u32, _ => vaddq_u64)
    }

    #[inline(always)]
    pub(super) fn sub(self, other: Self, bits: usize) -> Self {
        by_width!(bits, (self, other), 16 => vsubq_u16, 32 => vsubq_u32, _ => vsubq_u64)
    }

    /// The low halves of the products.
    #[inline(always)]
    pub(super) fn mul(self, other: Self, bits: usize) -> Self {
        by_width!(bits, (self, other), 16 => vmulq_u16, _ => vmulq_u32)
    }

    /// The 64-bit products of signed 32-bit lanes, those of the high half added to those of the low.
    #[inline(always)]
    pub(super) fn wide_products32(self, other: Self) -> Self {
        let low: Self = cast(neon!(vmull_s32(self.halves()[0], other.halves()[0])));
        low.add(cast(neon!(vmull_high_s32(self, other))), 64)
    }

    /// The low 32 bits of each word: those of `self`, and then those of `other`.
    #[inline(always)]
    pub(super) fn even_lanes32(self, other: Self) -> Self {
        cast(neon!(vuzp1q_u32(self, other)))
    }

    /// Signed lanes of 16 bits, in lanes of 32.
    #[inline(always)]
    pub(super) fn widen16(lanes: Half) -> Self {
        cast(neon!(vmovl_s16(lanes)))
    }

    /// `a - b`, in lanes twice as wide.
    #[inline(always)]
    pub(super) fn wide_differences(a: Half, b: Half, bits: usize, signed: bool) -> Self {
        by_width!((bits, signed), (a, b),
            (8, false) => vsubl_u8, (_, false) => vsubl_u16,
            (8, true) => vsubl_s8, (_, true) => vsubl_s16)
    }

    /// Each even lane plus the next, in a lane twice as wide.
    #[inline(always)]
    pub(super) fn add_neighbours(self, bits: usize, signed: bool) -> Self {
        by_width!((bits, signed), (self),
            (8, false) => vpaddlq_u8, (16, false) => vpaddlq_u16, (_, false) => vpaddlq_u32,
            (8, true) => vpaddlq_s8, (16, true) => vpaddlq_s16, (_, true) => vpaddlq_s32)
    }

    /// The wrapping sums of neighbouring lanes: those of `self`, and then those of `other`.
    #[inline(always)]
    pub(super) fn add_pairs(self, other: Self, bits: usize) -> Self {
        by_width!(bits, (self, other), 16 => vpaddq_u16, _ => vpaddq_u32)
    }

    /// Signed lanes at half their width. They saturate, so each keeps its sign.
    #[inline(always)]
    pub(super) fn narrow(self, bits: usize) -> Half {
        by_width!(bits, (self), 16 => vqmovn_s16, _ => vqmovn_s32)
    }

    /// The sum of signed lanes, if it fits one of them.
    #[inline(always)]
    pub(super) fn total(self, bits: usize) -> i64 {
        match bits {
            16 => neon!(vaddvq_s16(self)).into(),
            32 => neon!(vaddvq_s32(self)).into(),
            _ => neon!(vaddvq_s64(self)),
        }
    }

    /// The sum of unsigned lanes.
    #[inline(always)]
    pub(super) fn wide_total(self, bits: usize) -> u64 {
        match bits {
            8 => neon!(vaddlvq_u8(self)).into(),
            _ => neon!(vaddlvq_u16(self)).into(),
        }
    }
}
