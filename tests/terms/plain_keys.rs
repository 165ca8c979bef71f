//! Keys that are plain integers, and lists that an error must leave alone.

use monomial_order::{order, terms};

fn add(a: &i32, b: &i32) -> Option<i32> {
    Some(a + b)
}

/// `ui/terms_of_bare_literals.rs` has the same without the types.
#[test]
fn keys_with_a_written_type_sort_as_integers() {
    let mut words = vec![([0u64, 2], 3), ([1, 0], 2), ([0, 2], 1)];
    terms::normalize(&mut words, add);
    assert_eq!(words, [([1, 0], 2), ([0, 2], 4)]);

    let mut wide = Vec::from_iter((0..600).map(|at| ((at % 200u128) << 60, 1)));
    terms::normalize(&mut wide, add);
    assert!(wide.into_iter().eq((0..200).rev().map(|at| (at << 60, 3))));
}

#[test]
fn a_failed_merge_keeps_both_lists() {
    let (mut f, mut g) = (vec![(vec![1u8, 0], 1)], vec![(vec![1], 2)]);
    assert!(terms::merge_into_by(&order!(lex), &mut f, &mut g, |a, b| Some(a + b)).is_err());
    assert_eq!((&f, &g), (&vec![(vec![1, 0], 1)], &vec![(vec![1], 2)]));

    g[0].0.push(0);
    terms::merge_into_by(&order!(lex), &mut f, &mut g, |a, b| Some(a + b)).unwrap();
    assert_eq!((f, g), (vec![(vec![1, 0], 3)], vec![]));
}
