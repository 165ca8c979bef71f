//! The x86-64 back end. Each kernel takes the stages on which vectors beat words, and hands
//! the rest to the word-wide one.

/// Implements binary methods of `Vector` by the functions that they are.
macro_rules! lanewise {
    ($($method:ident = $function:ident),*) => {$(
        #[inline(always)]
        fn $method(self, other: Self) -> Self {
            $function(self, other)
        }
    )*};
}

#[cfg(target_feature = "avx2")]
mod avx2;
mod run;
mod slab;
mod sse2;
mod sum;
mod vector;
mod weights;

pub(super) use run::run;
pub(super) use sum::sum;
pub(super) use weights::weights;

#[cfg(target_feature = "avx2")]
type Widest = safe_arch::m256i;
#[cfg(not(target_feature = "avx2"))]
type Widest = safe_arch::m128i;

/// `a - b - borrow`, and the borrow out. Only the intrinsic reliably becomes a chain of `sbb`.
#[inline(always)]
#[allow(unsafe_code, unused_unsafe, reason = "the intrinsic is safe only in newer compilers")]
pub(super) fn subtract(a: u64, b: u64, borrow: u8) -> (u64, u8) {
    let mut difference = 0;
    // SAFETY: `sbb` is in every x86-64 processor, and the one write goes through a reference.
    let borrow = unsafe { core::arch::x86_64::_subborrow_u64(borrow, a, b, &mut difference) };
    (difference, borrow)
}

/// How many leading bytes two runs of 16, 32 or 64 share.
#[cfg(feature = "dynamic")]
#[inline(always)]
pub(crate) fn common_bytes(a: &[u8], b: &[u8]) -> usize {
    use safe_arch::{cmp_eq_mask_i8_m128i, move_mask_i8_m128i};
    let vectors = a.as_chunks::<16>().0.iter().zip(b.as_chunks::<16>().0);
    let equal = vectors.rfold(0, |later, (&a, &b)| {
        later << 16 | move_mask_i8_m128i(cmp_eq_mask_i8_m128i(a.into(), b.into())) as u64
    });
    equal.trailing_ones() as usize
}
