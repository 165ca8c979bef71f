//! What a set should be, worked out the slow way.

use crate::support::oracle::Oracle;
use crate::support::vectors::wide;
use monomial_order::{IndexSet, SparseIndexSet, UnsignedExponent};
use num_bigint::BigUint;

/// Every index of `dimension` exponents up to `most`.
pub fn grid(dimension: usize, most: u8) -> Vec<Vec<u8>> {
    (0..dimension).fold(vec![vec![]], |all, _| {
        all.iter().flat_map(|head| (0..=most).map(move |e| [&head[..], &[e]].concat())).collect()
    })
}

/// Distinct indices, ascending by the definition of the order `text`.
pub fn sorted(mut all: Vec<Vec<u8>>, text: &str) -> Vec<Vec<u8>> {
    let oracle = Oracle::new(text);
    all.sort_by(|a, b| oracle.compare(&wide(a), &wide(b)));
    all
}

/// The variables whose exponents are not zero, with those.
pub fn pairs<T: UnsignedExponent>(index: &[T]) -> Vec<(usize, T)> {
    index.iter().copied().enumerate().filter(|pair| pair.1 != T::default()).collect()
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

/// The same for a sparse set.
#[track_caller]
pub fn is_sparsely<T: UnsignedExponent>(
    set: &SparseIndexSet<T>,
    expected: &[impl AsRef<[T]>],
    case: &str,
) {
    let expected: Vec<_> = expected.iter().map(|x| pairs(x.as_ref())).collect();
    assert_eq!(set.iter().map(Vec::from_iter).collect::<Vec<_>>(), expected, "{case}");
    assert!(set.iter().rev().map(Vec::from_iter).eq(expected.iter().rev().cloned()), "{case}");
    assert!(set.iter().skip(2).map(Vec::from_iter).eq(expected.iter().skip(2).cloned()), "{case}");
    let len = expected.len();
    assert_eq!((set.len(), set.iter().len(), set.is_empty()), (len, len, len == 0));
    for (rank, index) in expected.into_iter().enumerate() {
        assert_eq!(set.rank(index), Some(rank), "{case}");
    }
    assert!(set.get(len).is_none() && set.get(usize::MAX).is_none());
}
