//! Binary relations.

/// A binary relation on `T`.
pub trait Relation<T: ?Sized> {
    /// Whether `x` is related to `y`. For an order: whether `x` comes before `y`, or, if the order
    /// is not strict, equals it.
    #[must_use]
    fn holds(&self, x: &T, y: &T) -> bool;
}
