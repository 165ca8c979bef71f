//! 256-bit vectors, where the build enables AVX2.

use super::vector::Vector;
use crate::kernel::array::vector::Words;
use crate::kernel::array::words::chunk;
use safe_arch::*;

impl Words for m256i {
    #[inline(always)]
    fn from_words(word: impl Fn(usize) -> u64) -> Self {
        set_i64_m256i(word(3) as i64, word(2) as i64, word(1) as i64, word(0) as i64)
    }

    #[inline(always)]
    fn read(bytes: &[u8], start: usize) -> Self {
        chunk::<32>(bytes, start).into()
    }
}

impl Vector for m256i {
    #[inline(always)]
    fn sum_bytes(self) -> Self {
        sum_of_u8_abs_diff_m256i(self, Self::zero())
    }

    #[inline(always)]
    fn multiply_add(self, weights: Self) -> Self {
        mul_i16_horizontal_add_m256i(self, weights)
    }

    #[inline(always)]
    fn widen_bytes(self, high: bool) -> Self {
        match high {
            true => unpack_high_i8_m256i(self, Self::zero()),
            false => unpack_low_i8_m256i(self, Self::zero()),
        }
    }

    #[inline(always)]
    fn broadcast32(self, lane: usize) -> Self {
        match lane {
            0 => shuffle_ai_i32_half_m256i::<0x00>(self),
            1 => shuffle_ai_i32_half_m256i::<0x55>(self),
            2 => shuffle_ai_i32_half_m256i::<0xaa>(self),
            _ => shuffle_ai_i32_half_m256i::<0xff>(self),
        }
    }

    #[inline(always)]
    fn high_halves(self) -> Self {
        shr_imm_u64_m256i::<32>(self)
    }

    lanewise! {
        sub16 = sub_i16_m256i,
        add32 = add_i32_m256i,
        sub32 = sub_i32_m256i,
        add64 = add_i64_m256i,
        sub64 = sub_i64_m256i
    }

    #[inline(always)]
    fn fold(self, join: impl Fn(m128i, m128i) -> m128i) -> m128i {
        join(extract_m128i_m256i::<0>(self), extract_m128i_m256i::<1>(self))
    }
}
