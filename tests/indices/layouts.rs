//! The layouts of other programs, as they list them.

use crate::expect::{is_exactly, is_sparsely};
use monomial_order::{DynOrder, IndexSet};

#[test]
fn peers_list_their_coefficients_as_the_manual_says() {
    let rows: Vec<_> = include_str!("../data/layouts.tsv").lines().skip(1).collect();
    assert_eq!(rows.len(), 10);
    for row in rows {
        let cells: Vec<_> = row.split('\t').collect();
        let [dimension, least, greatest, cap] = [2, 3, 4, 5].map(|at| cells[at].parse().unwrap());
        let index = |text: &str| text.split(',').map(|e| e.parse().unwrap()).collect();
        let expected: Vec<Vec<u8>> = cells[6].split(' ').map(index).collect();
        let order = DynOrder::parse(cells[1], dimension).unwrap();
        let set = IndexSet::builder(dimension).sum(least..=greatest);
        let set = set.each_at_most(&vec![cap; dimension]);
        is_exactly(&set.build(&order).unwrap(), &expected, cells[0]);
        is_sparsely(&set.build_sparse(&order).unwrap(), &expected, cells[0]);
    }
}
