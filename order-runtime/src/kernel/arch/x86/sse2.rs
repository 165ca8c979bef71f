//! 128-bit vectors.

use super::vector::Vector;
use crate::kernel::array::vector::Words;
use crate::kernel::array::words::chunk;
use safe_arch::*;

impl Words for m128i {
    #[inline(always)]
    fn from_words(word: impl Fn(usize) -> u64) -> Self {
        set_i64_m128i(word(1) as i64, word(0) as i64)
    }

    #[inline(always)]
    fn read(bytes: &[u8], start: usize) -> Self {
        chunk::<16>(bytes, start).into()
    }
}

impl Vector for m128i {
    #[inline(always)]
    fn sum_bytes(self) -> Self {
        sum_of_u8_abs_diff_m128i(self, Self::zero())
    }

    #[inline(always)]
    fn multiply_add(self, weights: Self) -> Self {
        mul_i16_horizontal_add_m128i(self, weights)
    }

    #[inline(always)]
    fn widen_bytes(self, high: bool) -> Self {
        match high {
            true => unpack_high_i8_m128i(self, Self::zero()),
            false => unpack_low_i8_m128i(self, Self::zero()),
        }
    }

    #[inline(always)]
    fn broadcast32(self, lane: usize) -> Self {
        match lane {
            0 => shuffle_ai_f32_all_m128i::<0x00>(self),
            1 => shuffle_ai_f32_all_m128i::<0x55>(self),
            2 => shuffle_ai_f32_all_m128i::<0xaa>(self),
            _ => shuffle_ai_f32_all_m128i::<0xff>(self),
        }
    }

    #[inline(always)]
    fn high_halves(self) -> Self {
        shr_imm_u64_m128i::<32>(self)
    }

    lanewise! {
        sub16 = sub_i16_m128i,
        add32 = add_i32_m128i,
        sub32 = sub_i32_m128i,
        add64 = add_i64_m128i,
        sub64 = sub_i64_m128i
    }

    #[inline(always)]
    fn fold(self, _: impl Fn(m128i, m128i) -> m128i) -> m128i {
        self
    }
}

#[inline(always)]
fn swap_words(vector: m128i) -> m128i {
    shuffle_ai_f32_all_m128i::<0b01_00_11_10>(vector)
}

/// The wrapping sum of the 64-bit lanes.
#[inline(always)]
pub(super) fn total64<W: Vector>(vector: W) -> i64 {
    let half = vector.fold(m128i::add64);
    get_i64_from_m128i_s(half.add64(swap_words(half)))
}

/// The wrapping sum of the 32-bit lanes.
#[inline(always)]
pub(super) fn total32<W: Vector>(vector: W) -> i32 {
    let half = vector.fold(m128i::add32);
    let word = half.add32(swap_words(half));
    get_i32_from_m128i_s(word.add32(word.broadcast32(1)))
}
