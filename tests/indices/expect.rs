//! What a set should be, worked out the slow way.

use monomial_order::{IndexSet, UnsignedExponent};
use num_bigint::BigUint;

/// Every index of `dimension` exponents up to `most`.
pub fn grid(dimension: usize, most: u8) -> Vec<Vec<u8>> {
    (0..dimension).fold(vec![vec![]], |all, _| {
        all.iter().flat_map(|head| (0..=most).map(move |e| [&head[..], &[e]].concat())).collect()
    })
}

/// n^(p/r) to 256 binary places, rounded down. A sum of these is at most k's if the true sum is,
/// and is not if the true sum passes it by more than the roundings.
pub fn power(n: usize, (p, r): (u32, u32)) -> BigUint {
    (BigUint::from(n).pow(p) << (256 * r)).nth_root(r)
}

/// Checks every look-up of `set` against the list that it should be.
#[track_caller]
pub fn is_exactly<T: UnsignedExponent>(
    set: &IndexSet<T>,
    expected: &[impl AsRef<[T]>],
    case: &str,
) {
    let expected: Vec<_> = expected.iter().map(AsRef::as_ref).collect();
    assert_eq!(set.iter().collect::<Vec<_>>(), expected, "{case}");
    assert!(set.into_iter().rev().eq(expected.iter().rev().copied()));
    let len = expected.len();
    assert_eq!((set.len(), set.iter().len(), set.is_empty()), (len, len, len == 0));
    for (rank, &index) in expected.iter().enumerate() {
        assert_eq!((set.rank(index), set.get(rank)), (Some(rank), Some(index)), "{case}");
    }
    assert_eq!((set.get(len), set.get(usize::MAX)), (None, None));
}
