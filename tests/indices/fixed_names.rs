//! The calls that outside programs are written against, spelled as they spell them.

use monomial_order::{IndexSet, order};

#[test]
#[allow(unused_must_use, reason = "the calls stand as they were promised")]
#[rustfmt::skip]
fn the_promised_calls_compile() -> Result<(), Box<dyn std::error::Error>> {
    let (order, dimension, count, cost, rank) = (order!(grsymlex), 2, 3, 1.0, 1);
    let (w, bound) = (Vec::from_iter(1..=10_000), 4);

    IndexSet::<u8>::builder(3).sum(..=4)
        .signed_sum(&[1, -2, 0], -1..=3)
        .keep_if(|x| x[0] % 2 == 0);
    let mut set = IndexSet::<u8>::from_sequence(2, [[2, 0], [0, 2], [1, 1]])?;
    set.push_index(&[0, 0])?;
    #[allow(unused_variables, reason = "as above")]
    IndexSet::<u8>::cheapest(dimension, count, |x: &[u8]| cost, &order)?;
    let sparse = IndexSet::<u8>::builder(10_000).weighted_sum(&w, ..=bound).build_sparse(&order)?;
    sparse.len(); sparse.rank([(3usize, 1u8)]);
    sparse.get(rank);

    assert_eq!((set.len(), sparse.len(), sparse.rank([(3usize, 1u8)])), (4, 12, Some(4)));
    assert_eq!(sparse.get(rank).map(Vec::from_iter), Some(vec![(0, 1)]));
    Ok(())
}
