//! What the slice kernels need, in NEON.
//!
//! Moving data between a word and a vector is slow here. A run's answer is needed in words, so runs use
//! no vectors. A sum uses them only on blocks that were loaded whole.

use super::vector::Vector;
use crate::base::exponent::Exponent;
use crate::kernel::array::vector::Words;
use crate::kernel::array::words;
use crate::kernel::slice::block::{BYTES, Block, Eight, Products};
use crate::kernel::slice::two_words::TwoWords;
use bytemuck::{bytes_of, cast, pod_read_unaligned};

/// A block as two words, and perhaps as a vector too. Once inlined, the compiler knows which.
#[derive(Clone, Copy)]
pub(in crate::kernel) struct Lanes {
    words: TwoWords,
    /// The same bytes, if one load gave them.
    loaded: Option<Vector>,
}

impl Lanes {
    #[inline(always)]
    fn vector(self) -> Vector {
        self.loaded.unwrap_or(cast(self.words))
    }
}

impl Block for Lanes {
    /// The part of the sum that was added in words, and the part in lanes of [`sum_bits`].
    type Sums = (i64, Vector);

    #[inline(always)]
    fn load<T: Exponent>(bytes: &[u8; BYTES]) -> Self {
        Lanes { words: TwoWords::load::<T>(bytes), loaded: Some(cast(*bytes)) }
    }

    #[inline(always)]
    fn from_words(low: u64, high: u64) -> Self {
        Lanes { words: [low, high], loaded: None }
    }

    #[inline(always)]
    fn and(self, mask: Self) -> Self {
        let loaded = self.loaded.map(|lanes| lanes & mask.vector());
        Lanes { words: self.words.and(mask.words), loaded }
    }

    #[inline(always)]
    fn are_equal<const N: usize>(a: [Self; N], b: [Self; N]) -> bool {
        TwoWords::are_equal(a.map(|block| block.words), b.map(|block| block.words))
    }

    #[inline(always)]
    fn run<T: Exponent, const N: usize>(a: [Self; N], b: [Self; N], from_last: bool) -> (u64, u64) {
        TwoWords::run::<T, N>(a.map(|block| block.words), b.map(|block| block.words), from_last)
    }

    #[inline(always)]
    fn difference<T: Exponent>(a: Self, b: Self) -> Self::Sums {
        let Some(a) = a.loaded else {
            return (TwoWords::difference::<T>(a.words, b.words), Vector::zero());
        };
        let (bits, signed) = (T::LANE_BITS, T::LANE_SIGNED);
        let (a, b) = (a.add_neighbours(bits, signed), b.vector().add_neighbours(bits, signed));
        let lanes = a.sub(b, 2 * bits);
        (0, if bits == 8 { lanes.add_neighbours(16, true) } else { lanes })
    }

    #[inline(always)]
    fn add<T: Exponent>(first: Self::Sums, second: Self::Sums) -> Self::Sums {
        (first.0.wrapping_add(second.0), first.1.add(second.1, sum_bits::<T>()))
    }

    #[inline(always)]
    fn total<T: Exponent>((word, lanes): Self::Sums) -> i64 {
        word.wrapping_add(lanes.total(sum_bits::<T>()))
    }
}

#[inline(always)]
const fn sum_bits<T: Exponent>() -> usize {
    if T::LANE_BITS <= 16 { 32 } else { 64 }
}

/// The product of `a - b` with weights whose absolute values add up to at most `i16::MAX`.
#[inline(always)]
pub(in crate::kernel) fn small_product<T: Exponent>(
    weights: &[i64],
    a: &[T],
    b: &[T],
) -> Option<i64> {
    Gathered::of_slices(weights, a, b)
}

/// Sums of products, in lanes of [`sum_bits`].
#[derive(Clone, Copy)]
struct Gathered(Vector);

impl Products for Gathered {
    type Block = Lanes;

    #[inline(always)]
    fn zero() -> Self {
        Gathered(Vector::zero())
    }

    #[inline(always)]
    fn add<T: Exponent>(
        self,
        weights: Eight<'_, i64>,
        mask: Lanes,
        a: Eight<'_, T>,
        b: Eight<'_, T>,
    ) -> Self {
        let weights = |half: usize| {
            let [low, high]: [Vector; 2] = cast(*weights[half]);
            low.even_lanes32(high) & Vector::widen16(mask.vector().halves()[half])
        };
        let products = |half: usize| four_products(weights(half), a[half], b[half]);
        Gathered(self.0.add(products(0).add(products(1), sum_bits::<T>()), sum_bits::<T>()))
    }

    #[inline(always)]
    fn total<T: Exponent>(self) -> Option<i64> {
        Some(self.0.total(sum_bits::<T>()))
    }
}

/// Lanes that add up to the product of `a - b` with four weights of 32 bits.
#[inline(always)]
fn four_products<T: Exponent>(weights: Vector, a: &[T; 4], b: &[T; 4]) -> Vector {
    let (a, b, signed) = (bytes_of(a), bytes_of(b), T::LANE_SIGNED);
    match T::LANE_BITS {
        8 => {
            let half = |x| cast(u64::from(pod_read_unaligned::<u32>(x)));
            let differences = Vector::wide_differences(half(a), half(b), 8, signed);
            Vector::widen16(differences.halves()[0]).mul(weights, 32)
        }
        16 => {
            let (a, b) = (pod_read_unaligned(a), pod_read_unaligned(b));
            Vector::wide_differences(a, b, 16, signed).mul(weights, 32)
        }
        _ => {
            let to_signed = Vector::splat(words::sign_bits(32) ^ words::to_unsigned::<[T; 1]>());
            let product =
                |x| (pod_read_unaligned::<Vector>(x) ^ to_signed).wide_products32(weights);
            product(a).sub(product(b), 64)
        }
    }
}
