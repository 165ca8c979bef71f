//! Every storage sorts as Singular, Macaulay2, SymPy, Basix and numpoly do.

use crate::support::peers::{Row, rows};
use crate::support::shapes::{narrow, pairs};
use crate::support::vectors::{Element, array};
use monomial_order::prelude::*;

/// Whether the row's values fit `T`; if they do, they have been checked.
fn check<T: Element, const N: usize>(order: impl MonomialOrder<[T; N]>, row: &Row) -> bool {
    if !row.ascending.iter().flatten().all(|value| T::RANGE.contains(value)) {
        return false;
    }
    let ascending: Vec<[T; N]> = row.ascending.iter().map(|vector| array(vector)).collect();
    for (i, x) in ascending.iter().enumerate() {
        for (j, y) in ascending.iter().enumerate() {
            assert_eq!(order.compare(x, y), i.cmp(&j), "{}: {x:?}, {y:?}", row.expression);
            assert_eq!(order.holds(x, y), i < j, "{}: {x:?}, {y:?}", row.expression);
        }
    }
    true
}

fn vectors(row: &Row) -> Vec<Vec<i16>> {
    row.ascending.iter().map(|vector| narrow(vector)).collect()
}

fn check_slices_and_pairs(order: &impl SliceOrder, row: &Row) {
    let ascending = vectors(row);
    let mut rng = fastrand::Rng::with_seed(1);
    for (i, x) in ascending.iter().enumerate() {
        for (j, y) in ascending.iter().enumerate() {
            assert_eq!(order.compare_slices(x, y), i.cmp(&j), "{}: {x:?}, {y:?}", row.expression);
            let (a, b) = (pairs(&mut rng, x), pairs(&mut rng, y));
            assert_eq!(order.compare_sparse(a, b), i.cmp(&j), "{}: {x:?}, {y:?}", row.expression);
        }
    }
}

#[cfg(feature = "dynamic")]
fn check_sorts_and_keys(order: &DynOrder, row: &Row) {
    let ascending = vectors(row);
    // Repeated, so that there are enough rows for keys.
    let expected: Vec<_> = ascending.iter().flat_map(|x| vec![x.clone(); 20]).collect();
    let mut rows = expected.clone();
    fastrand::Rng::with_seed(1).shuffle(&mut rows);
    let mut flat = rows.concat();
    order.sort_flat(&mut flat, row.arity);
    order.sort_by_slice(&mut rows, |row| row);
    assert!(rows == expected && flat == expected.concat(), "{}", row.expression);

    let layout = monomial_order::KeyLayout::new(order, row.arity, 255 * row.arity as u64).unwrap();
    let mut keys = vec![0; layout.words() * ascending.len()];
    for (x, key) in ascending.iter().zip(keys.chunks_mut(layout.words())) {
        layout.pack(x, key).unwrap();
    }
    assert!(keys.chunks(layout.words()).is_sorted_by(|a, b| a < b), "{}", row.expression);
}

/// The sorts and the keys read only an order's description, which is the same from a macro.
#[cfg(feature = "dynamic")]
#[test]
fn every_row_at_run_time() {
    for row in rows() {
        let order = DynOrder::parse(row.expression, row.arity).unwrap();
        check_slices_and_pairs(&order, &row);
        check_sorts_and_keys(&order, &row);
    }
}

