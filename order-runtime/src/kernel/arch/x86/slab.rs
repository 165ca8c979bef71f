//! A *slab* is some coordinates of two monomials as 16-bit lanes, which is what `pmaddwd` multiplies.

use super::vector::{self, Vector, to_signed16};
use crate::base::exponent::{Exponent, Exponents};
use crate::kernel::array::vector::Words;
use crate::kernel::array::words;
use bytemuck::cast;
use core::ops::Range;
use safe_arch::{m128i, pack_i32_to_i16_m128i, shl_imm_u32_m128i, shr_imm_i32_m128i};

/// Coordinates of `a` and of `b` as signed 16-bit lanes, eight to each 128 bits.
#[derive(Clone, Copy)]
pub(super) struct Slab<W> {
    a: W,
    /// `None` for bytes, whose differences fit 16 bits: `a` then holds `a - b`.
    b: Option<W>,
    first_coordinate: usize,
    coordinates_per_half: usize,
}

/// Which 16 bits of a 32-bit coordinate a slab holds. Narrower coordinates have only a low limb.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Limb {
    Low,
    High,
}

/// One limb of each of eight 32-bit coordinates, offset so that it is signed.
#[inline(always)]
fn limbs<M: Exponents>(x: &M, slab: usize, limb: Limb) -> m128i {
    let (first, second) = (m128i::load(x, 2 * slab), m128i::load(x, 2 * slab + 1));
    pack_i32_to_i16_m128i(extended_limbs::<M>(first, limb), extended_limbs::<M>(second, limb))
}

#[inline(always)]
fn extended_limbs<M: Exponents>(lanes: m128i, limb: Limb) -> m128i {
    let lanes = lanes ^ m128i::splat(to_signed16::<M>());
    shr_imm_i32_m128i::<16>(if limb == Limb::High { lanes } else { shl_imm_u32_m128i::<16>(lanes) })
}

/// A vector of bytes widens into two slabs.
const fn slabs_per_vector<M: Exponents>() -> usize {
    if M::Element::LANE_BITS == 8 { 2 } else { 1 }
}

/// The slabs that hold the coordinates in `range`.
pub(super) const fn slabs<W: Vector, M: Exponents>(range: Range<usize>) -> Range<usize> {
    if W::WORDS == 2 {
        return words::groups(&range, 8);
    }
    let vectors = vector::touched::<W, M>(range);
    vectors.start * slabs_per_vector::<M>()..vectors.end * slabs_per_vector::<M>()
}

impl<W: Vector> Slab<W> {
    #[inline(always)]
    pub(super) fn load<M: Exponents>(a: &M, b: &M, slab: usize, limb: Limb) -> Self {
        if const { M::Element::LANE_BITS == 32 } {
            // The kernel takes this path only where `W` is `m128i`, so the casts do nothing.
            let (a, b) = (cast(limbs(a, slab, limb)), cast(limbs(b, slab, limb)));
            return Slab { a, b: Some(b), first_coordinate: 8 * slab, coordinates_per_half: 8 };
        }
        let per_vector = const { slabs_per_vector::<M>() };
        let (index, high) = (slab / per_vector, slab % per_vector == 1);
        let bytes = per_vector == 2;
        let flip = W::splat(if bytes { words::to_unsigned::<M>() } else { to_signed16::<M>() });
        let (a, b) = (W::load(a, index) ^ flip, W::load(b, index) ^ flip);
        Slab {
            a: if bytes { a.widen_bytes(high).sub16(b.widen_bytes(high)) } else { a },
            b: if bytes { None } else { Some(b) },
            first_coordinate: index * W::WORDS * words::lanes::<M>() + 8 * usize::from(high),
            coordinates_per_half: 8 * per_vector,
        }
    }

    #[inline(always)]
    pub(super) fn coordinate(self, half: usize, lane: usize) -> usize {
        self.first_coordinate + half * self.coordinates_per_half + lane
    }

    /// Each half filled with its own lanes `2 * pair` and `2 * pair + 1`.
    #[inline(always)]
    pub(super) fn spread(mut self, pair: usize) -> Self {
        self.a = self.a.broadcast32(pair);
        if let Some(b) = &mut self.b {
            *b = b.broadcast32(pair);
        }
        self
    }

    /// The products of `a - b` with `weights`, added in pairs.
    #[inline(always)]
    pub(super) fn products(self, weights: W) -> W {
        let of_a = self.a.multiply_add(weights);
        match self.b {
            Some(b) => of_a.sub32(b.multiply_add(weights)),
            None => of_a,
        }
    }
}
