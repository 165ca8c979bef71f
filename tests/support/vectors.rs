//! Seeded vectors that favour ties and each type's extremes.

use fastrand::Rng;
use monomial_order::Exponent;
use std::ops::RangeInclusive;

/// An element type, seen through `i128`.
pub trait Element: Exponent {
    const RANGE: RangeInclusive<i128>;
    fn wide(self) -> i128;
    fn narrow(value: i128) -> Self;
}

macro_rules! elements {
    ($($int:ty)*) => {$(
        impl Element for $int {
            const RANGE: RangeInclusive<i128> = <$int>::MIN as i128..=<$int>::MAX as i128;

            fn wide(self) -> i128 {
                self as i128
            }

            fn narrow(value: i128) -> Self {
                value.try_into().unwrap()
            }
        }
    )*};
}
elements!(u8 u16 u32 u64 usize i8 i16 i32 i64 isize);

pub fn array<T: Element, const N: usize>(values: &[i128]) -> [T; N] {
    assert_eq!(values.len(), N);
    std::array::from_fn(|at| T::narrow(values[at]))
}

pub fn wide<T: Element>(values: &[T]) -> Vec<i128> {
    values.iter().map(|value| value.wide()).collect()
}

pub fn vector(rng: &mut Rng, range: &RangeInclusive<i128>, arity: usize) -> Vec<i128> {
    let (min, max) = (*range.start(), *range.end());
    let middle = (min + max + 1) / 2;
    let edges = [min, max, min + 1, max - 1, middle, middle - 1, 0, 1];
    let style = rng.u8(..6);
    let value = |_| match style {
        0 => min,
        1 => max,
        2 => rng.i128(range.clone()),
        3 => rng.i128(0..4),
        _ => edges[rng.usize(..edges.len())],
    };
    (0..arity).map(value).collect()
}

/// Two vectors: unrelated, equal, or made to tie on the sum or on the first few of `rows`.
pub fn pair(
    rng: &mut Rng,
    range: &RangeInclusive<i128>,
    arity: usize,
    rows: &[Vec<i128>],
) -> (Vec<i128>, Vec<i128>) {
    let (mut x, other) = (vector(rng, range, arity), vector(rng, range, arity));
    if arity == 0 {
        return (x, other);
    }
    let mut y = x.clone();
    let (i, j) = (rng.usize(..arity), rng.usize(..arity));
    match rng.u8(..9) {
        0 => {}
        1 | 2 => y = other,
        3 => y[i] = other[i],
        4 => y[i.min(j)..=i.max(j)].copy_from_slice(&other[i.min(j)..=i.max(j)]),
        5 => rng.shuffle(&mut y),
        6 => y.swap(i, j),
        _ => {
            let ones = [vec![1; arity]];
            let rows = if rows.is_empty() { &ones } else { &rows[..=rng.usize(..rows.len())] };
            for (at, step) in null_vector(rng, rows, arity).into_iter().enumerate() {
                if step.abs() <= range.end() - range.start() {
                    x[at] = x[at].clamp(range.start() - step.min(0), range.end() - step.max(0));
                    y[at] = x[at] + step;
                }
            }
        }
    }
    (x, y)
}

/// A vector orthogonal to as many of `rows`, from the first, as small numbers allow.
fn null_vector(rng: &mut Rng, rows: &[Vec<i128>], arity: usize) -> Vec<i128> {
    let unit = |at| (0..arity).map(|i| i128::from(i == at)).collect::<Vec<_>>();
    let mut places: Vec<_> = (0..arity).collect();
    rng.shuffle(&mut places);
    let mut basis: Vec<_> = places.into_iter().take(rows.len() + 1).map(unit).collect();
    for row in rows {
        let dot = |v: &[i128]| row.iter().zip(v).map(|(w, x)| w * x).sum::<i128>();
        let small = basis.iter().flatten().all(|x| x.abs() < 1 << 40);
        let Some(at) = basis.iter().position(|v| dot(v) != 0).filter(|_| small && basis.len() > 1)
        else {
            continue;
        };
        let pivot = basis.swap_remove(at);
        for v in &mut basis {
            let (scale, factor) = (dot(&pivot), dot(v));
            v.iter_mut().zip(&pivot).for_each(|(x, p)| *x = *x * scale - p * factor);
            let divisor = v.iter().fold(0, |a, &b| gcd(a, b.abs()));
            v.iter_mut().for_each(|x| *x /= divisor);
        }
    }
    basis.swap_remove(0)
}

fn gcd(a: i128, b: i128) -> i128 {
    if b == 0 { a } else { gcd(b, a % b) }
}

/// Every vector of `N` entries from `values`.
pub fn grid<T: Clone, const N: usize>(values: &[T]) -> Vec<[T; N]> {
    let digit = |code: usize, at: usize| code / values.len().pow(at as u32) % values.len();
    let count = values.len().pow(N as u32);
    (0..count).map(|code| std::array::from_fn(|at| values[digit(code, at)].clone())).collect()
}
