//! Sixteen bytes of a slice: what a back end supplies for the slice kernels, and how a slice of any
//! length is cut into them.
//!
//! No load leaves the slice. A length that is no multiple of a block is covered by loads that
//! overlap. Repeated coordinates do not change a run, and a sum masks them out.

use crate::base::exponent::Exponent;
use crate::kernel::array::words;

pub(in crate::kernel) const BYTES: usize = 16;

/// A vector of lanes of at most 32 bits, the first coordinate in the lowest.
pub(in crate::kernel) trait Block: Copy {
    /// Partial sums of differences, exact for up to [`EXACT_LEN`] coordinates.
    type Sums: Copy;

    fn load<T: Exponent>(bytes: &[u8; BYTES]) -> Self;
    /// From words of lanes as [`words`] has them.
    fn from_words(low: u64, high: u64) -> Self;
    fn and(self, mask: Self) -> Self;
    /// Whether the pairs are equal.
    fn are_equal<const N: usize>(a: [Self; N], b: [Self; N]) -> bool;
    /// Two words that compare as the lanes of one or two blocks do, at the first difference or the last.
    fn run<T: Exponent, const N: usize>(a: [Self; N], b: [Self; N], from_last: bool) -> (u64, u64);

    fn difference<T: Exponent>(a: Self, b: Self) -> Self::Sums;
    fn add<T: Exponent>(first: Self::Sums, second: Self::Sums) -> Self::Sums;
    fn total<T: Exponent>(sums: Self::Sums) -> i64;
}

/// So many differences of 16 bits add up within an `i32`.
pub(in crate::kernel) const EXACT_LEN: usize = 1 << 15;

/// All of a slice of at most one block. Any lanes after its own are zero or repeat them in order.
#[inline(always)]
pub(in crate::kernel) fn short<B: Block, T: Exponent>(x: &[T]) -> B {
    let bytes: &[u8] = bytemuck::cast_slice(x);
    if let (Some(head), Some(tail)) = (bytes.first_chunk(), bytes.last_chunk()) {
        B::from_words(words::of_bytes::<T, 8>(head), words::of_bytes::<T, 8>(tail))
    } else if let (Some(head), Some(tail)) = (bytes.first_chunk(), bytes.last_chunk()) {
        B::from_words(words::of_bytes::<T, 4>(head) | words::of_bytes::<T, 4>(tail) << 32, 0)
    } else if let ([first, ..], [.., last], ..=16) = (x, x, T::LANE_BITS) {
        let lane = |exponent: T, at: usize| {
            (exponent.to_wide() as u64 & words::low_bits(T::LANE_BITS)) << (at * T::LANE_BITS)
        };
        B::from_words(lane(*first, 0) | lane(x[x.len() / 2], 1) | lane(*last, 2), 0)
    } else {
        B::from_words(0, 0)
    }
}

/// The mask that keeps each coordinate once in the [`short`] block of so many bytes.
#[inline(always)]
pub(in crate::kernel) fn once_in_short<B: Block>(bytes: usize) -> B {
    const MASKS: &[[u8; BYTES]; BYTES + 1] = &{
        let (mut masks, mut cell) = ([[0; BYTES]; BYTES + 1], 0);
        while cell < BYTES * (BYTES + 1) {
            let (len, at) = (cell / BYTES, cell % BYTES);
            let half = if len >= 8 {
                8
            } else if len >= 4 {
                4
            } else {
                len
            };
            if at < half || (3 * half - len <= at && at < 2 * half) {
                masks[len][at] = u8::MAX;
            }
            cell += 1;
        }
        masks
    };
    B::load::<u8>(&MASKS[bytes])
}

/// The mask that keeps what the last block of a slice of so many bytes adds to the blocks before it.
#[inline(always)]
pub(in crate::kernel) fn new_in_last<B: Block>(bytes: usize) -> B {
    const EDGE: &[[u8; BYTES]; 2] = &[[0; BYTES], [u8::MAX; BYTES]];
    at::<B, u8>(EDGE.as_flattened(), bytes.wrapping_sub(1) % BYTES + 1)
}

/// The block from byte `start` on.
#[inline(always)]
pub(in crate::kernel) fn at<B: Block, T: Exponent>(bytes: &[u8], start: usize) -> B {
    B::load::<T>(&bytes[start..][..BYTES].as_chunks().0[0])
}

/// A sum of products with weights, eight coordinates at a time. It is exact while the weights'
/// absolute values add up to at most `i16::MAX`.
#[allow(dead_code, reason = "a back end without vectors multiplies one by one")]
pub(in crate::kernel) trait Products: Copy {
    type Block: Block;

    fn zero() -> Self;
    /// Adds the products of `a - b` with the `weights` whose 16-bit lanes in `mask` are set.
    fn add<T: Exponent>(
        self,
        weights: Eight<'_, i64>,
        mask: Self::Block,
        a: Eight<'_, T>,
        b: Eight<'_, T>,
    ) -> Self;
    /// `None` if an exponent was too large for the lanes.
    fn total<T: Exponent>(self) -> Option<i64>;

    /// The product of `a - b` with `weights`, if the slices are long enough for a vector.
    #[inline(always)]
    fn of_slices<T: Exponent>(weights: &[i64], a: &[T], b: &[T]) -> Option<i64> {
        let len = weights.len();
        let (a, b) = (&a[..len], &b[..len]);
        if len <= 8 {
            let mask = once_in_short(2 * len);
            return Self::zero().add(ends(weights)?, mask, ends(a)?, ends(b)?).total::<T>();
        }
        let last = len - 8..len;
        let (mask, all) = (new_in_last(2 * len), Self::Block::from_words(u64::MAX, u64::MAX));
        let mut sums = Self::zero().add(
            ends(&weights[last.clone()])?,
            mask,
            ends(&a[last.clone()])?,
            ends(&b[last])?,
        );
        let rows = a.as_chunks::<8>().0.iter().zip(b.as_chunks::<8>().0);
        for (weights, (a, b)) in weights[..len - 1].as_chunks::<8>().0.iter().zip(rows) {
            sums = sums.add(ends(weights)?, all, ends(a)?, ends(b)?);
        }
        sums.total::<T>()
    }
}

/// Eight values in two halves, which may overlap.
pub(in crate::kernel) type Eight<'a, T> = [&'a [T; 4]; 2];

#[inline(always)]
fn ends<T>(x: &[T]) -> Option<Eight<'_, T>> {
    Some([x.first_chunk()?, x.last_chunk()?])
}
