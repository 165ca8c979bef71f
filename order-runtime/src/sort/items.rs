//! A slice of items as rows.

use super::rows::{PlainRows, Rows};
use super::view::{PlainView, View};
use core::cmp::Ordering;

pub(super) struct Items<'a, X, V> {
    pub(super) items: &'a mut [X],
    pub(super) view: V,
}

impl<X, V: View<X>> Rows for Items<'_, X, V> {
    type Element = V::Element;

    #[inline(always)]
    fn len(&self) -> usize {
        self.items.len()
    }

    #[inline(always)]
    fn arity(&self) -> usize {
        self.view.arity()
    }

    #[inline(always)]
    fn read<R>(&self, at: usize, with: impl FnOnce(&[V::Element]) -> R) -> R {
        self.view.read(&self.items[at], with)
    }

    #[inline(always)]
    fn compare(&self, a: usize, b: usize) -> Ordering {
        self.view.compare(&self.items[a], &self.items[b])
    }

    #[inline(always)]
    fn swap(&mut self, a: usize, b: usize) {
        self.items.swap(a, b);
    }

    #[cfg(feature = "alloc")]
    fn merge_sort(&mut self) -> Option<()> {
        crate::base::memory::has_room_to_merge(self.items)?;
        self.items.sort_by(|a, b| self.view.compare(a, b));
        Some(())
    }

    #[cfg(feature = "alloc")]
    fn merge_runs(&mut self) -> Option<()> {
        crate::base::memory::has_room_to_merge(self.items)?;
        // Neighbours are compared to find the runs. No such comparison waits for another, so
        // branches would only be mispredicted.
        self.items.sort_by(
            #[inline(always)]
            |a, b| match core::ptr::from_ref(b).wrapping_add(1) == a {
                true => self.view.compare(a, b),
                false => self.view.compare_in_runs(a, b),
            },
        );
        Some(())
    }
}

impl<X, V: PlainView<X>> PlainRows for Items<'_, X, V> {
    #[inline(always)]
    fn write(&mut self, at: usize, fill: impl FnOnce(&mut [V::Element])) {
        V::write(&mut self.items[at], fill);
    }

    #[inline(always)]
    fn flat(&mut self) -> Option<&mut [V::Element]> {
        V::flat(self.items)
    }

    fn sort_unstable_from(&mut self, start: usize) {
        self.items[start..].sort_unstable_by(|a, b| self.view.compare(a, b));
    }
}
