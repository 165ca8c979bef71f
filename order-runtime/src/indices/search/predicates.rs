//! The bounds that are the caller's own code.

use crate::base::exponent::UnsignedExponent;
use alloc::rc::Rc;
use alloc::vec::Vec;

type Predicate<'a, T> = Rc<dyn Fn(&[T]) -> bool + 'a>;

#[derive(Clone, Default)]
pub(crate) struct Predicates<'a, T> {
    /// If one fails of an index, it is taken to fail of all above.
    pub(crate) closed: Vec<Predicate<'a, T>>,
    /// Asked about each index that the other bounds allow.
    pub(crate) filters: Vec<Predicate<'a, T>>,
}

impl<T> Predicates<'_, T> {
    pub(crate) fn len(&self) -> usize {
        self.closed.len() + self.filters.len()
    }

    #[inline]
    pub(super) fn allow(&self, index: &[T]) -> bool {
        self.closed.iter().all(|holds| holds(index))
    }
}

/// The first of `variables` whose lowering by 1 gives an index that fails `holds`. `index` ends as
/// it was.
pub(crate) fn gap_below<T: UnsignedExponent>(
    index: &mut [T],
    mut variables: impl Iterator<Item = usize>,
    holds: impl Fn(&[T]) -> bool,
) -> Option<usize> {
    variables.find(|&variable| {
        let exponent = index[variable];
        exponent != T::default() && {
            index[variable] = T::from_wide(exponent.to_wide() - 1);
            let is_gap = !holds(index);
            index[variable] = exponent;
            is_gap
        }
    })
}
