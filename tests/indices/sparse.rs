//! Sets in many variables. `bounds.rs` checks them on random shapes too.

use crate::expect::{grid, is_sparsely, pairs, sorted};
use monomial_order::IndexSetError::*;
use monomial_order::{DynOrder, IndexSet, SparseError, order};

#[test]
fn every_range_of_degrees_under_every_named_order_equals_filter_then_sort() {
    for ties in ["lex", "colex", "symlex", "revlex"] {
        for text in [ties.into(), format!("graded(lt, {ties})"), format!("graded(gt, {ties})")] {
            for dimension in 0..5 {
                let order = DynOrder::parse(&text, dimension).unwrap();
                let all = sorted(grid(dimension, 3), &text);
                for (least, greatest) in [(0, 0), (0, 3), (1, 1), (1, 2), (2, 3), (3, 3), (3, 2)] {
                    let is_in = |x: &&Vec<u8>| (least..=greatest).contains(&x.iter().sum::<u8>());
                    let (inside, outside): (Vec<_>, Vec<_>) = all.iter().partition(is_in);
                    let builder =
                        IndexSet::builder(dimension).sum(usize::from(least)..=greatest.into());
                    let set = builder.build_sparse(&order).unwrap();
                    is_sparsely(&set, &inside, &format!("{text}, {least} to {greatest}"));
                    assert!(outside.iter().all(|x| !set.contains(pairs(x))));
                    assert!(builder.build(&order).unwrap().iter().eq(inside));
                    // A predicate forces a table.
                    assert_eq!(builder.keep_if(|_| true).build_sparse(&order), Ok(set));
                }
            }
        }
    }
}

#[test]
fn sets_that_the_dense_table_refuses() {
    let order = order!(grsymlex);
    for (dimension, degree, len) in [(512, 2, 131_841), (150, 3, 585_276)] {
        let builder = IndexSet::<u8>::builder(dimension).sum(..=degree);
        assert!(builder.build(&order).unwrap_err().to_string().contains("`build_sparse`"));
        assert_eq!(builder.build_sparse(&order).unwrap().len(), len);
    }

    let weights: Vec<_> = (2..10_002).map(|n| (1e6 * f64::from(n).ln()).round() as usize).collect();
    let set = IndexSet::<u8>::builder(10_000).weighted_sum(&weights, ..=9_500_000);
    let set = set.build_sparse(&order).unwrap();
    assert_eq!(set.len(), 198_129);
    for rank in (0..set.len()).step_by(97) {
        let index = set.get(rank).unwrap();
        assert!(
            index.clone().map(|(at, e)| weights[at] * usize::from(e)).sum::<usize>() <= 9_500_000
        );
        assert_eq!(set.rank(index), Some(rank));
    }
}

#[test]
fn a_range_of_degrees_needs_no_table() {
    let of =
        |degree| IndexSet::<u8>::builder(70_000).sum(..=degree).build_sparse(&order!(grsymlex));
    let (set, product) = (of(2).unwrap(), [(69_998, 1), (69_999, 1)]);
    assert_eq!((set.len(), set.rank(product)), (2_450_105_001, Some(2_450_104_999)));
    assert!(set.get(2_450_104_999).unwrap().eq(product));
    assert!(set.iter().last().unwrap().eq([(69_999, 2)]));
    assert_eq!(set.rank_of_sum(69_999, 70_000), Some(2_450_104_999));
    assert_eq!(set, set.clone());
    assert_eq!(
        (of(5), of(256)),
        (Err(CountOverflow), Err(ExponentTooLarge { exponent: 256, largest: 255 }))
    );

    let most = usize::MAX;
    let line = IndexSet::<usize>::builder(1).sum(1..=most).build_sparse(&order!(symlex)).unwrap();
    assert_eq!(
        (line.len(), line.rank([(0, 1)]), line.rank_of_sum(0, 1)),
        (most, Some(most - 1), None)
    );
    assert!(line.get(0).unwrap().eq([(0, most)]));
}

/// Each would take 10^9 steps or more if every index cost a step for every variable.
#[test]
fn the_work_follows_the_pairs() {
    const MANY: usize = 30_000;
    let (order, of) = (order!(grevlex), || IndexSet::<u8>::builder(MANY));
    // One light variable in the midst: any index is x^0 or x^1 times at most one other variable.
    let weights: Vec<_> = (0..MANY).map(|at| if at == 77 { MANY } else { 2 * MANY + at }).collect();
    let set = of().weighted_sum(&weights, ..4 * MANY).build_sparse(&order).unwrap();
    assert_eq!(set.len(), 4 + 2 * (MANY - 1));

    let group = |is_small| Vec::from_iter((0..MANY).map(|at| usize::from((at == 5) == is_small)));
    let groups = of().weighted_sum(&group(false), ..=1).weighted_sum(&group(true), ..=1);
    assert_eq!(groups.build_sparse(&order).unwrap().len(), 2 * MANY);
}

#[test]
fn long_indices_and_large_exponents_are_ranked_past_their_keys() {
    let most = u64::MAX;
    let corner = IndexSet::<u64>::builder(12).each_at_most(&[1; 12]).sum(10..);
    let wide = IndexSet::<u64>::builder(3).each_at_most(&[usize::MAX; 3]);
    let wide = (0..3).fold(wide, |set, at| {
        set.weighted_sum(&[0, 1, 2].map(|other| usize::from(at == other)), usize::MAX - 1..)
    });
    for (builder, len) in [(corner, 79), (wide, 8)] {
        let (dense, sparse) =
            (builder.build(&order!(grevlex)), builder.build_sparse(&order!(grevlex)));
        let (dense, sparse) = (dense.unwrap(), sparse.unwrap());
        assert_eq!(dense.len(), len);
        is_sparsely(&sparse, &Vec::from_iter(&dense), "");
        assert_eq!((sparse.rank_of_sum(0, 0), sparse.rank([(0, most)])), (None, None));
    }
}

#[test]
fn pairs_are_checked() {
    let plain = IndexSet::<u8>::builder(5).sum(..=2);
    for builder in [plain.clone(), plain.keep_if(|_| true)] {
        let set = builder.build_sparse(&order!(grsymlex)).unwrap();
        let out_of_order = |previous, variable| Err(SparseError::OutOfOrder { previous, variable });
        assert_eq!(set.try_rank([(3, 1), (1, 1)]), out_of_order(3, 1));
        assert_eq!(set.try_rank([(1, 0), (1, 1)]), out_of_order(1, 1));
        assert_eq!(set.try_rank([(9, 9), (1, 1)]), out_of_order(9, 1));
        assert!(std::panic::catch_unwind(|| set.rank([(1, 1), (1, 1)])).is_err());
        assert_eq!(set.rank([(0, 0), (1, 1), (4, 0)]), Some(2));
        assert_eq!((set.rank([(5, 1)]), set.rank([(usize::MAX / 2 + 1, 1)])), (None, None));
    }
}

#[test]
fn a_table_past_the_limit_is_refused() {
    let long =
        IndexSet::<u32>::builder(2).each_at_most(&[1 << 12, 1 << 12]).build_sparse(&order!(lex));
    assert_eq!(long, Err(TooManyPairs { limit: 1 << 25 }));
}
