//! Section 6.3 of the paper: weighted orders. A row here is a column of the paper's W.

use crate::lemma::{agree, equivalent, implies};
use crate::support::vectors::grid;
use monomial_order::relation::*;

type Square<const N: usize> = [[i32; N]; N];

fn squares<const N: usize>(entries: &[i32]) -> Vec<Square<N>> {
    grid(&grid::<_, N>(entries))
}

fn naturals<const N: usize>(count: u8) -> Vec<[u8; N]> {
    grid(&(0..count).collect::<Vec<_>>())
}

fn product<const N: usize>(left: &Square<N>, right: &Square<N>) -> Square<N> {
    left.map(|row| std::array::from_fn(|j| (0..N).map(|k| row[k] * right[k][j]).sum()))
}

fn determinant2([[a, b], [c, d]]: &Square<2>) -> i32 {
    a * d - b * c
}

fn determinant3([top, middle, bottom]: &Square<3>) -> i32 {
    let minor = |j: usize| [middle, bottom].map(|row| [row[(j + 1) % 3], row[(j + 2) % 3]]);
    (0..3).map(|j| top[j] * determinant2(&minor(j))).sum()
}

#[test]
fn every_order_has_a_matrix() {
    let (x, y, z, ones) = ([1, 0, 0], [0, 1, 0], [0, 0, 1], [1, 1, 1]);
    let minus = |row: [i32; 3]| row.map(|weight| -weight);
    let orders: [(&dyn Relation<[u8; 3]>, _); 8] = [
        (&lex(Lt), [x, y, z]),
        (&colex(Lt), [z, y, x]),
        (&symlex(Lt), [x, y, z].map(minus)),
        (&revlex(Lt), [z, y, x].map(minus)),
        (&grlex(Lt), [ones, x, y]),
        (&grcolex(Lt), [ones, z, y]),
        (&grsymlex(Lt), [ones, minus(x), minus(y)]),
        (&grevlex(Lt), [ones, minus(z), minus(y)]),
    ];
    implies(&orders.map(|(_, rows)| rows), &[], |rows| {
        let equal =
            orders.iter().filter(|(order, _)| agree(&naturals(4), order, matrix(Lt, *rows)));
        equal.map(|(_, rows)| rows).eq([rows])
    });
}

#[test]
fn grsymlex_has_three_matrices() {
    let vectors = &naturals(4);
    let by_grading = [[1, 1, 1], [-1, 0, 0], [0, -1, 0]];
    let recursive = [[1, 1, 1], [-1, 0, 0], [0, 1, 1], [0, -1, 0], [0, 0, 1], [0, 0, -1]];
    let simplified = [[1, 1, 1], [0, 1, 1], [0, 0, 1]];
    assert!(agree(vectors, grsymlex(Lt), matrix(Lt, by_grading)));
    assert!(agree(vectors, grsymlex(Lt), matrix(Lt, recursive)));
    assert!(agree(vectors, grsymlex(Lt), matrix(Lt, simplified)));
}

#[test]
fn a_matrix_order_takes_its_first_row_first() {
    implies(&squares::<2>(&[-1, 0, 1, 2]), &[], |&[first, second]| {
        agree(&naturals(4), matrix(Lt, [first, second]), weighted(Lt, first, matrix(Lt, [second])))
            && agree(
                &naturals(4),
                matrix(Ge, [first, second]),
                weighted(Gt, first, matrix(Ge, [second])),
            )
    });
}

#[test]
fn grading_prepends_a_row_of_ones() {
    implies(&squares::<2>(&[-1, 0, 1, 2]), &[], |&[first, second]| {
        let with_ones = matrix(Lt, [[1, 1], first, second]);
        agree(&naturals(4), graded(Lt, matrix(Lt, [first, second])), with_ones)
    });
}

/// The grids are wide enough to hold a null vector of any singular matrix with these entries.
#[test]
fn total_exactly_when_invertible() {
    let is_total =
        |rows: &Square<2>| check::strict_total_order(matrix(Lt, *rows), &naturals(3)).is_ok();
    equivalent(&squares(&[-2, -1, 0, 1, 2]), is_total, |rows| determinant2(rows) != 0);
    let is_total = |rows: &Square<3>| check::trichotomous(matrix(Lt, *rows), &naturals(2)).is_ok();
    equivalent(&squares(&[0, 1]), is_total, |rows| determinant3(rows) != 0);
}

#[test]
fn a_triangular_factor_keeps_the_order() {
    let mut invertible = squares::<2>(&[-1, 0, 1]);
    invertible.retain(|rows| determinant2(rows) != 0);
    let factors = squares::<2>(&[-2, 0, 1, 2]);
    let cases: Vec<_> =
        invertible.iter().flat_map(|w| factors.iter().map(move |f| (*f, *w))).collect();
    // Rows being columns, the paper's upper factor on the right is a lower one on the left.
    implies(&cases, &[&|(f, _)| f[0][1] == 0, &|(f, _)| f[0][0] > 0 && f[1][1] > 0], |(f, w)| {
        agree(&naturals(4), matrix(Lt, *w), matrix(Lt, product(f, w)))
    });
}

#[test]
fn the_orthogonal_factor_gives_the_same_order() {
    let dot = |a: [i32; 3], b: [i32; 3]| (0..3).map(|at| a[at] * b[at]).sum::<i32>();
    let reject =
        |v: [i32; 3], q: [i32; 3]| std::array::from_fn(|at| v[at] * dot(q, q) - q[at] * dot(v, q));
    let mut invertible = squares::<3>(&[0, 1]);
    invertible.retain(|rows| determinant3(rows) != 0);
    implies(&invertible, &[], |&[a, b, c]| {
        let (q2, partial) = (reject(b, a), reject(c, a));
        let q3 = reject(partial, q2);
        [dot(a, q2), dot(a, q3), dot(q2, q3)] == [0; 3]
            && agree(&naturals(3), matrix(Lt, [a, b, c]), matrix(Lt, [a, q2, q3]))
    });
}
