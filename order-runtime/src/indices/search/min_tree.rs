//! Finding the next small number in a list, in logarithmic time.

use crate::base::memory;
use alloc::vec::Vec;

/// The numbers and at least one zero are the leaves, which fill the second half. Node n is the
/// lesser of the nodes 2n and 2n + 1.
pub(super) struct MinTree(Vec<u64>);

impl MinTree {
    pub(super) fn new(numbers: impl ExactSizeIterator<Item = u64>) -> Option<Self> {
        let leaves = (numbers.len() + 1).next_power_of_two();
        let mut nodes = memory::filled(0, 2 * leaves)?;
        nodes[leaves..].iter_mut().zip(numbers).for_each(|(leaf, number)| *leaf = number);
        (1..leaves).rev().for_each(|at| nodes[at] = nodes[2 * at].min(nodes[2 * at + 1]));
        Some(MinTree(nodes))
    }

    /// The first place from `start` on whose number is at most `most`, or else the list's length.
    pub(super) fn first_at_most(&self, start: usize, most: u64) -> usize {
        let leaves = self.0.len() / 2;
        let mut at = leaves + start;
        while self.0[at] > most {
            at = (at + 1) >> (at + 1).trailing_zeros();
        }
        while at < leaves {
            at = 2 * at + usize::from(self.0[2 * at] > most);
        }
        at - leaves
    }
}