#[test]
fn every_row() {
    let mut unchecked = rows();
    let squeezed = |text: &str| text.split_whitespace().collect::<String>();
    macro_rules! through_the_macro {
        ($($arity:literal: ($($expression:tt)*))*) => {$(
            let (order, text) = (order!($($expression)*), squeezed(stringify!($($expression)*)));
            unchecked.retain(|row| {
                if row.arity != $arity || squeezed(row.expression) != text {
                    return true;
                }
                check_slices_and_pairs(&order, row);
                check::<u8, $arity>(order, row);
                check::<u32, $arity>(order, row);
                !(check::<i16, $arity>(order, row) && check::<i64, $arity>(order, row))
            });
        )*};
    }
    through_the_macro! {
        3: (lex(lt))
        8: (lex(lt))
        3: (colex(lt))
        8: (colex(lt))
        3: (symlex(lt))
        8: (symlex(lt))
        3: (revlex(lt))
        8: (revlex(lt))
        3: (grevlex(lt))
        8: (grevlex(lt))
        3: (grlex(lt))
        8: (grlex(lt))
        3: (graded(gt, revlex(lt)))
        8: (graded(gt, revlex(lt)))
        3: (graded(gt, lex(lt)))
        8: (graded(gt, lex(lt)))
        16: (block(2 => weighted(lt, [6, 2], lex(lt)), 6 => lex(lt), 4 => weighted(lt, [8, 6, 5, 6],
            revlex(lt)), 4 => weighted(gt, [6, 6, 1, 2], lex(lt))))
        5: (block(2 => grevlex(lt), 2 => weighted(gt, [8, 9], revlex(lt)), 1 => weighted(lt, [8],
            revlex(lt))))
        11: (block(1 => weighted(lt, [7], revlex(lt)), 4 => symlex(lt), 6 => symlex(lt)))
        6: (block(2 => grlex(lt), 2 => weighted(gt, [9, 5], revlex(lt)), 2 => weighted(lt, [8, 7],
            lex(lt))))
        18: (weighted(lt, [5, 2, 3, 5, 4, 3, 2, 4, 2, 4, 2, 4, 2, 4, 0, 1, 3, 1], block(7 =>
            graded(gt, lex(lt)), 2 => weighted(gt, [3, 2], revlex(lt)), 5 => lex(lt), 4 =>
            weighted(lt, [9, 8, 9, 3], revlex(lt)))))
        11: (block(4 => symlex(lt), 7 => colex(lt)))
        17: (weighted(lt, [2, 1, 1, 5, 4, 0, 4, 4, 4, 5, 5, 4, 0, 5, 3, 3, 5], block(2 =>
            weighted(lt, [4, 3], revlex(lt)), 3 => weighted(gt, [2, 6, 1], revlex(lt)), 7 =>
            weighted(gt, [8, 5, 1, 1, 4, 1, 6], lex(lt)), 5 => colex(lt))))
        18: (weighted(lt, [6, 1, 0, 2, 0, 2, 4, 1, 3, 2, 4, 0, 2, 0, 3, 3, 1, 1], block(6 =>
            graded(gt, lex(lt)), 5 => graded(gt, lex(lt)), 7 => weighted(gt, [2, 9, 1, 4, 6, 2, 7],
            lex(lt)))))
        14: (block(1 => colex(lt), 3 => graded(gt, lex(lt)), 5 => weighted(lt, [7, 2, 9, 2, 8],
            lex(lt)), 5 => weighted(lt, [8, 5, 7, 8, 8], lex(lt))))
        5: (block(4 => graded(gt, revlex(lt)), 1 => graded(gt, lex(lt))))
        9: (block(3 => matrix(lt, [[-1, 0, -1], [4, 0, -1], [0, -3, 2]]), 6 => revlex(lt)))
        2: (weighted(gt, [2, 6], lex(lt)))
        22: (weighted(lt, [6, 0, 4, 0, 4, 5, 0, 5, 1, 3, 1, 0, 5, 0, 5, 1, 1, 1, 4, 0, 3, 1],
            block(3 => weighted(gt, [4, 1, 2], lex(lt)), 7 => grevlex(lt), 6 => weighted(gt, [1, 4,
            7, 4, 9, 4], lex(lt)), 6 => lex(lt))))
        10: (block(5 => revlex(lt), 5 => revlex(lt)))
        5: (grevlex(lt))
        5: (grlex(lt))
        5: (symlex(lt))
        5: (weighted(lt, [1, 1, 0, 0, 0], grevlex(lt)))
        5: (block(2 => grevlex(lt), 3 => grevlex(lt)))
        5: (weighted(lt, [-1, 2, 0, 3, 1], lex(lt)))
        5: (lex(lt))
        8: (converse(grlex(lt)))
        8: (converse(grevlex(lt)))
        2: (grsymlex(lt))
        2: (colex(lt))
        2: (lex(lt))
        3: (grsymlex(lt))
    }
    assert_eq!(unchecked.iter().map(|row| row.expression).collect::<Vec<_>>(), [""; 0]);
}
