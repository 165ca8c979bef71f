//! Allocation that gives `None` when memory is short, so that the caller can go another way.

use alloc::vec::Vec;

pub(crate) fn with_capacity<T>(capacity: usize) -> Option<Vec<T>> {
    let mut vector = Vec::new();
    vector.try_reserve_exact(capacity).ok()?;
    Some(vector)
}

pub(crate) fn collect<T>(values: impl ExactSizeIterator<Item = T>) -> Option<Vec<T>> {
    let mut collected = with_capacity(values.len())?;
    collected.extend(values);
    Some(collected)
}

pub(crate) fn filled<T: Clone>(value: T, len: usize) -> Option<Vec<T>> {
    collect(core::iter::repeat_n(value, len))
}

/// Whether the standard stable sort can have its buffer. It aborts if not, so a large one is tried first.
pub(crate) fn has_room_to_merge<T>(items: &[T]) -> Option<()> {
    const ON_THE_STACK: usize = 4096;
    if size_of_val(items) <= ON_THE_STACK {
        return Some(());
    }
    // Without `black_box` the optimiser drops the request, and takes it to succeed.
    core::hint::black_box(with_capacity::<T>(items.len())).map(drop)
}
